"""How a phrase has been spaced, by whom, and where."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tenji_editor.corpus.index import Hits, Index
from tenji_editor.corpus.letters import NUMBER, encode
from tenji_editor.corpus.shelf import Example, Shelf, ShelfInfo
from tenji_editor.corpus.starter import Starter
from tenji_editor.corpus.variants import joined_variants


class ShelfCount(NamedTuple):
    shelf: str
    count: int  # type: ignore[assignment]
    machine_made: bool


@dataclass(frozen=True, slots=True)
class Spacing:
    spacing: str
    # Where people have written the phrase at all, `count` and `share` are of their braille alone.
    count: int
    share: float
    machine_made: bool  # `count` comes from machine-made shelves
    shelves: tuple[ShelfCount, ...]  # every shelf that has this spacing, human ones first
    examples: tuple[Example, ...]


def look_up(
    kana: str, shelves: Sequence[Shelf], starter: Starter | None, examples: int
) -> list[Spacing]:
    letters = encode(" ".join(kana.split()))
    inside = [index for index, code in enumerate(letters.codes.tolist()) if code >= NUMBER * 2]
    if not inside or len(inside) != inside[-1] - inside[0] + 1:
        return []
    phrase = letters.codes[inside[0] : inside[-1] + 1].tobytes()
    found = _Found(shelves, starter, examples)
    found.search(lambda index: index.find(phrase))
    # たまりしょーゆ names no cut, but たまり しょーゆ, once found, leads to たまりじょーゆ.
    best = max(found.counts, key=found.total, default=b"")
    joined = [spelled for spelled in joined_variants(best) if spelled not in found.counts]
    found.search(lambda index: [hits for hits in map(index.exactly, joined) if hits.size])

    by_people = any(found.total(spelled, human=True) for spelled in found.counts)
    counts = {spelled: found.total(spelled, human=by_people) for spelled in found.counts}
    total = sum(counts.values())
    return [
        Spacing(
            letters.respell(inside[0], spelled),
            counts[spelled] or found.total(spelled),
            counts[spelled] / total,
            not found.total(spelled, human=True),
            tuple(
                ShelfCount(info.name, count, info.machine_made)
                for info, count in found.counts[spelled].items()
            ),
            tuple(found.examples[spelled]),
        )
        for spelled in sorted(counts, key=lambda one: (-counts[one], -found.total(one), one))
    ]


class _Found:
    def __init__(self, shelves: Sequence[Shelf], starter: Starter | None, examples: int) -> None:
        self.counts: dict[bytes, dict[ShelfInfo, int]] = {}
        self.examples: dict[bytes, list[Example]] = {}
        self._shelves = sorted(shelves, key=lambda shelf: shelf.info.machine_made)
        self._starter, self._limit = starter, examples

    def total(self, spelled: bytes, human: bool = False) -> int:
        counts = self.counts[spelled].items()
        return sum(count for info, count in counts if not (human and info.machine_made))

    def search(self, find: Callable[[Index], list[Hits]]) -> None:
        for shelf in self._shelves:
            for section in shelf.sections:
                for hits in find(section.index):
                    if room := self._add(hits.spelled, shelf.info, hits.size):
                        self.examples[hits.spelled] += section.examples(hits, room, shelf.info)
        if starter := self._starter:
            for hits in find(starter.index):
                count = starter.count(hits)
                if count and (room := self._add(hits.spelled, starter.info, count)):
                    self.examples[hits.spelled] += starter.examples(hits, room)

    def _add(self, spelled: bytes, shelf: ShelfInfo, count: int) -> int:
        """Returns how many more examples are wanted."""
        counts = self.counts.setdefault(spelled, {})
        counts[shelf] = counts.get(shelf, 0) + count
        return self._limit - len(self.examples.setdefault(spelled, []))
