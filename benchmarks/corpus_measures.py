"""Scoring a segmenter or a checker against spaced kana that is taken to be right."""

import random
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence

from tenji_editor.base.findings import Finding

KINDS = ("dropped", "added", "moved")
_LETTER = "[ぁ-ゖー0-9A-Za-z]"
_KANA = "[ぁ-ゖー]"
# Nobody puts a space before a letter that cannot start a word, so none is planted there.
_FIRST = "(?![ぁぃぅぇぉゃゅょっんー])[ぁ-ゖ]"
_INNER_SPACE = re.compile(f"(?<={_KANA}) (?={_LETTER})|(?<={_LETTER}) (?={_KANA})")
_PLANTINGS = {
    "dropped": [(_INNER_SPACE, "")],
    "added": [(re.compile(f"(?<={_KANA})(?={_FIRST})"), " ")],
    "moved": [
        (re.compile(f"(?<={_KANA})({_FIRST}) (?={_KANA})"), r" \1"),
        (re.compile(f"(?<={_KANA}) ({_KANA})(?={_FIRST})"), r"\1 "),
    ],
}


def boundary_scores(segment: Callable[[str], str], lines: Iterable[str]) -> tuple[float, ...]:
    """Precision, recall and F of the spaces between letters. Those at punctuation are too easy."""
    right = given = wanted = 0
    for line in lines:
        truth, guess = _boundaries(line), _boundaries(segment(_INNER_SPACE.sub("", line)))
        right, given, wanted = right + len(truth & guess), given + len(guess), wanted + len(truth)
    return right / max(given, 1), right / wanted, 2 * right / (given + wanted)


def count_words(lines: Iterable[str]) -> int:
    return sum(bool(re.search(_KANA, word)) for line in lines for word in line.split())


def false_alarms(
    check: Callable[[str], list[Finding]], lines: Sequence[str]
) -> tuple[float, float]:
    """Findings in 1,000 words of the untouched text: all, and the unwarned."""
    findings = [finding for line in lines for finding in check(line)]
    thousands = count_words(lines) / 1000
    return len(findings) / thousands, sum(not one.warning for one in findings) / thousands


def mended_shares(
    check: Callable[[str], list[Finding]], lines: Sequence[str], kind: str, trials: int
) -> tuple[float, float]:
    """The planted errors that a suggestion puts exactly right: all, and the unwarned."""
    plantings = list(_plantings(lines, kind))
    outcomes: Counter[str] = Counter()
    for right, wrong, place in random.Random(0).sample(plantings, min(trials, len(plantings))):
        outcomes["planted"] += 1
        for finding in check(wrong):
            if finding.start <= place <= finding.end and accept(wrong, [finding]) == right:
                outcomes["mended"] += 1
                outcomes["unwarned"] += not finding.warning
    return outcomes["mended"] / outcomes["planted"], outcomes["unwarned"] / outcomes["planted"]


def accept(kana: str, findings: Sequence[Finding]) -> str:
    for finding in reversed(findings):
        kana = kana[: finding.start] + (finding.suggested or "") + kana[finding.end :]
    return kana


def _plantings(lines: Sequence[str], kind: str) -> Iterator[tuple[str, str, int]]:
    """Every way to put one error in a sentence: the sentence, the same with it, and its place."""
    for sentence in (one for line in lines for one in re.findall("[^。]+。?", line)):
        for pattern, replacement in _PLANTINGS[kind]:
            for match in pattern.finditer(sentence):
                wrong = (
                    sentence[: match.start()] + match.expand(replacement) + sentence[match.end() :]
                )
                yield sentence, wrong, match.start()


def _boundaries(line: str) -> set[int]:
    return {len(line[: match.start()].replace(" ", "")) for match in _INNER_SPACE.finditer(line)}
