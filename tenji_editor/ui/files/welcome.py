"""The page a window shows until it has a document."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette, QPixmap
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QScrollArea, QVBoxLayout, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.base.paths import shipped
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.looks import scaled
from tenji_editor.ui.preferences import load_preferences
from tenji_editor.ui.prompts import APPLICATION, plain_label
from tenji_editor.ui.window import MainWindow

_RECENT_SHOWN = 4
_COLUMN_LETTERS = 30
_ICON_SIZE = 64


class Welcome(QScrollArea):
    """It scrolls, or with a list open below it would push the window off a small screen."""

    def __init__(self, window: MainWindow, files: Files) -> None:
        super().__init__(widgetResizable=True)
        self._window = window
        self.setAccessibleName(tr("Welcome"))
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.buttons: list[QPushButton] = []
        columns = QHBoxLayout()
        columns.setSpacing(32)
        columns.addStretch()
        columns.addLayout(self._starts(files))
        if recent := load_preferences().recent[:_RECENT_SHOWN]:
            columns.addLayout(self._recent(files, recent))
        columns.addStretch()
        content = QWidget()
        page = QVBoxLayout(content)
        page.addStretch(2)
        page.addLayout(self._heading())
        page.addSpacing(28)
        page.addLayout(columns)
        page.addStretch(3)
        self.setWidget(content)
        window.session.loaded.connect(self._leave)
        window.session.edited.connect(self._leave)

    def show_page(self) -> None:
        self._window.pages.addWidget(self)
        self._window.pages.setCurrentWidget(self)
        self._window.statusBar().hide()
        self.buttons[0].setFocus()

    def _leave(self) -> None:
        self._window.pages.setCurrentWidget(self._window.panes)
        self._window.pages.removeWidget(self)
        self._window.statusBar().show()
        self.deleteLater()

    def _heading(self) -> QVBoxLayout:
        icon = QLabel()
        picture = QPixmap(str(shipped("resources/icons/tenji-editor.png")))
        icon.setPixmap(
            picture.scaledToWidth(_ICON_SIZE, Qt.TransformationMode.SmoothTransformation)
        )
        title = plain_label(APPLICATION, wrap=False)
        title.setFont(scaled(title.font(), 2.2))
        summary = plain_label(
            tr("Turns Japanese print into braille, for you to check and correct.")
        )
        heading = QVBoxLayout()
        for label in (icon, title, summary):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            heading.addWidget(label)
        return heading

    def _starts(self, files: Files) -> QVBoxLayout:
        column = QVBoxLayout()
        for text, description, handler in (
            (tr("Try the sample"), tr("A short text to practise on."), files.open_sample),
            (
                tr("Open a file"),
                tr("Text, Word, PDF, EPUB, BES or saved work. You can also drop it here."),
                files.choose_and_open,
            ),
            (tr("Start an empty document"), tr("Type the braille yourself."), files.new),
            (
                tr("See the keys"),
                tr("F1 shows them at any time."),
                lambda: self._window.commands["help.keys"].trigger(),
            ),
        ):
            column.addWidget(self._button(text, description, handler))
        column.addStretch()
        return column

    def _recent(self, files: Files, names: tuple[str, ...]) -> QVBoxLayout:
        column = QVBoxLayout()
        for path in map(Path, names):
            text = tr("Continue with {name}", name=path.name.replace("&", "&&"))
            folder = str(path.parent)
            column.addWidget(self._button(text, folder, partial(files.open, path)))
        column.addStretch()
        return column

    def _button(self, text: str, description: str, handler: Callable[[], object]) -> QWidget:
        button = QPushButton(text, autoDefault=True)
        button.setFont(scaled(button.font(), 1.3))
        button.setMinimumHeight(2 * button.fontMetrics().height())
        button.setAccessibleDescription(description)
        button.clicked.connect(lambda: self._window.commands.run(handler))
        self.buttons.append(button)
        caption = plain_label(description)
        caption.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        both = QWidget()
        both.setFixedWidth(_COLUMN_LETTERS * self.fontMetrics().horizontalAdvance("あ"))
        column = QVBoxLayout(both)
        column.setContentsMargins(0, 0, 0, 10)
        column.addWidget(button)
        column.addWidget(caption)
        return both
