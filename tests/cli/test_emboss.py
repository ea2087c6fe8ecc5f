import os
import select
import signal
import subprocess
import sys
from dataclasses import replace

import pytest

from tenji_editor.devices import job as job_module
from tenji_editor.devices.job import Job
from tenji_editor.document.project import load_project, save_project
from tenji_editor.formats.braille_files import read_braille, write_braille
from tenji_editor.workbench.opening import open_volumes
from tests.devices.books import flowed, random_words, short_book, typed_document, volume_of
from tests.devices.fakes import FakeEmbosser, needs_pty, parse_pages, trimmed

PAGES = short_book(5).rows()


@pytest.fixture
def book(tmp_path):
    write_braille(short_book(5), tmp_path / "本.brl.txt")
    return tmp_path / "本.brl.txt"


@pytest.fixture
def to_file(tenji, tmp_path):
    """Emboss to a file; `.pages` is what it holds, or None if nothing was written."""

    def run(path, *more, embosser="generic", **keywords):
        output = tmp_path / "job.prn"
        output.unlink(missing_ok=True)
        port = f"file:{output}"
        result = tenji("emboss", path, "--embosser", embosser, "--port", port, *more, **keywords)
        result.pages = parse_pages(output.read_bytes(), embosser) if output.exists() else None
        return result

    return run


def after_page(monkeypatch, number, act):
    """Have `act` happen at the moment that page is reported."""
    progress = Job.progress

    def report(job):
        if len(job.sent) == number:
            act()
        return progress(job)

    monkeypatch.setattr(Job, "progress", report)


@needs_pty
def test_a_pseudo_terminal_receives_exactly_the_pages_of_a_bes_file(tenji, tmp_path):
    write_braille(flowed(random_words(200)), tmp_path / "a.bes")
    pages = [trimmed(rows) for rows in read_braille(tmp_path / "a.bes").rows()]
    with FakeEmbosser(buffer=400) as fake:
        result = tenji("emboss", tmp_path / "a.bes", "--embosser", "generic", "--port", fake.port)
        assert fake.wait_for_pages(3) == pages
    assert (result.status, result.out) == (0, "")
    assert "Sent page 2 (2 of 3)" in result.err


def test_pages_copies_and_resuming(to_file, book):
    assert to_file(book, "--pages", "2-3", "--copies", "2").pages == PAGES[1:3] * 2
    assert to_file(book, "--copies", "2", "--resume", "2:4").pages == PAGES[3:]


def test_preview_counts_sheets_and_needs_no_port(tenji, book):
    options = ["--embosser", "esa721", "--double-sided", "--copies", "3", "--preview"]
    result = tenji("emboss", book, *options)
    assert PAGES[4][0] in result.out
    assert "Sheets of paper: 9" in result.out


def test_backs_follow_only_when_someone_presses_enter(to_file, book, tmp_path):
    unattended = to_file(book, "--double-sided")
    assert (unattended.status, unattended.pages) == (130, PAGES[0::2])
    assert "--resume 2" in unattended.err
    assert "turn the paper over and run" in unattended.err
    assert not (tmp_path / "job-backs.prn").exists()
    assert to_file(book, "--double-sided", stdin="\n").status == 0
    assert parse_pages((tmp_path / "job-backs.prn").read_bytes()) == PAGES[1::2]


@needs_pty
def test_an_enter_pressed_too_early_does_not_start_the_backs(book, tmp_path):
    keyboard, terminal = os.openpty()
    os.write(keyboard, b"\n")
    assert select.select([terminal], [], [], 30)[0]
    command = [sys.executable, "-m", "tenji_editor", "emboss", book, "--double-sided"]
    command += ["--embosser", "generic", "--port", f"file:{tmp_path / 'job.prn'}"]
    with subprocess.Popen(command, stdin=terminal, stderr=subprocess.PIPE) as process:
        assert any(b"press Enter" in line for line in process.stderr)
        os.write(keyboard, b"\x04")
        assert process.wait(30) == 130
    os.close(keyboard)
    os.close(terminal)
    assert not (tmp_path / "job-backs.prn").exists()


