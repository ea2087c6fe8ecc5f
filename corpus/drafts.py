"""Machine-made braille of the open texts, with each word's morphemes and their print.

A draft file has a sentence a line and an empty line after each text. `PART` stands between the
morphemes of a word, and `PRINT` between a morpheme's kana and its print where the two differ.
"""

import re
from collections.abc import Callable, Iterable
from pathlib import Path

from tenji_editor.translate.dictionaries import DictionaryStack
from tenji_editor.translate.ruby import split_ruby
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Word

PART, PRINT = "\x01", "\x02"
HIRAGANA = re.compile("[ぁ-ゖ]+")
_RESPELLED_PART = re.compile(f"([^{PART}{PRINT} \n]*){PRINT}([^{PART} \n]*)")
_MARKS = re.compile(f"{PRINT}[^{PART} \n]*|{PART}")


def drafts_of(texts: Callable[[], Iterable[list[str]]], cache: Path) -> list[str]:
    """The draft of each text. They are made only if the cache does not exist."""
    if not cache.exists():
        translator = Translator(dictionaries=DictionaryStack())
        unfinished = cache.with_suffix(".part")
        with unfinished.open("w", encoding="utf-8", newline="\n") as file:
            for text in texts():
                for plain, pins in map(split_ruby, text):
                    file.write(_marked(plain, translator.translate(plain, pins)) + "\n")
                file.write("\n")
        unfinished.replace(cache)
    return [text.strip("\n") for text in cache.read_text("utf-8").split("\n\n") if text.strip()]


def plain_kana(marked: str) -> str:
    return _MARKS.sub("", marked)


def ordinary_kana(marked: str) -> str:
    """The same spacing in everyday spelling, as people paste it: わたしは がっこうへ いく."""

    def respell(match: re.Match[str]) -> str:
        kana, printed = match.groups()
        if HIRAGANA.fullmatch(printed):
            return printed
        return kana if "ー" in printed else kana.replace("ー", "う")

    return _RESPELLED_PART.sub(respell, marked).replace(PART, "")


def _marked(source: str, words: Iterable[Word]) -> str:
    pieces = []
    for word in words:
        parts = []
        for part in word.parts:
            printed = "".join(source[part.start : part.end].split())
            parts.append(part.kana if printed == part.kana else part.kana + PRINT + printed)
        pieces.append(" " * word.blanks + (PART.join(parts) or word.kana))
    return "".join(pieces)
