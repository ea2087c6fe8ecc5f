"""Which page of the print book a line of braille comes from."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate

from tenji_editor.document.model import Paragraph
from tenji_editor.layout.lines import Block

_Place = tuple[int, bool]  # a line of a paragraph, and whether it is after that line's start


class PrintPages:
    """Works out only what it is asked, and is made anew after an edit."""

    def __init__(self, paragraphs: Sequence[Paragraph], blocks: Sequence[Block]) -> None:
        self._paragraphs = paragraphs
        self._blocks = blocks
        self._turns: dict[int, list[tuple[_Place, str]]] = {}

    def at(self, paragraph: int, line: int, *, end: bool) -> str:
        """The page at the start or the end of a paragraph's line; "" before the first."""
        turns = self._turns_in(paragraph)
        if passed := bisect_right(turns, (line, end), key=lambda turn: turn[0]):
            return turns[passed - 1][1]
        earlier = bisect_left(self._marked, paragraph)
        return self._turns_in(self._marked[earlier - 1])[-1][1] if earlier else ""

    @cached_property
    def _marked(self) -> list[int]:
        return [index for index, each in enumerate(self._paragraphs) if each.print_pages]

    def _turns_in(self, index: int) -> list[tuple[_Place, str]]:
        paragraph = self._paragraphs[index]
        if paragraph.print_pages and index not in self._turns:
            pages = sorted(paragraph.print_pages, key=lambda page: page[0])
            places = _places([offset for offset, _ in pages], paragraph, self._blocks[index])
            self._turns[index] = list(zip(places, (label for _, label in pages), strict=True))
        return self._turns.get(index, [])


def _places(offsets: list[int], paragraph: Paragraph, block: Block) -> list[_Place]:
    """A page turns at the word that holds its first character."""
    words = paragraph.words or ()
    cell_ends = list(accumulate(word.blanks + len(word.cells) for word in words))
    lines = [(line.pieces[0].start, number) for number, line in enumerate(block) if line.pieces]
    places = []
    for offset in offsets:
        index = bisect_right(words, offset, key=lambda word: word.end) if offset else 0
        if index == 0 or not lines:
            places.append((0, False))
        elif index == len(words):
            places.append((len(block), False))
        else:
            cell = cell_ends[index] - len(words[index].cells)
            start, number = lines[max(0, bisect_right(lines, (cell, len(block))) - 1)]
            places.append((number, cell > start))
    return places
