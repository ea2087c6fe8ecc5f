"""Telling which texts would teach the corpus wrong spacing."""

import re

from tenji_editor.base.i18n import tr
from tenji_editor.braille import to_hiragana

OLD_SPELLING_SHARE = 0.03

_SURU = re.compile("([ぁ-ゖー]*)する(?![どめりっ]|する)")
# Joined under today's rules too: one kanji (たいする, ぞくする, さっする, かする), alone or after
# a prefix, and words that only hold the letters (まする, ともすると, なする, するする).
_STILL_JOINED = re.compile(
    "(?:あい|ふ|む|ひ)?[ぁ-ゖ][ゃゅょ]?[んっいーくつきち]?"
    "|.*(?:っ|ま|おもん|あまん|ひっこ|ほおず|する)|(?:やや|と)も"
)
_KANJI = re.compile("[\u3400-\u9fff]")
_KANA = re.compile("[ぁ-ゖァ-ヺｦ-ﾝー]")
_RUN = re.compile("[ぁ-ゖァ-ヺｦ-ﾟー\u3099\u309a]+")
_SAMPLE = 2**16
_MOST_KANJI = 0.1
_LONGEST_MEAN_WORD = 12


def is_print_text(text: str) -> bool:
    sample = text[:_SAMPLE]
    return len(_KANJI.findall(sample)) > _MOST_KANJI * len(_KANA.findall(sample))


def unfit_reason(kana: str) -> str | None:
    """Why this text is not spaced kana at all."""
    if is_print_text(kana):
        return tr("it is print text with kanji, not braille or spaced kana")
    sample = kana[:_SAMPLE]
    letters = len(_KANA.findall(sample))
    if not letters:
        return tr("it holds no kana")
    if letters > _LONGEST_MEAN_WORD * len(_RUN.findall(sample)) + 2 * _LONGEST_MEAN_WORD:
        return tr("its kana is not divided into words")
    return None


def old_spelling_reason(kana: str) -> str | None:
    """Since 2001 する stands alone after a noun: べんきょー する, no longer べんきょーする."""
    spaced = joined = 0
    for word in re.findall("(?<![ぁ-ゖー])[ぁ-ゖー]*?する[ぁ-ゖー]*", to_hiragana(kana)):
        match = _SURU.match(word)
        if match and not match[1]:
            spaced += 1
        elif match and not _STILL_JOINED.fullmatch(match[1]):
            joined += 1
    if joined <= OLD_SPELLING_SHARE * (spaced + joined):
        return None
    return tr(
        "it is in pre-2001 spelling: {joined} of {total} する have no space before them",
        joined=joined,
        total=spaced + joined,
    )
