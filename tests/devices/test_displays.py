import json
import queue
from contextlib import closing, contextmanager
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.devices.displays import displays, link
from tenji_editor.devices.displays.keys import Action, Key, chord
from tenji_editor.devices.displays.link import Link
from tests.devices.fake_displays import (
    FakeKgs,
    FakeNotetaker,
    FakeOldSeika,
    FakeSeika,
    needs_brltty,
    real_brltty,
)
from tests.devices.fakes import needs_pty, wait_until

EVERY_DOT = "⠁⠂⠄⠈⠐⠠⡀⢀⣿⣿⠟"
NOISE = b"\x00\xff\x7f"
MEANINGS = {
    "dots 1+2": [Key(Action.TYPE, 0b11)],
    "dot 4": [Key(Action.TYPE, 0b1000)],
    "space": [Key(Action.TYPE, 0)],
    "space (value 01)": [Key(Action.TYPE, 0)],
    "enter (value 10)": [Key(Action.ENTER)],
    "backspace": [Key(Action.BACKSPACE)],
    "forward": [Key(Action.NEXT_PAGE)],
    "select+up": [Key(Action.TOP)],
    "down": [Key(Action.LINE_DOWN)],
    "left button+routing 3": [],
    **{name: [Key(Action.LINE_UP)] for name in ("up", "K2")},
    **{name: [Key(Action.PAN_LEFT)] for name in ("F1 pan left", "left button", "K1 left")},
    **{name: [Key(Action.PAN_RIGHT)] for name in ("F4 pan right", "right button", "K8 right")},
    **{f"routing {cell + 1}": [Key(Action.ROUTE, cell)] for cell in range(80)},
}


class ScriptedPort:
    """Answers each request as a recording did, a byte at a time."""

    in_waiting = 0

    def __init__(self, answers):
        self.answers, self.incoming, self.written = answers, b"", []

    def write(self, data):
        self.written.append(data)
        self.incoming += self.answers.get(data, b"")

    def read(self, size):
        data, self.incoming = self.incoming[:1], self.incoming[1:]
        return data


def keys_from(display, data):
    display.port.incoming, keys = data, []
    while display.port.incoming:
        keys += display.read_keys()
    return keys


@pytest.fixture(autouse=True)
def quick_retries(monkeypatch):
    monkeypatch.setattr(link, "RETRY_SECONDS", 0.05)


@contextmanager
def linked(driver, port):
    statuses, keys = queue.Queue(), queue.Queue()
    with closing(Link(driver, port, statuses.put, keys.put)) as connection:
        connection.start()
        connection.next_key = lambda: keys.get(timeout=30)
        connection.next_status = lambda: statuses.get(timeout=30)
        yield connection


def connected(connection):
    while not (status := connection.next_status()).width:
        pass
    return status


@pytest.mark.parametrize(
    "name", ["kgs-smart16", "kgs-smart40", "seika-notetaker16", "seika40", "seika80"]
)
def test_drivers_agree_with_the_recordings(shared, name):
    trace = json.loads((shared / "spec/traces" / f"display-{name}.json").read_text("utf-8"))
    events = trace["events"]
    opening = events[: next(at for at, event in enumerate(events) if "step" in event)]
    answers = {
        bytes.fromhex(asked["hex"]): bytes.fromhex(answer["hex"])
        for asked, answer in pairwise(opening)
        if answer["dir"] == "device>host"
    }
    display = displays()[name[:3] if name.startswith("kgs") else "seika"](ScriptedPort(answers))
    assert display.identify()
    assert display.width == trace["cells"]
    requests = [bytes.fromhex(event["hex"]) for event in opening if event["dir"] == "host>device"]
    assert display.port.written == requests[:-1]  # the last is BRLTTY's own greeting
    for event, following in pairwise(events):
        if event.get("step") == "write cells":
            display.show(bytes(ord(cell) - 0x2800 for cell in event["cells"]))
            assert display.port.written[-1] == bytes.fromhex(following["hex"])
        elif "meant" in event:
            assert keys_from(display, bytes.fromhex(event["hex"])) == MEANINGS[event["meant"]]


@given(st.lists(st.sampled_from(b"\xff\xff\x00\x03\x08\x09\xf0\xa4\xa6\xa8\x61\xe0\x04\x50")))
def test_noise_never_raises_or_routes_off_the_display(noise):
    for name, answers in [
        ("kgs", {}),
        ("seika", {b"\xff\xff\xa1": b"\xff\xff\xa2\x03\x16\x10\x10"}),
        ("seika", {}),
    ]:
        display = displays()[name](ScriptedPort(answers))
        display.width = 40
        assert not answers or display.identify()
        keys = keys_from(display, bytes(noise))
        assert all(key.value < display.width for key in keys if key.action is Action.ROUTE)


