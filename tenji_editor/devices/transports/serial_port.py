"""Serial ports, through pyserial."""

import errno
import os
import re
import select
import sys
import threading
import time
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress

import serial

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import mark, tr
from tenji_editor.devices.options import Choice, Number
from tenji_editor.devices.transports.interface import POLL_SECONDS, Transport

if sys.platform == "win32":
    PORT_ERRORS: tuple[type[Exception], ...] = (OSError, ValueError)
else:
    import termios

    PORT_ERRORS = (OSError, ValueError, termios.error)

_PARITIES = {"none": serial.PARITY_NONE, "even": serial.PARITY_EVEN, "odd": serial.PARITY_ODD}
_FLOWS = {"xonxoff": "XON/XOFF", "rtscts": "RTS/CTS", "dsrdtr": "DSR/DTR", "none": mark("None")}
SERIAL_OPTIONS = (
    Number("baud", mark("Speed in baud"), "9600", 50, 921_600),
    Choice(
        "parity",
        mark("Parity"),
        "none",
        {"none": mark("None"), "even": mark("Even parity"), "odd": mark("Odd parity")},
    ),
    Choice("stop-bits", mark("Stop bits"), "1", {"1": "1", "2": "2"}),
    Choice("flow", mark("Flow control"), "xonxoff", _FLOWS),
)

# An adapter goes on sending what it holds after the machine has said stop, so it is given
# little at a time, with a gap in which the stop can arrive.
_CHUNK_BYTES = 32
_GAP_SECONDS = 0.002


def open_serial(name: str, settings: Mapping[str, str], timeout: float = 0) -> serial.Serial:
    """`serial.Serial` knows no URLs, so no name can load one of pyserial's URL handlers."""
    try:
        return serial.Serial(
            name,
            baudrate=int(settings["baud"]),
            parity=_PARITIES[settings["parity"]],
            stopbits=int(settings["stop-bits"]),
            xonxoff=settings["flow"] == "xonxoff",
            rtscts=settings["flow"] == "rtscts",
            dsrdtr=settings["flow"] == "dsrdtr",
            timeout=timeout,
            exclusive=True,
        )
    except PORT_ERRORS as error:
        raise TenjiError(advice(name, error)) from error


def advice(name: str, error: Exception, platform: str = sys.platform) -> str:
    """What to do about a port that will not open."""
    code = getattr(error, "errno", None)
    if platform == "win32":
        # pyserial keeps only the text of Windows' error, and "denied" there means "in use".
        codes = {"FileNotFoundError": errno.ENOENT, "PermissionError": errno.EBUSY}
        code = next((number for text, number in codes.items() if text in str(error)), None)
    if code == errno.ENOENT and re.search(r"\.[A-Za-z]{2,4}$", name) and name[:5] != "/dev/":
        return tr("The port {port} was not found. To write to a file, use file:{port}", port=name)
    if code in (errno.ENOENT, errno.ENODEV, errno.ENXIO):
        return tr(
            "The port {port} was not found. Check the cable and the power, then choose a port "
            "from the list (tenji devices).",
            port=name,
        )
    if code in (errno.EBUSY, errno.EAGAIN):
        return tr(
            "The port {port} is in use. Close the other program that uses it, such as another "
            "braille editor or a screen reader, and try again.",
            port=name,
        )
    if code in (errno.EACCES, errno.EPERM):
        return tr(
            "You have no permission to use the port {port}. Ask for it to be given; on Linux, run "
            '"sudo usermod -aG dialout $USER" and log in again.',
            port=name,
        )
    return tr(
        "{port} is not a serial port, or refuses these settings ({cause}). Check the port, speed "
        "and parity; to write to a file, put file: before its name.",
        port=name,
        cause=error,
    )


class SerialTransport(Transport):
    """The system obeys XON/XOFF and RTS/CTS; this only has to wait, with no time limit."""

    def __init__(self, port: serial.Serial) -> None:
        self._port = port

    def drained(self) -> bool:
        return self._queue_is_empty()

    def _queue_is_empty(self) -> bool:
        # Nothing a machine says is understood, but reading is what notices a pulled cable.
        self._port.read(self._port.in_waiting)
        if self._port.out_waiting:
            time.sleep(_GAP_SECONDS)
            return False
        return True

    def close(self) -> None:
        with suppress(*PORT_ERRORS):
            if self._port.out_waiting:  # closing would wait for a stalled machine to take it
                self._port.reset_output_buffer()
        with suppress(*PORT_ERRORS):
            self._port.close()


class PosixSerialTransport(SerialTransport):
    """Writes to the descriptor, because pyserial's own write spins while output is stopped."""

    def __init__(self, port: serial.Serial) -> None:
        super().__init__(port)
        self._draining: threading.Thread | None = None
        if sys.platform != "win32":
            # By default on macOS, any stray byte would count as XON.
            with suppress(*PORT_ERRORS):
                modes = termios.tcgetattr(port.fileno())
                if modes[0] & termios.IXANY:
                    modes[0] &= ~termios.IXANY
                    termios.tcsetattr(port.fileno(), termios.TCSANOW, modes)

    def write(self, data: bytes) -> int:
        if not self._queue_is_empty():
            return 0
        if self._port.dsrdtr and not self._port.dsr:  # a line that these systems do not watch
            time.sleep(POLL_SECONDS)
            return 0
        if not select.select([], [self._port], [], POLL_SECONDS)[1]:
            return 0
        try:
            written = os.write(self._port.fileno(), data[:_CHUNK_BYTES])
        except BlockingIOError:
            written = 0
        time.sleep(_GAP_SECONDS)
        return written

    def drained(self) -> bool:
        """Also waits for an adapter's own buffer, which only a blocking call can see into."""
        if not self._queue_is_empty():
            return False
        if self._draining is None:
            self._draining = threading.Thread(target=self._drain, daemon=True)
            self._draining.start()
        self._draining.join(POLL_SECONDS)
        if self._draining.is_alive():
            return False
        self._draining = None
        return self._queue_is_empty()  # raises if the wait ended because the cable was pulled

    def _drain(self) -> None:
        with suppress(*PORT_ERRORS):
            self._port.flush()


class WindowsSerialTransport(SerialTransport):
    """A write that times out does not say how much went, so it blocks in a thread instead."""

    def __init__(self, port: serial.Serial) -> None:
        super().__init__(port)
        self._writer = ThreadPoolExecutor(max_workers=1)
        self._writing: Future[int | None] | None = None

    def write(self, data: bytes) -> int:
        if self._writing is None:
            if not self._queue_is_empty():
                return 0
            self._writing = self._writer.submit(self._port.write, data[:_CHUNK_BYTES])
        if not wait([self._writing], POLL_SECONDS).done:
            return 0
        finished, self._writing = self._writing, None
        return finished.result() or 0

    def close(self) -> None:
        if self._writing is not None:
            with suppress(*PORT_ERRORS):
                self._port.cancel_write()
        super().close()
        self._writer.shutdown(wait=False)


def serial_transport(name: str, settings: Mapping[str, str]) -> Transport:
    kind = WindowsSerialTransport if sys.platform == "win32" else PosixSerialTransport
    return kind(open_serial(name, settings))
