"""The compounds and names that SudachiDict lists. The texts are too old or few for many."""

from functools import cache
from itertools import pairwise

import numpy as np
import sudachipy

from tenji_editor.proofread.model import Part
from tenji_editor.translate.analysis.lexicon import UNIDIC
from tenji_editor.translate.analysis.sounds import all_katakana, has_kanji
from tenji_editor.translate.analysis.tagger import open_mecab
from tools.proofread.pairs import Pairs
from tools.proofread.vocabulary import Vocabulary


@cache
def _standard_entries() -> list[tuple[str, tuple[str, ...]]]:
    entries = sudachipy.Dictionary().entries()
    return [
        (e.surface(), e.part_of_speech()) for e in entries if e.surface() == e.normalized_form()
    ]


def listed_katakana() -> set[str]:
    return {
        surface for surface, _ in _standard_entries() if len(surface) > 2 and all_katakana(surface)
    }


def listed_compounds(vocabulary: Vocabulary) -> Pairs:
    """Neighbouring words inside the dictionary's nouns, other than names of people and places."""
    surfaces = {
        surface
        for surface, part in _standard_entries()
        if part[0] in ("名詞", "形状詞") and part[2] not in ("人名", "地名")
    }
    mecab = open_mecab(UNIDIC, None, r"%m\n")
    numbers = {
        surface: number
        for number, surface in enumerate(vocabulary.surfaces)
        if vocabulary.parts[number] != Part.FUNCTION
    }
    size = len(vocabulary.surfaces)
    keys, counts = np.unique(
        [
            numbers[first] * size + numbers[second]
            for surface in surfaces
            if len(surface) > 2 and has_kanji(surface)
            for first, second in pairwise(mecab.parse(surface).split("\n"))
            if first in numbers and second in numbers and has_kanji(first + second)
        ],
        return_counts=True,
    )
    return Pairs(keys // size, keys % size, counts, counts.astype(float))
