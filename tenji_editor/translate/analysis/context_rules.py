"""Readings that a word's neighbours settle, from `resources/readings/contexts.txt`."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from tenji_editor.base.paths import shipped
from tenji_editor.translate.analysis.context_model import stands_alone
from tenji_editor.translate.analysis.sounds import HIRAGANA, all_kanji, all_katakana
from tenji_editor.translate.analysis.tokens import Entry, Token

RULES_FILE = shipped("resources/readings/contexts.txt")

_NEAR = 30  # characters on each side, within the sentence
_ANY_ENDING = "-"
_HETERONYM = "?"


def _is_noun(entry: Entry) -> bool:
    """One that forms compounds, unlike 今日 or a number."""
    is_noun = entry.pos1 == "名詞" or entry.pos2 == "名詞的"
    return is_noun and entry.pos2 != "数詞" and entry.pos3 != "副詞可能"


CLASSES: dict[str, Callable[[Entry], bool]] = {
    "noun": _is_noun,
    "action": lambda e: e.pos3.startswith("サ変"),
    "chinese": lambda e: e.origin == "漢" and _is_noun(e) and "助数詞" not in e.pos3,
    "native": lambda e: e.origin == "和" and e.pos1 == "名詞" and e.pos3 != "副詞可能",
    "katakana": lambda e: bool(all_katakana(e.surface)),
    "latin": lambda e: e.surface.isascii() and e.surface.isalpha(),
    "kanji": lambda e: bool(all_kanji(e.surface)),
    "name": lambda e: e.pos2 == "固有名詞",
    "person": lambda e: e.pos3 == "人名",
    "place": lambda e: e.pos3 == "地名",
    "country": lambda e: e.pos4 == "国",
    "number": lambda e: e.pos2 == "数詞" or e.surface.isdigit(),
    "counter": lambda e: "助数詞" in e.pos2 or "助数詞" in e.pos3,
    "clause": lambda e: e.pos1 in ("動詞", "助動詞") and e.form.startswith(("連体", "終止")),
    "adjective": lambda e: e.pos1 == "形容詞" and e.form.startswith(("連体", "終止")),
    "stem": lambda e: e.pos1 == "動詞" and e.form == "連用形-一般",
    "verb": lambda e: e.pos1 == "動詞",
    "particle": lambda e: e.pos1 == "助詞",
    "edge": lambda e: e.pos1 == "補助記号",
}


class _Side(NamedTuple):
    """Texts, or classes of word, one of which must stand on one side."""

    texts: tuple[str, ...]
    classes: tuple[Callable[[Entry], bool], ...]

    def has_class_of(self, entry: Entry) -> bool:
        for test in self.classes:  # noqa: SIM110 - twice as fast as any(), on a hot path
            if test(entry):
                return True
        return False


class Rule(NamedTuple):
    reading: str  # without the kana that end the word
    doubtful: bool
    before: _Side | None
    after: _Side | None
    near: tuple[str, ...]
    alone: bool
    is_broad: bool  # it goes by a class of word, or by a distant one, so it has exceptions

    @property
    def is_default(self) -> bool:
        return not (self.before or self.after or self.near)

    def applies(self, text: str, tokens: list[Token], at: int) -> bool:
        start, end = tokens[at].start, tokens[at].end
        if self.alone and not stands_alone(tokens, at):
            return False
        if self.before and not text.endswith(self.before.texts, 0, start):
            touching = at > 0 and tokens[at - 1].end == start
            if not self.before.has_class_of(tokens[at - 1].entry if touching else _EDGE):
                return False
        if self.after and not self.before and _ends_a_compound(text, tokens, at):
            return False  # 値が上がる says nothing about 血糖値が上がる
        if self.after and not text.startswith(self.after.texts, end):
            touching = at + 1 < len(tokens) and tokens[at + 1].start == end
            if not self.after.has_class_of(tokens[at + 1].entry if touching else _EDGE):
                return False
        if not self.near:
            return True
        earlier = text[max(start - _NEAR, 0) : start].rpartition("。")[2]
        around = f"{earlier} {text[end : end + _NEAR].partition('。')[0]}"
        return any(map(around.__contains__, self.near))


_EDGE = Entry("", "補助記号", "", "", "", "", "", "", "", "")


def _ends_a_compound(text: str, tokens: list[Token], at: int) -> bool:
    start, end = tokens[at].start, tokens[at].end
    if (
        not at
        or end - start > 1
        or tokens[at - 1].end != start
        or tokens[at].entry.pos1 == "代名詞"
    ):
        return False
    return _is_noun(tokens[at - 1].entry) and text[end : end + 1] in HIRAGANA


def rules_for(entry: Entry) -> tuple[Rule, ...]:
    """In the order in which they are tried."""
    return tuple([rule for key in _keys(entry) for rule in _parsed(key)])


def is_heteronym(entry: Entry) -> bool:
    """Whether it has several readings in everyday use even when it stands alone."""
    return any(_HETERONYM in rule_lines()[key] for key in _keys(entry))


def _keys(entry: Entry) -> list[str]:
    keys = [entry.surface]
    if entry.conjugation:
        keys.append(entry.surface.rstrip(HIRAGANA) + _ANY_ENDING)
    return [key for key in keys if key in rule_lines()]


@cache
def rule_lines() -> dict[str, list[str]]:
    """The unparsed rules of each word."""
    lines: dict[str, list[str]] = {}
    for line in RULES_FILE.read_text("utf-8").splitlines():
        if line and not line.startswith("#"):
            words, _, rule = line.partition(" ")
            for word in words.split("|"):
                lines.setdefault(word, []).append(rule)
    return lines


@cache
def _parsed(word: str) -> tuple[Rule, ...]:
    return tuple(parse_rule(line) for line in rule_lines()[word] if line != _HETERONYM)


def parse_rule(line: str) -> Rule:
    reading, *conditions = line.split()
    given = {condition[0]: condition[1:].split("|") for condition in conditions}
    before, after = (_side(given[mark]) if mark in given else None for mark in "<>")
    near = tuple(given.get("~", ()))
    is_broad = bool(near) or any(side and side.classes for side in (before, after))
    return Rule(
        reading.rstrip("?"), reading.endswith("?"), before, after, near, "*" in given, is_broad
    )


def _side(items: list[str]) -> _Side:
    return _Side(
        tuple(item for item in items if item[0] != "@"),
        tuple(CLASSES[item[1:]] for item in items if item[0] == "@"),
    )
