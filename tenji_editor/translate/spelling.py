"""Braille kana spelling: ordinary spelling, but for the particles and long う."""

import re
import unicodedata

from tenji_editor.braille import to_hiragana
from tenji_editor.translate.analysis.lexicon import shipped_lexicon
from tenji_editor.translate.analysis.tokens import Entry
from tenji_editor.translate.lists import words
from tenji_editor.translate.morphemes import KANJI

_VOWEL_ROWS = {
    "あ": "あかさたなはまやらわがざだばぱゃぁ",
    "い": "いきしちにひみりぎじぢびぴぃ",
    "う": "うくすつぬふむゆるぐずづぶぷゅぅゔ",
    "え": "えけせてねへめれげぜでべぺぇ",
    "お": "おこそとのほもよろをごぞどぼぽょぉ",
}
VOWEL = {kana: vowel for vowel, row in _VOWEL_ROWS.items() for kana in row}
_U_AND_O = _VOWEL_ROWS["う"] + _VOWEL_ROWS["お"]
_LONG_U = re.compile(f"([{_U_AND_O}])う")
_MAY_CHANGE = re.compile("[うはへひふほをゐゑぢづぁぃぅぇぉゎゕゖゝゞ]")
_SMALL_VOWEL = re.compile("(.)([ぁぃぅぇぉ])")
_FULL_SIZE = str.maketrans("ぁぃぅぇぉ", "あいーえお")
_OLD_LETTERS = str.maketrans("ゐゑゎゕゖ", "いえわかけ")
_OLD_SPELLINGS = {"はわ", "へえ", "ひい", "ふう", "ほお"}
_OLD_LONG_VOWEL = re.compile(f"[{_VOWEL_ROWS['あ']}{_VOWEL_ROWS['え']}][うふ]")
_KATAKANA = re.compile("[ァ-ヺーヽヾ]+")
KANA = re.compile("[ぁ-ゖァ-ヺーゝゞヽヾ]+")
_REPEAT = re.compile("(.)([ゝゞ])")


def spell(entry: Entry) -> str:
    """姉は → あねわ, 風景 → ふーけい, but 拾う → ひろう and ボウリング → ぼうりんぐ."""
    surface = entry.surface
    kana = entry.kana
    is_foreign = entry.origin in ("外", "固", "記号", "") and len(kana) == len(surface)
    if (is_foreign or not kana) and _KATAKANA.fullmatch(surface):
        return _as_printed(kana or to_hiragana(surface), entry)
    if not kana and KANA.fullmatch(surface):
        kana = to_hiragana(surface)
    if kana.endswith("っ") and entry.origin == "漢" and len(surface) > 1:
        kana = _unclipped(entry)
    if not _MAY_CHANGE.search(kana):
        return kana
    if kana == surface and entry.pos3 != "人名" and entry.known:
        if _is_old_long_vowel(entry):
            return entry.pronunciation
        kana = _modern_zi_and_zu(entry)
    if len(entry.pronunciation) == len(kana) and entry.known:
        kana = _by_pronunciation(entry, kana)
    elif entry.pos1 == "助詞":
        kana = {"は": "わ", "へ": "え"}.get(kana, kana)
    if entry.lemma in words("plain-u-words"):
        return entry.kana
    if entry.pos1 != "動詞" and not _may_hold_plain_u(entry):
        kana = lengthen(kana)
    elif not entry.pronunciation:
        kana = lengthen(kana[:-1]) + kana[-1]
    if entry.conjugation.endswith("ワア行") and entry.form.startswith(("終止", "連体")):
        kana = kana[:-1] + "う" if kana[-1] == "ー" and surface[-1] != "ー" else kana
        kana = "いう" if kana == "ゆう" and surface[0] in "言云" else kana
    elif entry.form == "連用形-ウ音便" and kana != "いう":
        kana = lengthen(kana)
    is_name = entry.pos3 == "人名"
    return full_size(expand_repeats(kana if is_name else kana.translate(_OLD_LETTERS)))


def lengthen(kana: str) -> str:
    """Every う after an ウ or オ sound as ー."""
    return _LONG_U.sub(r"\1ー", kana)


