"""What shelves say about each run of up to four words in a text."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from tenji_editor.corpus.changes import Basis, Change
from tenji_editor.corpus.index import Hits, Index
from tenji_editor.corpus.letters import Codes, clauses, split_words, to_bytes, word_ends
from tenji_editor.corpus.shelf import Shelf
from tenji_editor.corpus.variants import is_spelling_of

_MOST_WORDS = 4
_LONGEST_PHRASE = 48
# A compound is spaced alike whichever of these follows it. The longer come first.
_PARTICLES = split_words(
    to_bytes("でわ にわ とわ えの での から まで が を に の わ と で も え や")
)
_SHORTEST_STEM = 5


@dataclass(slots=True)
class Tally:
    counts: Counter[bytes] = field(default_factory=Counter)
    shelves: dict[str, None] = field(default_factory=dict)

    def add(self, spelled: bytes, count: int, shelf: str) -> None:
        if count:
            self.counts[spelled] += count
            self.shelves[shelf] = None


class Votes:
    def __init__(self, shelves: Sequence[Shelf], codes: Codes, basis: Basis) -> None:
        self._shelves, self._basis = shelves, basis
        self._spelled = codes.tobytes()
        self._tallies: dict[int, dict[int, Tally]] = {}  # by first letter, then by length
        for start, end in clauses(codes) if shelves else ():
            ends = [start + length for length in word_ends(self._spelled[start:end])]
            for number, first in enumerate([start, *ends[:-1]]):
                near = ends[number : number + _MOST_WORDS]
                if lengths := [last - first for last in near if last - first <= _LONGEST_PHRASE]:
                    self._tallies[first] = self._count(first, lengths)

    def challengers(self) -> Iterator[Change]:
        """For each run of words, the most frequent spacing if that is not the present one."""
        for start, tallies in self._tallies.items():
            for length, tally in tallies.items():
                found = self._spelled[start : start + length]
                best, count = tally.counts.most_common(1)[0]
                if count > tally.counts[found]:
                    shelves = tuple(tally.shelves)
                    yield Change(
                        start, found, best, self._basis, tally.counts[found], count, shelves
                    )

    def defends(self, change: Change, ratio: float) -> bool:
        """Whether the present spacing holds its own, in these words or with their neighbours."""
        for start in range(max(change.end - _LONGEST_PHRASE, 0), change.start + 1):
            for length, tally in self._tallies.get(start, {}).items():
                if start + length >= change.end:
                    found = self._spelled[start : start + length]
                    rival = found[: change.start - start] + change.suggested
                    rival += found[len(rival) :]
                    if tally.counts[found] * ratio > tally.counts[rival]:
                        return True
        return False

    def _count(self, start: int, lengths: list[int]) -> dict[int, Tally]:
        phrase = self._spelled[start : start + lengths[-1]]
        stems = {length: _stem_length(phrase[:length]) for length in lengths}
        exact: dict[int, Tally] = {}
        stem_hits: list[tuple[Hits, Index, str]] = []
        for shelf in self._shelves:
            for section in shelf.sections:
                for hits in section.index.walk(phrase):
                    spelled, length = hits.spelled, len(hits.spelled)
                    if length in stems and spelled[-1] & 1 and _matches(phrase, spelled):
                        tally = exact.setdefault(length, Tally())
                        tally.add(spelled, hits.size, shelf.info.name)
                    if length >= _SHORTEST_STEM and length in stems.values():
                        stem_hits.append((hits, section.index, shelf.info.name))
        for length, stem in stems.items():
            if length not in exact:
                tally = _count_stem(phrase[:length], stem, stem_hits)
                if tally.counts:
                    exact[length] = tally
        return exact


def _count_stem(phrase: bytes, stem: int, found: list[tuple[Hits, Index, str]]) -> Tally:
    """らんどまーくが and らんどまーく alone both speak for らんどまーくを."""
    tally = Tally()
    for hits, index, shelf in found:
        if len(hits.spelled) == stem and _matches(phrase, hits.spelled):
            if hits.spelled[-1] & 1:
                count = hits.size
            else:
                count = sum(index.exactly(particle, hits).size for particle in _PARTICLES)
            last = hits.spelled[-1] & ~1 | phrase[stem - 1] & 1
            tally.add(hits.spelled[:-1] + bytes([last]) + phrase[stem:], count, shelf)
    return tally


def _matches(phrase: bytes, spelled: bytes) -> bool:
    return phrase.startswith(spelled) or is_spelling_of(phrase[: len(spelled)], spelled)


def _stem_length(phrase: bytes) -> int:
    for particle in _PARTICLES:
        stem = len(phrase) - len(particle)
        if phrase.endswith(particle) and stem > 0 and not phrase[stem - 1] & 1:
            return stem
    return len(phrase)
