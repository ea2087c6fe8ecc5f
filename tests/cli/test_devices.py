import signal
import threading
from types import SimpleNamespace

import pytest

from tenji_editor.base.settings import update_section
from tenji_editor.devices.profiles import Profile, load_profiles
from tenji_editor.devices.transports import ports
from tenji_editor.formats.braille_files import write_braille
from tests.devices.books import short_book
from tests.devices.fake_displays import FakeKgs
from tests.devices.fakes import needs_pty, parse_pages


@pytest.fixture(autouse=True)
def made_up_ports(monkeypatch):
    found = [SimpleNamespace(device="COM7", description="USB Serial Port")]
    monkeypatch.setattr("serial.tools.list_ports.comports", lambda: found)
    monkeypatch.setattr(ports, "queue_names", lambda: ["ESA"])


def test_the_list_has_every_driver_and_port(tenji):
    result = tenji("devices")
    assert result.status == 0
    for name in ("generic", "esa721", "index", "enabling", "braillo", "kgs", "seika", "brlapi"):
        assert f"\n  {name} " in result.out
    assert "COM7" in result.out and "USB Serial Port" in result.out and "queue:ESA" in result.out


def test_a_profile_is_saved_used_and_removed(tenji, tmp_path):
    port = f"file:{tmp_path / 'test.prn'}"
    options = ["--embosser", "esa721", "--port", port, "--baud", "4800", "--set", "format=30x18"]
    assert tenji("devices", "save", "作業室", *options).status == 0
    assert load_profiles() == {
        "作業室": Profile("esa721", port, {"baud": "4800", "format": "30x18"})
    }
    assert "作業室" in tenji("devices").out
    assert tenji("devices", "test", "--embosser", "作業室").status == 0
    [page] = parse_pages((tmp_path / "test.prn").read_bytes(), "esa721")
    assert (len(page[0]), len(page)) == (30, 18)
    assert [tenji("devices", "remove", "作業室").status for _ in range(2)] == [0, 2]


def test_a_profile_cannot_hide_a_driver(tenji):
    assert tenji("devices", "save", "index", "--embosser", "generic", "--port", "COM7").status == 2
    assert load_profiles() == {}


def test_damaged_profiles_are_one_line(tenji):
    update_section("embossers", {"profiles": {"a": 3}})
    result = tenji("devices")
    assert (result.status, result.err.count("\n")) == (1, 1)


@needs_pty
def test_reading_a_file_page_by_page(tenji, tmp_path):
    write_braille(short_book(3), tmp_path / "a.brl.txt")
    pages, seen, result = short_book(3).rows(), [], None

    def read():
        try:
            fake.wait_for(pages[1][0])
            fake.press(6, 0x02)
            fake.wait_for(pages[2][0])
            seen.append(fake.cells)
        finally:
            if result is None:
                signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    with FakeKgs(40) as fake:
        reader = threading.Thread(target=read)
        reader.start()
        result = tenji("devices", "read", tmp_path / "a.brl.txt", "--port", fake.port, "--page", 2)
        reader.join()
    assert seen
    assert result.status == 0
    assert result.out.startswith("Page 2 of 3\n")


def test_reading_with_no_display_there(tenji, tmp_path):
    write_braille(short_book(1), tmp_path / "a.brl.txt")
    result = tenji("devices", "read", tmp_path / "a.brl.txt", "--port", tmp_path / "tty9")
    assert (result.status, result.err.count("\n")) == (1, 1)
