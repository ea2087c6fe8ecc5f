"""Pairing the letters of two long texts that are mostly the same."""

from bisect import bisect_left
from collections.abc import Iterator
from difflib import SequenceMatcher

from tenji_editor.base.progress import Progress

_ANCHOR = 8  # letters; a run this long that occurs once in each text ties them together
_SHORT_ANCHOR = 4
_MOST_COMPARED = 400 * 400  # pairs of letters in a stretch that is compared in full
_MOST_MISREAD = 12  # letters in a stretch that may be another reading of the same print


def paired_letters(ours: str, theirs: str, progress: Progress) -> dict[int, int]:
    """Offsets of `ours` to offsets of `theirs`, in order. Not every pair is of equal letters."""
    pairs: dict[int, int] = {}
    for here, there in _pairs(ours, theirs, 0, 0, _ANCHOR):
        pairs[here] = there
        if len(pairs) % 2000 == 0:
            progress(here, len(ours))
    return pairs


def _pairs(ours: str, theirs: str, left: int, right: int, size: int) -> Iterator[tuple[int, int]]:
    if len(ours) * len(theirs) <= _MOST_COMPARED:
        yield from ((left + a, right + b) for a, b in _compared(ours, theirs))
    elif size >= _SHORT_ANCHOR:
        a = b = 0
        for here, there in [*_anchors(ours, theirs, size), (len(ours), len(theirs))]:
            if here < a or there < b:
                continue
            yield from _pairs(ours[a:here], theirs[b:there], left + a, right + b, size // 2)
            a, b = here, there
            while a < len(ours) and b < len(theirs) and ours[a] == theirs[b]:
                yield left + a, right + b
                a, b = a + 1, b + 1


def _compared(ours: str, theirs: str) -> Iterator[tuple[int, int]]:
    matcher = SequenceMatcher(None, ours, theirs, autojunk=False)
    blocks = matcher.get_matching_blocks()
    if max(len(ours), len(theirs)) > _MOST_MISREAD and max(b.size for b in blocks) < _SHORT_ANCHOR:
        return  # unrelated texts share single letters by chance
    for tag, a, a_end, b, b_end in matcher.get_opcodes():
        if tag == "equal" or (tag == "replace" and max(a_end - a, b_end - b) <= _MOST_MISREAD):
            for at in range(a, a_end):
                yield at, b + (at - a) * (b_end - b) // (a_end - a)


def _anchors(ours: str, theirs: str, size: int) -> list[tuple[int, int]]:
    """The longest chain of shared unique runs that goes forward in both texts."""
    there = _unique_runs(theirs, size)
    shared = [(at, there[run]) for run, at in _unique_runs(ours, size).items() if run in there]
    ends: list[int] = []  # for each length of chain, the lowest offset in `theirs` that ends one
    lengths = []
    for _, offset in shared:
        lengths.append(bisect_left(ends, offset))
        ends[lengths[-1] : lengths[-1] + 1] = [offset]
    chain: list[tuple[int, int]] = []
    for anchor, length in zip(reversed(shared), reversed(lengths), strict=True):
        if length == len(ends) - len(chain) - 1:
            chain.append(anchor)
    return chain[::-1]


def _unique_runs(text: str, size: int) -> dict[str, int]:
    first: dict[str, int] = {}
    for offset in range(len(text) - size + 1):
        run = text[offset : offset + size]
        first[run] = -1 if run in first else offset
    return {run: offset for run, offset in first.items() if offset >= 0}
