import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.braille import english, to_cells
from tenji_editor.layout.hyphenation import breaks, cell_breaks, dump_table, hyphenate, load_table
from tests.layout.books import text_of
from tools.build_hyphenation import build_table, parse

FILLER = "あいうえおあいうえお あいうえお"
STATIONS = ["sta-tion", "na-tion", "ra-tion", "lo-tion", "mo-tion", "po-tion"]


def test_a_break_needs_support_and_no_contradiction():
    table = build_table(map(parse, [*STATIONS, "patios", "stats"]))
    assert breaks("notion", table) == [2]
    assert breaks("nation", build_table(map(parse, STATIONS[:1]))) == []
    assert breaks("nation", build_table(map(parse, [*STATIONS, "nation"]))) == []


def test_the_shipped_table_makes_no_break_that_its_word_list_lacks(shared):
    listed = (shared / "data" / "hyphenation.txt").read_text("utf-8").split()[::20]
    found = [(set(breaks(word)), cuts) for word, cuts in map(parse, listed)]
    assert all(ours <= theirs for ours, theirs in found)
    assert sum(len(ours) for ours, _ in found) > len(listed)


@given(st.text("abcdeinorstuÉİß' -あ1", max_size=30))
def test_only_hyphens_are_added_and_no_single_letter_is_left(text):
    assert hyphenate(text).replace("-", "") == text.replace("-", "")
    if text.isascii() and text.isalpha() and len(text) > 1:
        assert min(map(len, hyphenate(text).split("-"))) >= 2


def test_the_table_file_round_trips_and_a_bad_one_is_refused():
    table = {"a-ti": 5, "t-h": 0}
    assert load_table(dump_table(table), "table") == table
    with pytest.raises(NewerVersionError):
        load_table(gzip.compress(b"tenji-hyphenation 2"), "table")
    with pytest.raises(TenjiError, match="damaged"):
        load_table(dump_table(table)[:-5], "table")


def test_dividing_at_the_line_end_is_an_option():
    text = f"{FILLER} International です"
    assert text_of(text)[1] == to_cells("International です")
    first, second = text_of(text, hyphenate=True)
    assert first.endswith("⠦⠠⠊⠝⠞⠑⠗⠝⠁⠤")
    assert second.startswith("⠞⠊⠕⠝⠁⠇⠴")


def test_a_word_with_a_hyphen_breaks_there_without_a_second_one():
    assert text_of(f"{FILLER} strength-through", hyphenate=True)[0].endswith("⠞⠓⠤")


@pytest.mark.parametrize("text", ["INTERNATIONAL", "www.international.org", "いんたーなしょなる"])
def test_abbreviations_addresses_and_kana_are_not_hyphenated(text):
    assert cell_breaks(text, to_cells(text)) == []


@pytest.mark.skipif(not english.is_available(), reason="needs liblouis")
def test_a_contracted_word_is_divided_only_where_no_contraction_changes():
    cells = english.contract("international")
    assert [cells[:offset] for offset in cell_breaks("international", cells)][-1] == "⠔⠞⠻"
