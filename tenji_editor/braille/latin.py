"""The cells of Latin letters: after 外字符, inside 外国語引用符, and in addresses."""

import re
import unicodedata
from collections.abc import Iterator

from tenji_editor.braille.numbers import DIGIT_CELLS, NUMBER, NUMBER_SIGN, number_cells
from tenji_editor.braille.pages import BLANK
from tenji_editor.braille.units import Role, Unit

LETTER_SIGN = "⠰"
CAPITAL = "⠠"
ACCENT = "⠈"
OPEN_QUOTE, CLOSE_QUOTE = "⠦", "⠴"
OPEN_ADDRESS, CLOSE_ADDRESS = "⠠⠦", "⠠⠴"

ALPHABET = "abcdefghijklmnopqrstuvwxyz"
LETTER_CELLS = "⠁⠃⠉⠙⠑⠋⠛⠓⠊⠚⠅⠇⠍⠝⠕⠏⠟⠗⠎⠞⠥⠧⠺⠭⠽⠵"
LETTER = "[A-Za-zÀ-ÖØ-öø-ſⅠ-Ⅿⅰ-ⅿ]"
LETTERS = f"(?:{LETTER}[\u0300-\u036f]*)+"

# A slash, a full stop or an apostrophe does not end 外字符: km/h, U.S.A
LETTER_RUN = f"{LETTERS}(?:[/.'’]{LETTERS})*"
INSIDE_LETTER_RUN = {"/": "⠌", ".": "⠲", "'": "⠄", "’": "⠄"}

ENGLISH_PUNCTUATION = {
    **dict(zip(",.?!:;'’-/()“”", "⠂⠲⠦⠖⠒⠆⠄⠄⠤⠌⠶⠶⠦⠴", strict=True)),
    **dict(zip("？！：（）", "⠦⠖⠒⠶⠶", strict=True)),
    "&": "⠈⠯",
    "—": "⠤⠤",
    "―": "⠤⠤",
    "…": "⠄⠄⠄",
}
ADDRESS_SYMBOLS = {
    **dict(zip(".,/-@&#%+!;'*$()[]\\", "⠲⠂⠌⠤⠪⠯⠩⠻⠬⠖⠆⠄⠡⠹⠦⠴⠷⠾⠫", strict=True)),
    ":": "⠐⠂",
    "_": "⠐⠤",
    "~": "⠐⠉",
    "?": "⠐⠦",
    "=": "⠒⠒",
}

_CELL = dict(zip(ALPHABET, LETTER_CELLS, strict=True))
_STROKE = "\u0338"
_WITHOUT_DECOMPOSITION = str.maketrans(
    {"ß": "ss", "æ": "ae", "Æ": "Ae", "œ": "oe", "Œ": "Oe", "þ": "th", "Þ": "Th", "ı": "i"}
    | {
        char: base + _STROKE
        for char, base in zip("øØłŁđĐðÐħĦŧŦŋŊĸ", "oOlLdDdDhHtTnNk", strict=True)
    }
)
_LETTER_AND_ACCENT = re.compile("([A-Za-z])([\u0300-\u036f]*)")
_ABBREVIATION_WITH_ENDING = re.compile("[A-Z]{2,}(?=s$)|[A-Z]{3,}(?=[a-z]+$)")
_ENDS_IN_CAPITALS = re.compile("[A-Z]?[a-z]+(?=[A-Z]{2,}$)")
_ENGLISH_PIECE = re.compile(f"({LETTERS})|({NUMBER})|(.)", re.DOTALL)
_ADDRESS_PIECE = re.compile("[A-Za-z0-9]*[^A-Za-z0-9]+|[A-Za-z0-9]+")
_ADDRESS_TOKEN = re.compile("[A-Z]{2,}|.")


