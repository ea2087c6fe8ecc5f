import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.braille.pages import BLANK
from tenji_editor.devices.marks import Marks
from tests.devices.books import flowed, random_words, volume_of

WORDS = random_words(700)
BOOK = flowed(WORDS)
ALL = set(range(1, len(BOOK.pages) + 1))


def marked(finished=(), embossed=(), book=BOOK):
    marks = Marks(None, [book])
    marks.set_finished(0, finished, True)
    marks.record_embossed(0, embossed)
    return json.loads(json.dumps(marks.to_section()))


def words_on(book, page):
    return BLANK.join(book.rows()[page - 1][1:]).split(BLANK)


def replaced(index, word):
    return flowed([*WORDS[:index], word, *WORDS[index + 1 :]])


def test_marking_and_unmarking():
    marks = Marks(marked([1, 2, 3, 5]), [BOOK])
    assert marks.finished(0) == {1, 2, 3, 5}
    marks.set_finished(0, [2], False)
    assert Marks(marks.to_section(), [BOOK]).finished(0) == {1, 3, 5}


@pytest.mark.parametrize(
    "book",
    [
        flowed(random_words(130, seed=1) + WORDS),
        flowed(random_words(900, seed=1) + WORDS),
        flowed(WORDS[50:]),
        flowed(WORDS, width=20, height=10),
    ],
)
def test_finished_follows_the_text_to_other_pages(book):
    text = BLANK.join(word for page in (3, 4, 5) for word in words_on(BOOK, page))
    pages = range(1, len(book.pages) + 1)
    expected = {page for page in pages if BLANK.join(words_on(book, page)) in text}
    assert expected not in (set(), {3, 4, 5})
    assert Marks(marked([3, 4, 5]), [book]).finished(0) == expected


@given(st.integers(0, len(WORDS) - 1), st.integers(-1, 1))
def test_a_correction_anywhere_leaves_a_finished_book_finished(index, growth):
    book = replaced(index, "⠿" * (len(WORDS[index]) + growth))
    assert len(Marks(marked(ALL), [book]).finished(0)) == len(book.pages)


def test_new_text_in_a_finished_book_is_not_finished():
    book = flowed(WORDS[:200] + random_words(30, seed=1) + WORDS[200:])
    assert {1, 2, 3, 4} - Marks(marked(ALL), [book]).finished(0) == {3}


def test_only_the_corrected_page_or_its_sheet_has_changed():
    marks = Marks(marked(embossed=ALL), [replaced(200, "⠿" * len(WORDS[200]))])
    assert (marks.changed(0, False), marks.changed(0, True)) == ({3}, {3, 4})
    marks.record_embossed(0, [3])
    assert marks.changed(0, True) == set()


def test_text_pushed_onto_a_new_page_is_embossed_again():
    book = flowed(WORDS[:400] + random_words(150, seed=1) + WORDS[400:])
    changed = Marks(marked(embossed=ALL), [book]).changed(0, False)
    assert changed == set(range(5, len(book.pages) + 1))
    assert len(book.pages) > len(ALL)


def test_changed_leaves_out_what_is_neither_finished_nor_embossed():
    assert Marks(marked([1, 2, 3], [1, 2]), [BOOK]).changed(0, True) == {3}


def test_a_sheet_added_in_front_spoils_no_other():
    book = volume_of([["", "⠿⠿"], ["", "⠉⠉"], *BOOK.rows()])
    marks = Marks(marked(embossed=ALL), [book])
    assert marks.changed(0, True) == {1, 2}
    marks.record_embossed(0, [1, 2])
    assert marks.changed(0, True) == set()


def test_identical_pages_keep_their_own_marks():
    book = volume_of([BOOK.rows()[0]] * 4)
    assert Marks(marked([3], book=book), [book]).finished(0) == {3}


def test_marks_follow_text_into_another_volume():
    volumes = [volume_of(BOOK.rows()[:4]), volume_of(BOOK.rows()[4:])]
    marks = Marks(marked([4, 5]), volumes)
    assert (marks.finished(0), marks.finished(1)) == ({4}, {1})


def test_a_newer_or_damaged_record_is_refused():
    with pytest.raises(NewerVersionError):
        Marks({"version": 2}, [BOOK])
    with pytest.raises(TenjiError, match="damaged"):
        Marks({"finished": [3]}, [BOOK])
