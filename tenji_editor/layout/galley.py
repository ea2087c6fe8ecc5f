"""A book's paragraphs set in lines, not yet cut into pages, and kept so through edits."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, compress, count
from typing import NamedTuple

from tenji_editor.braille.pages import BLANK
from tenji_editor.document.model import Document, Kind, Paragraph
from tenji_editor.layout import blocks, contents, tables
from tenji_editor.layout.kept import KeptFile
from tenji_editor.layout.lines import Block, SetLine
from tenji_editor.layout.options import options_of
from tenji_editor.layout.print_pages import PrintPages


class Stop(NamedTuple):
    """Why a page might have to begin at a paragraph."""

    forced: bool
    need: int  # lines that must share a page: a heading and the first line of its text
    level: int  # of a heading, else 0
    listed: int  # the most lines it can take in the contents


class Galley:
    def __init__(self, document: Document) -> None:
        self.options = options_of(document)
        self.file = KeptFile.of(document)
        # The opened file, while its own page lines and page breaks are in force.
        self.kept = self.file if self.file and self.file.sets_pages(self.options) else None
        self.paragraphs: list[Paragraph] = []
        self.blocks: list[Block] = []
        self.stops: list[Stop | None] = []
        self.stop_indices: list[int] = []
        self.starts = [0]  # the first line of each paragraph, then the number of lines
        self.headings: dict[int, int] = {}  # the indent of each level
        self._levels: Counter[int] = Counter()
        self._tables = tables.TableSetter(self.options)
        self._counts: list[int] = []
        self._reach: list[int] = []  # lines up to the first line of text; 0 if none follows
        self.print_pages = PrintPages(self.paragraphs, self.blocks)
        self.replace(0, 0, document.paragraphs)

    @property
    def line_count(self) -> int:
        return self.starts[-1]

    def paragraph_at(self, line: int) -> int:
        return bisect_right(self.starts, line) - 1

    def line(self, number: int) -> SetLine:
        index = self.paragraph_at(number)
        return self.blocks[index][number - self.starts[index]]

    def depth_of(self, paragraph: Paragraph) -> int:
        """0 for the highest level of heading that the book uses."""
        level = blocks.heading_level(paragraph.style)
        return sum(other < level for other in self._levels)

    def replace(self, start: int, removed: int, inserted: Sequence[Paragraph]) -> bool:
        """Returns whether pages may now break elsewhere."""
        old = slice(start, start + removed)
        known = dict(zip(self.paragraphs[old], self.blocks[old], strict=True))
        outline = [(p.style, p.origin) for p in self.paragraphs[old]]
        moved = outline != [(p.style, p.origin) for p in inserted]
        levels = self._levels - _levels_in(self.paragraphs[old]) + _levels_in(inserted)
        same_levels, self._levels = levels.keys() == self._levels.keys(), levels
        self._tables.forget(known)
        self.paragraphs[old] = inserted
        self.print_pages = PrintPages(self.paragraphs, self.blocks)
        if removed != len(inserted):
            self.blocks[old] = [()] * len(inserted)
            self.stops[old] = [None] * len(inserted)
            self._counts[old] = self._reach[old] = [0] * len(inserted)
        end = start + len(inserted)
        if not same_levels:  # every heading may start in another cell now
            self.headings = blocks.heading_indents(levels, self.options)
            known = {**dict(zip(self.paragraphs, self.blocks, strict=True)), **known}
            known = {p: b for p, b in known.items() if p.style.kind is not Kind.HEADING}
            for paragraph in inserted:
                known.pop(paragraph, None)
            start, end = 0, len(self.paragraphs)
        start, end = self._with_whole_tables(start, end)
        self.blocks[start:end] = self._set(self.paragraphs[start:end], known)
        counts = [len(block) for block in self.blocks[start:end]]
        moved |= counts != self._counts[start:end]
        self._counts[start:end] = counts
        moved |= self._find_stops(start, end)
        if moved:
            self.starts[start:] = accumulate(self._counts[start:], initial=self.starts[start])
            self.stop_indices = list(compress(count(), self.stops))
        return moved

    def _with_whole_tables(self, start: int, end: int) -> tuple[int, int]:
        """A row decides the columns of the rows around it."""
        while start and self.paragraphs[start - 1].style.kind is Kind.TABLE_ROW:
            start -= 1
        while end < len(self.paragraphs) and self.paragraphs[end].style.kind is Kind.TABLE_ROW:
            end += 1
        return start, end

    def _set(self, paragraphs: list[Paragraph], known: dict[Paragraph, Block]) -> Iterator[Block]:
        rows: list[Paragraph] = []
        for paragraph in paragraphs:
            is_row = paragraph.style.kind is Kind.TABLE_ROW
            if rows and (not is_row or tables.is_header(paragraph) > tables.is_header(rows[-1])):
                yield from self._tables.set_table(rows)
                rows = []
            if is_row:
                rows.append(paragraph)
            else:
                yield known.get(paragraph) or self._set_paragraph(paragraph)
        if rows:
            yield from self._tables.set_table(rows)

    def _set_paragraph(self, paragraph: Paragraph) -> Block:
        if paragraph.kept_lines and self._suit_the_page(paragraph):
            return blocks.as_kept(paragraph)
        if paragraph.words is None:
            return blocks.EMPTY
        block = blocks.set_words(paragraph.words, paragraph.style, self.options, self.headings)
        return (
            self.file.with_marks(paragraph.origin, paragraph.cells, block) if self.file else block
        )

    def _suit_the_page(self, paragraph: Paragraph) -> bool:
        width = self.options.width
        if self.file and self.file.options.width != width:
            return False
        lines = paragraph.kept_lines
        return bool(self.kept) or all(len(line.cells.rstrip(BLANK)) <= width for line in lines)

    def _find_stops(self, start: int, end: int) -> bool:
        """Works back from the edit, through the headings that hold on to it."""
        changed = False
        last = len(self.paragraphs) - 1
        for index in range(min(end, last), -1, -1):
            paragraph = self.paragraphs[index]
            holds = holds_on(paragraph)
            if holds or is_empty(self.blocks[index]):
                open_below = index < last and not self._breaks_before(index + 1)
                below = self._reach[index + 1] if open_below else 0
                self._reach[index] = below and below + self._counts[index]
            elif index < start:
                break
            else:
                self._reach[index] = 1
            forced = self._breaks_before(index)
            stop = self._stop(index, forced, holds) if forced or holds else None
            changed |= stop != self.stops[index]
            self.stops[index] = stop
        return changed

    def _stop(self, index: int, forced: bool, holds: bool) -> Stop:
        paragraph = self.paragraphs[index]
        level = listed = 0
        if paragraph.style.kind is Kind.HEADING:
            level = blocks.heading_level(paragraph.style)
            if self.options.contents and self.options.volumes and paragraph.words:
                depth = self.depth_of(paragraph)
                listed = contents.most_lines(paragraph.words, depth, self.options)
        return Stop(forced, self._reach[index] if holds else 0, level, listed)

    def _breaks_before(self, index: int) -> bool:
        style = self.paragraphs[index].style
        if style.page_break_before:
            return True
        if self.kept or not index:
            return False
        return style.front_matter != self.paragraphs[index - 1].style.front_matter


def holds_on(paragraph: Paragraph) -> bool:
    """Whether it must not be the last thing on a page."""
    kind = paragraph.style.kind
    if kind is Kind.TABLE_ROW:
        return tables.is_header(paragraph)
    return kind is Kind.HEADING or kind is Kind.FRAME_TOP


def is_empty(block: Block) -> bool:
    return len(block) == 1 and not block[0].line.cells.strip(BLANK)


def _levels_in(paragraphs: Sequence[Paragraph]) -> Counter[int]:
    return Counter(
        blocks.heading_level(p.style) for p in paragraphs if p.style.kind is Kind.HEADING
    )
