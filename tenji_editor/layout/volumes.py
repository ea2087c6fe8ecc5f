"""Where a book is cut into volumes (巻)."""

from bisect import bisect_right
from typing import NamedTuple

from tenji_editor.document.model import Kind, Paragraph
from tenji_editor.layout import blocks, contents, signs
from tenji_editor.layout.galley import Galley, holds_on, is_empty
from tenji_editor.layout.lines import Block, made_up
from tenji_editor.layout.pagination import Run, paginate, stops_between
from tenji_editor.translate.words import Word

_CONTINUED = Word(0, 0, signs.CONTINUED, signs.CONTINUED, 1)
_PAGE_BREAK_LEVEL = 4  # ranks below every heading
# Shares of an even volume: the least that counts as a good size, and the least worth binding.
_GOOD_SHARE = 0.7
_LEAST_SHARE = 0.2


class Matter(NamedTuple):
    """What each volume holds besides its text."""

    pages: int = 0  # of the title page and the colophon
    contents_lines: int = 0  # that are not entries


class Plan(NamedTuple):
    """The text of one volume."""

    runs: list[Run]
    continued: Paragraph | None = None  # the heading it repeats, when it begins in mid-chapter


def plan_volumes(galley: Galley, matter: Matter) -> list[Plan]:
    total = galley.line_count
    if not galley.options.volumes or not total:
        return [Plan(paginate(galley, 0, total))]
    plans = []
    start, continued = 0, None
    while start < total:
        opening = _repeated(galley, continued)
        continued = continued if opening else None
        most = _most_lines(galley, start, opening, continued, matter)
        end, between_chapters = (total, True) if most >= total else _cut(galley, start, most)
        plans.append(Plan(paginate(galley, start, end, opening), continued))
        continued = None if between_chapters else _continuation(galley, end)
        start = end
    return plans


def _most_lines(
    galley: Galley, start: int, opening: Block, continued: Paragraph | None, matter: Matter
) -> int:
    """The line at which the volume that begins at `start` is full."""
    options = galley.options
    capacity, sheet = options.text_lines, 1 + options.duplex
    room = pages = max(sheet, (options.volume_pages - matter.pages) // sheet * sheet)
    if options.contents:
        fixed = matter.contents_lines
        if continued and continued.words:
            fixed += contents.most_lines(continued.words, galley.depth_of(continued), options)
        while pages > sheet:
            stops = (
                galley.stops[n] for n in stops_between(galley, start, start + pages * capacity)
            )
            lines = fixed + sum(stop.listed for stop in stops if stop)
            excess = pages + -(-lines // (capacity * sheet)) * sheet - room
            if excess <= 0:
                break
            pages = max(sheet, pages - max(sheet, excess // (2 * sheet) * sheet))
    end = min(galley.line_count, start + pages * capacity)
    for run in paginate(galley, start, end, opening):
        if run.pages > pages:
            return min(run.end, run.start + pages * capacity - len(run.opening) * bool(pages))
        pages -= run.pages
    return end


def _cut(galley: Galley, start: int, most: int) -> tuple[int, bool]:
    """The line that the next volume starts with, and whether a chapter starts there.

    Volumes are evened out, so that the last is no thin remainder.
    """
    left = galley.line_count - start
    even = left / -(-left // (most - start))
    chapters = []
    for index in stops_between(galley, start + 1, most + 1):
        stop, line = galley.stops[index], galley.starts[index]
        if stop and (stop.level or stop.forced) and line - start >= even * _LEAST_SHARE:
            share = min(line - start, galley.line_count - line) / even
            level = stop.level or _PAGE_BREAK_LEVEL
            rank = (0, level) if share >= _GOOD_SHARE else (1, 0)
            chapters.append((rank, abs(line - start - even), index))
    for _, _, index in sorted(chapters):
        if not _follows_heading(galley, index):
            return galley.starts[index], True
    target = min(most, start + int(even) + 1)
    first, near = galley.paragraph_at(start) + 1, galley.paragraph_at(target)
    places = [*range(near + 1, galley.paragraph_at(most) + 1), *range(near, first - 1, -1)]
    for keep_tables in (True, False):
        for index in places:
            if galley.starts[index] - start < even * _LEAST_SHARE:
                break
            in_table = galley.paragraphs[index].style.kind is Kind.TABLE_ROW
            if not (keep_tables and in_table) and not _follows_heading(galley, index):
                return galley.starts[index], False
    return most, False  # one paragraph is longer than a volume


def _follows_heading(galley: Galley, index: int) -> bool:
    for before in range(index - 1, max(-1, index - galley.options.text_lines), -1):
        if not is_empty(galley.blocks[before]):
            return holds_on(galley.paragraphs[before])
    return False


def _continuation(galley: Galley, line: int) -> Paragraph | None:
    """The heading that `line` comes under, with a transcriber's note that it goes on."""
    index = galley.paragraph_at(line)
    for position in range(bisect_right(galley.stop_indices, index) - 1, -1, -1):
        found = galley.stop_indices[position]
        heading = galley.paragraphs[found]
        if heading.style.kind is Kind.HEADING and heading.words:
            if galley.starts[found] == line:
                return None
            return Paragraph(words=(*heading.words, _CONTINUED), style=heading.style)
    return None


def _repeated(galley: Galley, heading: Paragraph | None) -> Block:
    if heading is None:
        return ()
    block = blocks.set_words(heading.words or (), heading.style, galley.options, galley.headings)
    if len(block) >= galley.options.text_lines:
        return ()
    return tuple(made_up(line.line.cells) for line in block)
