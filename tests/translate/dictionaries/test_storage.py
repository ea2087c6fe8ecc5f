import json
import plistlib
from concurrent.futures import ThreadPoolExecutor

import pytest

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.translate.dictionaries import DictionaryEntry, DictionaryStack, files, user
from tenji_editor.translate.dictionaries.exchange import export_entries, import_entries

NAME = DictionaryEntry("月見里", "やまなし", "surname")


def winner(word):
    found = DictionaryStack.load().matches(word)
    return found[0][0].reading if found else None


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_an_export_reads_back_the_same(encoding):
    entries = [
        NAME,
        DictionaryEntry("=SUM(A1)", "さむ"),
        DictionaryEntry('a,"b', "えー びー", "noun"),
    ]
    data = export_entries(entries, encoding)
    assert "'=SUM" in data.decode(encoding)
    assert import_entries(data, "x.csv") == (entries, [])


@pytest.mark.parametrize(
    "data",
    [
        "!Microsoft IME Dictionary Tool\r\n!Version:\r\n\r\nやまなし\t月見里\t姓\r\n".encode(
            "utf-16"
        ),
        "!!ATOK_TANGO_TEXT_HEADER_1\r\nやまなし\t月見里\t固有人姓*\r\n".encode("cp932"),
        'やまなし\t月見里\t姓\t"友人\n'.encode(),
        '"やまなし","月見里","姓"\n'.encode(),
        "月見里,ﾔﾏﾅｼ,姓\n".encode("cp932"),
        "人名一覧\n\nNo,品詞,よみ,単語\n1,姓,ヤマナシ,月見里\n,,,\n".encode(),
    ],
)
def test_input_methods_and_spreadsheets_are_read(data):
    assert import_entries(data, "x") == ([NAME], [])


def test_a_stem_gets_its_ending_and_a_shortcut_is_reported():
    text = "ぐぐ\tググ\tラ行五段\nめあど\ta@example.org\t短縮よみ\nにこ\t(^^)\t顔文字\n"
    entries, skipped = import_entries(text.encode(), "x")
    assert entries == [DictionaryEntry("ググる", "ぐぐる", "godan-verb")]
    assert [row for row, _ in skipped] == [2, 3]


def test_the_macos_dictionary_is_read():
    data = plistlib.dumps([{"phrase": "月見里", "shortcut": "やまなし"}])
    assert import_entries(data, "x").entries == [DictionaryEntry("月見里", "やまなし")]
    with pytest.raises(TenjiError, match="damaged"):
        import_entries(data[:-30], "x")


def test_a_new_reading_replaces_the_old_and_suppressions_add_up():
    suppressed = [DictionaryEntry("月見里", kana, "suppress") for kana in ("つきみさと", "すだち")]
    user.add_entries([NAME._replace(reading="つきみざと"), *suppressed])
    user.add_entries([NAME])
    assert user.user_entries() == [NAME, *suppressed]


def test_writers_at_the_same_time_lose_nothing():
    entries = [DictionaryEntry(f"語{number}", "ご") for number in range(12)]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda entry: user.add_entries([entry]), entries))
    assert sorted(user.user_entries()) == sorted(entries)


@pytest.mark.parametrize(
    ("content", "error"),
    [
        ({"version": 2, "entries": []}, NewerVersionError),
        ({"version": 1, "entries": [["a"]]}, TenjiError),
    ],
)
def test_a_newer_or_damaged_dictionary_is_left_untouched(content, error):
    data = json.dumps({"format": user.FORMAT, **content}).encode()
    user.user_dictionary_path().write_bytes(data)
    for attempt in (lambda: user.add_entries([NAME]), DictionaryStack.load):
        with pytest.raises(error):
            attempt()
    assert user.user_dictionary_path().read_bytes() == data


def test_the_stack_follows_its_order_and_switches(tmp_path):
    shared = tmp_path / "group.csv"
    shared.write_bytes(export_entries([NAME._replace(reading="すだち")]))
    user.add_entries([NAME])
    files.attach(shared)
    assert winner("月見里") == "やまなし"
    files.move("group", 0)
    assert winner("月見里") == "すだち"
    assert (
        DictionaryStack.load([DictionaryEntry("月見里", "ほん")]).matches("月見里")[0][0].reading
        == "ほん"
    )
    files.set_enabled("group", False)
    assert winner("月見里") == "やまなし"


def test_a_shared_file_out_of_reach_is_reported_and_the_rest_work(tmp_path):
    shared = tmp_path / "group.csv"
    shared.write_bytes(export_entries([NAME]))
    files.attach(shared)
    shared.unlink()
    (problem,) = DictionaryStack.load().problems
    assert "group.csv" in problem


def test_the_stored_index_follows_the_dictionary_and_survives_damage(tenji_home):
    user.add_entries(
        [NAME, *(DictionaryEntry(f"語{number}", "ごばんごう") for number in range(900))]
    )
    assert winner("月見里") == "やまなし"
    (stored,) = (tenji_home / "cache").iterdir()
    stored.write_bytes(stored.read_bytes().replace("やまなし".encode(), "やまあり".encode()))
    assert winner("月見里") == "やまなし"
    user.add_entries([NAME._replace(reading="やまざと")])
    assert winner("月見里") == "やまざと"


@pytest.mark.parametrize(
    ("name", "word", "reading"), [("law", "遺言", "いごん"), ("medicine", "合谷", "ごうこく")]
)
def test_a_starter_is_off_until_switched_on_and_all_its_rows_are_valid(name, word, reading):
    assert winner(word) is None
    files.set_enabled(name, True)
    assert winner(word) == reading
    assert import_entries(files.dictionary_file(name).read(), name).skipped == []


def test_a_table_that_lacks_a_column_is_refused():
    with pytest.raises(TenjiError, match="no column headed 表記"):
        import_entries("読み,品詞\nやまなし,姓\n".encode(), "x")
