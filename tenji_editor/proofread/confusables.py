"""The generator for well-known confusions that counts cannot settle: 責任を追求 for 責任を追及."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from tenji_editor.base.paths import shipped
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.lattice import Category, Edge
from tenji_editor.proofread.passage import Passage, Splitter

_REACH = 5  # words before, in which a cue may start
_MARGIN = 8.0
_PROTECTION = 20.0


class Member(NamedTuple):
    word: str
    before: str
    after: str


class Confusion(NamedTuple):
    ending: str  # what follows the stem of a verb; empty for a whole word
    members: list[Member]


@cache
def shipped_confusions() -> dict[str, list[Confusion]]:
    """The sets that each word is in."""
    confusions = defaultdict(list)
    for block in shipped("resources/proofread/confusables.tsv").read_text("utf-8").split("\n\n"):
        lines = [line for line in block.splitlines() if not line.startswith("#")]
        ending = lines.pop(0).removeprefix("= ") if block.startswith("=") else ""
        members = [Member(*f"{line}\t\t".split("\t")[:3]) for line in lines]
        for member in members:
            confusions[member.word].append(Confusion(ending, members))
    return dict(confusions)


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern or "(?!)")


class Confusables:
    def __init__(self, splitter: Splitter) -> None:
        self._splitter = splitter
        self._confusions = shipped_confusions()
        self._words = re.compile("|".join(sorted(self._confusions, key=len, reverse=True)))

    def propose(self, passage: Passage, pair_counts: Sequence[int], book: Book) -> Iterator[Edge]:
        for found in self._words.finditer(passage.text):
            start, end = found.span()
            first, stop = passage.word_at(start), passage.word_at(end - 1) + 1
            if passage.starts[first] != start:
                continue
            for ending, members in self._confusions[found[0]]:
                is_whole = passage.starts[stop] == end
                if not (_compiled(ending).match(passage.text, end) if ending else is_whole):
                    continue
                cued = {
                    member.word: wording
                    for member in members
                    if (wording := _wording(passage, first, end, member))
                }
                if found[0] in cued:  # which also outweighs what the counts propose
                    yield Edge(first, stop, tuple(passage.words[first:stop]), -_PROTECTION)
                elif len(cued) == 1:
                    word, wording = cued.popitem()
                    rest = passage.text[end : passage.starts[stop]]
                    words = tuple(self._splitter.split(word + rest))
                    saving = passage.cost(first, stop) - passage.cost(first, stop, words)
                    yield Edge(first, stop, words, saving - _MARGIN, Category.HOMOPHONE, wording)


def _wording(passage: Passage, first: int, end: int, member: Member) -> str:
    """The member with its cue, if the cue is there in whole words."""
    text, starts = passage.text, passage.starts
    for start in starts[max(first - _REACH, 1) : first]:
        if cue := _compiled(member.before).fullmatch(text, start, starts[first]):
            return cue[0] + member.word + text[end : starts[passage.word_at(end - 1) + 1]]
    if cue := _compiled(member.after).match(text, end):
        stop = starts[passage.word_at(cue.end() - 1) + 1]
        # A cue may stop inside an inflected word, but 者 is no cue in 者共.
        if not re.match("[一-鿿]", text[cue.end() : stop]):
            return member.word + text[end:stop]
    return ""
