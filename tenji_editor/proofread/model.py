"""The mined statistics: how much a word costs after another, and which words go together.

A cost is a negative natural logarithm of a probability. `tools.proofread` writes the file.
"""

import re
import zipfile
import zlib
from enum import IntEnum
from functools import cache
from itertools import pairwise
from pathlib import Path

from tenji_editor.base import versioned
from tenji_editor.base.paths import shipped
from tenji_editor.proofread.tables import Lines, PairTable, read_integers

MODEL_PATH = shipped("resources/proofread/model.zip")
FORMAT = "tenji-proofreading-model"
VERSION = 1
COST_STEPS = 4  # a stored cost is one byte, in quarters
MAX_PAIR_COUNT = 255
KATAKANA_CODES = ord("ー") - ord("ァ") + 2

# The first words stand for kinds of word.
STAND_INS = ("<edge>", "<number>", "<latin>", "<katakana>", "<kanji>", "<other>")
EDGE, NUMBER, LATIN, RARE_KATAKANA, RARE_KANJI, RARE_OTHER = range(len(STAND_INS))
_KIND_OF_WORD = re.compile(
    "([0-9０-９]+$)|([A-Za-zＡ-Ｚａ-ｚ]+$)|([ァ-ヺー]+$)|(.*[々\u3400-\u9fff\uf900-\ufaff])"
)


class Part(IntEnum):
    """A word's usual part of speech."""

    FUNCTION = 0
    NOUN = 1
    NAME = 2
    AFFIX = 3
    VERB = 4  # or adjective
    NUMERAL = 5
    OTHER = 6


def stand_in(surface: str) -> int:
    """The word that stands for one that is not counted by itself."""
    match = _KIND_OF_WORD.match(surface)
    return match.lastindex or RARE_OTHER if match else RARE_OTHER


def katakana_pairs(spelling: str) -> list[int]:
    """An index for each kana after the one before, and for the end of the word."""
    codes = [0, *(ord(kana) - ord("ァ") + 1 for kana in spelling), 0]
    return [first * KATAKANA_CODES + second for first, second in pairwise(codes)]


class Model:
    """Words are numbered, commonest first. Safe to share between threads."""

    def __init__(self, path: Path) -> None:
        try:
            with zipfile.ZipFile(path) as archive:
                header = versioned.load(archive.read("format.json"), FORMAT, VERSION, path)
                self._read(archive)
        except (OSError, KeyError, zipfile.BadZipFile, zlib.error) as error:
            raise versioned.damaged(path) from error
        self._class_count: int = header["classes"]

    def _read(self, archive: zipfile.ZipFile) -> None:
        self.surfaces = archive.read("surfaces").decode("utf-8").split("\n")
        self.numbers = dict(zip(self.surfaces, range(len(self.surfaces)), strict=True))
        self.counts = read_integers(archive, "counts")
        self.modern_counts = read_integers(archive, "modern counts")
        self.parts = archive.read("parts")
        self._ranks_below_lemma = read_integers(archive, "lemmas")
        self._readings = Lines(archive, "readings")
        self._homophones = Lines(archive, "homophones")
        self._sounds = Lines(archive, "sounds")
        self._word_costs = archive.read("word costs")
        self._classes = read_integers(archive, "classes")
        self._class_costs = archive.read("class costs")
        self._costs_in_class = archive.read("costs in class")
        self._backoffs = archive.read("backoffs")
        self._katakana_costs = archive.read("katakana costs")
        self.loanwords = frozenset(Lines(archive, "loanwords"))  # the dictionary's headwords
        self._other_katakana = Lines(archive, "other katakana")
        self.neighbours = PairTable(archive, "neighbours")
        self.compounds = PairTable(archive, "compounds")  # listed in a dictionary, not counted
        self.companions = PairTable(archive, "companions")

    def count(self, surface: str) -> int:
        number = self.numbers.get(surface)
        return 0 if number is None else self.counts[number]

    def modern_count(self, surface: str) -> int:
        number = self.numbers.get(surface)
        return 0 if number is None else self.modern_counts[number]

    def lemma(self, word: int) -> int:
        """The commonest spelling of the same dictionary word: 言う for 云う."""
        return word - self._ranks_below_lemma[word]

    def readings(self, word: int) -> list[str]:
        """In hiragana, commonest first. Only words with kanji have them."""
        return self._readings[word].split()

    def homophones(self, reading: str) -> list[int]:
        index = self._sounds.find(reading)
        return [int(word) for word in self._homophones[index].split()] if index >= 0 else []

    def word_cost(self, word: int) -> float:
        return self._word_costs[word] / COST_STEPS

    def cost(self, previous: int, word: int) -> float:
        """A pair that was not counted is judged by the classes of its words."""
        index = self.neighbours.find(previous, word)
        if index >= 0:
            return self.neighbours.values[index] / COST_STEPS
        classes = self._classes[previous] * self._class_count + self._classes[word]
        steps = self._backoffs[previous] + self._class_costs[classes] + self._costs_in_class[word]
        return steps / COST_STEPS

    def lists_katakana(self, spelling: str) -> bool:
        """Whether a dictionary has this as the standard spelling of a word or a name."""
        return spelling in self.loanwords or spelling in self._other_katakana

    def katakana_cost(self, spelling: str) -> float:
        """Of making up this word, kana by kana."""
        return sum(self._katakana_costs[pair] for pair in katakana_pairs(spelling)) / COST_STEPS

    def attraction(self, word: int, other: int) -> float:
        """The logarithm of how much more often than by chance `other` stands near `word`."""
        index = self.companions.find(word, other)
        return self.companions.values[index] / COST_STEPS if index >= 0 else 0.0


@cache
def shipped_model() -> Model:
    return Model(MODEL_PATH)
