"""The test page: it shows at a glance whether the width, length and cell table are right."""

from tenji_editor.braille.pages import BLANK, Line, Volume
from tenji_editor.devices.embossers.interface import Embosser
from tenji_editor.layout.signs import number_cells

_FULL = "⠿"
_EVERY_CELL = "".join(chr(ord(BLANK) + dots) for dots in range(1, 64))


def trial_page(driver: Embosser) -> Volume:
    """A frame of full cells as large as the settings allow, around numbered lines of all cells."""
    cells, lines = driver.capacity()
    rows = [_FULL * cells] * lines
    remaining = _EVERY_CELL
    for index in range(1, lines - 1):
        start = _FULL + BLANK + number_cells(index + 1) + BLANK
        room = cells - len(start) - 2
        if room > 0:
            rows[index] = start + remaining[:room].ljust(room + 1, BLANK) + _FULL
            remaining = remaining[room:]
    page = tuple(map(Line, rows))
    return Volume((page,), width=cells, height=lines, has_page_lines=False, duplex=False)
