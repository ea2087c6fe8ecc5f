"""Joins the embossing dialogs and the job to the open document."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QWidget

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import Volume
from tenji_editor.devices.marks import SECTION, Marks
from tenji_editor.devices.plan import make_plan
from tenji_editor.devices.profiles import Profile
from tenji_editor.devices.transports.ports import refuse_to_replace
from tenji_editor.devices.trial_page import trial_page
from tenji_editor.document.history import Edit
from tenji_editor.layout.book import lay_out
from tenji_editor.ui import prompts
from tenji_editor.ui.embossing.dialog import EmbossDialog, Order
from tenji_editor.ui.embossing.job_panel import JobPanel
from tenji_editor.ui.embossing.profile_dialog import ProfileDialog
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow


class Embossing(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._session = window.session
        self._books_opened = 0
        self.panel = JobPanel()
        self._dock = window.add_dock(
            "embossing", tr("Embossing"), self.panel, Qt.DockWidgetArea.TopDockWidgetArea
        )
        self.panel.needs_attention.connect(self._draw_attention)
        self.panel.dismissed.connect(self._dock.hide)
        self.panel.dismissed.connect(window.panes.focus_braille)
        self._session.loaded.connect(self._count_book)
        window.close_guards.append(self._may_close)
        window.closing.connect(self._dock.hide)  # or the next start would show an empty panel

    def choose_job(self) -> None:
        self._refuse_second_job()
        if not self._window.confirm_output() or not (volumes := self._volumes()):
            return
        marks = self._marks(volumes)
        caret, start = self._caret_page(volumes), partial(self._start, volumes)
        dialog = EmbossDialog(self._window, volumes, marks, caret, self.set_up, start)
        dialog.marks_changed.connect(lambda: self._store(marks))
        dialog.open()

    def set_up(self, parent: QWidget, name: str = "") -> ProfileDialog:
        dialog = ProfileDialog(parent, name, self._emboss_test_page)
        self.panel.needs_attention.connect(dialog.show_message)
        dialog.open()
        return dialog

    def focus_job(self) -> None:
        self._dock.show()
        self.panel.take_focus()

    def toggle_page(self) -> None:
        if not (volumes := self._volumes()):
            return
        marks, (volume, page) = self._marks(volumes), self._caret_page(volumes)
        finished = page not in marks.finished(volume)
        marks.set_finished(volume, [page], finished)
        self._store(marks)
        self._window.say(
            tr("This page is marked finished.") if finished else tr("This page is not finished.")
        )

    def mark_so_far(self) -> None:
        if not (volumes := self._volumes()):
            return
        marks, (last_volume, last_page) = self._marks(volumes), self._caret_page(volumes)
        for volume in range(last_volume + 1):
            count = last_page if volume == last_volume else len(volumes[volume].pages)
            marks.set_finished(volume, range(1, count + 1), True)
        self._store(marks)
        self._window.say(tr("All pages up to here are marked finished."))

    def _start(self, volumes: Sequence[Volume], order: Order) -> None:
        for path in filter(None, (self._session.path, self._session.origin)):
            refuse_to_replace(order.profile.port, path)
        self._refuse_second_job()
        record = partial(self._record, self._books_opened, volumes, order.volume)
        self.panel.start(order.plan, order.profile, order.profile_name, record)
        self._dock.show()

    def _emboss_test_page(self, profile: Profile) -> None:
        self._refuse_second_job()
        self.panel.start(make_plan(trial_page(profile.driver()), profile.driver()), profile)
        self._dock.show()

    def _refuse_second_job(self) -> None:
        if self.panel.running:
            raise TenjiError(tr("A job is still being embossed. Let it end, or cancel it, first."))

    def _record(self, book: int, volumes: Sequence[Volume], volume: int, pages: set[int]) -> None:
        """Against the pages as they were sent, however the book has been edited since."""
        if pages and book == self._books_opened:
            marks = self._marks(volumes)
            marks.record_embossed(volume, pages)
            self._store(marks)

    def _volumes(self) -> list[Volume] | None:
        if not self._session.finish_drafting(self._window):
            return None
        document = self._session.document
        volumes = wait_for(self._window, tr("Laying out the pages…"), lambda _: lay_out(document))
        if volumes is not None and not any(volume.pages for volume in volumes):
            raise TenjiError(tr("There is nothing to emboss on these pages."))
        return volumes

    def _caret_page(self, volumes: Sequence[Volume]) -> tuple[int, int]:
        """The editor shows no title page or contents, so its page is looked for by its cells."""
        layout = self._session.layout
        here = layout.row(self._session.caret_place()[0])
        first = layout.first_row(here.page)
        rows = map(layout.row, range(first, min(first + layout.options.height, layout.row_count)))
        cells = [row.cells for row in rows if row.page == here.page]
        earlier = sum(
            layout.row(layout.first_row(page)).volume == here.volume for page in range(here.page)
        )
        pages = volumes[here.volume].rows()
        found = (at for at in range(earlier, len(pages)) if pages[at][: len(cells)] == cells)
        return here.volume, next(found, min(earlier, len(pages) - 1)) + 1

    def _marks(self, volumes: Sequence[Volume]) -> Marks:
        return Marks(self._session.document.sections.get(SECTION), volumes)

    def _store(self, marks: Marks) -> None:
        # Undo cannot take back what is on paper.
        edit = Edit(sections={SECTION: marks.to_section()})
        self._session.apply(edit, tr("Page marks"), undoable=False)

    def _count_book(self) -> None:
        self._books_opened += 1

    def _draw_attention(self, message: str) -> None:
        self._dock.show()
        self._window.say(message)

    def _may_close(self) -> bool:
        if self.panel.running:
            question = tr("A job is still being embossed. Closing stops it at once.")
            if prompts.ask(self._window, question, [tr("Stop the job")]) is None:
                return False
            self.panel.stop_and_wait()
        return True
