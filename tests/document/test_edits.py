from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.braille import to_cells
from tenji_editor.document import alignment, edits
from tenji_editor.document.cell_edits import replace_cells, type_cells
from tenji_editor.document.drafting import draft
from tenji_editor.document.model import Kind, Note, Paragraph
from tenji_editor.document.spaces import gap_at
from tenji_editor.translate.options import HouseOptions
from tenji_editor.translate.pins import CellsPin, ReadingPin, SpacePin
from tenji_editor.translate.translator import Translator
from tests.document.editing_support import (
    SENTENCES,
    assert_in_step,
    by_hand,
    engine,
    span_of,
    translated,
)


def replaced(paragraph, old, new):
    return edits.replace_kana(paragraph, *span_of(paragraph, old), new, engine())


def typed(paragraph, caret, keys):
    """One key at a time; "<" is Backspace."""
    for key in keys:
        start, text = (caret - 1, "") if key == "<" else (caret, key)
        paragraph, caret = edits.type_kana(paragraph, start, caret, text, engine())
    return paragraph, caret


def from_older_engine(paragraph, old, new):
    """As if `old` had been stored as `new`, with no pin to say so."""
    return replace(replaced(paragraph, old, new), pins=paragraph.pins)


def test_a_reading_is_spaced_afresh():
    result = edits.set_reading(translated("深山烏揚羽"), 0, 3, "みやまからす", engine())
    assert result.kana == "みやま からす あげは"
    assert result.pins == (ReadingPin(0, 3, "みやまからす"),)


def test_typing_pins_only_the_part_it_touches_and_is_not_respelled():
    paragraph = translated("猫は屋根で眠る。")
    result = replaced(paragraph, "やねで", "こうで")
    assert result.kana == "ねこわ こうで ねむる。"
    assert result.pins == (ReadingPin(2, 4, "こう", verbatim=True),)
    assert result.identity == paragraph.identity
    assert draft(result, engine()).kana == result.kana


@pytest.mark.parametrize(
    ("old", "new", "pin"),
    [
        ("わ や", "わや", SpacePin(2, 0)),
        ("ねで", "ね で", SpacePin(4, 1)),
        ("のん", "の ん", SpacePin(6, 1)),
    ],
)
def test_a_change_of_spaces_alone_is_a_space_pin(old, new, pin):
    result = replaced(translated("猫は屋根でのんびり眠る。"), old, new)
    assert result.pins == (pin,)
    assert new in result.kana
    assert draft(result, engine()).kana == result.kana


def test_a_space_inside_a_kanji_pins_its_letters():
    result = replaced(translated("猫は眠る。"), "ねこ", "ね こ")
    assert result.pins == (ReadingPin(0, 1, "ね こ", verbatim=True), SpacePin(1, 0))


def test_a_long_number_is_pinned_whole():
    result = replaced(translated("客は86,400人だ"), "6400", "6500")
    assert draft(result, engine()).kana == result.kana == "きゃくわ 8まん 6500にんだ"


def test_typing_a_longer_reading_parts_the_compound_and_the_caret_keeps_its_letter():
    paragraph = translated("鍋料理を食べる")
    assert paragraph.kana == "なべりょーりを たべる"
    result, caret = typed(paragraph, 2, "<<どなべ")
    assert (result.kana, caret) == ("どなべ りょーりを たべる", 3)


def test_a_word_deleted_and_typed_again_belongs_to_its_print():
    paragraph = translated("猫は屋根で眠る。")
    emptied, caret = typed(paragraph, span_of(paragraph, "やねで")[1], "<<<")
    assert emptied.kana == "ねこわ  ねむる。"
    result, _ = typed(emptied, caret, "にわで")
    assert result.kana == "ねこわ にわで ねむる。"
    assert alignment.source_span(result, *span_of(result, "にわで")) == (2, 5)
    assert draft(result, engine()).kana == result.kana


