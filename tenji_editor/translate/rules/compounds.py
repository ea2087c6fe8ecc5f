"""切れ続き: where a compound noun or a name is divided."""

from tenji_editor.base.i18n import mark
from tenji_editor.translate.lists import common_loanwords, words
from tenji_editor.translate.morphemes import KANJI, Kind, Morpheme
from tenji_editor.translate.rules.book import AMOUNTS, BLANK, JOIN, NOUNS, Gap, RuleBook
from tenji_editor.translate.rules.clauses import modifies_noun

rules = RuleBook()
_NOUN_OR_SUFFIX = (Kind.NOUN, Kind.SUFFIX)
_HEADS = (Kind.NOUN, Kind.LETTERS)


def _is_katakana(morpheme: Morpheme) -> bool:
    return "ァ" <= morpheme.surface[:1] <= "ヺ"


def _is_proper(morpheme: Morpheme) -> bool:
    return morpheme.entry.pos2 == "固有名詞"


def _is_long_noun(morpheme: Morpheme) -> bool:
    return morpheme.long and morpheme.kind in _HEADS


def _left_is_long(gap: Gap) -> bool:
    """Whether the word so far can stand alone. Two short parts together can."""
    if gap.left.long or gap.left.kind in AMOUNTS:
        return True
    if gap.left_starts_word:
        return False
    before = gap.before()
    return before.long or gap.left.morae + before.morae >= 3 or gap.left.entry.origin == "漢"


def _right_is_long(gap: Gap) -> bool:
    """Whether a word that can stand alone starts here, as 港 does in 東京都港区."""
    right, after = gap.right, gap.after()
    if right.long:
        return True
    if after.kind not in _NOUN_OR_SUFFIX or after.kana in words("bound-suffixes"):
        return False
    if _is_long_noun(after) and not after.entry.voiced:
        if gap.left.entry.pos3 == "地名" and right.surface in words("place-suffixes"):
            return False
        return right.surface in words("leading-nouns") or (
            right.entry.origin == after.entry.origin == "外"
        )
    if _is_proper(gap.before()) and after.surface in words("place-suffixes"):
        return True
    if right.entry.origin == "漢" or right.surface in words("trailing-nouns"):
        return False
    return right.morae + after.morae >= 3 and after.surface not in words("loose-suffixes")


@rules.when(
    BLANK,
    mark("さん, 様, 君, 殿 and 氏 after a name stand alone"),
    "森田さん → もりた さん",
    left=(*_NOUN_OR_SUFFIX, Kind.LETTERS),
    right=_NOUN_OR_SUFFIX,
)
def title_after_name(gap: Gap) -> bool:
    left, right = gap.left, gap.right
    if right.surface not in words("titles") or right.kana in ("よー", "でん", "うじ"):
        return False
    if left.surface in words("common-before-titles") and (
        len(left.surface) > 1 or not _is_proper(left)
    ):
        return False
    if right.surface == "氏" and left.surface in words("clans"):
        return False
    if _is_proper(left) or not left.entry.known or left.kind is Kind.LETTERS:
        return True
    if left.kind is Kind.SUFFIX or gap.before().kind is Kind.LETTERS:
        return left.surface in words("name-endings") and gap.before().kind in _HEADS
    if right.kana in ("し", "くん"):
        return left.surface not in words("pause-prefixes")
    return right.kana == "さん" and gap.before().entry.pos3 == "人名"


@rules.when(
    JOIN,
    mark("A part voiced by 連濁 joins"),
    "貿易会社 → ぼーえきがいしゃ",
    left=(*NOUNS, Kind.PREFIX, Kind.ADVERB),
    right=_NOUN_OR_SUFFIX,
)
def rendaku(gap: Gap) -> bool:
    return gap.right.entry.voiced


@rules.when(
    JOIN,
    mark("A foreign name that the dictionary lacks is kept whole"),
    "クルンバ → くるんば",
    left=(*_NOUN_OR_SUFFIX, Kind.ADVERB, Kind.INTERJECTION),
    right=(*_NOUN_OR_SUFFIX, Kind.ADVERB, Kind.INTERJECTION),
)
def foreign_fragments(gap: Gap) -> bool:
    left, right = gap.left, gap.right
    if not (_is_katakana(right) and _is_katakana(left)):
        return False
    if left.entry.origin == right.entry.origin == "外" or (left.morae >= 4 and right.morae >= 4):
        return False
    if left.entry.pos3 == "人名" and (right.entry.pos3 == "人名" or right.morae <= 3):
        return True
    return min(left.morae, right.morae) <= 2 and right.surface not in words("short-loanwords")


