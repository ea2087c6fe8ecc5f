"""The main window: a frame that each feature installs itself into."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QStackedWidget, QWidget

from tenji_editor.ui import prompts
from tenji_editor.ui.announce import announce
from tenji_editor.ui.commands import Commands
from tenji_editor.ui.panes import Panes
from tenji_editor.ui.session import Session

Feature = TypeVar("Feature", bound=QObject)

_MESSAGE_MILLISECONDS = 12_000


class MainWindow(QMainWindow):
    closing = Signal()  # stop threads and close ports

    def __init__(self) -> None:
        super().__init__()
        self.session = Session(self)
        self.commands = Commands(self, lambda text: prompts.warn(self, text))
        self.panes = Panes(self.session)
        self.pages = QStackedWidget()
        self.pages.addWidget(self.panes)
        self.setCentralWidget(self.pages)
        # Each may keep the window open, or stop an export or embossing, by returning False.
        self.close_guards: list[Callable[[], bool]] = []
        self.output_guards: list[Callable[[], bool]] = []

    def feature(self, kind: type[Feature]) -> Feature:
        """The object that a feature installed."""
        found = self.findChild(kind)
        if found is None:
            raise LookupError(kind.__name__)
        return found

    def say(self, text: str) -> None:
        """Show a passing message, and have screen readers speak it."""
        self.statusBar().showMessage(text, _MESSAGE_MILLISECONDS)
        announce(self, text)

    def add_dock(
        self, name: str, title: str, content: QWidget, area: Qt.DockWidgetArea
    ) -> QDockWidget:
        """A panel, hidden at first, whose place is remembered and which the View menu lists."""
        dock = QDockWidget(title, self)
        dock.setObjectName(name)
        dock.setAccessibleName(title)
        dock.setFeatures(
            QDockWidget.DockWidgetFeature.DockWidgetClosable
            | QDockWidget.DockWidgetFeature.DockWidgetMovable
        )
        dock.setWidget(content)
        self.addDockWidget(area, dock)
        dock.hide()
        self.commands.menus["view"].addAction(dock.toggleViewAction())
        return dock

    def confirm_output(self) -> bool:
        """Call before exporting or embossing: finishes the draft and mentions open findings."""
        return all(guard() for guard in self.output_guards)

    def closeEvent(self, event: QCloseEvent) -> None:
        if all(guard() for guard in self.close_guards):
            self.closing.emit()
            event.accept()
        else:
            event.ignore()
