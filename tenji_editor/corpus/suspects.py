"""Choosing the changes to propose: human shelves first, then machine-made ones, then the model."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from tenji_editor.braille import count_morae
from tenji_editor.corpus.changes import Basis, Change
from tenji_editor.corpus.letters import LONG, NUMBER, Codes, open_gaps, split_words, to_text
from tenji_editor.corpus.model import CERTAIN, Lattice
from tenji_editor.corpus.shelf import Shelf
from tenji_editor.corpus.starter import NAME, Starter
from tenji_editor.corpus.variants import LENGTHENED_BY_U, U
from tenji_editor.corpus.votes import Votes

Gaps = NDArray[np.bool_]

# Log odds that the model needs beyond the user's ratio. It learnt from drafts, and is surer of
# their habits than people's braille bears out.
CAUTION_TO_ADD = 1.0
CAUTION_TO_REMOVE = 0.5
# And beyond that, to differ from an analyser that could see the kanji.
CAUTION_WITH_SOURCE = 4.0
_CAUTION_WITH_FEW_HITS = 1.0
_SHORTEST_WORD_AT_LONG_VOWEL = 3
_SHORTEST_REPEATED_WORD = 3


@dataclass(frozen=True, slots=True)
class Passage:
    """A text under examination. The arrays have an item for the gap after each letter."""

    codes: Codes
    pinned: Gaps
    inside_morpheme: Gaps | None
    lattice: Lattice | None

    def log_odds(self, change: Change) -> float | None:
        """For the change, by the model, which cannot compare texts with different letters."""
        pairs = zip(change.found, change.suggested, strict=True)
        if self.lattice is None or any(old >> 1 != new >> 1 for old, new in pairs):
            return None
        score = self.lattice.score
        return score(change.start, change.suggested) - score(change.start, change.found)


def find_changes(
    passage: Passage, shelves: Sequence[Shelf], starter: Starter | None, ratio: float
) -> list[Change]:
    free = open_gaps(passage.codes) & ~passage.pinned
    chosen: list[Change] = []
    voters: list[Votes] = []
    taken = np.zeros(len(free), np.bool_)

    def consider(change: Change) -> None:
        core = change.core()
        if (
            free[change.gaps()].all()
            and not taken[change.start : change.end].any()
            and not any(votes.defends(core, ratio) for votes in voters)
        ):
            chosen.append(change)
            taken[change.start : change.end] = True

    for basis in (Basis.HUMAN, Basis.MACHINE):
        tier = [shelf for shelf in shelves if shelf.info.machine_made == (basis is Basis.MACHINE)]
        voters.append(Votes(tier, passage.codes, basis))
        winners = [one for one in voters[-1].challengers() if _wins(one, passage, ratio)]
        # The widest change first, and for each the fewest words that show it.
        for change in sorted(winners, key=lambda one: (-len(one.core().found), len(one.found))):
            consider(change)
    if starter and passage.lattice:
        for change in _hidden_word_starts(passage.codes, starter, ratio):
            consider(_with_counts(change, starter))
        for change in _model_changes(passage, passage.lattice, free, ratio):
            consider(_with_counts(change, starter))
    return sorted(chosen, key=lambda change: change.start)


def _wins(change: Change, passage: Passage, ratio: float) -> bool:
    log_odds = passage.log_odds(change)
    if change.basis is Basis.MACHINE and log_odds is not None and log_odds < 0:
        return False
    if change.suggested_count >= ratio * max(change.found_count, 1):
        return True
    # A few hits against none are enough where the model makes up the rest.
    needed = math.log(ratio / change.suggested_count) + _CAUTION_WITH_FEW_HITS
    return not change.found_count and log_odds is not None and log_odds >= needed


def _model_changes(
    passage: Passage, lattice: Lattice, free: Gaps, ratio: float
) -> Iterator[Change]:
    """The best spacing when every change has a price, so several errors in a row are found too."""
    codes = passage.codes
    present = (codes & 1).astype(np.bool_)
    price = np.where(present, CAUTION_TO_REMOVE, CAUTION_TO_ADD) + math.log(ratio)
    if passage.inside_morpheme is not None:
        price[~(present & passage.inside_morpheme)] += CAUTION_WITH_SOURCE
    price[~free] = CERTAIN
    best = _best_at(price, lattice, present, free)
    # Where several spaces are missing, the text was not being spaced, and earns no trust.
    unspaced = [span for span in _differences(present, best) if best[slice(*span)].sum() > 2]
    if unspaced:
        for start, end in unspaced:
            price[start : end - 1] *= ~free[start : end - 1] | present[start : end - 1]
        best = _best_at(price, lattice, present, free)
    for start, end in _differences(present, best):
        found = codes[start:end]
        if found.min() >= NUMBER * 2 and not _is_recited(codes, start, end):
            suggested = (found & 0xFE | best[start:end]).tobytes()
            change = Change(start, found.tobytes(), suggested, Basis.MODEL)
            # A word too long for the lattice is divided there whatever the odds.
            if (passage.log_odds(change) or 0) >= math.log(ratio):
                yield change


def _best_at(price: NDArray[np.float64], lattice: Lattice, present: Gaps, free: Gaps) -> Gaps:
    best = lattice.best(np.where(present, price, -price).astype(np.float32))
    return np.where(free, best, present)


def _differences(present: Gaps, other: Gaps) -> list[tuple[int, int]]:
    """The spans that differ, each between two boundaries that the spacings share."""
    shared = np.flatnonzero(present & other) + 1
    regions = np.unique(shared.searchsorted(np.flatnonzero(present != other), "right"))
    return [(int(shared[region - 1]), int(shared[region])) for region in regions]


def _is_recited(codes: Codes, start: int, end: int) -> bool:
    """A list of single kana, or one word said over: が ぎ ぐ, どさっ どさっ."""
    first, *others = split_words(codes[start:end].tobytes())
    if len(first) >= _SHORTEST_REPEATED_WORD and set(others) == {first}:
        return True
    while codes[start - 1] >= NUMBER * 2:
        start -= 1
    while codes[end] >= NUMBER * 2:
        end += 1
    words = to_text(codes[start:end].tobytes()).split()
    return all(count_morae(word) == 1 for word in words)


def _hidden_word_starts(codes: Codes, starter: Starter, ratio: float) -> Iterator[Change]:
    """Unknown words that are two known ones once a ー is う again: はらのーちが."""
    spelled = codes.tobytes()
    for cut in np.flatnonzero(codes == LONG * 2).tolist():
        if spelled[cut - 1] & 1 or spelled[cut - 1] >> 1 not in LENGTHENED_BY_U:
            continue
        start, end = cut, cut + 1
        while not spelled[start - 1] & 1:
            start -= 1
        while not spelled[end - 1] & 1:
            end += 1
        found = spelled[start:end]
        if min(cut - start, end - cut) < _SHORTEST_WORD_AT_LONG_VOWEL or min(found) < NUMBER * 2:
            continue
        first = spelled[start : cut - 1] + bytes([spelled[cut - 1] | 1])
        second = bytes([U * 2]) + spelled[cut + 1 : end]
        if all(starter.count_of(word) >= ratio for word in (second, first)) and not (
            starter.count_of(found) or starter.in_print(found)
        ):
            yield Change(start, found, first + second, Basis.MACHINE)


def _with_counts(change: Change, starter: Starter) -> Change:
    found, suggested = starter.count_of(change.found), starter.count_of(change.suggested)
    return replace(change, found_count=found, suggested_count=suggested, shelves=(NAME,))
