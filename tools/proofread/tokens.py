"""The mining share of the texts as one array of analysed words."""

import pickle
from array import array
from collections import defaultdict
from itertools import count
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tenji_editor.translate.analysis.lexicon import UNIDIC
from tenji_editor.translate.analysis.tagger import open_mecab
from tools.proofread.texts import Share, aozora_works, wikipedia_articles

_NODE_FORMAT = r"%m\t%H\n"


class Analysed(NamedTuple):
    """`types[0]` is empty and ends each paragraph; the rest are MeCab's lines."""

    types: list[str]
    tokens: NDArray[np.int32]
    text_starts: NDArray[np.int64]
    modern_end: int  # the encyclopaedia comes first, then the literature


def analyse(cache: Path | None) -> Analysed:
    if cache and cache.exists():
        return Analysed(*pickle.loads(cache.read_bytes()))
    mecab = open_mecab(UNIDIC, None, _NODE_FORMAT)
    numbers: defaultdict[str, int] = defaultdict(count().__next__)
    tokens = array("i", [numbers[""]])
    starts, ends = [], []
    for texts in (wikipedia_articles(), aozora_works()):
        for text in texts:
            if text.share is Share.MINING:
                starts.append(len(tokens))
                for paragraph in text.paragraphs:
                    lines = mecab.parse(paragraph.strip()).split("\n")
                    tokens.extend(map(numbers.__getitem__, lines))
                    tokens.append(0)
        ends.append(len(tokens))
    analysed = Analysed(list(numbers), np.array(tokens, np.int32), np.array(starts), ends[0])
    if cache:
        cache.write_bytes(pickle.dumps(tuple(analysed)))
    return analysed
