"""分かち書き: which words are independent, and which lean on the word before."""

from tenji_editor.base.i18n import mark
from tenji_editor.translate.lists import words
from tenji_editor.translate.morphemes import KANJI, Kind, Morpheme
from tenji_editor.translate.rules.book import BLANK, DEPENDENT, JOIN, NOUNS, Gap, RuleBook

rules = RuleBook()
_INFLECTED = (Kind.VERB, Kind.ADJECTIVE, Kind.AUXILIARY)
_MODIFIERS = (*_INFLECTED, Kind.PARTICLE, Kind.DETERMINER)
_NOUN_OR_SUFFIX = (Kind.NOUN, Kind.SUFFIX)
_PREDICATES = (Kind.VERB, Kind.ADJECTIVE)


def is_stem(morpheme: Morpheme) -> bool:
    """書き, 食べ, 高: a form that another word can be built on."""
    form = morpheme.entry.form
    if morpheme.entry.conjugation == "形容詞":
        return form.startswith("語幹")
    return form.startswith(("連用形", "語幹"))


def _looks_like_a_stem(word: str) -> bool:
    return (
        len(word) == 2 and word[1] in "きぎしちびみりいえけげせてべめれ" and bool(KANJI.match(word))
    )


def modifies_noun(morpheme: Morpheme) -> bool:
    if morpheme.kind is Kind.PARTICLE:
        return morpheme.surface == "の"
    return morpheme.kind is Kind.DETERMINER or morpheme.entry.form.startswith(("連体", "終止"))


@rules.when(
    BLANK,
    mark("ない after て or a particle is an adjective, and stands alone"),
    "話してない → はなして ない",
    left=DEPENDENT,
    right=[Kind.AUXILIARY],
)
def nai_after_particle(gap: Gap) -> bool:
    if gap.right.entry.pos2 == "形容詞的":
        return gap.left.surface in ("が", "は", "も")  # 産むが 易し
    return gap.right.lemma == "ない" and gap.left.surface in ("て", "で", "は", "も", "じゃ", "が")


@rules.when(
    BLANK,
    mark("ほど after の is a noun, and stands alone"),
    "自尊心のほどを → じそんしんの ほどを",
    left=[Kind.PARTICLE],
    right=[Kind.PARTICLE],
)
def hodo_as_noun(gap: Gap) -> bool:
    return gap.right.kana == "ほど" and gap.left.surface == "の"


rules.always(
    "particle",
    JOIN,
    mark("A particle joins the word before it"),
    "港へ荷を運ぶ → みなとえ にを はこぶ",
    right=[Kind.PARTICLE],
)
rules.always(
    "auxiliary",
    JOIN,
    mark("An auxiliary joins the word before it, as do ようだ, らしい, みたいだ and そうだ"),
    "曇るようだ → くもるよーだ",
    right=[Kind.AUXILIARY],
)


@rules.when(
    JOIN,
    mark("くらい, ほど, など and ようだ join, also when printed in kanji"),
    "読みようがない → よみよーが ない",
    left=(*_MODIFIERS, *NOUNS, Kind.ADVERB),
    right=_NOUN_OR_SUFFIX,
)
def particle_in_kanji(gap: Gap) -> bool:
    right = gap.right
    if right.kana not in words("particles-in-kanji") or len(right.surface) > 1 < len(right.lemma):
        return False
    if right.kana == "よー":
        return right.lemma == "様" and gap.left.kind in _MODIFIERS
    return right.lemma in "位程等許迄丈宛乍" and gap.left.surface != "の"


@rules.when(
    JOIN,
    mark("A particle or suffix that the dictionary took for a word of its own joins"),
    "ただじゃおかない → ただじゃ おかない",
    left=(*NOUNS, Kind.ADVERB, Kind.INTERJECTION, *_INFLECTED),
    right=(Kind.INTERJECTION, Kind.NOUN, Kind.ADVERB),
)
def mistaken_particle(gap: Gap) -> bool:
    right = gap.right
    if right.kind is not Kind.INTERJECTION:
        if right.surface in ("やん", "ねん", "やす", "ばい", "たい"):
            return gap.left.kind not in NOUNS
        return right.surface in ("がた", "たち", "ども") and gap.left.kind in NOUNS
    return right.entry.pos1 == "接続詞" and right.surface in words("conjunctions-like-particles")


