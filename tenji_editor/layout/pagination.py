"""Lines into pages.

Between two forced breaks every page is full, so pages are found by arithmetic, in runs. The cost
follows the number of headings and page breaks, not the length of the book.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from tenji_editor.layout.galley import Galley
from tenji_editor.layout.kept import Cursor, KeptFile, Start
from tenji_editor.layout.lines import Block, made_up

BLANK_PAGE: Block = (made_up(""),)


class Run(NamedTuple):
    """Pages that are all full but the last: the `opening` lines, then the galley's."""

    start: int
    end: int
    capacity: int
    number: int = 0  # of its first page
    front: bool = False
    opening: Block = ()
    cursor: Cursor | None = None  # for the page lines of an opened file
    as_in_file: bool = False  # the opened file broke the page before it too

    @property
    def lines(self) -> int:
        return len(self.opening) + self.end - self.start

    @property
    def pages(self) -> int:
        return -(-self.lines // self.capacity) or 1

    def page_of(self, line: int) -> int:
        return (line - self.start + len(self.opening)) // self.capacity


def paginate(galley: Galley, start: int, end: int, opening: Block = ()) -> list[Run]:
    """The pages of one volume, which holds the galley's lines from `start` to `end`."""
    if galley.kept:
        return _as_the_file_had_them(galley, galley.kept)
    options = galley.options
    capacity = options.text_lines
    if start == end:
        return [Run(start, end, capacity, options.first_page, opening=BLANK_PAGE)]
    runs: list[Run] = []
    numbers = {True: 1, False: options.first_page}
    front = galley.paragraphs[galley.paragraph_at(start)].style.front_matter
    pages = 0
    while start < end:
        stop, following = _next_break(galley, start, end, len(opening), capacity)
        runs.append(Run(start, stop, capacity, numbers[front], front, opening))
        count = -(-(len(opening) + stop - start) // capacity)
        next_front = galley.paragraphs[following].style.front_matter if stop < end else front
        if next_front != front and options.duplex and (pages + count) % 2:
            runs.append(Run(stop, stop, capacity, numbers[front] + count, front, BLANK_PAGE))
            count += 1
        numbers[front] += count
        pages += count
        start, opening, front = stop, (), next_front
    return runs


def stops_between(galley: Galley, start: int, end: int) -> list[int]:
    """The paragraphs with a stop that begin on the lines from `start` to `end`."""
    indices = galley.stop_indices
    first, last = (bisect_left(indices, bisect_left(galley.starts, n)) for n in (start, end))
    return indices[first:last]


def _next_break(galley: Galley, start: int, end: int, used: int, capacity: int) -> tuple[int, int]:
    """The line and the paragraph that the next run starts with."""
    indices, starts, stops = galley.stop_indices, galley.starts, galley.stops
    for position in range(bisect_right(indices, galley.paragraph_at(start)), len(indices)):
        index = indices[position]
        line, stop = starts[index], stops[index]
        if line >= end or stop is None:
            break
        if stop.forced or stop.need <= capacity < (line - start + used) % capacity + stop.need:
            return line, index
    return end, -1


def _as_the_file_had_them(galley: Galley, kept: KeptFile) -> list[Run]:
    runs: list[Run] = []
    line, index, end = 0, 0, galley.line_count
    latest: Start | None = None
    cursor = None
    while line < end:
        origin = galley.paragraphs[index].origin
        start = None if origin is None else kept.starts.get(origin)
        if latest is None:
            start = start or min(kept.starts.values(), default=None)
        elif start and start.page <= latest.page:  # a copy of the paragraph that began them
            start = None
        if start:
            latest, cursor = start, kept.cursor_at(start, cursor)
            runs += _empty_pages(line, start.page - start.empty_before, start.page)
        else:
            cursor = cursor._replace(page=cursor.page + 1) if cursor else Cursor(0, 0)
        capacity = latest.capacity if latest else galley.options.text_lines
        stop, index = _next_break(galley, line, end, 0, capacity)
        runs.append(Run(line, stop, capacity, cursor=cursor, as_in_file=bool(start)))
        cursor = cursor._replace(page=cursor.page + runs[-1].pages - 1)
        line = stop
    total = len(kept.page_lines)
    runs += _empty_pages(end, total - kept.empty_after, total)
    return runs or [Run(0, 0, 1, cursor=Cursor(0, 0), opening=BLANK_PAGE)]


def _empty_pages(line: int, first: int, end: int) -> Iterator[Run]:
    for page in range(first, end):
        yield Run(line, line, 1, cursor=Cursor(page, page), as_in_file=True)
