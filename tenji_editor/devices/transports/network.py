"""A raw network port, as print servers offer on port 9100."""

import select
import socket
import sys
import time
from urllib.parse import urlsplit

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.devices.transports.interface import POLL_SECONDS, Transport

RAW_PORT = 9100
_CONNECT_SECONDS = 10
_GOODBYE_SECONDS = 2  # how long a server that has everything is given to hang up first
_MACOS_SO_NWRITE = 0x1024


def parse_address(address: str) -> tuple[str, int]:
    try:
        parts = urlsplit("//" + address.removeprefix("//"))
        if parts.hostname and parts.path in ("", "/") and parts.port != 0:
            parts.hostname.encode("idna")
            return parts.hostname, parts.port or RAW_PORT
    except ValueError:
        pass
    raise UsageError(tr("Write a network port as tcp:HOST or tcp:HOST:NUMBER."))


class NetworkTransport(Transport):
    def __init__(self, address: str) -> None:
        try:
            self._socket = socket.create_connection(parse_address(address), _CONNECT_SECONDS)
        except OSError as error:
            raise TenjiError(
                tr(
                    "Cannot connect to {address} ({cause}). Check the address, and that the "
                    "embosser is on and not busy with another computer.",
                    address=address,
                    cause=error.strerror or error,
                )
            ) from error
        self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        # Where the backlog cannot be asked for, a small buffer keeps the page count close.
        self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 1024)
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._socket.settimeout(POLL_SECONDS)
        self._ended_at: float | None = None

    def write(self, data: bytes) -> int:
        self._hung_up(0)
        try:
            return self._socket.send(data)
        except TimeoutError as error:
            if error.errno:  # the connection timed out, not just this wait
                raise
            return 0

    def drained(self) -> bool:
        self._hung_up(0)
        if self._backlog():
            if failure := self._socket.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR):
                raise ConnectionError(failure)
            time.sleep(POLL_SECONDS / 10)
            return False
        return True

    def finish(self) -> bool:
        if self._ended_at is None:
            self._socket.shutdown(socket.SHUT_WR)
            self._ended_at = time.monotonic()
        if self._hung_up(POLL_SECONDS):
            return True
        return self._backlog() == 0 and time.monotonic() > self._ended_at + _GOODBYE_SECONDS

    def close(self) -> None:
        self._socket.close()

    def _hung_up(self, wait: float) -> bool:
        """Also reads away status bytes: closing with some unread would reset the connection."""
        return bool(select.select([self._socket], [], [], wait)[0]) and not self._socket.recv(4096)

    def _backlog(self) -> int | None:
        """Bytes that the other end has not acknowledged, where the system can tell."""
        backlog = None
        if sys.platform == "linux":
            import fcntl
            import termios

            answer = fcntl.ioctl(self._socket, termios.TIOCOUTQ, bytes(4))
            backlog = int.from_bytes(answer, sys.byteorder)
        elif sys.platform == "darwin":
            backlog = self._socket.getsockopt(socket.SOL_SOCKET, _MACOS_SO_NWRITE)
        return backlog
