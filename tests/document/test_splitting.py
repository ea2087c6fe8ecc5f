from dataclasses import replace

import pytest

from tenji_editor.base.findings import Finding, FindingKind
from tenji_editor.document.drafting import draft
from tenji_editor.document.edits import replace_kana
from tenji_editor.document.model import Kind, Note, Style
from tenji_editor.document.settled import key_of
from tenji_editor.document.splitting import join, split_at_kana, split_at_source
from tests.document.editing_support import (
    SENTENCES,
    assert_in_step,
    by_hand,
    engine,
    span_of,
    translated,
)


def test_pins_notes_and_print_pages_go_with_their_half():
    paragraph = translated("猫は｜屋根《おく》で眠る。", print_pages=((5, "9"),), origin=4)
    paragraph = replace(paragraph, notes=(Note(*span_of(paragraph, "ねむる"), "", ""),))
    first, second = split_at_kana(paragraph, 3, engine())
    assert (first.source, first.kana, first.pins, first.origin) == ("猫は", "ねこわ", (), 4)
    assert (second.source, draft(second, engine()).kana) == ("屋根で眠る。", "おくで ねむる。")
    assert second.kana[second.notes[0].start : second.notes[0].end] == "ねむる"
    assert (second.print_pages, second.origin) == (((3, "9"),), None)
    assert second.identity != first.identity == paragraph.identity

    joined, seam = join(first, second, engine())
    assert (joined.kana, seam) == (paragraph.kana, 4)
    assert (joined.pins, joined.notes) == (paragraph.pins, paragraph.notes)
    assert joined.print_pages == paragraph.print_pages


def test_a_cut_inside_a_kanji_loses_no_letter():
    halves = split_at_kana(translated("猫は眠る"), 1, engine())
    assert [(half.source, half.kana) for half in halves] == [
        ("猫", "ね"),
        ("は眠る", "こわ ねむる"),
    ]
    assert [draft(half, engine()).kana for half in halves] == ["ね", "こわ ねむる"]


def test_the_paragraph_after_a_heading_is_body_text():
    heading = translated("序", style=Style(Kind.HEADING, 1, page_break_before=True))
    first, second = split_at_source(heading, 1, engine())
    assert (first, second.style) == (heading, Style())


def test_braille_typed_by_hand_joins_translated_braille():
    joined, _ = join(translated("猫は眠る"), by_hand(" らしい"), engine())
    assert not joined.by_hand
    assert draft(joined, engine()).kana == "ねこわ ねむる らしい"


@pytest.mark.parametrize("sentence", SENTENCES)
def test_a_cut_anywhere_loses_nothing(sentence):
    paragraph = replace_kana(translated(sentence), 5, 6, "ぬ ぬ", engine())
    for whole in (paragraph, by_hand(paragraph.kana)):
        for offset in range(len(whole.kana) + 1):
            first, second = split_at_kana(whole, offset, engine())
            assert first.source + second.source == whole.source
            assert first.kana.strip() == whole.kana[:offset].strip()
            assert second.kana.strip() == whole.kana[offset:].strip()
            joined, _ = join(first, second, engine())
            assert joined.kana.replace(" ", "") == whole.kana.replace(" ", "")
            for each in (first, second, joined):
                assert_in_step(each)
    for offset in range(len(paragraph.source) + 1):
        first, second = split_at_source(paragraph, offset, engine())
        assert (first.source, second.source) == (
            paragraph.source[:offset],
            paragraph.source[offset:],
        )
        assert_in_step(first)
        assert_in_step(second)


@pytest.mark.parametrize(
    ("source", "cut"),
    [("花に止まった。", 3), ("図書館へ行く。", 1), ("今日は晴れ。", 1), ("86,400人が来た。", 2)],
)
def test_joining_lines_reads_a_word_that_the_break_had_cut_whole_again(source, cut):
    whole = translated(source)
    first, second = split_at_source(whole, cut, engine())
    joined, _ = join(first, second, engine())
    assert joined.kana == whole.kana
    assert_in_step(joined)


@pytest.mark.parametrize("settled", [(True, False), (False, True)])
def test_a_settled_finding_stays_with_its_own_word_through_a_split_and_a_join(settled):
    def key(paragraph, start):
        finding = Finding(FindingKind.DOUBT, start, start + 2, "中田", None, "")
        return key_of(paragraph, finding, "なかた")

    whole = translated("中田が来た。中田が帰った。")
    whole = replace(whole, settled=frozenset({key(whole, 0 if settled[0] else 6)}))
    halves = split_at_source(whole, 6, engine())
    assert tuple(key(half, 0) in half.settled for half in halves) == settled
    assert join(*halves, engine())[0].settled == whole.settled
