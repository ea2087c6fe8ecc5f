"""What translation yields. Spans are offsets into the source as it was given."""

from enum import StrEnum
from typing import NamedTuple


class Doubt(StrEnum):
    SEVERAL_READINGS = "several readings"
    NAME = "name"
    UNKNOWN_WORD = "unknown word"
    NUMBER = "number that could be kana"
    SYMBOL = "unusual symbol"
    NO_BRAILLE = "no braille"
    SPACING = "spacing depends on meaning"


class Part(NamedTuple):
    """A morpheme, number or symbol inside a word."""

    start: int
    end: int
    kana: str
    rule: str = ""  # the name of the rule that put a space before it, or joined it
    doubt: Doubt | None = None


class Word(NamedTuple):
    """What stands between two braille spaces. Its parts' kana, joined, is its kana."""

    start: int
    end: int
    kana: str
    cells: str
    blanks: int  # before the word
    parts: tuple[Part, ...] = ()  # none in braille that has no source

    @property
    def doubt(self) -> Doubt | None:
        return next((part.doubt for part in self.parts if part.doubt), None)


class Candidate(NamedTuple):
    """Another reading for a span of the source, ready to become a `ReadingPin`."""

    start: int
    end: int
    reading: str
