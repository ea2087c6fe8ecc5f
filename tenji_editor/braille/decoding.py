"""Cells to spaced kana that gives exactly those cells again."""

import re
from collections.abc import Iterator
from itertools import groupby

from tenji_editor.braille.encoding import encode_words
from tenji_editor.braille.pages import BLANK
from tenji_editor.braille.reader import Reader, plain_word
from tenji_editor.braille.units import Role, Unit, cells_of, kana_of

_WORD = re.compile(f"({BLANK}*)([^{BLANK}]+)")
_NOT_CELLS = re.compile("([^⠀-⣿]+)")
_REPAIR_ROUNDS = 4

_Word = tuple[int, list[Unit]]  # blanks before, units


def to_kana(cells: str) -> str:
    return kana_of(decode(cells))


def decode_words(cells: str) -> list[tuple[int, str, str]]:
    """(blanks before, kana, cells) for each word of a paragraph."""
    words = []
    for blanks, word in _WORD.findall(cells):
        units = plain_word(word)
        if units is None:
            return [(n, kana_of(units), cells_of(units)) for n, units in _words(decode(cells))]
        words.append((len(blanks), kana_of(units), word))
    return words


def decode(cells: str) -> list[Unit]:
    """Units whose cells, joined, are exactly `cells`. Anything but cells is passed through."""
    units: list[Unit] = []
    for index, piece in enumerate(_NOT_CELLS.split(cells.replace(" ", BLANK))):
        units += [Unit(piece, piece, Role.NO_BRAILLE)] if index % 2 else _decode_cells(piece)
    if " " in cells:
        blanks = iter(re.findall(f"[ {BLANK}]", cells))
        return [u._replace(cells=next(blanks)) if u.role is Role.BLANK else u for u in units]
    return units


def _decode_cells(cells: str) -> list[Unit]:
    units = Reader(cells).read()
    if not _changed(units):
        return units
    units = Reader(cells, explicit=True).read()
    for attempt in range(_REPAIR_ROUNDS):
        changed = _changed(units)
        if not changed:
            return units
        units = [
            _as_cells(unit) if index in changed and _is_suspect(unit, attempt) else unit
            for index, unit in enumerate(units)
        ]
    return [unit if unit.role is Role.BLANK else _as_cells(unit) for unit in units]


def _is_suspect(unit: Unit, attempt: int) -> bool:
    """Signs are given up first, so that the kana and numbers beside them stay readable."""
    return attempt > 0 or unit.role not in (Role.KANA, Role.NUMBER)


def _as_cells(unit: Unit) -> Unit:
    return unit._replace(kana=unit.cells)


def _words(units: list[Unit]) -> Iterator[_Word]:
    blanks = 0
    for is_blank, group in groupby(units, lambda unit: unit.role is Role.BLANK):
        if is_blank:
            blanks = len(list(group))
        else:
            yield blanks, list(group)


def _changed(units: list[Unit]) -> set[int]:
    """The indices of the units in words whose kana would not give their cells back."""
    words = list(_words(units))
    written = encode_words([(blanks, kana_of(word)) for blanks, word in words])
    changed: set[int] = set()
    end = 0
    for (blanks, word), cells in zip(words, written, strict=True):
        end += blanks + len(word)
        if cells != cells_of(word):
            changed.update(range(end - len(word), end))
    return changed
