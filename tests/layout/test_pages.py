import pytest

from tenji_editor.braille import to_cells
from tenji_editor.braille.pages import BLANK, Line, LineEnd
from tenji_editor.document.model import Kind
from tenji_editor.formats.braille_files import encode_braille, parse_braille
from tenji_editor.layout.book import lay_out
from tenji_editor.layout.front_matter import with_front_matter
from tenji_editor.layout.kept import page_number
from tests.layout.books import LINE, book, heading, indent, lines, pages_of, paragraph

LIBRARY_BOOK = {"title_page": True, "contents": True, "colophon": True, "volumes": True}


def test_a_page_has_17_lines_under_a_number_from_cell_28():
    pages = pages_of(*lines(17 * 10 + 1))
    assert [len(page) for page in pages] == [18] * 10 + [2]
    assert (pages[0][0], pages[9][0]) == (BLANK * 27 + "⠼⠁", BLANK * 27 + "⠼⠁⠚")


def test_any_page_size_and_first_number():
    pages = pages_of(*lines(30), width=40, height=25, first_page=7)
    assert [(page[0], len(page)) for page in pages] == [
        (BLANK * 35 + "⠼⠛", 25),
        (BLANK * 35 + "⠼⠓", 7),
    ]


def test_without_page_numbers_line_1_stays_free_and_the_text_is_not_shifted():
    numbered, plain = pages_of(*lines(40)), pages_of(*lines(40), page_numbers=False)
    assert [page[0] for page in plain] == ["", "", ""]
    assert [page[1:] for page in plain] == [page[1:] for page in numbered]


def test_without_page_lines_the_text_fills_the_page():
    assert [len(page) for page in pages_of(*lines(40), page_lines=False)] == [18, 18, 4]


def test_the_page_mark_follows_the_last_cell_directly():
    ending = paragraph("あ")
    ending = type(ending)(words=(*ending.words, ending.words[0]._replace(cells="", blanks=2)))
    (volume,) = lay_out(book(ending, paragraph("い", page_break_before=True)))
    assert volume.pages[0][1] == Line("⠀⠀⠁", LineEnd.PAGE)


def test_a_break_at_the_top_of_a_page_makes_no_empty_page():
    broken = paragraph(LINE, page_break_before=True)
    assert [len(page) for page in pages_of(broken, *lines(16), broken)] == [18, 2]


@pytest.mark.parametrize(
    "held",
    [
        [heading("だい")],
        [heading("だい"), paragraph("")],
        [heading("だい", 1), heading("せつ", 2)],
        [heading(f"{LINE} {LINE}")],
        [paragraph("", Kind.FRAME_TOP)],
    ],
)
def test_a_heading_is_never_last_on_a_page(held):
    size = len(pages_of(*held)[0]) - 1
    assert [len(page) for page in pages_of(*lines(16 - size), *held, *lines(2))] == [18, 2]
    (volume,) = lay_out(book(*lines(17 - size), *held, *lines(2)))
    assert [len(page) for page in volume.pages] == [18 - size, 3 + size]
    assert volume.pages[0][-1].end is LineEnd.PAGE


@pytest.mark.parametrize(("duplex", "numbers"), [(True, "⠼⠂ ⠼⠆ ⠼⠁"), (False, "⠼⠂ ⠼⠁")])
def test_front_matter_is_numbered_apart_and_the_body_starts_a_sheet(duplex, numbers):
    pages = pages_of(*lines(3, front_matter=True), *lines(3), duplex=duplex)
    assert [page[0].strip(BLANK) for page in pages] == numbers.split()


@pytest.mark.parametrize(
    ("titles", "marked"),
    [
        ([("まえがき", 1), ("あ", 2), ("凡例", 1), ("1しょー", 1), ("はじめに", 2)], 3),
        ([("1しょー", 1), ("はじめに", 2), ("2しょー", 1)], 0),
        ([("序章", 1), ("1しょー", 1)], 0),
        ([("はじめに", 1)], 0),
    ],
)
def test_a_preface_is_found_by_its_heading(titles, marked):
    document = with_front_matter(book(*(heading(*title) for title in titles)))
    assert sum(each.style.front_matter for each in document.paragraphs) == marked


def test_print_page_numbers_stand_on_the_page_line():
    turning = paragraph(f"{LINE} {LINE}", print_pages=((len(LINE) + 3, "13"),))
    text = [paragraph(LINE, print_pages=((0, "12"),)), *lines(15), turning, *lines(20)]
    text.append(paragraph(LINE, print_pages=((0, "14"),)))
    tops = [page[0][:20].strip(BLANK) for page in pages_of(*text, print_page_numbers=True)]
    assert tops == ["⠼⠁⠃", "⠼⠁⠉", "⠼⠁⠉⠤⠤⠼⠁⠙"]
    assert pages_of(*text)[0][0].strip(BLANK) == "⠼⠁"


