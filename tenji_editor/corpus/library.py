"""The user's shelves and the starter, as one corpus."""

from collections.abc import Callable, Container, Iterable, Sequence
from functools import cached_property, partial
from pathlib import Path

import numpy as np

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.findings import Finding
from tenji_editor.base.paths import shipped
from tenji_editor.corpus import checker, segmenter
from tenji_editor.corpus.markov import MarkovModel
from tenji_editor.corpus.pieces import sources_of
from tenji_editor.corpus.shelf import Shelf, ShelfInfo, corpus_folder, open_shelves
from tenji_editor.corpus.starter import Starter
from tenji_editor.corpus.usage import Spacing, look_up

DEFAULT_RATIO = 10
_MARKOV_SAMPLE = 2**20


class Corpus:
    """A snapshot that any number of threads may read. Open another after a shelf is added."""

    def __init__(
        self, shelves: Sequence[Shelf], starter: Starter | None, problems: Sequence[str] = ()
    ) -> None:
        self._shelves, self._starter = tuple(shelves), starter
        self.problems = tuple(problems)  # why a shelf was left out, in the user's language

    @classmethod
    def open(cls, folder: Path | None = None, *, with_starter: bool = True) -> "Corpus":
        shelves, problems = open_shelves(folder or corpus_folder())
        try:
            starter = Starter.open(shipped("corpus/starter")) if with_starter else None
        except TenjiError as error:
            return cls(shelves, None, [*problems, str(error)])
        return cls(shelves, starter, problems)

    @property
    def shelves(self) -> list[ShelfInfo]:
        """The user's, oldest first, and then the starter."""
        starter = [self._starter.info] if self._starter else []
        return [shelf.info for shelf in self._shelves] + starter

    def usage(self, kana: str, examples: int = 5) -> list[Spacing]:
        """Each spacing that the phrase has had, the best attested first."""
        return look_up(kana, self._shelves, self._starter, examples)

    def check(
        self,
        kana: str,
        *,
        morphemes: Iterable[int] | None = None,
        rejected: Container[tuple[str, str]] = frozenset(),
        ratio: float = DEFAULT_RATIO,
        pinned: Iterable[int] = (),
        source_of: Callable[[int, int], str] | None = None,
    ) -> list[Finding]:
        """The suspicious spaces of one paragraph, in order and without overlaps.

        `morphemes` are the offsets where the source's morphemes start, and `pinned` those before
        which the spacing is settled. `source_of` gives the print text for a span of `kana`.
        `rejected` holds the `checker.rejection_key` of each suggestion that was turned down.
        """
        return checker.check(
            kana,
            self._shelves,
            self._starter,
            morphemes=morphemes,
            pinned=pinned,
            source_of=source_of,
            rejected=rejected,
            ratio=ratio,
        )

    def segment(self, kana: str) -> str:
        """Adds spaces, keeps those that are there, and changes no letter."""
        return segmenter.segment(kana, self._divider)

    @cached_property
    def _divider(self) -> segmenter.Divider:
        human = [shelf for shelf in self._shelves if not shelf.info.machine_made]
        if self._starter:
            model = self._starter.model
            return partial(segmenter.divide_by_model, model=model, human=sources_of(human))
        sources = sources_of(human or self._shelves)
        size = _MARKOV_SAMPLE // max(len(sources), 1)
        sample = np.frombuffer(b"".join(index.text[:size] for index, _ in sources), np.uint8)
        markov = MarkovModel(sample) if sources else None
        return partial(segmenter.divide_by_pieces, sources=sources, markov=markov)
