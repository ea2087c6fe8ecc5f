"""A book in progress. Everything here is immutable: an edit swaps in new paragraphs."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from tenji_editor.braille.pages import BLANK, Line
from tenji_editor.translate.pins import Pin
from tenji_editor.translate.words import Word

_identities = itertools.count(1)

HOUSE_SECTION = "house"
DICTIONARY_SECTION = "dictionary"


class Kind(StrEnum):
    BODY = "body"
    HEADING = "heading"  # level 1 to 3
    PLAIN = "plain"  # no indent of its own
    LIST_ITEM = "list item"  # level is the depth
    VERSE = "verse"
    QUOTATION = "quotation"
    RIGHT = "right"
    CENTRE = "centre"
    NOTE = "note"  # the transcriber's, inside 点訳挿入符
    TABLE_ROW = "table row"  # tabs in the source part the columns; level 1 is a header row
    RULE = "rule"
    FRAME_TOP = "frame top"
    FRAME_BOTTOM = "frame bottom"


@dataclass(frozen=True, slots=True)
class Style:
    kind: Kind = Kind.BODY
    level: int = 0
    indent: int = 0  # further cells before every line
    page_break_before: bool = False
    front_matter: bool = False


@dataclass(frozen=True, slots=True)
class Note:
    """A proofreader's note on a span of the paragraph's spaced kana."""

    start: int
    end: int
    wrong: str
    right: str
    remark: str = ""
    done: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Paragraph:
    source: str = ""
    pins: tuple[Pin, ...] = ()
    words: tuple[Word, ...] | None = None  # None until it is translated
    style: Style = Style()
    # Where print pages begin: an offset into the source, and the page's number.
    print_pages: tuple[tuple[int, str], ...] = ()
    # A person typed these cells or a file held them, so they are never derived from the source.
    by_hand: bool = False
    # The lines as a braille file had them; whoever changes words or style empties this.
    kept_lines: tuple[Line, ...] = ()
    # Its place in the braille file it came from, which ties that file's page lines to it.
    origin: int | None = None
    settled: frozenset[str] = frozenset()  # keys of the findings a person has dismissed
    notes: tuple[Note, ...] = ()
    identity: int = field(default_factory=_identities.__next__)  # survives edits; not saved

    @property
    def kana(self) -> str:
        return "".join(" " * word.blanks + word.kana for word in self.words or ())

    @property
    def cells(self) -> str:
        return "".join(BLANK * word.blanks + word.cells for word in self.words or ())


@dataclass(frozen=True, slots=True, eq=False)
class Document:
    paragraphs: tuple[Paragraph, ...] = ()
    # "title", "author", "publisher", "transcriber" and so on, as print text.
    metadata: Mapping[str, str] = field(default_factory=dict)
    # JSON values that other layers keep with the book, each under its own name: "layout",
    # HOUSE_SECTION, DICTIONARY_SECTION, "embossing".
    sections: Mapping[str, Any] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()  # from reading the file, in the user's language; not saved
