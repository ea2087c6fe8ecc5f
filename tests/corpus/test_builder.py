import random

import numpy as np
import pytest

from corpus import build, drafts
from tenji_editor.base.paths import shipped
from tenji_editor.corpus import Corpus, starter
from tenji_editor.corpus.arrays import write_arrays
from tenji_editor.corpus.letters import to_bytes

NOUNS = {"ねこ": "猫", "がっこー": "学校", "としょかん": "図書館", "みず": "水", "やま": "山"}
VERBS = {"みる": "見る", "さがす": "探す", "えがく": "描く"}


def sentence(chance):
    def word(words, particle=""):
        kana = chance.choice(list(words))
        return kana + drafts.PRINT + words[kana] + (particle and drafts.PART + particle)

    return (
        " ".join([word(NOUNS, "が"), word(NOUNS, "の"), word(NOUNS, "を"), word(VERBS)]) + "\x01。"
    )


@pytest.fixture(scope="module")
def texts():
    chance = random.Random(0)
    return ["\n".join(sentence(chance) for _ in range(30)) for _ in range(32)]


@pytest.fixture(scope="module")
def built(texts, tmp_path_factory):
    folder = tmp_path_factory.mktemp("starter")
    arrays = build.build(texts, [], build.Sizes(2**14, 2**10, 10**5, 100))
    write_arrays(folder / starter.FILE, starter.FORMAT, starter.VERSION, arrays)
    return starter.Starter.open(folder)


def test_the_model_learns_from_the_drafts(built):
    spaced = "やまが ねこの としょかんを えがく。"
    assert Corpus((), built).segment(spaced.replace(" ", "")) == spaced


def test_phrases_are_counted_exactly_and_sentences_are_not_kept(built, texts):
    kana = drafts.plain_kana("\n".join(texts))
    assert built.count_of(to_bytes("ねこの みずを")) == kana.count("ねこの みずを") > 0
    assert built.count_of(to_bytes(kana.partition("\n")[0])) == 0


def test_a_word_is_printed_from_its_stem_and_tail(built):
    assert built.in_print(to_bytes("がっこーを")) == "学校を"
    assert built.in_print(to_bytes("いぬを")) is None


def test_the_shipped_starter_is_small_and_holds_no_running_text():
    folder = shipped("corpus/starter")
    assert sum(path.stat().st_size for path in folder.iterdir()) <= 25_000_000
    text = np.frombuffer(starter.Starter.open(folder).index.text, np.uint8)
    words_before = np.cumsum((text & 1) & (text > 1))[text == 1]
    assert np.diff(words_before).max() == 3


def test_a_folder_without_a_starter_opens_as_none(tmp_path):
    assert starter.Starter.open(tmp_path) is None
