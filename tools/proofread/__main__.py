"""Builds resources/proofread/model.zip from ../shared/data:  python -m tools.proofread

It needs the `data` extra, about 6 GB of memory and five minutes, half of them for the analysis,
which --cache keeps.
"""

import argparse
import io
import zipfile
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tenji_editor.base import versioned
from tenji_editor.base.files import write_atomically
from tenji_editor.proofread import model
from tenji_editor.translate.analysis.sounds import all_katakana
from tools.proofread.classes import CLASSES, class_table, cluster, damped
from tools.proofread.pairs import Pairs, count_companions, count_neighbours
from tools.proofread.sudachi import listed_compounds, listed_katakana
from tools.proofread.tokens import analyse
from tools.proofread.vocabulary import Vocabulary, build_vocabulary, loanword_headwords

_DISCOUNT = 0.8
_MIN_SURPRISE = 12.0  # occurrences times the cost saved, for a pair to be worth its bytes


def build(vocabulary: Vocabulary) -> bytes:
    homophones, loanwords = vocabulary.homophones(), loanword_headwords()
    members = {
        "format.json": versioned.dump(model.FORMAT, model.VERSION, {"classes": CLASSES}),
        "surfaces": _lines(vocabulary.surfaces),
        "counts": _integers(vocabulary.counts),
        "modern counts": _integers(vocabulary.modern_counts),
        "parts": vocabulary.parts.tobytes(),
        "lemmas": _integers(np.arange(len(vocabulary.lemmas)) - vocabulary.lemmas),
        "readings": _lines([" ".join(readings) for readings in vocabulary.readings]),
        "sounds": _lines(list(homophones)),
        "homophones": _lines([" ".join(map(str, words)) for words in homophones.values()]),
        "word costs": _costs(vocabulary.weights / vocabulary.weights.sum()),
        "loanwords": _lines(loanwords),
        "other katakana": _lines(sorted(listed_katakana() - set(loanwords))),
        "katakana costs": _katakana_costs(vocabulary.surfaces),
        **_language_model(vocabulary),
    }
    companions, attraction = count_companions(vocabulary)
    members |= _table("companions", companions, _steps(attraction), len(vocabulary.surfaces))
    members |= _table("compounds", listed_compounds(vocabulary), b"", len(vocabulary.surfaces))
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
    return data.getvalue()


def _language_model(vocabulary: Vocabulary) -> dict[str, bytes]:
    """Word pairs with absolute discounting, interpolated with pairs of classes."""
    size = len(vocabulary.surfaces)
    pairs = count_neighbours(vocabulary)
    classes = cluster(vocabulary, pairs)
    table = class_table(pairs, classes)
    after_class = table / table.sum(axis=1, keepdims=True)
    as_second = np.bincount(pairs.second, damped(pairs), size) + 0.01
    in_class = as_second / np.bincount(classes, as_second, CLASSES)[classes]
    by_class = after_class[classes[pairs.first], classes[pairs.second]] * in_class[pairs.second]
    totals = np.bincount(pairs.first, pairs.weights, size)
    own = pairs.weights * (1 - _DISCOUNT / pairs.counts) / totals[pairs.first]

    left_over = 1 - np.bincount(pairs.first, own, size)
    saved = np.log1p(own / (left_over[pairs.first] * by_class))
    worth_its_bytes = (pairs.counts > 1) & (pairs.weights * saved > _MIN_SURPRISE)
    kept = worth_its_bytes | (_is_compound(vocabulary, pairs) & (pairs.weights > 1))
    left_over = 1 - np.bincount(pairs.first[kept], own[kept], size)
    probability = (own + left_over[pairs.first] * by_class)[kept]
    return {
        "classes": _integers(classes),
        "class costs": _costs(after_class),
        "costs in class": _costs(in_class),
        "backoffs": _costs(left_over),
        **_table("neighbours", pairs.where(kept), _costs(probability), size),
    }


def _katakana_costs(surfaces: list[str]) -> bytes:
    pairs = [pair for word in filter(all_katakana, surfaces) for pair in model.katakana_pairs(word)]
    size = model.KATAKANA_CODES
    table = np.bincount(pairs, minlength=size**2).reshape(size, size) + 0.05
    return _costs(table / table.sum(axis=1, keepdims=True))


def _is_compound(vocabulary: Vocabulary, pairs: Pairs) -> NDArray[np.bool_]:
    in_kanji = np.array([bool(readings) for readings in vocabulary.readings])
    is_word = vocabulary.parts != model.Part.FUNCTION
    both = is_word[pairs.first] & is_word[pairs.second]
    return both & in_kanji[pairs.first] & in_kanji[pairs.second]


def _table(name: str, pairs: Pairs, values: bytes, size: int) -> dict[str, bytes]:
    starts_row = np.diff(pairs.first, prepend=-1) != 0
    gaps = np.where(starts_row, pairs.second, np.diff(pairs.second, prepend=0))
    return {
        f"{name}.lengths": _integers(np.bincount(pairs.first, minlength=size)),
        f"{name}.gaps": _integers(gaps),
        f"{name}.values": values,
        f"{name}.counts": np.minimum(pairs.counts, model.MAX_PAIR_COUNT).astype(np.uint8).tobytes(),
    }


def _lines(lines: list[str]) -> bytes:
    return "\n".join(lines).encode("utf-8")


def _integers(values: ArrayLike) -> bytes:
    integers = np.minimum(values, 2**24 - 1).astype("<u4")
    return integers.view(np.uint8).reshape(-1, 4)[:, :3].T.tobytes()


def _costs(probabilities: NDArray[np.float64]) -> bytes:
    return _steps(-np.log(np.maximum(probabilities, 1e-30)))


def _steps(costs: NDArray[np.float64]) -> bytes:
    return np.clip(np.rint(costs * model.COST_STEPS), 0, 255).astype(np.uint8).tobytes()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cache", type=Path, help="a file that keeps the analysed text")
    data = build(build_vocabulary(analyse(parser.parse_args().cache)))
    write_atomically(model.MODEL_PATH, data)
    print(f"{model.MODEL_PATH.name}: {len(data):,} bytes")


if __name__ == "__main__":
    main()
