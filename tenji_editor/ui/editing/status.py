"""The status bar: where the caret is, and how far the first draft has come."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QProgressBar, QToolButton

from tenji_editor.base.i18n import tr
from tenji_editor.ui import prompts
from tenji_editor.ui.window import MainWindow


class Status(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window, self._session = window, window.session
        self.place = prompts.plain_label(wrap=False)
        self.place.setContentsMargins(10, 0, 6, 0)
        self.progress = QProgressBar(format=tr("Translating… %p%"))
        self.progress.setAccessibleName(tr("Translating…"))
        self.progress.setFixedWidth(180)
        self.stop = QToolButton()
        self.stop.setText(tr("Stop"))
        self.stop.setAccessibleName(tr("Stop translating"))
        self.stop.clicked.connect(self._stop)
        for widget in (self.progress, self.stop, self.place):
            window.statusBar().addPermanentWidget(widget)
        session = self._session
        for signal in (session.caret_moved, session.changed, session.drafting_finished):
            signal.connect(self._refresh)
        session.loaded.connect(self.progress.reset)
        session.drafting_progressed.connect(self._show_progress)
        session.drafting_failed.connect(self._show_failure)
        window.commands.add(
            "view.where", tr("Say &where the caret is"), self._say, "Ctrl+Shift+G", "view"
        )
        self._refresh()

    def _refresh(self) -> None:
        number, column = self._session.caret_place()
        row = self._session.layout.row(number)
        self.place.setText(
            tr(
                "Volume {volume}   Page {page}   Line {line}   Cell {cell}",
                volume=row.volume + 1,
                page=row.label or row.page + 1,
                line=row.line + 1,
                cell=column + 1,
            )
        )
        self.progress.setVisible(self._session.drafting)
        self.stop.setVisible(self._session.drafting)

    def _say(self) -> None:
        self._window.say(self.place.text())

    def _show_progress(self, done: int, total: int) -> None:
        self.progress.setMaximum(total)
        self.progress.setValue(done)

    def _show_failure(self, message: str) -> None:
        self._refresh()
        prompts.warn(self._window, message)

    def _stop(self) -> None:
        self._session.stop_drafting()
        self._refresh()
        self._window.say(tr("Stopped. The rest is translated when it is needed."))
