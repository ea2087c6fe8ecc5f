"""The readings of single kanji, inferred from the words of UniDic and SudachiDict and from ruby."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import sudachipy

from tenji_editor.base.files import write_atomically
from tenji_editor.base.sorted_table import dump_table
from tenji_editor.translate.analysis import kanji
from tenji_editor.translate.analysis.lexicon import Lexicon
from tenji_editor.translate.analysis.sounds import (
    CANNOT_START,
    HIRAGANA,
    KANJI,
    all_kanji,
    compound_forms,
    hiragana,
)
from tools.readings.sources import aozora_works, unidic_entries

_KATAKANA = {ord(kana): ord(kana) + 0x60 for kana in HIRAGANA}
_CHINESE_SHAPE = re.compile("[ぁ-ん][ゃゅょ]?[いうきくちつん]?").fullmatch
_LONE_RUBY = re.compile(f"(?<![{KANJI}])([{KANJI}])《([ぁ-ん]+)》")
_WORDS_TO_INFER = 3  # a reading that no entry gives alone must explain this many words
# Forms of kanji found in names, each followed by the usual form.
_VARIANTS = (
    "𠮷吉 髙高 﨑崎 濵浜 栁柳 桒桑 𡈽土 𠀋丈 德徳 瀨瀬 "
    "槗橋 邉辺 𠮟叱 塡填 剝剥 頰頬 靑青 淸清 寬寛 曻昇 﨔欅"
)


def build() -> None:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    chinese: dict[str, Counter[str]] = defaultdict(Counter)
    pairs: dict[tuple[str, str], bool] = {}
    for surface, kana, is_chinese, is_name, is_stem in _words():
        stem = surface.rstrip(HIRAGANA)
        if not all_kanji(stem) or not kana or kana[0] in CANNOT_START or kana.strip(HIRAGANA):
            continue
        if len(stem) == 1 and kana.endswith(surface[1:]) and len(kana) >= len(surface):
            counts[stem][kana[: len(kana) - len(surface) + 1]] += 0 if is_name else 1
            if len(surface) == 2 and is_stem:
                counts[stem][kana] += 0  # written without its okurigana: 受付
            if is_chinese and stem == surface and _CHINESE_SHAPE(kana):
                chinese[stem][kana] += 1
        elif len(stem) == len(surface) == 2 and "々" not in stem and not is_name:
            pairs[surface, kana] = pairs.get((surface, kana), False) or is_chinese
    for _ in range(2):
        _infer_missing(counts, pairs)
    for (surface, kana), is_chinese in pairs.items():
        for char, reading in zip(surface, _divide(counts, surface, kana), strict=False):
            counts[char][reading] += 1
            if is_chinese and _CHINESE_SHAPE(reading):
                chinese[char][reading] += 1
    _add_rare_kanji(counts)
    first, last = _in_given_names(counts)
    rows = {
        char: f"{_row(found, chinese[char])}\t{first.get(char, '')}\t{last.get(char, '')}"
        for char, found in counts.items()
        if found
    }
    rows |= {variant: rows[usual] for variant, usual in _VARIANTS.split()}
    rows.pop("々", None)
    write_atomically(kanji.KANJI_TABLE, dump_table(kanji.FORMAT, kanji.VERSION, rows.items()))


class _Word(NamedTuple):
    surface: str
    kana: str
    chinese: bool
    name: bool
    verb_stem: bool = False


def _words() -> Iterator[_Word]:
    for _, entry in unidic_entries(Lexicon(None)):
        if not entry.voiced:
            stem = entry.form == "連用形-一般" and entry.conjugation[1:3] in ("段-", "一段")
            chinese = entry.origin in ("漢", "記号")
            yield _Word(entry.surface, entry.kana, chinese, entry.origin == "固", stem)
    for word in sudachipy.Dictionary().entries():
        if len(word.surface()) <= 2 and word.reading_form() != "キゴウ":
            pos, kana = word.part_of_speech(), hiragana(word.reading_form())
            yield _Word(word.surface(), kana, pos[0] == "記号", pos[1] == "固有名詞")


def _plain_form(readings: Counter[str], sound: str) -> str | None:
    if sound in readings:
        return sound
    return next((kana for kana in readings if sound in compound_forms(kana)), None)


def _divide(counts: dict[str, Counter[str]], surface: str, kana: str) -> tuple[str, ...]:
    for cut in range(1, len(kana)):
        first = _plain_form(counts[surface[0]], kana[:cut])
        if first and (second := _plain_form(counts[surface[1]], kana[cut:])):
            return first, second
    return ()


def _infer_missing(counts: dict[str, Counter[str]], pairs: dict[tuple[str, str], bool]) -> None:
    """Where one kanji of a word is explained, the rest of the reading is the other's."""
    guesses: Counter[tuple[str, str]] = Counter()
    for (surface, kana), is_chinese in pairs.items():
        if _divide(counts, surface, kana):
            continue
        for cut in range(1, len(kana)):
            sounds = kana[:cut], kana[cut:]
            for known, other in ((0, 1), (1, 0)):
                if sounds[1][0] not in CANNOT_START and counts[surface[known]][sounds[known]]:
                    sure = not counts[surface[other]] or (
                        is_chinese and _CHINESE_SHAPE(sounds[other])
                    )
                    guesses[surface[other], sounds[other]] += _WORDS_TO_INFER if sure else 1
    for (char, kana), count in guesses.items():
        if count >= _WORDS_TO_INFER:
            counts[char][kana] += 0


def _in_given_names(counts: dict[str, Counter[str]]) -> tuple[dict[str, str], ...]:
    """The commonest reading of each kanji as the first, and as the last, of a name of two."""
    found: tuple[dict[str, Counter[str]], ...] = (defaultdict(Counter), defaultdict(Counter))
    for word in sudachipy.Dictionary().entries():
        surface = word.surface()
        if len(surface) == 2 and word.part_of_speech()[3] == "名":
            parts = _divide(counts, surface, hiragana(word.reading_form()))
            for place, char, kana in zip(found, surface, parts, strict=False):
                place[char][kana] += 1
    return tuple(
        {char: seen.most_common(1)[0][0] for char, seen in place.items()} for place in found
    )


def _add_rare_kanji(counts: dict[str, Counter[str]]) -> None:
    unread = {char for char, found in counts.items() if not found}
    known = set(counts) - unread
    for sentences in aozora_works():
        for char, kana in _LONE_RUBY.findall("".join(sentences)):
            if char not in known:
                counts[char][kana] += 1


def _row(counts: Counter[str], chinese: Counter[str]) -> str:
    ordered = sorted(counts, key=lambda kana: (-counts[kana] - 2 * chinese[kana], kana))
    return " ".join(kana.translate(_KATAKANA) if chinese[kana] else kana for kana in ordered)
