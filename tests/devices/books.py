"""Made-up braille for the device tests."""

import random

from tenji_editor.braille import decode_words
from tenji_editor.braille.pages import BLANK, Line, Volume
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.layout.signs import number_cells
from tenji_editor.translate.words import Word


def volume_of(pages, **format):
    return Volume(tuple(tuple(map(Line, rows)) for rows in pages), **format)


def random_words(count, seed=0):
    chance = random.Random(seed)
    return [
        "".join(chr(0x2801 + chance.randrange(63)) for _ in range(chance.randint(2, 8)))
        for _ in range(count)
    ]


def flowed(words, width=32, height=18):
    """A volume with a page line on every page."""
    rows = [""]
    for word in words:
        if len(rows[-1]) + 1 + len(word) > width:
            rows.append("")
        rows[-1] = (rows[-1] + BLANK + word).lstrip(BLANK)
    starts = range(0, len(rows), height - 1)
    pages = [[number_cells(n + 1), *rows[at : at + height - 1]] for n, at in enumerate(starts)]
    return volume_of(pages, width=width, height=height)


def typed_document(lines):
    """A paragraph of exactly these cells for each line."""
    paragraphs = []
    for cells in lines:
        words = tuple(
            Word(0, 0, kana, cells, blanks) for blanks, kana, cells in decode_words(cells)
        )
        paragraphs.append(Paragraph(words=words, by_hand=True))
    return Document(tuple(paragraphs))


def short_book(page_count):
    words = random_words(page_count * 4)
    return volume_of(
        [[BLANK.join(words[at : at + 3]), "", words[at + 3]] for at in range(0, len(words), 4)]
    )
