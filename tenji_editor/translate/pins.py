"""A person's decisions about a paragraph. Positions are offsets into its source."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class ReadingPin:
    """This span reads so. Spaces in `reading` are kept; other spacing follows the rules."""

    start: int
    end: int
    reading: str
    ruby: bool = False  # from the manuscript, not from the transcriber
    verbatim: bool = False  # already in braille spelling: no letter of it may change


@dataclass(frozen=True, slots=True)
class SpacePin:
    """So many blanks stand before the source character at `position`; 0 joins."""

    position: int
    blanks: int


@dataclass(frozen=True, slots=True)
class CellsPin:
    """This span is exactly these cells."""

    start: int
    end: int
    cells: str


Pin = ReadingPin | SpacePin | CellsPin
