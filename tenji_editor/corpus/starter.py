"""The starter corpus: phrase counts and a boundary model, both learnt from machine-made drafts."""

from pathlib import Path

import numpy as np

from tenji_editor.base.i18n import tr
from tenji_editor.corpus import lexicon
from tenji_editor.corpus.arrays import Arrays, map_arrays, string_at
from tenji_editor.corpus.hashing import hash_of
from tenji_editor.corpus.index import Hits, Index
from tenji_editor.corpus.letters import STOP_BYTE, to_text
from tenji_editor.corpus.model import BoundaryModel, model_letters
from tenji_editor.corpus.shelf import Example, ShelfInfo

NAME = "starter"
FILE = "starter.index"
FORMAT = "tenji-starter"
VERSION = 1
# Counts are two bytes each. The few that need more are in a list of their own.
LARGE_COUNT = 0xFFFF

_RAREST_TAIL = 6  # a rarer one is a word in hiragana, not a run of particles
_ARRAYS = (
    *("kana", "phrases", "starts", "counts", "large_rows", "large_counts"),
    *("gap_weights", "gap_scale", "lexicon", "word_weights"),
    *("print_keys", "prints", "print_offsets", "side_effects"),
)


class Starter:
    def __init__(self, arrays: Arrays) -> None:
        self._arrays = arrays
        self.info = ShelfInfo(NAME, True, 0, int(arrays["kana"][0]), is_starter=True)
        # Each phrase is followed by a stop, so it is the first of the rows that begin with it.
        self.index = Index(arrays["phrases"], arrays["starts"], FILE)
        self.model = BoundaryModel(
            arrays["gap_weights"],
            float(arrays["gap_scale"][0]),
            arrays["lexicon"],
            arrays["word_weights"],
        )

    @classmethod
    def open(cls, folder: Path) -> "Starter | None":
        path = folder / FILE
        return cls(map_arrays(path, FORMAT, VERSION, _ARRAYS)) if path.is_file() else None

    def count(self, hits: Hits) -> int:
        if self.index.text[self.index.starts[hits.low] + len(hits.spelled)] != STOP_BYTE:
            return 0
        count = int(self._arrays["counts"][hits.low])
        if count < LARGE_COUNT:
            return count
        return int(self._arrays["large_counts"][self._arrays["large_rows"].searchsorted(hits.low)])

    def count_of(self, spelled: bytes) -> int:
        hits = self.index.exactly(spelled)
        return self.count(hits) if hits.size else 0

    def examples(self, hits: Hits, limit: int) -> list[Example]:
        """The most frequent longer phrases that begin with this one, or else the phrase alone."""
        first = hits.low + (hits.size > 1)
        counts = self._arrays["counts"][first : hits.high]
        examples = []
        for row in (first + np.argsort(~counts, kind="stable")[:limit]).tolist():
            start = end = self.index.starts[row] + len(hits.spelled)
            while self.index.text[end] != STOP_BYTE:
                end += 1
            after = to_text(bytes(self.index.text[start:end]))
            examples.append(
                Example("", to_text(hits.spelled), after and f" {after}", "", NAME, True)
            )
        return examples

    def has_side_effect(self, found: bytes, suggested: bytes) -> bool:
        """Whether the checker wanted this change in text that was right."""
        return _row(self._arrays["side_effects"], change_key(found, suggested)) is not None

    def in_print(self, word: bytes) -> str | None:
        """The most likely way to print a braille word: がっこーにわ is 学校には."""
        letters = model_letters(np.frombuffer(word, np.uint8))
        known = lexicon.look_up(self.model.lexicon, letters, len(letters))
        best: tuple[int, str] | None = None
        for cut in range(len(word), 0, -1):
            ending = lexicon.TOP_LEVEL if cut == len(word) else known.tail[len(word) - cut - 1, -1]
            if ending < _RAREST_TAIL:
                continue
            stem = self._print(letters[:cut].tobytes(), is_tail=False)
            tail = self._print(letters[cut:].tobytes(), is_tail=True) if cut < len(word) else ""
            if stem is not None and tail is not None:
                level = int(known.stem[cut - 1, cut - 1]) + int(ending)
                if best is None or level > best[0]:
                    best = (level, stem + tail)
        return best[1] if best else None

    def _print(self, letters: bytes, is_tail: bool) -> str | None:
        row = _row(self._arrays["print_keys"], print_key(letters, is_tail))
        if row is None:
            return None
        return string_at(self._arrays["prints"], self._arrays["print_offsets"], row)


def print_key(letters: bytes, is_tail: bool) -> int:
    return hash_of(b"\xff" * is_tail + letters) >> 32


def change_key(found: bytes, suggested: bytes) -> int:
    return hash_of(found + suggested) >> 32


def _row(keys: np.typing.NDArray[np.uint32], key: int) -> int | None:
    row = int(keys.searchsorted(np.uint32(key)))
    return row if row < len(keys) and keys[row] == key else None


def shelf_label(name: str) -> str:
    """A shelf's name as a person reads it; only the starter's has a translation."""
    return tr("starter") if name == NAME else name
