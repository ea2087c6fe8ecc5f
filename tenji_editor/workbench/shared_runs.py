"""The runs that two long texts have in common, in time that grows with their length.

An edit distance over whole books is quadratic. So the texts are followed side by side, and it is
asked only about the gap between a disagreement and the nearest place where they agree again.
"""

from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from tenji_editor.base.progress import Progress, no_progress

_FIRST_REACH = 32
# Agreement far away must last longer to be believed, since a book repeats its phrases.
_SHORTEST_PROOF, _LONGEST_PROOF, _REACH_PER_PROOF = 12, 64, 8
# In a refrain, a slip in step is likelier than a jump to its next repetition.
_COST_OF_DRIFT = 3
_LONGEST_PIECE = 2048


class Run(NamedTuple):
    first: int  # where it starts in the first text
    second: int
    length: int


def shared_runs(a: str, b: str, progress: Progress = no_progress) -> Iterator[Run]:
    """In the order of both texts."""
    i = j = 0
    while i < len(a) and j < len(b):
        progress(i, len(a))
        start = i
        while i < len(a) and j < len(b) and a[i] == b[j]:
            i, j = i + 1, j + 1
        if i > start:
            yield Run(start, j - (i - start), i - start)
        skip_a, skip_b = _next_agreement(a, b, i, j)
        for run in _runs_in_gap(a[i : i + skip_a], b[j : j + skip_b]):
            yield Run(i + run.first, j + run.second, run.length)
        i, j = i + skip_a, j + skip_b


def _next_agreement(a: str, b: str, i: int, j: int) -> tuple[int, int]:
    """How much of each text comes before it; all that is left, if they never agree again."""
    reach = _FIRST_REACH
    while True:
        proof = min(max(reach // _REACH_PER_PROOF, _SHORTEST_PROOF), _LONGEST_PROOF)
        ahead = a[i : i + reach + proof], b[j : j + reach + proof]
        if skips := min(_agreements(*ahead, proof), key=_cost, default=None):
            return skips
        if i + reach >= len(a) and j + reach >= len(b):
            return len(a) - i, len(b) - j
        reach *= 2


def _agreements(a: str, b: str, proof: int) -> Iterator[tuple[int, int]]:
    places: dict[str, list[int]] = {}
    for j in range(len(b) - proof + 1):
        places.setdefault(b[j : j + proof], []).append(j)
    for i in range(len(a) - proof + 1):
        if same := places.get(a[i : i + proof]):
            nearest = bisect_left(same, i)
            yield from ((i, j) for j in same[max(nearest - 1, 0) : nearest + 1])


def _cost(skips: tuple[int, int]) -> int:
    return max(skips) + _COST_OF_DRIFT * abs(skips[0] - skips[1])


def _runs_in_gap(a: str, b: str) -> Iterator[Run]:
    """Only unrelated texts leave a gap that is long on both sides; it is matched piece by piece."""
    pieces = -(-min(len(a), len(b)) // _LONGEST_PIECE)
    for piece in range(pieces):
        i, j = len(a) * piece // pieces, len(b) * piece // pieces
        part_a, part_b = (
            a[i : len(a) * (piece + 1) // pieces],
            b[j : len(b) * (piece + 1) // pieces],
        )
        for step in Levenshtein.opcodes(part_a, part_b):
            if step.tag == "equal":
                yield Run(i + step.src_start, j + step.dest_start, step.src_end - step.src_start)
