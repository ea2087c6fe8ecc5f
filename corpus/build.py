"""Builds the starter corpus from the open texts in ../shared/data.

    python -m corpus.build

Drafting takes most of the time, so the drafts are kept, and used again until they are deleted.
"""

import argparse
import os
import random
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from corpus import drafts
from corpus import texts as sources
from corpus.phrases import phrase_tables
from corpus.training import train
from corpus.vocabulary import Vocabulary
from tenji_editor.corpus import starter
from tenji_editor.corpus.arrays import Arrays, write_arrays
from tenji_editor.corpus.letters import NUMBER, Codes, encode
from tenji_editor.corpus.shelving import Book
from tenji_editor.corpus.suspects import Passage, find_changes

ROOT = Path(__file__).resolve().parent.parent
CHARACTERS = 30_000_000
_EPOCHS = 2
_ORDINARY_SHARE = 0.05
_HELD_OUT = 16  # one text in so many
_MOST_FITTED_LETTERS = 1_000_000
# Lower than anyone sets it, so that the record holds whatever the checker may come to propose.
_RECORDING_RATIO = 1


class Sizes(NamedTuple):
    gap_weights: int = 2**23
    lexicon_slots: int = 2**20
    phrase_bytes: int = 9_700_000
    prints: int = 130_000


def build(texts: Sequence[str], dictionary: Sequence[str], sizes: Sizes) -> Arrays:
    """The starter's arrays, from the drafts of texts and of single words."""
    held_out = texts[::_HELD_OUT]
    studied = [text for number, text in enumerate(texts) if number % _HELD_OUT]
    epochs = (_shuffled(studied, epoch) for epoch in range(_EPOCHS))
    unseen = _shuffled(held_out, 0)
    vocabulary = Vocabulary([*studied, *dictionary])
    lexicon = vocabulary.lexicon_table(sizes.lexicon_slots)
    model = train(epochs, unseen[:_MOST_FITTED_LETTERS], lexicon, sizes.gap_weights)
    everything = _encoded(map(drafts.plain_kana, texts))
    arrays = {
        "kana": np.array([np.count_nonzero(everything >= NUMBER * 2)], np.int64),
        **phrase_tables(everything, sizes.phrase_bytes),
        "gap_weights": model.gap_weights,
        "gap_scale": np.array([model.gap_scale], np.float32),
        "lexicon": lexicon,
        "word_weights": model.word_weights,
        **vocabulary.print_tables(sizes.prints),
    }
    return {**arrays, "side_effects": _side_effects(starter.Starter(arrays), held_out)}


def _shuffled(texts: Sequence[str], seed: int) -> Codes:
    """The sentences in any order, and a few of them in everyday spelling."""
    chance = random.Random(seed)
    sentences = [
        (drafts.ordinary_kana if chance.random() < _ORDINARY_SHARE else drafts.plain_kana)(line)
        for text in texts
        for line in text.split("\n")
    ]
    chance.shuffle(sentences)
    return _encoded(sentences)


def _encoded(lines: Iterable[str]) -> Codes:
    return np.frombuffer(Book.from_kana("", "\n".join(lines)).spelled, np.uint8)


def _side_effects(checker: starter.Starter, right_texts: Sequence[str]) -> np.ndarray:
    """The changes that the checker would make to text that needs none."""
    keys = set()
    for text in right_texts:
        codes = encode(drafts.plain_kana(text)).codes
        passage = Passage(codes, np.zeros(len(codes), np.bool_), None, checker.model.lattice(codes))
        for change in find_changes(passage, (), checker, _RECORDING_RATIO):
            keys.add(starter.change_key(change.found, change.suggested))
    return np.array(sorted(keys), np.uint32)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--characters", type=float, default=CHARACTERS, help="of print to draft")
    parser.add_argument("--drafts", type=Path, default=ROOT / "build" / "starter-drafts")
    parser.add_argument("--output", type=Path, default=ROOT / "corpus" / "starter" / starter.FILE)
    arguments = parser.parse_args()
    for folder in (arguments.drafts, arguments.output.parent):
        folder.mkdir(parents=True, exist_ok=True)
    # The translator asks the corpus about long ruby, and must not find the builder's own shelves.
    os.environ["TENJI_HOME"] = str(arguments.drafts / "empty-home")
    characters, cache = int(arguments.characters), arguments.drafts
    words = drafts.drafts_of(lambda: [sources.dictionary_words()], cache / "dictionary.txt")
    prose = drafts.drafts_of(lambda: sources.prose(characters), cache / f"prose-{characters}.txt")
    arrays = build(prose, words, Sizes())
    unfinished = arguments.output.with_suffix(".part")
    write_arrays(unfinished, starter.FORMAT, starter.VERSION, arrays)
    unfinished.replace(arguments.output)
    print(f"{arrays['kana'][0]:,} kana, {arguments.output.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
