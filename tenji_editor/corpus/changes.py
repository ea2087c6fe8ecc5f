"""A proposed change of spacing, in letters, before it becomes a finding."""

from dataclasses import dataclass
from enum import StrEnum

from tenji_editor.corpus.letters import split_words


class Basis(StrEnum):
    """What speaks for a change. The value is the finding's category."""

    HUMAN = "human counts"
    MACHINE = "machine counts"
    MODEL = "boundary model"


@dataclass(frozen=True, slots=True)
class Change:
    start: int  # of the first of the whole words that it spans
    found: bytes
    suggested: bytes
    basis: Basis
    found_count: int = 0
    suggested_count: int = 0
    shelves: tuple[str, ...] = ()  # where the counts come from

    @property
    def end(self) -> int:
        return self.start + len(self.found)

    def gaps(self) -> list[int]:
        """The letters after which a space is added or removed."""
        pairs = enumerate(zip(self.found, self.suggested, strict=True), self.start)
        return [index for index, (old, new) in pairs if (old ^ new) & 1]

    def core(self) -> "Change":
        """Without the words at either end that stay as they are."""
        old, new, start = split_words(self.found), split_words(self.suggested), self.start
        while old[0] == new[0]:
            start += len(old.pop(0))
            new.pop(0)
        while old[-1] == new[-1]:
            del old[-1], new[-1]
        return Change(start, b"".join(old), b"".join(new), self.basis)
