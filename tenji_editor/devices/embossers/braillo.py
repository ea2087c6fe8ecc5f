"""Braillo. The machine's own cell table must be the US one."""

from collections.abc import Sequence

from tenji_editor.base.i18n import mark
from tenji_editor.devices.embossers.interface import (
    CELLS,
    ESC,
    FORM_FEED,
    Embosser,
    Form,
    lines_on_paper,
    text_lines,
)
from tenji_editor.devices.options import Choice, Number

_MODELS = {"200": "200, 400S/SR, 600", "270": mark("270, firmware 12 to 16")}
_SHORTEST_SHEET = 8  # half inches
_LENGTH_CODES_270 = "011223344556789ABCDEF"
_NARROWEST, _NARROWEST_270, _WIDEST = 10, 27, 42


class Braillo(Embosser):
    label = "Braillo 200, 270, 400, 600"
    options = (
        Choice("model", mark("Model"), "200", _MODELS),
        Number(CELLS.key, CELLS.label, CELLS.default, _NARROWEST, _WIDEST),
        Number("paper-half-inches", mark("Paper length in half inches"), "20", _SHORTEST_SHEET, 28),
    )

    def capacity(self) -> tuple[int, int]:
        half_inches = int(self.settings["paper-half-inches"])
        return int(self.settings["cells"]), lines_on_paper(half_inches / 2)

    def can_duplex(self) -> bool:
        return True

    def start(self, form: Form) -> bytes:
        length, sides = int(self.settings["paper-half-inches"]), int(form.duplex)
        if self.settings["model"] == "270":
            code = _LENGTH_CODES_270[length - _SHORTEST_SHEET]
            width = max(form.cells - _NARROWEST_270, 0)
            commands = ["E", "A", "6", f"\x1e{code}", f"\x1f{width:X}", f"S{sides}", "Q0"]
        else:
            width = max(form.cells, _NARROWEST)
            commands = ["S1", "J0", "N0", "R0", f"A{length:02}", f"B{width}", f"C{sides}", "H0"]
        return b"".join(ESC + command.encode("ascii") for command in commands)

    def page(self, rows: Sequence[str], form: Form) -> bytes:
        return text_lines(rows or [""]) + FORM_FEED


DRIVER = Braillo
