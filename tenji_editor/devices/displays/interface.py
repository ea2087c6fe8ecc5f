"""What a pin display's driver provides. A lost connection is an `OSError`."""

import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress
from typing import ClassVar, Self, TypeVar

import serial

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.devices.displays.keys import Key
from tenji_editor.devices.transports.serial_port import PORT_ERRORS, open_serial

Answer = TypeVar("Answer")

READ_SECONDS = 0.02
_LINE = {"baud": "9600", "parity": "none", "stop-bits": "1", "flow": "none"}
_WRITE_SECONDS = 2
_FRAME_SECONDS = 0.5  # the start of a frame whose rest takes longer was noise


class Display(ABC):
    label: ClassVar[str]
    model = ""
    width = 0

    @classmethod
    @abstractmethod
    def connect(cls, port: str) -> Self:
        """An identified display, ready to show cells; or `TenjiError`."""

    @abstractmethod
    def show(self, cells: bytes) -> None:
        """Raise the pins of exactly `width` cells, each with dot 1 in bit 0."""

    @abstractmethod
    def read_keys(self) -> list[Key]:
        """What has been pressed. Waits for about `READ_SECONDS`."""

    @abstractmethod
    def close(self) -> None:
        """Give the display back. Never raises."""


class NoAnswerError(TenjiError):
    """The port opened, but no display of this kind is on it."""

    def __init__(self, port: str) -> None:
        super().__init__(
            tr(
                "No pin display answered on {port}. Check that it is on and set to connect to a "
                "computer, and that the port is the right one.",
                port=port,
            )
        )


class SerialDisplay(Display):
    """A display on a serial, USB-serial or Bluetooth port at 9600 baud."""

    def __init__(self, port: serial.Serial) -> None:
        self.port = port
        self.received = bytearray()
        self._heard_at = 0.0

    @abstractmethod
    def identify(self) -> bool:
        """Ask who is there; if it is one of ours, set `model` and `width`."""

    @abstractmethod
    def take_keys(self) -> list[Key] | None:
        """Remove one frame or stray byte from the start of `received`; None to wait for more."""

    def release(self) -> None:
        """Send whatever ends the session."""

    @classmethod
    def connect(cls, port: str) -> Self:
        display = cls(open_serial(port, _LINE, READ_SECONDS))
        with suppress(*PORT_ERRORS):
            display.port.write_timeout = _WRITE_SECONDS
            if display.identify():
                return display
        display._close_port()
        raise NoAnswerError(port)

    def ask(
        self, request: bytes, seconds: float, parse: Callable[[bytes], Answer | None]
    ) -> Answer | None:
        """Send `request`, and read until `parse` makes something of what has come."""
        self.received.clear()
        self.port.write(request)
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            if self._receive() and (answer := parse(bytes(self.received))) is not None:
                self.received.clear()
                return answer
        return None

    def read_keys(self) -> list[Key]:
        if not self._receive() and time.monotonic() > self._heard_at + _FRAME_SECONDS:
            del self.received[:1]
        keys: list[Key] = []
        while self.received and (taken := self.take_keys()) is not None:
            keys += taken
        return keys

    def close(self) -> None:
        with suppress(*PORT_ERRORS):
            self.release()
        self._close_port()

    def _close_port(self) -> None:
        with suppress(*PORT_ERRORS):
            self.port.close()

    def _receive(self) -> bool:
        data = self.port.read(self.port.in_waiting or 1)
        if data:
            self.received += data
            self._heard_at = time.monotonic()
        return bool(data)
