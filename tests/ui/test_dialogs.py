from collections import Counter

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QAction, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QDialog, QDockWidget, QHeaderView, QWidget

from tenji_editor.base import i18n
from tenji_editor.translate.dictionaries.files import dictionary_file
from tenji_editor.translate.dictionaries.user import user_entries
from tenji_editor.ui import looks
from tenji_editor.ui.dialogs.help import key_rows
from tenji_editor.ui.preferences import load_preferences
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.workbench.spaces import load_ratio
from tests.ui.driving import click, dialog_of, enter, press

DIALOGS = [
    "file.proof", "review.note", "format.book", "tools.unknown", "tools.dictionaries",
    "tools.corpus", "tools.wrong_words", "tools.settings", "help.keys", "help.manual",
]  # fmt: skip


def unnamed(parent):
    def name(widget):
        return QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)

    return [
        widget
        for widget in parent.findChildren(QWidget)
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        and not widget.focusProxy()
        and not isinstance(widget, QHeaderView)
        and widget.window().windowType() != Qt.WindowType.Popup
        and not (name(widget) or widget.objectName().startswith("qt_"))
    ]


def test_every_control_has_an_accessible_name(window, open_text):
    open_text("中田さんが来た。")
    for dock in window.findChildren(QDockWidget):
        dock.show()
    assert unnamed(window) == []
    for command in DIALOGS:
        window.commands[command].trigger()
        dialog = dialog_of(window)
        assert unnamed(dialog) == [], command
        dialog.reject()


@pytest.mark.parametrize("language", i18n.LANGUAGES)
def test_no_key_is_bound_twice(make_window, language):
    i18n.set_language(language)
    window = make_window()
    keys = [key for action in window.findChildren(QAction) for key in action.shortcuts()]
    keys += [shortcut.key() for shortcut in window.findChildren(QShortcut)]
    keys += [QKeySequence.mnemonic(action.text()) for action in window.menuBar().actions()]
    counts = Counter(key.toString() for key in keys)
    assert [key for key, count in counts.items() if count > 1] == []
    for menu in window.commands.menus.values():
        letters = [QKeySequence.mnemonic(action.text()).toString() for action in menu.actions()]
        assert [key for key, n in Counter(filter(None, letters)).items() if n > 1] == [], (
            menu.title()
        )


def test_f1_lists_every_key(window):
    listed = {key for row in key_rows(window) for key in row[0].split(", ")}
    native = QKeySequence.SequenceFormat.NativeText
    assert {key.toString(native) for a in window.commands for key in a.shortcuts()} <= listed
    press("F1")
    enter("next finding")
    assert dialog_of(window).table.rows == [("F8", "Next finding", "Review")]


def test_the_arrangement_is_remembered(make_window):
    window = make_window()
    press("F7")
    window.close()
    assert make_window().findChild(QDockWidget, "findings").isVisible()


def test_settings_act_and_are_stored(window, answers):
    press("Ctrl+,")
    dialog = dialog_of(window)
    dialog.look.setCurrentIndex(dialog.look.findData("contrast"))
    dialog.language.setCurrentIndex(dialog.language.findData("ja"))
    dialog.ratio.setValue(20)
    try:
        press("Return")
        assert window.panes.braille.palette().base().color().name() == "#000000"
    finally:
        looks.apply_look(QApplication.instance(), "system")
    assert (load_preferences().look, load_preferences().language, load_ratio()) == (
        "contrast",
        "ja",
        20,
    )


def test_book_setup_is_one_undo_step_and_can_become_the_default(window, open_text, answers):
    session = open_text("7000人が来た。")
    press("Ctrl+Shift+P")
    dialog = dialog_of(window)
    dialog.pages.controls["width"].setValue(30)
    dialog.details["title"].setText("祭り")
    dialog.as_default.setChecked(True)
    press("Return")
    assert (session.layout.options.width, session.document.metadata["title"]) == (30, "祭り")
    press("Ctrl+Z")
    assert session.layout.options.width == 32
    press("Ctrl+N")
    assert session.layout.options.width == 30


@pytest.mark.parametrize(("answer", "kana"), [(0, "7せんにんが きた。"), (1, "7000にんが きた。")])
def test_a_house_rule_changes_the_book_only_when_asked(window, open_text, answers, answer, kana):
    session = open_text("7000人が来た。")
    press("Ctrl+Shift+P")
    dialog_of(window).house.controls["thousands_in_kana"].setChecked(True)
    answers.choices.append(answer)
    press("Return")
    assert session.paragraph.kana == kana


