"""Generators that change characters: kana misspellings, old forms, look-alikes, listed words."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from tenji_editor.base.paths import shipped
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.lattice import CERTAIN, Category, Edge
from tenji_editor.proofread.model import Part
from tenji_editor.proofread.passage import Passage, Splitter

_ALWAYS_TRIED = 2.0  # a rule that costs more is tried only where the words are unusual
_USUAL_PAIR = 5
_USUAL_WORD = 30
_CONTEXT = 2  # words on each side that are analysed again
_MAX_FAMILIARITY = 5.0


class Rule(NamedTuple):
    category: Category
    found: str
    suggested: str
    cost: float
    context: re.Pattern[str] | None


@cache
def shipped_rules() -> tuple[Rule, ...]:
    lines = shipped("resources/proofread/rules.tsv").read_text("utf-8").splitlines()
    rows = (line.split("\t") for line in lines if line and not line.startswith("#"))
    return tuple(
        Rule(Category(kind), found, suggested, float(cost), re.compile(rest[0]) if rest else None)
        for kind, found, suggested, cost, *rest in rows
    )


@cache
def new_forms() -> dict[int, str]:
    """For `str.translate`: 學 to 学."""
    rules = (rule for rule in shipped_rules() if rule.category is Category.OLD_KANJI)
    return {ord(rule.found): rule.suggested for rule in rules}


class Rewriter:
    def __init__(self, splitter: Splitter, wrong_words: Mapping[str, str]) -> None:
        self._splitter = splitter
        self._rules: defaultdict[str, list[Rule]] = defaultdict(list)
        registered = [Rule(Category.REGISTERED, *pair, 0.0, None) for pair in wrong_words.items()]
        for rule in (*shipped_rules(), *registered):
            self._rules[rule.found[0]].append(rule)
        self._trigger = re.compile(f"[{re.escape(''.join(self._rules))}]")
        self._old_forms = re.compile(f"[{''.join(map(chr, new_forms()))}]+")

    def propose(self, passage: Passage, pair_counts: Sequence[int], book: Book) -> Iterator[Edge]:
        text = passage.text
        for trigger in self._trigger.finditer(text):
            start = trigger.start()
            unusual: bool | None = None
            for rule in self._rules[trigger[0]]:
                if not text.startswith(rule.found, start):
                    continue
                if rule.context and not rule.context.match(text, start):
                    continue
                if rule.cost > _ALWAYS_TRIED:
                    if unusual is None:
                        unusual = _is_unusual(passage, pair_counts, start)
                    if not unusual:
                        continue
                if edge := self._edge(passage, book, start, self._widened(rule, text, start)):
                    yield edge

    def _widened(self, rule: Rule, text: str, start: int) -> Rule:
        """Old forms in a row are modernised together: 學會."""
        run = self._old_forms.match(text, start) if rule.category is Category.OLD_KANJI else None
        if run is None:
            return rule
        found = run[0][:4]
        return rule._replace(found=found, suggested=found.translate(new_forms()))

    def _edge(self, passage: Passage, book: Book, start: int, rule: Rule) -> Edge | None:
        end = start + len(rule.found)
        first, stop = passage.word_at(start), passage.word_at(end - 1) + 1
        is_whole = (passage.starts[first], passage.starts[stop]) == (start, end)
        if len(rule.suggested) > len(rule.found) and passage.text.startswith(rule.suggested, start):
            return None  # the wrong word only begins the right one: サーバ in サーバー
        if rule.category is Category.REGISTERED and is_whole:
            words = tuple(self._splitter.split(rule.suggested))
            return Edge(first, stop, words, CERTAIN * len(rule.found), rule.category)
        edge = self._analysed_again(passage, start, end, rule)
        old = passage.words[edge.first : edge.stop]
        cost = rule.cost
        is_name = len(old) == 1 and passage.model.parts[old[0].number] == Part.NAME
        if rule.category is Category.OLD_KANJI and is_name:
            return None  # the analyser knows 當麻, and a name keeps its form
        if rule.cost > _ALWAYS_TRIED:
            if any(word.spelling_cost for word in edge.words):
                return None  # a guess must lead to known words
            kept = min(book.familiarity(word, besides=1) for word in old)
            new = min(book.familiarity(word) for word in edge.words)
            cost += min(kept, _MAX_FAMILIARITY) - min(new, _MAX_FAMILIARITY) / 2
        saved = passage.cost(edge.first, edge.stop) - passage.cost(
            edge.first, edge.stop, edge.words
        )
        return edge._replace(cost=cost) if saved > cost else None

    def _analysed_again(self, passage: Passage, start: int, end: int, rule: Rule) -> Edge:
        """The words of the corrected text, between the nearest boundaries that did not move."""
        starts = passage.starts
        low = max(passage.word_at(start) - _CONTEXT, 1)
        high = min(passage.word_at(end - 1) + 1 + _CONTEXT, len(passage.words) - 1)
        text = passage.text
        words = self._splitter.split(
            text[starts[low] : start] + rule.suggested + text[end : starts[high]]
        )
        ends = accumulate([len(word.surface) for word in words], initial=starts[low])
        index_at = {offset: index for index, offset in enumerate(ends)}
        growth = len(rule.suggested) - len(rule.found)
        first, stop = passage.word_at(start), passage.word_at(end - 1) + 1
        while starts[first] not in index_at:
            first -= 1
        while starts[stop] + growth not in index_at:
            stop += 1
        changed = words[index_at[starts[first]] : index_at[starts[stop] + growth]]
        return Edge(first, stop, tuple(changed), rule.cost, rule.category)


def _is_unusual(passage: Passage, pair_counts: Sequence[int], offset: int) -> bool:
    at = passage.word_at(offset)
    word = passage.words[at]
    if word.spelling_cost or passage.model.counts[word.number] < _USUAL_WORD:
        return True
    return len(word.surface) < 3 and min(pair_counts[at - 1], pair_counts[at]) < _USUAL_PAIR
