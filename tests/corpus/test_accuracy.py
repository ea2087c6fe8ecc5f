"""The starter alone, on professional braille that it has never seen."""

import pytest

from benchmarks import corpus_measures as measures
from tenji_editor.workbench.shelves import read_book
from tests.corpus.shelving import starter_alone


@pytest.fixture(scope="module")
def pamphlet(shared):
    return read_book(shared / "data" / "braille" / "201806_panf.BES")[1].split("\n")


def test_boundaries_are_found(pamphlet):
    assert measures.boundary_scores(starter_alone().segment, pamphlet)[2] >= 0.95


@pytest.mark.parametrize("kind", measures.KINDS)
def test_planted_errors_are_mended_by_unwarned_findings(pamphlet, kind):
    assert measures.mended_shares(starter_alone().check, pamphlet, kind, 300)[1] >= 0.7


def test_false_alarms_are_few(pamphlet):
    assert measures.false_alarms(starter_alone().check, pamphlet)[0] <= 10


def test_the_measures_count_what_they_say():
    lines = ["ねこが やねで ねむる、 よる"]
    assert measures.boundary_scores(lambda _: "ねこが や ねでねむる、 よる", lines) == (
        0.5,
        0.5,
        0.5,
    )
    assert measures.mended_shares(lambda _: [], lines, "dropped", 9) == (0, 0)
    assert measures.false_alarms(starter_alone().check, ["ほんを よんでいます"])[0] == 500
