"""The 校正表: page, line, wrong, right and remark, in a file that Excel opens."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import language, tr
from tenji_editor.base.spreadsheet import read_table, write_table

# English, Japanese, then other titles in use. A sheet reads whichever language wrote it.
_TITLES = {
    "page": ("Page", "ページ", "頁", "点字ページ", "点字頁", "ページ数", "p", "pages"),
    "line": ("Line", "行", "行数", "行目", "l", "lines"),
    "wrong": ("Wrong", "誤", "誤り", "訂正前", "修正前"),
    "right": ("Right", "正", "訂正", "訂正後", "修正後"),
    "remark": ("Remark", "備考", "remarks", "コメント", "理由", "メモ"),
    "volume": ("Volume", "巻", "巻数"),
}
_REQUIRED = {"page", "line", "wrong", "right"}
_DITTO = ("", "〃", "″", "同", "同上", "々")
# 12, p.12, 第2巻, 5行目 or 3～4; a spreadsheet may also write 012, 12.0 or 12,00.
_NUMBER = re.compile(
    r"(?:[pl]\.?|第)?\s*0*(\d{1,4})(?:[.,]0+)?\s*(?:[-~〜・,、]\s*\d+)*\s*(?:行目?|ページ|頁|巻|p)?",
    re.IGNORECASE,
)


class Correction(NamedTuple):
    page: str  # as numbered in the braille
    line: int
    wrong: str
    right: str
    remark: str = ""
    volume: int = 1


def write_sheet(corrections: Sequence[Correction]) -> bytes:
    columns = len(_TITLES) - all(correction.volume == 1 for correction in corrections)
    header = [titles[language() == "ja"] for titles in _TITLES.values()]
    rows: list[Sequence[object]] = [header, *corrections]
    return write_table(row[:columns] for row in rows)


def read_sheet(data: bytes, name: object) -> list[Correction]:
    rows = iter(enumerate(read_table(data, name), 1))
    columns = _find_header((row for _, row in rows), name)
    corrections: list[Correction] = []
    for number, row in rows:
        cells = {key: row[index] if index < len(row) else "" for key, index in columns.items()}
        wrong, right, remark = (cells.get(key, "").strip() for key in ("wrong", "right", "remark"))
        # A row with nothing to say is a numbered blank of the form, a signature or a total.
        if not (wrong or right or remark) or _columns(row) == columns:
            continue
        previous = corrections[-1] if corrections else Correction("", 1, "", "")
        page = _number(cells["page"], previous.page)
        line = _number(cells["line"], previous.line if page == previous.page else 1)
        volume = _number(cells.get("volume", ""), previous.volume)
        if not (line.isdecimal() and volume.isdecimal()) or max(len(line), len(volume)) > 4:
            raise TenjiError(
                tr(
                    "{name}, row {row}: the line and the volume must be numbers",
                    name=name,
                    row=number,
                )
            )
        corrections.append(Correction(page, int(line), wrong, right, remark, int(volume)))
    return corrections


def _find_header(rows: Iterable[list[str]], name: object) -> dict[str, int]:
    for row in rows:
        if (columns := _columns(row)).keys() >= _REQUIRED:
            return columns
    raise TenjiError(tr("{name} has no row with the titles Page, Line, Wrong and Right", name=name))


def _columns(row: list[str]) -> dict[str, int]:
    keys = {title.lower(): key for key, titles in _TITLES.items() for title in titles}
    titles = ["".join(_plain(cell).lower().split()) for cell in row]
    # Backwards, so that of two columns of a kind the first is taken.
    return {keys[t]: index for index, t in reversed(list(enumerate(titles))) if t in keys}


def _plain(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell).strip()


def _number(cell: str, above: object) -> str:
    """People leave a cell empty, or write a ditto mark, while it stays the same."""
    if cell.strip() in _DITTO:
        return str(above)
    found = _NUMBER.fullmatch(_plain(cell))
    return found[1] if found else _plain(cell)
