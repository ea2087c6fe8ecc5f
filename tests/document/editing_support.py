"""What the tests of edits share."""

from functools import cache

from tenji_editor.braille import decode_words, to_cells
from tenji_editor.document.drafting import draft
from tenji_editor.document.model import Paragraph
from tenji_editor.document.stored import paragraph_from_json, paragraph_to_json
from tenji_editor.translate.dictionaries import DictionaryStack
from tenji_editor.translate.ruby import split_ruby
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Word

SENTENCES = (
    "深山烏揚羽が庭の花に止まった。",
    "「今日は3時に学校へ行く。」と姉は言った。",
    "｜森田《もりた》さんはJRで家庭菜園の本を買いに出かけた。",
    "𠮷田の猫が、屋根の上で　のんびり眠っている……そうだ！",
    "1987年11月に86,400人がgood morningと言った（らしい）。",
)


@cache
def engine():
    return Translator(dictionaries=DictionaryStack.load())


def translated(text, **fields):
    source, pins = split_ruby(text)
    return draft(Paragraph(source, tuple(pins), **fields), engine())


def by_hand(kana):
    words = decode_words(to_cells(kana))
    return Paragraph(
        words=tuple(Word(0, 0, kana, cells, blanks) for blanks, kana, cells in words), by_hand=True
    )


def span_of(paragraph, kana):
    start = paragraph.kana.index(kana)
    return start, start + len(kana)


def assert_in_step(paragraph):
    assert paragraph.cells == to_cells(paragraph.kana)
    words = paragraph.words
    assert [word.start for word in words] == sorted(word.start for word in words)
    for word in words:
        assert " " not in word.kana
        if not paragraph.by_hand:
            assert "".join(part.kana for part in word.parts) == word.kana
            assert all(word.start <= part.start <= part.end <= word.end for part in word.parts)
    assert all(0 <= note.start <= note.end <= len(paragraph.kana) for note in paragraph.notes)
    # Reading checks every span, so what passes here can be saved and opened again.
    assert paragraph_from_json(paragraph_to_json(paragraph)).words == words