@rules.when(
    JOIN,
    mark("もの and こと join where they are particles"),
    "来たものの、 → きたものの、",
    left=_INFLECTED,
    right=[Kind.NOUN],
)
def mono_as_particle(gap: Gap) -> bool:
    if gap.right.surface not in ("もの", "もん", "こと"):
        return False
    after, next_after = gap.after(), gap.after(2)
    if after.surface == "なら":
        return gap.left.entry.form.startswith("意志")
    if after.surface == "の" and gap.right.surface == "もの":
        return next_after.kind is Kind.COMMA
    ends = (Kind.STOP, Kind.EXCLAMATION, Kind.CLOSE, Kind.EDGE)
    if after.surface == "か" and gap.left.lemma != "た" and gap.right.surface != "こと":
        return next_after.kind in ends
    is_polite = gap.left.lemma in ("です", "ます", "だ") and gap.left.surface != "な"
    return is_polite and (after.kind in ends or after.entry.pos2 == "終助詞")


@rules.when(
    JOIN,
    mark("Literary にして and ずして join"),
    "居ながらにして → いながらにして",
    left=(*DEPENDENT, Kind.COUNTER, Kind.NATIVE_NUMBER, Kind.NOUN),
    right=[Kind.VERB],
)
def literary_shite(gap: Gap) -> bool:
    if gap.right.surface != "し" or gap.after().surface != "て":
        return False
    left = gap.left
    if left.surface == "に":
        return gap.before().surface in words("before-nishite") or gap.before().surface == "歳"
    return left.surface in ("ず", "から") or left.kana in ("ふたり", "にん", "みんな")


@rules.when(
    JOIN,
    mark("One kanji and する join, unless を could go between"),
    "序される → じょされる",
    left=(Kind.NOUN, Kind.PREFIX),
    right=[Kind.VERB],
)
def one_kanji_suru(gap: Gap) -> bool:
    left = gap.left
    if gap.right.lemma != "為る" or len(left.surface) != 1:
        return False
    if left.entry.origin != "漢":
        return left.surface in words("joined-to-suru")
    return gap.left_starts_word and left.surface not in words("one-kanji-objects")


@rules.when(
    JOIN,
    mark("なさい joins a bare verb stem"),
    "寝なさい → ねなさい",
    left=(Kind.VERB, Kind.AUXILIARY),
    right=[Kind.VERB],
)
def nasai_after_stem(gap: Gap) -> bool:
    if gap.right.lemma != "為さる" or gap.left.surface in ("て", "で"):
        return False
    return is_stem(gap.left) and gap.before().lemma != "御"


@rules.when(
    BLANK,
    mark("する, できる, いたす and なさる stand alone after a noun or adverb"),
    "掃除する → そーじ する",
    left=(*NOUNS, Kind.ADVERB, Kind.VERB),
    right=[Kind.VERB],
)
def suru(gap: Gap) -> bool:
    return gap.right.lemma in ("為る", "出来る", "致す", "為さる") and not gap.right.entry.voiced


@rules.when(
    BLANK,
    mark("補助動詞 stand alone"),
    "忘れてしまう → わすれて しまう",
    left=(*DEPENDENT, Kind.VERB),
    right=[Kind.VERB],
)
def helping_verb(gap: Gap) -> bool:
    if gap.left.kind is Kind.VERB:
        honorific = gap.before().lemma == "御" and gap.right.lemma in words("after-o-and-stem")
        return honorific or gap.right.lemma in ("下さる", "頂く", "御座る")
    return gap.left.surface in ("て", "で") and gap.right.entry.pos2 == "非自立可能"


@rules.when(
    BLANK,
    mark("The adjective ない stands alone"),
    "寒くない → さむく ない",
    right=[Kind.ADJECTIVE],
)
def adjective_nai(gap: Gap) -> bool:
    return gap.right.lemma == "無い" and gap.left.kind is not Kind.PREFIX


