import pytest

from tenji_editor.braille import to_cells
from tenji_editor.braille.pages import BLANK, LineEnd
from tenji_editor.document.model import Kind
from tenji_editor.layout.book import lay_out, make_book
from tenji_editor.layout.options import LayoutOptions
from tests.layout.books import book, heading, indent, paragraph, text_of

TEN = "あいうえおあいうえお"


def cells(*rows):
    return [to_cells(row) for row in rows]


def test_a_paragraph_starts_in_cell_3_and_runs_over_to_cell_1():
    assert text_of(f"{TEN} {TEN} {TEN}") == cells(f"  {TEN} {TEN}", TEN)


def test_a_word_may_end_in_the_last_cell():
    assert text_of(f"{TEN} {TEN} あいうえおあいう あ") == cells(
        f"  {TEN} {TEN} あいうえおあいう", "あ"
    )


def test_blanks_at_a_break_stay_with_the_line_that_ends():
    (volume,) = lay_out(book(f"{TEN} {TEN} あいうえおあい。  つぎ"))
    first, second = volume.pages[0][1:]
    assert (len(first.cells), first.cells[-3:], first.end) == (34, "⠲⠀⠀", LineEnd.WRAP)
    assert (second.cells, second.end) == (to_cells("つぎ"), LineEnd.PARAGRAPH)


@pytest.mark.parametrize(
    "pair", ["あいうえおあいう 。", "あいうえおあいう 」と", "「 あいうえおあいう"]
)
def test_no_line_starts_with_punctuation_or_ends_with_an_opening_sign(pair):
    assert text_of(f"{TEN} {TEN} {pair}") == cells(f"  {TEN} {TEN}", pair)


def test_a_word_longer_than_the_line_is_cut_between_its_parts_and_reported():
    made = make_book(book("あ", f"{TEN}|{TEN}|{TEN}あい|{TEN}"))
    assert made.volumes[0].rows()[0][2:] == cells(f"  {TEN}{TEN}", f"{TEN}あい{TEN}")
    assert [(cut.paragraph, cut.label, cut.line) for cut in made.forced_breaks] == [(1, "1", 3)]


def test_a_forced_break_parts_no_prefix_from_its_kana():
    assert text_of("あ" + "が" * 20) == cells("  あ" + "が" * 14, "が" * 6)


def test_a_forced_break_leaves_no_punctuation_to_start_a_line():
    assert text_of("あ" * 30 + "。") == cells("  " + "あ" * 29, "あ。")


def test_a_number_longer_than_the_line_goes_on_after_another_number_sign():
    assert text_of("1" * 35) == cells("  " + "1" * 29, "1" * 6)


def test_an_address_breaks_after_a_separator_and_goes_on_after_dot_4():
    made = make_book(book("http://iss.ndl.go.jp/library/search-handicapped"))
    first, second = made.volumes[0].rows()[0][1:]
    assert first.endswith("⠌")
    assert second.startswith("⠈")
    assert first[2:] + second[1:] == to_cells("http://iss.ndl.go.jp/library/search-handicapped")
    assert not made.forced_breaks


@pytest.mark.parametrize("rest", ["（せつめいの）", "よーだけれど", "ですけれども"])
def test_a_break_before_a_bracket_or_an_auxiliary_is_an_option(rest):
    text = f"{TEN} あいうえおあ あいうえおあい|{rest}"
    assert text_of(text)[1] == to_cells(f"あいうえおあい{rest}")
    assert text_of(text, fill_gaps=True)[1] == to_cells(rest)


@pytest.mark.parametrize(
    ("levels", "blanks"),
    [([1], [6]), ([3], [6]), ([1, 2], [6, 4]), ([1, 3], [6, 4]), ([1, 2, 3], [8, 6, 4])],
)
def test_headings_start_by_how_many_levels_the_book_has(levels, blanks):
    assert [indent(row) for row in text_of(*(heading("だい", n) for n in levels))] == blanks


def test_fixed_headings_let_a_part_match_the_rest_of_its_book():
    assert indent(text_of(heading("だい", 3), fixed_headings=True)[0]) == 4


@pytest.mark.parametrize(
    ("kind", "level", "blanks"),
    [
        (Kind.HEADING, 1, [6, 8]),
        (Kind.PLAIN, 0, [0, 0]),
        (Kind.QUOTATION, 0, [4, 2]),
        (Kind.VERSE, 0, [0, 2]),
        (Kind.LIST_ITEM, 1, [2, 0]),
        (Kind.LIST_ITEM, 2, [4, 2]),
        (Kind.CENTRE, 0, [5, 9]),
        (Kind.RIGHT, 0, [11, 19]),
    ],
)
def test_indents(kind, level, blanks):
    assert list(map(indent, text_of(paragraph(f"{TEN} {TEN} {TEN}あいう", kind, level)))) == blanks


def test_a_transcribers_note_is_enclosed():
    assert text_of(paragraph("ず あり", Kind.NOTE)) == [f"⠀⠀⠶⠶{to_cells('ず あり')}⠶⠶"]


def test_a_frame_is_as_wide_as_the_page_and_may_carry_a_label():
    top, _, bottom = text_of(
        paragraph("あい", Kind.FRAME_TOP), "あ", paragraph("", Kind.FRAME_BOTTOM), width=14
    )
    assert (top, bottom) == ("⠖⠒⠒⠀⠁⠃⠀⠒⠒⠒⠒⠒⠒⠲", "⠓⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠚")


def test_a_rule_is_centred():
    assert text_of(paragraph("", Kind.RULE)) == [BLANK * 8 + "⠒" * 16]


def table(*rows, header=True):
    return [paragraph(r, Kind.TABLE_ROW, header and not n) for n, r in enumerate(rows)]


def test_a_table_that_fits_is_set_in_columns():
    assert text_of(*table("しな\tかす", "あいうえおあ\t120", "い\t5", "うえおあい\t")) == [
        "⠳⠅⠀⠀⠀⠀⠀⠀⠡⠹",
        "⠒⠒⠒⠒⠒⠒⠀⠀⠒⠒⠒⠒",
        "⠁⠃⠉⠋⠊⠁⠀⠀⠼⠁⠃⠚",
        "⠃⠀⠂⠂⠂⠂⠂⠂⠂⠀⠼⠑",
        "⠉⠋⠊⠁⠃⠀⠂⠂⠂⠀⠒⠒",
    ]


def test_a_wide_table_goes_row_by_row_under_its_column_headings():
    assert text_of(*table("な\tまち\tとし", f"{TEN}\t{TEN}\t{TEN}")) == cells(
        "  な  まち  とし", f"  {TEN}", f"    まち⠠⠤ {TEN}", f"    とし⠠⠤ {TEN}"
    )


def test_a_wide_table_without_headings_keeps_the_place_of_an_empty_entry():
    assert text_of(*table(f"{TEN}\t\t{TEN}\t{TEN}", header=False)) == cells(
        f"  {TEN}  ⠒⠒  {TEN}", TEN
    )


@pytest.mark.parametrize(
    "section", [None, [], {"width": 0}, {"width": "40"}, {"height": True}, {"duplex": 0, "new": 1}]
)
def test_options_that_make_no_sense_take_their_defaults(section):
    assert LayoutOptions.from_section(section) == LayoutOptions()