@rules.when(
    JOIN,
    mark("翁, 公, 王 and the like join a name as suffixes"),
    "芭蕉翁 → ばしょーおー",
    left=[Kind.NOUN],
    right=[Kind.NOUN],
)
def suffix_of_name(gap: Gap) -> bool:
    is_given_name = (
        gap.left.entry.pos4 == "姓" and gap.right.entry.pos4 == "名" and gap.right.morae > 2
    )
    return (
        gap.left.entry.pos3 == "人名"
        and gap.right.surface in words("name-suffixes")
        and not is_given_name
    )


@rules.when(
    BLANK,
    mark("Family and given names are divided"),
    "森田春子 → もりた はるこ",
    left=[Kind.NOUN],
    right=(*_NOUN_OR_SUFFIX, Kind.PREFIX),
)
def family_and_given_name(gap: Gap) -> bool:
    left, right, after = gap.left.entry, gap.right, gap.after()
    if right.entry.pos4 == "名" and gap.left.kana.endswith("の") and len(left.surface) == 1:
        return True  # 紀 貫之
    if left.pos3 == right.entry.pos3 == "人名":
        return left.pos4 != "名"
    # A given name that the dictionary lacks comes as single kanji.
    is_kanji_pair = (
        len(right.surface) == len(after.surface) == 1
        and KANJI.match(right.surface)
        and KANJI.match(after.surface)
    )
    return (
        left.pos4 == "姓"
        and bool(is_kanji_pair)
        and right.surface not in words("after-family-names")
    )


@rules.when(
    BLANK,
    mark("A prefix said with a pause stands alone"),
    "各家庭 → かく かてい",
    left=(Kind.PREFIX, Kind.NOUN),
    right=(*_HEADS, Kind.PREFIX),
)
def pause_prefix(gap: Gap) -> bool:
    left, right = gap.left, gap.right
    if left.long or not gap.options.prefixes_apart or not gap.left_starts_word:
        return False
    if left.surface + right.surface in words("joined-despite-prefix"):
        return False
    if left.surface in words("pause-prefixes"):
        return left.surface == "各" or right.kind is Kind.PREFIX or _right_is_long(gap)
    if left.surface not in words("emphatic-prefixes") or not right.long:
        return False
    is_foreign = right.entry.origin in ("外", "固") or right.kind is Kind.LETTERS
    return is_foreign or gap.after().surface == "的"


@rules.when(
    BLANK,
    mark("A prefix that governs a whole divided compound stands alone"),
    "非上場企業 → ひ じょーじょー きぎょー",
    left=(Kind.PREFIX, Kind.NOUN),
    right=[Kind.NOUN],
)
def prefix_of_compound(gap: Gap) -> bool:
    if gap.left.surface not in words("governing-prefixes") or not gap.left_starts_word:
        return False
    return gap.right.long and _is_long_noun(gap.after()) and not gap.after().entry.voiced


@rules.when(
    JOIN,
    mark("A prefix joins its word"),
    "副会長 → ふくかいちょー",
    left=[Kind.PREFIX],
)
def prefix(gap: Gap) -> bool:
    return gap.right.kind not in (Kind.QUOTE, Kind.DETERMINER)


@rules.when(
    BLANK,
    mark("等 read とー, and a few other suffixes with a meaning of their own, stand alone"),
    "施設等 → しせつ とー",
    left=(*NOUNS, Kind.CLOSE),
    right=_NOUN_OR_SUFFIX,
)
def free_suffix(gap: Gap) -> bool:
    right = gap.right
    if f"{right.lemma}:{right.kana}" in words("free-suffixes"):
        is_loose = right.surface in words("loose-nouns") or right.surface in words(
            "free-short-nouns"
        )
        return is_loose or gap.left.kind is Kind.CLOSE or _left_is_long(gap)
    if right.kind is Kind.SUFFIX and right.entry.origin == "和" and right.morae >= 3:
        # のくに, as in 伊勢国, starts with a particle.
        is_noun = (
            right.entry.pos2 == "名詞的" and KANJI.match(right.surface) and right.kana[0] != "の"
        )
        return bool(is_noun) and right.kana not in words("bound-suffixes") and _left_is_long(gap)
    return gap.left.entry.pos3 == "人名" and right.surface in words("after-authors")


