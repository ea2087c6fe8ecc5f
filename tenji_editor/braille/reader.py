"""Tells what each cell of a paragraph means from its neighbours and the open enclosures."""

import re
from functools import lru_cache

from tenji_editor.braille import latin, latin_reading
from tenji_editor.braille.encoding import to_cells
from tenji_editor.braille.numbers import NUMBER_CELLS, NUMBER_SIGN, continues_number, read_number
from tenji_editor.braille.pages import BLANK
from tenji_editor.braille.syllables import SYLLABLES
from tenji_editor.braille.symbols import BY_CHARACTER, CLOSER_OF, CONNECTOR, LIKE_LETTERS
from tenji_editor.braille.units import Role, Unit, cells_of, kana_of

_KANA = {cells: Unit(kana, cells, Role.KANA) for kana, cells in SYLLABLES.items()}
_BLANK_UNIT = Unit(" ", BLANK, Role.BLANK)
_END = f"(?![^{BLANK}])"
# What may follow a closing sign within a word: punctuation, other closing signs, a particle.
_CLOSES = f"(?:[⠲⠰⠢⠖⠐⠤⠶⠆]|⠠⠆)*{_END}"
_PARTICLE = f"(?:[⠞⠎⠔⠄⠇⠋⠾⠌]|⠐[⠡⠟⠕]|⠡⠑|⠅⠐⠞|⠂⠟|⠐⠟⠹)[⠄⠎⠾⠔⠇]?{_CLOSES}"
_RULED_LINE = f"[^{BLANK}⠼]??([⠒⠂⠤⠶⠿⠉⠛⠐])\\1{{3,}}[^{BLANK}]?{_END}"
_END_OF_ADDRESS = f"⠈(?:(?!⠠⠦)[^{BLANK}])+⠠⠴"  # it began on an earlier line
_LINE = "⠪⠒⠒⠕|⠒⠒⠕|⠪⠒⠒|⠒⠒|⠔⠔"
_LINES = {BY_CHARACTER[char].cells: BY_CHARACTER[char].kana for char in "↔→←―※"}
_UNAMBIGUOUS = {BY_CHARACTER[char].cells: char for char in "』〉｠：†○△□×&#*@"}
_OPENERS = {BY_CHARACTER[char].cells: char for char in "『〈｟［〖〘"}
_BETWEEN_NUMBERS = {"⠤": "-", "⠌": "/", "⠢": "+", "⠐⠂": ":", "⠌⠌": "÷", "⠒⠒": "=", "⠲": "⠲"}
_NOT_PLAIN = re.compile("⠒⠒|⠂⠂|⠔⠔|[⠖⠆]|(.)\\1{3}")


@lru_cache(maxsize=1 << 16)
def plain_word(cells: str) -> tuple[Unit, ...] | None:
    """A word of kana and perhaps 。 or 、, which reads the same in any context."""
    if _NOT_PLAIN.search(cells):
        return None
    units = []
    position = 0
    while unit := _KANA.get(cells[position : position + 2]) or _KANA.get(
        cells[position : position + 1]
    ):
        units.append(unit)
        position += len(unit.cells)
    if stop := {"⠲": "。", "⠰": "、"}.get(cells[position:]):
        return (*units, Unit(stop, cells[position:], Role.PUNCTUATION))
    return tuple(units) if position == len(cells) else None


