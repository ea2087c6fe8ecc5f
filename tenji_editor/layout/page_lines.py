"""ページ行: the first line of a page, with its number and the print pages it holds."""

from tenji_editor.braille import to_cells
from tenji_editor.braille.pages import BLANK, Line, LineEnd
from tenji_editor.layout import signs
from tenji_editor.layout.galley import Galley
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.layout.pagination import Run

_NUMBER_CELLS = 5  # 数符 stands this far from the right edge: in cell 28 of 32
_BEFORE_PRINT_PAGE = 2


def page_line(
    options: LayoutOptions, number: str = "", prefix: str = "", print_pages: str = ""
) -> Line:
    if not options.page_numbers:
        number = prefix = ""
    column = options.width - max(_NUMBER_CELLS, len(number)) - len(prefix)
    left = BLANK * _BEFORE_PRINT_PAGE + print_pages
    if len(left) + 2 > column:
        left = left.partition(signs.RANGE)[0]
    cells = (left if len(left) < column else "").ljust(column, BLANK) + prefix + number
    return Line(cells.rstrip(BLANK)[: options.width], LineEnd.WRAP)


def number_of(run: Run, page: int) -> str:
    """Front matter is numbered apart, in lowered digits."""
    return signs.number_cells(
        run.number + page, signs.LOWERED_DIGITS if run.front else signs.DIGITS
    )


def page_line_of(galley: Galley, run: Run, page: int) -> Line | None:
    """For a page of the run, counted from 0."""
    if galley.kept and run.cursor:
        line = galley.kept.page_line(run.cursor._replace(page=run.cursor.page + page))
        return line or (page_line(galley.options) if has_page_line(galley, run) else None)
    if not galley.options.page_lines:
        return None
    return page_line(galley.options, number_of(run, page), "", _print_pages(galley, run, page))


def has_page_line(galley: Galley, run: Run) -> bool:
    if galley.kept and run.cursor and not run.lines:
        return galley.kept.page_line(run.cursor) is not None
    return galley.options.page_lines


def label_of(galley: Galley, run: Run, page: int) -> str:
    """The page's number as a proofreader would write it: 12, or マエ2."""
    if galley.kept and run.cursor:
        return galley.kept.label(run.cursor._replace(page=run.cursor.page + page))
    return f"{signs.FRONT_LABEL if run.front else ''}{run.number + page}"


def _print_pages(galley: Galley, run: Run, page: int) -> str:
    top = run.start - len(run.opening) + page * run.capacity
    first, last = max(run.start, top), min(run.end, top + run.capacity) - 1
    if not galley.options.print_page_numbers or last < first:
        return ""
    labels = []
    for line, end in ((first, False), (last, True)):
        index = galley.paragraph_at(line)
        labels.append(galley.print_pages.at(index, line - galley.starts[index], end=end))
    return signs.RANGE.join(to_cells(label) for label in dict.fromkeys(labels) if label)
