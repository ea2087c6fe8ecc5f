def test_one_line_for_each_line(tenji):
    done = tenji("segment", stdin="じょーしきにかけます\n\nほんをよんでいます。\n")
    assert done.out == "じょーしきに かけます\n\nほんを よんで います。\n"


def test_a_file_from_japanese_windows(tenji, tmp_path):
    (tmp_path / "a.txt").write_bytes("ホンヲヨンデイマス。\r\n".encode("cp932"))
    assert tenji("segment", tmp_path / "a.txt").out == "ホンヲ ヨンデ イマス。\n"


def test_without_any_corpus_the_user_is_told(tenji, monkeypatch, tmp_path):
    monkeypatch.setattr("tenji_editor.corpus.library.shipped", lambda _: tmp_path)
    done = tenji("segment", stdin="ほんをよむ\n")
    assert (done.status, done.out) == (0, "ほんをよむ\n")
    assert "The corpus is empty" in done.err
