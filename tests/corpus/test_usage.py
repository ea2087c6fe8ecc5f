import tempfile
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.corpus import Corpus
from tenji_editor.corpus.shelving import Book, new_shelf
from tests.corpus.shelving import corpus_of, shelve, spacings, starter_alone


def test_each_spacing_has_its_count_and_share():
    corpus = corpus_of(
        {"でおきし りぼかくさん": 6, "でおきしりぼ かくさん": 3, "でおきしりぼかくさん": 1}
    )
    found = corpus.usage("デオキシリボ カクサン")
    assert [(one.spacing, one.count, one.share) for one in found] == [
        ("デオキシ リボカクサン", 6, 0.6),
        ("デオキシリボ カクサン", 3, 0.3),
        ("デオキシリボカクサン", 1, 0.1),
    ]


def test_a_hit_starts_and_ends_where_words_do():
    corpus = corpus_of({"えいが かんしょー": 1, "めいがかん": 1, "ふるい えいがかん": 2})
    assert spacings(corpus, "えいがかん") == {"えいがかん": 2}
    assert spacings(corpus, "いがかん") == {}


def test_no_hit_crosses_punctuation_and_no_particle_after_a_bracket_is_a_word():
    corpus = corpus_of({"あさ、 ひる": 1, "「はい」と いう": 1})
    assert spacings(corpus, "あさひる") == spacings(corpus, "あさ、ひる") == {}
    assert spacings(corpus, "という") == {}
    assert spacings(corpus, "「はい」") == {"はい": 1}


def test_all_numbers_are_one_number():
    corpus = corpus_of({"だい1じ たいせん": 1, "だい12じ たいせん": 1})
    assert spacings(corpus, "だい3じたいせん") == {"だい3じ たいせん": 2}


@pytest.mark.parametrize(
    ("joined", "spaced"), [("はらのーちが", "はらの うちが"), ("たまりじょーゆ", "たまり しょーゆ")]
)
def test_letters_that_change_at_a_cut_are_tried_both_ways(joined, spaced):
    corpus = corpus_of({spaced: 3, joined: 1})
    for phrase in (joined, spaced, spaced.replace(" ", "")):
        assert spacings(corpus, phrase) == {spaced: 3, joined: 1}


def test_a_particle_is_not_taken_for_voicing():
    assert spacings(corpus_of({"ひと か": 1}), "ひとが") == {}


def test_an_example_has_its_clause_book_and_shelf():
    sentence = "さて、 ひがしから きた あめりか かんたいわ、 すすむ"
    (example,) = corpus_of({"ほかの ほん": 1, sentence: 1}).usage("きたあめりか")[0].examples
    assert example[:3] == ("ひがしから ", "きた あめりか", " かんたいわ")
    assert example[3:] == (f"book of {sentence}", "group", False)


def test_people_outrank_machines_however_few_they_are():
    shelve({"らんど まーく": 50, "らんどまーく": 5}, "drafts", machine_made=True)
    human, machine = corpus_of({"らんどまーく": 2}).usage("らんどまーく")
    assert (human.spacing, human.count, human.share) == ("らんどまーく", 2, 1)
    assert human.shelves == (("group", 2, False), ("drafts", 5, True))
    assert (machine.count, machine.share, machine.machine_made) == (50, 0, True)


def test_the_starter_is_labelled_machine_made_and_shows_phrases_not_books():
    best = starter_alone().usage("している")[0]
    assert (best.spacing, best.machine_made) == ("して いる", True)
    assert best.shelves == (("starter", best.count, True),)
    assert best.examples
    assert all(one.machine_made and len(one.text.split()) <= 3 for one in best.examples)


def test_the_starter_keeps_large_counts_exactly():
    assert starter_alone().usage("いる")[0].count not in (0, 0xFFFF)


WORDS = st.lists(st.text("あいな", min_size=1, max_size=3), min_size=1, max_size=6)


@given(st.lists(WORDS, min_size=1, max_size=8), st.text("あいな", min_size=1, max_size=4))
def test_counts_are_those_of_a_plain_search_whatever_the_size_of_a_section(sentences, phrase):
    expected = Counter(
        " ".join(words[start:end])
        for words in sentences
        for start in range(len(words))
        for end in range(start + 1, len(words) + 1)
        if "".join(words[start:end]) == phrase
    )
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        with new_shelf(Path(folder), section_letters=24) as writer:
            writer.add(Book.from_kana("", "。".join(map(" ".join, sentences))))
            writer.commit("all")
        assert spacings(Corpus.open(Path(folder), with_starter=False), phrase) == expected
