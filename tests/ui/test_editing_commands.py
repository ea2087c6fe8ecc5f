import pytest
from PySide6.QtWidgets import QLineEdit

from tenji_editor.braille import to_cells
from tenji_editor.document.model import Kind, Style
from tenji_editor.document.search import Scope
from tenji_editor.translate.dictionaries.user import user_entries
from tenji_editor.ui.editing.find import FindBar
from tenji_editor.ui.editing.outline import Outline
from tenji_editor.ui.editing.readings import Readings
from tenji_editor.ui.editing.status import Status
from tenji_editor.ui.files.controller import Files
from tests.ui.driving import enter, focused, press
from tests.ui.editing_support import (
    chord,
    go_to,
    in_dialog,
    kanas,
    sources,
    with_caret,
)


def answer_with(text):
    def act(dialog):
        dialog.findChild(QLineEdit).setText(text)
        dialog.accept()

    in_dialog(act)


def test_f2_lists_readings_with_their_spacing_and_a_digit_chooses(window, open_text):
    session = open_text("市場に行く。")
    before = kanas(session)
    press("F2")
    listed = window.feature(Readings).list.choices
    shown = listed.item(0).text().split()[1]
    assert focused() is listed
    press("1")
    assert kanas(session) == [f"{shown} いく。"] != before
    assert shown in ("いちばに", "しじょーに")
    assert focused() is window.panes.braille
    press("F2", "Escape", "Ctrl+Z")
    assert kanas(session) == before


def test_a_typed_reading_goes_through_the_book_in_one_step_and_is_remembered(window, open_text):
    session = open_text("猫は眠る。\n熊と猫。\n｜猫《ねこ》と猫が遊ぶ。")
    press("F2", "Tab")
    enter("みけ")
    press("Return")
    assert kanas(session)[:2] == ["みけわ ねむる。", "くまと ねこ。"]
    shown = []

    def look(dialog):
        for row in range(dialog.table.topLevelItemCount()):
            shown.append([dialog.table.topLevelItem(row).text(column) for column in range(3)])
        press("Return")

    in_dialog(look)
    press("Shift+F2")
    assert len(shown) == 3
    assert shown[0] == ["熊と【猫】。", "ねこ。", "みけ。"]
    assert kanas(session)[1:] == ["くまと みけ。", "ねこと みけが あそぶ。"]  # ruby was not ticked
    press("Ctrl+Z")
    assert kanas(session) == ["みけわ ねむる。", "くまと ねこ。", "ねこと ねこが あそぶ。"]
    press("Ctrl+F2")
    assert [entry[:2] for entry in user_entries()] == [("猫", "みけ")]
    assert kanas(session)[1] == "くまと ねこ。"
    window.commands["braille.retranslate"].trigger()
    assert kanas(session)[1] == "くまと みけ。"


def test_a_reading_can_be_typed_for_selected_print(window, open_text):
    session = open_text("深山烏揚羽")
    press("F5", "Shift+Right", "Shift+Right", "Shift+Right", "F2", "Tab")
    enter("みやまからす")
    press("Return")
    assert kanas(session) == ["みやま からす あげは"]
    assert focused() is window.panes.source


def test_fixes_to_a_word_can_be_taken_back(window, open_text, answers):
    session = open_text("猫は眠る。")
    press("Ctrl+F2")
    assert "First correct a reading" in answers.shown[-1]
    enter("こ")
    press("Ctrl+J")
    assert (kanas(session), session.paragraph.pins) == (["ねこわ ねむる。"], ())


def test_f4_toggles_a_space_and_names_its_rule(window, open_text):
    session = open_text("猫は眠る。")
    go_to(session, "ねむる")
    press("F4")
    assert with_caret(session) == "ねこわ|ねむる。"
    assert window.statusBar().currentMessage().startswith("Space removed. Why it was there: Rule: ")
    press("F4")
    assert with_caret(session) == "ねこわ |ねむる。"
    assert "by hand" in window.statusBar().currentMessage()


def test_every_kind_of_paragraph_is_in_the_menu(window, open_text):
    session = open_text("猫は眠る。")
    kinds = set()
    for action in window.commands:
        if action.objectName().startswith("format.") and action.actionGroup():
            action.trigger()
            kinds.add(session.paragraph.style.kind)
            window.panes.grab()
    assert kinds == set(Kind)


def test_formats_by_key(window, open_text):
    session = open_text("猫は眠る。\n熊は走る。")
    press("Ctrl+A", "Ctrl+7", "Ctrl+]", "Ctrl+]", "Ctrl+[")
    window.commands["format.front_matter"].trigger()
    assert {p.style for p in session.document.paragraphs} == {
        Style(Kind.QUOTATION, 0, 2, False, True)
    }
    press("Ctrl+Home", "Ctrl+T")
    enter("ず")
    assert session.layout.row(session.caret_place()[0]).cells.strip("⠀") == "⠶⠶⠐⠹⠶⠶"
    go_to(session, "はしる")
    answer_with("12")
    press("Ctrl+I")
    assert session.paragraph.print_pages == ((2, "12"),)


