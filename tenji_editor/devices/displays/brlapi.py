"""BrlAPI, protocol 8: any display that a running BRLTTY drives."""

import os
import re
import select
import socket
import struct
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import Self

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.i18n import mark, tr
from tenji_editor.braille.pages import BLANK
from tenji_editor.devices.displays.interface import READ_SECONDS, Display
from tenji_editor.devices.displays.keys import Action, Key, chord, named

FIRST_TCP_PORT = 4101
SOCKET_FOLDER = Path("/var/lib/BrlAPI")
KEY_FILE = Path("/etc/brlapi.key")

_PROTOCOL = 8
_HEADER = struct.Struct(">II")  # the payload's length, and the packet's type
_MAX_PAYLOAD = 4096
_ANSWER_SECONDS = 5
_SIZE_CHECK_SECONDS = 2  # BRLTTY does not announce that it now has another display
_NO_AUTHORISATION, _KEY_AUTHORISATION = ord("N"), ord("K")
_REGION_TEXT_CURSOR_CHARSET = 0x66
_ANY_CONSOLE = bytes(5)
_ALL_CHORDS = bytes.fromhex("00000000 20220000 FFFFFFFF 2022FFFF")

_ROUTE, _DOTS, _CHORD_SPACE = 0x2001, 0x2022, 0x100
_KEYS = {
    0x20000001: Action.LINE_UP,
    0x20000002: Action.LINE_DOWN,
    0x20000003: Action.PREVIOUS_PAGE,  # WINUP
    0x20000004: Action.NEXT_PAGE,  # WINDN
    0x20000005: Action.PREVIOUS_FINDING,  # PRDIFLN
    0x20000006: Action.NEXT_FINDING,  # NXDIFLN
    0x20000009: Action.TOP,
    0x2000000A: Action.BOTTOM,
    0x20000013: Action.LEFT,  # CHRLT
    0x20000014: Action.RIGHT,  # CHRRT
    0x20000017: Action.PAN_LEFT,
    0x20000018: Action.PAN_RIGHT,
    # X11 key symbols
    0xFF08: Action.BACKSPACE,
    0xFF0D: Action.ENTER,
    0xFF51: Action.LEFT,
    0xFF52: Action.LINE_UP,
    0xFF53: Action.RIGHT,
    0xFF54: Action.LINE_DOWN,
    0xFF55: Action.PREVIOUS_PAGE,
    0xFF56: Action.NEXT_PAGE,
}


