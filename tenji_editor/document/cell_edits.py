"""Changes made in cells, as six keys and a pin display type them."""

from functools import lru_cache

from tenji_editor.braille import Unit, decode, to_cells
from tenji_editor.braille.units import cells_of, kana_of
from tenji_editor.document.alignment import cell_offset, glyphs_of, kana_offset
from tenji_editor.document.edits import drafted
from tenji_editor.document.model import Paragraph
from tenji_editor.document.offsets import common_ends, respaced_offset
from tenji_editor.document.retyping import retyped
from tenji_editor.translate.translator import Translator

_decoded = lru_cache(maxsize=2)(decode)  # what one cell leaves is what the next one finds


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
    is_reading = all("ぁ" <= char <= "ー" for char in text)
    result = retyped(paragraph, first, last, text, translator, is_reading, whole)
    caret = respaced_offset(_spaced(whole), _spaced(result.cells), start + len(cells))
    return result, caret


def _spaced(cells: str) -> str:
    return cells.replace("\u2800", " ")


def _in_kana(paragraph: Paragraph, start: int, end: int, whole: str) -> tuple[int, int, str]:
    """The change of kana that gives `whole`. A new cell may change how its neighbours read."""
    old, new = _decoded(paragraph.cells), _decoded(whole)
    head = min(common_ends(old, new)[0], _units_within(old, start))
    old_rest, new_rest = old[head:][::-1], new[head:][::-1]
    tail = min(
        common_ends(old_rest, new_rest)[0], _units_within(old_rest, len(paragraph.cells) - end)
    )
    first = kana_offset(paragraph, len(cells_of(old[:head])))
    last_cell = len(cells_of(old[: len(old) - tail]))
    last = kana_offset(paragraph, last_cell)
    if cell_offset(paragraph, last) < last_cell:
        last = glyphs_of(paragraph).step(last, forward=True)
    text = kana_of(new[head : len(new) - tail])
    kana = paragraph.kana
    if to_cells(kana[:first] + text + kana[last:]) == whole or to_cells(kana) != paragraph.cells:
        return first, last, text
    return 0, len(kana), kana_of(new)


def _units_within(units: list[Unit], cells: int) -> int:
    for index, unit in enumerate(units):
        cells -= len(unit.cells)
        if cells < 0:
            return index
    return len(units)
