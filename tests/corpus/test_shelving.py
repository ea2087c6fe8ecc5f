import json
import subprocess
import sys

import pytest

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.corpus import Corpus, screening
from tenji_editor.corpus.shelf import corpus_folder
from tenji_editor.corpus.shelving import new_shelf, remove_shelf
from tests.corpus.shelving import shelve, spacings

KILLED = """
import os
from tenji_editor.corpus.shelf import corpus_folder
from tenji_editor.corpus.shelving import Book, new_shelf
with new_shelf(corpus_folder()) as writer:
    writer.add(Book.from_kana("", "とちゅーの ほん"))
    writer.sort()
    os._exit(9)
"""


def names():
    return [shelf.name for shelf in Corpus.open(with_starter=False).shelves]


def only_folder():
    (folder,) = corpus_folder().glob("shelf-*")
    return folder


def test_a_killed_writer_changes_nothing_and_is_swept_up():
    assert subprocess.run([sys.executable, "-c", KILLED]).returncode == 9
    assert list(only_folder().iterdir())
    assert names() == []
    assert Corpus.open().problems == ()
    shelve({"あたらしい ほん": 1})
    assert (only_folder() / "shelf.json").exists()


def test_a_second_writer_is_refused_and_does_not_sweep_the_first():
    with new_shelf(corpus_folder()):
        with pytest.raises(TenjiError, match="being changed"):
            shelve({"ほん": 1})
        assert only_folder().is_dir()


def test_a_name_is_never_a_path_and_never_taken_twice():
    for name in ("../a", "../a", "starter"):
        shelve({"ほん": 1}, name)
    assert names() == ["../a", "../a-2", "starter-2"]
    remove_shelf(corpus_folder(), "../a")
    assert names() == ["../a-2", "starter-2"]


def test_an_open_corpus_outlives_the_removal_of_its_shelf():
    shelve({"ふるい ほん": 1})
    corpus = Corpus.open(with_starter=False)
    remove_shelf(corpus_folder(), "group")
    assert names() == []
    assert spacings(corpus, "ふるいほん") == {"ふるい ほん": 1}


@pytest.mark.parametrize("size", [0, 30, -20])
@pytest.mark.parametrize("file", ["0.index", "shelf.json"])
def test_a_damaged_shelf_is_reported_and_can_be_removed(file, size):
    shelve({"ほん": 1})
    path = only_folder() / file
    path.write_bytes(path.read_bytes()[:size])
    shelve({"べつの ほん": 1}, "sound")
    (problem,) = Corpus.open().problems
    assert f"{path} is damaged" in problem
    assert names() == ["sound"]
    remove_shelf(corpus_folder(), path.parent.name)
    assert Corpus.open().problems == ()


def test_a_newer_shelf_is_left_untouched():
    shelve({"ほん": 1})
    path = only_folder() / "shelf.json"
    path.write_text(json.dumps({"format": "tenji-shelf", "version": 99}), "utf-8")
    assert "newer" in Corpus.open().problems[0]
    with pytest.raises(NewerVersionError):
        remove_shelf(corpus_folder(), path.parent.name)
    assert sorted(file.name for file in path.parent.iterdir()) == ["0.index", "shelf.json"]


@pytest.mark.parametrize(("joined", "is_old"), [(3, False), (4, True)])
def test_spelling_is_old_when_over_three_in_a_hundred_are_joined(joined, is_old):
    kana = "べんきょーする こと。" * joined + "ソージ スルト、 " * (100 - joined)
    assert bool(screening.old_spelling_reason(kana)) == is_old


def test_words_that_still_join_are_no_sign_of_old_spelling():
    kana = "たいする かんする ぞくする さっする よーする しょーする あいたいする こする ともすると"
    assert screening.old_spelling_reason(kana) is None
    assert screening.old_spelling_reason("ございまする するどい めつきするどく するすると") is None
