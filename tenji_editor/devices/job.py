"""Sends a plan page by page. `run` blocks; the other methods may be called from any thread."""

import sys
import threading
import time
from collections.abc import Callable
from contextlib import closing
from enum import Enum, auto

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.devices.plan import Plan, Side
from tenji_editor.devices.profiles import Profile
from tenji_editor.devices.transports.interface import POLL_SECONDS, Transport

STALL_SECONDS = 10.0  # after which the user is told; the job itself waits for ever
_CONTINUOUS_SYSTEM_REQUIRED = 0x80000001


class State(Enum):
    SENDING = auto()
    STALLED = auto()  # the machine is taking nothing
    PAUSED = auto()
    TURN_PAPER = auto()  # waits for `proceed`
    DONE = auto()
    CANCELLED = auto()
    FAILED = auto()


ENDED = (State.DONE, State.CANCELLED, State.FAILED)


class _Aborted(Exception):
    pass


def _keep_computer_awake() -> None:
    """Nobody touches a key for half an hour. Windows forgets this when the thread ends."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetThreadExecutionState(_CONTINUOUS_SYSTEM_REQUIRED)


class Job:
    def __init__(
        self, plan: Plan, profile: Profile, notify: Callable[["Job"], None] = lambda job: None
    ) -> None:
        """`notify` is called in the job's thread after each page and each change of state."""
        self.plan = plan
        self.profile = profile
        self.state = State.SENDING
        self.sent: list[Side] = []  # the pages that have left the computer whole
        self.error = ""
        self.started = False  # whether any byte may have reached the machine
        self.pause_asked = False
        self.cancel_asked = False
        self._abort_asked = False
        self._go_on = threading.Event()
        self._notify = notify

    def pause(self) -> None:
        """Hold at the end of this page until `proceed`."""
        self._go_on.clear()
        self.pause_asked = True

    def proceed(self) -> None:
        self.pause_asked = False
        self._go_on.set()

    def cancel(self) -> None:
        """Stop at the end of this page, or of this sheet on a duplex machine."""
        self.cancel_asked = True

    def abort(self) -> None:
        """Stop now, even inside a page: a stalled machine never reaches the page's end."""
        self.cancel_asked = self._abort_asked = True

    def run(self) -> None:
        _keep_computer_awake()
        try:
            for backs, sides in self.plan.passes():
                if backs and self.sent and not self.cancel_asked:
                    self._go_on.clear()
                    self._hold(State.TURN_PAPER)
                if not self.cancel_asked:
                    with closing(self.profile.connect(backs=backs)) as transport:
                        self._send_pass(transport, sides)
        except _Aborted:
            self._enter(State.CANCELLED)
        except TenjiError as error:
            self._fail(str(error))
        except OSError as error:
            self._fail(
                tr(
                    "The connection to {port} was lost ({cause}). Check the cable and the power.",
                    port=self.profile.port,
                    cause=error.strerror or error,
                )
            )
        except Exception as error:
            self._fail(repr(error))  # whoever watches must not wait for ever
            raise
        else:
            self._enter(State.CANCELLED if self.next_page() else State.DONE)

    def next_page(self) -> Side | None:
        """Where to resume, if the machine embossed all that it was sent."""
        return next(iter(self.plan.pages[len(self.sent) :]), None)

    def complete_pages(self) -> set[int]:
        """The pages now on paper. After a break only the user can say: buffers may be lost."""
        if self.state is State.FAILED or self._abort_asked:
            return set()
        return self.plan.complete_before(self.next_page())

    def progress(self) -> str:
        return tr(
            "Sent {page} ({done} of {total})",
            page=self.plan.name(self.sent[-1]),
            done=len(self.sent),
            total=len(self.plan.pages),
        )

    def stall_notice(self) -> str:
        waiting = tr(
            "Waiting: the embosser is taking nothing. It may be busy, off line or out of paper."
        )
        return f"{waiting} {self.last_whole_page()}"

    def turning_notice(self) -> str:
        return tr(
            "The fronts have been sent. When the embosser stops, turn the paper over and load it "
            "again from its first sheet."
        )

    def last_whole_page(self) -> str:
        if not self.sent:
            return tr("No page was sent whole.")
        return tr("The last one sent whole was {page}.", page=self.plan.name(self.sent[-1]))

    def _send_pass(self, transport: Transport, sides: list[Side]) -> None:
        held: list[Side] = []
        self._send(transport, self.plan.driver.start(self.plan.form))
        for side in sides:
            self._send(transport, self.plan.encode(side))
            if not side.blank:
                (held if transport.delivers_at_end else self.sent).append(side)
                self._enter(State.SENDING)
            if self.pause_asked and side is not sides[-1]:
                self._hold(State.PAUSED)
            if self.cancel_asked and not (self.plan.form.duplex and side.page % 2):
                break
        self._send(transport, self.plan.ending(side))
        self._wait_for(transport.finish)
        self.sent += held

    def _send(self, transport: Transport, data: bytes) -> None:
        def write_some() -> bool:
            nonlocal data
            written = transport.write(data)
            data = data[written:]
            return written > 0

        while data:
            self._wait_for(write_some)
            self.started = self.started or not transport.delivers_at_end
        self._wait_for(transport.drained)

    def _wait_for(self, step: Callable[[], bool]) -> None:
        stalls_at = time.monotonic() + STALL_SECONDS
        while not step():
            if self._abort_asked:
                raise _Aborted
            if self.state is State.SENDING and time.monotonic() > stalls_at:
                self._enter(State.STALLED)
        if self.state is State.STALLED:
            self._enter(State.SENDING)

    def _hold(self, state: State) -> None:
        self._enter(state)
        while not self.cancel_asked and not self._go_on.wait(POLL_SECONDS):
            pass
        self._enter(State.SENDING)

    def _fail(self, message: str) -> None:
        self.error = message
        self._enter(State.FAILED)

    def _enter(self, state: State) -> None:
        self.state = state
        self._notify(self)
