"""Six-dot NABCC (braille ASCII), the code of text braille files and of embossers."""

from tenji_editor.braille.pages import BLANK

# In the order of the cells from U+2800.
_CODE = " A1B'K2L@CIF/MSP\"E3H9O6R^DJG>NTQ,*5<-U8V.%[$+X!&;:4\\0Z7(_?W]#Y)="

_TO_NABCC = {ord(BLANK) + dots: _CODE[dots & 0x3F] for dots in range(0x100)}
_FROM_NABCC = {ord(char): ord(BLANK) + dots for dots, char in enumerate(_CODE)}
_FROM_NABCC |= {code: _FROM_NABCC[code - 0x20] for code in range(0x60, 0x7F)}


def to_nabcc(cells: str) -> str:
    """Upper case. Dots 7 and 8 are left out, and anything but cells is kept."""
    return cells.translate(_TO_NABCC)


def from_nabcc(text: str) -> str:
    """Either case gives the same cell. Anything else, such as a line end, is kept."""
    return text.translate(_FROM_NABCC)