def test_a_bad_template_keeps_the_dialog_open(window, answers):
    press("Ctrl+Shift+P")
    dialog = dialog_of(window)
    dialog.templates["colophon"].setPlainText("{nonsense}")
    press("Return")
    assert "{nonsense}" in answers.shown[-1]
    assert dialog.isVisible()


def test_the_dictionary_manager(window, open_text, answers, tmp_path):
    session = open_text("月見里さんの家")
    press("Ctrl+D")
    manager = dialog_of(window)
    click(manager.add)
    entry = manager.findChild(QDialog)
    entry.word.setText("月見里")
    entry.reading.setText("ツキミサト")
    entry.part.setCurrentIndex(entry.part.findData("surname"))
    press("Return")
    assert manager.table.rows == user_entries() == [("月見里", "つきみさと", "surname")]
    answers.paths.extend([tmp_path / "group.csv"] * 2)
    click(manager.export)
    click(manager.attach)
    assert manager.table.rows == user_entries()
    assert not manager.add.isEnabled()
    manager.stack.currentItem().setCheckState(Qt.CheckState.Unchecked)
    assert not dictionary_file("group").enabled
    answers.choices.append(0)
    manager.reject()
    assert session.paragraph.kana == "つきみさと さんの いえ"


def test_an_unknown_word_goes_into_the_books_dictionary(window, open_text, answers):
    session = open_text("中田さんと中田さん。")
    window.commands["tools.unknown"].trigger()
    words = dialog_of(window)
    assert [(row.word, row.count) for row in words.table.rows] == [("中田", 2)]
    press("Return")
    enter("ちゅうでん")
    press("Return")
    answers.choices.append(0)
    words.reject()
    assert session.paragraph.kana == "ちゅーでん さんと ちゅーでん さん。"


def test_the_shelf_manager(window, answers, tmp_path):
    (tmp_path / "books").mkdir()
    (tmp_path / "books" / "a.txt").write_text("ぱぴ ぷぺぽが ある。\n" * 20, "utf-8")
    (tmp_path / "books" / "bad.bes").write_bytes(b"%BET400%")
    window.commands["tools.corpus"].trigger()
    manager = dialog_of(window)
    answers.paths.append(tmp_path / "books")
    click(manager.add_folder)
    assert "bad.bes" in answers.shown[-1]
    assert window.feature(Scanner).checkers.corpus.usage("ぱぴぷぺぽが")[0].count == 20
    answers.choices.append(0)
    click(manager.remove)
    assert window.feature(Scanner).checkers.corpus.usage("ぱぴぷぺぽが") == []


def test_a_registered_wrong_word_is_found_at_once(window, open_text):
    session = open_text("点訳の講習回に出た。")
    window.commands["tools.wrong_words"].trigger()
    enter("講習回")
    press("Tab")
    enter("講習会")
    press("Return")
    items = window.feature(Scanner).items(session.paragraph)
    assert ("回", "会") in [(item.finding.found, item.finding.suggested) for item in items]


def test_a_dialog_starts_on_its_first_control(window):
    window.commands["format.book"].trigger()
    tabs = dialog_of(window).tabs
    press("Right")
    assert tabs.currentIndex() == 1


@pytest.mark.parametrize("language", i18n.LANGUAGES)
def test_no_menu_is_too_narrow_for_its_longest_line(make_window, language):
    i18n.set_language(language)
    for menu in make_window().commands.menus.values():
        tight = menu.sizeHint().width()
        menu.popup(menu.pos())
        # Fusion measures a line without its "&", but shortens it if it does not fit with it.
        assert menu.width() >= tight + menu.fontMetrics().horizontalAdvance("&")
        roomy = menu.width()
        menu.close()
        menu.popup(menu.pos())
        assert menu.width() == roomy
        menu.close()


def test_the_status_bar_names_a_format_without_its_access_key(make_window):
    i18n.set_language("ja")
    window = make_window()
    press("Ctrl+1")
    assert window.statusBar().currentMessage() == "大見出し"


def test_high_contrast_shows_which_tab_is_open(window):
    looks.apply_look(QApplication.instance(), "contrast")
    try:
        window.commands["format.book"].trigger()
        bar = dialog_of(window).tabs.tabBar()
        picture = bar.grab().toImage()
        colours = [picture.pixelColor(bar.tabRect(tab).left() + 4, 6).name() for tab in (0, 1)]
    finally:
        looks.apply_look(QApplication.instance(), "system")
    assert colours == ["#ffff00", "#000000"]
