"""The running job: its progress, pause and cancel, turning the paper, and resuming."""

import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.devices.job import ENDED, Job, State
from tenji_editor.devices.plan import Plan, Side
from tenji_editor.devices.profiles import Profile, load_profiles
from tenji_editor.ui.prompts import plain_label

Record = Callable[[set[int]], None]

_STOP_SECONDS = 2
_HELD = (State.PAUSED, State.TURN_PAPER)


class JobPanel(QWidget):
    needs_attention = Signal(str)
    dismissed = Signal()
    _reported = Signal(object, object)  # from the job's thread: the job and its state

    def __init__(self) -> None:
        super().__init__()
        self.job: Job | None = None
        self._state = State.DONE
        self._thread: threading.Thread | None = None
        self._profile_name = ""
        self._record: Record | None = None
        self._choices: list[Side] = []
        self.message = plain_label(tr("Nothing is being embossed."))
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.progress = QProgressBar()
        self.progress.setAccessibleName(tr("Pages sent"))
        self.progress.setFormat("%v / %m")
        self.resume_from = QComboBox()
        self.resume_from.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._resume_label = QLabel(tr("First page not yet good on paper:"))
        self._resume_label.setBuddy(self.resume_from)
        row = QHBoxLayout()
        row.addWidget(self.progress, 1)
        row.addWidget(self._resume_label)
        row.addWidget(self.resume_from)
        self.resume_button = self._button(row, tr("Resume from there"), self._resume)
        self.go_on_button = self._button(row, tr("Go on"), self._asking(Job.proceed))
        self.pause_button = self._button(row, tr("Pause after this page"), self._asking(Job.pause))
        self.cancel_button = self._button(row, tr("Cancel the job"), self._asking(Job.cancel))
        self.abort_button = self._button(row, tr("Stop at once"), self._asking(Job.abort))
        self.close_button = self._button(row, tr("Close"), self._dismiss)
        column = QVBoxLayout(self)
        column.addWidget(self.message)
        column.addLayout(row)
        column.addStretch()
        self._reported.connect(self._follow, Qt.ConnectionType.QueuedConnection)
        self._show_controls()

    @property
    def running(self) -> bool:
        return self._state not in ENDED

    def start(
        self, plan: Plan, profile: Profile, profile_name: str = "", record: Record | None = None
    ) -> None:
        """`record` is given the pages that are known to be on paper."""
        self._profile_name, self._record = profile_name, record
        self.job = Job(plan, profile, lambda job: self._reported.emit(job, job.state))
        self._state, self._choices = State.SENDING, []
        self.progress.setRange(0, len(plan.pages))
        self._show(self.job)
        self._thread = threading.Thread(target=self.job.run, name="embossing", daemon=True)
        self._thread.start()

    def stop_and_wait(self) -> None:
        if self.job and self._thread:
            self.job.abort()
            self._thread.join(_STOP_SECONDS)

    def take_focus(self) -> None:
        choices = (self.resume_from, self.go_on_button, self.pause_button, self.abort_button)
        usable = (each for each in choices if each.isVisibleTo(self) and each.isEnabled())
        next(usable, self.close_button).setFocus()

    def _button(self, row: QHBoxLayout, text: str, handler: Callable[[], None]) -> QPushButton:
        button = QPushButton(text)
        button.setAutoDefault(True)  # so that Enter presses it, as in a dialog
        button.clicked.connect(lambda: handler())
        row.addWidget(button)
        return button

    def _asking(self, request: Callable[[Job], None]) -> Callable[[], None]:
        def ask() -> None:
            if self.job:
                request(self.job)
                self._show(self.job)

        return ask

    def _follow(self, job: Job, state: State) -> None:
        if job is not self.job:
            return
        self._state = state
        if state in ENDED:
            self._offer_pages(job)
            if self._record:
                self._record(job.complete_pages())
        self._show(job)
        if state is not State.SENDING:
            self.needs_attention.emit(self.message.text())
            QApplication.alert(self.window())

    def _offer_pages(self, job: Job) -> None:
        if self._state is not State.DONE:
            pages = [side for side in job.plan.order if not side.blank]
            self._choices = pages[: pages.index(job.next_page() or pages[-1]) + 1]
            self.resume_from.clear()
            self.resume_from.addItems([job.plan.name(side) for side in self._choices])
            self.resume_from.setCurrentIndex(len(self._choices) - 1)

    def _resume(self) -> None:
        if self.job and self._choices:
            side, profile = self._choices[self.resume_from.currentIndex()], self.job.profile
            with suppress(TenjiError):  # the port may have been put right meanwhile
                profile = profile.connected_as(load_profiles().get(self._profile_name, profile))
            plan = replace(self.job.plan, driver=profile.driver()).resumed(side.page, side.copy)
            self.start(plan, profile, self._profile_name, self._record)

    def _dismiss(self) -> None:
        if self.job and self._choices and self._record:
            side = self._choices[self.resume_from.currentIndex()]
            self._record(self.job.plan.complete_before(side))
        self.dismissed.emit()

    def _show(self, job: Job) -> None:
        self.message.setText(self._describe(job))
        self.progress.setValue(len(job.sent))
        self._show_controls()

    def _describe(self, job: Job) -> str:
        if self._state is State.DONE:
            return f"{tr('All pages have been sent.')} {job.plan.summary()}"
        if self._state is State.FAILED:
            return f"{job.error} {job.last_whole_page()}"
        if self._state is State.CANCELLED:
            return f"{tr('Stopped.')} {job.last_whole_page()}"
        if self._state is State.STALLED:
            return job.stall_notice()
        if self._state is State.TURN_PAPER:
            return job.turning_notice()
        if self._state is State.PAUSED:
            return f"{tr('Paused.')} {job.last_whole_page()}"
        if job.cancel_asked or job.pause_asked:
            return tr("Finishing this page…")
        return job.progress() if job.sent else tr("Sending…")

    def _show_controls(self) -> None:
        had_focus = self.isAncestorOf(QApplication.focusWidget() or self.window())
        stopping = bool(self.job and self.job.cancel_asked)
        pausing = bool(self.job and self.job.pause_asked)
        held = self._state in _HELD
        for widget in (self._resume_label, self.resume_from, self.resume_button):
            widget.setVisible(bool(self._choices))
        self.progress.setVisible(self.job is not None)
        self.go_on_button.setVisible(held)
        self.pause_button.setVisible(self.running and not held)
        self.pause_button.setEnabled(not (stopping or pausing))
        self.cancel_button.setVisible(self.running)
        self.cancel_button.setEnabled(not stopping)
        waiting = stopping or pausing or self._state is State.STALLED
        self.abort_button.setVisible(self.running and waiting and not held)
        self.close_button.setVisible(not self.running)
        for control in self.findChildren(QWidget):
            control.setAccessibleDescription(self.message.text())
        if had_focus and not self.isAncestorOf(QApplication.focusWidget() or self.window()):
            self.take_focus()
