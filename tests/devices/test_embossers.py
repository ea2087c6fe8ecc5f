import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import UsageError
from tenji_editor.devices.embossers import embossers
from tenji_editor.devices.plan import make_plan
from tenji_editor.devices.profiles import Profile
from tenji_editor.devices.trial_page import trial_page
from tests.devices.books import volume_of
from tests.devices.fakes import parse_pages, trimmed

MODELS = {
    "200/400S/600": {"model": "200"},
    "270 firmware 12-16": {"model": "270"},
    "ET": {"model": "et"},
    "TRIDENT": {"model": "trident"},
    "ROMEO_ATTACHE": {"model": "attache"},
    "V4/V5": {},
    "generic": {"duplex": "yes"},
    "gen-brf": {"end-last-line": "yes", "end": "0D 1A"},
    "ibasicd4": {"lines": "29"},
    "ieveres4": {"lines": "29"},
    "ibasicd3": {"model": "basic-v3"},
    "ieveres3": {"model": "everest-v3", "paper-width": "210", "paper-length": "297"},
}


def job_bytes(name, volume, settings=None, double_sided=False):
    plan = make_plan(volume, Profile(name, "", settings or {}).driver(), None, 1, double_sided)
    [(_, sides)] = plan.passes()
    return plan.driver.start(plan.form) + b"".join(map(plan.encode, sides)) + plan.ending(sides[-1])


@pytest.mark.parametrize("name", ["generic", "index", "enabling", "braillo"])
def test_output_equals_every_recorded_job(shared, name):
    trace = json.loads((shared / "spec/traces" / f"embosser-{name}.json").read_text("utf-8"))
    assert trace["cases"]
    for case in trace["cases"]:
        recorded = case["settings"]
        settings = dict(MODELS[recorded.get("model") or recorded["ppd"]])
        size = {}
        if "ppd" in recorded:
            settings["mode"] = "transparent" if recorded["transparent"] else "text-lf"
            size = {"width": 33, "height": 29}
        duplex = recorded.get("duplex") or "Duplex=" in recorded.get("options", "")
        made = job_bytes(name, volume_of(case["pages"], **size), settings, duplex)
        assert made == bytes.fromhex(case["hex"]), recorded


def test_esa721_asks_for_xon_xoff_only_when_it_is_used():
    book = volume_of([["⠁"], ["⠃"]])
    assert job_bytes("esa721", book) == bytes.fromhex("1B1B5346 410D0A0C 420D0A0C")
    assert job_bytes("esa721", book, {"flow": "rtscts"}) == b"A\r\n\x0cB\r\n\x0c"


def test_generic_sends_the_users_own_bytes():
    settings = {"start": "1b1b51", "line-end": "0A", "page-end": "0D 0C", "end": "１Ａ"}
    assert job_bytes("generic", volume_of([["⠁", "⠃"]]), settings) == b"\x1b\x1bQA\nB\r\x0c\x1a"


def test_generic_can_leave_a_full_page_to_the_machine():
    book = volume_of([["⠁", "⠃"], ["⠉"]])
    assert job_bytes("generic", book, {"lines": "2", "end-full-page": "no"}) == b"A\r\nB\r\nC\x0c"


EVERY_DIALECT = [
    *((name, {}) for name in embossers()),
    ("index", {"mode": "transparent"}),
    ("index", {"mode": "text-lf", "model": "basic-v3"}),
    ("enabling", {"model": "attache"}),
    ("braillo", {"model": "270"}),
]
ROWS = st.text([chr(0x2800 + dots) for dots in range(64)], max_size=32)


@given(st.lists(st.lists(ROWS, max_size=3), max_size=3))
def test_a_fake_reads_back_the_pages_of_every_driver(pages):
    book = volume_of([*pages, ["⠿"]], height=3)
    for name, settings in EVERY_DIALECT:
        received = parse_pages(job_bytes(name, book, settings), name)
        assert received == [trimmed(rows) for rows in book.rows()], name


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("generic", {"start": "ESC"}),
        ("generic", {"cells": "-3"}),
        ("generic", {"baud": "fast"}),
        ("esa721", {"format": "50x50"}),
        ("braillo", {"cells": "43"}),
        ("nonesuch", {}),
    ],
)
def test_a_wrong_setting_is_named(name, settings):
    with pytest.raises(UsageError, match=next(iter(settings), name)):
        Profile(name, "", settings).driver()


@pytest.mark.parametrize("name", embossers())
def test_the_test_page_fills_the_paper_and_has_every_cell(name):
    driver = Profile(name).driver()
    [rows] = parse_pages(job_bytes(name, trial_page(driver)), name)
    assert {(len(row), len(rows)) for row in rows} == {driver.capacity()}
    assert len(set("".join(rows))) == 64
