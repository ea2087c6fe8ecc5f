"""A document's notes as a 校正表, and a 校正表 as notes on the document."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from tenji_editor.base.i18n import tr
from tenji_editor.braille import to_hiragana
from tenji_editor.document.history import Position
from tenji_editor.document.model import Document, Note, Paragraph
from tenji_editor.workbench.correction_sheet import Correction
from tenji_editor.workbench.places import Place, Places

# Fixes made since the sheet was written move the text, so it is sought this far on either side.
_NEARBY_PARAGRAPHS = 6
_BLANK_SIGNS = re.compile("[□■\u3000\u00a0]")


def corrections_of(document: Document, places: Places) -> list[Correction]:
    corrections = []
    for index, paragraph in enumerate(document.paragraphs):
        for note in sorted(paragraph.notes, key=lambda note: note.start):
            volume, page, line = places.place(Position(index, min(note.start, len(paragraph.kana))))
            corrections.append(Correction(page, line, note.wrong, note.right, note.remark, volume))
    return corrections


def with_corrections(
    document: Document, places: Places, corrections: Iterable[Correction]
) -> dict[int, Paragraph]:
    """The paragraphs that gain notes. A row that fits nowhere still becomes a note, and says so."""
    changed: dict[int, Paragraph] = {}
    for correction in corrections:
        index, note = _as_note(document, places, correction)
        paragraph = changed.get(index, document.paragraphs[index])
        if not any(replace(old, done=False) == note for old in paragraph.notes):
            changed[index] = replace(paragraph, notes=(*paragraph.notes, note))
    return changed


def _as_note(document: Document, places: Places, correction: Correction) -> tuple[int, Note]:
    place = Place(correction.volume, correction.page, correction.line)
    wrong, right = as_kana(correction.wrong), as_kana(correction.right)
    near = places.position(place)
    if near and wrong and (found := _nearest(document, near, wrong)):
        note = Note(found.offset, found.offset + len(wrong), wrong, right, correction.remark)
        return found.paragraph, note
    remark = correction.remark
    if near is None:
        remark = tr("{remark} (This book has no {place}.)", remark=remark, place=place).strip()
    index, offset = near or Position(0, 0)
    return index, Note(offset, offset, correction.wrong, correction.right, remark)


def as_kana(text: str) -> str:
    return to_hiragana(_BLANK_SIGNS.sub(" ", text))


def _nearest(document: Document, near: Position, text: str) -> Position | None:
    def distance(found: Position) -> tuple[int, bool, int]:
        # `near` is the start of the line, so what follows it is likelier than what precedes it.
        return abs(found.paragraph - near.paragraph), found < near, abs(found.offset - near.offset)

    return min(_occurrences(document, near.paragraph, text), key=distance, default=None)


def _occurrences(document: Document, middle: int, text: str) -> Iterator[Position]:
    first = max(middle - _NEARBY_PARAGRAPHS, 0)
    nearby = document.paragraphs[first : middle + _NEARBY_PARAGRAPHS + 1]
    for index, paragraph in enumerate(nearby, first):
        for match in re.finditer(re.escape(text), paragraph.kana):
            yield Position(index, match.start())