def test_chords():
    assert chord(0b010000, space=True) == [Key(Action.NEXT_FINDING)]
    assert chord(0b111111, space=False) == [Key(Action.TYPE, 63)]
    assert chord(0x40, space=False) == [Key(Action.BACKSPACE)]
    assert chord(0x41, space=False) == chord(0, space=False) == chord(63, space=True) == []


@needs_pty
@pytest.mark.parametrize(
    ("driver", "make", "found"),
    [
        ("auto", lambda: FakeKgs(16, NOISE), "KGS Braille Memo Smart 16, 16 cells"),
        ("kgs", lambda: FakeKgs(40, NOISE, (2, 0x21, b"BM_disp")), "KGS Next Touch 40, 40 cells"),
        ("auto", lambda: FakeNotetaker(24, NOISE), "Seika Notetaker, 24 cells"),
        ("seika", lambda: FakeSeika(40, NOISE), "Seika 3, 40 cells"),
        ("seika", lambda: FakeSeika(80, NOISE), "Seika 80, 80 cells"),
        ("seika", lambda: FakeOldSeika(40, NOISE), "Seika 3, 40 cells"),
    ],
)
def test_identify_show_and_keys_through_noise(driver, make, found):
    with make() as fake:
        with linked(driver, fake.port) as connection:
            assert connected(connection).text == found
            connection.show(EVERY_DOT)
            fake.wait_for(EVERY_DOT)
            fake.send(b"\x01\x00\xff\xff\xf2\x00\x01\x00\x04\xff", split=True)
            fake.route(fake.width - 1)
            fake.pan_right()
            assert connection.next_key() == Key(Action.ROUTE, fake.width - 1)
            assert connection.next_key() == Key(Action.PAN_RIGHT)
        fake.wait_for("")
        wait_until(lambda: not getattr(fake, "in_display_mode", False))


@needs_pty
def test_unplugging_and_plugging_in_a_wider_display(tmp_path):
    port = tmp_path / "ttyUSB0"
    with linked("kgs", str(port)) as connection:
        assert "was not found" in connection.next_status().text
        connection.show("⠁⠃")
        for width in (16, 40):
            with FakeKgs(width) as fake:
                port.symlink_to(fake.port)
                assert connected(connection).width == width
                fake.wait_for("⠁⠃")
                port.unlink()
            assert "disconnected" in connection.next_status().text


@pytest.mark.parametrize(("driver", "port"), [("nonesuch", "COM1"), ("kgs", "")])
def test_a_wrong_choice(driver, port):
    with pytest.raises(UsageError):
        Link(driver, port, print, print)


@pytest.mark.parametrize("address", ["a b", "host:x", "127.0.0.1:99999", "a..b"])
def test_a_wrong_brlapi_address(address):
    with pytest.raises(UsageError):
        displays()["brlapi"].connect(address)


@needs_brltty
@pytest.mark.parametrize(
    ("driver", "make"),
    [("mm", FakeKgs), ("sk", lambda: FakeNotetaker(16)), ("sk", lambda: FakeSeika(40))],
)
def test_cells_and_keys_pass_through_the_real_brltty(driver, make):
    with (
        make() as fake,
        real_brltty(driver, fake) as (address, _),
        linked("brlapi", address) as api,
    ):
        assert connected(api).width == fake.width
        api.show(EVERY_DOT)
        fake.wait_for(EVERY_DOT)
        fake.route(3)
        assert api.next_key() == Key(Action.ROUTE, 3)
        fake.pan_right()
        assert api.next_key() == Key(Action.PAN_RIGHT)
        if driver == "mm":
            for pressed, key in [(0xC0, Key(Action.TYPE, 3)), (1, Key(Action.TYPE, 0))]:
                fake.press(1, pressed)
                assert api.next_key() == key


@needs_brltty
def test_the_real_brltty_with_a_key_and_when_it_stops(monkeypatch, tmp_path):
    wrong = tmp_path / "key"
    wrong.write_bytes(b"another\n")
    with FakeKgs() as fake, real_brltty("mm", fake, key=b"test-key\n") as (address, key_file):
        monkeypatch.setenv("BRLAPI_AUTH", f"keyfile:{key_file}")
        with linked("brlapi", address) as api:
            assert connected(api).text == "BrailleMemo smart, 16 cells"
        monkeypatch.setenv("BRLAPI_AUTH", f"keyfile:{wrong}")
        with pytest.raises(TenjiError, match="wants its key"):
            displays()["brlapi"].connect(address)
        monkeypatch.setenv("BRLAPI_AUTH", f"keyfile:{key_file}")
        display = displays()["brlapi"].connect(address)
    with closing(display), pytest.raises(OSError):
        wait_until(display.read_keys)
