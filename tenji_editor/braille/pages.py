"""Finished braille: what layout makes, files hold and devices take."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

BLANK = "\u2800"


class LineEnd(StrEnum):
    WRAP = "wrap"  # the paragraph goes on; also ends a page line
    PARAGRAPH = "paragraph"
    PAGE = "page"  # a forced page break
    UNKNOWN = "unknown"  # the file's format does not say


@dataclass(frozen=True, slots=True)
class Line:
    """A wrapped line keeps the blanks at its break, even beyond the page's width."""

    cells: str
    end: LineEnd = LineEnd.PARAGRAPH
    # Bytes of the original file that are not understood, each before the cell at that index.
    marks: tuple[tuple[int, bytes], ...] = ()


Page = tuple[Line, ...]  # the page line, where there is one, comes first


@dataclass(frozen=True, slots=True)
class Volume:
    """The content of one braille file."""

    pages: tuple[Page, ...]
    width: int = 32
    height: int = 18
    has_page_lines: bool = True
    duplex: bool = True
    # "title", "author", "publisher" and so on: print text, and the same keys in cells.
    print_fields: Mapping[str, str] = field(default_factory=dict)
    braille_fields: Mapping[str, str] = field(default_factory=dict)
    # What a format keeps for writing the file back, such as "bes.header".
    kept: Mapping[str, bytes] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()  # why a read was only partial, in the user's language

    def rows(self) -> list[list[str]]:
        """The cells of each line of each page, as they are embossed."""
        return [[line.cells.rstrip(BLANK) for line in page] for page in self.pages]
