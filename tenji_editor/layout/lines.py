"""行移し: words into lines no longer than the page is wide."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from tenji_editor.braille.pages import BLANK, Line, LineEnd
from tenji_editor.layout.division import Divider, may_part
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.translate.words import Word

# A wrapped line keeps the blanks at its break, as in BES, so that it can be joined again.
OVERHANG = 2
_LEAST_ROOM = 8


class Piece(NamedTuple):
    """`paragraph.cells[start:end]` stands in a line from `column` on."""

    column: int
    start: int
    end: int


class SetLine(NamedTuple):
    line: Line
    pieces: tuple[Piece, ...] = ()  # none in a line that layout made up
    forced: str = ""  # the kana of a word that had to be cut at the end of this line


Block = tuple[SetLine, ...]  # the lines of one paragraph


def made_up(cells: str) -> SetLine:
    return SetLine(Line(cells.rstrip(BLANK)))


def deepest_indent(width: int) -> int:
    return max(0, width - max(_LEAST_ROOM, width // 3))


def wrap(words: Sequence[Word], first: int, runover: int, options: LayoutOptions) -> Block:
    """Lines that start after `first` blanks, and then after `runover`."""
    starts, ends, strings = [], [], []
    position = 0
    for word in words:
        strings.append(BLANK * word.blanks + word.cells)
        starts.append(position + word.blanks)
        position += len(strings[-1])
        ends.append(position)
    cells = "".join(strings).rstrip(BLANK)
    width, deepest = options.width, deepest_indent(options.width)
    start = len(cells) - len(cells.lstrip(BLANK))
    fits = first + len(cells) <= width
    opening = BLANK * (first + start if fits else min(first + start, deepest))
    margin = BLANK * min(runover, deepest)
    lines = []
    divider = None
    while (limit := start + width - len(opening)) < len(cells):
        stop = bisect_right(ends, limit)
        word, at, division = words[stop], starts[stop], None
        if at <= start:
            divider = divider if divider and divider.word is word else Divider(word, options)
            division = divider.by_force(start - at, limit - at)
        elif options.hyphenate or options.fill_gaps:
            division = Divider(word, options).by_choice(limit - at)
        if division:
            following = at + division.offset
        else:
            following = starts[_last_good_break(words, starts, stop, start)]
        while cells[following] == BLANK:
            following += 1
        text = opening + cells[start:following] + (division.closing if division else "")
        lines.append(
            SetLine(
                Line(text[: width + OVERHANG], LineEnd.WRAP),
                (Piece(len(opening), start, following),),
                word.kana if division and division.forced else "",
            )
        )
        opening = margin + division.opening if division else margin
        start = following
    text = opening + cells[start:] if cells else ""
    lines.append(SetLine(Line(text), (Piece(len(opening), start, len(cells)),)))
    return tuple(lines)


def shifted(line: SetLine, columns: int, width: int) -> SetLine:
    """The line moved to the right, or to the left into its indent."""
    cells = BLANK * columns + line.line.cells[max(0, -columns) :]
    pieces = tuple(piece._replace(column=piece.column + columns) for piece in line.pieces)
    return SetLine(Line(cells[: width + OVERHANG], line.line.end), pieces, line.forced)


def trimmed(block: Block, first: int, last: int, origin: int = 0) -> Block:
    """For lines set with added words: of their cells, only `first` to `last` are the paragraph's.

    Those begin at `origin` in the paragraph.
    """

    def trim(piece: Piece) -> Piece:
        start, end = max(piece.start, first), min(piece.end, last)
        return Piece(
            piece.column + start - piece.start, start - first + origin, end - first + origin
        )

    return tuple(
        line._replace(
            pieces=tuple(trim(p) for p in line.pieces if p.start < last and p.end > first)
        )
        for line in block
    )


def _last_good_break(words: Sequence[Word], starts: list[int], stop: int, start: int) -> int:
    """The word that opens the next line, given that the word at `stop` does not fit."""
    index = stop
    while starts[index] > start:
        if may_part(words[index - 1].kana, words[index].kana):
            return index
        index -= 1
    return stop
