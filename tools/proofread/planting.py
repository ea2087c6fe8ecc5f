"""Plants errors in clean text. It uses neither the proofreader's statistics nor its rule files.

Homophones come from a corpus with human readings that is not mined, the commoner more often, as a
kana-kanji converter would offer them. Variants and old spellings are those that UniDic lists.
"""

import csv
import lzma
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from functools import cache
from random import Random
from typing import NamedTuple

from tenji_editor.braille import to_hiragana
from tenji_editor.translate.analysis.lexicon import UNIDIC
from tenji_editor.translate.analysis.sounds import all_kanji, all_katakana, has_kanji
from tenji_editor.translate.analysis.tagger import open_mecab
from tools.proofread.texts import DATA
from tools.proofread.vocabulary import dictionary_entries

_CONFUSABLE = 3  # how much oftener people confuse words that share a kanji: 保証 and 保障
_VOICING = (
    "カガ キギ クグ ケゲ コゴ サザ シジ スズ セゼ ソゾ タダ テデ トド バパ ビピ ブプ ベペ ボポ"
)
_SCRIPTS = "カ力 ロ口 ー一 タ夕 エ工 ニ二 ト卜 ハ八"
_SHAPES = (
    "未末 土士 日目 問間 人入 大犬 待持 千干 白自 木本 休体 輪輸 微徴 績積 刀力 因困 挙拳 治冶"
)
_OLD_FORMS = (
    "国國 学學 会會 体體 発發 気氣 対對 経經 実實 関關 戦戰 当當 来來 数數 変變 伝傳 図圖 楽樂"
)
_MISSPELLINGS = (
    ("ず", "づ"),
    ("づ", "ず"),
    ("ぢ", "じ"),
    ("とお", "とう"),
    ("おお", "おう"),
    ("どお", "どう"),
)
_ALTERNATIONS = (
    ("(?<=.)ー", ""),
    ("(?<=[エケセテネヘメレゲゼデベペェ])ー", "イ"),
    ("(?<=[エケセテネヘメレゲゼデベペェ])イ", "ー"),
    ("(?<=[オコソトノホモヨロゴゾドボポョォ])ー", "ウ"),
    ("(?<=[イキシチニミリギジビピィ])ア", "ヤ"),
    ("(?<=[タサザラィ])$", "ー"),
    *(
        pair.split(":")
        for pair in ("ッ:", "ティ:チ", "ディ:デ", "フォ:ホ", "ェ:エ", "ィ:イ", "ァ:ア")
    ),
    *(
        pair.split(":")
        for pair in ("ヴァ:バ", "ヴィ:ビ", "バ:ヴァ", "ビ(?![ャュョ]):ヴィ", "ベ:ヴェ")
    ),
)


class Morpheme(NamedTuple):
    start: int
    surface: str
    part: str
    form: str
    lemma: str
    kana: str


class Error(NamedTuple):
    start: int
    right: str
    wrong: str


