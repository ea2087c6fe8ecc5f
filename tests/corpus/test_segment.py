import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.corpus import Corpus
from tenji_editor.corpus.letters import encode
from tenji_editor.corpus.markov import MarkovModel
from tests.corpus.shelving import corpus_of, starter_alone


@pytest.mark.parametrize(
    "spaced",
    [
        "じょーしきに かけます",
        "きょーわ あさから あめが ふって います。  でも、 でかけます。",
        "かれわ 「もー かえろー」と いった。",
        "ワタシワ 3ジニ ガッコーエ イク。",
        "1987ねん 11がつ 23にちに うまれた",
    ],
)
def test_the_starter_spaces_a_reading(spaced):
    assert starter_alone().segment(spaced.replace(" ", "")) == spaced


def test_the_fewest_pieces_win_and_then_the_product_of_their_counts():
    counts = {"じょーし": 83, "きにかけます": 1, "じょーしきに": 40, "かけます": 31}
    corpus = corpus_of({**counts, "かけ": 600, "ます": 90})
    assert corpus.segment("じょーしきにかけます") == "じょーしきに かけます"


@pytest.mark.parametrize("starter", [False, True])
def test_a_piece_takes_the_spacing_of_the_majority_of_people(starter):
    corpus = corpus_of(
        {"みやま からす あげはが": 3, "みやまからす あげはが": 2, "とぶ": 1}, starter
    )
    assert corpus.segment("みやまからすあげはがとぶ") == "みやま からす あげはが とぶ"


def test_a_human_shelf_outranks_the_model():
    assert starter_alone().segment("ほんをよんでいる") == "ほんを よんで いる"
    assert corpus_of({"よんでいる": 1}, True).segment("ほんをよんでいる") == "ほんを よんでいる"


def test_kana_that_no_shelf_has_seen_is_divided_by_the_markov_model():
    corpus = corpus_of(
        {f"{noun}を {verb}": 1 for noun in ("みず", "さけ") for verb in ("のむ", "くむ")}
    )
    assert corpus.segment("ぱんをたべる") == "ぱんを たべる"


def test_words_move_a_provisional_boundary_by_one():
    model = MarkovModel(
        encode("ここに ある。" * 60 + "そこに ある。" * 60 + "そこ にわとり。にわの き。").codes
    )
    codes = encode("ねそこにわとり").codes
    assert np.flatnonzero(model.provisional(codes)).tolist() == [4, 7]
    assert np.flatnonzero(model.corrected(codes)).tolist() == [3, 7]


def test_an_empty_corpus_divides_nothing():
    assert Corpus.open(with_starter=False).segment("ほんをよむ、ねる") == "ほんをよむ、 ねる"


@given(st.text("のーうちがはらしたっゃん 、。「」1a漢ﾞ", max_size=60) | st.text())
def test_only_spaces_are_added(text):
    spaced = starter_alone().segment(text)
    assert spaced.replace(" ", "") == text.replace(" ", "")
    remaining = iter(spaced)
    assert all(character in remaining for character in text)
