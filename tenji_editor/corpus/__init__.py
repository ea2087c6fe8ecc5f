"""What finished braille says about spacing. docs/corpus.md explains the methods."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tenji_editor.corpus.library import Corpus

__all__ = ["Corpus"]


def __getattr__(name: str) -> object:
    # On demand, because the corpus brings numpy and most commands need neither.
    if name != "Corpus":
        raise AttributeError(name)
    from tenji_editor.corpus.library import Corpus

    return Corpus
