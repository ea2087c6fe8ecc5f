"""How the panes look and take keys, as kept in the user's settings."""

from contextlib import suppress
from dataclasses import asdict, dataclass
from enum import StrEnum

from tenji_editor.base import settings
from tenji_editor.base.errors import TenjiError

SECTION = "editor"
ZOOMS = (60, 70, 80, 90, 100, 115, 130, 150, 175, 200, 250, 300, 400)
USUAL_SIX_KEYS = "FDSJKL"


class View(StrEnum):
    BOTH = "both"
    KANA = "kana"
    CELLS = "cells"


class InputMethod(StrEnum):
    KANA = "kana"  # through the system's IME
    ROMAN = "roman"
    SIX_KEYS = "six keys"


@dataclass(frozen=True, slots=True)
class PaneOptions:
    zoom: int = 100  # percent; at 100 a braille line fits its pane
    view: View = View.BOTH
    input_method: InputMethod = InputMethod.KANA
    six_keys: str = USUAL_SIX_KEYS  # the keys of dots 1 to 6
    one_at_a_time: bool = False
    source_share: int = 38  # percent of the width

    @classmethod
    def load(cls) -> "PaneOptions":
        """What is missing or makes no sense takes its default."""
        stored, usual = settings.load_section(SECTION), cls()
        zoom, keys, share = (stored.get(name) for name in ("zoom", "six_keys", "source_share"))
        return cls(
            next((each for each in ZOOMS if each == zoom), usual.zoom),
            next((each for each in View if each == stored.get("view")), usual.view),
            next((m for m in InputMethod if m == stored.get("input_method")), usual.input_method),
            keys if isinstance(keys, str) and are_six_keys(keys) else usual.six_keys,
            stored.get("one_at_a_time") is True,
            share if isinstance(share, int) and 0 < share < 100 else usual.source_share,
        )

    def store(self) -> None:
        with suppress(TenjiError):  # a zoom that is not remembered is not worth a message
            settings.update_section(SECTION, asdict(self))


def are_six_keys(keys: str) -> bool:
    return len(set(keys)) == len(keys) == 6 and all(
        "!" <= k <= "~" and not k.islower() for k in keys
    )
