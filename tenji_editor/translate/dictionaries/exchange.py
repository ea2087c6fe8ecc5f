"""Dictionaries as files for spreadsheets, and from input methods."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.spreadsheet import read_table, write_table
from tenji_editor.base.text import decode_text
from tenji_editor.base.versioned import damaged
from tenji_editor.translate.dictionaries.entries import (
    JAPANESE_NAMES,
    DictionaryEntry,
    PartOfSpeech,
    checked_entry,
    part_of_speech_named,
)

HEADER = ("表記", "読み", "品詞")

_HEADINGS = (
    {
        "表記",
        "単語",
        "語句",
        "語",
        "見出し",
        "見出し語",
        "墨字",
        "漢字",
        "word",
        "surface",
        "phrase",
    },
    {
        "読み",
        "よみ",
        "ヨミ",
        "読み方",
        "よみがな",
        "読み仮名",
        "ふりがな",
        "フリガナ",
        "reading",
        "kana",
    },
    {"品詞", "partofspeech", "pos"},
)
_ROWS_ABOVE_HEADER = 10
_ROWS_SAMPLED = 500
_SHORTCUTS = ("短縮よみ", "短縮読み", "顔文字", "記号", "サジェストのみ")
_GODAN_ENDINGS = dict(
    zip("かがさたなばまらわカガサタナバマラワ", "くぐすつぬぶむるう" * 2, strict=True)
)
_HIRAGANA = re.compile("[ぁ-ゖー\\s]+")
_KANA = re.compile("[ぁ-ゖァ-ヺーｦ-ﾟ\\s]+")


class Skipped(NamedTuple):
    row: int  # from 1
    reason: str


class Imported(NamedTuple):
    entries: list[DictionaryEntry]
    skipped: list[Skipped]


def export_entries(
    entries: Iterable[DictionaryEntry], encoding: str = "utf-8-sig", delimiter: str | None = None
) -> bytes:
    rows = [(word, reading, JAPANESE_NAMES[PartOfSpeech(part)]) for word, reading, part in entries]
    return write_table([HEADER, *rows], encoding, delimiter)


def import_entries(data: bytes, name: object, encoding: str | None = None) -> Imported:
    """A table of word, reading and part of speech, or an input method's export (reading first)."""
    rows = [[cell.strip() for cell in row] for row in _rows(data, name, encoding)]
    first, columns = _header(rows, name) or (0, _columns_by_content(rows))
    imported = Imported([], [])
    for number, row in enumerate(rows[first:], first + 1):
        word, reading, part = (row[at] if 0 <= at < len(row) else "" for at in columns)
        if not any(row) or (word, reading) == HEADER[:2]:
            continue
        try:
            imported.entries.append(_entry(word, reading, part))
        except TenjiError as error:
            if not row[0].startswith(("!", "#")):  # a comment
                imported.skipped.append(Skipped(number, str(error)))
    if imported.skipped and not imported.entries:
        row_number, reason = imported.skipped[0]
        raise TenjiError(
            tr(
                "{name} holds no dictionary entries. Row {row}: {reason}",
                name=name,
                row=row_number,
                reason=reason,
            )
        )
    return imported


def _rows(data: bytes, name: object, encoding: str | None) -> list[list[str]]:
    if data.startswith(b"bplist") or b"<plist" in data[:400]:
        return _text_replacements(data, name)
    try:
        return read_table(data, name, encoding)
    except TenjiError:
        # Input methods part cells with tabs, and write a quotation mark as it is.
        with suppress(TenjiError):
            text = decode_text(data, name, encoding)
            if "\t" in text:
                return [line.split("\t") for line in text.split("\n")]
        raise


def _text_replacements(data: bytes, name: object) -> list[list[str]]:
    """The user dictionary of macOS."""
    import plistlib
    from xml.parsers.expat import ExpatError

    try:
        items = plistlib.loads(data)
        return [[str(item["shortcut"]), str(item["phrase"]), _SHORTCUTS[0]] for item in items]
    except (ValueError, KeyError, TypeError, ExpatError) as error:
        raise damaged(name) from error


def _header(rows: list[list[str]], name: object) -> tuple[int, list[int]] | None:
    """The first row of data, and the columns of word, reading and part of speech."""
    for number, row in enumerate(rows[:_ROWS_ABOVE_HEADER]):
        cells = [re.sub(r"[\s_-]", "", unicodedata.normalize("NFKC", cell).lower()) for cell in row]
        columns = [
            next((at for at, cell in enumerate(cells) if cell in names), -1) for names in _HEADINGS
        ]
        if min(columns[:2]) >= 0:
            return number + 1, columns
        if columns[2] >= 0 and max(columns[:2]) >= 0:
            missing = HEADER[columns.index(-1)]
            raise TenjiError(
                tr("{name} has no column headed {heading}", name=name, heading=missing)
            )
    return None


def _columns_by_content(rows: list[list[str]]) -> list[int]:
    sample = [row for row in rows[:_ROWS_SAMPLED] if len(row) > 1 and any(row)]
    first = min((next(at for at, cell in enumerate(row) if cell) for row in sample), default=0)

    def likeness_to_readings(at: int) -> int:
        cells = [row[at] for row in sample if at < len(row)]
        return sum(bool(_KANA.fullmatch(cell)) + bool(_HIRAGANA.fullmatch(cell)) for cell in cells)

    if likeness_to_readings(first) > likeness_to_readings(first + 1):
        return [first + 1, first, first + 2]
    return [first, first + 1, first + 2]


def _entry(word: str, reading: str, part: str) -> DictionaryEntry:
    if part.rstrip("*$") in _SHORTCUTS and not (word.isalpha() and len(word) <= len(reading)):
        raise TenjiError(tr("{reading} is a typing shortcut, not a reading", reading=reading))
    kind = part_of_speech_named(part)
    if kind is None:  # such as a note in the third column
        return checked_entry(word, reading)
    ending = _missing_ending(word, reading, part, kind)
    return checked_entry(word + ending, reading + ending, kind)


def _missing_ending(word: str, reading: str, part: str, kind: PartOfSpeech) -> str:
    """Some input methods keep only the stem: ググ, ラ行五段."""
    ending = {PartOfSpeech.ICHIDAN_VERB: "る", PartOfSpeech.ADJECTIVE: "い"}.get(kind, "")
    if kind == PartOfSpeech.GODAN_VERB and (row := re.search("(.)行", part)):
        ending = _GODAN_ENDINGS.get(row[1], "")
    return "" if not word or not reading or word.endswith(ending) else ending
