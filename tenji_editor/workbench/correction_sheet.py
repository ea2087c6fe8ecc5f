"""The 校正表: page, line, wrong, right and remark, in a file that Excel opens."""

import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import language, tr
from tenji_editor.base.spreadsheet import read_table, write_table

# English, Japanese, then other titles in use. A sheet reads whichever language wrote it.
_TITLES = {
    "page": ("Page", "ページ", "頁", "点字ページ"),
    "line": ("Line", "行"),
    "wrong": ("Wrong", "誤"),
    "right": ("Right", "正"),
    "remark": ("Remark", "備考", "remarks", "コメント"),
    "volume": ("Volume", "巻"),
}
_REQUIRED = {"page", "line", "wrong", "right"}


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
        if not any(cell.strip() for cell in cells.values()) or _columns(row) == columns:
            continue
        # People leave the page and the volume empty while they stay the same.
        previous = corrections[-1] if corrections else Correction("", 0, "", "")
        page = _whole(cells["page"]) or previous.page
        line, volume = (
            _whole(cells["line"]),
            _whole(cells.get("volume", "")) or str(previous.volume),
        )
        if not (line.isdecimal() and volume.isdecimal()) or max(len(line), len(volume)) > 4:
            raise TenjiError(
                tr(
                    "{name}, row {row}: the line and the volume must be numbers",
                    name=name,
                    row=number,
                )
            )
        wrong, right, remark = (cells.get(key, "").strip() for key in ("wrong", "right", "remark"))
        corrections.append(Correction(page, int(line), wrong, right, remark, int(volume)))
    return corrections


def _find_header(rows: Iterable[list[str]], name: object) -> dict[str, int]:
    for row in rows:
        if (columns := _columns(row)).keys() >= _REQUIRED:
            return columns
    raise TenjiError(tr("{name} has no row with the titles Page, Line, Wrong and Right", name=name))


def _columns(row: list[str]) -> dict[str, int]:
    keys = {title.lower(): key for key, titles in _TITLES.items() for title in titles}
    titles = (_plain(cell).lower() for cell in row)
    return {keys[title]: index for index, title in enumerate(titles) if title in keys}


def _plain(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell).strip()


def _whole(cell: str) -> str:
    """A spreadsheet may write 12 as 12.0, 12,00 or 012."""
    text = _plain(cell)
    whole, _, fraction = text.replace(",", ".").partition(".")
    return (whole.lstrip("0") or "0") if whole.isdecimal() and not fraction.strip("0") else text
