"""Hiragana, katakana and their lengths."""

import re

_TO_KATAKANA = {code: code + 0x60 for code in (*range(ord("ぁ"), ord("ゖ") + 1), *map(ord, "ゝゞ"))}
_TO_HIRAGANA = {katakana: hiragana for hiragana, katakana in _TO_KATAKANA.items()}
_MORA = re.compile("[ぁ-ゖァ-ヺー][ゃゅょぁぃぅぇぉゎャュョァィゥェォヮ]?")


def to_hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def to_katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)


def count_morae(kana: str) -> int:
    """ん, っ and ー count one each, and so does a 拗音 pair: きょーと is 3. Only kana count."""
    return len(_MORA.findall(kana))
