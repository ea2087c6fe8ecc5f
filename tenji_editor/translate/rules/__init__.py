"""The rules of 分かち書き and 切れ続き, and what to tell the user about them."""

from tenji_editor.base.i18n import mark, tr
from tenji_editor.translate.rules import amounts, clauses, compounds, given, punctuation
from tenji_editor.translate.rules.book import BLANK, Rule, RuleBook
from tenji_editor.translate.words import Doubt

__all__ = ["RULES", "Rule", "describe_doubt", "describe_rule"]

RULES = RuleBook()
for _chapter in (given, punctuation, amounts, clauses, compounds):
    RULES.extend(_chapter.rules)
RULES.always(
    "independent-word",
    BLANK,
    mark("A blank stands before each independent word"),
    "猫が屋根で眠る → ねこが やねで ねむる",
)

_DOUBTS = {
    Doubt.SEVERAL_READINGS: mark("This can be read in more than one way"),
    Doubt.NAME: mark("The reading of a name cannot be settled from the text"),
    Doubt.UNKNOWN_WORD: mark("No dictionary has this word, so its reading is a guess"),
    Doubt.NUMBER: mark("This number is written in digits or in kana, by its meaning"),
    Doubt.SYMBOL: mark("How this symbol is written depends on what it does here"),
    Doubt.NO_BRAILLE: mark("This character has no braille: give it a reading or leave it out"),
    Doubt.SPACING: mark("The spacing here depends on the meaning"),
}


def describe_rule(name: str) -> str:
    """What the rule says, with its example, in the user's language; empty for no rule."""
    rule = RULES.rules.get(name)
    if rule is None:
        return ""
    description = tr(rule.description)
    if not rule.example:
        return description
    return tr("{rule} ({example})", rule=description, example=rule.example)


def describe_doubt(doubt: Doubt) -> str:
    return tr(_DOUBTS[doubt])
