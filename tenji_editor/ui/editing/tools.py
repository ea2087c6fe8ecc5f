"""The buttons over the braille pane and the menu of the right mouse button."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QToolButton

from tenji_editor.base.i18n import tr
from tenji_editor.ui.editing.viewing import INPUT_METHODS, VIEWS
from tenji_editor.ui.panes.options import InputMethod, View
from tenji_editor.ui.window import MainWindow

_CONTEXT_MENU = (
    ("braille.readings", "braille.everywhere", "braille.remember", "braille.reset"),
    ("braille.space", "braille.why"),
    ("edit.cut", "edit.copy", "edit.paste"),
)


def add_tools(window: MainWindow) -> None:
    commands, panes = window.commands, window.panes
    _button(window, tr("Other readings (F2)")).clicked.connect(commands["braille.readings"].trigger)
    _button(window, tr("Space (F4)")).clicked.connect(commands["braille.space"].trigger)
    method = _menu_button(
        window, [f"braille.{m.name.lower()}" for m in InputMethod] + ["braille.keyboard"]
    )
    view = _menu_button(window, [f"view.{each.name.lower()}" for each in View])

    def name_choices() -> None:
        method.setText(tr("Typing: {method}", method=tr(INPUT_METHODS[panes.options.input_method])))
        view.setText(tr("Showing: {view}", view=tr(VIEWS[panes.options.view])))
        panes.braille_frame.fit_tools()

    panes.options_changed.connect(name_choices)
    name_choices()


def add_context_menu(window: MainWindow) -> None:
    menu = QMenu(window)
    menu.setAccessibleName(tr("Commands for this word"))
    for names in _CONTEXT_MENU:
        menu.addActions([window.commands[name] for name in names])
        menu.addSeparator()
    for pane in (window.panes.source, window.panes.braille):
        pane.menu_asked.connect(menu.popup)


def _button(window: MainWindow, text: str) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    button.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # each has its key, and the caret must stay
    window.panes.braille_frame.tools.addWidget(button)
    return button


def _menu_button(window: MainWindow, names: Sequence[str]) -> QToolButton:
    button = _button(window, "")
    menu = QMenu(button)
    menu.addActions([window.commands[name] for name in names])
    button.setMenu(menu)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return button
