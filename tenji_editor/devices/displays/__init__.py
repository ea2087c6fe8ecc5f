"""One module for each family of pin displays."""

from functools import cache

from tenji_editor.devices.displays.interface import Display
from tenji_editor.devices.drivers import drivers_in


@cache
def displays() -> dict[str, type[Display]]:
    return drivers_in(__name__)
