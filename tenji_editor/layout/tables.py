"""A table: in columns when they fit the line, else row by row."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tenji_editor.braille.pages import BLANK, Line
from tenji_editor.document.model import Paragraph
from tenji_editor.layout import signs
from tenji_editor.layout.blocks import EMPTY, STEP, cell_count
from tenji_editor.layout.lines import Block, Piece, SetLine, made_up, trimmed, wrap
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.translate.words import Word

_GAP = 2
_LEAST_LEADER = 3
_NOTHING = Word(0, 0, signs.NOTHING, signs.NOTHING, 0)


class Entry(NamedTuple):
    """What one row has in one column."""

    words: tuple[Word, ...]  # the first has no blanks before it
    start: int  # in the cells of the row's paragraph
    cells: str


class Shape(NamedTuple):
    """All that a row needs to know about the rest of its table."""

    widths: tuple[int, ...]  # none when the columns do not fit
    numeric: tuple[bool, ...]
    labels: tuple[Entry, ...]  # the header row, when they do not


_NO_ENTRY = Entry((), 0, "")


def is_header(paragraph: Paragraph) -> bool:
    return paragraph.style.level == 1


class TableSetter:
    """Remembers each row, so that an edit sets the others again only if the columns change."""

    def __init__(self, options: LayoutOptions) -> None:
        self._options = options
        self._entries: dict[Paragraph, tuple[Entry, ...]] = {}
        self._set: dict[Paragraph, tuple[tuple[Shape, int], Block]] = {}

    def set_table(self, rows: Sequence[Paragraph]) -> Iterator[Block]:
        for row in rows:
            if row not in self._entries:
                self._entries[row] = _entries_of(row)
        indent = max(0, rows[0].style.indent)
        entries = [self._entries[row] for row in rows]
        form = _shape_of(entries, is_header(rows[0]), self._options.width - indent), indent
        for row, own in zip(rows, entries, strict=True):
            if row not in self._set or self._set[row][0] != form:
                self._set[row] = form, _set_row(own, is_header(row), *form, self._options)
            yield self._set[row][1]

    def forget(self, rows: Iterable[Paragraph]) -> None:
        for row in rows:
            self._entries.pop(row, None)
            self._set.pop(row, None)


def _entries_of(paragraph: Paragraph) -> tuple[Entry, ...]:
    tabs = [index for index, char in enumerate(paragraph.source) if char == "\t"]
    columns: list[list[Word]] = [[] for _ in range(len(tabs) + 1)]
    starts = [0] * len(columns)
    position = column = 0
    for word in paragraph.words or ():
        column = max(column, bisect_left(tabs, word.start))
        if not columns[column]:
            starts[column] = position + word.blanks
        columns[column].append(word if columns[column] else word._replace(blanks=0))
        position += word.blanks + len(word.cells)
    entries = []
    for words, start in zip(columns, starts, strict=True):
        cells = "".join(BLANK * word.blanks + word.cells for word in words).rstrip(BLANK)
        entries.append(Entry(tuple(words), start, cells) if cells else _NO_ENTRY)
    return tuple(entries)


def _shape_of(rows: Sequence[Sequence[Entry]], header: bool, room: int) -> Shape:
    count = max(map(len, rows))
    if count * (1 + _GAP) - _GAP <= room:
        columns = [[row[n].cells if n < len(row) else "" for row in rows] for n in range(count)]
        widths = tuple(max(len(cells or signs.NOTHING) for cells in column) for column in columns)
        if sum(widths) + _GAP * (count - 1) <= room:
            return Shape(widths, tuple(_is_numeric(column[header:]) for column in columns), ())
    return Shape((), (), tuple(rows[0]) if header else ())


def _set_row(
    entries: Sequence[Entry], header: bool, shape: Shape, indent: int, options: LayoutOptions
) -> Block:
    if not any(entry.cells for entry in entries):
        return EMPTY
    if shape.widths:
        return _in_columns(entries, header, shape, indent)
    if header or not shape.labels:
        return _run_on(entries, indent, options)
    return _labelled(entries, shape.labels, indent, options)


def _is_numeric(column: Sequence[str]) -> bool:
    return any(column) and all(cells.startswith(signs.NUMBER) for cells in column if cells)


def _in_columns(entries: Sequence[Entry], header: bool, shape: Shape, indent: int) -> Block:
    """Numbers are set flush right, and a leader guides the finger over a wide gap."""
    text, pieces, left = "", [], indent
    padded = [*entries, *[_NO_ENTRY] * (len(shape.widths) - len(entries))]
    for entry, width, numeric in zip(padded, shape.widths, shape.numeric, strict=True):
        cells = entry.cells or ("" if header else signs.NOTHING)
        column = left + (width - len(cells) if numeric and not header else 0)
        leader = column - len(text) - _GAP
        if text and not header and leader >= _LEAST_LEADER:
            text += BLANK + signs.LEADER * leader
        text = text.ljust(column, BLANK) + cells
        if entry.cells:
            pieces.append(Piece(column, entry.start, entry.start + len(cells)))
        left += width + _GAP
    row = SetLine(Line(text.rstrip(BLANK)), tuple(pieces))
    if not header:
        return (row,)
    bars = (BLANK * _GAP).join(signs.BAR * width for width in shape.widths)
    return row, made_up(BLANK * indent + bars)


def _run_on(entries: Sequence[Entry], indent: int, options: LayoutOptions) -> Block:
    """The row as one paragraph, with two blanks between its entries."""
    words: list[Word] = []
    spans, position = [], 0
    for entry in entries:
        first, *others = entry.words or (_NOTHING,)
        gap = _GAP if words else 0
        words += [first._replace(blanks=gap), *others]
        spans.append((position + gap, entry))
        position += gap + cell_count([first, *others])
    starts = [start for start, _ in spans]
    lines = []
    for line in wrap(words, indent + STEP, indent, options):
        (shown,) = line.pieces
        nearby = spans[
            max(0, bisect_left(starts, shown.start) - 1) : bisect_left(starts, shown.end)
        ]
        pieces = tuple(
            piece
            for start, entry in nearby
            if entry.cells
            for piece in trimmed((line,), start, start + len(entry.cells), entry.start)[0].pieces
        )
        lines.append(line._replace(pieces=pieces))
    return tuple(lines)


def _labelled(
    entries: Sequence[Entry], labels: Sequence[Entry], indent: int, options: LayoutOptions
) -> Block:
    """The first entry, and under it each other one after its column's heading."""
    lines: list[SetLine] = []
    for column, entry in enumerate(entries):
        label = list(labels[column].words) if 0 < column < len(labels) else []
        if label:
            last = label[-1]
            label[-1] = last._replace(kana=last.kana + signs.LABEL, cells=last.cells + signs.LABEL)
        first, *others = entry.words or (_NOTHING,)
        words = [*label, first._replace(blanks=bool(label)), *others]
        start = cell_count(label) + bool(label)
        depth = indent + (STEP if column else 0)
        block = wrap(words, depth + STEP, depth, options)
        lines += trimmed(block, start, start + len(entry.cells), entry.start)
    return tuple(lines)
