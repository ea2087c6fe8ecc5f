"""Any file as braille to be compared: as it stands if it is braille, drafted if it is print."""

import re
from pathlib import Path

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.text import decode_text
from tenji_editor.braille import decode_words, to_cells
from tenji_editor.braille.pages import BLANK
from tenji_editor.corpus.screening import is_print_text
from tenji_editor.document.drafting import draft_document
from tenji_editor.document.model import Document, Kind, Paragraph, Style
from tenji_editor.translate.words import Word
from tenji_editor.workbench.opening import parse_document

_SPACED = re.compile("[ぁ-ー0-9][ \u3000][ぁ-ー0-9]")
_LONGEST_UNSPACED = 20  # a longer text of kana alone, with no space in it, is print


def open_transcription(path: Path) -> Document:
    data = read_bytes(path)
    document = parse_document(data, path)
    is_manuscript = all(paragraph.words is None for paragraph in document.paragraphs)
    if is_manuscript and (kana := _spaced_kana(data, path)):
        return Document(tuple(map(_as_typed, kana.splitlines())))
    return draft_document(document)


def _spaced_kana(data: bytes, path: Path) -> str | None:
    """Translating spaced kana would mend the very errors that are being looked for."""
    try:
        text = decode_text(data, path)
    except TenjiError:
        return None
    is_spaced = _SPACED.search(text) or len(text.strip()) <= _LONGEST_UNSPACED
    is_kana = is_spaced and not is_print_text(text) and not text.lstrip().startswith("<")
    return text if is_kana else None


def _as_typed(line: str) -> Paragraph:
    indent = len(line) - len(line.lstrip(" \u3000"))
    words = decode_words(to_cells(line).strip(BLANK))
    return Paragraph(
        words=tuple(Word(0, 0, kana, cells, n) for n, kana, cells in words),
        style=Style(Kind.PLAIN, indent=indent),
        by_hand=True,
    )