@pytest.mark.parametrize(
    ("caret", "keys", "kana"),
    [
        (4, "また ", "ねこわ また ねむる。"),
        (3, " また", "ねこわ また ねむる。"),
        (0, "あの ", "あの ねこわ ねむる。"),
        (8, "  おわり", "ねこわ ねむる。  おわり"),
    ],
)
def test_words_with_no_print_can_be_inserted(caret, keys, kana):
    result, _ = typed(translated("猫は眠る。"), caret, keys)
    assert result.kana == draft(result, engine()).kana == kana


def test_typing_where_there_is_no_print_is_by_hand():
    result, _ = typed(Paragraph(words=()), 0, "3あ ")
    assert (result.by_hand, result.pins, result.cells) == (True, (), "⠼⠉⠤⠁⠀")


@pytest.mark.parametrize(
    "edit",
    [
        lambda p: edits.set_reading(p, 0, 1, "びょう", engine()),
        lambda p: edits.replace_source(p, 0, 1, "犬", engine()),
        lambda p: typed(p, 1, "ー")[0],
        lambda p: type_cells(p, 0, 0, "⠁", engine())[0],
        lambda p: edits.reformatted(p, engine(), kind=Kind.HEADING, level=1),
    ],
)
def test_a_newer_engine_does_not_change_the_rest_of_the_paragraph(edit):
    proofread = from_older_engine(
        translated("猫は屋根の上で眠る。"), "やねの うえ", "おくこんのかみ"
    )
    assert edit(proofread).kana.endswith(" おくこんのかみで ねむる。")
    assert "やねの うえで" in edits.retranslated(proofread, engine()).kana


