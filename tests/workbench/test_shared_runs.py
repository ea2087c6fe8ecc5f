import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import Cancelled
from tenji_editor.workbench.shared_runs import shared_runs


def prose(length, seed=0):
    return "".join(random.Random(seed).choices("abcdefghijklmnopqrstuvwxyz", k=length))


def shared(a, b):
    return sum(run.length for run in shared_runs(a, b))


@given(st.text("ab", max_size=120), st.text("ab", max_size=120))
def test_runs_are_equal_text_in_order(a, b):
    i = j = 0
    for first, second, length in shared_runs(a, b):
        assert (first >= i, second >= j, length > 0) == (True, True, True)
        i, j = first + length, second + length
        assert a[first:i] == b[second:j]


def test_the_text_is_found_again_after_a_missing_chapter_that_repeats_a_phrase():
    before, chapter, after = prose(500, 1), prose(9000, 2), prose(3000, 3)
    whole = before + chapter[:2000] + after[1000:1030] + chapter[2000:] + after
    assert shared(whole, before + after) == shared(before + after, whole) == 3500


def test_slips_in_a_refrain_do_not_shift_it():
    refrain = prose(14) * 50
    slipped = f"{refrain[:100]}#{refrain[101:108]}#{refrain[109:]}"
    assert {run.first - run.second for run in shared_runs(refrain, slipped)} == {0}


def test_it_can_be_cancelled():
    def cancel(done, total):
        raise Cancelled

    with pytest.raises(Cancelled):
        list(shared_runs("abc", "abd", cancel))
