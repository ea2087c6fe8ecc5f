"""Chooses among a word's readings by its neighbours, with weights learned from human readings."""

import json
from functools import cache, cached_property, lru_cache
from math import exp

from tenji_editor.base.paths import shipped
from tenji_editor.base.sorted_table import SortedTable, map_file
from tenji_editor.translate.analysis.tokens import Entry, Token

MODEL_FILE = shipped("resources/readings/context-model.tsv")
FORMAT = "tenji-context-model"
VERSION = 1
SCALE = 20  # weights are whole numbers: a log-odds times this
HEAD_START = 3  # the log-odds that MeCab's own choice starts with

_TOPIC_REACH = 8
_JOINS_NEXT = frozenset(("名詞", "接頭辞", "接尾辞", "記号", "形状詞"))
_JOINS_LAST = frozenset(("名詞", "接尾辞", "記号"))
_EDGE = Entry("", "", "", "", "", "", "", "", "", "")


class WordModel:
    def __init__(self, stored: str) -> None:
        readings, trusted, self._stored_weights = stored.split("\t")
        self.readings = readings.split()
        # When MeCab picks one of these for the word standing alone, people nearly always agree.
        self.trusted = trusted.split()

    @cached_property
    def weights(self) -> dict[str, list[int]]:
        """For each feature, one for each reading."""
        weights: dict[str, list[int]] = json.loads(self._stored_weights)
        return weights

    def probabilities(self, tokens: list[Token], at: int) -> list[float]:
        """Of each of `readings`, which must include the token's own."""
        before, after, around = features(tokens, at)
        rows = filter(None, map(self.weights.get, before + after + around))
        scores = [sum(column) for column in zip(*rows, strict=True)] or [0] * len(self.readings)
        scores[self.readings.index(tokens[at].entry.kana)] += HEAD_START * SCALE
        odds = [exp(score / SCALE) for score in scores]
        total = sum(odds)
        return [value / total for value in odds]


@cache
def _table() -> SortedTable:
    return SortedTable(map_file(MODEL_FILE), FORMAT, VERSION, MODEL_FILE)


@cache
def _words() -> frozenset[str]:
    return frozenset(_table().all_keys())


def model_of(surface: str) -> WordModel | None:
    return _stored_model(surface) if surface in _words() else None


@lru_cache(maxsize=2048)
def _stored_model(surface: str) -> WordModel | None:
    stored = _table().get(surface)
    return WordModel(stored) if stored else None


def stands_alone(tokens: list[Token], at: int) -> bool:
    """Not in a compound, where readings change the most."""
    token = tokens[at]
    before = tokens[at - 1].entry.pos1 if at and tokens[at - 1].end == token.start else ""
    touches_next = at + 1 < len(tokens) and tokens[at + 1].start == token.end
    after = tokens[at + 1].entry.pos1 if touches_next else ""
    return before not in _JOINS_NEXT and (after not in _JOINS_LAST or bool(token.entry.form))


def features(tokens: list[Token], at: int) -> tuple[list[str], list[str], list[str]]:
    """What stands just before the token, what stands just after it, and everything else."""
    own = tokens[at].entry
    last = len(tokens) - 1
    before = tokens[at - 1].entry if at else _EDGE
    earlier = tokens[at - 2].entry if at > 1 else _EDGE
    after = tokens[at + 1].entry if at < last else _EDGE
    later = tokens[at + 2].entry if at + 1 < last else _EDGE
    kind_before, kind_after = _kind(before), _kind(after)
    nearby = tokens[max(at - _TOPIC_REACH, 0) : at] + tokens[at + 1 : at + 1 + _TOPIC_REACH]
    return (
        [f"<{before.surface}", f"[{before.surface[-1:]}", f"({kind_before}", f"({before.pos1}"],
        [f">{after.surface}", f"]{after.surface[:1]}", f"){kind_after}", f"){after.pos1}"],
        [
            "",
            f"={own.kana}{own.pos3 or own.pos1}",
            f"<{earlier.surface} {before.surface}",
            f">{after.surface} {later.lemma}",
            f"({earlier.pos2 or earlier.pos1} {before.surface}",
            f"|{before.pos1} {after.surface}",
            *{
                token.entry.lemma
                for token in nearby
                if token.entry.surface >= "ァ" and token.entry.kana
            },
        ],
    )


def _kind(entry: Entry) -> str:
    if entry.form:
        return f"{entry.pos1}{entry.form[:2]}"
    detail = entry.pos3 + entry.pos4 if entry.pos2 == "固有名詞" else entry.pos2 or entry.pos1
    return f"{detail}{entry.origin}{len(entry.surface) == 1:d}"
