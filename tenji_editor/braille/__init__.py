"""Kana to cells and back. Needs no dictionary. docs/braille.md defines the notation."""

from tenji_editor.braille.alignment import align
from tenji_editor.braille.blanks import supply_blanks
from tenji_editor.braille.decoding import decode, decode_words, to_kana
from tenji_editor.braille.encoding import encode, encode_words, has_braille, to_cells
from tenji_editor.braille.scripts import count_morae, to_hiragana, to_katakana
from tenji_editor.braille.units import Role, Unit

__all__ = [
    "Role",
    "Unit",
    "align",
    "count_morae",
    "decode",
    "decode_words",
    "encode",
    "encode_words",
    "has_braille",
    "supply_blanks",
    "to_cells",
    "to_hiragana",
    "to_kana",
    "to_katakana",
]
