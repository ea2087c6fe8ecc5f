import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QAccessible, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tenji_editor.base import settings
from tenji_editor.base.findings import FindingKind
from tenji_editor.document.selection import Selection, Side
from tenji_editor.ui.panes import marks
from tenji_editor.ui.panes.options import PaneOptions
from tenji_editor.ui.panes.rows import signs_of
from tests.ui.driving import enter, press
from tests.ui.editing_support import go_to, kanas, picture, sources, with_caret

LONG = "猫は屋根の上でのんびり眠る。" * 6


def turn_wheel(pane, notches, keys=Qt.KeyboardModifier.NoModifier):
    at, turn = QPointF(50, 50), QPoint(0, 120 * notches)
    event = QWheelEvent(
        at, at, QPoint(), turn, Qt.MouseButton.NoButton, keys, Qt.ScrollPhase.NoScrollPhase, False
    )
    QApplication.sendEvent(pane.viewport(), event)


def is_caret_seen(pane):
    return pane.viewport().rect().contains(pane.caret_box().center())


def test_the_caret_and_the_selection_are_linked_word_by_word(window, open_text):
    session, panes = open_text("𠮷田は屋根で眠る。"), window.panes
    before = picture(panes.source)
    press("Ctrl+Right")
    assert panes.source.selection.caret == (0, 3)
    assert picture(panes.source) != before
    press("Left")  # at the end of a word, where the print has no gap before the next
    assert panes.source.highlighted.text(session.document) == "𠮷田は"
    press("F5", "Shift+Right")
    assert panes.braille.selection.text(session.document) == "やね"


@pytest.mark.parametrize(("side", "word"), [("source", "屋根で"), ("braille", "やねで")])
def test_the_mouse_places_the_caret_and_selects(window, open_text, side, word):
    session, pane = open_text("𠮷田は屋根で眠る。"), getattr(window.panes, side)
    go_to(session, "やねで")
    point = pane.caret_box().center() + QPoint(2, 0)
    press("End")
    QTest.mouseClick(pane.viewport(), Qt.MouseButton.LeftButton, pos=point)
    assert "|やねで" in with_caret(session)
    QTest.mouseDClick(pane.viewport(), Qt.MouseButton.LeftButton, pos=point)
    assert session.selection.text(session.document) == word


def test_arrows_go_by_true_lines_and_skip_the_page_line(open_text):
    session = open_text("\n".join([LONG] * 5))
    rows = []
    for key in ["Down"] * 18 + ["Up"] * 2:
        press(key)
        rows.append(session.caret_place()[0])
    assert rows[-6:] == [16, 17, 19, 20, 19, 17]
    press("End", "Home")
    assert session.caret_place()[0] == 17


def test_the_caret_of_an_empty_paragraph_stands_after_the_indent(window):
    assert window.session.caret_place() == (1, 2)
    enter("あ")
    assert window.session.caret_place() == (1, 3)


def test_each_pane_follows_the_other(window, open_text):
    session, panes = open_text("\n".join([LONG] * 40)), window.panes
    for leader, follower in ((panes.braille, panes.source), (panes.source, panes.braille)):
        before = follower.selection_at(QPoint()).caret.paragraph
        turn_wheel(leader, -20)
        top = leader.selection_at(QPoint()).caret.paragraph
        assert follower.selection_at(QPoint()).caret.paragraph == top > before
    for keys in (["Ctrl+End"], ["PgUp", "PgUp"], ["F5", "Ctrl+Home"], ["PgDown"] * 3):
        press(*keys)
        assert is_caret_seen(panes.source)
        assert is_caret_seen(panes.braille)
    assert session.caret.paragraph > 0


def test_each_kana_stands_over_its_own_cells(open_text):
    session = open_text("銀の12個")
    signs = signs_of(session.layout.row(1), session.paragraph)
    assert signs[2:] == [
        (2, "ぎ", "⠐⠣"),
        (4, "ん", "⠴"),
        (5, "の", "⠎"),
        (6, " ", "⠀"),
        (7, "1", "⠼⠁"),
        (9, "2", "⠃"),
        (10, "こ", "⠪"),
    ]


def test_views_and_zoom_are_remembered_and_the_caret_stays_seen(window, open_text, make_window):
    open_text(LONG)
    braille, seen = window.panes.braille, []
    assert braille.across.maximum() == 0
    for _ in range(2):
        seen.append(picture(braille))
        press("Shift+F11")
        assert picture(braille) not in seen
    pitch = braille.art.pitch
    press("Ctrl+=")
    turn_wheel(braille, 4, Qt.KeyboardModifier.ControlModifier)
    press("End")
    assert braille.art.pitch == 2 * pitch
    assert is_caret_seen(braille)
    assert make_window().panes.options == window.panes.options != PaneOptions()


def test_settings_that_make_no_sense_are_ignored():
    settings.update_section(
        "editor", {"zoom": "big", "view": [], "six_keys": "FFFFFF", "source_share": 400}
    )
    assert PaneOptions.load() == PaneOptions()


@pytest.mark.parametrize("side", ["source", "braille"])
def test_marks_differ_by_shape_alone(window, open_text, monkeypatch, side):
    open_text("猫は屋根で眠る。")
    monkeypatch.setattr(marks, "mark_colour", lambda kind, palette: palette.text().color())
    seen = []
    for mark in [
        marks.Mark(kind, (4, 7), (2, 5), warned) for kind in FindingKind for warned in (False, True)
    ]:
        window.panes.set_mark_provider(lambda paragraph, mark=mark: [mark])
        assert picture(getattr(window.panes, side)) not in seen
        seen.append(picture(getattr(window.panes, side)))


def test_screen_readers_get_the_text_and_caret_of_both_panes(window, open_text):
    session = open_text("𠮷田は眠る。\n" + LONG)
    source, braille = (
        QAccessible.queryAccessibleInterface(pane)
        for pane in (window.panes.source, window.panes.braille)
    )
    go_to(session, "ねむる")
    enter("よく")
    press("Return")
    assert source.role() == braille.role() == QAccessible.Role.EditableText
    assert (source.text(QAccessible.Text.Name), braille.text(QAccessible.Text.Name)) == (
        "Print text",
        "Braille",
    )
    assert source.text(QAccessible.Text.Value) == "\n".join(sources(session))
    assert braille.text(QAccessible.Text.Value) == "\n".join(kanas(session))
    assert braille.textInterface().cursorPosition() == len(kanas(session)[0]) + 1
    assert (
        source.textInterface().cursorPosition() == len(sources(session)[0]) + 2
    )  # 𠮷 counts twice

    source.textInterface().setCursorPosition(3)
    assert session.selection == Selection.at(Side.SOURCE, 0, 2)

    window.panes.source.insertPlainText("x")  # as assistive software could
    QApplication.processEvents()
    assert source.text(QAccessible.Text.Value) == "\n".join(sources(session))

    go_to(session, "ねこわ")
    press("Down")
    lines = braille.text(QAccessible.Text.Value).split("\n")[2:]
    assert len(lines) == len(session.layout.rows_of(2))