def chapters(*sizes):
    return [p for n, size in enumerate(sizes) for p in (heading(f"{n + 1}しょー"), *lines(size))]


def entries(volume):
    """(the heading's cells, its page number) from the contents."""
    listed = [page for page in volume.rows() if "⠾⠩⠼" in page[0]]
    rows = [row for page in listed for row in page[1:] if "⠂⠂" in row]
    return [(row.partition("⠀⠀⠂")[0].strip(BLANK), row.rpartition(BLANK)[2]) for row in rows]


def assert_true_contents(volume):
    by_number = {page[0].strip(BLANK): page for page in volume.rows()}
    assert entries(volume)
    for cells, number in entries(volume):
        assert cells in [row.strip(BLANK) for row in by_number[number]]


def test_the_contents_has_leaders_levels_and_true_page_numbers():
    preface = [heading("まえがき", front_matter=True), *lines(2, front_matter=True)]
    (volume,) = lay_out(book(*preface, *chapters(15, 200), heading("あ", 2), "あ", contents=True))
    assert_true_contents(volume)
    page = volume.rows()[0]
    assert page[0] == BLANK * 25 + "⠾⠩⠼⠁"
    assert [number for _, number in entries(volume)] == ["⠼⠂", "⠼⠁", "⠼⠃", "⠼⠁⠉"]
    assert [(indent(row), len(row)) for row in page[-2:]] == [(0, 32), (2, 32)]


def test_an_entry_that_leaves_no_room_for_a_leader_takes_another_line():
    page = pages_of(heading(f"{LINE} あいうえお"), "あ", contents=True)[0]
    assert page[-2:] == [to_cells(f"{LINE} あいうえお"), BLANK * 4 + "⠂" * 25 + "⠀⠼⠁"]


@pytest.mark.parametrize("name", ["bes", "brl", "brf", "pef", "unicode"])
def test_contents_that_end_in_mid_page_have_one_page_break_and_read_back(name):
    (volume,) = lay_out(book(*chapters(3, 3), contents=True, duplex=False))
    assert [line.end for line in volume.pages[0]].count(LineEnd.PAGE) == 1
    assert parse_braille(encode_braille(volume, name), f"book.{name}").rows() == volume.rows()
    assert len(volume.pages) == 2


def test_a_long_book_is_one_volume_unless_asked():
    assert len(lay_out(book(*chapters(3000)))) == 1


def test_volumes_are_cut_at_chapters_evenly_and_hold_160_pages_with_everything():
    volumes = lay_out(book(*chapters(*[250] * 24), metadata={"title": "ほん"}, **LIBRARY_BOOK))
    assert len(volumes) == 3
    for number, volume in enumerate(volumes, 1):
        rows = volume.rows()
        assert 100 <= len(rows) <= 160
        assert len(rows) % 2 == 0
        assert rows[0][0] == rows[1][0] == rows[-2][0] == ""
        assert to_cells(f"だい{number}かん") in "".join(rows[0])
        assert rows[4][0].strip(BLANK) == "⠼⠁"
        assert indent(rows[4][1]) == 6
        assert page_number(rows[-3][0]).value == len(rows) - 6
        assert_true_contents(volume)
    assert sum(len(entries(volume)) for volume in volumes) == 24


@pytest.mark.parametrize(("pages", "count"), [(154, 1), (155, 2)])
def test_the_limit_counts_title_page_contents_and_colophon(pages, count):
    volumes = lay_out(book(*chapters(17 * pages - 1), metadata={"title": "ほん"}, **LIBRARY_BOOK))
    assert len(volumes) == count


def test_a_higher_heading_is_the_better_place_to_cut():
    text = [heading("あ"), *lines(60), heading("い"), *lines(15), heading("う", 2), *lines(75)]
    volumes = lay_out(book(*text, volumes=True, volume_pages=10, height=11))
    assert volumes[1].rows()[0][1].strip(BLANK) == "⠃"


def test_a_chapter_longer_than_a_volume_repeats_its_heading_with_a_note():
    first, second = lay_out(book(*chapters(250), volumes=True, volume_pages=10, contents=True))
    assert second.rows()[2][1] == BLANK * 6 + to_cells("1しょー ⠶⠶つづき⠶⠶")
    assert_true_contents(second)
    body = to_cells(f"  {LINE}")
    assert sum(page.count(body) for volume in (first, second) for page in volume.rows()) == 250


def test_one_paragraph_longer_than_a_volume_is_cut_too():
    volumes = lay_out(book(" ".join([LINE] * 600), volumes=True, volume_pages=10))
    assert [len(volume.pages) for volume in volumes] == [10, 10, 4]