class Reader:
    """With `explicit`, 外字符, 外国語引用符 and アドレス囲み符号 are always kept in the kana."""

    def __init__(self, cells: str, *, explicit: bool = False) -> None:
        self._cells = cells
        self._explicit = explicit
        self._position = 0
        self._units: list[Unit] = []
        self._awaited: list[str] = []  # closing signs, innermost last

    def read(self) -> list[Unit]:
        while self._position < len(self._cells):
            if self._cells[self._position] == BLANK:
                self._add(_BLANK_UNIT)
            elif not (
                self._whole_word()
                or self._number()
                or self._enclosed_latin()
                or self._letters()
                or self._after_number_or_letters()
                or self._line()
                or self._enclosure()
                or self._kana_or_punctuation()
            ):
                cell = self._cells[self._position]
                self._add(Unit(cell, cell, Role.CELLS))
        return self._units

    def _add(self, *units: Unit) -> bool:
        self._units += units
        self._position += sum(len(unit.cells) for unit in units)
        return True

    def _symbol(self, char: str) -> bool:
        symbol = BY_CHARACTER[char]
        if symbol.role is Role.OPENING:
            self._awaited.append(CLOSER_OF[char])
        elif self._awaited[-1:] == [char]:
            self._awaited.pop()
        return self._add(Unit(symbol.kana, symbol.cells, symbol.role))

    def _ahead(self, pattern: str, skip: int = 0) -> str | None:
        match = re.compile(pattern).match(self._cells, self._position + skip)
        return match[0] if match else None

    def _sees(self, pattern: str, skip: int = 0) -> bool:
        return self._ahead(pattern, skip) is not None

    @property
    def _last(self) -> Unit:
        return self._units[-1] if self._units else _BLANK_UNIT

    @property
    def _starts_word(self) -> bool:
        return self._last.role in (Role.BLANK, Role.OPENING)

    def _whole_word(self) -> bool:
        if self._last.role is not Role.BLANK:
            return False
        if units := plain_word(self._ahead(f"[^{BLANK}]+") or ""):
            return self._add(*units)
        kept = self._ahead(_RULED_LINE) or self._ahead(_END_OF_ADDRESS)
        return bool(kept and self._add(Unit(kept, kept, Role.CELLS)))

    def _number(self) -> bool:
        if note := self._ahead(f"⠰{NUMBER_CELLS}⠆"):
            return self._add(Unit("†" + read_number(note[1:-1]), note, Role.PUNCTUATION))
        cells = self._ahead(NUMBER_CELLS)
        if not cells:
            return False
        repeated = NUMBER_SIGN * (self._last.role is Role.NUMBER)
        return self._add(Unit(repeated + read_number(cells), cells, Role.NUMBER))

    def _enclosed_latin(self) -> bool:
        if address := self._ahead(f"⠠⠦(?:(?!⠠⠴)[^{BLANK}])+"):
            opening, closing = latin.OPEN_ADDRESS, latin.CLOSE_ADDRESS
            inside = list(latin_reading.read_address(address[len(opening) :]))
        elif self._sees(f"⠦[^{BLANK}⠴]") and (self._starts_word or self._sees("[^⠴]*⠴")):
            opening, closing = latin.OPEN_QUOTE, latin.CLOSE_QUOTE
            end = latin_reading.end_of_english(self._cells, self._position + 1)
            inside = list(latin_reading.read_english(self._cells[self._position + 1 : end]))
        else:
            return False
        cells = opening + cells_of(inside)
        is_closed = self._sees(closing, len(cells))
        implied = is_closed and self._is_implied(kana_of(inside), cells + closing)
        self._add(Unit("" if implied else opening, opening, Role.OPENING), *inside)
        if is_closed:
            self._add(Unit("" if implied else closing, closing, Role.CLOSING))
        return True

    def _is_implied(self, text: str, cells: str) -> bool:
        return not self._explicit and to_cells(text) == cells

    def _letters(self) -> bool:
        cells = self._ahead(latin_reading.LETTER_RUN_CELLS)
        if not cells:
            return False
        if cells == "⠰⠏" and self._last.role in (Role.NUMBER, Role.KANA) and not self._sees("⠼", 2):
            return self._symbol("%")
        text = latin_reading.read_letters(cells)
        implied = self._last.role is not Role.LETTERS and self._is_implied(text, cells)
        return self._add(Unit(text if implied else latin.LETTER_SIGN + text, cells, Role.LETTERS))

    def _after_number_or_letters(self) -> bool:
        last = self._last
        after_number = last.role is Role.NUMBER
        if not (
            after_number
            or last.role is Role.LETTERS
            or last.kana in LIKE_LETTERS
            or (last.role is Role.CLOSING and last.cells.endswith(latin.CLOSE_QUOTE))
        ):
            return False
        if last.role is not Role.SYMBOL and self._sees(f"⠤(?:⠼|⠦|⠰[⠠{latin.LETTER_CELLS}])"):
            return self._symbol("-")
        if after_number and (sign := self._ahead("(?:⠐⠂|⠌⠌|⠒⠒|[⠌⠢⠲])(?=⠼)")):
            return self._add(Unit(_BETWEEN_NUMBERS[sign], sign, Role.SYMBOL))
        # A full stop has one blank after it, and 句点 two: 1. はじめに
        if last.role is not Role.CLOSING and self._sees(f"⠲(?:{BLANK}[^{BLANK}]|⠼)"):
            return self._add(Unit(".", "⠲", Role.PUNCTUATION))
        if self._sees("⠲") and "." in last.kana and not after_number:
            return self._add(Unit(".", "⠲", Role.PUNCTUATION))
        if not self._sees(CONNECTOR) or self._sees("⠤⠆") or not self._kana_at(1):
            return False
        implied = not after_number or continues_number(self._cells, self._position + 1)
        if self._awaited[-1:] in (["」"], ["〗"]) and (not implied or self._ends_quotation()):
            return False
        return self._add(Unit("" if implied else "_", CONNECTOR, Role.CONNECTOR))

    def _ends_quotation(self) -> bool:
        """Whether ⠤ after a number or letters is 」: it is in 「JR」の, and not in 「Tしゃつ」."""
        if self._sees(f"(?!⠋){_PARTICLE}", 1):
            return True
        if self._last.role is Role.NUMBER and self._units[-2].role is not Role.OPENING:
            return False
        return not self._closes_later(CONNECTOR)

    def _closes_later(self, cell: str) -> bool:
        """Whether the next such cell stands inside or at the end of a word."""
        found = self._cells.find(cell, self._position + 1)
        return found > 0 and self._cells[found - 1] != BLANK

    def _kana_at(self, skip: int) -> Unit | None:
        start = self._position + skip
        return _KANA.get(self._cells[start : start + 2]) or _KANA.get(
            self._cells[start : start + 1]
        )

    def _line(self) -> bool:
        if self._sees("⠂⠂⠂(?!⠂)"):
            return self._symbol("……")
        line = self._ahead(_LINE) if self._starts_word else None
        if line and self._sees(_CLOSES, len(line)):
            return self._symbol(_LINES[line])
        if self._sees("⠤⠤(?![⠆⠂])") and not self._sees("⠤⠤⠤"):
            is_quote = self._awaited[-2:] == ["」", "」"] and self._sees(_CLOSES, 2)
            return not is_quote and self._symbol("～")
        return False

    def _enclosure(self) -> bool:
        pair = self._cells[self._position : self._position + 2]
        awaited = self._awaited[-1] if self._awaited else ""
        if pair in _UNAMBIGUOUS:
            return self._symbol(_UNAMBIGUOUS[pair])
        if awaited and not self._starts_word and self._sees(BY_CHARACTER[awaited].cells):
            return self._symbol(awaited)
        if pair in _OPENERS and not self._sees(_CLOSES, 2):
            return self._symbol(_OPENERS[pair])
        if pair in ("⠶⠶", "⠶⠂", "⠤⠂") and not self._starts_word and self._sees(_CLOSES, 2):
            return self._symbol({"⠶⠶": "〙", "⠶⠂": "］", "⠤⠂": "〗"}[pair])
        if pair[0] not in "⠤⠶":
            return False
        opener = "「" if pair[0] == CONNECTOR else "（"
        if self._starts_word:
            alone = self._sees(_END, 1) and opener == "「" and self._last.role is Role.BLANK
            return self._symbol("-" if alone else opener)
        if self._closes_later(pair[0]) and not self._sees(_CLOSES, 1):
            return self._symbol(opener)
        if self._last.role is Role.PUNCTUATION or self._sees(f"{_CLOSES}|{_PARTICLE}|⠰?⠶", 1):
            return self._symbol(CLOSER_OF[opener])  # it was opened on an earlier line
        return self._symbol("_" if opener == "「" else opener)

    def _kana_or_punctuation(self) -> bool:
        cell = self._cells[self._position]
        # ゑ is all but extinct, so ⠖ is ！ unless kana follows.
        if cell == "⠖" and (self._sees(_CLOSES, 1) or not self._kana_at(1)):
            return self._symbol("！")
        if unit := self._kana_at(0):
            return self._add(unit)
        char = {"⠲": "。", "⠢": "？", "⠰": "、", "⠐": "・"}.get(cell)
        if char and (cell in "⠲⠢" or self._sees(_CLOSES, 1) or not self._starts_word):
            return self._symbol(char)
        return False
