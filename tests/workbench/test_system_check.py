import sys

import pytest

from tenji_editor.workbench import system_check

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux lacks these")


def test_a_missing_library_names_its_package(monkeypatch, tenji):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(system_check, "_loads", lambda name: name != "libxcb-cursor.so.0")
    done = tenji()
    assert done.status == 1
    assert "apt install libxcb-cursor0 " in done.err
    assert system_check.missing_libraries_advice(on_screen=False) is None


def test_no_screen_is_one_line(monkeypatch, tenji):
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    done = tenji()
    assert (done.status, done.err.count("\n")) == (1, 1)
    assert "no screen" in done.err
