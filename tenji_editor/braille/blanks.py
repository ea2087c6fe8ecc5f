"""The blanks that punctuation and symbols require, for kana that was typed without them."""

import re

from tenji_editor.braille import latin
from tenji_editor.braille.encoding import encode
from tenji_editor.braille.symbols import BY_CHARACTER
from tenji_editor.braille.units import Role, Unit

_BLANKS_AFTER = {"。": 2, "、": 1, "・": 1, "：": 1, "※": 1, "&": 1, ";": 1}
_STOPS = ("。", "？", "！")
_CARRIES_ON = re.compile("(?:と|って|など|の|を|が|わ|に|で|ト|ッテ|ナド|ノ|ヲ|ガ|ワ|ニ|デ)(?!\\w)")


def supply_blanks(kana: str) -> str:
    """Adds the blanks that are missing and removes none: はい。そーです gets two after 。"""
    pieces: list[str] = []
    last: Unit | None = None
    blanks = position = 0
    in_english = ends_sentence = False
    for unit in encode(kana):
        if unit.role is Role.BLANK:
            blanks += 1
        elif unit.cells:
            if last and not in_english:
                carries_on = _CARRIES_ON.match(kana, position) is not None
                wanted = _required(last, unit, blanks, carries_on, ends_sentence)
                pieces.append(" " * (wanted - blanks))
            if unit.cells in (latin.OPEN_QUOTE, latin.CLOSE_QUOTE) and unit.kana in unit.cells:
                in_english = unit.role is Role.OPENING
            ends_sentence = _sign(unit) in _STOPS or (ends_sentence and unit.role is Role.CLOSING)
            last, blanks = unit, 0
        pieces.append(unit.kana)
        position += len(unit.kana)
    return "".join(pieces)


def _sign(unit: Unit) -> str:
    """The usual character for a symbol that is used in its usual sense."""
    symbol = BY_CHARACTER.get("&" if unit.kana == "＆" else unit.kana)
    is_full_stop = unit.kana == "."
    return symbol.kana if symbol and symbol.cells == unit.cells and not is_full_stop else ""


def _required(last: Unit, unit: Unit, given: int, carries_on: bool, ends_sentence: bool) -> int:
    """Where rules collide, the earlier wins."""
    before, after = _sign(last), _sign(unit)
    # Nothing before punctuation or inside an enclosure: 「はい。」
    if last.role is Role.OPENING or unit.role in (Role.CLOSING, Role.PUNCTUATION):
        return 0
    # One blank after ？ or ！ is the writer's way to say that the sentence goes on.
    if before in ("？", "！"):
        return 1 if given or carries_on else 2
    if before in _BLANKS_AFTER:
        return _BLANKS_AFTER[before]
    # After a quotation a new sentence takes two blanks, and the next item one: 「あ」 「い」
    if last.role is Role.CLOSING and unit.role is Role.OPENING:
        if ends_sentence:
            return 2
        return int(after not in ("（", "｟", "［", "〘"))
    is_address = last.cells == latin.CLOSE_ADDRESS or unit.cells == latin.OPEN_ADDRESS
    return int(is_address or after == "&" or Role.LINE in (last.role, unit.role))
