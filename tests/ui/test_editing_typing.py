import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tenji_editor.document.history import Position
from tenji_editor.document.model import Kind
from tenji_editor.ui.panes.options import InputMethod, PaneOptions, View
from tenji_editor.ui.panes.roman import RomanLetters
from tests.ui.driving import enter, focused, press
from tests.ui.editing_support import (
    chord,
    compose,
    go_to,
    in_dialog,
    kanas,
    picture,
    sources,
    type_keys,
    with_caret,
)


@pytest.mark.parametrize(("side", "typed"), [("braille", kanas), ("source", sources)])
def test_composition_is_shown_in_place_and_enters_only_when_committed(window, side, typed):
    pane = getattr(window.panes, side)
    pane.setFocus()
    enter("あ")
    before, caret = picture(pane), pane.inputMethodQuery(Qt.InputMethodQuery.ImCursorRectangle)
    compose("ねこ")
    assert typed(window.session) == ["あ"]
    assert picture(pane) != before
    enter("ねこ")
    assert typed(window.session) == ["あねこ"]
    assert pane.inputMethodQuery(Qt.InputMethodQuery.ImCursorRectangle).left() > caret.left()


def test_an_input_method_can_replace_what_it_committed(window):
    enter("か")
    event = QInputMethodEvent()
    event.setCommitString("が", -1, 1)
    QApplication.sendEvent(focused(), event)
    assert with_caret(window.session) == "が|"


def test_the_braille_pane_takes_katakana_wide_digits_and_kanji_as_kana(window):
    for text in ("ネコ", "\u3000", "１２", " ", "学校"):
        enter(text)
    assert kanas(window.session) == ["ねこ 12 がっこー"]


def test_a_run_of_typing_is_one_step_and_undo_restores_the_caret(window, open_text):
    session = open_text("猫は眠る。")
    go_to(session, "わ")
    press("Backspace", "Backspace")
    for letter in "こいぬ":
        enter(letter)
    press("End")
    enter("あ")
    press("Ctrl+Z")
    assert kanas(session) == ["こいぬわ ねむる。"]
    press("Ctrl+Z")
    assert (with_caret(session), session.modified) == ("ねこ|わ ねむる。", False)
    press("Ctrl+Y")
    assert (with_caret(session), session.modified) == ("こいぬ|わ ねむる。", True)


def test_a_space_that_the_rules_just_gave_is_not_doubled(open_text):
    session = open_text("鍋料理を食べる。")
    go_to(session, "なべ", select=True)
    for key in "どなべ ":
        enter(key)
    assert with_caret(session) == "どなべ |りょーりを たべる。"


@pytest.mark.parametrize(
    ("keys", "kana"),
    [
        ("kyo-ha", "きょーは"),
        ("gakko-", "がっこー"),
        ("konnnitiwa,", "こんにちわ、"),
        ("sanpo", "さんぽ"),
        ("matcha", "まっちゃ"),
        ("3.5kiro", "3.5きろ"),
        ("JRde", "JRで"),
        ("fairu", "ふぁいる"),
        ("hon", "ほん"),
        ("kg", "kg"),
    ],
)
def test_roman_letters(keys, kana):
    roman, typed = RomanLetters(), ""
    for key in keys:
        typed += roman.feed(key, typed[-1:])
    assert typed + roman.flush() == kana


def test_typing_roman_letters(window):
    press("F11")
    assert window.panes.braille.inputMethodQuery(Qt.InputMethodQuery.ImEnabled) is False
    type_keys("nekok")
    press("Backspace")
    type_keys("ga hon")
    press("Return")
    assert kanas(window.session) == ["ねこが ほん", ""]
    type_keys("a pan")
    press("F7")  # any command first enters what is waiting
    assert kanas(window.session)[1] == "あ ぱん"
    window.panes.focus_braille()
    press("Ctrl+Backspace")
    assert kanas(window.session)[1] == "あ "


def test_six_keys(window):
    press("F11", "F11")
    for keys in ("k", "fl", " ", "sjkl", "f"):
        chord(keys)
    assert (kanas(window.session), window.session.paragraph.cells) == (["が 1"], "⠐⠡⠀⠼⠁")
    press("Home", "Right", "Backspace")
    assert with_caret(window.session) == "|か 1"


