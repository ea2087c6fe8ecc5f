import errno
import os
import subprocess
import sys
import threading
from contextlib import suppress

import pypdfium2
import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QProgressDialog

from tenji_editor.base.errors import TenjiError
from tenji_editor.document.history import Edit
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.project import load_project, save_project
from tenji_editor.document.recovery import recovery_folder
from tenji_editor.ui import prompts
from tenji_editor.ui.crashes import CrashReporter, log_path
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.files.welcome import Welcome
from tenji_editor.ui.tasks import wait_for
from tests.ui.driving import enter, focused, press

# Types, waits until the journal has it, says so, and stays until it is killed.
EDITOR = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from tenji_editor.document.recovery import recovery_folder
from tenji_editor.ui.app import build_window
from tenji_editor.ui.files.controller import Files

application = QApplication([])
window = build_window()
window.feature(Files).open(Path(sys.argv[1]))
waiting = ["\\u3042\\u3044", "\\u3046\\u3048"]
typed = ""

def step():
    global typed
    journals = list(recovery_folder().glob("*.journal"))
    if typed and not (journals and typed.encode() in journals[0].read_bytes()):
        return
    if waiting:
        typed += waiting[0]
        window.session.type_text(waiting.pop(0))
    else:
        timer.stop()
        print("written", flush=True)

