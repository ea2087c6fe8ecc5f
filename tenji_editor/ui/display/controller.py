"""Keeps a pin display, real or on screen, on the caret, and carries out its keys."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication

from tenji_editor.base import settings
from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import BLANK
from tenji_editor.devices.displays.keys import Action, Key
from tenji_editor.devices.displays.link import Link, Status, check_choice
from tenji_editor.devices.displays.reading import FinishedText, Viewport
from tenji_editor.document.selection import at_cell
from tenji_editor.ui import prompts
from tenji_editor.ui.display.connect_dialog import ConnectDialog
from tenji_editor.ui.display.panel import DisplayPanel
from tenji_editor.ui.files.filters import document_filter
from tenji_editor.ui.session import Session
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench.opening import open_volumes

SECTION = "pin display"
_FINDING_COMMANDS = {Action.NEXT_FINDING: "review.next", Action.PREVIOUS_FINDING: "review.previous"}


class EditedText:
    def __init__(self, session: Session) -> None:
        self._session = session

    def row_count(self) -> int:
        return self._session.layout.row_count

    def cells(self, row: int) -> str:
        return self._session.layout.row(row).cells if row < self.row_count() else ""

    def page_of(self, row: int) -> int:
        return self._session.layout.row(min(row, self.row_count() - 1)).page


class PinDisplay(QObject):
    # From the link's thread, with the number of the link: a closed one may still have spoken.
    _heard = Signal(int, object)

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window, self._session = window, window.session
        self.panel = DisplayPanel()
        self._dock = window.add_dock(
            "pin display", tr("Pin display"), self.panel, Qt.DockWidgetArea.BottomDockWidgetArea
        )
        self._editor = Viewport(EditedText(self._session), self.panel.cell_count.value())
        self._view = self._editor  # or that of a file being read
        self._on_caret = True  # False after the keys have taken the display elsewhere
        self._link: Link | None = None
        self._links_made = 0
        self.status = Status(0, "")
        self._heard.connect(self._hear, Qt.ConnectionType.QueuedConnection)
        self._session.caret_moved.connect(self._return_to_caret)
        self._session.loaded.connect(self.stop_reading)
        self._session.changed.connect(self._refresh)
        self._dock.visibilityChanged.connect(self._refresh)
        self.panel.pressed.connect(self.press)
        self.panel.cell_count.valueChanged.connect(self._refresh)
        self.panel.page.valueChanged.connect(self._turn_to)
        self.panel.stop_reading.clicked.connect(self.stop_reading)
        self.panel.pins.escaped.connect(window.panes.focus_braille)
        window.closing.connect(self._close_link)
        self._close_link()

    def restore(self) -> None:
        """Connect the display that was in use when the window last closed."""
        with suppress(TenjiError):
            stored = settings.load_section(SECTION)
            if stored.get("connected"):
                self._open_link(str(stored.get("driver")), str(stored.get("port")))

    def choose(self) -> None:
        stored = settings.load_section(SECTION)
        driver, port = str(stored.get("driver")), str(stored.get("port", ""))
        ConnectDialog(self._window, driver, port, self.connect_to).open()

    def connect_to(self, driver: str, port: str) -> None:
        self._open_link(driver, port)
        self._dock.show()
        with suppress(TenjiError):
            settings.update_section(SECTION, {"driver": driver, "port": port, "connected": True})

    def let_go(self) -> None:
        self._close_link()
        self._refresh()
        self._window.say(self.status.text)
        settings.update_section(SECTION, {"connected": False})

    def toggle_panel(self) -> None:
        self._dock.setVisible(not self.panel.pins.hasFocus())
        if self._dock.isVisible():
            self.panel.pins.setFocus()
        else:
            self._window.panes.focus_braille()

    def choose_and_read(self) -> None:
        title = tr("Read a file on the pin display")
        if path := prompts.choose_file(self._window, title, document_filter()):
            self.read(path)

    def read(self, path: Path) -> None:
        label = tr("Opening {name}…", name=path.name)
        if volumes := wait_for(self._window, label, lambda progress: open_volumes(path, progress)):
            text = FinishedText(volumes)
            self._view = Viewport(text, self._editor.width)
            self.panel.show_reading(text.page_count)
            self._dock.show()
            self.panel.pins.setFocus()
            self._refresh()

    def stop_reading(self) -> None:
        if self._view is not self._editor:
            self._view = self._editor
            self.panel.show_reading(0)
            self._window.panes.focus_braille()
        self._return_to_caret()

    def press(self, key: Key) -> None:
        if self._view is self._editor:
            # A dialog counts on the document staying as it is.
            if QApplication.activeModalWidget() is None:
                self._window.commands.run(lambda: self._edit(key))
        elif key.action is Action.BACKSPACE:
            self.stop_reading()
        else:
            self._view.move(key.action)
        self._refresh()

    def _edit(self, key: Key) -> None:
        session, view = self._session, self._editor
        if key.action is Action.TYPE:
            session.type_cells(chr(ord(BLANK) + key.value))
        elif key.action is Action.ENTER:
            session.type_return()
        elif key.action is Action.BACKSPACE:
            session.type_backspace()
        elif key.action in (Action.LEFT, Action.RIGHT):
            self._step(1 if key.action is Action.RIGHT else -1)
        elif key.action in _FINDING_COMMANDS:
            self._window.commands[_FINDING_COMMANDS[key.action]].trigger()
        elif key.action is Action.ROUTE:
            self._place_caret(view.column_at(key.value))
        else:
            before = view.row
            view.move(key.action)
            self._on_caret = False
            if view.row != before:  # panning along a line is only looking
                self._place_caret(view.offset)

    def _place_caret(self, column: int) -> None:
        """The display stays where it is, under the reader's fingers."""
        view = self._editor
        row, offset = view.row, view.offset
        if self._session.layout.row(row).paragraph is not None:
            self._session.move_caret_to(row, column)
        view.row, view.offset, self._on_caret = row, offset, False

    def _step(self, step: int) -> None:
        session = self._session
        paragraphs = session.document.paragraphs
        index, cell = session.caret.paragraph, session.caret_cell() + step
        if not 0 <= cell <= len(paragraphs[index].cells):
            index += step
            if not 0 <= index < len(paragraphs):
                return
            cell = 0 if step > 0 else len(paragraphs[index].cells)
        session.select(at_cell(paragraphs[index], index, cell))

    def _turn_to(self, page: int) -> None:
        if self._view is not self._editor:
            self._view.go_to_page(page - 1)
            self._refresh()

    def _return_to_caret(self) -> None:
        self._on_caret = True
        self._refresh()

    def _refresh(self) -> None:
        if not (self._link or self._dock.isVisible()):
            return
        view, cursor = self._view, None
        width = self.status.width or self.panel.cell_count.value()
        if width != view.width:
            view.width = width
            view.follow(view.row, view.offset)
        if view is self._editor:
            row, column = self._session.caret_place()
            if self._on_caret or view.row >= view.text.row_count():
                view.follow(row, column)
            cursor = column if row == view.row else None
        else:
            self.panel.show_page(view.text.page_of(view.row) + 1)
        self.panel.pins.show_cells(view.cells(cursor))
        if self._link:
            self._link.show(self.panel.pins.cells)

    def _open_link(self, driver: str, port: str) -> None:
        check_choice(driver, port)
        self._close_link()
        number = self._links_made

        def report(event: Status | Key) -> None:
            self._heard.emit(number, event)

        self._link = Link(driver, port, report, report)
        self._link.start()
        self._show_status(Status(0, tr("Looking for the pin display…")))

    def _close_link(self) -> None:
        if self._link:
            self._link.close()
        self._link = None
        self._links_made += 1
        self._show_status(Status(0, tr("No pin display is connected.")))

    def _hear(self, link: int, event: Status | Key) -> None:
        if link != self._links_made:
            return
        if isinstance(event, Key):
            self.press(event)
        else:
            self._show_status(event)
            self._window.say(event.text)
            self._return_to_caret()

    def _show_status(self, status: Status) -> None:
        self.status = status
        self.panel.show_connection(status.width > 0, status.text)
