"""Plain NABCC text, with the user's own bytes for a model whose commands are unknown."""

from collections.abc import Sequence

from tenji_editor.base.i18n import mark
from tenji_editor.devices.embossers.interface import CELLS, LINES, Embosser, Form, text_lines
from tenji_editor.devices.options import YES_OR_NO, Bytes, Choice


class Generic(Embosser):
    label = mark("Generic NABCC embosser")
    options = (
        CELLS,
        LINES,
        Choice("duplex", mark("Set to emboss both sides itself"), "no", YES_OR_NO),
        Bytes("start", mark("Bytes before the job")),
        Bytes("line-end", mark("Bytes after a line"), "0D 0A"),
        Choice("end-last-line", mark("Also after a page's last line"), "no", YES_OR_NO),
        Bytes("page-end", mark("Bytes after a page"), "0C"),
        Choice("end-full-page", mark("Also after a full page"), "yes", YES_OR_NO),
        Bytes("end", mark("Bytes after the job")),
    )

    def start(self, form: Form) -> bytes:
        return self._bytes("start")

    def page(self, rows: Sequence[str], form: Form) -> bytes:
        line_end = self._bytes("line-end")
        text = text_lines(rows, line_end)
        if self.settings["end-full-page"] == "no" and len(rows) == self.capacity()[1]:
            return text  # the last line end has already moved the paper on
        if self.settings["end-last-line"] == "no":
            text = text.removesuffix(line_end)
        return text + self._bytes("page-end")

    def end(self) -> bytes:
        return self._bytes("end")

    def _bytes(self, key: str) -> bytes:
        return bytes.fromhex(self.settings[key])


DRIVER = Generic
