"""The light, dark and high-contrast looks, and the size of menus and dialogs."""

from typing import NamedTuple

from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QApplication

from tenji_editor.base.i18n import mark

LOOKS = {
    "system": mark("Follow the system"),
    "light": mark("Light"),
    "dark": mark("Dark"),
    "contrast": mark("High contrast"),
}


class _Colours(NamedTuple):
    window: str
    base: str
    alternate: str
    button: str
    text: str
    faint: str
    line: str
    highlight: str
    highlighted_text: str


_COLOURS = {
    "light": _Colours(
        "#f1f0ec", "#fffefb", "#f5f3ee", "#f8f7f4", "#1b1b1b", "#6b6b6b", "#b9b7b0", "#1f5a96",
        "#ffffff",
    ),
    "dark": _Colours(
        "#2a2d31", "#1c1e21", "#26292d", "#3a3e44", "#ececec", "#a0a4aa", "#5c6169", "#7db4f0",
        "#10151b",
    ),
    "contrast": _Colours(
        "#000000", "#000000", "#141414", "#000000", "#ffffff", "#3ff23f", "#ffffff", "#ffff00",
        "#000000",
    ),
}  # fmt: skip
# Fusion derives its outlines from the window colour, so on black there would be none.
_OUTLINES = """
QPushButton, QToolButton, QLineEdit, QAbstractItemView, QPlainTextEdit, QMenu, QGroupBox
    { border: 1px solid white; }
QPushButton, QToolButton, QLineEdit { padding: 4px 10px; }
QGroupBox { margin-top: 1.4em; }
QGroupBox::title { subcontrol-origin: margin; }
QPushButton:focus, QToolButton:focus, QLineEdit:focus, QAbstractItemView:focus
    { border: 2px solid yellow; }
QTabWidget::pane, QTabBar::tab, QScrollBar { border: 1px solid white; }
QComboBox, QAbstractSpinBox { background: #505050; }
QTabBar::tab { padding: 4px 10px; }
QTabBar::tab:selected { background: yellow; color: black; }
QScrollBar { background: black; }
QScrollBar::handle { background: white; min-width: 12px; min-height: 12px; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: black; }
QMenu::item:selected { background: yellow; color: black; }
QCheckBox::indicator, QRadioButton::indicator { border: 2px solid white; }
QCheckBox::indicator:checked, QRadioButton::indicator:checked { background: yellow; }
"""
_SHEETS = {
    "contrast": _OUTLINES + "QAbstractItemView::indicator:unchecked { border: 2px solid white; }",
    "dark": "QAbstractItemView::indicator:unchecked, QCheckBox::indicator:unchecked"
    " { border: 1px solid #a0a4aa; }",
}


def apply_look(application: QApplication, name: str) -> None:
    colours = _COLOURS.get(name)
    application.setPalette(_palette(colours) if colours else QPalette())
    sheet = _SHEETS.get(name, "")
    if sheet != application.styleSheet():
        application.setStyleSheet(sheet)


def apply_text_size(application: QApplication, points: int) -> None:
    font = application.font()
    font.setPointSize(points)
    application.setFont(font)


def scaled(font: QFont, factor: float) -> QFont:
    larger = QFont(font)
    larger.setPointSizeF(font.pointSizeF() * factor)
    return larger


def _palette(colours: _Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.button), QColor(colours.window))
    texts = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)
    for roles, colour in (
        ((role.Base, role.ToolTipBase), colours.base),
        ((role.AlternateBase,), colours.alternate),
        (texts, colours.text),
        ((role.PlaceholderText,), colours.faint),
        ((role.Mid, role.Dark), colours.line),
        ((role.Highlight, role.Accent, role.Link), colours.highlight),
        ((role.HighlightedText,), colours.highlighted_text),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours.faint))
    return palette
