"""The verifier: a proposal is kept only if the cheapest analysis of its sentence uses it.

The method is that of Ibuki, Xu, Saitoh and Matsui's proofreading system Joyner. A path costs its
words, the joints between them, and what each generator asks for the proposals on it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple

from tenji_editor.proofread.passage import Passage, Word

CERTAIN = -1000.0  # the cost of a proposal that no other analysis can beat


class Category(StrEnum):
    HOMOPHONE = "homophone"
    KATAKANA = "katakana"
    TWO_SPELLINGS = "two-spellings"
    KANA = "kana"
    OLD_KANA = "old-kana"
    OLD_KANJI = "old-kanji"
    LOOK_ALIKE = "look-alike"
    REGISTERED = "registered"


class Edge(NamedTuple):
    """`words` in place of a passage's words `first` to `stop`."""

    first: int
    stop: int
    words: tuple[Word, ...]
    cost: float = 0.0
    category: Category | None = None  # None: the same text, perhaps divided otherwise
    wording: str = ""  # the set phrase that calls for the words, if one does


class _Path(NamedTuple):
    cost: float
    edge: Edge | None = None
    before: "_Path | None" = None


def verify(passage: Passage, edges: Iterable[Edge]) -> Iterator[Edge]:
    """The proposals on the cheapest path. All paths meet at a word that no edge touches."""
    region: list[Edge] = []
    stop = 0
    for edge in sorted(edges, key=lambda edge: edge.first):
        if region and edge.first > stop:
            yield from _cheapest(passage, region, stop)
            region = []
        region.append(edge)
        stop = max(stop, edge.stop)
    if region:
        yield from _cheapest(passage, region, stop)


def _cheapest(passage: Passage, region: list[Edge], stop: int) -> list[Edge]:
    first, cost_after = region[0].first, passage.model.cost
    leaving = {at: [Edge(at, at + 1, (passage.words[at],))] for at in range(first, stop + 1)}
    for edge in region:
        leaving[edge.first].append(edge)
    # The best path to each place, for each word that it may end in.
    paths: defaultdict[int, dict[int, _Path]] = defaultdict(dict)
    paths[first][passage.numbers[first - 1]] = _Path(0.0)
    for at, edges in leaving.items():
        for last, path in paths.pop(at).items():
            for edge in edges:
                cost, previous = path.cost + edge.cost, last
                for word in edge.words:
                    cost += cost_after(previous, word.number) + word.spelling_cost
                    previous = word.number
                best = paths[edge.stop].get(previous)
                if best is None or cost < best.cost:
                    paths[edge.stop][previous] = _Path(cost, edge, path)
    step: _Path | None = min(paths[stop + 1].values(), key=lambda path: path.cost)
    used = []
    while step and step.edge:
        used.append(step.edge)
        step = step.before
    return [edge for edge in reversed(used) if edge.category]
