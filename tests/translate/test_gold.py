"""The ratchet: no gold score may get worse. When one improves, lower its limit here."""

import pytest

from benchmarks.accuracy import HELD_OUT, TUNING, load_scorer, measure
from tenji_editor.translate.translator import Translator

MOST_CORRECTIONS = {
    "prose": {TUNING: 29, HELD_OUT: 20},
    "readings": {TUNING: 49, HELD_OUT: 32},
    "rules": {TUNING: 106, HELD_OUT: 118},
}
FEWEST_EXACT_RULE_ROWS = {TUNING: 561, HELD_OUT: 242}
# Rows of papers.tsv that are still wrong, each with the reason. This list can only shrink.
PAPER_MISSES = {}


@pytest.mark.parametrize("gold_file", MOST_CORRECTIONS)
def test_no_score_gets_worse(shared, gold_file):
    totals, _ = measure(gold_file, Translator(), load_scorer())
    for part, limit in MOST_CORRECTIONS[gold_file].items():
        corrections = sum(
            totals[part][kind] for kind in ("reading", "extra", "missing", "misplaced")
        )
        assert corrections <= limit, part
        if gold_file == "rules":
            assert totals[part]["exact"] >= FEWEST_EXACT_RULE_ROWS[part], part


def test_the_papers_examples(shared):
    _, wrong = measure("papers", Translator(), load_scorer())
    assert wrong.keys() == PAPER_MISSES.keys()
