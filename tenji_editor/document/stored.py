"""Paragraphs as JSON values, for the project file and the recovery journal.

Reading checks every type and span, and raises `ValueError`, `TypeError` or `KeyError` otherwise.
"""

import sys
from dataclasses import asdict, astuple
from typing import Any, TypeVar

from tenji_editor.braille.pages import Line, LineEnd
from tenji_editor.document.model import Kind, Note, Paragraph, Style
from tenji_editor.translate.pins import CellsPin, Pin, ReadingPin, SpacePin
from tenji_editor.translate.words import Doubt, Part, Word

Value = TypeVar("Value")

MALFORMED = (ValueError, TypeError, KeyError, AttributeError)
_MOST_BLANKS = 10_000
_PIN_NAMES = {ReadingPin: "reading", SpacePin: "space", CellsPin: "cells"}


def paragraph_to_json(paragraph: Paragraph) -> dict[str, Any]:
    optional: dict[str, Any] = {
        "pins": [[_PIN_NAMES[type(pin)], *astuple(pin)] for pin in paragraph.pins],
        "style": paragraph.style != Style() and asdict(paragraph.style),
        "print_pages": paragraph.print_pages,
        "by_hand": paragraph.by_hand,
        "kept_lines": [
            [line.cells, line.end, [[index, data.hex()] for index, data in line.marks]]
            for line in paragraph.kept_lines
        ],
        "settled": sorted(paragraph.settled),
        "notes": [astuple(note) for note in paragraph.notes],
    }
    present = {key: value for key, value in optional.items() if value}
    if paragraph.origin is not None:
        present["origin"] = paragraph.origin
    return {"source": paragraph.source, "words": paragraph.words, **present}


def paragraph_from_json(value: dict[str, Any]) -> Paragraph:
    source = _typed(value["source"], str)
    size, words = len(source), value["words"]
    return Paragraph(
        source=source,
        pins=tuple(_pin(size, *pin) for pin in value.get("pins", ())),
        words=None if words is None else tuple(_word(size, *word) for word in words),
        style=_style(**value.get("style", {})),
        print_pages=tuple(
            (_typed(offset, int), _typed(number, str))
            for offset, number in value.get("print_pages", ())
        ),
        by_hand=bool(value.get("by_hand")),
        kept_lines=tuple(_line(*line) for line in value.get("kept_lines", ())),
        origin=_typed(value["origin"], int) if "origin" in value else None,
        settled=frozenset(_typed(key, str) for key in value.get("settled", ())),
        notes=tuple(_note(*note) for note in value.get("notes", ())),
    )


def metadata_from_json(value: dict[str, Any]) -> dict[str, str]:
    return {key: _typed(text, str) for key, text in value.items()}


def _typed(value: object, kind: type[Value]) -> Value:
    if not isinstance(value, kind):
        raise TypeError(value)
    return value


def _span(size: int, start: int, end: int) -> tuple[int, int]:
    if not 0 <= _typed(start, int) <= _typed(end, int) <= size:
        raise ValueError((start, end))
    return start, end


def _blanks(count: int) -> int:
    if not 0 <= _typed(count, int) <= _MOST_BLANKS:
        raise ValueError(count)
    return count


def _pin(size: int, name: str, *fields: Any) -> Pin:
    if name == "space":
        position, blanks = fields
        return SpacePin(_span(size, position, position)[0], _blanks(blanks))
    start, end, text, *flags = fields
    if name == "reading":
        return ReadingPin(*_span(size, start, end), _typed(text, str), *map(bool, flags))
    if name == "cells":
        return CellsPin(*_span(size, start, end), _typed(text, str))
    raise ValueError(name)


def _word(size: int, start: int, end: int, kana: str, cells: str, blanks: int, parts: Any) -> Word:
    checked = tuple(_part(size, *part) for part in parts)
    # Interning checks the type too, and a book repeats most of its words.
    return Word(
        *_span(size, start, end), sys.intern(kana), sys.intern(cells), _blanks(blanks), checked
    )


def _part(size: int, start: int, end: int, kana: str, rule: str, doubt: str | None) -> Part:
    reason = None if doubt is None else Doubt(doubt)
    return Part(*_span(size, start, end), sys.intern(kana), sys.intern(rule), reason)


def _style(kind: str = Kind.BODY, level: int = 0, indent: int = 0, **flags: bool) -> Style:
    return Style(Kind(kind), _blanks(level), _blanks(indent), **flags)


def _line(cells: str, end: str, marks: Any) -> Line:
    kept = tuple((_typed(index, int), bytes.fromhex(data)) for index, data in marks)
    return Line(_typed(cells, str), LineEnd(end), kept)


def _note(start: int, end: int, wrong: str, right: str, remark: str, done: bool) -> Note:
    texts = _typed(wrong, str), _typed(right, str), _typed(remark, str)
    return Note(_typed(start, int), _typed(end, int), *texts, bool(done))