def full_size(kana: str) -> str:
    """A small vowel that only lengthens is written full size, or ー for う: すごぉい → すごおい."""

    def grown(match: re.Match[str]) -> str:
        lengthens = (VOWEL.get(match[1], "") + match[2]) in (
            "あぁ", "いぃ", "うぅ", "えぇ", "おぉ", "えぃ", "おぅ",
        )  # fmt: skip
        if not lengthens or match[0] in ("てぃ", "でぃ", "とぅ", "どぅ"):
            return match[0]
        return match[1] + match[2].translate(_FULL_SIZE)

    return _SMALL_VOWEL.sub(grown, kana)


def expand_repeats(kana: str) -> str:
    """いすゞ → いすず."""

    def repeated(match: re.Match[str]) -> str:
        plain = unicodedata.normalize("NFD", match[1])[0]
        voiced = unicodedata.normalize("NFC", plain + "\u3099")
        return match[1] + (voiced if match[2] == "ゞ" and len(voiced) == 1 else match[1])

    return _REPEAT.sub(repeated, kana)


def _unclipped(entry: Entry) -> str:
    """A word's last き or く is kept before a suffix, however it is said: 三角形 → さんかくけい."""
    full = {entry.kana[:-1] + "く", entry.kana[:-1] + "き"}
    others = (word.kana for word in shipped_lexicon().lookup(entry.surface))
    return next((kana for kana in others if kana in full), entry.kana)


def _is_old_long_vowel(entry: Entry) -> bool:
    """さう, けふ and てふてふ are said, and now written, そー, きょー and ちょーちょー."""
    old = _OLD_LONG_VOWEL.search(entry.kana)
    is_said_long = "ー" in entry.pronunciation and not entry.conjugation
    return bool(old and is_said_long and old[0][0] not in entry.pronunciation)


def _modern_zi_and_zu(entry: Entry) -> str:
    """いづれ → いずれ, but つづく and こづつみ stay. The word's kanji form tells which."""
    kana = entry.kana
    old = re.search("[ぢづ]", kana)
    if old is None or entry.voiced or not KANJI.match(entry.lemma):
        return kana
    modern = kana[: old.start()] + {"ぢ": "じ", "づ": "ず"}[old[0]]
    forms = sorted(shipped_lexicon().lookup(entry.lemma), key=lambda word: word.cost)
    starts = (word.kana[: old.end()] for word in forms)
    usual = next((start for start in starts if start in (modern, kana[: old.end()])), None)
    return modern + kana[old.end() :] if usual == modern else kana


def _as_printed(kana: str, entry: Entry) -> str:
    if entry.pos3 != "人名":
        kana = kana.translate(_OLD_LETTERS)
        if entry.origin == "外" or (entry.known and "づ" not in kana):
            kana = kana.replace("ぢ", "じ").replace("づ", "ず")  # ラヂオ
        kana = kana.replace("ぢぇ", "じぇ")
    return full_size(expand_repeats(kana))


def _by_pronunciation(entry: Entry, kana: str) -> str:
    letters = list(kana)
    for index, (letter, sound) in enumerate(zip(kana, entry.pronunciation, strict=True)):
        if letter == sound:
            continue
        if letter + sound in _OLD_SPELLINGS:
            letters[index] = sound
        elif sound == "ー" and letter in "うふ" and index and kana[index - 1] in _U_AND_O:
            letters[index] = "ー"
        elif sound == "ー" and letter in "ふほひ":
            letters[index] = VOWEL[letter]
        elif letter == "を" and entry.pos1 != "助詞" and entry.pos3 != "人名":
            letters[index] = "お" if index < len(kana) - 1 else letter
    return "".join(letters)


def _may_hold_plain_u(entry: Entry) -> bool:
    """Whether a part of the word can start with う, as in 子馬; the pronunciation then decides."""
    if entry.pronunciation and entry.known and entry.origin in ("和", "混", "外"):
        return entry.pos1 != "感動詞"
    return bool(entry.pronunciation) and not words("kanji-starting-u").isdisjoint(entry.surface[1:])
