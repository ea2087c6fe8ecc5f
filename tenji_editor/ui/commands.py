"""Every command of the window, with its menu and key, in one register."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import mark, tr

MENUS = {
    "file": mark("&File"),
    "edit": mark("&Edit"),
    "braille": mark("&Braille"),
    "format": mark("F&ormat"),
    "review": mark("&Review"),
    "view": mark("&View"),
    "devices": mark("&Devices"),
    "tools": mark("&Tools"),
    "help": mark("&Help"),
}
_ACCESS_KEY = re.compile(r"\(&\w\)|&|…")


def plain_name(menu_text: str) -> str:
    """本文(&B) is 本文 outside its menu."""
    return _ACCESS_KEY.sub("", menu_text)


class Commands:
    def __init__(self, window: QMainWindow, report: Callable[[str], None]) -> None:
        self._window = window
        self._report = report
        self._actions: dict[str, QAction] = {}
        self.menus: dict[str, QMenu] = {
            name: window.menuBar().addMenu(tr(title)) for name, title in MENUS.items()
        }
        for menu in self.menus.values():
            menu.aboutToShow.connect(partial(_make_room, menu))

    def add(
        self,
        name: str,
        text: str,
        handler: Callable[[], object],
        keys: str | Sequence[str] = (),
        menu: str | QMenu | None = None,
        checkable: bool = False,
    ) -> QAction:
        """Register a command. A `TenjiError` from its handler is shown as a plain message."""
        action = QAction(text, self._window)
        action.setObjectName(name)
        action.setCheckable(checkable)
        keys = [keys] if isinstance(keys, str) else keys
        action.setShortcuts([QKeySequence(key) for key in keys])
        action.triggered.connect(lambda: self.run(handler))
        self._window.addAction(action)
        if menu is not None:
            (self.menus[menu] if isinstance(menu, str) else menu).addAction(action)
        self._actions[name] = action
        return action

    def run(self, handler: Callable[[], object]) -> None:
        try:
            handler()
        except TenjiError as error:
            self._report(str(error))

    def separate(self, menu: str) -> None:
        self.menus[menu].addSeparator()

    def __getitem__(self, name: str) -> QAction:
        return self._actions[name]

    def __iter__(self) -> Iterator[QAction]:
        return iter(self._actions.values())


def _make_room(menu: QMenu) -> None:
    """Fusion makes a menu a little too narrow, and then cuts the middle out of its longest line."""
    if (width := menu.sizeHint().width()) > menu.minimumWidth():
        menu.setMinimumWidth(width + menu.fontMetrics().height())
