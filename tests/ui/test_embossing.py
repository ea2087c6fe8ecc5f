import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from tenji_editor.devices import job as job_module
from tenji_editor.devices.job import Job, State
from tenji_editor.devices.marks import SECTION, Marks
from tenji_editor.devices.profiles import Profile, load_profiles, save_profile
from tenji_editor.devices.transports import ports
from tenji_editor.document.history import Edit, Position, Splice
from tenji_editor.document.project import decode_project, encode_project
from tenji_editor.layout.book import lay_out
from tenji_editor.ui.embossing.controller import Embossing
from tenji_editor.ui.embossing.dialog import EmbossDialog
from tenji_editor.ui.embossing.pages import FINISHED, PAPER
from tenji_editor.ui.embossing.profile_dialog import ProfileDialog
from tests.devices.books import random_words, typed_document
from tests.devices.fakes import FakeEmbosser, needs_pty, parse_pages

DOCUMENT = typed_document(random_words(60))  # four pages of 17 paragraphs
PATIENCE = 30_000


@pytest.fixture(autouse=True)
def made_up_ports(monkeypatch):
    monkeypatch.setattr(ports, "serial_ports", lambda: [ports.Port("COM7", "USB <b>Serial")])
    monkeypatch.setattr(ports, "queue_names", list)


class Workroom:
    def __init__(self, window, qtbot):
        self.window, self.session, self.qtbot = window, window.session, qtbot
        self.panel = window.feature(Embossing).panel

    def dialog(self, kind=EmbossDialog):
        return next(each for each in self.window.findChildren(kind) if each.isVisible())

    def open_dialog(self, selection="all"):
        self.window.commands["devices.emboss"].trigger()
        dialog = self.dialog()
        dialog.selection.setCurrentIndex(dialog.selection.findData(selection))
        return dialog

    def enter(self, dialog):
        self.qtbot.keyClick(dialog, Qt.Key.Key_Return)

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def wait_for_the_end(self):
        self.wait(lambda: not self.panel.running)

    def pages(self):
        return lay_out(self.session.document)[0].rows()

    def marks(self):
        return Marks(self.session.document.sections.get(SECTION), lay_out(self.session.document))

    def correct(self, paragraph):
        new = typed_document(["⠿⠿⠿"]).paragraphs
        self.session.apply(Edit([Splice(paragraph, 1, new)]), "correct")


@pytest.fixture
def room(window, qtbot):
    window.output_guards.clear()  # made-up braille is full of findings
    window.session.load(DOCUMENT)
    room = Workroom(window, qtbot)
    yield room
    room.panel.stop_and_wait()
    room.wait_for_the_end()


@pytest.fixture
def fake():
    with FakeEmbosser() as fake:
        save_profile("workroom", Profile("generic", fake.port))
        yield fake


@pytest.fixture
def job_file(tmp_path):
    save_profile("file", Profile("generic", f"file:{tmp_path / 'job.prn'}"))
    return lambda: parse_pages((tmp_path / "job.prn").read_bytes())


def after_page(monkeypatch, number, act):
    """Have `act` happen in the job's own thread, once, when that many pages have gone.

    The result says whether it has.
    """
    done, enter = threading.Event(), Job._enter

    def entered(job, state):
        if len(job.sent) == number and not done.is_set():
            act()
            done.set()
        enter(job, state)

    monkeypatch.setattr(Job, "_enter", entered)
    return done.is_set


@needs_pty
def test_first_use_from_setting_up_to_paper(room, qtbot):
    with FakeEmbosser("esa721", buffer=200) as fake:
        dialog = room.open_dialog()
        assert not dialog.emboss_button.isEnabled()
        room.enter(dialog)
        set_up = room.dialog(ProfileDialog)
        qtbot.keyClicks(set_up.port, fake.port)
        room.enter(set_up)
        assert dialog.profile.currentText() == "JTR ESA721"
        qtbot.keyClicks(dialog.range, "2-3")
        qtbot.keyClick(dialog.copies, Qt.Key.Key_Up)
        assert dialog.summary.text().startswith("Sheets of paper: 4 ")
        room.enter(dialog)
        room.wait_for_the_end()
        assert fake.wait_for_pages(4) == room.pages()[1:3] * 2
    assert "All pages have been sent" in room.panel.message.text()
    assert room.marks().on_paper(0) == {2, 3}


def test_a_page_that_does_not_fit_cannot_be_started(room):
    save_profile("small", Profile("generic", "COM7", {"lines": "10"}))
    dialog = room.open_dialog()
    room.enter(dialog)
    assert "Page 1 has 18 lines" in dialog.summary.text()
    assert (dialog.isVisible(), room.panel.job) == (True, None)


def test_the_preview_follows_the_page_list(room, qtbot):
    room.session.move_caret(Position(20, 0))
    dialog = room.open_dialog()
    assert dialog.preview.rows == room.pages()[1]
    before = dialog.preview.grab().toImage()
    qtbot.keyClick(dialog.pages, Qt.Key.Key_Down)
    assert dialog.preview.rows == room.pages()[2]
    assert dialog.preview.grab().toImage() != before


@needs_pty
def test_editing_goes_on_during_a_stall_and_the_edited_page_counts_as_changed(
    room, fake, monkeypatch, answers
):
    monkeypatch.setattr(job_module, "STALL_SECONDS", 0.1)
    is_off_line = after_page(monkeypatch, 1, fake.go_off_line)
    sent = room.pages()
    room.enter(room.open_dialog())
    room.wait(lambda: is_off_line() and "whole was page 1" in room.panel.message.text())
    assert room.panel.abort_button.isVisible()
    room.correct(40)
    room.window.commands["devices.emboss"].trigger()
    assert "still being embossed" in answers.shown[0]
    room.panel.pause_button.click()
    fake.go_on_line()
    room.wait(room.panel.go_on_button.isVisible)
    assert fake.wait_for_pages(2) == sent[:2]
    room.panel.go_on_button.click()
    room.wait_for_the_end()
    assert fake.wait_for_pages(4) == sent
    assert room.marks().changed(0, False) == {3}
    room.session.undo()
    assert room.marks().on_paper(0) == {1, 2, 3, 4}


