"""JTR ESA721. No command is known for the page format, so it is set on the machine."""

from collections.abc import Sequence

from tenji_editor.base.i18n import mark
from tenji_editor.devices.embossers.interface import ESC, FORM_FEED, Embosser, Form, text_lines
from tenji_editor.devices.options import Choice

_FORMATS = {size: size.replace("x", " × ") for size in ("30x18", "32x18", "32x22", "40x24")}
_USE_XON_XOFF = ESC + ESC + b"SF"


class Esa721(Embosser):
    label = "JTR ESA721"
    options = (Choice("format", mark("Cells × lines set on the machine"), "32x22", _FORMATS),)

    def capacity(self) -> tuple[int, int]:
        cells, lines = self.settings["format"].split("x")
        return int(cells), int(lines)

    def start(self, form: Form) -> bytes:
        return _USE_XON_XOFF if self.settings["flow"] == "xonxoff" else b""

    def page(self, rows: Sequence[str], form: Form) -> bytes:
        return text_lines(rows or [""]) + FORM_FEED


DRIVER = Esa721
