def test_one_line_out_for_each_line_in(tenji):
    result = tenji("hyphenate", stdin="nation\r\n\r\nRunning\r\nthe\r\n猫")
    assert (result.status, result.out) == (0, "na-tion\n\nRun-ning\nthe\n猫\n")


def test_a_missing_file_gets_one_line(tenji, tmp_path):
    result = tenji("hyphenate", tmp_path / "words.txt")
    assert (result.status, result.err.count("\n")) == (1, 1)
