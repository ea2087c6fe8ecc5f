"""A program written against a release keeps working. Lines are only ever added to the list."""

import json
from pathlib import Path

import pytest

from tests.compatibility.interface import interface

RELEASED = set(Path(__file__).with_name("released_interface.txt").read_text("utf-8").splitlines())


def test_nothing_released_has_gone_or_changed():
    assert sorted(RELEASED - set(interface())) == []


def test_whatever_is_new_is_pinned_too():
    assert sorted(set(interface()) - RELEASED) == []


@pytest.mark.parametrize(
    ("arguments", "given", "keys"),
    [
        (
            ["check"],
            "わたしわ がっこー え いきます。",
            "line start end found suggested found_count suggested_count side_effect",
        ),
        (["proofread"], "シュミレーションをする。", "line start end found suggested kind"),
        (["corpus", "usage", "がっこーえ"], "", "spacing count examples"),
    ],
)
def test_json_keys(tenji, arguments, given, keys):
    done = tenji(*arguments, "--json", stdin=given)
    assert done.status == 0
    assert set(keys.split()) <= json.loads(done.out.splitlines()[0]).keys()


def test_json_keys_of_a_translated_word(tenji):
    [word] = json.loads(tenji("translate", "--lines", "--to", "json", stdin="猫").out)["words"]
    assert {"start", "end", "kana", "doubt", "candidates"} <= word.keys()


def test_exit_statuses(tenji, tmp_path):
    assert tenji("cells", stdin="あ").status == 0
    assert tenji("convert", tmp_path / "absent.bes", tmp_path / "a.brf").status == 1
    assert tenji("convert", "--no-such-flag").status == 2
