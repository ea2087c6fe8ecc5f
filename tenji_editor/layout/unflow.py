"""Finished pages back into paragraphs that can be edited."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from tenji_editor.braille import decode_words
from tenji_editor.braille.pages import BLANK, Line, LineEnd, Page, Volume
from tenji_editor.document.model import Document, Kind, Paragraph, Style
from tenji_editor.layout import kept, options, signs
from tenji_editor.layout.blocks import FIXED_HEADINGS, STEP
from tenji_editor.layout.kept import KeptFile, Marks, Start, page_number
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.translate.words import Word

_LEVELS = {indent: level for level, indent in FIXED_HEADINGS.items()}
_SENTENCE_ENDS = ("⠲", "⠢", "⠖")
_QUOTE, _BRACKET = "⠤", "⠶"
_ADDRESS_OPENING, _ADDRESS_CLOSING = "⠠⠦", "⠠⠴"
_MOST_HEADING_LINES = 5
_RIGHT_MARGIN = 10
_LEAST_WIDTH = 16


@dataclass(slots=True)
class _Group:
    """The lines of one paragraph."""

    page: int
    start: Start | None = None
    lines: list[Line] = field(default_factory=list)
    last_page: int = 0
    runs_on: bool = False  # from a line that was ended by hand


def paragraphs_of(volume: Volume) -> list[str]:
    """The cells of each paragraph, without indents or page lines."""
    joiner = _Joiner(volume)
    return [joiner.join(group.lines)[0] for group in _groups(volume)]


def to_document(volume: Volume) -> Document:
    """Laid out again, the document gives `volume` back, and an edit changes only what it must."""
    setup = LayoutOptions(
        volume.width, volume.height, volume.duplex, volume.has_page_lines, fixed_headings=True
    )
    groups = _groups(volume)
    joiner = _Joiner(volume)
    paragraphs, marks = [], {}
    for origin, (group, style) in enumerate(zip(groups, _styles(volume, groups), strict=True)):
        cells, line_marks = joiner.join(group.lines)
        if style.kind is Kind.PLAIN and cells:
            extra = _indent(group.lines[0]) - style.indent
            cells = BLANK * extra + cells
            line_marks = tuple((n if n < 0 else n + extra, data) for n, data in line_marks)
        if line_marks:
            marks[origin] = cells, line_marks
        words = tuple(Word(0, 0, kana, cells, n) for n, kana, cells in decode_words(cells))
        paragraphs.append(
            Paragraph(
                words=words, style=style, by_hand=True, kept_lines=tuple(group.lines), origin=origin
            )
        )
    file = KeptFile(
        LayoutOptions.from_section(setup.to_section()),
        tuple(page[0] if volume.has_page_lines and page else None for page in volume.pages),
        {origin: group.start for origin, group in enumerate(groups) if group.start},
        len(volume.pages) - (groups[-1].last_page + 1 if groups else 0),
        groups[-1].lines[-1].end if groups else LineEnd.PARAGRAPH,
        marks,
        volume.print_fields,
        volume.braille_fields,
        volume.kept,
    )
    sections = {options.SECTION: setup.to_section(), kept.SECTION: file.to_section()}
    return Document(tuple(paragraphs), dict(volume.print_fields), sections, volume.warnings)


def release(document: Document) -> Document:
    """The text of an opened braille file, freed from that file's pages to go into another book.

    Its title page, contents and colophon would be wrong there, but only a person may drop text,
    so they stay. Empty lines that only filled a page go.
    """
    if kept.SECTION not in document.sections:
        return document
    paragraphs: list[Paragraph] = []
    for paragraph in document.paragraphs:
        if paragraph.style.page_break_before:
            _drop_filling(paragraphs)
        lines = tuple(
            replace(line, end=LineEnd.PARAGRAPH) if line.end is LineEnd.PAGE else line
            for line in paragraph.kept_lines
        )
        paragraphs.append(replace(paragraph, kept_lines=lines, origin=None))
    _drop_filling(paragraphs)
    sections = {name: value for name, value in document.sections.items() if name != kept.SECTION}
    return Document(tuple(paragraphs), kept.details_of(document), sections, document.warnings)


def _drop_filling(paragraphs: list[Paragraph]) -> None:
    while paragraphs and paragraphs[-1].words == () and not paragraphs[-1].style.page_break_before:
        if paragraphs[-1].style.kind is not Kind.BODY:
            break
        paragraphs.pop()


def _groups(volume: Volume) -> list[_Group]:
    capacity = max(1, volume.height - volume.has_page_lines)
    width = _width_in_use(volume)
    groups: list[_Group] = []
    flows_on, empty = False, 0
    for number, page in enumerate(volume.pages):
        text = page[volume.has_page_lines :]
        if not text:
            flows_on, empty = False, empty + 1
            continue
        for position, line in enumerate(text):
            if position == 0 and (not flows_on or len(text) > capacity):
                groups.append(_Group(number, Start(number, empty, max(capacity, len(text)))))
            elif not _goes_on(groups[-1].lines, line, width):
                runs_on = _runs_on(groups[-1].lines[-1], line, width)
                groups.append(_Group(number, runs_on=runs_on))
            groups[-1].lines.append(line)
            groups[-1].last_page = number
        is_full = len(text) == capacity and text[-1].end is not LineEnd.PAGE
        flows_on, empty = is_full and not _is_padded(text), 0
    return groups


def _width_in_use(volume: Volume) -> int:
    """A file that marks no paragraphs states no width either, and may be narrower than it seems."""
    lines = [line for page in volume.pages for line in page[volume.has_page_lines :]]
    longest = max((len(line.cells.rstrip(BLANK)) for line in lines), default=0)
    if not _LEAST_WIDTH <= longest < volume.width:
        return volume.width
    wraps = sum(
        last.end is LineEnd.UNKNOWN
        and _indent(line) == 0
        and not last.cells.rstrip(BLANK).endswith(_SENTENCE_ENDS)
        and _was_full(last, line, longest)
        for last, line in pairwise(lines)
    )
    is_prose = wraps >= max(len(lines) // 3, 2) and any(map(_indent, lines))
    return longest if is_prose else volume.width


def _is_padded(text: Page) -> bool:
    """A format without page marks fills a short page with empty lines."""
    return all(line.end is LineEnd.UNKNOWN and _is_blank(line) for line in text[-2:])


def _goes_on(lines: list[Line], line: Line, width: int) -> bool:
    last = lines[-1]
    if last.end is LineEnd.WRAP:
        return True
    if last.end is LineEnd.PAGE or _is_blank(last) or _is_blank(line):
        return False
    first, indent = _indent(lines[0]), _indent(line)
    if not _was_full(last, line, width) or _is_drawn(last.cells) or _is_drawn(line.cells):
        return False
    if first in _LEVELS and indent == first + STEP:
        return True  # a heading's lines are often ended by hand
    if last.end is not LineEnd.UNKNOWN:
        return False
    return indent == _indent(last) if len(lines) > 1 else indent in (0, first - STEP)


def _was_full(last: Line, line: Line, width: int) -> bool:
    before = last.cells.rstrip(BLANK)
    gap = 2 if before.endswith(_SENTENCE_ENDS) else 1
    return len(before) + gap + len(line.cells.strip(BLANK).partition(BLANK)[0]) > width


def _runs_on(last: Line, line: Line, width: int) -> bool:
    """In an indented block, every line is often ended by hand."""
    is_finished = last.cells.rstrip(BLANK).endswith((*_SENTENCE_ENDS, _QUOTE))
    lines_up = _indent(last) > 0 and _indent(line) - _indent(last) in (0, STEP)
    is_numbered = line.cells.lstrip(BLANK).removeprefix(_BRACKET).startswith(signs.NUMBER)
    return lines_up and not (is_finished or is_numbered) and _was_full(last, line, width)


def _is_drawn(cells: str) -> bool:
    """A rule, an edge of a frame or a line of the contents."""
    return signs.BAR * 4 in cells or signs.LEADER * 4 in cells


def _is_blank(line: Line) -> bool:
    return not line.cells.strip(BLANK)


def _indent(line: Line) -> int:
    return 0 if _is_blank(line) else len(line.cells) - len(line.cells.lstrip(BLANK))


class _Joiner:
    def __init__(self, volume: Volume) -> None:
        self._width = volume.width
        # Some formats cut off the blanks that would reach beyond the page.
        self._clipped = all(len(line.cells) <= self._width for p in volume.pages for line in p)

    def join(self, lines: list[Line]) -> tuple[str, Marks]:
        """The paragraph's cells, and its marks by their offset in them: -1 before the indent."""
        pieces: list[str] = []
        marks: list[tuple[int, bytes]] = []
        length, in_address = 0, False
        for index, line in enumerate(lines):
            content = line.cells.lstrip(BLANK)
            if in_address and content.startswith(signs.ADDRESS_GOES_ON):
                content = content[1:]
            elif length and content:
                pieces.append(self._lost_blanks(lines[index - 1], content))
                length += len(pieces[-1])
            skipped = len(line.cells) - len(content)
            for column, data in line.marks:
                before_indent = index == 0 and column < skipped
                marks.append((-1 if before_indent else length + max(0, column - skipped), data))
            pieces.append(content)
            length += len(content)
            opened, closed = content.rfind(_ADDRESS_OPENING), content.rfind(_ADDRESS_CLOSING)
            in_address = opened > closed or (in_address and closed < 0)
        cells = "".join(pieces).rstrip(BLANK)
        return cells, tuple((min(offset, len(cells)), data) for offset, data in marks)

    def _lost_blanks(self, line: Line, following: str) -> str:
        before = line.cells.rstrip(BLANK)
        held = len(line.cells) - len(before)
        if line.end is LineEnd.WRAP and not (self._clipped and len(line.cells) == self._width):
            return ""
        tail, head = before.rpartition(BLANK)[2], following.partition(BLANK)[0]
        if not held and len(tail) + _indent(line) == len(before) and line.end is LineEnd.WRAP:
            return "" if len(tail + head) > self._width else BLANK  # a word longer than the line
        return BLANK * ((2 if before.endswith(_SENTENCE_ENDS) else 1) - held)


