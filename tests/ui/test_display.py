import pytest
from PySide6.QtCore import QPoint, Qt

from tenji_editor.braille import to_cells
from tenji_editor.devices.displays import link
from tenji_editor.devices.displays.keys import Action, Key
from tenji_editor.document.history import Position
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.formats.braille_files import write_braille
from tenji_editor.ui.display.connect_dialog import ConnectDialog
from tenji_editor.ui.display.controller import PinDisplay
from tests.devices.books import random_words, short_book, typed_document
from tests.devices.fake_displays import FakeKgs
from tests.devices.fakes import needs_pty

FIRST, SECOND = to_cells("あさの うみわ あおい いろを して いた"), to_cells("そらも あおい")
INDENT = "⠀⠀"


def with_cursor(cells, at):
    cells = cells.ljust(at + 1, "⠀")
    return cells[:at] + chr(ord(cells[at]) | 0xC0) + cells[at + 1 :]


@pytest.fixture
def display(window, monkeypatch):
    monkeypatch.setattr(link, "RETRY_SECONDS", 0.05)
    monkeypatch.setattr("serial.tools.list_ports.comports", list)
    window.session.load(typed_document([FIRST, SECOND, *random_words(20)]))
    display = window.feature(PinDisplay)
    return display


@pytest.fixture
def shows(qtbot):
    def wait(fake, cells):
        def check():
            assert fake.cells == cells.ljust(fake.width, "⠀")

        qtbot.waitUntil(check, timeout=30_000)

    return wait


def on_screen(display):
    return display.panel.pins.cells.rstrip("⠀")


@needs_pty
def test_a_real_display_follows_the_caret_and_its_keys_edit(window, display, qtbot, shows):
    with FakeKgs(16) as fake:
        window.commands["devices.connect"].trigger()
        dialog = window.findChild(ConnectDialog)
        qtbot.keyClicks(dialog.port, fake.port)
        qtbot.keyClick(dialog, Qt.Key.Key_Return)
        start = INDENT + to_cells("あさの うみわ あおい")
        shows(fake, with_cursor(start, 2))
        assert display.panel.status.text() == "KGS Braille Memo Smart 16, 16 cells"
        fake.pan_right()
        shows(fake, to_cells("いろを して いた"))
        assert window.session.caret == Position(0, 0)
        fake.route(4)
        shows(fake, with_cursor(to_cells("いろを して いた"), 4))
        assert window.session.caret == Position(0, 16)
        fake.press(3, 0x02)
        shows(fake, with_cursor(INDENT + SECOND, 2))
        for dots in (0x04, 0x82, 0x01):  # ⠐, ⠡ and a space
            fake.press(1, dots)
        shows(fake, with_cursor(INDENT + to_cells("が ") + SECOND, 5))
        assert window.session.paragraph.kana == "が そらも あおい"
        fake.press(2, 0x04)
        fake.press(1, 0x10)
        shows(fake, with_cursor(INDENT + SECOND, 2))
        assert window.session.document.paragraphs[1].kana == "が"
        window.session.move_caret(Position(0, 1))
        shows(fake, with_cursor(start, 3))


@needs_pty
def test_it_reconnects_after_unplugging_and_at_the_next_start(
    window, display, make_window, shows, tmp_path
):
    port = tmp_path / "ttyUSB0"
    display.connect_to("kgs", str(port))
    with FakeKgs(16) as fake:
        port.symlink_to(fake.port)
        shows(fake, with_cursor(INDENT + to_cells("あさの うみわ あおい"), 2))
        port.unlink()
    with FakeKgs(40) as fake:
        port.symlink_to(fake.port)
        shows(fake, with_cursor(INDENT + FIRST, 2))
        assert window.close()
        shows(fake, "")
        make_window().session.load(typed_document([FIRST]))
        shows(fake, with_cursor(INDENT + FIRST, 2))


def test_the_on_screen_display(window, display, qtbot):
    window.commands["devices.on_screen"].trigger()
    pins = display.panel.pins
    qtbot.waitUntil(pins.isVisible, timeout=30_000)
    assert on_screen(display) == with_cursor(INDENT + FIRST, 2)
    place = QPoint(round(8 + 7.5 * pins.cell_width()), 20)
    qtbot.mouseClick(pins, Qt.MouseButton.LeftButton, pos=place)
    assert window.session.caret == Position(0, 5)
    qtbot.keyClick(pins, Qt.Key.Key_PageDown)
    assert on_screen(display).endswith("⠀⠼⠃")
    display.panel.buttons[Action.LINE_DOWN].click()
    assert window.session.caret == Position(17, 0)
    for _ in range(2):
        qtbot.keyClick(pins, Qt.Key.Key_Up)
    assert window.session.caret == Position(16, 0)


def test_moving_by_cell_crosses_paragraphs(window, display):
    window.session.move_caret(Position(1, 0))
    display.press(Key(Action.LEFT))
    assert (window.session.caret.paragraph, window.session.caret_cell()) == (0, len(FIRST))
    for _ in range(2):
        display.press(Key(Action.RIGHT))
    assert window.session.caret == Position(1, 1)


def test_a_key_goes_to_the_next_finding(window, display, qtbot):
    window.session.load(Document((Paragraph("はい。"), Paragraph("これは🦑です。"))))
    assert window.session.finish_drafting(window)
    display.toggle_panel()
    display.press(Key(Action.NEXT_FINDING))
    qtbot.waitUntil(lambda: window.session.caret.paragraph == 1, timeout=30_000)
    assert on_screen(display).startswith(INDENT + to_cells("これわ"))


def test_keys_change_nothing_behind_a_dialog(window, display):
    before = window.session.document
    window.commands["devices.connect"].trigger()
    display.press(Key(Action.TYPE, 1))
    window.findChild(ConnectDialog).reject()
    assert window.session.document is before


def test_reading_a_file_page_by_page_leaves_the_book_alone(window, display, tmp_path, answers):
    write_braille(short_book(3), tmp_path / "a.brl.txt")
    answers.paths.append(tmp_path / "a.brl.txt")
    pages, before = short_book(3).rows(), window.session.document
    window.commands["devices.read"].trigger()
    assert on_screen(display) == pages[0][0]
    display.press(Key(Action.NEXT_PAGE))
    display.press(Key(Action.TYPE, 1))
    assert (on_screen(display), display.panel.page.value()) == (pages[1][0], 2)
    display.panel.page.setValue(3)
    assert on_screen(display) == pages[2][0]
    display.press(Key(Action.BACKSPACE))
    assert on_screen(display) == with_cursor(INDENT + FIRST, 2)
    assert window.session.document is before
