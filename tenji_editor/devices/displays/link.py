"""Keeps a pin display connected, in a thread of its own, through unplugging and plugging in."""

import threading
from collections.abc import Callable
from contextlib import closing, suppress
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import BLANK
from tenji_editor.devices.displays import displays
from tenji_editor.devices.displays.interface import Display, NoAnswerError, SerialDisplay
from tenji_editor.devices.displays.keys import Key

AUTOMATIC = "auto"
RETRY_SECONDS = 1.0
_CLOSE_SECONDS = 0.5


class Status(NamedTuple):
    width: int  # 0 while no display is connected
    text: str  # the model, or what is wrong


def check_choice(driver: str, port: str) -> None:
    if driver != AUTOMATIC and driver not in displays():
        names = ", ".join([AUTOMATIC, *displays()])
        raise UsageError(
            tr('There is no pin display "{name}". Choose from: {names}', name=driver, names=names)
        )
    if is_serial(driver) and not port:
        raise UsageError(tr("Choose the port that the pin display is on."))


def is_serial(driver: str) -> bool:
    return driver == AUTOMATIC or issubclass(displays()[driver], SerialDisplay)


def connect(driver: str, port: str) -> Display:
    """Only the named port is tried: a question sent to an embosser would end up on paper."""
    if driver != AUTOMATIC:
        return displays()[driver].connect(port)
    for name in filter(is_serial, displays()):
        with suppress(NoAnswerError):
            return displays()[name].connect(port)
    raise NoAnswerError(port)


class Link:
    """The callbacks run in the link's thread."""

    def __init__(
        self,
        driver: str,
        port: str,
        on_status: Callable[[Status], None],
        on_key: Callable[[Key], None],
    ) -> None:
        check_choice(driver, port)
        self._driver, self._port = driver, port
        self._on_status, self._on_key = on_status, on_key
        self._status: Status | None = None
        self._cells = ""
        self._closed = threading.Event()
        self._thread = threading.Thread(target=self._run, name="pin display", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def show(self, cells: str) -> None:
        """Only the latest is sent, so a fast caret never builds a queue on a slow line."""
        self._cells = cells

    def close(self) -> None:
        self._closed.set()
        self._thread.join(_CLOSE_SECONDS)  # one that is still asking who is there ends by itself

    def _run(self) -> None:
        while not self._closed.is_set():
            try:
                with closing(connect(self._driver, self._port)) as display:
                    self._serve(display)
            except TenjiError as error:
                self._report(Status(0, str(error)))
            except OSError:
                self._report(Status(0, tr("The pin display was disconnected. Waiting for it.")))
            self._closed.wait(RETRY_SECONDS)

    def _serve(self, display: Display) -> None:
        self._report(
            Status(
                display.width,
                tr("{model}, {width} cells", model=display.model, width=display.width),
            )
        )
        shown = None
        while not self._closed.is_set():
            if self._cells != shown:
                shown = self._cells
                display.show(_dots(shown, display.width))
            for key in display.read_keys():
                self._on_key(key)
        display.show(bytes(display.width))  # pins left up would pass for live text

    def _report(self, status: Status) -> None:
        if status != self._status and not self._closed.is_set():
            self._status = status
            self._on_status(status)


def _dots(cells: str, width: int) -> bytes:
    patterns = (ord(cell) - ord(BLANK) for cell in cells[:width].ljust(width, BLANK))
    return bytes(dots if 0 <= dots <= 0xFF else 0xFF for dots in patterns)
