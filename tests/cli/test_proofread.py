import json

from tests.formats.samples import docx, para


def records(done):
    assert (done.status, done.err) == (0, "")
    return [json.loads(line) for line in done.out.splitlines()]


def test_json_counts_lines_from_one_and_ranks_braille_changes_first(tenji):
    found = records(tenji("proofread", "--json", stdin="安全保証の話。\n\n𠮷田のとうりだ。\n"))
    keys = ("line", "start", "end", "found", "suggested", "kind", "changes_braille")
    assert [tuple(record[key] for key in keys) for record in found] == [
        (3, 3, 6, "とうり", "とおり", "kana", True),
        (1, 2, 4, "保証", "保障", "homophone", False),
    ]


def test_a_file_is_read_in_its_own_encoding_and_left_as_it_is(tenji, tmp_path):
    path = tmp_path / "原稿.txt"
    data = "はじめに\r\nそのとうりだと思います。\r\n".encode("cp932")
    path.write_bytes(data)
    assert tenji("proofread", path).out.startswith("2:2\tとうり → とおり\tchanges the braille\t")
    assert path.read_bytes() == data


def test_a_document_is_read_by_paragraph(tenji, tmp_path):
    path = tmp_path / "page.html"
    path.write_text("<p>はじめに</p><p>その<b>とうり</b>だ。</p>", encoding="utf-8")
    (record,) = records(tenji("proofread", path, "--json"))
    assert (record["line"], record["start"]) == (2, 2)


def test_registered_words(tenji):
    assert tenji("proofread", "--add", "子供", "子ども").status == 0
    assert tenji("proofread", "--list").out == "子供\t子ども\n"
    (record,) = records(tenji("proofread", "--json", stdin="子供が遊ぶ。"))
    assert (record["suggested"], record["kind"]) == ("子ども", "registered")
    assert tenji("proofread", "--remove", "子供").status == 0
    assert records(tenji("proofread", "--json", stdin="子供が遊ぶ。")) == []


def test_failures_are_one_line(tenji, tmp_path):
    for arguments, status in [
        ([tmp_path / "none.txt"], 1),
        (["--remove", "子供"], 1),
        (["--list", tmp_path / "a.txt"], 2),
    ]:
        done = tenji("proofread", *arguments)
        assert (done.status, done.out, done.err.count("\n")) == (status, "", 1)


def test_a_word_file_is_known_by_its_content(tenji, tmp_path):
    path = tmp_path / "原稿.txt"
    path.write_bytes(docx(para("前置き。") + para("そのとうりだ。")))
    (record,) = records(tenji("proofread", "--json", path))
    assert (record["line"], record["suggested"]) == (2, "とおり")
