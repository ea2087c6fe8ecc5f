"""The readings of single kanji, commonest first."""

from functools import cache, lru_cache
from typing import NamedTuple

from tenji_editor.base.paths import shipped
from tenji_editor.base.sorted_table import SortedTable, map_file
from tenji_editor.translate.analysis.sounds import hiragana

KANJI_TABLE = shipped("resources/readings/kanji.tsv")
FORMAT = "tenji-kanji"
VERSION = 1


class KanjiReading(NamedTuple):
    kana: str
    chinese: bool  # 音読み, which the table writes in katakana


@cache
def _table() -> SortedTable:
    return SortedTable(map_file(KANJI_TABLE), FORMAT, VERSION, KANJI_TABLE)


def _columns(kanji: str) -> list[str]:
    """All its readings; the commonest to start a given name; the commonest to end one."""
    return [*(_table().get(kanji) or "").split("\t"), "", ""]


@lru_cache(maxsize=4096)
def readings_of(kanji: str) -> tuple[KanjiReading, ...]:
    listed = _columns(kanji)[0].split()
    return tuple(KanjiReading(hiragana(kana), kana != hiragana(kana)) for kana in listed)


def chinese_reading(kanji: str) -> str | None:
    return next((reading.kana for reading in readings_of(kanji) if reading.chinese), None)


def likely_readings(word: str) -> list[str]:
    """One for each character of a word that no dictionary has; empty where nothing is known."""
    sounds: list[str] = []
    for char in word:
        known = readings_of(char)
        if char == "々" and sounds:
            sounds.append(sounds[-1])
        else:
            sounds.append(chinese_reading(char) or (known[0].kana if known else ""))
    for index in range(1, len(sounds)):
        sounds[index - 1 : index + 1] = _joined(sounds[index - 1], sounds[index])
    return sounds


def given_name_reading(name: str) -> str | None:
    """Of a name of two kanji that no dictionary has."""
    first, last = _columns(name[0])[1], _columns(name[1])[2]
    return first + last if first and last else None


def _joined(first: str, second: str) -> tuple[str, str]:
    """Two Chinese readings as they sound in one word: はつ and ひょう give はっぴょう."""
    if len(first) < 2 or not second:
        return first, second
    if (first[-1] == "つ" and second[0] in "かきくけこさしすせそたちつてとはひふへほ") or (
        first[-1] == "く" and second[0] in "かきくけこ"
    ):
        first = first[:-1] + "っ"
    if first[-1] in "っん" and second[0] in "はひふへほ":
        second = chr(ord(second[0]) + 2) + second[1:]
    return first, second
