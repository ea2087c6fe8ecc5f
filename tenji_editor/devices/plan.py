"""Which side of which sheet gets which page, settled and checked before a byte is sent."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import Volume
from tenji_editor.devices.embossers.interface import Embosser, Form
from tenji_editor.devices.pages import format_pages, other_side, page_numbers

MAX_COPIES = 99
_NOT_SIX_DOTS = re.compile("[^\u2800-\u283f]")


class Side(NamedTuple):
    page: int  # from 1, by its place in the volume
    copy: int  # from 1
    blank: bool = False  # fed through empty, so that other pages land on their proper sides


class Sides(Enum):
    SINGLE = auto()
    DUPLEX = auto()
    BY_HAND = auto()  # odd pages, the paper is turned over, even pages


@dataclass(frozen=True)
class Plan:
    driver: Embosser
    form: Form
    rows: list[list[str]]  # of every page in the volume
    sides: Sides
    copies: int
    numbers: list[str]  # what each page's own page line calls it
    order: tuple[Side, ...]  # every side of the whole job
    start: int = 0  # the sides before this one are on paper already

    @property
    def pages(self) -> list[Side]:
        return [side for side in self.order[self.start :] if not side.blank]

    @property
    def sheets(self) -> int:
        per_sheet = 1 if self.sides is Sides.SINGLE else 2
        return len({(side.copy, (side.page - 1) // per_sheet) for side in self.pages})

    def passes(self) -> list[tuple[bool, list[Side]]]:
        """Each trip of the paper through the machine: whether it is the backs, and its sides."""
        trips = []
        for backs in (False, True):
            sides = [
                side for side in self.order[self.start :] if self._is_second_pass(side) == backs
            ]
            # Blank fronts stay when backs follow: they are sheets that the backs need.
            while sides and sides[-1].blank and (backs or self.sides is Sides.DUPLEX):
                sides.pop()
            if any(not side.blank for side in sides):
                trips.append((backs, sides))
        return trips

    def encode(self, side: Side) -> bytes:
        return self.driver.page(() if side.blank else self.rows[side.page - 1], self.form)

    def ending(self, last: Side) -> bytes:
        open_sheet = self.form.duplex and last.page % 2 == 1
        return (self.driver.last_back(self.form) if open_sheet else b"") + self.driver.end()

    def resumed(self, page: int, copy: int = 1) -> "Plan":
        """The rest of the job from that page; a duplex machine starts its sheet afresh."""
        if Side(page, copy) not in self.order:
            raise UsageError(tr("This job has no {page}.", page=self.name(Side(page, copy))))
        start = self.order.index(Side(page, copy))
        if self.sides is Sides.DUPLEX:
            start -= start % 2
        return replace(self, start=start)

    def complete_before(self, side: Side | None) -> set[int]:
        """The pages whose sheets, in every copy, are done if the job got as far as `side`."""
        rest = self.order[self.order.index(side) :] if side else ()
        owed = {side.page for side in rest if not side.blank}
        if self.sides is not Sides.SINGLE:
            owed |= set(map(other_side, owed))
        return {side.page for side in self.order if not side.blank} - owed

    def name(self, side: Side) -> str:
        """With the number on the paper, where a title page or contents make it another."""
        name = tr("page {page}", page=side.page)
        number = self.numbers[side.page - 1] if 0 < side.page <= len(self.numbers) else ""
        if number not in ("", str(side.page)):
            name = tr("{page} (numbered {number})", page=name, number=number)
        if self.copies == side.copy == 1:
            return name
        return tr("{page} of copy {copy}", page=name, copy=side.copy)

    def summary(self) -> str:
        sides = {
            Sides.SINGLE: tr("single-sided"),
            Sides.DUPLEX: tr("double-sided"),
            Sides.BY_HAND: tr("double-sided, turned over by hand"),
        }
        return tr(
            "Sheets of paper: {sheets} (pages {pages}; copies: {copies}; {sides})",
            sheets=self.sheets,
            pages=format_pages(side.page for side in self.pages),
            copies=self.copies,
            sides=sides[self.sides],
        )

    def _is_second_pass(self, side: Side) -> bool:
        return self.sides is Sides.BY_HAND and side.page % 2 == 0


def make_plan(
    volume: Volume,
    driver: Embosser,
    pages: Iterable[int] | None = None,
    copies: int = 1,
    double_sided: bool = False,
) -> Plan:
    rows = volume.rows()
    chosen = sorted(set(range(1, len(rows) + 1) if pages is None else pages))
    if not 1 <= copies <= MAX_COPIES:
        raise UsageError(tr("The number of copies must be from 1 to {most}.", most=MAX_COPIES))
    if not any(any(rows[page - 1]) for page in chosen):
        raise TenjiError(tr("There is nothing to emboss on these pages."))
    most_cells, most_lines = driver.capacity()
    for page in chosen:
        lines = rows[page - 1]
        while len(lines) > most_lines and not lines[-1]:
            lines.pop()
        _check_fit(page, lines, most_cells, most_lines)
    sides = Sides.SINGLE
    if double_sided:
        sides = Sides.DUPLEX if driver.can_duplex() else Sides.BY_HAND
    widest = max(len(row) for page in chosen for row in rows[page - 1])
    longest = max(len(rows[page - 1]) for page in chosen)
    form = Form(
        cells=max(widest, min(volume.width, most_cells)),
        lines=max(longest, min(volume.height, most_lines)),
        duplex=sides is Sides.DUPLEX,
    )
    order = [side for copy in range(1, copies + 1) for side in _one_copy(chosen, copy, sides)]
    if sides is Sides.BY_HAND:
        order.sort(key=lambda side: side.page % 2 == 0)
    return Plan(driver, form, rows, sides, copies, page_numbers(volume), tuple(order))


def _one_copy(pages: list[int], copy: int, sides: Sides) -> Iterator[Side]:
    wanted = set(pages)
    fed = pages if sides is Sides.SINGLE else sorted(wanted | set(map(other_side, pages)))
    return (Side(page, copy, page not in wanted) for page in fed)


def _check_fit(page: int, rows: list[str], most_cells: int, most_lines: int) -> None:
    if len(rows) > most_lines:
        raise TenjiError(
            tr(
                "Page {page} has {lines} lines, but the embosser takes {most}. Change the page "
                "format or the embosser's settings. Nothing was sent.",
                page=page,
                lines=len(rows),
                most=most_lines,
            )
        )
    for line, row in enumerate(rows, 1):
        if len(row) > most_cells:
            raise TenjiError(
                tr(
                    "Page {page}, line {line} has {cells} cells, but the embosser takes {most}. "
                    "Change the page format or the embosser's settings. Nothing was sent.",
                    page=page,
                    line=line,
                    cells=len(row),
                    most=most_cells,
                )
            )
        if found := _NOT_SIX_DOTS.search(row):
            raise TenjiError(
                tr(
                    "Page {page}, line {line}, cell {cell} is not six-dot braille. "
                    "Nothing was sent.",
                    page=page,
                    line=line,
                    cell=found.start() + 1,
                )
            )
