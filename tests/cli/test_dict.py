import json

import pytest


def translate(tenji, text):
    return tenji("translate", "--lines", "--to", "kana", stdin=text).out.strip()


def test_an_entry_acts_until_it_is_removed(tenji):
    before = translate(tenji, "青空さん")
    assert tenji("dict", "add", "青空", "ソラ", "--pos", "名").status == 0
    assert translate(tenji, "青空さん") == "そら さん"
    assert tenji("dict", "list").out == "青空\tそら\tgiven-name\n"
    assert tenji("dict", "remove", "青空").status == 0
    assert translate(tenji, "青空さん") == before


def test_export_and_import_carry_a_dictionary_over(tenji, tmp_path):
    file = tmp_path / "辞書.csv"
    tenji("dict", "add", "雪見酒場", "ゆきみ さかば")
    tenji("dict", "export", file, "--encoding", "Shift_JIS")
    assert file.read_bytes().decode("cp932") == "表記,読み,品詞\r\n雪見酒場,ゆきみ さかば,自動\r\n"
    tenji("dict", "remove", "雪見酒場")
    file.write_bytes(file.read_bytes() + "悪例,漢字\r\n".encode("cp932"))
    done = tenji("dict", "import", file)
    assert (done.status, "row 3" in done.err) == (0, True)
    assert json.loads(tenji("dict", "list", "--json").out)["reading"] == "ゆきみ さかば"


def test_starters_and_shared_files_are_switched(tenji, tmp_path):
    assert translate(tenji, "遺言") == "ゆいごん"
    tenji("dict", "enable", "law")
    assert translate(tenji, "遺言") == "いごん"
    (tmp_path / "group.csv").write_text("遺言,いげん\n", "utf-8")
    tenji("dict", "attach", tmp_path / "group.csv")
    assert translate(tenji, "遺言") == "いげん"
    tenji("dict", "move", "law", 1)
    names = [line.split("\t")[0] for line in tenji("dict", "stack").out.splitlines()]
    assert names == ["law", "user", "group", "medicine"]
    tenji("dict", "detach", "group")
    tenji("dict", "disable", "law")
    assert translate(tenji, "遺言") == "ゆいごん"


def test_unknown_lists_names_by_frequency_until_they_are_registered(tenji, tmp_path):
    book = tmp_path / "book.txt"
    book.write_text("鰓膠を見た。\n河野さんが来た。\n河野さんと東海林《しょうじ》さん。\n", "utf-8")

    def listed():
        return [
            json.loads(line) for line in tenji("dict", "unknown", book, "--json").out.splitlines()
        ]

    assert [(row["word"], row["count"], row["doubt"]) for row in listed()] == [
        ("河野", 2, "name"),
        ("鰓膠", 1, "unknown word"),
    ]
    assert listed()[0]["context"] == "河野さんが来た。"
    tenji("dict", "add", "河野", "かわの")
    assert [row["word"] for row in listed()] == ["鰓膠"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("add", "語", "漢字"), "in kana"),
        (("add", " ", "ご"), "1 to 100"),
        (("add", "語", "ご", "--pos", "particle"), "part of speech"),
        (("add", "書", "か", "--pos", "verb"), "dictionary form"),
        (("remove", "語"), "no such entry"),
        (("import", "missing.csv"), "missing.csv"),
        (("enable", "cooking"), "medicine"),
        (("detach", "law"), "built in"),
    ],
)
def test_bad_input_gets_one_line_and_changes_nothing(tenji, arguments, cause):
    done = tenji("dict", *arguments)
    assert (done.status, done.err.count("\n"), cause in done.err) == (1, 1, True)
    assert tenji("dict", "list").out == ""