@needs_pty
def test_turning_the_paper_and_cancelling(room, fake):
    dialog = room.open_dialog()
    dialog.double_sided.click()
    room.enter(dialog)
    room.wait(room.panel.go_on_button.isVisible)
    assert "turn the paper over" in room.panel.message.text()
    room.panel.cancel_button.click()
    room.wait_for_the_end()
    assert fake.wait_for_pages(2) == room.pages()[0::2]
    assert (room.panel.resume_from.currentText(), room.marks().on_paper(0)) == ("page 2", set())


@needs_pty
def test_resuming_on_another_port_from_a_page_the_user_confirms(room, fake, monkeypatch):
    after_page(monkeypatch, 3, fake.unplug)
    room.enter(room.open_dialog())
    room.wait_for_the_end()
    assert "The last one sent whole was page 3." in room.panel.message.text()
    assert room.marks().on_paper(0) == set()
    with FakeEmbosser() as again:
        save_profile("workroom", Profile("generic", again.port))
        room.qtbot.keyClick(room.panel.resume_from, Qt.Key.Key_Up)
        room.panel.resume_button.click()
        room.wait_for_the_end()
        assert again.wait_for_pages(2) == room.pages()[2:]
    assert room.marks().on_paper(0) == {1, 2, 3, 4}


@needs_pty
def test_closing_the_window_asks_before_it_stops_a_job(room, fake, monkeypatch, answers):
    is_off_line = after_page(monkeypatch, 1, fake.go_off_line)
    room.enter(room.open_dialog())
    room.wait(is_off_line)
    assert not room.window.close()
    answers.choices.append(0)
    assert room.window.close()
    room.wait(lambda: room.panel.job.state is State.CANCELLED)


@needs_pty
def test_a_job_is_not_noted_in_another_book(room, fake, monkeypatch):
    is_off_line = after_page(monkeypatch, 1, fake.go_off_line)
    room.enter(room.open_dialog())
    room.wait(is_off_line)
    room.session.load(typed_document(["⠁"]))
    fake.go_on_line()
    room.wait_for_the_end()
    assert SECTION not in room.session.document.sections


def test_a_missing_port_says_what_to_do(room, tmp_path):
    save_profile("gone", Profile("generic", str(tmp_path / "tty9")))
    room.enter(room.open_dialog())
    room.wait_for_the_end()
    assert room.panel.isVisible()
    assert "Check the" in room.panel.message.text()


def test_finished_pages_then_the_changed_ones_after_saving(room, job_file, qtbot):
    room.session.move_caret(Position(20, 0))
    room.window.commands["devices.finished"].trigger()
    dialog = room.open_dialog("finished")
    assert dialog.pages.topLevelItem(1).checkState(FINISHED) == Qt.CheckState.Checked
    qtbot.keyClick(dialog.pages, Qt.Key.Key_Down)
    qtbot.keyClick(dialog.pages, Qt.Key.Key_Space)
    dialog.selection.setFocus()  # Enter in the list of pages starts nothing
    room.enter(dialog)
    room.wait_for_the_end()
    assert job_file() == room.pages()[1:3]
    room.session.load(decode_project(encode_project(room.session.document), "book"))
    room.correct(0)
    room.correct(40)
    dialog = room.open_dialog("changed")
    states = [dialog.pages.topLevelItem(row).text(PAPER) for row in range(4)]
    assert states == ["", "embossed", "changed since", ""]
    room.enter(dialog)
    room.wait_for_the_end()
    assert job_file() == room.pages()[2:3]


def test_the_carets_page_is_found_behind_a_title_page(room):
    layout = {"title_page": True}
    room.session.load(replace(DOCUMENT, metadata={"title": "ほん"}, sections={"layout": layout}))
    extra = len(room.pages()) - 4
    assert extra > 0
    room.session.move_caret(Position(20, 0))
    room.window.commands["devices.finished"].trigger()
    assert room.marks().finished(0) == {extra + 2}
    room.window.commands["devices.finished"].trigger()
    assert room.marks().finished(0) == set()
    room.window.commands["devices.finished_so_far"].trigger()
    assert room.marks().finished(0) == set(range(1, extra + 3))


def test_editing_testing_and_removing_a_profile(room, job_file, answers):
    room.window.commands["devices.embossers"].trigger()
    dialog = room.dialog(ProfileDialog)
    assert not dialog.line.isEnabled()
    dialog.machine.fields["cells"].setValue(20)
    dialog.test_button.click()
    room.wait_for_the_end()
    assert job_file()[0][0] == "⠿" * 20
    assert "All pages have been sent" in dialog.message.text()
    dialog.machine.fields["start"].setText("ESC")
    room.enter(dialog)
    assert "hexadecimal" in answers.shown[0]
    dialog.machine.fields["start"].setText("1B 40")
    dialog.name.setText("renamed")
    dialog.port.setCurrentIndex(0)
    room.enter(dialog)
    [(name, profile)] = load_profiles().items()
    assert (name, profile.port, profile.settings["start"]) == ("renamed", "COM7", "1B 40")
    answers.choices.append(0)
    room.window.commands["devices.embossers"].trigger()
    room.dialog(ProfileDialog).remove_button.click()
    assert load_profiles() == {}