class Planter:
    def __init__(self) -> None:
        self._mecab = open_mecab(UNIDIC, None, r"%M\t%H\n")
        self.morphemes = cache(self._morphemes)
        self._homophones: defaultdict[str, Counter[str]] = defaultdict(Counter)
        with lzma.open(DATA / "wikipedia-readings.tsv.xz", "rt", encoding="utf-8") as file:
            for word, kana in re.findall("([^|\\s《》]+)《([^》]+)》", file.read()):
                self._homophones[kana][word] += 1
        self._spellings: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
        for fields in dictionary_entries():
            if all_katakana(fields[8]):
                self._spellings[fields[7], fields[0]].add(fields[8])
        self.kinds: dict[str, Callable[[list[Morpheme], int], dict[str, float]]] = {
            "homophone in a compound": self._in_compound,
            "homophone, compound verb": self._in_compound_verb,
            "homophone, one kanji": self._one_kanji,
            "homophone, lone noun": self._lone_noun,
            "homophone, lone verb": self._lone_verb,
            "katakana variant, listed": self._variant,
            "katakana variant, by rule": _variant_by_rule,
            "katakana slip": _slip,
            "kana misspelling": _misspelling,
            "old kanji form": _swaps(_OLD_FORMS, both_ways=False),
            "old kana spelling": _old_kana,
            "look-alike, script": _swaps(_SCRIPTS),
            "look-alike, kanji": _swaps(_SHAPES),
        }

    def _morphemes(self, text: str) -> list[Morpheme]:
        found, end = [], 0
        for line in self._mecab.parse(text).split("\n") if text.strip() else ():
            spaced, _, features = line.rpartition("\t")
            fields = [*next(csv.reader([features])), *[""] * 18]
            end += len(spaced)
            surface, part = spaced.lstrip(" \t"), "数詞" if fields[1] == "数詞" else fields[0]
            kana = to_hiragana(fields[17])
            found.append(Morpheme(end - len(surface), surface, part, fields[4], fields[7], kana))
        return found

    def errors(self, kind: str, words: list[Morpheme], random: Random) -> Iterator[Error]:
        """One error of this kind for each word that can take one."""
        for at, word in enumerate(words):
            if wrong := self.kinds[kind](words, at):
                chosen = random.choices(sorted(wrong), [wrong[key] for key in sorted(wrong)])[0]
                yield Error(word.start, word.surface, chosen)

    def _sounding_like(self, surface: str, kana: str) -> dict[str, float]:
        return {
            other: count**0.5 * (_CONFUSABLE if set(other) & set(surface) else 1)
            for other, count in self._homophones.get(kana, {}).items()
            if other != surface and all_kanji(other) and len(other) == len(surface)
        }

    def _noun(self, words: list[Morpheme], at: int, length: int, joined: bool) -> dict[str, float]:
        word = words[at]
        beside = words[max(at - 1, 0) : at] + words[at + 1 : at + 2]
        if len(word.surface) != length or not _is_kanji_noun(word):
            return {}
        if any(map(_is_kanji_noun, beside)) != joined:
            return {}
        return self._sounding_like(word.surface, word.kana)

    def _in_compound(self, words: list[Morpheme], at: int) -> dict[str, float]:
        return self._noun(words, at, 2, joined=True)

    def _one_kanji(self, words: list[Morpheme], at: int) -> dict[str, float]:
        return self._noun(words, at, 1, joined=True)

    def _lone_noun(self, words: list[Morpheme], at: int) -> dict[str, float]:
        return self._noun(words, at, 2, joined=False)

    def _lone_verb(self, words: list[Morpheme], at: int) -> dict[str, float]:
        word = words[at]
        if word.part != "動詞" or not re.fullmatch("[一-鿿][ぁ-ん]+", word.surface):
            return {}
        return {
            other: count**0.5
            for other, count in self._homophones.get(word.kana, {}).items()
            if other[-1] == word.surface[-1] and other[0] != word.surface[0] and has_kanji(other)
            if self.morphemes(other)[0].lemma != word.lemma  # 拡がる is no error for 広がる
        }

    def _in_compound_verb(self, words: list[Morpheme], at: int) -> dict[str, float]:
        word = words[at]
        halves = re.fullmatch("([一-鿿])([ぁ-ん]+)([一-鿿].*)", word.surface)
        if word.part != "動詞" or not halves:
            return {}
        kanji, ending, rest = halves.groups()
        sound = word.kana[: word.kana.find(ending, 1) + len(ending)]
        return {
            other + rest: count**0.5
            for other, count in self._homophones.get(sound, {}).items()
            if other[1:] == ending and other[0] != kanji and has_kanji(other)
        }

    def _variant(self, words: list[Morpheme], at: int) -> dict[str, float]:
        word = words[at]
        if not _is_loanword(word) or word.surface != word.lemma.partition("-")[0]:
            return {}
        others = self._spellings[word.lemma, word.part] - {word.surface}
        return {other: 1 for other in others if _is_respelling(other, word.surface)}


