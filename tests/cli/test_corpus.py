import json

import pytest


@pytest.fixture
def books(tmp_path):
    text = "えいが かんしょーが すきだ。\n" * 3 + "えいがかんしょーが すきだ。\n"
    (tmp_path / "映画.txt").write_text(text, "utf-8")
    return tmp_path


def test_add_list_and_remove(tenji, books):
    assert tenji("corpus", "add", books, "--name", "会").out == "会\thuman\tbooks: 1, kana: 48\n"
    assert [line.split("\t")[:2] for line in tenji("corpus", "list").out.splitlines()] == [
        ["会", "human"],
        ["starter", "machine-made"],
    ]
    assert tenji("corpus", "remove", "会").status == 0
    assert json.loads(tenji("corpus", "list", "--json").out)["name"] == "starter"


@pytest.mark.parametrize("phrase", ["えいがかんしょーが", "映画鑑賞が"])
def test_usage_takes_kana_or_kanji(tenji, books, phrase):
    tenji("corpus", "add", books, "--name", "会")
    first, second = map(json.loads, tenji("corpus", "usage", phrase, "--json").out.splitlines())
    assert (first["spacing"], first["count"], first["share"]) == ("えいが かんしょーが", 3, 0.75)
    assert second["examples"] == [
        {
            "text": "えいがかんしょーが すきだ",
            "book": "映画.txt",
            "shelf": "会",
            "machine_made": False,
        }
    ]
    assert (
        "###############.....  75% 3  えいが かんしょーが" in tenji("corpus", "usage", phrase).out
    )


def test_the_starter_is_called_machine_made(tenji):
    assert "starter (machine-made)" in tenji("corpus", "usage", "している").out


def test_a_phrase_without_hits_is_no_failure(tenji):
    done = tenji("corpus", "usage", "ぬぬぬぺぺぺ", "--json")
    assert (done.status, done.out) == (0, "")
    assert "does not have" in done.err


def test_a_bad_file_does_not_fail_a_folder(tenji, books):
    (books / "broken.bes").write_bytes(b"\0\1")
    done = tenji("corpus", "add", books)
    assert done.status == 0
    assert "broken.bes" in done.err


def test_a_duplicate_needs_force(tenji, books):
    tenji("corpus", "add", books)
    done = tenji("corpus", "add", books)
    assert done.status == 1
    assert "duplicate" in done.err
    assert "--force" in done.err
    assert "machine-made" in tenji("corpus", "add", books, "--force", "--machine-made").out


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        (["add", "nowhere.bes"], 1, "no such file"),
        (["remove", "nothing"], 1, "no shelf called nothing"),
        (["remove", "starter"], 1, "part of the program"),
        (["usage", " "], 2, "empty"),
    ],
)
def test_a_failure_is_one_line(tenji, arguments, status, cause):
    done = tenji("corpus", *arguments)
    assert done.status == status
    (line,) = done.err.splitlines()
    assert cause in line