timer = QTimer(interval=50, timeout=step)
timer.start()
QTimer.singleShot(120_000, application.quit)
application.exec()
"""


@pytest.fixture
def project(tmp_path):
    path = tmp_path / "本.tenji"
    save_project(Document((Paragraph(words=()),)), path)
    return path


@pytest.fixture
def edited(window, project):
    window.feature(Files).open(project)
    enter("あいう")
    return window


def first_kana(path):
    return load_project(path).paragraphs[0].kana


def test_work_survives_a_real_kill(make_window, answers, project):
    command = [sys.executable, "-c", EDITOR, str(project)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as editor:
        try:
            assert editor.stdout.readline().strip() == b"written"
            make_window().feature(Files).start(None)
            assert answers.shown == []  # its editor is still running
        finally:
            editor.kill()
    make_window().feature(Files).start(None)  # Cancel keeps it for next time
    window = make_window()
    answers.choices.append(0)
    window.feature(Files).start(None)
    assert "本.tenji" in answers.shown[-1]
    assert window.session.paragraph.kana == "あいうえ"
    assert window.isWindowModified()
    press("Ctrl+S")
    assert first_kana(project) == "あいうえ"
    assert list(recovery_folder().iterdir()) == []


def test_a_damaged_journal_is_kept_until_it_is_thrown_away(window, answers):
    journal = recovery_folder() / "a.journal"
    journal.parent.mkdir(parents=True)
    journal.write_bytes(bytes(100))
    for choice, stays in ((0, True), (1, False)):
        answers.choices.append(choice)
        window.feature(Files).start(None)
        assert "cannot be recovered" in answers.shown[-1]
        assert journal.exists() == stays


def test_page_marks_that_arrive_during_a_save_are_saved(edited, project, monkeypatch):
    def wait_while_a_job_ends(*arguments):
        edited.session.apply(Edit(sections={"embossing": {"version": 1}}), "", undoable=False)
        return wait_for(*arguments)

    monkeypatch.setattr("tenji_editor.ui.files.controller.wait_for", wait_while_a_job_ends)
    press("Ctrl+S")
    assert "embossing" in load_project(project).sections


def test_closing_asks(edited, answers, project):
    press("Ctrl+Q")
    assert edited.isVisible()
    answers.choices.append(0)
    press("Ctrl+Q")
    assert not edited.isVisible()
    assert first_kana(project) == "あいう"


@pytest.mark.parametrize(
    ("code", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EROFS, "read-only")]
)
def test_a_failed_save_keeps_the_file_and_the_window(
    edited, answers, project, monkeypatch, code, cause
):
    def fail(_):
        raise OSError(code, os.strerror(code))

    before = project.read_bytes()
    monkeypatch.setattr(os, "fsync", fail)
    answers.choices.append(0)
    press("Ctrl+Q")
    assert any(cause in text and "still in the window" in text for text in answers.shown)
    assert edited.isVisible()
    assert edited.session.modified
    assert project.read_bytes() == before


def test_a_file_that_someone_else_changed_is_not_overwritten(edited, answers, project, tmp_path):
    save_project(Document((Paragraph("別の人", words=()),)), project)
    theirs = project.read_bytes()
    answers.choices.append(0)
    answers.paths.append(tmp_path / "mine.tenji")
    press("Ctrl+S")
    assert "Someone else" in answers.shown[0]
    assert project.read_bytes() == theirs
    assert first_kana(tmp_path / "mine.tenji") == "あいう"


def test_a_bad_file_leaves_the_work_where_it_is(edited, answers, tmp_path):
    (tmp_path / "cut.tenji").write_bytes(b'{"format":"tenji-project","ver')
    answers.paths.append(tmp_path / "cut.tenji")
    answers.choices.append(1)
    press("Ctrl+O")
    assert "damaged" in answers.shown[-1]
    assert edited.session.paragraph.kana == "あいう"


def test_an_exception_is_logged_and_shown_once(edited, answers, qtbot, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    CrashReporter(edited).install()
    edited.commands.add("faulty", "Faulty", lambda: 1 / 0, "Ctrl+Alt+F")
    press("Ctrl+Alt+F", "Ctrl+Alt+F")
    qtbot.waitUntil(lambda: bool(answers.shown), timeout=30_000)
    assert len(answers.shown) == 1
    assert "ZeroDivisionError" in log_path().read_text("utf-8")
    assert edited.session.paragraph.kana == "あいう"


def test_an_exception_in_a_key_handler_does_not_kill_the_process(edited, qtbot, monkeypatch):
    monkeypatch.setattr(edited.session, "erase", lambda *_: [][0])
    with qtbot.captureExceptions() as caught, suppress(IndexError):
        press("Backspace")
    assert all(kind is IndexError for kind, _, _ in caught)
    enter("え")
    assert edited.session.paragraph.kana == "あいうえ"


def test_the_first_page_offers_the_sample(window):
    window.feature(Files).start(None)
    assert window.findChild(Welcome).isAncestorOf(focused())
    press("Return")
    assert window.session.finish_drafting(window)
    assert window.session.document.paragraphs[0].kana == "はじめての てんやく"
    assert focused() is window.panes.braille


def test_the_first_page_leaves_no_claim_on_a_small_screen(window):
    least = window.pages.minimumSizeHint()
    files = window.feature(Files)
    files.start(None)
    assert window.pages.minimumSizeHint().height() < 300
    files.new()
    assert window.pages.minimumSizeHint() == least


def test_a_dropped_file_opens_and_becomes_recent(window, project, qtbot):
    mime = QMimeData()
    mime.setUrls([QUrl.fromLocalFile(project)])
    how = (
        Qt.DropAction.CopyAction,
        mime,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )
    QApplication.sendEvent(window, QDragEnterEvent(QPoint(9, 9), *how))
    QApplication.sendEvent(window, QDropEvent(QPoint(9, 9), *how))
    qtbot.waitUntil(lambda: window.session.path == project, timeout=30_000)
    window.feature(Files).nothing_to_open.emit()
    assert window.findChild(Welcome).buttons[-1].text() == "Continue with 本.tenji"


def test_parts_are_joined_in_counting_order(window, open_text, answers, tmp_path):
    session = open_text("山だ。")
    for name, text in (("part10.txt", "海だ。"), ("part2.txt", "川だ。")):
        (tmp_path / name).write_text(text, "utf-8")
    answers.paths.append([tmp_path / "part10.txt", tmp_path / "part2.txt"])
    window.commands["file.join"].trigger()
    assert [p.kana for p in session.document.paragraphs] == ["やまだ。", "かわだ。", "うみだ。"]
    press("Ctrl+Z")
    assert len(session.document.paragraphs) == 1


def test_a_proof_has_a_page_for_each_braille_page_with_its_source(open_text, answers, tmp_path):
    open_text("猫が屋根で眠る。\n" * 17 + "The sky 2")
    answers.paths.append(tmp_path / "proof.pdf")
    press("Ctrl+P", "Return")
    pages = pypdfium2.PdfDocument((tmp_path / "proof.pdf").read_bytes())
    assert len(pages) == 2
    text = "".join(pages[1].get_textpage().get_text_range().split())
    assert text.count("Thesky2") == 2  # over the dots, and beside them


def test_the_keys_come_back_after_a_progress_bar(window, monkeypatch):
    shown = threading.Event()
    monkeypatch.setattr("tenji_editor.ui.tasks._QUIET_SECONDS", 0)
    QTimer.singleShot(0, shown.set)
    wait_for(window, "work", lambda _: shown.wait())
    QApplication.processEvents()
    assert window.isActiveWindow()


def test_long_work_can_be_cancelled_and_its_errors_arrive(window):
    def endless(progress):
        while not threading.Event().wait(0.01):
            progress(1, 2)

    def failing(_):
        raise TenjiError("cause")

    QTimer.singleShot(0, lambda: window.findChild(QProgressDialog).canceled.emit())
    assert wait_for(window, "work", endless) is None
    with pytest.raises(TenjiError, match="cause"):
        wait_for(window, "work", failing)


@pytest.mark.parametrize(
    ("name", "text", "offered"),
    [("本.txt", "ねこ", "本.bes"), ("本.brl.txt", "⠏⠪", "本.brl.txt")],
)
def test_export_offers_bes_unless_the_book_came_as_other_braille(
    window, open_text, monkeypatch, name, text, offered
):
    open_text(text, name)
    suggested = []
    monkeypatch.setattr(window, "confirm_output", lambda: True)
    monkeypatch.setattr(
        prompts, "choose_target", lambda _, title, path, kinds: suggested.append(path)
    )
    press("Ctrl+E")
    assert [path.name for path in suggested] == [offered]
