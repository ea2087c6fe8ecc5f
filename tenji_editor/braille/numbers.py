"""Digits, which share their cells with the あ and ら rows."""

import re

NUMBER_SIGN = "⠼"
DIGIT_CELLS = "⠚⠁⠃⠉⠙⠑⠋⠛⠓⠊"

NUMBER = "[0-9]+(?:,[0-9]{3}(?![0-9])|\\.[0-9]+)*"
NUMBER_CELLS = f"⠼[{DIGIT_CELLS}]+(?:⠄[{DIGIT_CELLS}]{{3}}(?![{DIGIT_CELLS}])|⠂[{DIGIT_CELLS}]+)*"

_TO_CELLS = str.maketrans("0123456789.,", DIGIT_CELLS + "⠂⠄")
_TO_DIGITS = str.maketrans(DIGIT_CELLS + "⠂⠄", "0123456789.,", NUMBER_SIGN)
_CONTINUES_NUMBER = re.compile(f"⠂?[{DIGIT_CELLS}]|⠄[{DIGIT_CELLS}]{{3}}")


def number_cells(digits: str) -> str:
    return NUMBER_SIGN + digits.translate(_TO_CELLS)


def read_number(cells: str) -> str:
    return cells.translate(_TO_DIGITS)


def continues_number(cells: str, start: int = 0) -> bool:
    """Whether kana with these cells needs つなぎ符 after a number: 8_れつ, 4_わりいり."""
    return _CONTINUES_NUMBER.match(cells, start) is not None