def test_a_line_too_long_stops_the_job_before_its_first_byte(to_file, tmp_path):
    write_braille(volume_of([["⠁"], ["⠿" * 32]]), tmp_path / "wide.brl.txt")
    result = to_file(tmp_path / "wide.brl.txt", "--set", "format=30x18", embosser="esa721")
    assert (result.status, result.pages, result.err.count("\n")) == (1, None, 1)
    assert "Page 2, line 1" in result.err


@pytest.mark.parametrize(
    "options",
    [
        ["--pages", "6"],
        ["--pages", ""],
        ["--copies", "0"],
        ["--volume", "2"],
        ["--resume", "x"],
        ["--set", "colour=red"],
        ["--flow", "magic"],
        ["--only", "changed"],
        ["--port", "loop://"],
        ["--embosser", "nonesuch"],
    ],
)
def test_wrong_usage_is_one_line(to_file, book, options):
    result = to_file(book, *options)
    assert (result.status, result.pages, result.err.count("\n")) == (2, None, 1)


def test_the_book_is_never_replaced_by_its_own_job(to_file, book):
    before = book.read_bytes()
    assert to_file(book, "--port", f"file:{book}").status == 2
    assert book.read_bytes() == before


def test_a_missing_file_or_port_is_one_line(to_file, book, tmp_path):
    for result in (to_file(tmp_path / "none.bes"), to_file(book, "--port", tmp_path / "tty9")):
        assert (result.status, result.err.count("\n")) == (1, 1)


@needs_pty
def test_a_pulled_cable_says_how_to_resume(tenji, book, monkeypatch):
    with FakeEmbosser() as fake:
        after_page(monkeypatch, 2, fake.unplug)
        result = tenji("emboss", book, "--embosser", "generic", "--port", fake.port)
    assert result.status == 1
    assert "The last one sent whole was page 2." in result.err
    assert "--resume 3" in result.err


@needs_pty
@pytest.mark.parametrize("at_a_terminal", [False, True])
def test_ctrl_c_stops_or_pauses_at_a_page_end(to_file, book, monkeypatch, at_a_terminal):
    def interrupt():
        monkeypatch.setattr("sys.stdin.isatty", lambda: at_a_terminal)
        signal.raise_signal(signal.SIGINT)

    with FakeEmbosser() as fake:
        after_page(monkeypatch, 2, interrupt)
        result = to_file(book, "--port", fake.port, stdin="\n")
        expected = PAGES if at_a_terminal else PAGES[:2]
        assert fake.wait_for_pages(len(expected)) == expected
    assert (result.status, "Paused" in result.err) == (0 if at_a_terminal else 130, at_a_terminal)


@needs_pty
def test_ctrl_c_gives_up_on_a_stall(to_file, book, monkeypatch):
    def notice(job):
        if len(job.sent) == 1:
            os.kill(os.getpid(), signal.SIGINT)
        return "Waiting."

    monkeypatch.setattr(job_module, "STALL_SECONDS", 0.1)
    monkeypatch.setattr(Job, "stall_notice", notice)
    with FakeEmbosser() as fake:
        after_page(monkeypatch, 1, fake.go_off_line)
        result = to_file(book, "--port", fake.port)
    assert result.status == 130
    assert "--resume 2" in result.err


def test_finished_pages_then_only_the_changed_ones(tenji, to_file, tmp_path):
    project = tmp_path / "book.tenji"
    save_project(typed_document(random_words(60)), project)
    assert tenji("emboss", project, "--mark", "finished", "--pages", "1-2").status == 0
    assert to_file(project, "--only", "finished").pages == open_volumes(project)[0].rows()[:2]
    assert to_file(project, "--only", "changed").pages is None
    document = load_project(project)
    paragraphs = list(document.paragraphs)
    paragraphs[20] = paragraphs[50] = typed_document(["⠿⠿⠿"]).paragraphs[0]
    save_project(replace(document, paragraphs=tuple(paragraphs)), project)
    assert to_file(project, "--only", "changed").pages == open_volumes(project)[0].rows()[1:2]