@pytest.mark.parametrize("start", range(0, 280, 23))
def test_an_edit_in_a_long_paragraph_gives_what_translating_it_all_would(start):
    paragraph = translated("".join(SENTENCES[:3] * 5))
    for result in (
        edits.replace_source(paragraph, start, start + 2, "本の", engine()),
        edits.set_reading(paragraph, *paragraph.words[start // 4][:2], "ものがたり", engine()),
    ):
        assert result.kana == draft(result, engine()).kana != paragraph.kana
        assert_in_step(result)


def test_editing_the_source_keeps_the_other_pins_and_the_print_pages():
    paragraph = translated("猫は｜屋根《おく》で眠る。", print_pages=((5, "7"),))
    result = edits.replace_source(replaced(paragraph, "で ね", "でね"), 0, 1, "子犬", engine())
    assert result.kana == "こいぬわ おくでねむる。"
    assert result.pins == (ReadingPin(3, 5, "おく", ruby=True), SpacePin(6, 0))
    assert result.print_pages == ((6, "7"),)


def test_a_fix_overrides_ruby_and_can_be_taken_back():
    paragraph = translated("｜屋根《おく》で眠る。")
    fixed = replaced(paragraph, "おく", "にわ")
    assert draft(fixed, engine()).kana == "にわで ねむる。"
    back = edits.unpinned(fixed, 0, 2, engine())
    assert (back.kana, back.pins) == (paragraph.kana, paragraph.pins)


def test_notes_stay_on_their_words():
    paragraph = translated("猫は屋根で眠る。")
    paragraph = replace(paragraph, notes=(Note(*span_of(paragraph, "やねで"), "やねで", "にわで"),))
    result = replaced(edits.replace_source(paragraph, 0, 1, "子犬", engine()), "やね", "ひろば")
    assert result.kana[result.notes[0].start : result.notes[0].end] == "ひろばで"


def test_a_prefix_cell_waits_for_the_next():
    paragraph, cell = translated("猫は傘を見る"), 4
    for key in "⠐⠳":
        paragraph, cell = type_cells(paragraph, cell, cell, key, engine())
    assert (paragraph.kana, cell) == ("ねこわ じかさを みる", 6)


def test_a_prefix_cell_voices_the_kana_after_it():
    assert replace_cells(translated("傘"), 0, 0, "⠐", engine()).kana == "がさ"


def test_cells_that_spell_nothing_are_pinned_as_cells():
    assert replace_cells(translated("傘"), 0, 2, "⠈", engine()).pins == (CellsPin(0, 1, "⠈"),)


def test_cells_made_by_hand_stay_exactly_outside_the_edit():
    paragraph = by_hand("あさ 3りょー いく")
    odd = paragraph.words[1]._replace(cells="⠼⠉⠤⠈⠚⠒")  # with a つなぎ符 that is not needed
    paragraph = replace(paragraph, words=(paragraph.words[0], odd, paragraph.words[2]))
    assert replaced(paragraph, "あさ", "よる").cells == to_cells("よる ") + odd.cells + "⠀⠃⠩"
    assert replaced(paragraph, "ー", "ーで").words[1].cells == odd.cells + to_cells("で")
    assert edits.replace_source(paragraph, 0, 0, "朝", engine()).cells == paragraph.cells


def test_edited_english_stays_contracted():
    translator = Translator(HouseOptions(contracted_english=True))
    paragraph = draft(Paragraph("彼はthe cat and the dogと言う"), translator)
    result = edits.replace_source(paragraph, 6, 9, "child", translator)
    assert result.cells == draft(result, translator).cells != to_cells(result.kana)


def test_a_gap_knows_what_made_it():
    paragraph = translated("猫は眠る")
    assert gap_at(paragraph, 3)[:2] == gap_at(paragraph, 4)[:2] == (3, 4)
    assert gap_at(paragraph, 3).rule
    assert gap_at(paragraph, 1) == (1, 1, "", False)
    assert gap_at(replaced(paragraph, " ", ""), 3).pinned
    assert gap_at(paragraph, 0) is None


def test_the_three_texts_are_aligned():
    paragraph = translated("𠮷田が12時に来た")
    start, end = span_of(paragraph, "12")
    assert alignment.source_span(paragraph, start, end) == (3, 5)
    assert alignment.kana_span(paragraph, 3, 5) == (start, end)
    first, second = (alignment.cell_offset(paragraph, at) for at in (start, start + 1))
    assert paragraph.cells[first:second] == "⠼⠁"
    assert alignment.kana_offset(paragraph, first + 1) == start
    assert alignment.word_at(paragraph, start) == 1


SPANS = st.tuples(st.integers(0, 60), st.sampled_from([0, 0, 1, 2, 7]))


@given(
    st.sampled_from(SENTENCES),
    st.booleans(),
    st.lists(st.tuples(SPANS, st.text("かきゃ 1a。⠿⠐", max_size=3)), max_size=6),
)
def test_the_kana_is_exactly_what_was_put_there(sentence, hand, changes):
    paragraph = by_hand(translated(sentence).kana) if hand else translated(sentence)
    for (start, length), text in changes:
        kana = paragraph.kana
        start, end = min(start, len(kana)), min(start + length, len(kana))
        paragraph = edits.replace_kana(paragraph, start, end, text, engine())
        assert paragraph.kana == kana[:start] + text + kana[end:]
        assert_in_step(paragraph)


@given(
    st.sampled_from(SENTENCES),
    st.lists(st.tuples(SPANS, st.text("⠀⠡⠐⠼⠤⠰⠲⠦⠴⠠", max_size=2)), max_size=6),
)
def test_the_cells_are_exactly_what_was_put_there(sentence, changes):
    paragraph = translated(sentence)
    for (start, length), text in changes:
        cells = paragraph.cells
        start, end = min(start, len(cells)), min(start + length, len(cells))
        paragraph = replace_cells(paragraph, start, end, text, engine())
        assert paragraph.cells == cells[:start] + text + cells[end:]
        assert_in_step(paragraph)


def test_typing_after_a_dotted_line_survives_translating_again():
    paragraph = translated("眠っている……そうだ。")
    _, end = span_of(paragraph, "……")
    for at, text in ((end - 1, " "), (end + 1, "あ")):
        paragraph = edits.replace_kana(paragraph, at, at, text, engine())
    assert edits.retranslated(paragraph, engine()).kana == paragraph.kana


@pytest.mark.parametrize("steps", [[" いった"], ["いった", " 。"]])
def test_a_blank_deleted_with_its_word_stays_away_on_translating_again(steps):
    paragraph = translated("姉は言った。")
    for old in steps:
        paragraph = replaced(paragraph, old, "。" * old.endswith("。"))
    assert paragraph.kana == edits.retranslated(paragraph, engine()).kana == "あねわ。"