@rules.when(
    JOIN,
    mark("Compound verbs and adjectives join, however long"),
    "書き直し始める → かきなおしはじめる",
    left=(*_INFLECTED, *_NOUN_OR_SUFFIX),
    right=_PREDICATES,
)
def compound_verb(gap: Gap) -> bool:
    left, right = gap.left, gap.right
    if right.entry.voiced or right.kana.startswith("づ"):
        return True
    if not left.entry.form:
        if right.lemma in words("verbs-of-phase") and _looks_like_a_stem(left.surface):
            return True
        return right.lemma in words("verbs-joined-to-nouns")
    if not is_stem(left) or left.lemma in ("だ", "ず", "です", "てる"):
        return False
    if left.entry.conjugation == "形容詞":
        return True
    if right.lemma in words("second-verbs"):
        return True
    if left.kind is not Kind.VERB or right.kind is Kind.ADJECTIVE:
        return False
    is_repeat = left.kana in (right.kana, gap.before().kana)
    if is_repeat or min(left.morae, right.morae) >= 4:
        return False  # two actions, not one: 喘ぎ 喘ぎ, 引き裂き 掻きむしる
    return not ends_clause(gap) and right.lemma not in words("never-second-verbs")


def ends_clause(gap: Gap) -> bool:
    """Whether the stem on the left is 連用中止, with the comma left out: 雨により中止."""
    left, before = gap.left, gap.before()
    if (
        left.lemma in ("為る", "有る", "居る", "成る", "出来る")
        or "サ行変格" in left.entry.conjugation
    ):
        return True
    return before.kind is Kind.PARTICLE and left.lemma in words("verbs-as-particles")


@rules.when(
    JOIN,
    mark("そのもの is one word where it means 'itself'"),
    "教義そのもの → きょーぎ そのもの",
    left=[Kind.DETERMINER],
    right=[Kind.NOUN],
)
def itself(gap: Gap) -> bool:
    return gap.left.kana == "その" and gap.right.lemma == "物" and gap.before().kind in NOUNS


@rules.when(
    JOIN,
    mark("ノ and ヶ inside a name do not divide it"),
    "湯ノ沢 → ゆのさわ",
    left=[Kind.PARTICLE],
    right=_NOUN_OR_SUFFIX,
)
def particle_in_name(gap: Gap) -> bool:
    return gap.left.surface in ("ノ", "之", "ヶ", "ケ", "ヵ") and len(gap.right.surface) == 1


@rules.when(
    BLANK,
    mark("A formal noun stands alone"),
    "書くとき → かく とき",
    left=_MODIFIERS,
    right=[Kind.NOUN],
)
def formal_noun(gap: Gap) -> bool:
    return gap.right.lemma in words("formal-nouns") and modifies_noun(gap.left)


@rules.when(
    BLANK,
    mark("A noun that a clause modifies stands alone, however short"),
    "木を植える等 → きを うえる とー",
    left=_MODIFIERS,
    right=[Kind.SUFFIX],
)
def modified_noun(gap: Gap) -> bool:
    right = gap.right
    if right.entry.pos2 != "名詞的" or right.kana in words("bound-suffixes"):
        return False
    if gap.left.kind is Kind.VERB and right.entry.origin == "漢" and is_stem(gap.left):
        return gap.before().surface in ("が", "を") and right.surface not in words("trailing-nouns")
    return modifies_noun(gap.left) or gap.left.kind is Kind.PARTICLE


@rules.when(
    JOIN,
    mark("A stem and a noun make one word"),
    "焼き野菜 → やきやさい",
    left=_PREDICATES,
    right=[Kind.NOUN],
)
def stem_and_noun(gap: Gap) -> bool:
    left, right = gap.left, gap.right
    if not is_stem(left):
        return False
    if right.entry.voiced or right.lemma in words("nouns-joined-to-stems"):
        return True
    if left.kind is Kind.ADJECTIVE:
        return not (left.long and right.long)
    before = gap.before()
    if ends_clause(gap) or (before.kind is Kind.PARTICLE and before.surface != "の"):
        return False
    return gap.left_starts_word and not left.long if right.long else right.entry.pos3 != "副詞可能"


@rules.when(
    JOIN,
    mark("A short word said twice is one word"),
    "さあさあ → さあさあ",
    left=(Kind.ADVERB, Kind.INTERJECTION, Kind.NOUN),
    right=(Kind.ADVERB, Kind.INTERJECTION, Kind.NOUN),
)
def short_repeat(gap: Gap) -> bool:
    left, right = gap.left.kana, gap.right.kana
    if gap.right.morae <= 2 and left.endswith(right):
        return True
    return gap.left.morae <= 2 and right.startswith(left + left)
