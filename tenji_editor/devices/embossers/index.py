"""Index Basic-D and Everest, and the Romeo 60 and Juliet 120 that speak their protocol."""

from collections.abc import Sequence

from tenji_editor.base.i18n import mark
from tenji_editor.braille.pages import BLANK
from tenji_editor.devices.embossers.interface import (
    CELLS,
    CRLF,
    ESC,
    FORM_FEED,
    LINES,
    MM_PER_INCH,
    SUB,
    Embosser,
    Form,
    text_lines,
)
from tenji_editor.devices.options import YES_OR_NO, Choice, Number

_MODELS = {"v4": "V4 / V5", "basic-v3": "Basic V3", "everest-v3": "Everest V3"}
_MODES = {
    "text": mark("Text, lines ended by CR LF"),
    "text-lf": mark("Text, lines ended by LF"),
    "transparent": mark("Dot patterns, whatever the machine's table"),
}
_INCH_FRACTIONS = (0, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4)


class Index(Embosser):
    label = "Index Basic-D / Everest, Romeo 60, Juliet 120"
    options = (
        Choice("model", mark("Model"), "v4", _MODELS),
        CELLS,
        LINES,
        Choice("duplex", mark("Can emboss both sides itself"), "yes", YES_OR_NO),
        Choice("mode", mark("Send cells as"), "text", _MODES),
        Number("paper-width", mark("Paper width in mm (V3 only)"), "216", 50, 500),
        Number("paper-length", mark("Paper length in mm (V3 only)"), "279", 50, 600),
    )

    def start(self, form: Form) -> bytes:
        sides = f"DP{2 if form.duplex else 1}"
        # Two senders are on record, each with its own header; neither is mixed with the other.
        if self.settings["model"] == "v4" and self.settings["mode"] == "text":
            header = f"BT0,LS50,TD0,PN0,MC1,{sides},BI0,CH{form.cells},TM0,LP{form.lines}"
        else:
            header = f"TM0,BI0,FO0,MI1,{sides},TD0,GD0,PN0,{self._size(form)},BT0"
        return ESC + f"D{header};".encode("ascii")

    def page(self, rows: Sequence[str], form: Form) -> bytes:
        if self.settings["mode"] == "transparent":
            return b"".join(map(_transparent_line, rows)) + FORM_FEED
        if self.settings["mode"] == "text-lf":
            return text_lines(rows, b"\n") + FORM_FEED
        return text_lines(rows).removesuffix(CRLF) + FORM_FEED

    def last_back(self, form: Form) -> bytes:
        return FORM_FEED if self.settings["mode"] == "text" else b""

    def end(self) -> bytes:
        return SUB

    def _size(self, form: Form) -> str:
        if self.settings["model"] == "v4":
            return f"CH{form.cells},LP{form.lines},LS50"
        width, length = int(self.settings["paper-width"]), int(self.settings["paper-length"])
        if self.settings["model"] == "basic-v3":
            width, length = _inch_code(width), _inch_code(length)
        return f"PW{width},PL{length},LS4"


def _inch_code(millimetres: int) -> int:
    """Whole inches, then one digit for the nearest fraction: 8.5 inches is 83."""
    inches = millimetres / MM_PER_INCH
    sizes = {
        whole * 10 + digit: whole + fraction
        for whole in (int(inches), int(inches) + 1)
        for digit, fraction in enumerate(_INCH_FRACTIONS)
    }
    return min(sizes, key=lambda code: abs(sizes[code] - inches))


def _transparent_line(row: str) -> bytes:
    dots = (ord(cell) - ord(BLANK) for cell in row)
    cells = bytes((cell & 0x07) | (cell & 0x38) << 1 for cell in dots)
    return (ESC + b"\\" + len(cells).to_bytes(2, "little") + cells if cells else b"") + CRLF


DRIVER = Index
