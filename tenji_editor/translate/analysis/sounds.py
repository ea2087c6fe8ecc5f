"""Kinds of character, and the ways in which one reading may be spelled or sounded."""

import re
from functools import lru_cache

KANJI = "々〆〇\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U000323af"
LONG_U = "~"  # in shipped data: an う that only lengthens

has_kanji = re.compile(f"[{KANJI}]").search
all_kanji = re.compile(f"[{KANJI}]+").fullmatch
all_kana = re.compile("[ぁ-ゖァ-ヺー]+").fullmatch
all_katakana = re.compile("[ァ-ヺー]+").fullmatch
HIRAGANA = "".join(map(chr, range(ord("ぁ"), ord("ゖ") + 1)))
CANNOT_START = "ぁぃぅぇぉゃゅょゎっんー"

_TO_HIRAGANA = {ord(kana) + 0x60: ord(kana) for kana in HIRAGANA}
_UNVOICED = str.maketrans(
    "がぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽ",
    "かきくけこさしすせそたちつてとはひふへほはひふへほ",
)
_VOICED = dict(
    zip(
        "かきくけこさしすせそたちつてとはひふへほ",
        [
            *"がぎぐげござじずぜぞだ",
            "ぢじ",
            "づず",
            *"でど",
            "ばぱ",
            "びぴ",
            "ぶぷ",
            "べぺ",
            "ぼぽ",
        ],
        strict=True,
    )
)
_VOWEL_ROWS = {
    "あ": "あかさたなはまやらわがざだばぱゃ",
    "い": "いきしちにひみりぎじぢびぴ",
    "う": "うくすつぬふむゆるぐずづぶぷゅ",
    "え": "えけせてねへめれげぜでべぺ",
    "お": "おこそとのほもよろをごぞどぼぽょ",
}
_LENGTHENING_U = re.compile(f"(?<=[{_VOWEL_ROWS['う']}{_VOWEL_ROWS['お']}])う")
_BRAILLE_SPELLING = str.maketrans("ーはへぢづ", "うわえじず")
_FULL_SIZE = str.maketrans("ぁぃぅぇぉゃゅょっゎゐゑをぢづ", "あいうえおやゆよつわいえおじず")
_MEDIAL_H = str.maketrans("はひふへほ", "わいうえお")
_OLD_LONG_VOWELS = {
    **dict(zip("あかさたなはまやらわがざだばぱ", "おこそとのほもよろおごぞどぼぽ", strict=True)),
    **{
        old: f"{new}よ"
        for old, new in zip("けせてねへめれげぜでべ", "きしちにひみりぎじじび", strict=True)
    },
    **{old: f"{old}ゆ" for old in "きしちにひりぎじ"},
    "え": "よ",
    "い": "ゆ",
}
_OLD_SPELLING = re.compile(
    f"[ゐゑを]|.[はひふへほ]|[くぐ]わ|[{_VOWEL_ROWS['い']}][やゆよ]|.つ.|[{''.join(_OLD_LONG_VOWELS)}]う"
)
_BEFORE_U = re.compile(".(?=う)")


def hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


@lru_cache(maxsize=4096)
def unvoiced(kana: str) -> str:
    """Without 連濁: がいしゃ gives かいしゃ."""
    return kana[:1].translate(_UNVOICED) + kana[1:]


def compound_forms(kana: str) -> list[str]:
    """What `kana` may become inside a word: はつ gives ばつ, ぱつ, はっ, ばっ and ぱっ."""
    forms = [kana, *(first + kana[1:] for first in _VOICED.get(kana[0], ""))]
    if len(kana) > 1 and kana[-1] in "つちくき":
        forms += [form[:-1] + "っ" for form in forms]
    return forms[1:]


def lengthened(kana: str) -> str:
    """The pronunciation of a piece that has no boundary inside: こう gives こー."""
    return _LENGTHENING_U.sub("ー", kana)


def with_long_u(kana: str, pronunciation: str, mark: str) -> str:
    """`kana` with `mark` for each う that `pronunciation` shows to be a lengthening."""
    pairs = zip(kana, pronunciation.ljust(len(kana)), strict=False)
    return "".join([mark if pair == ("う", "ー") else pair[0] for pair in pairs])


def may_be_old_spelling(kana: str) -> bool:
    return _OLD_SPELLING.search(kana) is not None


def typed_key(kana: str) -> str:
    """Equal for the ordinary and the braille spelling of a reading, and as long as either."""
    return kana.translate(_BRAILLE_SPELLING)


@lru_cache(maxsize=8192)
def ruby_key(kana: str) -> str:
    """Equal for today's spelling, old spelling and full-size small kana: ちょう, てふ, ちよう."""
    key = kana.translate(_FULL_SIZE).replace("くわ", "か").replace("ぐわ", "が")
    key = key[:1] + key[1:].translate(_MEDIAL_H)
    return _BEFORE_U.sub(lambda found: _OLD_LONG_VOWELS.get(found[0], found[0]), key)
