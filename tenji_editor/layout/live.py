"""The text of a book in lines and pages, kept up to date while it is edited.

It shows what `lay_out` gives, less the title page, contents and colophon.
"""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate, compress, count
from operator import is_not
from typing import NamedTuple

from tenji_editor.braille.pages import BLANK
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.layout import kept, options, templates
from tenji_editor.layout.galley import Galley
from tenji_editor.layout.lines import Piece, SetLine
from tenji_editor.layout.matter import MatterMaker
from tenji_editor.layout.page_lines import has_page_line, label_of, page_line_of
from tenji_editor.layout.pagination import Run
from tenji_editor.layout.volumes import plan_volumes

_SECTIONS = (options.SECTION, kept.SECTION, templates.SECTION)


class Row(NamedTuple):
    paragraph: int | None  # None for a page line, and for a line that belongs to no paragraph
    cells: str  # as embossed
    pieces: tuple[Piece, ...]  # several in a table; none in a rule or the edge of a frame
    volume: int  # from 0
    page: int  # from 0, through all volumes
    label: str  # the page's number as a proofreader writes it; "" if it has none
    line: int  # on the page, from 0; the page line counts
    is_page_line: bool = False
    forced: bool = False  # a word too long for any line is cut at its end

    @property
    def indent(self) -> int:
        """The cells before the paragraph's own: blanks, and signs that layout added."""
        return self.pieces[0].column if self.pieces else len(self.cells)

    @property
    def start(self) -> int:
        return self.pieces[0].start if self.pieces else 0

    @property
    def end(self) -> int:
        """With the blanks at the break, which `cells` leaves out."""
        return self.pieces[-1].end if self.pieces else 0

    def offset_at(self, column: int) -> int:
        """The nearest offset in the paragraph's cells."""
        for piece in reversed(self.pieces):
            if piece.column <= column:
                return min(piece.end, piece.start + column - piece.column)
        return self.start


class _Pages(NamedTuple):
    runs: list[Run]
    volumes: list[int]  # the first run of each volume
    first_lines: list[int]
    first_pages: list[int]  # of each run, then their number
    first_rows: list[int]


class LiveLayout:
    _document: Document
    _galley: Galley
    _paginated: _Pages | None

    def __init__(self, document: Document) -> None:
        self._start_afresh(document)

    @property
    def options(self) -> options.LayoutOptions:
        return self._galley.options

    @property
    def row_count(self) -> int:
        return self._pages().first_rows[-1]

    @property
    def page_count(self) -> int:
        return self._pages().first_pages[-1]

    @property
    def volume_count(self) -> int:
        return len(self._pages().volumes)

    def replace(self, document: Document, start: int, removed: int, inserted: int) -> None:
        """`document` has `inserted` new paragraphs from `start`, in place of `removed` old ones."""
        old = self._document
        if any(old.sections.get(name) != document.sections.get(name) for name in _SECTIONS):
            self._start_afresh(document)
            return
        self._document = document
        if old.metadata != document.metadata:
            self._matter = MatterMaker(document, self.options).measure()
            self._paginated = None
        if self._galley.replace(start, removed, document.paragraphs[start : start + inserted]):
            self._paginated = None

    def update(self, document: Document) -> None:
        """Like `replace`, for a caller that does not know what has changed."""
        old, new = self._galley.paragraphs, document.paragraphs
        shorter = min(len(old), len(new))
        head = _same_at_first(old, new, shorter)
        tail = min(shorter - head, _same_at_first(reversed(old), reversed(new), shorter))
        self.replace(document, head, len(old) - head - tail, len(new) - head - tail)

    def row(self, index: int) -> Row:
        pages, galley = self._pages(), self._galley
        if not 0 <= index < pages.first_rows[-1]:
            raise IndexError(index)
        position = bisect_right(pages.first_rows, index) - 1
        run = pages.runs[position]
        headed = has_page_line(galley, run)
        page, line = divmod(index - pages.first_rows[position], run.capacity + headed)
        place = (
            bisect_right(pages.volumes, position) - 1,
            pages.first_pages[position] + page,
            label_of(galley, run, page),
            line,
        )
        if line < headed and (top := page_line_of(galley, run, page)):
            return Row(None, top.cells.rstrip(BLANK), (), *place, is_page_line=True)
        number = page * run.capacity + line - headed - len(run.opening)
        shown: SetLine = run.opening[number] if number < 0 else galley.line(run.start + number)
        paragraph = None if number < 0 else galley.paragraph_at(run.start + number)
        cells = shown.line.cells.rstrip(BLANK)
        return Row(paragraph, cells, shown.pieces, *place, forced=bool(shown.forced))

    def locate(self, paragraph: int, offset: int) -> tuple[int, int]:
        """The row and column of a cell. Blanks at a break lie past the end of their row."""
        galley = self._galley
        found: tuple[int, Piece] | None = None
        for number, line in enumerate(galley.blocks[paragraph]):
            for piece in line.pieces:
                if found is None or piece.start <= offset:
                    found = number, piece
        number, piece = found or (0, Piece(0, offset, offset))
        column = piece.column + max(0, offset - piece.start)
        return self._row_of(galley.starts[paragraph] + number), column

    def rows_of(self, paragraph: int) -> range:
        """From its first row to its last, with any page lines between them."""
        start, end = self._galley.starts[paragraph : paragraph + 2]
        return range(self._row_of(start), self._row_of(end - 1) + 1)

    def first_row(self, page: int) -> int:
        pages = self._pages()
        if not 0 <= page < pages.first_pages[-1]:
            raise IndexError(page)
        position = bisect_right(pages.first_pages, page) - 1
        run = pages.runs[position]
        height = run.capacity + has_page_line(self._galley, run)
        return pages.first_rows[position] + (page - pages.first_pages[position]) * height

    def _start_afresh(self, document: Document) -> None:
        galley = Galley(document)
        self._matter = MatterMaker(document, galley.options).measure()
        self._document, self._galley = document, galley
        self._paginated = None

    def _row_of(self, line: int) -> int:
        pages = self._pages()
        position = bisect_right(pages.first_lines, line) - 1
        run = pages.runs[position]
        page_lines = (run.page_of(line) + 1) * self.options.page_lines
        return pages.first_rows[position] + len(run.opening) + line - run.start + page_lines

    def _pages(self) -> _Pages:
        if self._paginated is None:
            galley = self._galley
            plans = plan_volumes(galley, self._matter)
            runs = [run for plan in plans for run in plan.runs]
            counts = [run.pages for run in runs]
            rows = (
                run.lines + pages * has_page_line(galley, run)
                for run, pages in zip(runs, counts, strict=True)
            )
            self._paginated = _Pages(
                runs,
                list(accumulate((len(plan.runs) for plan in plans[:-1]), initial=0)),
                [run.start for run in runs],
                list(accumulate(counts, initial=0)),
                list(accumulate(rows, initial=0)),
            )
        return self._paginated


def _same_at_first(old: Iterable[Paragraph], new: Iterable[Paragraph], most: int) -> int:
    return next(compress(count(), map(is_not, old, new)), most)
