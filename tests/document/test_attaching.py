import pytest

from tenji_editor.base.errors import TenjiError
from tenji_editor.document.attaching import attach
from tenji_editor.document.drafting import draft_document
from tenji_editor.document.model import Document
from tenji_editor.formats.manuscripts import read_manuscript
from tests.document.editing_support import assert_in_step, by_hand, engine, translated

PRINT = (
    "前の巻の終わりの文章です。",
    "｜森田《もりた》さんは今日、市場へ行った。",
    "猫は屋根の上で眠る。",
    "次の巻。",
)


def attached(kanas, sources=PRINT):
    braille = Document(tuple(map(by_hand, kanas)))
    result = attach(braille, Document(tuple(map(translated, sources))))
    assert [each.cells for each in result.paragraphs.values()] == [
        p.cells for p in braille.paragraphs
    ]
    for paragraph in result.paragraphs.values():
        assert_in_step(paragraph)
    return list(result.paragraphs.values())


def printed_words(paragraph):
    return [paragraph.source[word.start : word.end] for word in paragraph.words]


def test_words_find_their_print_though_readings_and_spaces_differ():
    title, first, second = attached(
        [
            "ひょーだいし",
            "もりた さんわ こんにち、 しじょーえ いった。",
            "ねこわ やねのうえで ねむる。",
        ]
    )
    assert (title.source, first.source, second.source) == (
        "",
        "森田さんは今日、市場へ行った。",
        PRINT[2],
    )
    assert printed_words(first) == ["森田", "さんは", "今日、", "市場へ", "行った。"]
    assert printed_words(second) == ["猫は", "屋根の上で", "眠る。"]
    assert [(pin.start, pin.end, pin.reading) for pin in first.pins] == [(0, 2, "もりた")]


def test_the_print_is_cut_where_the_braille_has_its_paragraphs():
    first, second = attached(["ねこわ やねの", "うえで ねむる。"], PRINT[2:3])
    assert (first.source, second.source) == ("猫は屋根の", "上で眠る。")


def test_print_that_the_braille_skips_is_still_shown():
    first, _ = attached(
        ["まえの かんの おわりの ぶんしょーです。", "ねこわ やねの うえで ねむる。"], PRINT[:3]
    )
    assert first.source.endswith("市場へ行った。")


def test_another_book_is_refused():
    with pytest.raises(TenjiError, match="does not seem"):
        attached(["ぜんぜん ちがう ほんの はなしを ここに かいて おく。"])


def test_a_whole_story_with_slips(shared):
    book = draft_document(read_manuscript(shared / "data/books/hashire-merosu.txt"), engine())
    told = [paragraph for paragraph in book.paragraphs if paragraph.kana]
    slips = [
        by_hand(paragraph.kana.replace("おー", "おう").replace("った", "た")) for paragraph in told
    ]
    result = attach(Document(tuple(slips)), book)
    assert [each.source for each in result.paragraphs.values()] == [each.source for each in told]
    assert 0.95 < result.agreement < 1
