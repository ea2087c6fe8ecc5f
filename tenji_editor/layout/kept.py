"""What a document remembers of the braille file it came from, in its "braille_file" section.

Paragraphs hold their own lines. Here is the rest: page lines, where the file's pages were broken,
its header, and the bytes that nobody understands. `Paragraph.origin` ties the two together.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, Self

from tenji_editor.base.i18n import tr
from tenji_editor.base.versioned import damaged, refuse_newer
from tenji_editor.braille import to_kana, to_katakana
from tenji_editor.braille.pages import BLANK, Line, LineEnd
from tenji_editor.document.model import Document, Kind
from tenji_editor.layout import signs
from tenji_editor.layout.lines import Block
from tenji_editor.layout.options import LayoutOptions

_CHAPTER = re.compile(r"第.{1,4}[章部編節話]|[序終]章|[\d一二三四五六七八九十]+(?:[章.．、\s]|$)")
SECTION = "braille_file"
VERSION = 1
# The book's details that a file's header holds in cells, and its names for them.
HEADER_FIELDS = {
    "title": "title",
    "author": "author",
    "translator": "coauthor",
    "publisher": "publisher",
    "transcriber": "transcriber",
}

_NUMBER = re.compile(f"{signs.NUMBER}([{signs.DIGITS}]{{1,5}}|[{signs.LOWERED_DIGITS}]{{1,5}})")
Marks = tuple[tuple[int, bytes], ...]


class PageNumber(NamedTuple):
    value: int
    digits: str
    prefix: str  # such as モク
    start: int
    end: int

    @property
    def is_body(self) -> bool:
        return not self.prefix and self.digits == signs.DIGITS


def page_number(cells: str) -> PageNumber | None:
    """The number at the right end of a page line, or else at its left end."""
    found = list(_NUMBER.finditer(cells))
    if not found:
        return None
    match = found[0] if cells[found[-1].end() :].strip(BLANK) else found[-1]
    digits = signs.DIGITS if match[1][0] in signs.DIGITS else signs.LOWERED_DIGITS
    value = int("".join(str(digits.index(cell)) for cell in match[1]))
    prefix = cells[: match.start()].rpartition(BLANK * 2)[2].strip(BLANK)
    is_name = len(prefix) <= 4 and signs.NUMBER not in prefix
    return PageNumber(value, digits, prefix if is_name else "", *match.span())


class Start(NamedTuple):
    """Pages that the file began afresh, after a forced break."""

    page: int
    empty_before: int  # pages with no text at all
    capacity: int  # lines to a page


class Cursor(NamedTuple):
    """Which of the file's pages lends its page line to a page laid out now."""

    page: int  # beyond `last` where an edit has made the text longer
    last: int
    shift: int = 0  # to add to the numbers in `series`
    series: int = -1


