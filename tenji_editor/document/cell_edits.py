"""Changes made in cells, as six keys and a pin display type them."""

import re

from tenji_editor.braille import Unit, decode, to_cells, to_kana
from tenji_editor.braille.pages import BLANK
from tenji_editor.braille.units import cells_of, kana_of
from tenji_editor.document.alignment import cell_offset, glyphs_of, kana_offset
from tenji_editor.document.edits import drafted
from tenji_editor.document.model import Paragraph
from tenji_editor.document.offsets import common_ends, respaced_offset
from tenji_editor.document.retyping import retyped
from tenji_editor.translate.translator import Translator

_KANA = re.compile("[ぁ-ゖー ]*")


def replace_cells(
    paragraph: Paragraph, start: int, end: int, cells: str, translator: Translator
) -> Paragraph:
    """The result has exactly `cells` in place of that span of its cells."""
    paragraph = drafted(paragraph, translator)
    whole = paragraph.cells[:start] + cells + paragraph.cells[end:]
    return retyped(paragraph, *_in_kana(paragraph, start, end, whole), translator, cells=whole)


def type_cells(
    paragraph: Paragraph, start: int, end: int, cells: str, translator: Translator
) -> tuple[Paragraph, int]:
    """Like `replace_cells`, but a changed reading is spaced afresh. Also gives the caret's cell."""
    paragraph = drafted(paragraph, translator)
    whole = paragraph.cells[:start] + cells + paragraph.cells[end:]
    first, last, text = _in_kana(paragraph, start, end, whole)
    # A prefix cell that still waits for its kana is no reading to space by.
    is_reading = _KANA.fullmatch(text) is not None
    result = retyped(paragraph, first, last, text, translator, is_reading, whole)
    caret = respaced_offset(_spaced(whole), _spaced(result.cells), start + len(cells))
    return result, caret


def _spaced(cells: str) -> str:
    return cells.replace(BLANK, " ")


def _in_kana(paragraph: Paragraph, start: int, end: int, whole: str) -> tuple[int, int, str]:
    """The change of kana that gives `whole`. A new cell may change how its neighbours read."""
    kana, cells = paragraph.kana, paragraph.cells
    word_start, word_end = cells.rfind(BLANK, 0, start) + 1, (cells + BLANK).find(BLANK, end)
    # Reading back is slow, so the touched words are tried alone. Only plain kana is sure that way.
    first, last, text = _read_back(paragraph, start, end, whole, word_start, word_end)
    if not (
        _KANA.fullmatch(kana[first:last] + text)
        and to_cells(kana[:first] + text + kana[last:]) == whole
    ):
        first, last, text = _read_back(paragraph, start, end, whole, 0, len(cells))
    if to_cells(kana[:first] + text + kana[last:]) == whole or to_cells(kana) != cells:
        return first, last, text
    return 0, len(kana), to_kana(whole)


def _read_back(
    paragraph: Paragraph, start: int, end: int, whole: str, left: int, right: int
) -> tuple[int, int, str]:
    """What differs when the cells from `left` to `right` are read before and after the change."""
    cells = glyphs_of(paragraph).cells
    old, new = decode(cells[left:right]), decode(whole[left : right + len(whole) - len(cells)])
    head = min(common_ends(old, new)[0], _units_within(old, start - left))
    old_rest, new_rest = old[head:][::-1], new[head:][::-1]
    tail = min(common_ends(old_rest, new_rest)[0], _units_within(old_rest, right - end))
    first = kana_offset(paragraph, left + len(cells_of(old[:head])))
    last_cell = left + len(cells_of(old[: len(old) - tail]))
    last = kana_offset(paragraph, last_cell)
    if cell_offset(paragraph, last) < last_cell:
        last = glyphs_of(paragraph).step(last, forward=True)
    return first, last, kana_of(new[head : len(new) - tail])


def _units_within(units: list[Unit], cells: int) -> int:
    for index, unit in enumerate(units):
        cells -= len(unit.cells)
        if cells < 0:
            return index
    return len(units)