def test_f6_starts_a_page_and_backspace_takes_the_break_away(window, open_text):
    session = open_text("猫は眠る。熊は走る。")
    go_to(session, "くま")
    press("F6")
    assert window.feature(Status).place.text() == "Volume 1   Page 2   Line 2   Cell 3"
    press("Backspace")
    assert (session.layout.page_count, sources(session)) == (1, ["猫は眠る。", "熊は走る。"])


def test_the_outline_and_go_to_page(window, open_text):
    session = open_text("猫\n" + "熊は走る。\n" * 30 + "鳥\n鳥は飛ぶ。")
    for heading in ("とり", "ねこ"):
        go_to(session, heading)
        press("Ctrl+1")
    press("Ctrl+L")
    tree = window.feature(Outline).tree
    assert [(tree.topLevelItem(i).text(0), tree.topLevelItem(i).text(1)) for i in (0, 1)] == [
        ("猫", "1"),
        ("鳥", "2"),
    ]
    press("Down", "Return")
    assert (session.caret, focused()) == ((31, 0), window.panes.braille)
    answer_with("２ 5")
    press("Ctrl+G")
    assert "Page 2   Line 5" in window.feature(Status).place.text()


@pytest.mark.parametrize(
    ("scope", "query", "found"),
    [
        (Scope.SOURCE, "は眠", ["は眠", "は眠"]),
        (Scope.LETTERS, "ワネム", ["わ ねむ", "わ ねむ"]),
        (Scope.KANA, "こわ ね", ["こわ ね", "こわ ね"]),
        (Scope.KANA, "わねむ", ["", ""]),
        (Scope.CELLS, to_cells("まわ"), ["まわ", "まわ"]),
    ],
)
def test_find(window, open_text, scope, query, found):
    session = open_text("猫は眠る。\n熊は眠る。")
    press("Ctrl+F")
    window.feature(FindBar).scope.setCurrentIndex(list(Scope).index(scope))
    enter(query)
    for key, expected in zip(("Return", "F3"), found, strict=True):
        press(key)
        assert session.selection.text(session.document) == expected
    press("Escape")
    assert focused() is window.panes.current


def test_find_goes_both_ways_and_round(window, open_text):
    session, bar = open_text("猫と猫。\n熊と猫。"), window.feature(FindBar)
    press("Ctrl+F")
    enter("ねこ")
    visited = []
    for key in ("F3", "F3", "F3", "F3", "Shift+F3", "Shift+F3"):
        press(key)
        visited.append(bar.result.text()[0])
    assert (visited, session.anchor) == (list("123132"), (0, 4))


def test_replace_one_and_all(window, open_text):
    session, bar = open_text("猫と猫。\n熊と猫。"), window.feature(FindBar)
    press("F5", "Ctrl+H")
    enter("猫")
    press("Tab")
    enter("子猫")
    press("Return", "Return")
    assert sources(session) == ["子猫と猫。", "熊と猫。"]
    bar.scope.setCurrentIndex(list(Scope).index(Scope.CELLS))
    for field, keys in ((bar.query, "sdjk"), (bar.replacement, "sj")):
        field.setFocus()
        field.clear()
        chord(keys)
    bar.replace_all()
    assert kanas(session) == ["こねこや ねこ。", "くまや ねこ。"]
    press("Escape", "Ctrl+Z")
    assert kanas(session) == ["こねこと ねこ。", "くまと ねこ。"]


def test_a_braille_file_is_given_its_print(window, answers, tmp_path):
    braille, printed = tmp_path / "typed.brl.txt", tmp_path / "print.txt"
    braille.write_text(to_cells("  ねこわ やねで ねむる。") + "\n", "utf-8")
    printed.write_text("猫は屋根で眠る。", "cp932")
    window.feature(Files).open(braille)
    session = window.session
    rows = [session.layout.row(index).cells for index in range(session.layout.row_count)]
    assert sources(session) == [""]
    answers.paths.append(printed)
    window.commands["braille.attach"].trigger()
    go_to(session, "やねで", select=True)
    assert window.panes.source.selection.text(session.document) == "屋根で"
    assert rows == [session.layout.row(index).cells for index in range(session.layout.row_count)]
    press("F2", "Tab")
    enter("おくじょう")
    press("Return")
    assert kanas(session)[0].strip() == "ねこわ おくじょーで ねむる。"
