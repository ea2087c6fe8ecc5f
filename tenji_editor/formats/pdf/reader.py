"""Lines into paragraphs, headings, lists, tables and notes, by their sizes and places."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.document.model import Kind, Style
from tenji_editor.formats import mending
from tenji_editor.formats.assembly import (
    BODY,
    QUOTATION,
    UNKNOWN_CHARACTER,
    AngleBrackets,
    Manuscript,
    Passage,
    only_pictures,
    picture_note,
    table_row,
    without,
)
from tenji_editor.formats.pdf.letters import map_sheets
from tenji_editor.formats.pdf.lines import TextLine, columns_of
from tenji_editor.formats.pdf.runs import PageRuns, commonest_size, page_runs
from tenji_editor.formats.plain import heading_level
from tenji_editor.formats.running_heads import find_furniture

_HEADING_SIZE = 1.12  # of the text's, at least
_LONGEST_HEADING = 60
_LONGEST_NOTE = 3  # lines, where it is set as large as the text
_BULLET = "[・•●○■□◆◇▪◦\uf000-\uf0ff]\\s*|[-–]\\s"
_NOTE_NUMBER = r"[(（]?[*＊※注]* ?([0-9０-９]{1,3})[)）.．:：]?\s*"
_TABLE_ROW = Style(Kind.TABLE_ROW)


@dataclass(slots=True)
class _Column:
    lines: list[TextLine]
    start: float
    end: float  # where a full line ends


def read(data: bytes, manuscript: Manuscript) -> None:
    pages = map_sheets(data, manuscript.name, page_runs)
    numbers = _drop_furniture(pages, manuscript)
    _check_text_layer(pages, manuscript)
    manuscript.angle_brackets = AngleBrackets.EITHER
    size = commonest_size((run.size, len(run.text)) for page in pages for run in page.body)
    laid_out = [[_measured(lines, size) for lines in columns_of(page.body)] for page in pages]
    _widen_short_columns(pages, laid_out, size)
    reader = _Reader(manuscript, size, [column for columns in laid_out for column in columns])
    for page, columns, number in zip(pages, laid_out, numbers, strict=True):
        reader.read_page(page, columns, number)
    reader.end_paragraph()
    manuscript.paragraphs = mending.without_stray_spaces(manuscript.finished(), is_from_print=True)


def _check_text_layer(pages: Sequence[PageRuns], manuscript: Manuscript) -> None:
    name = manuscript.name
    text = "".join(run.text for page in pages for run in page.body)
    scanned = sum(bool(page.pictures) and not page.body for page in pages)
    if not text and not any(page.crosswise for page in pages):
        raise only_pictures(name)
    unknown = text.count(UNKNOWN_CHARACTER)
    if unknown > len(text) / 3:
        raise TenjiError(
            tr(
                "The fonts of {name} do not say which characters they draw; run OCR on it",
                name=name,
            )
        )
    if unknown:
        manuscript.warn(tr("Unreadable characters: {count}. They are shown as 〓", count=unknown))
    if scanned:
        manuscript.warn(tr("Pages that are only a picture or a scan: {count}", count=scanned))


def _drop_furniture(pages: Sequence[PageRuns], manuscript: Manuscript) -> list[str]:
    """Returns the print page numbers. What proves to be text goes back into its page."""
    edges = [[" ".join(run.text for run in runs) for runs in page.margins] for page in pages]
    found = find_furniture(edges, manuscript)
    for page, furniture in zip(pages, found, strict=True):
        for index, runs in enumerate(page.margins):
            if index not in furniture.lines:
                # Across a vertical page, a place is negative.
                is_in_flow = not page.is_vertical or runs[0].across < 0
                (page.body if is_in_flow else page.crosswise).extend(runs)
    is_printed = any(furniture.number for furniture in found)
    return [
        furniture.number if is_printed else page.label or (str(index) if len(pages) > 1 else "")
        for index, (page, furniture) in enumerate(zip(pages, found, strict=True), 1)
    ]


def _measured(lines: list[TextLine], size: float) -> _Column:
    text = [line for line in lines if abs(line.size - size) < size / 10] or lines
    column = _Column(lines, min(line.start for line in text), max(line.end for line in text))
    # A full stop or a comma may hang beyond the margin.
    ends = [line.end for line in text if _is_cut(line, column) and line.passage.last not in "、，"]
    column.end = max(ends, default=column.end)
    return column


def _widen_short_columns(
    pages: Sequence[PageRuns], laid_out: Sequence[Sequence[_Column]], size: float
) -> None:
    """On a page of verse or dialogue, the longest line is still not a full one."""
    proven = [
        column.end - column.start
        for columns in laid_out
        for column in columns
        if any(_is_cut(line, column) for line in column.lines)
    ]
    for page, columns in zip(pages, laid_out, strict=True):
        for column in columns:
            if not any(_is_cut(line, column) for line in column.lines):
                measure = median(proven) - size if proven else page.length - 2 * column.start
                column.end = max(column.end, column.start + measure)


def _is_cut(line: TextLine, column: _Column) -> bool:
    """Whether the line fills its column and stops in the middle of a sentence."""
    text = line.passage.text.rstrip()
    is_prose = bool(re.search("[、。，．]|[a-z] [a-z]", text)) or len(text) > 24
    is_open = not text.endswith(mending.SENTENCE_ENDS) and "\t" not in text
    return is_prose and is_open and len(text) > 9 and line.end > column.end - 1.5 * line.size


class _Reader:
    def __init__(self, manuscript: Manuscript, size: float, columns: Sequence[_Column]) -> None:
        self._manuscript = manuscript
        self._size = size
        lines = [line for column in columns for line in column.lines]
        larger = {round(line.size) for line in lines if self._is_large(line)}
        self._heading_sizes = sorted(larger, reverse=True)
        pitches = [
            second.across - first.across
            for column in columns
            for first, second in pairwise(column.lines)
        ]
        self._pitch = median(pitches) if pitches else 2 * size
        self._wraps = any(_is_cut(line, column) for column in columns for line in column.lines)
        self._passage = Passage()
        self._style = BODY
        self._placed: list[tuple[TextLine, _Column]] = []  # the lines of the paragraph in hand
        self._bookmarks: dict[str, int] = {}
        self._list_indents: list[float] = []
        self._number = ""

    def read_page(self, page: PageRuns, columns: list[_Column], number: str) -> None:
        self._number = number
        self._bookmarks = {"".join(text.split()): level for level, text in page.bookmarks}
        pictures = sorted(page.pictures, reverse=True)
        notes = [line for column in columns for line in self._take_footnotes(column)]
        for column in columns:
            rows = _table_rows(column.lines)
            for index, line in enumerate(column.lines):
                while pictures and pictures[-1] < line.across:
                    pictures.pop()
                    self._passage.asides.append(picture_note())
                self._read_line(line, column, rows.get(index))
        self._passage.asides += [picture_note() for _ in pictures]
        self._passage.asides += [Passage(run.text).paragraph() for run in page.crosswise]
        self._add_footnotes(notes)

    def end_paragraph(self) -> None:
        style, passage = self._style, self._passage
        if style.kind is not Kind.TABLE_ROW:
            paragraph = passage.paragraph()
            if style.kind is Kind.LIST_ITEM and (bullet := re.match(_BULLET, paragraph.source)):
                paragraph = without(paragraph, [bullet.span()])
            passage = Passage()
            passage.add_paragraph(paragraph)
            passage.asides = self._passage.asides
        if style is BODY and len(self._placed) > 1 and min(map(_indent, self._placed)) > 1.5:
            style = QUOTATION
        self._manuscript.add(passage, style)
        self._passage, self._placed = Passage(), []

    def _read_line(self, line: TextLine, column: _Column, row: Passage | None) -> None:
        style = self._style_of(line, column) if row is None else _TABLE_ROW
        is_apart = bool(self._placed) and self._placed[-1][1] is column
        is_apart = is_apart and line.across - self._placed[-1][0].across > 1.8 * self._pitch
        if not self._placed or row or not self._runs_on(line, column, style, is_apart):
            self.end_paragraph()
            self._style = self._with_list_depth(style, _indent((line, column)))
            if is_apart and not (row and self._manuscript.ends_with_table()):
                self._manuscript.gap()
        if self._number:
            self._passage.begin_page(self._number)
            self._number = ""
        mending.join(self._passage, row or line.passage)
        self._placed.append((line, column))

    def _with_list_depth(self, style: Style, indent: float) -> Style:
        if style.kind is not Kind.LIST_ITEM:
            self._list_indents = []
            return style
        self._list_indents = [
            *(outer for outer in self._list_indents if outer < indent - 0.8),
            indent,
        ]
        return Style(Kind.LIST_ITEM, len(self._list_indents))

    def _is_large(self, line: TextLine) -> bool:
        return line.size > _HEADING_SIZE * self._size and line.passage.length <= _LONGEST_HEADING

    def _style_of(self, line: TextLine, column: _Column) -> Style:
        text = line.passage.text.strip()
        level = self._bookmarks.get("".join(text.split()), 0)
        if not level and self._is_large(line) and not text.endswith("。"):
            level = self._heading_sizes.index(round(line.size)) + 1
        if level := level or heading_level(text):
            return Style(Kind.HEADING, level)
        if re.match(mending.LIST_MARK + "|[\uf000-\uf0ff]", text) and text[0] not in "※＊*":
            return Style(Kind.LIST_ITEM, 1)
        before, after = (line.start - column.start) / line.size, (column.end - line.end) / line.size
        if before > 4 and abs(before - after) < 1.5:
            return Style(Kind.CENTRE)
        return Style(Kind.RIGHT) if before > 8 and after < 2.5 else BODY

    def _runs_on(self, line: TextLine, column: _Column, style: Style, is_apart: bool) -> bool:
        last, last_column = self._placed[-1]
        if self._style.kind not in (Kind.BODY, Kind.LIST_ITEM, Kind.HEADING):
            return False
        if abs(line.size - last.size) > 0.2 * self._size:
            return False
        before, text = last.passage.text.rstrip(), line.passage.text
        # What was left of the last line, beyond what this one's first word would have needed.
        room = (last_column.end - last.end) / last.size - mending.unbreakable_width(text) / 2
        if Kind.HEADING in (style.kind, self._style.kind):
            return style == self._style and room < 0.5 and not is_apart
        step = _indent((line, column)) - _indent(self._placed[-1])
        if not before.endswith(mending.SENTENCE_ENDS):
            if style.kind is Kind.LIST_ITEM and self._style.kind is Kind.LIST_ITEM:
                return False
            if before.endswith("、") and text.startswith("「"):
                return room < -1  # a speech starts a new line
            is_open = "、" in before and room < (last.end - last.start) / last.size / 3
            is_indented = text.startswith("\u3000") or (step > 0.6 and self._style is BODY)
            return self._wraps and not is_indented and (room < 1.6 or (is_open and not is_apart))
        hangs = self._style.kind is Kind.LIST_ITEM or (len(self._placed) > 1 and abs(step) < 0.4)
        is_indented = text.startswith("\u3000") or (_indent((line, column)) > 0.4 and not hangs)
        is_full = self._wraps and room < 0 and not is_apart
        return is_full and not mending.starts_paragraph(before, text, is_indented)

    def _take_footnotes(self, column: _Column) -> list[TextLine]:
        """The lines that close a column: small and numbered, or with a raised number."""
        lines, first, is_small = column.lines, len(column.lines), True
        for index in range(len(lines) - 1, 0, -1):
            line = lines[index]
            is_small = is_small and line.size < 0.96 * self._size
            is_numbered = re.match(_NOTE_NUMBER, line.passage.text) and len(line.stops) < 3
            if (is_small and is_numbered) or (line.opens_note and first - index <= _LONGEST_NOTE):
                first = index
        column.lines = lines[:first]
        return lines[first:]

    def _add_footnotes(self, lines: Sequence[TextLine]) -> None:
        notes: list[Passage] = []
        for line in lines:
            if not notes or re.match(_NOTE_NUMBER, line.passage.text):
                notes.append(Passage())
            mending.join(notes[-1], line.passage)
        for note in notes:
            paragraph = note.paragraph()
            numbered = re.match(_NOTE_NUMBER, paragraph.source)
            self._passage.add_note(numbered[1] if numbered else "", paragraph, numbered)


def _indent(placed: tuple[TextLine, _Column]) -> float:
    line, column = placed
    return (line.start - column.start) / line.size


def _table_rows(lines: Sequence[TextLine]) -> dict[int, Passage]:
    """Neighbouring lines with wide gaps are a table, whose fullest line shows its columns."""
    groups: list[list[int]] = []
    for index, line in enumerate(lines):
        opening = line.passage.text.partition("\t")[0].strip()
        is_listed = len(line.stops) == 2 and re.fullmatch(
            f"(?:{mending.LIST_MARK}|{_BULLET}) ?", f"{opening} "
        )
        if len(line.stops) > 1 and not is_listed:
            if groups and groups[-1][-1] == index - 1:
                groups[-1].append(index)
            else:
                groups.append([index])
    rows: dict[int, Passage] = {}
    for group in groups:
        stops = max((lines[index].stops for index in group), key=len)
        if len(group) > 1:
            rows |= {index: _row(lines[index], stops) for index in group}
    return rows


def _row(line: TextLine, stops: Sequence[tuple[float, float]]) -> Passage:
    paragraph = line.passage.paragraph(_TABLE_ROW)
    tabs = [
        -1,
        *(tab.start() for tab in re.finditer("\t", paragraph.source)),
        len(paragraph.source),
    ]
    cells = [Passage() for _ in stops]
    column = 0
    for index, ((before, after), (start, _)) in enumerate(
        zip(pairwise(tabs), line.stops, strict=False)
    ):
        # An entry skips the columns that end before it starts, while there are any to spare.
        while len(stops) - column > len(line.stops) - index and stops[column][1] < start:
            column += 1
        cells[column].add_paragraph(without(paragraph, [(0, before + 1), (after, tabs[-1])]))
        column += 1
    return table_row(cells)
