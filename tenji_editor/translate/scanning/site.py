"""Where a scanner stands."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

from tenji_editor.translate.analysis.tokens import Token
from tenji_editor.translate.morphemes import Morpheme
from tenji_editor.translate.options import HouseOptions

_END = attrgetter("end")


@dataclass(slots=True)
class Site:
    text: str
    tokens: Sequence[Token]
    options: HouseOptions
    previous: Morpheme  # the last one settled
    limit: int = 0  # where the next pinned token starts; no scanner reads past it
    in_quotes: bool = False  # after an odd number of straight quotation marks

    def token_at(self, position: int) -> Token | None:
        """The token that holds this character, if any does."""
        index = bisect_right(self.tokens, position, key=_END)
        if index < len(self.tokens) and self.tokens[index].start <= position:
            return self.tokens[index]
        return None

    def char(self, position: int) -> str:
        return self.text[position : position + 1] if position >= 0 else ""