def _styles(volume: Volume, groups: list[_Group]) -> list[Style]:
    numbers = [
        page_number(page[0].cells) if volume.has_page_lines and page else None
        for page in volume.pages
    ]
    body = next((page for page, number in enumerate(numbers) if number and number.is_body), 0)
    unnumbered = not any(numbers)
    styles = []
    for group, has_text in zip(reversed(groups), _text_follows(groups), strict=True):
        number = numbers[group.page]
        in_contents = number is not None and number.prefix.startswith(signs.CONTENTS_PAGE)
        may_head = has_text and (unnumbered or number is not None) and not in_contents
        styles.append(
            replace(
                _style(group.lines, volume.width, may_head and _looks_like_heading(group)),
                page_break_before=group.start is not None and group is not groups[0],
                front_matter=group.page < body,
            )
        )
    return styles[::-1]


def _text_follows(groups: list[_Group]) -> Iterator[bool]:
    """For each paragraph from the last back: does a line that is no heading share its page?

    A heading that the file left at the foot of a page must not be moved, so it is not called one.
    """
    text_page = None
    for group in reversed(groups):
        follows = text_page == group.page
        yield follows
        is_empty = len(group.lines) == 1 and _is_blank(group.lines[0])
        if not is_empty and not (follows and _looks_like_heading(group)):
            text_page = group.page


def _looks_like_heading(group: _Group) -> bool:
    lines = group.lines
    first = _indent(lines[0])
    ending = lines[-1].cells.rstrip(BLANK)
    return (
        first in _LEVELS
        and not group.runs_on
        and len(lines) <= _MOST_HEADING_LINES
        and all(_indent(line) == first + STEP for line in lines[1:])
        and not ending.endswith(_SENTENCE_ENDS[0])
        and not _is_drawn(ending)
    )


def _style(lines: list[Line], width: int, is_heading: bool) -> Style:
    """The style that would indent these lines as they are."""
    first = _indent(lines[0])
    if is_heading:
        return Style(Kind.HEADING, _LEVELS[first])
    if _is_blank(lines[0]) and len(lines) == 1:
        return Style()
    if len(lines) == 1 and first >= _RIGHT_MARGIN and len(lines[0].cells) == width:
        return Style(Kind.RIGHT)
    runover = _indent(lines[1]) if len(lines) > 1 else max(0, first - STEP)
    if first == runover + STEP:
        return Style(Kind.BODY, indent=runover)
    if runover == first + STEP:
        return Style(Kind.VERSE, indent=first)
    return Style(Kind.PLAIN, indent=min(first, runover))