def letters_cells(run: str) -> str:
    """A `LETTER_RUN` with its 外字符: JR is ⠰⠠⠠⠚⠗."""
    pieces = re.split("([/.'’])", run)
    return LETTER_SIGN + "".join(INSIDE_LETTER_RUN.get(piece) or _spell(piece) for piece in pieces)


def _spell(word: str) -> str:
    plain = unicodedata.normalize("NFKD", word.translate(_WITHOUT_DECOMPOSITION))
    found = _LETTER_AND_ACCENT.findall(plain)
    letters = "".join(letter for letter, _ in found)
    cells = [ACCENT * bool(accent) + _CELL[letter.lower()] for letter, accent in found]
    if len(letters) > 1 and letters.isupper():
        return CAPITAL * 2 + "".join(cells)
    # Lower case added to an abbreviation takes a fresh 外字符: NGOs is ⠰⠠⠠⠝⠛⠕⠰⠎.
    if match := _ABBREVIATION_WITH_ENDING.match(letters):
        cells.insert(match.end(), LETTER_SIGN)
        return CAPITAL * 2 + "".join(cells)
    # Capitals that end a word share their sign (mRNA); others have one each (MHz).
    match = _ENDS_IN_CAPITALS.match(letters)
    split = match.end() if match else len(letters)
    head = (CAPITAL * letters[index].isupper() + cells[index] for index in range(split))
    return "".join(head) + CAPITAL * 2 * bool(match) + "".join(cells[split:])


def english_units(text: str, original: str) -> Iterator[Unit]:
    """Uncontracted English, without the 外国語引用符 around it."""
    after_number = False
    for match in _ENGLISH_PIECE.finditer(text):
        word, number, char = match.groups()
        kana = original[match.start() : match.end()]
        starts_word = match.start() == 0 or text[match.start() - 1] in " ("
        if word:
            cells = _spell(word)
            sign = LETTER_SIGN if after_number and cells[0] in DIGIT_CELLS else ""
            yield Unit(kana, sign + cells, Role.FOREIGN_WORD)
        elif number:
            yield Unit(kana, number_cells(number), Role.NUMBER)
        elif char == " ":
            yield Unit(kana, BLANK, Role.BLANK)
        elif char in "(（“" or (char == '"' and starts_word):
            yield Unit(kana, ENGLISH_PUNCTUATION.get(char, OPEN_QUOTE), Role.OPENING)
        elif char in ')）”"':
            yield Unit(kana, ENGLISH_PUNCTUATION.get(char, CLOSE_QUOTE), Role.CLOSING)
        elif char in ENGLISH_PUNCTUATION:
            role = {"-": Role.CONNECTOR, "&": Role.SYMBOL}.get(char, Role.PUNCTUATION)
            yield Unit(kana, ENGLISH_PUNCTUATION[char], role)
        else:
            yield Unit(kana, char, Role.CELLS)
        after_number = bool(number)


def address_units(text: str, original: str) -> Iterator[Unit]:
    """情報処理用点字, without the アドレス囲み符号 around it."""
    in_digits = in_capitals = False
    for piece in _ADDRESS_PIECE.finditer(text):
        cells = []
        for token in _ADDRESS_TOKEN.findall(piece[0]):
            if token.isdigit():
                cells.append(NUMBER_SIGN * (not in_digits) + DIGIT_CELLS[int(token)])
                in_digits, in_capitals = True, False
            elif token.isupper():
                cells.append(_spell(token))
                in_digits, in_capitals = False, len(token) > 1
            elif token.islower():
                needs_sign = in_capitals or (in_digits and _CELL[token] in DIGIT_CELLS)
                cells.append(LETTER_SIGN * needs_sign + _CELL[token])
                in_digits = in_capitals = False
            else:
                cells.append(ADDRESS_SYMBOLS.get(token, token))
                # A full stop does not end digit mode: 1.a is ⠼⠁⠲⠰⠁.
                in_digits = in_digits and token == "."
        yield Unit(original[piece.start() : piece.end()], "".join(cells), Role.ADDRESS)
