"""Fits the network that judges katakana corrections:  python -m tools.proofread.katakana_network

Run it after the model and the usage table are built. It plants errors in text that was not mined,
and averages three networks. Each leaves out a third of it, whose false alarms set the threshold.
"""

import json
import lzma
import re
from collections.abc import Iterator
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tenji_editor.base.files import write_atomically
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.katakana import Katakana
from tenji_editor.proofread.katakana_odds import NETWORK_PATH
from tenji_editor.proofread.model import shipped_model
from tenji_editor.proofread.passage import Passage, Splitter
from tools.proofread.planting import Error, Planter, plant
from tools.proofread.texts import DATA, Share, wikipedia_articles

_FALSE_ALARMS = 2.4  # per 10,000 characters of text that is thick with katakana
_SENTENCES_PER_TEXT = 40
_FOLDS = 3
_ONE_ERROR_IN = 250
_ROUNDS = 2
_UNITS = 16
_STEPS = 4000
_BATCH = 256
_RATE = 0.01
_DECAY = 6e-4

Floats = NDArray[np.float64]


class Run(NamedTuple):
    """The corrections on offer for one run of katakana."""

    kind: str  # of the error; empty in clean text
    rows: list[list[float]]
    truth: list[bool]


def tuning_texts() -> list[list[str]]:
    """The tuning share, and opening sentences of other articles, which are full of names."""
    articles = list(wikipedia_articles())
    tested = "".join(p for text in articles if text.share is Share.TEST for p in text.paragraphs)
    tested += (DATA / "readings.tsv").read_text("utf-8")
    with lzma.open(DATA / "wikipedia-readings.tsv.xz", "rt", encoding="utf-8") as file:
        rows = [re.sub("《[^》]*》|[| \n]", "", row.split("\t")[1]) for row in file]
    sentences = [row for row in rows if row.endswith("。") and row not in tested]
    starts = range(0, len(sentences), _SENTENCES_PER_TEXT)
    openings = [sentences[start : start + _SENTENCES_PER_TEXT] for start in starts]
    return [text.paragraphs for text in articles if text.share is Share.TUNING] + openings


class Examples:
    def __init__(self) -> None:
        self._model = shipped_model()
        self._splitter = Splitter(self._model)
        self._katakana = Katakana(self._model, self._splitter)
        self._planter = Planter()
        self._random = Random(0)

    def of(self, paragraphs: list[str]) -> Iterator[Run]:
        yield from self._runs("", paragraphs, {})
        for kind in [kind for kind in self._planter.kinds if "katakana" in kind] * _ROUNDS:
            planted = plant(self._planter, kind, paragraphs, self._random, _ONE_ERROR_IN)
            yield from self._runs(kind, *planted)

    def _runs(self, kind: str, paragraphs: list[str], errors: dict[int, Error]) -> Iterator[Run]:
        passages = [Passage(text, self._splitter.split(text), self._model) for text in paragraphs]
        whole = Book(passages, self._model)
        for index in errors if kind else range(len(passages)):
            passage, text = passages[index], paragraphs[index]
            book = Book([passage], self._model) if self._random.random() < 0.5 else whole
            at, right, wrong = errors.get(index, Error(0, "", ""))
            meant = text[:at] + right + text[at + len(wrong) :]
            for first, stop in self._katakana.doubtful_runs(passage, passage.pair_counts()):
                start, end = passage.starts[first], passage.starts[stop]
                if kind and not start <= at < end:
                    continue
                offers = list(self._katakana.candidates(passage, first, stop, book))
                spellings = ("".join(word.surface for word in one.words) for one in offers)
                truth = [text[:start] + spelling + text[end:] == meant for spelling in spellings]
                yield Run(kind, [one.clues for one in offers], truth)


def fit(runs: list[Run]) -> tuple[Floats, Floats]:
    """One layer of rectified units, by Adam. The first clue is a constant."""
    rows = np.array([row for run in runs for row in run.rows], float)
    truth = np.array([is_right for run in runs for is_right in run.truth])
    mean, spread = rows.mean(axis=0), rows.std(axis=0) + 0.3
    mean[0], spread[0] = 0, 1
    rows = (rows - mean) / spread
    random = np.random.default_rng(0)
    layers = [random.normal(0, 0.2, (rows.shape[1], _UNITS)), random.normal(0, 0.2, _UNITS)]
    speeds, sizes = ([np.zeros_like(layer) for layer in layers] for _ in range(2))
    for step in range(_STEPS):
        batch = random.integers(len(rows), size=_BATCH)
        units = np.maximum(rows[batch] @ layers[0], 0)
        error = (1 / (1 + np.exp(-units @ layers[1])) - truth[batch]) / _BATCH
        slopes = rows[batch].T @ (np.outer(error, layers[1]) * (units > 0)), units.T @ error
        for layer, slope, speed, size in zip(layers, slopes, speeds, sizes, strict=True):
            gradient = slope + _DECAY * layer
            speed += 0.1 * (gradient - speed)
            size += 0.01 * (gradient**2 - size)
            layer -= _RATE * (1 - step / _STEPS) * speed / (np.sqrt(size) + 1e-8)
    hidden = layers[0] / spread[:, None]
    hidden[0] -= mean @ hidden
    return hidden, layers[1]


def main() -> None:
    texts, examples = tuning_texts(), Examples()
    runs = [[run for run in examples.of(text) if run.rows] for text in texts]
    hidden, output, alarms = [], [], []
    for fold in range(_FOLDS):
        layers = fit([run for at, some in enumerate(runs) if at % _FOLDS != fold for run in some])
        clean = (run for some in runs[fold::_FOLDS] for run in some if not run.kind)
        alarms += [
            (np.maximum(np.array(run.rows) @ layers[0], 0) @ layers[1]).max() for run in clean
        ]
        hidden.append(layers[0])
        output.append(layers[1] / _FOLDS)
    characters = sum(len(paragraph) for text in texts for paragraph in text)
    network = {
        "hidden": np.hstack(hidden).T.round(4).tolist(),
        "output": np.hstack(output).round(4).tolist(),
        "bias": -round(sorted(alarms)[-round(_FALSE_ALARMS * characters / 10_000)], 4),
    }
    write_atomically(NETWORK_PATH, (json.dumps(network) + "\n").encode("utf-8"))
    print(f"{NETWORK_PATH.name}: {sum(map(len, runs)):,} runs, {characters:,} characters")


if __name__ == "__main__":
    main()
