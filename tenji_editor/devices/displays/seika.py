"""Seika Notetaker and Mini, and Seika 3, 4, 5 and 80."""

import re

import serial

from tenji_editor.devices.displays.interface import SerialDisplay
from tenji_editor.devices.displays.keys import Action, Key, chord, named

_ANSWER_SECONDS, _ATTEMPTS = 0.2, 3
_START = b"\xff\xff"

_NOTETAKER_IDENTITY = re.compile(rb"\xff\xff\xa2([\x03-\xff])(.)([^\0]).", re.DOTALL)
_ROUTING, _BUTTONS, _BOTH = 0xA4, 0xA6, 0xA8
_SPACE = 1 << 9
_NOTETAKER_KEYS = {
    1 << 8: Action.BACKSPACE,
    1 << 8 | _SPACE: Action.ENTER,
    1 << 10: Action.PAN_LEFT,
    1 << 11: Action.PAN_RIGHT,
    # The left joystick: press, left, right, up, down. Then the right one.
    1 << 12: Action.TOP,
    1 << 13: Action.PREVIOUS_FINDING,
    1 << 14: Action.NEXT_FINDING,
    1 << 15: Action.PREVIOUS_PAGE,
    1 << 16: Action.NEXT_PAGE,
    1 << 17: Action.ENTER,
    1 << 18: Action.LEFT,
    1 << 19: Action.RIGHT,
    1 << 20: Action.LINE_UP,
    1 << 21: Action.LINE_DOWN,
}

_DESKTOP_IDENTITY = re.compile(rb"seika([3458])[ 0]v\d\.\d\d")
_OLD_IDENTITY = re.compile(rb"\x00\x05\x28\x08.{8}", re.DOTALL)
_DESKTOP_KEYS = {
    (0x61, 0xE0): Action.PAN_LEFT,
    (0x64, 0xE0): Action.PAN_RIGHT,
    (0x60, 0xE2): Action.LINE_UP,  # button 1
    (0x60, 0xE8): Action.LINE_DOWN,  # 2
    (0x60, 0xF0): Action.PREVIOUS_FINDING,  # 3
    (0x70, 0xE0): Action.NEXT_FINDING,  # 4
    (0x68, 0xE0): Action.PREVIOUS_PAGE,  # 5
    (0x62, 0xE0): Action.NEXT_PAGE,  # 6
    (0x60, 0xEA): Action.TOP,  # 1 and 2
    (0x6A, 0xE0): Action.BOTTOM,  # 5 and 6
}


class Seika(SerialDisplay):
    label = "Seika Notetaker, Mini, 40, 80"
    _write_header = b""
    _key_bytes: int | None = None  # only a Notetaker says how many keys it has

    def identify(self) -> bool:
        if self._identify_notetaker() or self._identify_desktop():
            return True
        # The sources disagree on the desktop models' parity.
        self.port.parity = serial.PARITY_ODD
        return self._identify_desktop()

    def show(self, cells: bytes) -> None:
        if self._key_bytes is None and self.width == 40:
            cells = bytes(byte for cell in cells for byte in (0, cell))
        self.port.write(_START + self._write_header + cells)

    def take_keys(self) -> list[Key] | None:
        if self._key_bytes is None:
            return self._take_desktop_keys()
        return self._take_notetaker_keys(self._key_bytes)

    def _identify_notetaker(self) -> bool:
        for _ in range(_ATTEMPTS):
            if found := self.ask(_START + b"\xa1", _ANSWER_SECONDS, _NOTETAKER_IDENTITY.search):
                self.model, self.width = "Seika Notetaker", found[3][0]
                self._key_bytes = (found[2][0] + 7) // 8
                self._write_header = bytes([0xA3, self.width])
                return True
        return False

    def _identify_desktop(self) -> bool:
        if found := self.ask(_START + b"\x1c", _ANSWER_SECONDS, _DESKTOP_IDENTITY.search):
            if found[1] == b"8":
                self.model, self.width, self._write_header = "Seika 80", 80, b"s80\0\0\0"
            else:
                self.model = f"Seika {found[1].decode('ascii')}"
                self.width, self._write_header = 40, b"seika\0"
        elif self.ask(_START + b"\x0a", _ANSWER_SECONDS, _OLD_IDENTITY.search):
            self.model, self.width, self._write_header = "Seika 3", 40, b"\x04\0\x63\0\x50\0"
        return self.width > 0

    def _take_notetaker_keys(self, key_bytes: int) -> list[Key] | None:
        data = self.received
        is_keys = len(data) < 3 or data[2] in (_ROUTING, _BUTTONS, _BOTH)
        if not (_START.startswith(data[:2]) and is_keys):
            del data[0]
            return []
        if len(data) < 4 or len(data) < 4 + data[3]:
            return None
        kind, payload = data[2], bytes(data[4 : 4 + data[3]])
        del data[: 4 + len(payload)]
        split = {_ROUTING: 0, _BUTTONS: len(payload), _BOTH: key_bytes}[kind]
        buttons, routing = int.from_bytes(payload[:split], "little"), self._routed(payload[split:])
        if routing:
            return [] if buttons else routing
        if buttons & ~(0xFF | _SPACE):
            return named(_NOTETAKER_KEYS.get(buttons))
        return chord(buttons & 0xFF, bool(buttons & _SPACE))

    def _take_desktop_keys(self) -> list[Key] | None:
        data = self.received
        header, size = (b"\0\x08\x09", 24) if self.width == 40 else (b"\0\x08\x0f", 22)
        header += bytes(4)
        if header.startswith(data[: len(header)]):
            if len(data) < size:
                return None
            keys = self._routed(bytes(data[len(header) : len(header) + self.width // 8]))
            del data[:size]
            return keys
        if data[0] & 0xE0 == 0x60:
            if len(data) < 2:
                return None
            if data[1] & 0xE0 == 0xE0:
                keys = named(_DESKTOP_KEYS.get((data[0], data[1])))
                del data[:2]
                return keys
        del data[0]
        return []

    def _routed(self, bitmap: bytes) -> list[Key]:
        pressed = int.from_bytes(bitmap, "little")
        return [Key(Action.ROUTE, cell) for cell in range(self.width) if pressed >> cell & 1][:1]


DRIVER = Seika
