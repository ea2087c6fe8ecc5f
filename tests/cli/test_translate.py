import json
from dataclasses import replace

import pytest

from tenji_editor.braille import english, to_cells
from tenji_editor.cli import translate
from tenji_editor.document.project import load_project, save_project
from tenji_editor.formats.braille_files import WRITABLE, read_braille
from tenji_editor.translate.dictionaries.files import attach
from tenji_editor.translate.pins import SpacePin
from tenji_editor.workbench.batches import PROJECT

TEXT = "猫は学校へ行く。\n"
KANA = "ねこわ がっこーえ いく。"
PAGE = ["⠀" * 27 + "⠼⠁", to_cells(f"  {KANA}")]


@pytest.fixture
def manuscript(tmp_path):
    path = tmp_path / "私の 本.TXT"
    path.write_text(TEXT, "cp932")
    return path


def test_the_formats_on_offer_are_those_that_can_be_written():
    assert (*(form.name for form in WRITABLE), PROJECT) == translate._FILE_FORMATS


@pytest.mark.parametrize("form", WRITABLE, ids=lambda form: form.name)
def test_the_format_follows_the_name_of_the_output(tenji, manuscript, form):
    out = manuscript.with_name(f"book{form.extension.upper()}")
    result = tenji("translate", manuscript, "-o", out)
    assert (result.status, result.out, result.err) == (0, "", "")
    assert read_braille(out).rows()[0][:2] == PAGE
    assert len(list(out.parent.iterdir())) == 2


def test_to_overrides_the_name(tenji, manuscript):
    out = manuscript.with_name("book.dat")
    assert tenji("translate", manuscript, "-o", out, "--to", "BES").status == 0
    assert out.read_bytes().startswith(b"%BET400%")


def test_standard_input_to_standard_output(tenji):
    assert tenji("translate", stdin=TEXT).out.split() == PAGE
    assert tenji("translate", "--to", "kana", stdin=TEXT).out == f"{KANA}\n"


def test_lines_gives_one_line_for_each(tenji, tmp_path):
    text = f"{TEXT}\n三田《さんだ》へ"
    kana = tenji("translate", "--lines", "--to", "kana", stdin=text).out
    assert kana == f"{KANA}\n\nさんだえ\n"
    assert tenji("translate", "--lines", stdin=TEXT).out == f"{to_cells(KANA)}\n"
    out = tmp_path / "words.jsonl"
    tenji("translate", "--lines", "--to", "json", "-o", out, stdin=TEXT)
    assert [word["kana"] for word in json.loads(out.read_bytes())["words"]] == KANA.split()


def test_a_named_encoding_is_used(tenji):
    arguments = ("translate", "--to", "kana", "--encoding", "euc-jp")
    assert tenji(*arguments, "--lines", stdin="猫\n".encode("euc-jp")).out == "ねこ\n"
    assert tenji(*arguments, stdin="猫\n".encode("euc-jp")).out == "ねこ\n"


def test_house_options_and_the_page_setup_are_flags_and_a_project_keeps_them(tenji, tmp_path):
    project, out = tmp_path / "book.tenji", tmp_path / "book.bes"
    flags = ("--thousands-in-kana", "--width", "40", "--no-page-numbers", "--set", "書名=猫")
    assert tenji("translate", *flags, "-o", project, stdin="7000円").status == 0
    assert load_project(project).paragraphs[0].kana == "7せんえん"
    assert tenji("translate", project, "-o", out).status == 0
    volume = read_braille(out)
    assert (volume.width, volume.rows()) == (40, [["", to_cells("  7せんえん")]])
    assert volume.braille_fields["title"] == to_cells("ねこ")


def test_a_corrected_project_is_not_overwritten(tenji, manuscript):
    out = manuscript.with_name("book.tenji")
    assert [tenji("translate", manuscript, "-o", out).status for _ in range(2)] == [0, 0]
    document = load_project(out)
    corrected = replace(document.paragraphs[0], pins=(SpacePin(1, 1),))
    save_project(replace(document, paragraphs=(corrected,)), out)
    result = tenji("translate", manuscript, "-o", out)
    assert (result.status, "corrections" in result.err) == (1, True)
    assert load_project(out).paragraphs[0].pins == corrected.pins


@pytest.mark.skipif(not english.is_available(), reason="needs liblouis")
@pytest.mark.parametrize("mode", [("--lines",), ()])
def test_english_is_contracted_only_when_asked(tenji, mode):
    text = "題は The Little Garden だ。"
    assert "⠦⠠⠞⠓⠑⠀" in tenji("translate", *mode, stdin=text).out
    assert "⠦⠠⠮⠀⠠⠇⠇⠀⠠⠛⠜⠙⠢⠴" in tenji("translate", *mode, "--contracted-english", stdin=text).out


