"""Readings that a word's neighbours settle, from `resources/readings/contexts.txt`."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from tenji_editor.base.paths import shipped
from tenji_editor.translate.analysis.sounds import HIRAGANA, all_kanji, all_katakana
from tenji_editor.translate.analysis.tokens import Entry, Token

RULES_FILE = shipped("resources/readings/contexts.txt")

_NEAR = 30  # characters on each side
_ANY_ENDING = "-"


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
    "stem": lambda e: e.pos1 in ("動詞", "助動詞") and e.form == "連用形-一般",
    "verb": lambda e: e.pos1 == "動詞",
    "particle": lambda e: e.pos1 == "助詞",
    "edge": lambda e: e.pos1 == "補助記号",
}


class _Side(NamedTuple):
    """Texts, or classes of word, one of which must stand on one side."""

    texts: tuple[str, ...]
    classes: tuple[Callable[[Entry], bool], ...]

    def has_class_of(self, entry: Entry) -> bool:
        return any(test(entry) for test in self.classes)


class Rule(NamedTuple):
    reading: str  # without the kana that end the word
    doubtful: bool
    before: _Side | None
    after: _Side | None
    near: tuple[str, ...]

    @property
    def is_default(self) -> bool:
        return not (self.before or self.after or self.near)

    def applies(self, text: str, tokens: list[Token], at: int) -> bool:
        start, end = tokens[at].start, tokens[at].end
        if self.before and not text.endswith(self.before.texts, 0, start):
            touching = at > 0 and tokens[at - 1].end == start
            if not self.before.has_class_of(tokens[at - 1].entry if touching else _EDGE):
                return False
        if self.after and not text.startswith(self.after.texts, end):
            touching = at + 1 < len(tokens) and tokens[at + 1].start == end
            if not self.after.has_class_of(tokens[at + 1].entry if touching else _EDGE):
                return False
        if not self.near:
            return True
        around = f"{text[max(start - _NEAR, 0) : start]} {text[end : end + _NEAR]}"
        return any(map(around.__contains__, self.near))


_EDGE = Entry("", "補助記号", "", "", "", "", "", "", "", "")


def rules_for(entry: Entry) -> tuple[Rule, ...]:
    """In the order in which they are tried."""
    stem = entry.surface.rstrip(HIRAGANA) + _ANY_ENDING
    keys = (entry.surface, stem) if entry.conjugation else (entry.surface,)
    return tuple(rule for key in keys if key in rule_lines() for rule in _parsed(key))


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
    return tuple(map(_parse, rule_lines()[word]))


def _parse(line: str) -> Rule:
    reading, *conditions = line.split()
    given = {condition[0]: condition[1:].split("|") for condition in conditions}
    before, after = (_side(given[mark]) if mark in given else None for mark in "<>")
    return Rule(
        reading.rstrip("?"), reading.endswith("?"), before, after, tuple(given.get("~", ()))
    )


def _side(items: list[str]) -> _Side:
    return _Side(
        tuple(item for item in items if item[0] != "@"),
        tuple(CLASSES[item[1:]] for item in items if item[0] == "@"),
    )
