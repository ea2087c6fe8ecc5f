"""Suspicious spaces in one paragraph, as findings."""

import re
from collections.abc import Callable, Container, Iterable, Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from tenji_editor.base.findings import Finding, FindingKind
from tenji_editor.base.i18n import tr
from tenji_editor.corpus.changes import Basis, Change
from tenji_editor.corpus.letters import Letters, encode, to_bytes, to_text
from tenji_editor.corpus.shelf import Shelf
from tenji_editor.corpus.side_effects import Doubter
from tenji_editor.corpus.starter import Starter, shelf_label
from tenji_editor.corpus.suspects import Passage, find_changes

PUNCTUATION = "punctuation"
_LONGEST_PASSAGE = 2**13  # bounds the memory that a paragraph without end can take
_NO_BLANK_AFTER = re.compile("(?<![ぁ-ゖァ-ヺー])([ぁ-ゖァ-ヺー]+)([、。])(?=[ぁ-ゖァ-ヺ])")


def check(
    kana: str,
    shelves: Sequence[Shelf],
    starter: Starter | None,
    *,
    morphemes: Iterable[int] | None,
    pinned: Iterable[int],
    source_of: Callable[[int, int], str] | None,
    rejected: Container[tuple[str, str]],
    ratio: float,
) -> list[Finding]:
    fixed = frozenset(pinned)
    starts = None if morphemes is None else list(morphemes)
    findings = []
    for offset, text in passages(kana):
        letters = encode(text)
        passage = Passage(
            letters.codes,
            _gaps_before(letters, fixed, offset),
            None if starts is None else ~_gaps_before(letters, starts, offset),
            starter.model.lattice(letters.codes) if starter else None,
        )
        doubter = Doubter(passage, shelves, starter)
        for change in find_changes(passage, shelves, starter, ratio):
            start, end = (offset + place for place in letters.span(change.start, change.end))
            found, suggested = kana[start:end], letters.respell(change.start, change.suggested)
            source = source_of(start, end) if source_of else ""
            was_rejected = rejection_key(found, suggested) in rejected
            findings.append(
                Finding(
                    FindingKind.SPACE,
                    start,
                    end,
                    found,
                    suggested,
                    _evidence(change),
                    doubter.warning(change, found, suggested, source, was_rejected),
                    change.basis.value,
                    change.found_count,
                    change.suggested_count,
                )
            )
    findings += _missing_after_punctuation(kana, fixed, findings)
    return sorted(findings, key=lambda finding: finding.start)


def rejection_key(found: str, suggested: str) -> tuple[str, str]:
    """The same for both scripts and for any number."""
    return to_text(to_bytes(found)), to_text(to_bytes(suggested))


def passages(kana: str) -> Iterator[tuple[int, str]]:
    """The text in pieces of bounded length, each with its offset."""
    start = 0
    while len(kana) - start > _LONGEST_PASSAGE:
        limit = start + _LONGEST_PASSAGE
        cuts = (kana.rfind(sign, start, limit) + 1 for sign in "。、 ")
        end = next((cut for cut in cuts if cut), limit)
        yield start, kana[start:end]
        start = end
    yield start, kana[start:]


def _gaps_before(letters: Letters, offsets: Iterable[int], origin: int) -> NDArray[np.bool_]:
    """For each letter, whether one of the offsets falls in the gap after it."""
    places = np.fromiter(offsets, np.intp) - origin
    following = letters.starts.searchsorted(places)
    marked = np.zeros(len(letters.codes), np.bool_)
    marked[following[places >= 0] - 1] = True
    return marked


def _evidence(change: Change) -> str:
    counts = {
        "suggested": f"{change.suggested_count:,}",
        "found": f"{change.found_count:,}",
        "shelves": ", ".join(map(shelf_label, change.shelves)),
    }
    if change.basis is Basis.HUMAN:
        return tr(
            "Examples in human braille ({shelves}): {suggested} as suggested, {found} as it is.",
            **counts,
        )
    text = tr(
        "Examples in machine-made braille ({shelves}): {suggested} as suggested, {found} as it is.",
        **counts,
    )
    if change.basis is Basis.MACHINE:
        return text
    return tr("{counts} The suggestion is a guess from how similar kana are spaced.", counts=text)


def _missing_after_punctuation(
    kana: str, pinned: Container[int], others: Sequence[Finding]
) -> list[Finding]:
    findings = []
    for match in _NO_BLANK_AFTER.finditer(kana):
        if match.end() not in pinned:
            # The word before is shown too, unless another finding has it.
            start = match.start(2 if any(one.end == match.end(1) for one in others) else 1)
            found = kana[start : match.end()]
            suggested = found + (" " if match[2] == "、" else "  ")
            evidence = tr("One blank follows 、 and two follow 。")
            findings.append(
                Finding(
                    FindingKind.SPACE,
                    start,
                    match.end(),
                    found,
                    suggested,
                    evidence,
                    category=PUNCTUATION,
                )
            )
    return findings
