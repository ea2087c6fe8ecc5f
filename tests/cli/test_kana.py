def test_each_line_is_read_back(tenji):
    done = tenji("kana", stdin="⠥⠙⠰⠀⠕⠡⠃\n\n⠼⠓⠤⠛⠝ ⠸⠁\n")
    assert (done.status, done.out) == (0, "はる、 たかい\n\n8れつ ⠸あ\n")


def test_pages_survive_the_way_there_and_back(tenji):
    cells = "⠁⠲⠀⠀⠃\n\f⠰⠠⠠⠚⠗\n"
    assert tenji("cells", stdin=tenji("kana", stdin=cells).out).out == cells
