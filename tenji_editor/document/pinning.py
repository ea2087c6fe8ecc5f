"""Adding pins to those a paragraph has, and moving them with its source."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from tenji_editor.document.pieces import Piece, kana_of
from tenji_editor.translate.pins import CellsPin, Pin, ReadingPin, SpacePin
from tenji_editor.translate.rules.given import LARGE_NUMBER

Pins = tuple[Pin, ...]


def is_ruby(pin: Pin) -> bool:
    return isinstance(pin, ReadingPin) and pin.ruby


def text_pins(pins: Iterable[Pin]) -> list[ReadingPin | CellsPin]:
    return [pin for pin in pins if not isinstance(pin, SpacePin)]


def left_out(pins: Iterable[Pin]) -> list[tuple[int, int]]:
    """The spans of the source whose braille a person deleted."""
    return sorted((p.start, p.end) for p in pins if isinstance(p, ReadingPin) and not p.reading)


def with_space(pins: Pins, position: int, blanks: int) -> Pins:
    others = (pin for pin in pins if not (isinstance(pin, SpacePin) and pin.position == position))
    pins = (*others, SpacePin(position, blanks))
    # The blank before a deleted word would pass on to the next one, and open the gap again.
    deleted = next((start for start, end in left_out(pins) if start < end == position), None)
    return with_space(pins, deleted, 0) if deleted and not blanks else pins


def has_space(pins: Pins, position: int) -> bool:
    return any(isinstance(pin, SpacePin) and pin.position == position for pin in pins)


def with_text(pins: Pins, new: ReadingPin | CellsPin) -> Pins:
    """Ruby is part of the print, so it stays to be shown; the new pin overrides it."""
    return (*(pin for pin in pins if is_ruby(pin) or not _is_cut(pin, new.start, new.end)), new)


def with_typed(pins: Pins, start: int, end: int, pieces: Sequence[Piece]) -> Pins:
    """Pin the span to exactly the text of `pieces`."""
    text = kana_of(pieces).strip(" ")
    if text and all("⠁" <= char <= "⣿" for char in text):
        return with_text(pins, CellsPin(start, end, text))
    return with_text(pins, ReadingPin(start, end, text, verbatim=True))


def without_fixes(pins: Pins, start: int, end: int) -> Pins:
    def stays(pin: Pin) -> bool:
        if isinstance(pin, SpacePin):
            return not start <= pin.position <= end
        if isinstance(pin, ReadingPin) and not pin.reading:
            return pin.end < start or end < pin.start  # it has no word of its own to be chosen by
        return is_ruby(pin) or not _is_cut(pin, start, end)

    return tuple(filter(stays, pins))


def whole_span(pins: Pins, pieces: Sequence[Piece], start: int, end: int) -> tuple[int, int]:
    """The narrowest span around this one that cuts no piece and no pin."""
    spans = [(p.start, p.end) for p in pieces] + [(p.start, p.end) for p in text_pins(pins)]
    # The 8 of 86,400 reads 8まん only while the rest of the number is read with it.
    spans += ((a.start, b.end) for a, b in pairwise(pieces) if b.rule == LARGE_NUMBER.name)
    if start == end:  # a piece with no source of its own belongs to its neighbour
        before = [span for span in spans if span[0] < start]
        start, end = max(before) if before else (start, end + 1)
    while wider := [s for s in spans if s[0] < start < s[1] or s[0] < end < s[1]]:
        start, end = min(start, *(s[0] for s in wider)), max(end, *(s[1] for s in wider))
    return start, end


def lies_in(piece: Piece, start: int, end: int) -> bool:
    if piece.start == piece.end:
        return start < piece.start <= end or piece.start == start == 0
    return start <= piece.start and piece.end <= end


def moved_pins(pins: Pins, start: int, end: int, length: int) -> Pins:
    """The pins after the source from `start` to `end` is replaced by `length` characters."""
    distance = length - (end - start)
    kept: list[Pin] = []
    for pin in pins:
        if isinstance(pin, SpacePin):
            if not start <= pin.position < end:
                kept.append(shifted(pin, distance) if pin.position >= end else pin)
        elif not _is_cut(pin, start, end):
            kept.append(shifted(pin, distance) if pin.start >= end else pin)
    return tuple(kept)


def shifted(pin: Pin, distance: int) -> Pin:
    if isinstance(pin, SpacePin):
        return SpacePin(pin.position + distance, pin.blanks)
    return replace(pin, start=pin.start + distance, end=pin.end + distance)


def _is_cut(pin: Pin, start: int, end: int) -> bool:
    if isinstance(pin, SpacePin):
        return start < pin.position < end
    return pin.start < end and start < pin.end
