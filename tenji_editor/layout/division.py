"""Where a line may end: between two words, or inside one."""

import re
from bisect import bisect_right
from enum import IntEnum
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from tenji_editor.braille import Role, Unit, align
from tenji_editor.braille.pages import BLANK
from tenji_editor.layout import signs
from tenji_editor.layout.hyphenation import cell_breaks
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.translate.words import Word

_NEVER_FIRST = frozenset("。、・？！」』）〉》】〕］｝～〜_")
_NEVER_LAST = frozenset("「『（〈《【〔［｛")
_ROLES_NEVER_FIRST = (Role.PUNCTUATION, Role.CLOSING, Role.CONNECTOR)
_CLINGING_KANA = frozenset("ーっんッン")
_AUXILIARY = re.compile("よー[だでなに]|らし[いくか]|みたい|で[すし]|そー(?:だ|です)")
_LONGEST_ENGLISH = 80


class Gap(IntEnum):
    """The places inside a word, the worst first."""

    FORBIDDEN = 0  # before punctuation, after an opening sign
    IN_MORA = 1  # before ー, っ or ん
    IN_PART = 2
    BETWEEN_PARTS = 3
    TOLERATED = 4  # before a bracket or ようだ, after 波線 or つなぎ符
    IN_ADDRESS = 5  # after a separator
    AT_BLANK = 6  # cells given by hand may hold one


class Division(NamedTuple):
    offset: int  # in the word's cells
    closing: str = ""  # added to the line that ends
    opening: str = ""  # added to the next
    forced: bool = False


def may_part(before: str, after: str) -> bool:
    """Whether a line may end between the words with this kana. Not in 「 あ or あ 。"""
    return after[:1] not in _NEVER_FIRST and before[-1:] not in _NEVER_LAST


class Divider:
    """Cuts one word. The line has room for its cells up to `limit`."""

    def __init__(self, word: Word, options: LayoutOptions) -> None:
        self.word = word
        self._options = options

    def by_choice(self, limit: int) -> Division | None:
        """A cut that the options allow, in a word that could also move down whole."""
        if division := self._hyphenated(0, limit):
            return division
        if self._options.fill_gaps and limit >= self._options.width // 4:
            offset, gap = self._best(0, limit)
            if gap >= Gap.TOLERATED:
                return self._at(offset, gap)
        return None

    def by_force(self, start: int, limit: int) -> Division:
        """The least bad cut, in a word whose cells from `start` on are too long for any line."""
        if division := self._hyphenated(start, limit):
            return division
        offset, gap = self._best(start, limit)
        if offset > start:
            return self._at(offset, gap)
        # One number or one run of letters fills the line.
        return Division(limit, opening=self._resumption(start, limit), forced=True)

    def _hyphenated(self, start: int, limit: int) -> Division | None:
        word = self.word
        if not self._options.hyphenate or len(word.kana) > _LONGEST_ENGLISH:
            return None
        for offset in reversed(cell_breaks(word.kana, word.cells)):
            hyphen = "" if word.cells[offset - 1] == signs.HYPHEN else signs.HYPHEN
            if start < offset <= limit - len(hyphen):
                return Division(offset, hyphen)
        return None

    def _at(self, offset: int, gap: Gap) -> Division:
        if gap is Gap.IN_ADDRESS and self._options.width > 2:
            return Division(offset, opening=signs.ADDRESS_GOES_ON)
        allowed = gap is Gap.AT_BLANK or (gap is Gap.TOLERATED and self._options.fill_gaps)
        return Division(offset, forced=not allowed)

    def _best(self, start: int, limit: int) -> tuple[int, Gap]:
        offsets, gaps = self._gaps
        reach = range(bisect_right(offsets, start), bisect_right(offsets, limit))
        gap, offset = max(((gaps[n], offsets[n]) for n in reach), default=(Gap.FORBIDDEN, start))
        return offset, gap

    def _resumption(self, start: int, limit: int) -> str:
        """The sign without which the rest of a unit would be read as kana."""
        if limit - start <= 2:
            return ""
        unit = self._units[bisect_right(self._gaps[0], limit)]
        return signs.RESUMPTIONS.get(unit.role, "")

    @cached_property
    def _units(self) -> list[Unit]:
        return align(self.word.kana, self.word.cells) or [Unit("", "", Role.CELLS)]

    @cached_property
    def _gaps(self) -> tuple[list[int], list[Gap]]:
        """The offset and the kind of the gap after each unit but the last."""
        part_starts = set(accumulate(len(part.kana) for part in self.word.parts))
        offsets, gaps = [], []
        in_kana = in_cells = 0
        for before, after in pairwise(self._units):
            in_kana += len(before.kana)
            in_cells += len(before.cells)
            gap = _gap_between(before, after)
            if gap is Gap.IN_PART and in_kana in part_starts:
                is_auxiliary = _AUXILIARY.match(self.word.kana, in_kana)
                gap = Gap.TOLERATED if is_auxiliary else Gap.BETWEEN_PARTS
            offsets.append(in_cells)
            gaps.append(gap)
        return offsets, gaps


def _gap_between(before: Unit, after: Unit) -> Gap:
    if BLANK in (before.cells, after.cells):
        return Gap.AT_BLANK
    if before.role is Role.OPENING or after.role in _ROLES_NEVER_FIRST:
        return Gap.FORBIDDEN
    if before.role is after.role is Role.ADDRESS:
        return Gap.IN_ADDRESS
    if before.role is Role.CONNECTOR or after.kana == "（":
        return Gap.TOLERATED
    return Gap.IN_MORA if after.kana in _CLINGING_KANA else Gap.IN_PART
