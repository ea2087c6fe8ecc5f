"""What an embosser's driver provides."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import ClassVar, NamedTuple

from tenji_editor.base.i18n import mark
from tenji_editor.braille.nabcc import to_nabcc
from tenji_editor.devices.options import Number, Option

ESC, CRLF, FORM_FEED, SUB = b"\x1b", b"\r\n", b"\x0c", b"\x1a"
LINE_PITCH_MM = 10
MM_PER_INCH = 25.4

CELLS = Number("cells", mark("Most cells in a line"), "40", 1, 59)
LINES = Number("lines", mark("Most lines on a page"), "25", 1, 59)


class Form(NamedTuple):
    """How the pages of one job are to be embossed."""

    cells: int
    lines: int
    duplex: bool  # the machine itself does both sides


class Embosser(ABC):
    label: ClassVar[str]
    options: ClassVar[tuple[Option, ...]]

    def __init__(self, settings: Mapping[str, str]) -> None:
        """`settings` has a checked value for each of `options` and for the serial line."""
        self.settings = settings

    def capacity(self) -> tuple[int, int]:
        """The most cells in a line, and lines on a page."""
        return int(self.settings["cells"]), int(self.settings["lines"])

    def can_duplex(self) -> bool:
        return self.settings.get("duplex") == "yes"

    def start(self, form: Form) -> bytes:
        return b""

    @abstractmethod
    def page(self, rows: Sequence[str], form: Form) -> bytes:
        """One side of a sheet, with whatever moves the paper on. No rows make a blank side."""

    def last_back(self, form: Form) -> bytes:
        """What completes the last sheet of a duplex job that ends on a front."""
        return self.page((), form)

    def end(self) -> bytes:
        return b""


def text_lines(rows: Sequence[str], line_end: bytes = CRLF) -> bytes:
    """Upper-case NABCC with `line_end` after every line."""
    return b"".join(to_nabcc(row).encode("ascii") + line_end for row in rows)


def lines_on_paper(inches: float) -> int:
    return int(inches * MM_PER_INCH // LINE_PITCH_MM)
