"""The suspicious spaces of a whole file: braille, a project or spaced kana."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.findings import Finding
from tenji_editor.base.i18n import tr
from tenji_editor.base.text import decode_text
from tenji_editor.braille import to_kana
from tenji_editor.braille.pages import BLANK, Volume
from tenji_editor.corpus import Corpus, screening
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.project import decode_project, is_project
from tenji_editor.formats.braille_files import is_braille, parse_braille
from tenji_editor.formats.paging import fitted
from tenji_editor.layout.unflow import to_document
from tenji_editor.workbench.spaces import check_paragraph, load_rejections

_ONLY_CELLS = re.compile("[\u2800-\u28ff ]+")


class Suspect(NamedTuple):
    line: int  # of a text, or the number of a paragraph; from 1
    finding: Finding
    page_and_row: tuple[int, int] | None = None  # in a braille file; both from 1


def check_file(corpus: Corpus, path: Path, ratio: float) -> Iterator[Suspect]:
    data = read_bytes(path)
    if is_project(data):
        return _check_document(corpus, decode_project(data, path), ratio)
    if is_braille(data, path):
        return _check_volume(corpus, fitted(parse_braille(data, path)), ratio)
    text = decode_text(data, path)
    if screening.is_print_text(text):
        raise TenjiError(tr("{path} is print text. Translate it first.", path=path))
    return check_lines(corpus, text.split("\n"), ratio)


def check_lines(corpus: Corpus, lines: Iterable[str], ratio: float) -> Iterator[Suspect]:
    """A line of Unicode braille is read as kana first, and positions count in that kana."""
    rejected = load_rejections()
    for number, line in enumerate(lines, 1):
        kana = to_kana(line) if _ONLY_CELLS.fullmatch(line) else line
        for finding in corpus.check(kana, rejected=rejected, ratio=ratio):
            yield Suspect(number, finding)


def _check_document(corpus: Corpus, document: Document, ratio: float) -> Iterator[Suspect]:
    rejected = load_rejections()
    for number, paragraph in enumerate(document.paragraphs, 1):
        for finding in check_paragraph(corpus, paragraph, rejected=rejected, ratio=ratio):
            yield Suspect(number, finding)


def _check_volume(corpus: Corpus, volume: Volume, ratio: float) -> Iterator[Suspect]:
    document = to_document(volume)
    places = (
        (page_number, row)
        for page_number, page in enumerate(volume.pages, 1)
        for row in range(1 + volume.has_page_lines, 1 + len(page))
    )
    rows = [[next(places) for _ in paragraph.kept_lines] for paragraph in document.paragraphs]
    for number, finding, _ in _check_document(corpus, document, ratio):
        row = _row_of(document.paragraphs[number - 1], finding.start)
        yield Suspect(number, finding, rows[number - 1][row])


def _row_of(paragraph: Paragraph, offset: int) -> int:
    """Which of the paragraph's lines has the word at this offset in its kana."""
    cells_before = 0
    for word in paragraph.words or ():
        offset -= word.blanks + len(word.kana)
        if offset < 0:
            break
        cells_before += len(word.cells.replace(BLANK, ""))
    for row, line in enumerate(paragraph.kept_lines):
        cells_before -= len(line.cells.replace(BLANK, ""))
        if cells_before < 0:
            return row
    return len(paragraph.kept_lines) - 1
