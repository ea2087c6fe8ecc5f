import pytest

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.devices.pages import format_pages, parse_pages
from tenji_editor.devices.plan import Side, make_plan
from tenji_editor.devices.profiles import Profile
from tests.devices.books import short_book, volume_of

SINGLE, DUPLEX = Profile("esa721").driver(), Profile("index").driver()


def fed(plan):
    return [[0 if side.blank else side.page for side in sides] for _, sides in plan.passes()]


@pytest.mark.parametrize(
    ("driver", "pages", "copies", "double_sided", "passes", "sheets"),
    [
        (SINGLE, [2, 3], 2, False, [[2, 3, 2, 3]], 4),
        (SINGLE, None, 1, True, [[1, 3, 5], [2, 4]], 3),
        (SINGLE, [1, 2, 3], 2, True, [[1, 3, 1, 3], [2, 0, 2]], 4),
        (SINGLE, [1, 4], 1, True, [[1, 0], [0, 4]], 2),
        (SINGLE, [3], 1, True, [[3]], 1),
        (DUPLEX, [1, 2, 3], 2, True, [[1, 2, 3, 0, 1, 2, 3]], 4),
        (DUPLEX, [2, 3], 1, True, [[0, 2, 3]], 2),
    ],
)
def test_each_page_lands_on_its_proper_side(driver, pages, copies, double_sided, passes, sheets):
    plan = make_plan(short_book(5), driver, pages, copies, double_sided)
    assert (fed(plan), plan.sheets) == (passes, sheets)


def test_resuming():
    book = short_book(5)
    assert fed(make_plan(book, SINGLE, copies=3).resumed(4, 2)) == [[4, 5, 1, 2, 3, 4, 5]]
    assert fed(make_plan(book, DUPLEX, double_sided=True).resumed(4)) == [[3, 4, 5]]
    by_hand = make_plan(book, SINGLE, double_sided=True)
    assert fed(by_hand.resumed(3)) == [[3, 5], [2, 4]]
    assert fed(by_hand.resumed(4)) == [[4]]
    with pytest.raises(UsageError, match="no page 6"):
        by_hand.resumed(6)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (["⠁", "⠿" * 33], "Page 2, line 2 has 33 cells, but the embosser takes 32"),
        (["⠁"] * 23, "Page 2 has 23 lines, but the embosser takes 22"),
        (["⠁⣿"], "Page 2, line 1, cell 2 is not six-dot"),
    ],
)
def test_a_page_that_does_not_fit_is_refused(rows, message):
    book = volume_of([["⠁"], rows])
    with pytest.raises(TenjiError, match=message):
        make_plan(book, SINGLE)
    assert make_plan(book, SINGLE, [1]).sheets == 1


def test_blanks_beyond_the_paper_do_not_count():
    plan = make_plan(volume_of([["⠿" * 32 + "⠀⠀", *[""] * 30]], width=40, height=31), SINGLE)
    assert (plan.form.cells, plan.form.lines, len(plan.rows[0])) == (32, 22, 22)


def test_a_page_is_complete_when_every_copy_of_its_sheet_is():
    plan = make_plan(short_book(4), SINGLE, copies=2, double_sided=True)
    assert plan.complete_before(Side(2, 2)) == set()
    assert plan.complete_before(Side(4, 2)) == {1, 2}
    assert plan.resumed(4, 2).complete_before(None) == {1, 2, 3, 4}


def test_a_page_is_also_named_by_the_number_on_its_paper():
    plan = make_plan(volume_of([["", "⠿"], ["⠀⠼⠂"], ["⠀⠼⠉"], ["⠀⠼⠋⠀⠀⠼⠁⠚"]]), SINGLE)
    names = ["page 1", "page 2 (numbered マエ1)", "page 3", "page 4 (numbered 10)"]
    assert list(map(plan.name, plan.pages)) == names


def test_page_lists():
    assert parse_pages("-2, 4 6 - 7,9-", 10) == [1, 2, 4, 6, 7, 9, 10]
    assert parse_pages("１～２、５ー６", 10) == [1, 2, 5, 6]
    assert format_pages([7, 1, 2, 3, 9, 10]) == "1-3,7,9-10"


@pytest.mark.parametrize("text", ["", "-", "0", "3-2", "11", "9-11", "a", "1-2-3", "9" * 5000])
def test_wrong_page_lists(text):
    with pytest.raises(UsageError):
        parse_pages(text, 10)