def test_the_six_keys_can_be_tested_remapped_and_pressed_in_turn(window):
    verdicts = []

    def set_up(dialog):
        for keys in ("fds", "fdsjkl"):
            chord(keys)
            verdicts.append(dialog.verdict.text())
        dialog.fields[0].setText("d")
        verdicts.append(dialog.verdict.text())
        dialog.fields[0].setText("g")
        dialog.one_at_a_time.setChecked(True)
        dialog.accept()

    in_dialog(set_up)
    window.commands["braille.keyboard"].trigger()
    assert [text[:13] for text in verdicts] == ["Only 3 of the", "This keyboard", "Give each dot"]
    window.commands["braille.six_keys"].trigger()
    type_keys("gl  gdd f")
    assert kanas(window.session) == ["か あ"]
    assert PaneOptions.load() == window.panes.options
    assert PaneOptions.load().input_method is InputMethod.SIX_KEYS


def test_only_the_edited_paragraph_of_the_source_is_redone(window, open_text):
    session = open_text("猫は眠る。\n熊は走る。")
    other = session.document.paragraphs[1]
    press("F5", "Delete")
    enter("子馬")
    assert kanas(session)[0] == "こうまわ ねむる。"
    assert session.document.paragraphs[1] is other
    press("Right", "Return")
    assert kanas(session)[:2] == ["こうまわ", "ねむる。"]
    press("Backspace")
    assert (sources(session)[0], kanas(session)[0]) == ("子馬は眠る。", "こうまわ ねむる。")


def test_tab_parts_the_columns_of_a_table_row_and_else_moves_the_focus(window, open_text):
    session = open_text("猫熊")
    press("F5", "Right", "Tab")
    assert sources(session) == ["猫熊"]
    window.commands["format.table_row"].trigger()
    window.panes.source.setFocus()
    press("Tab")
    assert sources(session) == ["猫\t熊"]


def test_cut_and_paste_move_paragraphs_with_their_print_and_style(window, open_text):
    session = open_text("｜屋根《おく》で眠る。\n熊は走る。\n鳥は飛ぶ。")
    press("Ctrl+2")
    session.move_caret(Position(1, 0), Position(0, 0))
    press("Ctrl+X")
    assert sources(session) == ["熊は走る。", "鳥は飛ぶ。"]
    go_to(session, "とり")
    press("Ctrl+V")
    assert kanas(session) == ["くまわ はしる。", "おくで ねむる。", "とりわ とぶ。"]
    moved = session.document.paragraphs[1]
    assert (moved.source, moved.style.kind, len(moved.pins)) == ("屋根で眠る。", Kind.HEADING, 1)
    assert session.document.paragraphs[2].style.kind is Kind.BODY


def test_copy_gives_what_is_shown(window, open_text):
    go_to(open_text("猫は眠る。"), "ねこ", select=True)
    press("Ctrl+C")
    assert QGuiApplication.clipboard().text() == "ねこ"
    window.panes.change_options(view=View.CELLS)
    press("Ctrl+C", "End", "Ctrl+V")
    assert QGuiApplication.clipboard().text() == "⠏⠪"
    assert kanas(window.session) == ["ねこわ ねむる。ねこ"]


def test_print_pasted_into_an_empty_document_is_translated(window):
    QGuiApplication.clipboard().setText("猫は眠る。\r\n熊は走る。\r\n鳥は飛ぶ。")
    press("Ctrl+V")
    assert window.session.finish_drafting(window)
    assert kanas(window.session) == ["ねこわ ねむる。", "くまわ はしる。", "とりわ とぶ。"]
    press("Ctrl+A", "Delete")
    assert (sources(window.session), kanas(window.session)) == ([""], [""])
    press("Ctrl+Z")
    assert len(kanas(window.session)) == 3


def test_unspaced_kana_is_spaced_by_one_key(window):
    enter("わたしわがっこーえいきます。あめです。")
    press("Ctrl+K")
    assert with_caret(window.session) == "わたしわ がっこーえ いきます。  あめです。|"


def test_a_key_with_control_types_nothing(window):
    QTest.keyClick(focused(), "w", Qt.KeyboardModifier.ControlModifier)
    assert kanas(window.session) == [""]
