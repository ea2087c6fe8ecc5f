"""Blanks round numbers and Latin letters."""

from tenji_editor.base.i18n import mark
from tenji_editor.translate.lists import words
from tenji_editor.translate.morphemes import Kind
from tenji_editor.translate.rules.book import AMOUNTS, BLANK, DEPENDENT, JOIN, Gap, RuleBook

rules = RuleBook()
_NOUN_OR_SUFFIX = (Kind.NOUN, Kind.SUFFIX)


@rules.when(
    BLANK,
    mark("A particle or auxiliary after letters takes a blank"),
    "JRで行く → JR で いく",
    left=[Kind.LETTERS],
    right=DEPENDENT,
)
def particle_after_letters(gap: Gap) -> bool:
    return not gap.left.kana[-1:].isdigit()


rules.always(
    "counter",
    JOIN,
    mark("A counter or unit joins its number"),
    "8本 → 8ほん",
    left=[Kind.NUMBER],
    right=(Kind.COUNTER, Kind.LETTERS),
)


@rules.when(
    JOIN,
    mark("A short word or a unit joins the number before it"),
    "3ラン → 3らん",
    left=[Kind.NUMBER],
    right=(*_NOUN_OR_SUFFIX, Kind.PREFIX),
)
def word_as_counter(gap: Gap) -> bool:
    right = gap.right
    if right.surface in words("apart-after-amounts") or right.entry.pos2 == "固有名詞":
        return False
    if right.kind is Kind.PREFIX:
        return right.entry.origin == "漢" and right.surface in ("大", "小", "主")
    if not right.long or right.kind is Kind.SUFFIX or right.entry.pos3.startswith("助数詞"):
        return True
    is_ordinal = gap.before().surface == "第" or "⠼" in gap.left.kana
    if is_ordinal or right.surface[0].isnumeric() or right.surface in words("loose-nouns"):
        return False
    # After a noun the number is more likely its label than a count: 図2 参照.
    is_count = right.entry.origin in ("漢", "外") and gap.before().kind not in (
        Kind.NOUN,
        Kind.LETTERS,
    )
    return is_count or right.surface in words("long-counters") or not gap.left.kana.isascii()


@rules.when(
    BLANK,
    mark("A blank may follow a date or amount before a short word"),
    "5年前 → 5ねん まえ",
    left=(*AMOUNTS, Kind.LETTERS, Kind.SUFFIX),
    right=_NOUN_OR_SUFFIX,
)
def word_after_amount(gap: Gap) -> bool:
    right = gap.right
    if gap.left.kind is Kind.SUFFIX and gap.before().kind not in AMOUNTS:
        return False
    if gap.left.kind is Kind.LETTERS and gap.before().kind is not Kind.NUMBER:
        return False
    if right.entry.voiced or right.kana in words("joined-to-amounts"):
        return False
    free = right.entry.origin != "漢" and right.entry.pos2 in ("普通名詞", "固有名詞", "名詞的")
    return (free or right.surface in words("apart-after-amounts")) and (
        right.long or gap.options.blank_after_amounts
    )


@rules.when(
    JOIN,
    mark("第 and a few other prefixes join a number"),
    "第15回 → だい15かい",
    left=(Kind.PREFIX, Kind.NOUN),
    right=(Kind.NUMBER, Kind.NATIVE_NUMBER),
)
def prefix_of_number(gap: Gap) -> bool:
    return gap.left.surface in words("prefixes-of-numbers") and gap.left.morae <= 2


@rules.when(
    JOIN,
    mark("一 meaning 'the best in' joins its noun"),
    "世界一の山 → せかい1の やま",
    left=(Kind.NOUN, Kind.SUFFIX),
    right=[Kind.NUMBER],
)
def best_in(gap: Gap) -> bool:
    is_bare = gap.after().kind not in (Kind.COUNTER, Kind.NUMBER, Kind.SUFFIX, Kind.COMMA)
    return gap.right.surface == "一" and is_bare and gap.left.entry.pos3 != "副詞可能"


@rules.when(
    JOIN,
    mark("Letters and digits join"),
    "P.62 → p62",
    left=[Kind.LETTERS],
    right=[Kind.NUMBER],
)
def digits_after_letters(gap: Gap) -> bool:
    is_era = gap.left.surface in ("M", "T", "S", "H", "R") and gap.after().surface[:1] == "年"
    return not is_era and gap.left.surface != "%"


rules.always(
    "before-number",
    BLANK,
    mark("A number starts a word, so dates and measures break at each unit"),
    "11月23日 → 11がつ 23にち",
    right=(Kind.NUMBER, Kind.NATIVE_NUMBER),
)


@rules.when(
    JOIN,
    mark("A letter that gives a shape or a kind joins its word"),
    "Uターン → Uたーん",
    left=[Kind.LETTERS],
    right=[Kind.NOUN],
)
def letter_in_word(gap: Gap) -> bool:
    return len(gap.left.surface) == 1 and gap.right.surface in words("joined-to-a-letter")
