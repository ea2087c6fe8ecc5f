import json
import textwrap

import pytest

from tenji_editor.braille import to_cells
from tenji_editor.workbench.correction_sheet import Correction, read_sheet
from tenji_editor.workbench.opening import open_document

RIGHT = "あさ はやく えきえ いって、 ともだちに あった。"


@pytest.fixture
def differences(tenji, tmp_path):
    def run(first, second):
        for name, text in (("a.txt", first), ("b.txt", second)):
            (tmp_path / name).write_text(text, "utf-8")
        done = tenji("compare", tmp_path / "a.txt", tmp_path / "b.txt", "--json")
        assert done.status == 0, done.err
        return [(row["kind"], row["a"], row["b"]) for row in map(json.loads, done.out.splitlines())]

    return run


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("ともだちに", "とも だちに", ("extra space", "ともだちに", "とも だちに")),
        ("あさ はやく", "あさはやく", ("missing space", "あさ はやく", "あさはやく")),
        (
            "えきえ いって",
            "えき えいって",
            ("misplaced space", "えきえ いって、", "えき えいって、"),
        ),
        ("えきえ", "えきへ", ("reading", "えきえ", "えきへ")),
        ("はやく", "ばやく", ("reading", "はやく", "ばやく")),
        ("はやく ", "", ("reading", "はやく", "")),
        ("あった。", "あった！", ("symbol", "あった。", "あった！")),
        ("、 ", "、\n  ", ("layout", "いって、 ともだちに", "いって、¶□□ともだちに")),
    ],
)
def test_each_kind(differences, old, new, expected):
    assert differences(RIGHT, RIGHT.replace(old, new)) == [expected]


def test_a_connecting_sign_that_follows_from_a_missing_space_is_no_second_error(differences):
    assert differences("その 3 えきめ", "その 3えきめ") == [
        ("missing space", "3 えきめ", "3えきめ")
    ]


def test_hand_typed_braille_is_checked_against_the_print(differences):
    typed = "ねこが やねで ねむっている。"
    assert differences("猫が屋根で眠っている。", typed) == [
        ("missing space", "ねむって いる。", "ねむっている。")
    ]


def test_line_and_page_breaks_and_formats_do_not_count(tenji, tmp_path):
    text = "　山の向こうには、静かな村がある。村の人々は毎朝早く起きて、畑へ出かける。\n" * 30
    (tmp_path / "print.txt").write_text(text, "utf-8")
    tenji("translate", tmp_path / "print.txt", "-o", tmp_path / "a.bes")
    tenji(
        "translate", tmp_path / "print.txt", "-o", tmp_path / "b.pef", "--width", 40, "--height", 22
    )
    for first in ("a.bes", "print.txt"):
        done = tenji("compare", tmp_path / first, tmp_path / "b.pef", "--json")
        assert (done.status, done.out) == (0, "")


def test_places_totals_and_the_sheet(tenji, tmp_path):
    lines = ["あいう かきく さしす たちつ"] * 20  # 12 letters, one line of braille each
    (tmp_path / "a.txt").write_text("\n".join(lines), "utf-8")
    lines[18] = "あいう かきくさしす たちつ"
    (tmp_path / "b.txt").write_text("\n".join(lines), "utf-8")
    done = tenji("compare", tmp_path / "a.txt", tmp_path / "b.txt", "--sheet", tmp_path / "s.csv")
    assert "p. 2, line 3\tA space missing" in done.out
    assert "Total in 240 characters: 1 (41.7 per 10,000 characters)" in done.out
    assert read_sheet((tmp_path / "s.csv").read_bytes(), "s") == [
        Correction("2", 3, "かきくさしす", "かきく さしす", "A space missing")
    ]


def test_a_missing_file_is_one_line(tenji, tmp_path):
    done = tenji("compare", tmp_path / "a.bes", tmp_path / "b.bes")
    assert (done.status, done.err.count("\n")) == (1, 1)


def test_the_sheet_never_replaces_a_transcription(tenji, tmp_path):
    path = tmp_path / "a.txt"
    path.write_text(RIGHT, "utf-8")
    assert tenji("compare", path, path, "--sheet", path).status == 2
    assert path.read_text("utf-8") == RIGHT


def test_the_line_breaks_of_a_kana_text_do_not_count(differences):
    assert differences(RIGHT, RIGHT.replace(" ", "\n", 3)) == []
    assert differences("猫がいる。\n犬も走る。", "ねこが\nいる。\nいぬも はしる。") == []
    assert differences("猫がいる。\n犬も走る。", "ねこが いる。  いぬも はしる。")[0][0] == "layout"


def test_a_phrase_that_lacks_its_only_space_is_not_mended_first(differences):
    assert differences("ねこが いる", "ねこがいる")[0][0] == "missing space"


@pytest.mark.parametrize("width", [20, 24, 30, 40])
def test_braille_text_of_any_width_that_keeps_no_blanks_at_its_line_ends(tenji, tmp_path, width):
    cells = to_cells("  " + "「まて！」  おーわ しずかに、 けれども つよく いった。  " * 9)
    paths = [tmp_path / "a.brl.txt", tmp_path / "b.brl.txt"]
    for path, columns in zip(paths, (32, width), strict=True):
        lines = textwrap.wrap(cells.replace("\u2800", " "), columns)
        path.write_text("\n".join(lines).replace(" ", "\u2800"), "utf-8")
    assert tenji("compare", *paths, "--json").out == ""
    assert len(open_document(paths[1]).paragraphs) == 1