@dataclass(frozen=True)
class KeptFile:
    options: LayoutOptions  # when the file was opened
    page_lines: tuple[Line | None, ...]
    starts: Mapping[int, Start]  # by the origin of the first paragraph
    empty_after: int
    last_end: LineEnd
    marks: Mapping[int, tuple[str, Marks]]  # by origin: the paragraph's cells, and marks in them
    print_fields: Mapping[str, str]
    braille_fields: Mapping[str, str]
    header: Mapping[str, bytes]

    def to_section(self) -> dict[str, Any]:
        return {
            "version": VERSION,
            "options": self.options.to_section(),
            "page_lines": [
                line and [line.cells, line.end.value, _stored(line.marks)]
                for line in self.page_lines
            ],
            "starts": [[origin, *start] for origin, start in self.starts.items()],
            "empty_after": self.empty_after,
            "last_end": self.last_end.value,
            "marks": [[key, cells, _stored(marks)] for key, (cells, marks) in self.marks.items()],
            "print_fields": dict(self.print_fields),
            "braille_fields": dict(self.braille_fields),
            "header": {name: data.hex() for name, data in self.header.items()},
        }

    @classmethod
    def of(cls, document: Document) -> Self | None:
        section = document.sections.get(SECTION)
        if section is None:
            return None
        name = tr("The record of the braille file in this project")
        try:
            refuse_newer(section["version"], VERSION, name)
            kept = cls(
                LayoutOptions.from_section(section["options"]),
                tuple(
                    Line(str(line[0]), LineEnd(line[1]), _loaded(line[2])) if line else None
                    for line in section["page_lines"]
                ),
                {int(origin): Start(*map(int, start)) for origin, *start in section["starts"]},
                int(section["empty_after"]),
                LineEnd(section["last_end"]),
                {int(key): (str(cells), _loaded(marks)) for key, cells, marks in section["marks"]},
                {key: str(text) for key, text in section["print_fields"].items()},
                {key: str(text) for key, text in section["braille_fields"].items()},
                {name: bytes.fromhex(data) for name, data in section["header"].items()},
            )
        except (ValueError, TypeError, LookupError, AttributeError, OverflowError) as error:
            raise damaged(name) from error
        count = len(kept.page_lines)
        if not 0 <= kept.empty_after <= count or not all(
            0 <= start.empty_before <= start.page < count and start.capacity > 0
            for start in kept.starts.values()
        ):
            raise damaged(name)
        return kept

    def sets_pages(self, options: LayoutOptions) -> bool:
        """The file's page lines stand until the user asks for other pages."""
        harmless = ("duplex", "hyphenate", "fill_gaps", "fixed_headings", "volume_pages")
        as_opened = replace(options, **{name: getattr(self.options, name) for name in harmless})
        return bool(self.page_lines) and as_opened == self.options

    def cursor_at(self, start: Start, before: Cursor | None) -> Cursor:
        """`before` is at the page laid out last; a numbering that ran on from it still does."""
        last = self._last_pages[start.page]
        number = self._numbers[start.page]
        if before and number:
            series = self._series[start.page]
            previous = self._number(before)
            if previous is not None and series == self._series[min(before.page, before.last)]:
                shift = previous + 1 + start.empty_before - number.value
                return Cursor(start.page, last, shift, series)
        return Cursor(start.page, last)

    def page_line(self, cursor: Cursor) -> Line | None:
        source = min(cursor.page, cursor.last)
        line, old = self.page_lines[source], self._numbers[source]
        if line and cursor.page > cursor.last:
            line = replace(line, marks=())
        number = self._number(cursor)
        if line is None or old is None or number is None or number == old.value:
            return line
        cells = line.cells[: old.start] + signs.number_cells(number, old.digits)
        cells += line.cells[old.end :]
        excess = len(cells.rstrip(BLANK)) - self.options.width
        cells = cells.replace(BLANK, "", excess) if excess > 0 else cells
        marks = tuple(
            (len(cells) if index >= len(line.cells) else index, data) for index, data in line.marks
        )
        return Line(cells, line.end, marks)

    def label(self, cursor: Cursor) -> str:
        old = self._numbers[min(cursor.page, cursor.last)]
        if old is None:
            return "" if any(self._numbers) else str(cursor.page + 1)
        prefix = to_katakana(to_kana(old.prefix)) or ("" if old.is_body else signs.FRONT_LABEL)
        return f"{prefix}{self._number(cursor)}"

    def with_marks(self, origin: int | None, cells: str, block: Block) -> Block:
        """Puts the unknown bytes of an edited paragraph back, as near as they can be."""
        if origin is None or origin not in self.marks:
            return block
        old, marks = self.marks[origin]
        pairs = enumerate(zip(old, cells, strict=False))
        same = next((n for n, (was, now) in pairs if was != now), min(len(old), len(cells)))
        lines = list(block)
        for offset, data in marks:
            row, column = 0, 0
            if offset >= 0:
                if offset > same or offset == len(old):
                    offset = max(same, offset + len(cells) - len(old))
                for index, line in enumerate(block):
                    for piece in line.pieces:
                        if piece.start <= offset:
                            row, column = index, piece.column + offset - piece.start
            held = lines[row].line
            placed = (*held.marks, (min(column, len(held.cells)), data))
            lines[row] = lines[row]._replace(line=replace(held, marks=placed))
        return tuple(lines)

    def _number(self, cursor: Cursor) -> int | None:
        source = min(cursor.page, cursor.last)
        number = self._numbers[source]
        if number is None:
            return None
        shift = cursor.shift if self._series[source] == cursor.series else 0
        return max(0, number.value + shift + cursor.page - source)

    @cached_property
    def _numbers(self) -> list[PageNumber | None]:
        return [page_number(line.cells) if line else None for line in self.page_lines]

    @cached_property
    def _series(self) -> list[int]:
        """For each page, the first of the pages that count up to it one by one."""
        series: list[int] = []
        previous = None
        for page, number in enumerate(self._numbers):
            counts_on = number and previous and number[:2] == (previous.value + 1, previous.digits)
            series.append(series[-1] if counts_on else page)
            previous = number
        return series

    @cached_property
    def _last_pages(self) -> dict[int, int]:
        starts = sorted(self.starts.values())
        ends = [start.page - start.empty_before for start in starts[1:]]
        ends.append(len(self.page_lines) - self.empty_after)
        return {s.page: max(s.page, end - 1) for s, end in zip(starts, ends, strict=True)}


def details_of(document: Document) -> dict[str, str]:
    """The book's details; where an opened file had one only in cells, those."""
    file = KeptFile.of(document)
    cells = file.braille_fields if file else {}
    found = {name: cells[field] for name, field in HEADER_FIELDS.items() if field in cells}
    given = {name: text for name, text in document.metadata.items() if text}
    return _title_in_text(document) | found | given


def _title_in_text(document: Document) -> dict[str, str]:
    """Word and Markdown files often open with their title, as the only top heading."""
    tops = [p for p in document.paragraphs if p.style.kind is Kind.HEADING and p.style.level == 1]
    if len(tops) != 1 or tops[0] is not document.paragraphs[0]:
        return {}
    text = tops[0].source.strip()
    return {"title": text} if text and not _CHAPTER.match(text) else {}


def _stored(marks: Marks) -> list[list[Any]]:
    return [[index, data.hex()] for index, data in marks]


def _loaded(marks: Any) -> Marks:
    return tuple((int(index), bytes.fromhex(data)) for index, data in marks)
