"""Enabling Technologies: ET, Trident, and the older Romeo and Juliet."""

from collections.abc import Sequence
from typing import NamedTuple

from tenji_editor.base.i18n import mark
from tenji_editor.devices.embossers.interface import (
    CELLS,
    CRLF,
    ESC,
    FORM_FEED,
    SUB,
    Embosser,
    Form,
    lines_on_paper,
    text_lines,
)
from tenji_editor.devices.options import Choice, Number


class _Model(NamedTuple):
    label: str
    cells: int = 40
    duplex: bool = True
    line_end: bytes = CRLF
    job_end: bytes = b""


_MODELS = {
    "et": _Model("ET, Juliet Pro 60"),
    "juliet": _Model("Juliet Classic / Pro", cells=56),
    "romeo": _Model("Romeo 25 / Pro 50", duplex=False),
    "attache": _Model("Romeo Attaché", cells=32, duplex=False, line_end=b"\n"),
    "trident": _Model("Trident", job_end=SUB),
    "phoenix": _Model("Cyclone, Phoenix", duplex=False, job_end=SUB),
}


class Enabling(Embosser):
    label = "Enabling Technologies ET, Romeo, Juliet, Trident"
    options = (
        Choice("model", mark("Model"), "et", {key: model.label for key, model in _MODELS.items()}),
        CELLS,
        Number("paper-inches", mark("Paper length in inches"), "10", 3, 22),
    )

    def capacity(self) -> tuple[int, int]:
        cells = min(int(self.settings["cells"]), self._model.cells)
        return cells, lines_on_paper(int(self.settings["paper-inches"]))

    def can_duplex(self) -> bool:
        return self._model.duplex

    def start(self, form: Form) -> bytes:
        commands = (
            (b"A@", 0),  # cell tables
            (b"K", 0),  # six dots
            (b"W", 0),  # no word wrap
            (b"i", 0 if form.duplex else 1),
            (b"s", 0),  # standard cell size
            (b"L", 1),  # left margin
            (b"R", form.cells),
            (b"T", int(self.settings["paper-inches"])),
            (b"Q", form.lines),
        )
        return b"".join(ESC + command + bytes([0x40 + number]) for command, number in commands)

    def page(self, rows: Sequence[str], form: Form) -> bytes:
        # After a full page the machine moves on by itself; a form feed would waste a side.
        feed = FORM_FEED if len(rows) < form.lines else b""
        return text_lines(rows or [""], self._model.line_end) + feed

    def end(self) -> bytes:
        return self._model.job_end

    @property
    def _model(self) -> _Model:
        return _MODELS[self.settings["model"]]


DRIVER = Enabling
