"""Fits what a homophone proposal costs:  python -m tools.proofread.weights

Run it after the model is built. It plants errors in the tuning share of the texts, fits a logistic
regression to the clues, and sets the threshold by the false alarms on the same texts, clean.
"""

import json
from collections.abc import Iterator
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tenji_editor.base.files import write_atomically
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.homophones import WEIGHTS_PATH, Clues, Homophones, clues, group_of
from tenji_editor.proofread.model import shipped_model
from tenji_editor.proofread.passage import Passage, Splitter
from tools.proofread.planting import Error, Planter, plant
from tools.proofread.texts import Share, held_out

_FALSE_ALARMS = 1.4  # per 10,000 characters; the other generators have the rest of the allowance
_ROUNDS = {
    "homophone in a compound": 6,
    "homophone, compound verb": 4,
    "homophone, one kanji": 1,
    "homophone, lone noun": 1,
    "homophone, lone verb": 1,
}
_ONE_ERROR_IN = 400
_RIDGE = 1.0


class Example(NamedTuple):
    group: str
    row: list[float]  # the saving, then the clues
    is_right: bool


class Examples:
    def __init__(self) -> None:
        self._model = shipped_model()
        self._splitter = Splitter(self._model)
        self._homophones = Homophones(self._model, self._splitter)

    def rows(
        self, paragraphs: list[str], errors: dict[int, Error] | None, *, alone: bool
    ) -> Iterator[Example]:
        """For the rivals at the errors, or everywhere in a clean text."""
        passages = [Passage(text, self._splitter.split(text), self._model) for text in paragraphs]
        whole = Book(passages, self._model)
        for index in range(len(passages)) if errors is None else errors:
            passage = passages[index]
            book = Book([passage], self._model) if alone else whole
            for rival in self._homophones.rivals(passage, passage.pair_counts()):
                start, end = passage.starts[rival.first], passage.starts[rival.stop]
                is_right = False
                if errors is not None:
                    at, right, wrong = errors[index]
                    if end <= at or start >= at + len(wrong):
                        continue
                    text = passage.text
                    mended = text[:start] + rival.word.surface + text[end:]
                    is_right = mended == text[:at] + right + text[at + len(wrong) :]
                row = [rival.saving, *clues(passage, rival, book)]
                yield Example(group_of(rival.word, self._model), row, is_right)


def logistic_regression(examples: list[Example]) -> NDArray[np.float64]:
    rows = np.array([example.row for example in examples], float)
    truth = np.array([example.is_right for example in examples])
    weights = np.zeros(rows.shape[1])
    for _ in range(30):  # Newton's method
        odds = 1 / (1 + np.exp(-np.clip(rows @ weights, -30, 30)))
        slope = rows.T @ (truth - odds) - _RIDGE * weights
        curvature = (rows.T * (odds * (1 - odds))) @ rows + _RIDGE * np.eye(len(weights))
        weights += np.linalg.solve(curvature, slope)
    return weights


def main() -> None:
    articles, works = held_out(Share.TUNING)
    examples, planter, random = Examples(), Planter(), Random(0)
    clean = [
        [row for text in texts for row in examples.rows(text, None, alone=alone)]
        for texts, alone in ((articles, False), (articles, True), (works, False))
    ]
    planted = [
        row
        for kind, rounds in _ROUNDS.items()
        for _ in range(rounds)
        for text in articles + works
        for row in examples.rows(
            *plant(planter, kind, text, random, _ONE_ERROR_IN), alone=random.random() < 0.5
        )
    ]
    everything = [*clean[0], *clean[1], *clean[2], *planted]
    fitted = {
        group: logistic_regression([example for example in everything if example.group == group])
        for group in sorted({example.group for example in everything})
    }
    scores = sorted(fitted[example.group] @ example.row for example in clean[0] + clean[1])
    characters = 2 * sum(len(paragraph) for text in articles for paragraph in text)
    threshold = scores[-round(_FALSE_ALARMS * characters / 10_000)]
    costs = {}
    for group, weights in fitted.items():
        weights[1] -= threshold
        # In the lattice's units, a proposal wins when its saving is more than its cost.
        scaled = (-weights[1:] / weights[0]).round(3).tolist()
        costs[group] = dict(zip(Clues._fields, scaled, strict=True))
    write_atomically(WEIGHTS_PATH, (json.dumps(costs, indent=2) + "\n").encode("utf-8"))
    print(f"{WEIGHTS_PATH.name}: fitted to {len(everything):,} proposals")


if __name__ == "__main__":
    main()
