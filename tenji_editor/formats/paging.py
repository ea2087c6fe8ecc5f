"""What a braille file leaves unsaid: its page size, its page lines and where its paragraphs end."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import BLANK, Line, LineEnd, Page, Volume
from tenji_editor.formats.limits import check_length

USUAL_WIDTH = 32
USUAL_HEIGHT, SINGLE_SIDED_HEIGHT = 18, 22
# Beyond these, what a file calls a line is a paragraph, and what it calls a page is a chapter.
_WIDEST, _TALLEST = 64, 64
_NUMBER = "⠼(?:[⠁⠃⠉⠙⠑⠋⠛⠓⠊⠚]{1,4}|[⠂⠆⠒⠲⠢⠖⠶⠦⠔⠴]{1,4})"


def is_numbered(cells: str) -> bool:
    """Whether this looks like a page line: a number set well apart at either end."""
    cells = cells.rstrip(BLANK)
    if len(cells) > _WIDEST:
        return False
    at_right = re.search(f"⠀⠀(?:[^⠀⠂]{{1,6}}⠀?)?{_NUMBER}$", cells)
    return bool((at_right and len(cells) > 8) or re.match(f"⠀?{_NUMBER}(?:$|⠀⠀⠀)", cells))


def has_page_lines(pages: Sequence[Page]) -> bool:
    """Title pages and colophons leave the page line empty; the others number it."""
    tops = [page[0].cells for page in pages if page and page[0].cells.strip(BLANK)]
    return 2 * sum(map(is_numbered, tops)) > len(tops)


def measured(pages: Sequence[Page], height: int | None = None) -> Volume:
    """A volume on the smallest usual paper that holds these pages."""
    longest = widest_line(pages)
    tallest = max(map(len, pages), default=0)
    if height is None:
        fits_usual = tallest <= USUAL_HEIGHT or tallest > _TALLEST
        height = USUAL_HEIGHT if fits_usual else max(tallest, SINGLE_SIDED_HEIGHT)
    width = USUAL_WIDTH if longest <= USUAL_WIDTH or longest > _WIDEST else max(longest, 40)
    return Volume(tuple(pages), width, height, has_page_lines(pages), height != SINGLE_SIDED_HEIGHT)


def widest_line(pages: Sequence[Page]) -> int:
    return max((len(line.cells.rstrip(BLANK)) for page in pages for line in page), default=0)


def height_from_page_lines(stretches: Sequence[Page]) -> int | None:
    """The length of the pages that run on, unmarked, inside the stretches between form feeds."""
    for height in range(4, _TALLEST):
        tops = (line.cells for stretch in stretches for line in stretch[height::height])
        numbered = blank = 0
        for cells in tops:
            if not cells.strip(BLANK):
                blank += 1
            elif is_numbered(cells):
                numbered += 1
            else:
                break
        else:
            first_tops = [stretch[:1] for stretch in stretches]
            if numbered > blank or (numbered and has_page_lines(first_tops)):
                return height
    return None


def split_pages(lines: Sequence[Line], height: int) -> list[Page]:
    return [tuple(lines[top : top + height]) for top in range(0, len(lines) or 1, height)]


def fitted(volume: Volume) -> Volume:
    """Wrap and page a file that holds whole paragraphs. Any other is returned as it is."""
    too_tall = any(len(page) > volume.height for page in volume.pages)
    if not too_tall and widest_line(volume.pages) <= volume.width:
        return volume
    pages: list[Page] = []
    for page in volume.pages:
        lines = [part for line in page for part in _wrapped(line, volume.width)]
        pages += split_pages(lines, volume.height)
    return replace(volume, pages=tuple(pages), has_page_lines=has_page_lines(pages))


def within_margin(volume: Volume) -> Volume:
    """Without the blanks that a wrapped line keeps beyond the width."""

    def trimmed(line: Line) -> Line:
        end = max(volume.width, len(line.cells.rstrip(BLANK)))
        return replace(line, cells=line.cells[:end]) if len(line.cells) > end else line

    return replace(volume, pages=tuple(tuple(map(trimmed, page)) for page in volume.pages))


def _wrapped(line: Line, width: int) -> Iterator[Line]:
    cells, start = line.cells, 0
    length = len(cells.rstrip(BLANK))
    while length - start > width:
        window = cells[start : start + width + 1]
        gap = window.rfind(BLANK)
        end = start + (gap if window[: max(gap, 0)].strip(BLANK) else width)
        while cells[end] == BLANK:
            end += 1
        yield Line(cells[start:end], LineEnd.WRAP)
        start = end
    if start:
        yield Line(cells[start:], LineEnd.PARAGRAPH if line.end is LineEnd.UNKNOWN else line.end)
    else:
        yield line


def with_line_ends(volume: Volume) -> list[Page]:
    """The pages with every unknown line end settled, for the formats that must state them.

    Only a line that kept the blank at its break is taken as wrapped: any other would be glued
    to the next word when an editor joins the paragraph again.
    """
    pages = []
    for number, page in enumerate(volume.pages, 1):
        is_short = len(page) < volume.height and number < len(volume.pages)
        lines = list(page)
        for index, line in enumerate(page):
            if line.end is not LineEnd.UNKNOWN:
                continue
            if is_short and index == len(page) - 1:
                end = LineEnd.PAGE
            elif index == 0:
                end = LineEnd.WRAP if volume.has_page_lines else LineEnd.PARAGRAPH
            elif line.cells.endswith(BLANK) and line.cells.strip(BLANK):
                end = LineEnd.WRAP
            else:
                end = LineEnd.PARAGRAPH
            lines[index] = replace(line, end=end)
        pages.append(tuple(lines))
    return pages


def split_lines(text: str, name: object) -> list[list[str]]:
    """The lines of each stretch between form feeds."""
    check_length(name, lines=text.count("\n"), pages=text.count("\f"))
    return [part.removesuffix("\n").split("\n") if part else [] for part in text.split("\f")]


def require_six_dots(volume: Volume, format_label: str) -> None:
    for page_number, page in enumerate(volume.pages, 1):
        for line_number, line in enumerate(page, 1):
            if re.search("[^⠀-⠿]", line.cells):
                raise TenjiError(
                    tr(
                        "Page {page}, line {line} has an 8-dot cell, which {format} cannot hold; "
                        "save as PEF or Unicode braille",
                        page=page_number,
                        line=line_number,
                        format=format_label,
                    )
                )


def require_page_size(volume: Volume, format_label: str, width: int, height: int) -> None:
    if volume.width > width or volume.height > height:
        raise TenjiError(
            tr(
                "{format} holds pages of at most {width} cells by {height} lines",
                format=format_label,
                width=width,
                height=height,
            )
        )
