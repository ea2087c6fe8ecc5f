"""Japanese print to braille.

    >>> import tenji_editor
    >>> tenji_editor.to_kana("私は3時に学校へ行く。")
    'わたしわ 3じに がっこーえ いく。'

The names in `__all__` are the public interface, which docs/api.md describes. Each is imported
when it is first used, so importing this package costs nothing and never loads Qt.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tenji_editor.base.errors import TenjiError
    from tenji_editor.translate.options import HouseOptions
    from tenji_editor.translate.pins import CellsPin, ReadingPin, SpacePin
    from tenji_editor.translate.translator import Translator
    from tenji_editor.translate.words import Doubt, Word
    from tenji_editor.workbench.lines import to_braille, to_kana

__all__ = [
    "CellsPin",
    "Doubt",
    "HouseOptions",
    "ReadingPin",
    "SpacePin",
    "TenjiError",
    "Translator",
    "Word",
    "to_braille",
    "to_kana",
]

_HOMES = {
    "CellsPin": "translate.pins",
    "Doubt": "translate.words",
    "HouseOptions": "translate.options",
    "ReadingPin": "translate.pins",
    "SpacePin": "translate.pins",
    "TenjiError": "base.errors",
    "Translator": "translate.translator",
    "Word": "translate.words",
    "to_braille": "workbench.lines",
    "to_kana": "workbench.lines",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
