"""Spacing by the fewest pieces that the corpus attests."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from tenji_editor.corpus.index import Hits, Index
from tenji_editor.corpus.letters import NUMBER
from tenji_editor.corpus.shelf import Shelf

# An index, and how many times the text had what is found in it.
Source = tuple[Index, Callable[[Hits], int]]

_LONGEST_PIECE = 24


class Piece(NamedTuple):
    start: int
    spelled: bytes  # the majority's spacing
    hits: int  # of all spacings; 0 for a letter that no piece covers

    @property
    def end(self) -> int:
        return self.start + len(self.spelled)


def sources_of(shelves: Sequence[Shelf]) -> list[Source]:
    sections = (section for shelf in shelves for section in shelf.sections)
    return [(section.index, lambda hits: hits.size) for section in sections]


def attested_pieces(spelled: bytes, sources: Sequence[Source]) -> Iterator[Piece]:
    """In order of their starts. None crosses punctuation or a space that the text has."""
    for start in range(len(spelled)) if sources else ():
        end = start
        while end - start < _LONGEST_PIECE and spelled[end] >= NUMBER * 2:
            end += 1
            if spelled[end - 1] & 1:
                break
        by_length: dict[int, Counter[bytes]] = {}
        for index, count in sources:
            for hits in index.walk(spelled[start:end], variants=False):
                if hits.spelled[-1] & 1 and (number := count(hits)):
                    by_length.setdefault(len(hits.spelled), Counter())[hits.spelled] += number
        for counts in by_length.values():
            yield Piece(start, counts.most_common(1)[0][0], counts.total())


def fewest_pieces(spelled: bytes, sources: Sequence[Source]) -> list[Piece]:
    """Ties go to the larger product of counts: じょーしきに かけます, not じょーし きにかけます"""
    starting: list[list[Piece]] = [
        [Piece(start, spelled[start : start + 1], 0)] for start in range(len(spelled))
    ]
    for piece in attested_pieces(spelled, sources):
        starting[piece.start].append(piece)
    costs = {0: (0, 0, 0.0)}  # letters left uncovered, pieces, and minus the log of the product
    last: dict[int, Piece] = {}
    for start, pieces in enumerate(starting):
        uncovered, number, rarity = costs[start]
        for piece in pieces:
            cost = (uncovered + (not piece.hits), number + 1, rarity - math.log(piece.hits or 1))
            if piece.end not in costs or cost < costs[piece.end]:
                costs[piece.end], last[piece.end] = cost, piece
    chosen = [last[len(spelled)]]
    while chosen[-1].start:
        chosen.append(last[chosen[-1].start])
    return chosen[::-1]
