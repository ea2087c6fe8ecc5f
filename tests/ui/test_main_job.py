"""The whole job in the real window, by keys: a book in, corrected braille out."""

from PySide6.QtWidgets import QApplication

from tenji_editor.braille import to_kana
from tenji_editor.devices.profiles import Profile, save_profile
from tenji_editor.formats.braille_files import read_braille
from tests.devices.fakes import FakeEmbosser, needs_pty, trimmed
from tests.ui.driving import enter, press

BOOK = (
    "蝶の話\r\n山の人\r\n\r\n"
    + "-" * 55
    + "\r\n【テキスト中に現れる記号について】\r\n\r\n《》：ルビ\r\n"
    + "-" * 55
    + "\r\n\r\n　深山烏揚羽が来た。\r\n"
    + "　蝶は花《はな》から花へ飛び回り、やがて森の奥へ消えていった。\r\n" * 12
    + "\r\n\r\n底本：「蝶の話」\r\n"
)


@needs_pty
def test_from_a_book_to_embossed_pages(make_window, answers, qtbot, tmp_path):
    book, project, braille = (tmp_path / name for name in ("蝶 の話.txt", "蝶.tenji", "蝶.bes"))
    book.write_bytes(BOOK.encode("cp932"))
    window = make_window()
    answers.paths.append(book)
    press("Ctrl+O")
    session = window.session
    qtbot.waitUntil(lambda: not session.drafting, timeout=60_000)
    assert session.document.metadata["title"] == "蝶の話"
    while "揚羽" not in session.paragraph.source:
        press("Down")
    press("Home")
    index, drafted = session.caret.paragraph, session.paragraph.kana
    fixed = "みやま からす あげはが きた。"
    assert drafted != fixed

    # Select the three kanji in the source, and give their reading with no spaces.
    press("F5", "Home")
    while session.paragraph.source[session.selection.caret.offset] != "深":
        press("Right")
    press("Shift+Right", "Shift+Right", "Shift+Right", "F2")
    enter("みやまからす")
    press("Return")
    assert session.paragraph.kana == fixed
    press("Ctrl+Z")
    assert session.paragraph.kana == drafted
    press("Ctrl+Y")
    assert session.paragraph.kana == fixed

    answers.paths.append(project)
    press("Ctrl+S", "Ctrl+Q")
    assert not window.isVisible()
    window = make_window()
    answers.paths.append(project)
    press("Ctrl+O")
    assert window.session.document.paragraphs[index].kana == fixed

    answers.paths.append(braille)
    answers.choices.append(0)  # go ahead although findings are left
    press("Ctrl+E")
    pages = read_braille(braille).rows()
    assert len(pages) > 1
    assert "  " + fixed in [to_kana(row) for row in pages[0]]

    with FakeEmbosser() as embosser:
        save_profile("作業室", Profile("generic", embosser.port))
        answers.choices.append(0)
        press("Ctrl+B")
        qtbot.waitUntil(lambda: QApplication.activeWindow() is not window, timeout=30_000)
        press("Return")
        assert embosser.wait_for_pages(len(pages)) == [trimmed(page) for page in pages]