def test_contraction_without_liblouis_fails_clearly(tenji, monkeypatch, tmp_path):
    monkeypatch.setenv(english.LIBRARY_VARIABLE, str(tmp_path / "missing"))
    result = tenji("translate", "--contracted-english", stdin=TEXT)
    assert (result.status, "liblouis" in result.err) == (1, True)


def test_what_has_no_braille_and_forced_breaks_are_reported(tenji):
    result = tenji("translate", stdin=f"猫😀です。\n\n{'⠿' * 40}です。")
    assert result.status == 0
    assert "No braille for “😀”" in result.err
    assert "longer than a line" in result.err
    assert "Line 2" in tenji("translate", "--lines", stdin="猫\n😀").err


def test_a_book_goes_into_one_file_for_each_volume(tenji, tmp_path):
    source = tmp_path / "book.md"
    source.write_text("".join(f"# 第{n}章\n\n" + f"{TEXT}\n" * 50 for n in range(1, 4)), "utf-8")
    flags = ("--book", "--volume-pages", "10", "--set", "title=本")
    assert tenji("translate", source, *flags, "-o", tmp_path / "out.brl.txt").status == 0
    written = sorted(tmp_path.glob("out*"))
    assert [path.name for path in written] == [f"out-0{n}.brl.txt" for n in (1, 2, 3)]
    assert [len(read_braille(path).pages) for path in written] == [10, 10, 10]
    assert tenji("translate", source, *flags).status == 2


def test_a_preface_is_numbered_apart_when_asked(tenji):
    text = f"# まえがき\n\n{TEXT}\n# 第1章\n\n{TEXT}"
    assert tenji("translate", "--front-matter", stdin=text).out.split()[0].endswith("⠼⠂")
    assert tenji("translate", stdin=text).out.split()[0].endswith("⠼⠁")


def test_several_files_go_into_one_book_or_one_folder(tenji, manuscript, tmp_path):
    other = tmp_path / "other.txt"
    other.write_text(TEXT, "utf-8")
    assert tenji("translate", manuscript, other, "-o", tmp_path / "both.bes").status == 0
    assert [page[1] for page in read_braille(tmp_path / "both.bes").rows()] == [PAGE[1]] * 2
    result = tenji("translate", manuscript, tmp_path / "lost.txt", other, "-o", tmp_path / "out")
    assert (result.status, result.err.count("\n"), "lost.txt" in result.err) == (1, 1, True)
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [
        "other.bes",
        "私の 本.bes",
    ]


@pytest.mark.parametrize("content", [None, b"", bytes(range(256)) * 4, b"%BET400%2020"])
def test_a_bad_file_gets_one_line_and_leaves_the_output_alone(tenji, tmp_path, content):
    source, out = tmp_path / "book.txt", tmp_path / "book.bes"
    if content is not None:
        source.write_bytes(content)
    out.write_bytes(b"old")
    result = tenji("translate", source, "-o", out)
    assert (result.status, result.err.count("\n"), "book.txt" in result.err) == (1, 1, True)
    assert out.read_bytes() == b"old"


@pytest.mark.parametrize(
    "arguments",
    [
        ("-o", "book.xyz"),
        ("--to", "json"),
        ("--to", "project"),
        ("--lines", "--to", "bes"),
        ("--width", "3"),
        ("--set", "colour=red"),
        ("-o", "私の 本.TXT"),
        ("sub/私の 本.md", "-o", "out/"),
    ],
)
def test_wrong_usage_writes_nothing(tenji, manuscript, monkeypatch, arguments):
    monkeypatch.chdir(manuscript.parent)
    assert tenji("translate", manuscript, *arguments).status == 2
    assert list(manuscript.parent.iterdir()) == [manuscript]
    assert manuscript.read_text("cp932") == TEXT


@pytest.mark.parametrize("flags", [(), ("--lines",)])
def test_a_shared_dictionary_out_of_reach_is_named(tenji, manuscript, tmp_path, flags):
    shared = tmp_path / "group.csv"
    shared.write_text("猫,にゃん\n", "utf-8")
    attach(shared)
    shared.unlink()
    result = tenji("translate", manuscript, "--to", "kana", *flags)
    assert (result.status, result.out, result.err.count("group.csv")) == (0, f"{KANA}\n", 1)


@pytest.mark.parametrize(
    ("heading", "is_title"), [("山の本", True), ("三四郎", True), ("第1章 山", False)]
)
def test_a_lone_opening_heading_is_the_title(tenji, tmp_path, heading, is_title):
    path = tmp_path / "book.md"
    path.write_text(f"# {heading}\n\n## 春\n\n{TEXT}", "utf-8")
    result = tenji("translate", path, "--title-page")
    kana = tenji("translate", path, "--to", "kana").out.splitlines()[0]
    assert (to_cells(kana) in result.out.split("\f")[0]) == is_title
    assert ("no title" in result.err) != is_title
