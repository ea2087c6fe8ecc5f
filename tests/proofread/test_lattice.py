import zipfile

import pytest

from tenji_editor.base import versioned
from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.proofread import model
from tenji_editor.proofread.lattice import Category, Edge, verify
from tenji_editor.proofread.passage import Passage, Splitter


@pytest.fixture(scope="module")
def split():
    return Splitter(model.shipped_model()).split


@pytest.fixture
def passage(split):
    return Passage("自然化学の本", split("自然化学の本"), model.shipped_model())


def test_a_proposal_is_kept_only_while_it_costs_less_than_it_saves(passage, split):
    words = tuple(split("科学"))
    saving = passage.cost(2, 3) - passage.cost(2, 3, words)
    assert saving > 0
    cheap, dear = (Edge(2, 3, words, saving + more, Category.HOMOPHONE) for more in (-0.1, 0.1))
    assert list(verify(passage, [cheap])) == [cheap]
    assert list(verify(passage, [dear])) == []


def test_of_rival_proposals_the_cheapest_analysis_wins(passage, split):
    good = Edge(2, 3, tuple(split("科学")), -30, Category.HOMOPHONE)
    worse = Edge(2, 3, tuple(split("歌学")), -30, Category.HOMOPHONE)
    apart = Edge(4, 5, tuple(split("話")), -30, Category.HOMOPHONE)
    assert list(verify(passage, [worse, apart, good])) == [good, apart]


def test_a_damaged_or_newer_model_is_refused(tmp_path):
    path = tmp_path / "model.zip"
    path.write_bytes(model.MODEL_PATH.read_bytes()[:1000])
    with pytest.raises(TenjiError, match="damaged"):
        model.Model(path)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("format.json", versioned.dump(model.FORMAT, model.VERSION + 1, {}))
    with pytest.raises(NewerVersionError):
        model.Model(path)