class BrlApi(Display):
    label = mark("Any other display, through BRLTTY")

    def __init__(self, connection: socket.socket) -> None:
        self._socket = connection
        self._received = bytearray()
        self._keys: list[Key] = []
        self._checked_at = time.monotonic()

    @classmethod
    def connect(cls, port: str) -> Self:
        address = port or os.environ.get("BRLAPI_HOST") or ":0"
        try:
            display = cls(_dial(address))
            try:
                display._start()
            except BaseException:
                display._socket.close()
                raise
        except OSError as error:
            raise TenjiError(
                tr(
                    "Cannot use BRLTTY at {address} ({cause}). Check that BRLTTY is running and "
                    "has found the display.",
                    address=address,
                    cause=error.strerror or error,
                )
            ) from error
        return display

    def show(self, cells: bytes) -> None:
        text = "".join(chr(ord(BLANK) + cell) for cell in cells).encode("utf-8")
        region = struct.pack(">IIII", _REGION_TEXT_CURSOR_CHARSET, 1, len(cells), len(text))
        no_cursor = bytes(4)  # its dots are among the cells already
        self._send("w", region + text + no_cursor + b"\x05UTF-8")

    def read_keys(self) -> list[Key]:
        if time.monotonic() > self._checked_at + _SIZE_CHECK_SECONDS:
            if self._ask_width() != self.width:
                raise OSError(tr("the display has changed"))
            self._checked_at = time.monotonic()
        self._next_packet(READ_SECONDS)
        keys, self._keys = self._keys, []
        return keys

    def close(self) -> None:
        with suppress(OSError):
            self._send("L")
        self._socket.close()

    def _start(self) -> None:
        self._answer("v")
        self._send("v", _PROTOCOL.to_bytes(4))
        offered = self._answer("a")
        methods = {int.from_bytes(offered[at : at + 4]) for at in range(0, len(offered), 4)}
        if _NO_AUTHORISATION not in methods:
            self._authorise()
        self.width = self._ask_width()
        if not self.width:
            raise OSError(tr("it has no display"))
        names = [self._request(kind, kind).rstrip(b"\0") for kind in "nd"]
        self.model = b" ".join(names).decode("utf-8", "replace").strip()
        self._request("t", "A", _ANY_CONSOLE)
        self._request("u", "A", _ALL_CHORDS)  # or BRLTTY would turn chords into letters

    def _authorise(self) -> None:
        named_file = os.environ.get("BRLAPI_AUTH", "").removeprefix("keyfile:")
        path = Path(named_file) if named_file else KEY_FILE
        try:
            key = read_bytes(path)[: _MAX_PAYLOAD - 4]
            self._request("a", "A", _KEY_AUTHORISATION.to_bytes(4) + key)
        except (OSError, TenjiError) as error:
            raise TenjiError(
                tr(
                    "BRLTTY wants its key, but {path} is unreadable or is not that key. Get "
                    "permission to read it, or name the key file in BRLAPI_AUTH.",
                    path=path,
                )
            ) from error

    def _ask_width(self) -> int:
        """Only the first row is used."""
        columns = int.from_bytes(self._request("s", "s")[:4])
        return columns if columns * 3 < _MAX_PAYLOAD else 0

    def _request(self, kind: str, expected: str, payload: bytes = b"") -> bytes:
        self._send(kind, payload)
        return self._answer(expected)

    def _send(self, kind: str, payload: bytes = b"") -> None:
        self._socket.sendall(_HEADER.pack(len(payload), ord(kind)) + payload)

    def _answer(self, expected: str) -> bytes:
        deadline = time.monotonic() + _ANSWER_SECONDS
        while time.monotonic() < deadline:
            kind, payload = self._next_packet(READ_SECONDS)
            if kind == ord(expected):
                return payload
        raise OSError(tr("no answer"))

    def _next_packet(self, wait: float) -> tuple[int, bytes]:
        """The next packet that is not a key, or type 0. Keys may come at any time, and are kept."""
        while True:
            if len(self._received) >= _HEADER.size:
                size, kind = _HEADER.unpack_from(self._received)
                if size > _MAX_PAYLOAD:
                    raise OSError(tr("it does not speak BrlAPI"))
                if len(self._received) >= _HEADER.size + size:
                    payload = bytes(self._received[_HEADER.size : _HEADER.size + size])
                    del self._received[: _HEADER.size + size]
                    if kind in (ord("e"), ord("E")):
                        raise OSError(tr("error {code}", code=int.from_bytes(payload[:4])))
                    if kind != ord("k"):
                        return kind, payload
                    self._keys += decode_key(int.from_bytes(payload[4:]))
                    wait = 0
                    continue
            if not select.select([self._socket], [], [], wait)[0]:
                return 0, b""
            data = self._socket.recv(_MAX_PAYLOAD)
            if not data:
                raise OSError(tr("it closed the connection"))
            self._received += data


def decode_key(code: int) -> list[Key]:
    """`code` is the low half; the high one holds flags."""
    block, argument = divmod(code, 0x10000)
    if block == _ROUTE:
        return [Key(Action.ROUTE, argument)]
    if block == _DOTS:
        return chord(argument & 0xFF, bool(argument & _CHORD_SPACE) or not argument)
    return named(_KEYS.get(code))


def _dial(address: str) -> socket.socket:
    found = re.fullmatch(r"([\w.-]{0,63})(?::(\d{1,5}))?", address, re.ASCII)
    number = int(found[2] or 0) if found else 0
    if not found or FIRST_TCP_PORT + number > 0xFFFF or ".." in address or address[0] == ".":
        raise UsageError(tr("Write BRLTTY's address as HOST:NUMBER or :NUMBER, such as :0."))
    if sys.platform != "win32" and not found[1]:
        local = socket.socket(socket.AF_UNIX)
        local.settimeout(_ANSWER_SECONDS)
        try:
            local.connect(str(SOCKET_FOLDER / str(number)))
            return local
        except OSError:
            local.close()
    host = found[1] or "127.0.0.1"
    return socket.create_connection((host, FIRST_TCP_PORT + number), _ANSWER_SECONDS)


DRIVER = BrlApi
