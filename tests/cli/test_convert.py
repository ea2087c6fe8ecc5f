import pytest

CELLS = "⠀" * 27 + "⠼⠁\n⠀⠀⠁⠃⠉\n\f" + "⠀" * 27 + "⠼⠃\n⠀⠀⠋⠊\n"


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "点字 の本.BRL.TXT"
    path.write_bytes(CELLS.encode())
    return path


@pytest.mark.parametrize("extension", ["BES", "bse", "brl", "brf", "pef"])
def test_there_and_back(tenji, source, extension):
    middle, back = source.with_name(f"本.{extension}"), source.with_name("back.brl.txt")
    assert tenji("convert", source, middle).status == 0
    assert tenji("convert", middle, back).err == ""
    assert back.read_bytes() == CELLS.encode()


def test_the_format_can_be_named(tenji, source):
    target = source.with_name("book.dat")
    assert tenji("convert", source, target).status == 2
    assert tenji("convert", source, target, "--to", "bes").status == 0
    assert target.read_bytes().startswith(b"%BET400%")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (None, "no such file"),
        (b"", "is empty"),
        (bytes(range(255, -1, -1)), "not a braille file"),
        ("これは墨字です。".encode(), "not a braille file"),
        (b"%BET400%2020", "cut short"),
    ],
    ids=["missing", "empty", "binary", "print", "truncated"],
)
def test_bad_input_gets_one_line_and_leaves_the_target(tenji, tmp_path, source, data, cause):
    bad = tmp_path / "bad.bes"
    if data is not None:
        bad.write_bytes(data)
    result = tenji("convert", bad, source)
    assert result.status == 1
    assert cause in result.err and result.err.count("\n") == 1
    assert source.read_bytes() == CELLS.encode()


def test_a_damaged_file_is_salvaged_only_when_asked(tenji, source):
    bes = source.with_name("a.bes")
    tenji("convert", source, bes)
    bes.write_bytes(bes.read_bytes()[:-5])
    assert tenji("convert", bes, source).status == 1
    result = tenji("convert", bes, source, "--salvage")
    assert result.status == 0 and "first 1 pages" in result.err
    assert source.read_bytes() == CELLS.partition("\f")[0].encode()


def test_a_file_with_no_lines_is_empty(tenji, tmp_path):
    (tmp_path / "a.brf").write_bytes(b"\f")
    result = tenji("convert", tmp_path / "a.brf", tmp_path / "a.bes")
    assert (result.status, "is empty" in result.err) == (1, True)
    assert not (tmp_path / "a.bes").exists()