def _is_kanji_noun(word: Morpheme) -> bool:
    return word.part in ("名詞", "形状詞", "接頭辞", "接尾辞") and bool(all_kanji(word.surface))


def _is_loanword(word: Morpheme) -> bool:
    """One that the dictionary has, so that there is a right spelling to speak of."""
    return len(word.surface) >= 4 and bool(all_katakana(word.surface)) and bool(word.lemma)


def _is_respelling(other: str, word: str) -> bool:
    """UniDic also lists plurals (システムズ) and other languages' forms (ユーロップ): no errors."""
    if other[-1] in "ズスツ" and other[-1] != word[-1]:
        return False
    starts_alike = other[0] == word[0] or "ヴ" in other[0] + word[0]
    return starts_alike and SequenceMatcher(None, other, word).ratio() > 0.6


def _variant_by_rule(words: list[Morpheme], at: int) -> dict[str, float]:
    """One of the usual alternations in writing a loanword, whether or not anyone has used it."""
    text = words[at].surface
    if not _is_loanword(words[at]) or text != words[at].lemma.partition("-")[0]:
        return {}
    return {
        text[: match.start()] + other + text[match.end() :]: 1
        for pattern, other in _ALTERNATIONS
        for match in re.finditer(pattern, text)
    }


def _slip(words: list[Morpheme], at: int) -> dict[str, float]:
    """A kana dropped, doubled or swapped with the next, or its voicing wrong."""
    text = words[at].surface
    if not _is_loanword(words[at]):
        return {}
    wrong = _swaps(_VOICING)(words, at)
    for cut in range(1, len(text) - 1):
        head, kana, tail = text[:cut], text[cut], text[cut + 1 :]
        for slip in (head + tail, head + kana * 2 + tail, head + tail[0] + kana + tail[1:]):
            wrong[slip] = 0.5
    wrong.pop(text, None)
    return wrong


def _misspelling(words: list[Morpheme], at: int) -> dict[str, float]:
    word = words[at]
    if len(word.surface) < 2:
        return {}
    return {word.surface.replace(a, b, 1): 1 for a, b in _MISSPELLINGS if a in word.surface}


def _old_kana(words: list[Morpheme], at: int) -> dict[str, float]:
    word = words[at]
    text = word.surface
    if word.lemma == "居る" and text[0] == "い":
        return {"ゐ" + text[1:]: 0.3}
    if "ワア行" in word.form and text[-1] in "わいうえ":
        return {text[:-1] + "はひふへ"["わいうえ".index(text[-1])]: 1}
    old = {"よう": "やう", "そう": "さう", "こう": "かう", "だろう": "だらう", "でしょう": "でせう"}
    return {old[text]: 1} if text in old else {}


def _swaps(pairs: str, both_ways: bool = True) -> Callable[[list[Morpheme], int], dict[str, float]]:
    swapped = {pair[0]: pair[1] for pair in pairs.split()}
    if both_ways:
        swapped |= {other: one for one, other in swapped.items()}

    def wrong(words: list[Morpheme], at: int) -> dict[str, float]:
        text = words[at].surface
        return {
            text[:cut] + swapped[char] + text[cut + 1 :]: 1
            for cut, char in enumerate(text)
            if char in swapped
        }

    return wrong


def plant(
    planter: Planter, kind: str, paragraphs: list[str], random: Random, every: int
) -> tuple[list[str], dict[int, Error]]:
    """The paragraphs with about one error in `every` characters, and the error in each."""
    possible = [
        (index, error)
        for index, text in enumerate(paragraphs)
        for error in planter.errors(kind, planter.morphemes(text), random)
    ]
    wanted = int(sum(map(len, paragraphs)) / every + random.random())
    errors = dict(random.sample(possible, min(wanted, len(possible))))
    planted = list(paragraphs)
    for index, (start, right, wrong) in errors.items():
        planted[index] = planted[index][:start] + wrong + planted[index][start + len(right) :]
    return planted, errors
