"""Gaps that are settled before the rules look: by the print, a person or a list."""

from tenji_editor.base.i18n import mark
from tenji_editor.translate.rules.book import BLANK, JOIN, TWO_BLANKS, RuleBook

rules = RuleBook()

# A pin brings its own number of blanks.
PINNED = rules.name("pinned", JOIN, mark("Set by a correction or a dictionary entry"), "")
PRINTED_SPACE = rules.name(
    "printed-space", BLANK, mark("The print has a space here"), "ゆめ みる → ゆめ みる"
)
PRINTED_GAP = rules.name(
    "printed-gap", TWO_BLANKS, mark("The print has a wide gap here"), "日時  未定 → にちじ  みてい"
)
FUSED = rules.name(
    "fused-word",
    JOIN,
    mark("Words that have fused into one are not divided"),
    "何となく → なんとなく",
)
DIVIDED = rules.name(
    "divided-word",
    BLANK,
    mark("Being one word in a dictionary does not keep its parts together"),
    "仕方ない → しかた ない",
)
BY_CORPUS = rules.name("corpus-division", BLANK, mark("The corpus divides this reading here"), "")
LARGE_NUMBER = rules.name(
    "large-number",
    BLANK,
    mark("Above four digits, まん, おく and ちょー are kana and a blank follows"),
    "86,400人 → 8まん 6400にん",
)
FRACTION = rules.name(
    "fraction", BLANK, mark("A fraction is written as it is spoken"), "1/2カップ → 2ぶんの 1かっぷ"
)
HEADING_NUMBER = rules.name(
    "heading-number", TWO_BLANKS, mark("Two blanks follow the number of a heading"), ""
)
