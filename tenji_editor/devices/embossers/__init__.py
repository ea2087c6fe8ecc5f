"""One module for each embosser: pure functions from pages to bytes."""

from functools import cache

from tenji_editor.devices.drivers import drivers_in
from tenji_editor.devices.embossers.interface import Embosser


@cache
def embossers() -> dict[str, type[Embosser]]:
    return drivers_in(__name__)
