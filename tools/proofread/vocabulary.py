"""The words that are counted, and what the proofreader needs to know of each."""

import csv
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tenji_editor.braille import to_hiragana
from tenji_editor.proofread.model import EDGE, LATIN, NUMBER, STAND_INS, Part, stand_in
from tenji_editor.translate.analysis.lexicon import UNIDIC, CompiledDictionary
from tenji_editor.translate.analysis.sounds import all_katakana, has_kanji
from tools.proofread.tokens import Analysed

MODERN_WEIGHT = 4  # most manuscripts are nearer to the encyclopaedia than to the old literature
_MIN_WEIGHT = 8
_MIN_READING_SHARE = 0.1
_MIN_HOMOPHONE_WEIGHT = 16
_HOMOPHONES_PER_SOUND = 10
_LEMMA_FIELD, _KANA_FIELD = 7, 17


@dataclass
class Vocabulary:
    surfaces: list[str]
    parts: NDArray[np.uint8]
    lemmas: list[int]  # the commonest spelling of the same dictionary word
    readings: list[list[str]]
    counts: NDArray[np.int64]
    modern_counts: NDArray[np.int64]
    weights: NDArray[np.int64]
    words: NDArray[np.int32]  # the whole text
    modern_end: int

    def homophones(self) -> dict[str, list[int]]:
        """The commonest words in kanji for each reading."""
        found = defaultdict(list)
        for word, readings in enumerate(self.readings):
            if self.weights[word] >= _MIN_HOMOPHONE_WEIGHT and self.parts[word] != Part.NUMERAL:
                for reading in readings:
                    found[reading].append(word)
        return {reading: found[reading][:_HOMOPHONES_PER_SOUND] for reading in sorted(found)}


def build_vocabulary(analysed: Analysed) -> Vocabulary:
    weights = _weights(analysed.tokens, analysed.modern_end, len(analysed.types))
    uses: defaultdict[str, list[tuple[int, list[str]]]] = defaultdict(list)
    for line, weight in zip(analysed.types, weights.tolist(), strict=True):
        surface, _, features = line.partition("\t")
        if features and surface.strip() and stand_in(surface) not in (NUMBER, LATIN):
            uses[surface].append((weight, next(csv.reader([features]))))
    totals = {surface: sum(weight for weight, _ in found) for surface, found in uses.items()}
    kept = [surface for surface, total in totals.items() if total >= _MIN_WEIGHT]
    surfaces = [*STAND_INS, *sorted(kept, key=lambda surface: (-totals[surface], surface))]
    numbers = {surface: number for number, surface in enumerate(surfaces)} | {"": EDGE}

    of_type = [line.partition("\t")[0] for line in analysed.types]
    words = np.array([numbers.get(s, stand_in(s)) for s in of_type], np.int32)[analysed.tokens]
    parts = [Part.FUNCTION, Part.NUMERAL, Part.NOUN, Part.NAME, Part.NOUN, Part.OTHER]
    lemmas = list(range(len(STAND_INS)))
    readings: list[list[str]] = [[] for _ in STAND_INS]
    first_spelling: dict[str, int] = {}
    for number, surface in enumerate(surfaces[len(STAND_INS) :], len(STAND_INS)):
        _, usual = max(uses[surface])
        lemma = usual[_LEMMA_FIELD] if len(usual) > _LEMMA_FIELD else surface
        parts.append(_part(usual))
        lemmas.append(first_spelling.setdefault(lemma, number))
        readings.append(_readings(uses[surface]) if has_kanji(surface) else [])
    return Vocabulary(
        surfaces,
        np.array(parts, np.uint8),
        lemmas,
        readings,
        np.bincount(words, minlength=len(surfaces)),
        np.bincount(words[: analysed.modern_end], minlength=len(surfaces)),
        _weights(words, analysed.modern_end, len(surfaces)),
        words,
        analysed.modern_end,
    )


def dictionary_entries() -> Iterator[list[str]]:
    unidic = CompiledDictionary(UNIDIC / "sys.dic")
    return (unidic.record(number)[3].split(",") for number in range(unidic.size))


def loanword_headwords() -> list[str]:
    """The texts are too few to have every loanword, so the dictionary's own are added."""
    entries = (fields for fields in dictionary_entries() if fields[1] != "固有名詞")
    lemmas = {fields[_LEMMA_FIELD].partition("-")[0] for fields in entries}
    return sorted(lemma for lemma in lemmas if len(lemma) > 2 and all_katakana(lemma))


def _weights(tokens: NDArray[np.int32], modern_end: int, size: int) -> NDArray[np.int64]:
    modern = np.bincount(tokens[:modern_end], minlength=size)
    return MODERN_WEIGHT * modern + np.bincount(tokens[modern_end:], minlength=size)


def _part(features: list[str]) -> Part:
    if features[0] == "名詞":
        return {"固有名詞": Part.NAME, "数詞": Part.NUMERAL}.get(features[1], Part.NOUN)
    if features[0] in ("助詞", "助動詞", "補助記号", "空白"):
        return Part.FUNCTION
    return {
        "形状詞": Part.NOUN,
        "接頭辞": Part.AFFIX,
        "接尾辞": Part.AFFIX,
        "動詞": Part.VERB,
        "形容詞": Part.VERB,
    }.get(features[0], Part.OTHER)


def _readings(uses: list[tuple[int, list[str]]]) -> list[str]:
    weights: Counter[str] = Counter()
    for weight, features in uses:
        if len(features) > _KANA_FIELD and features[_KANA_FIELD] not in ("", "*"):
            weights[to_hiragana(features[_KANA_FIELD])] += weight
    least = _MIN_READING_SHARE * weights.total()
    return [reading for reading, weight in weights.most_common() if weight >= least]
