def test_each_line_gives_one_line_with_the_blanks_punctuation_needs(tenji):
    done = tenji("cells", stdin="ハイ。そー、あ\n\n8れつ\n")
    assert (done.status, done.out, done.err) == (0, "⠥⠃⠲⠀⠀⠺⠒⠰⠀⠁\n\n⠼⠓⠤⠛⠝\n", "")


def test_a_character_without_braille_is_marked_and_reported(tenji):
    done = tenji("cells", stdin="あ\nい漢字う\x7f\n")
    assert done.out == "⠁\n⠃⠿⠿⠉⠿⠿\n"
    assert "line 2: 漢字 has no braille" in done.err
    assert "U+007F" in done.err


def test_a_sound_without_a_cell_is_reported(tenji):
    assert "ぉ has no cell here and was written as お" in tenji("cells", stdin="すごぉい").err


def test_a_file_in_any_encoding(tenji, tmp_path):
    path = tmp_path / "kana.txt"
    path.write_bytes("こんにちわ\r\nさよーなら\r\n".encode("cp932"))
    assert tenji("cells", path).out == "⠪⠴⠇⠗⠄\n⠱⠜⠒⠅⠑\n"


def test_a_missing_file_is_one_line(tenji, tmp_path):
    done = tenji("cells", tmp_path / "none.txt")
    assert (done.status, done.out, done.err.count("\n")) == (1, "", 1)
