from collections import deque
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from tenji_editor.ui import prompts


@pytest.fixture
def answers(monkeypatch):
    """Stands in for message boxes and file dialogs.

    Put the index of each answer in `choices` and each chosen path in `paths`; `shown` collects the
    texts. A question with no answer waiting is cancelled.
    """
    script = SimpleNamespace(choices=deque(), paths=deque(), shown=[])

    def ask(parent, text, options):
        script.shown.append(text)
        return script.choices.popleft() if script.choices else None

    def show(parent, text, details=""):
        script.shown.append(text)

    def choose(*arguments):
        return script.paths.popleft() if script.paths else None

    monkeypatch.setattr(prompts, "ask", ask)
    for name in ("tell", "warn"):
        monkeypatch.setattr(prompts, name, show)
    for name in ("choose_file", "choose_files", "choose_folder", "choose_target"):
        monkeypatch.setattr(prompts, name, choose)
    return script


@pytest.fixture
def make_window(qtbot, answers):
    from tenji_editor.ui.app import build_window

    windows = []

    def make():
        window = build_window()
        windows.append(window)
        window.resize(1366, 768)
        window.show()
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        window.panes.focus_braille()
        return window

    yield make
    for window in windows:
        window.close_guards.clear()
        if window.isVisible():
            window.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def window(make_window):
    """The whole window, shown, with an empty document."""
    return make_window()


@pytest.fixture
def open_text(window, tmp_path):
    """Opens a text as a manuscript, and waits for its draft."""
    from tenji_editor.ui.files.controller import Files

    def open_(text, name="book.txt"):
        path = tmp_path / name
        path.write_text(text, "utf-8")
        window.feature(Files).open(path)
        assert window.session.finish_drafting(window)
        return window.session

    return open_
