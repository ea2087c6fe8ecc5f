"""Reading Latin letters back from cells. What is not understood stays a cell."""

import re
import unicodedata
from collections.abc import Iterator

from tenji_editor.braille import latin
from tenji_editor.braille.numbers import DIGIT_CELLS, NUMBER_CELLS, NUMBER_SIGN, read_number
from tenji_editor.braille.pages import BLANK
from tenji_editor.braille.units import Role, Unit

_LETTER = f"(?:⠠{{0,2}}⠈?[{latin.LETTER_CELLS}])"
_WORD = f"(?:⠠⠠[{latin.LETTER_CELLS}]{{2,}}⠰[{latin.LETTER_CELLS}]+|{_LETTER}+)"
LETTER_RUN_CELLS = f"⠰{_WORD}(?:[⠌⠲⠄]{_WORD})*"

_LETTERS = dict(zip(latin.LETTER_CELLS, latin.ALPHABET, strict=True))
_INSIDE_RUN = {"⠌": "/", "⠲": ".", "⠄": "'"}
_ENGLISH = {cells: char for char, cells in reversed(latin.ENGLISH_PUNCTUATION.items())}
_ADDRESS = {cells: char for char, cells in latin.ADDRESS_SYMBOLS.items()}
_ENGLISH_PIECE = f"({NUMBER_CELLS})|((?:(?<=[{DIGIT_CELLS}])⠰)?{_WORD})|(⠈⠯|⠤⠤|⠄⠄⠄|.)"
_ADDRESS_TOKEN = "⠠⠠|⠐[⠂⠤⠉⠦]|⠒⠒|."


def read_letters(cells: str) -> str:
    """Braille has one sign for every accent, so an accent is read as the commonest, the acute."""
    text = []
    capitals = 0
    accent = ""
    for cell in cells:
        if cell == latin.CAPITAL:
            capitals += 1
        elif cell == latin.ACCENT:
            accent = "\u0301"
        elif letter := _LETTERS.get(cell):
            text.append((letter.upper() if capitals else letter) + accent)
            capitals, accent = 0 if capitals == 1 else capitals, ""
        else:
            text.append(_INSIDE_RUN.get(cell, ""))
            capitals = 0
    return unicodedata.normalize("NFC", "".join(text))


def end_of_english(cells: str, start: int) -> int:
    """Where the ⠴ is that closes 外国語引用符, past any quotation marks inside; or the end."""
    depth = 0
    for sign in re.compile(f"(?<=[{BLANK}⠦⠶])⠦|⠴").finditer(cells, start):
        depth += 1 if sign[0] == latin.OPEN_QUOTE else -1
        if depth < 0:
            return sign.start()
    return len(cells)


def read_english(cells: str) -> Iterator[Unit]:
    for match in re.finditer(_ENGLISH_PIECE, cells, re.DOTALL):
        number, word, sign = match.groups()
        starts_word = cells[match.start() - 1 : match.start()] in ("", BLANK, "⠶")
        if number:
            yield Unit(read_number(number), number, Role.NUMBER)
        elif word:
            yield Unit(read_letters(word), word, Role.FOREIGN_WORD)
        elif sign == BLANK:
            yield Unit(" ", sign, Role.BLANK)
        elif sign in ("⠶", "⠦") and starts_word:
            yield Unit("(" if sign == "⠶" else "“", sign, Role.OPENING)
        elif sign in ("⠶", "⠴"):
            yield Unit(")" if sign == "⠶" else "”", sign, Role.CLOSING)
        elif sign in _ENGLISH:
            role = {"⠤": Role.CONNECTOR, "⠈⠯": Role.SYMBOL}.get(sign, Role.PUNCTUATION)
            yield Unit(_ENGLISH[sign], sign, role)
        else:
            yield Unit(sign, sign, Role.CELLS)


def read_address(cells: str) -> Iterator[Unit]:
    """One unit up to each run of separators, as `latin.address_units` gives them."""
    text = piece = mode = ""
    after_separator = False
    for token in re.findall(_ADDRESS_TOKEN, cells, re.DOTALL):
        if after_separator and token not in _ADDRESS:
            yield Unit(text, piece, Role.ADDRESS)
            text = piece = ""
        piece += token
        after_separator = token in _ADDRESS
        if token in (NUMBER_SIGN, latin.CAPITAL, latin.CAPITAL * 2, latin.LETTER_SIGN):
            mode = token
        elif mode == NUMBER_SIGN and token in DIGIT_CELLS:
            text += read_number(token)
        elif token in _LETTERS:
            text += _LETTERS[token].upper() if latin.CAPITAL in mode else _LETTERS[token]
            mode = mode if mode == latin.CAPITAL * 2 else ""
        else:
            text += _ADDRESS.get(token, token)
            mode = "" if mode == NUMBER_SIGN and token != "⠲" else mode
    if piece:
        yield Unit(text, piece, Role.ADDRESS)
