"""The File menu: opening, saving, recovery, export and proofs."""

import sys
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QDropEvent, QFileOpenEvent
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.files.exporting import append_parts, export_braille
from tenji_editor.ui.files.printing import print_proof
from tenji_editor.ui.files.welcome import Welcome
from tenji_editor.ui.preferences import load_preferences
from tenji_editor.ui.window import MainWindow


def install(window: MainWindow) -> None:
    files = Files(window)
    files.nothing_to_open.connect(lambda: Welcome(window, files).show_page())
    window.output_guards.append(lambda: window.session.finish_drafting(window))
    commands = window.commands
    commands.add("file.new", tr("&New"), files.new, "Ctrl+N", "file")
    commands.add("file.open", tr("&Open…"), files.choose_and_open, "Ctrl+O", "file")
    recent = commands.menus["file"].addMenu(tr("Open &recent"))
    recent.aboutToShow.connect(lambda: _list_recent(window, files, recent))
    commands.add("file.sample", tr("Open the sa&mple"), files.open_sample, menu="file")
    commands.add(
        "file.join", tr("&Join parts to the end…"), lambda: append_parts(window), menu="file"
    )
    commands.separate("file")
    commands.add("file.save", tr("&Save"), files.save, "Ctrl+S", "file")
    commands.add("file.save_as", tr("Save &as…"), files.save_as, "Ctrl+Shift+S", "file")
    commands.separate("file")
    commands.add(
        "file.export",
        tr("&Export as BES or other braille…"),
        lambda: export_braille(window),
        "Ctrl+E",
        "file",
    )
    commands.add("file.proof", tr("&Print a proof…"), lambda: print_proof(window), "Ctrl+P", "file")
    _FileDrops(window, files)


def install_quit(window: MainWindow) -> None:
    """Apart from `install`, so that it comes after what other features add to the menu."""
    window.commands.separate("file")
    window.commands.add("file.quit", tr("&Quit"), window.close, "Ctrl+Q", "file")


def _list_recent(window: MainWindow, files: Files, menu: QMenu) -> None:
    menu.clear()
    for number, name in enumerate(load_preferences().recent, 1):
        action = menu.addAction(f"&{number} {name.replace('&', '&&')}")
        opener = partial(files.open, Path(name))
        action.triggered.connect(lambda _=False, opener=opener: window.commands.run(opener))
    if menu.isEmpty():
        menu.addAction(tr("No files yet")).setEnabled(False)


class _FileDrops(QObject):
    """Opens a file dropped anywhere, also on a pane that would otherwise paste its name."""

    def __init__(self, window: MainWindow, files: Files) -> None:
        super().__init__(window)
        self._commands = window.commands
        self._files = files
        window.setAcceptDrops(True)
        # The Finder sends a file as an event, not as an argument.
        if sys.platform == "darwin" and (application := QApplication.instance()):
            application.installEventFilter(self)
        for widget in (window, *window.panes.findChildren(QWidget)):
            if widget.acceptDrops():
                widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._open_soon(Path(event.file()))
        if not isinstance(event, QDropEvent):
            return False
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if not paths:
            return False
        event.acceptProposedAction()
        if event.type() == QEvent.Type.Drop:
            self._open_soon(paths[0])
        return True

    def _open_soon(self, path: Path) -> None:
        # Afterwards, or a question would freeze the program that the file was dragged from.
        QTimer.singleShot(0, self, lambda: self._commands.run(partial(self._files.open, path)))
