"""KGS Braille Memo Pocket, Smart and Air, and Next Touch."""

import re

from tenji_editor.devices.displays.interface import SerialDisplay
from tenji_editor.devices.displays.keys import Action, Key, chord, named

_IDENTIFY, _START, _END, _WRITE = 0x10, 0x20, 0x28, 0x31
_ANSWER_SECONDS, _ATTEMPTS = 1.0, 3
# Kind, model, version, one row, the width, two more bytes, and a name of 24.
_IDENTITY = re.compile(rb"[\x01\x02](.)..\x01([\x01-\x50])..([ -~]{2}.{22})", re.DOTALL)
_MODELS = {
    0x02: "Braille Memo Pocket",
    0x11: "Braille Memo Smart 16",
    0x12: "Braille Memo Smart 40",
    0x13: "Braille Memo Air 16",
    0x14: "Braille Memo Air 32",
    0x21: "Next Touch 40",
}

_DOT_BITS = (0x80, 0x40, 0x20, 0x08, 0x04, 0x02, 0x10, 0x01)  # dots 1 to 8
_TO_WIRE = bytes(
    sum(bit for dot, bit in enumerate(_DOT_BITS) if cell >> dot & 1) for cell in range(256)
)

_KEY_HEADER = b"\xff\xff\xf0\x00\x03\x00"
_KEY_FRAME_BYTES = len(_KEY_HEADER) + 3
_DOT_KEYS, _ROUTING = 1, 4
_SPACE, _ENTER = 0x01, 0x10
_CTRL, _SELECT = 0x04, 0x10
_KEYS = {  # group, value, shift
    (0, 0x00, 0x01): Action.PAN_LEFT,  # F1
    (0, 0x00, 0x02): Action.PAN_RIGHT,  # F4
    (0, 0x00, 0x40): Action.PREVIOUS_FINDING,  # F2
    (0, 0x00, 0x80): Action.NEXT_FINDING,  # F3
    (1, _ENTER, 0): Action.ENTER,
    (2, 0x04, 0): Action.BACKSPACE,
    (3, 0x01, 0): Action.LINE_UP,
    (3, 0x02, 0): Action.LINE_DOWN,
    (3, 0x04, 0): Action.LEFT,
    (3, 0x08, 0): Action.RIGHT,
    (3, 0x01, _SELECT): Action.TOP,
    (3, 0x02, _SELECT): Action.BOTTOM,
    (3, 0x01, _CTRL): Action.PREVIOUS_PAGE,
    (3, 0x02, _CTRL): Action.NEXT_PAGE,
    (6, 0x01, 0): Action.PREVIOUS_PAGE,
    (6, 0x02, 0): Action.NEXT_PAGE,
    (6, 0x04, 0): Action.PAN_LEFT,
    (6, 0x08, 0): Action.PAN_RIGHT,
}


class Kgs(SerialDisplay):
    label = "KGS Braille Memo, Next Touch"

    def identify(self) -> bool:
        for _ in range(_ATTEMPTS):
            if identity := self.ask(_frame(_IDENTIFY), _ANSWER_SECONDS, _IDENTITY.search):
                self.model = "KGS " + _MODELS.get(identity[1][0], "Braille Memo")
                self.width = identity[2][0]
                no_blinking = bytes(2)
                return bool(self.ask(_frame(_START, no_blinking), _ANSWER_SECONDS, _accepted))
        return False

    def show(self, cells: bytes) -> None:
        self.port.write(_frame(_WRITE, cells.translate(_TO_WIRE)))

    def release(self) -> None:
        self.port.write(_frame(_END))

    def take_keys(self) -> list[Key] | None:
        # Other frames say nothing that is understood, so they go a byte at a time like noise.
        if not _KEY_HEADER.startswith(self.received[: len(_KEY_HEADER)]):
            del self.received[0]
            return []
        if len(self.received) < _KEY_FRAME_BYTES:
            return None
        group, value, shift = self.received[len(_KEY_HEADER) : _KEY_FRAME_BYTES]
        del self.received[:_KEY_FRAME_BYTES]
        if group == _ROUTING and 1 <= value <= self.width and not shift:
            return [Key(Action.ROUTE, value - 1)]
        if group == _DOT_KEYS and not value & _ENTER and not shift:
            return chord(_TO_WIRE.index(value & ~_SPACE), bool(value & _SPACE))
        return named(_KEYS.get((group, value, shift)))


def _frame(command: int, payload: bytes = b"") -> bytes:
    return bytes([0xFF, 0xFF, command, 0]) + len(payload).to_bytes(2, "little") + payload


def _accepted(answer: bytes) -> bool | None:
    return True if 0x01 in answer else None


DRIVER = Kgs
