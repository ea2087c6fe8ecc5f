import json

import pytest

from tenji_editor.braille import to_cells
from tenji_editor.braille.pages import Line, LineEnd, Volume
from tenji_editor.document.drafting import draft_document
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.project import save_project
from tenji_editor.formats.braille_files import write_braille
from tenji_editor.workbench.spaces import save_ratio
from tests.corpus.shelving import shelve


def findings(done):
    assert done.status == 0
    return [json.loads(line) for line in done.out.splitlines()]


def test_json_has_the_place_and_both_counts(tenji):
    shelve({"とって かえす": 30})
    (found,) = findings(tenji("check", "--json", stdin="\nすぐに とってかえす。\n"))
    assert found.pop("evidence")
    assert found == {
        "line": 2,
        "start": 4,
        "end": 10,
        "found": "とってかえす",
        "suggested": "とって かえす",
        "found_count": 0,
        "suggested_count": 30,
        "side_effect": None,
        "basis": "human counts",
    }


def test_text_output_shows_the_warning(tenji):
    shelve({"もーがっこーにわ": 30})
    first, second = tenji("check", stdin="もー がっこーにわ").out.splitlines()
    assert first.startswith("1:0: 「もー がっこーにわ」→「もーがっこーにわ」")
    assert "Warning" in second


def test_the_ratio_comes_from_the_flag_or_the_setting(tenji):
    shelve({"とって かえす": 8, "とってかえす": 2})
    assert tenji("check", stdin="とってかえす").out == ""
    assert tenji("check", "--ratio", 4, stdin="とってかえす").out
    save_ratio(4)
    assert tenji("check", stdin="とってかえす").out


@pytest.mark.parametrize("ratio", ["0", "nan", "inf"])
def test_a_senseless_ratio_is_wrong_usage(tenji, ratio):
    assert tenji("check", "--ratio", ratio).status == 2


def test_a_braille_file_gives_the_page_and_row(tenji, tmp_path):
    def page(number, *lines):
        return (Line("⠀" * 28 + to_cells(str(number)), LineEnd.WRAP), *lines)

    start = Line(to_cells("  わたしわ まいにち としょかんで ほんを "), LineEnd.WRAP)
    pages = (
        page(1, Line(to_cells("  はじめに"), LineEnd.PAGE)),
        page(2, start, Line(to_cells("よんでいます。"))),
    )
    write_braille(Volume(pages), tmp_path / "book.bes")
    (found,) = findings(tenji("check", tmp_path / "book.bes", "--json"))
    assert (found["suggested"], found["page"], found["row"]) == ("よんで います", 2, 3)


def test_a_line_of_cells_is_read_as_kana(tenji):
    (found,) = findings(tenji("check", "--json", stdin=to_cells("ほんを よんでいます。")))
    assert found["suggested"] == "よんで います"


def test_a_project_is_checked_against_its_source(tenji, tmp_path):
    shelve({"むすこと": 30})
    save_project(draft_document(Document((Paragraph("芋を蒸すこと"),))), tmp_path / "a.tenji")
    (found,) = findings(tenji("check", tmp_path / "a.tenji", "--json"))
    assert "蒸すこと" in found["side_effect"]


def test_print_text_is_refused(tenji, tmp_path):
    (tmp_path / "a.txt").write_text("吾輩は猫である。", "utf-8")
    done = tenji("check", tmp_path / "a.txt")
    assert done.status == 1
    assert "print text" in done.err