@rules.when(
    BLANK,
    mark("Two kanji that make a word of their own are divided from the rest"),
    "事務局長 → じむ きょくちょー",
    left=_NOUN_OR_SUFFIX,
    right=_NOUN_OR_SUFFIX,
)
def word_of_two_suffixes(gap: Gap) -> bool:
    return gap.right.surface + gap.after().surface in words("two-suffix-words") and (
        len(gap.right.surface) == 1 and _left_is_long(gap)
    )


rules.always(
    "suffix",
    JOIN,
    mark("A suffix joins its word"),
    "図書館員 → としょかんいん",
    right=(Kind.SUFFIX, Kind.COUNTER),
)


@rules.when(
    BLANK,
    mark("A noun used as an adverb makes no compound with the next"),
    "毎日水を飲む → まいにち みずを のむ",
    left=_NOUN_OR_SUFFIX,
    right=_HEADS,
)
def adverbial_noun(gap: Gap) -> bool:
    left, right = gap.left, gap.right
    if left.entry.pos3 != "副詞可能" and left.lemma not in words("formal-nouns"):
        return False
    is_modified = (
        left.kind is Kind.NOUN and bool(gap.before().entry.form) and modifies_noun(gap.before())
    )
    if (
        is_modified
        and left.lemma in words("formal-nouns")
        and left.surface not in words("leading-nouns")
    ):
        return True
    if right.surface in words("trailing-nouns") or (
        left.entry.origin == "漢" and not left.long and left.kind is Kind.NOUN
    ):
        return False
    if right.entry.pos3.endswith("形状詞可能") and gap.after().lemma == "だ" and left.long:
        return True
    if left.kind is Kind.NOUN and modifies_noun(gap.before()) and not left.long:
        return left.surface not in words("leading-nouns")
    return left.lemma in words("adverbial-nouns") or (
        _left_is_long(gap) and right.entry.origin != "漢"
    )


@rules.when(
    BLANK,
    mark("Parts of three or more morae, and words of two kanji, are divided"),
    "家庭菜園 → かてい さいえん",
    left=NOUNS,
    right=_HEADS,
)
def long_parts(gap: Gap) -> bool:
    return _right_is_long(gap) and (_left_is_long(gap) or gap.left.kind is Kind.PRONOUN)


@rules.when(
    BLANK,
    mark("A two-mora loanword stands alone beside a long word"),
    "ガス測定器 → がす そくていき",
    left=NOUNS,
    right=_HEADS,
)
def short_loanword(gap: Gap) -> bool:
    if not gap.options.short_loanwords_apart:
        return False
    left, right = gap.left, gap.right
    short, other = (left, right) if right.long else (right, left)
    # Beside a rare word, an unlisted one is more likely a scrap of a word the dictionary lacks.
    is_plain = other.entry.origin == "漢" or other.surface in common_loanwords()
    is_loanword = short.entry.origin == "外" and short.morae == 2 and short.entry.pos2 == "普通名詞"
    if short.surface not in words("short-loanwords") and not (
        is_loanword and is_plain and short.surface != "マン"
    ):
        return False
    if other is left and not left.long:
        return _left_is_long(gap)
    return other.morae >= 4 or (other.long and other.entry.origin == "漢")


@rules.when(
    BLANK,
    mark("A short word that keeps its own meaning stands alone"),
    "県指定 → けん してい",
    left=NOUNS,
    right=_HEADS,
)
def independent_short_word(gap: Gap) -> bool:
    left, right = gap.left, gap.right
    if not right.long:
        is_together = right.kana == "とも" and gap.after().surface == "に"
        return (is_together or right.surface in words("free-short-nouns")) and _left_is_long(gap)
    if right.surface in words("loose-nouns") or left.surface in words("free-short-nouns"):
        return True
    if right.entry.origin != "漢" or left.morae > 2:
        return False
    if left.surface in words("free-before-kango"):
        return left.surface + right.surface not in words("joined-despite-prefix")
    is_derived = gap.after().kind is Kind.SUFFIX and gap.after().entry.origin == "漢"
    is_free = left.entry.origin == "和" and left.morae == 2 and left.kind is Kind.NOUN
    return is_free and is_derived and left.surface not in words("leading-nouns")


@rules.when(
    JOIN,
    mark("A part of two morae or fewer joins its neighbour"),
    "鍋料理 → なべりょーり",
    left=NOUNS,
    right=_HEADS,
)
def short_part(gap: Gap) -> bool:
    return gap.left.kind is not Kind.PRONOUN or gap.right.entry.origin == "漢"
