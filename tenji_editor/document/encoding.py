"""The cells of edited words. Stored cells that the encoder would write otherwise are kept."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from tenji_editor.braille import encode_words
from tenji_editor.braille.pages import BLANK
from tenji_editor.document.glyphs import Glyphs
from tenji_editor.document.model import Paragraph
from tenji_editor.document.offsets import common_ends

_RUN = re.compile(f"[^{BLANK}]+")


def cells_for(
    words: list[tuple[int, str]], made_from: Sequence[Paragraph], contracted: bool
) -> list[str]:
    """The cells of the (blanks, kana) words that take the place of those paragraphs' own."""
    written = _encoded(words, contracted)
    before = [word for paragraph in made_from for word in paragraph.words or ()]
    expected = [
        cells
        for paragraph in made_from
        for cells in _encoded([(w.blanks, w.kana) for w in paragraph.words or ()], contracted)
    ]
    if expected == [word.cells for word in before]:
        return written
    old = [(word.kana, cells) for word, cells in zip(before, expected, strict=True)]
    new = [(kana, cells) for (_, kana), cells in zip(words, written, strict=True)]
    for tag, a, b, c, d in _word_changes(old, new):
        stored = [word.cells for word in before[a:b]]
        if tag == "equal":
            written[c:d] = stored
        elif stored != expected[a:b]:
            kept = _keeping_ends(old[a:b], BLANK.join(stored), new[c:d])
            written[c:d] = _distributed(kept, written[c:d])
    return written


def cells_as_given(words: list[tuple[int, str]], cells: str) -> list[str]:
    return _distributed(cells, encode_words(words))


def _encoded(words: list[tuple[int, str]], contracted: bool) -> list[str]:
    if contracted:
        from tenji_editor.braille.english import contract_words

        return contract_words(words, encode_words(words))
    return encode_words(words)


def _word_changes(
    old: list[tuple[str, str]], new: list[tuple[str, str]]
) -> list[tuple[str, int, int, int, int]]:
    # The ends are matched first, so that a repeated word is not taken for its twin.
    head, tail = common_ends(old, new)
    old_end, new_end = len(old) - tail, len(new) - tail
    middle = SequenceMatcher(None, old[head:old_end], new[head:new_end], autojunk=False)
    return [
        ("equal", 0, head, 0, head),
        *(
            (tag, head + a, head + b, head + c, head + d)
            for tag, a, b, c, d in middle.get_opcodes()
        ),
        ("equal", old_end, len(old), new_end, len(new)),
    ]


def _keeping_ends(old: list[tuple[str, str]], stored: str, new: list[tuple[str, str]]) -> str:
    """The stored cells for the letters that stay at either end, and new ones between them."""
    was, now = _glyphs(old), _glyphs(new)
    head, tail = common_ends(was.texts(), now.texts())
    kept = Glyphs(was.kana, stored)
    start = kept.cell_offset(was.kana_starts[head])
    end = kept.cell_offset(was.kana_starts[-1 - tail]) if tail else len(stored)
    return (
        stored[:start]
        + now.cells[now.cell_starts[head] : now.cell_starts[-1 - tail]]
        + stored[end:]
    )


def _glyphs(words: list[tuple[str, str]]) -> Glyphs:
    return Glyphs(" ".join(kana for kana, _ in words), BLANK.join(cells for _, cells in words))


def _distributed(cells: str, written: list[str]) -> list[str]:
    runs = _RUN.findall(cells)
    if len(runs) != sum(map(bool, written)):
        return written
    remaining = iter(runs)
    return [word and next(remaining) for word in written]
