"""Inputs of the kinds that broke other translators. A row is named by its line in the file."""

import re

import pytest

from tenji_editor.braille import to_cells
from tenji_editor.translate.dictionaries import DictionaryEntry, DictionaryStack
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Doubt
from tenji_editor.workbench.lines import translate_line

# Their right result opens with the whole output, in kana and cells.
EXACT = (2, 3, 4, 5, 12, 16, 17, 18, 21, 22, 24, 25, 29, 30, *range(36, 51))
# Their right result is told in words: these pieces must survive, in order.
SURVIVORS = {
    6: ("Tea", "Jazz の ゆーべ"),
    7: ("VR", "かんこーの はなし"),
    8: ("w×d×h を はかる。",),
    9: ("べーたばんを ためす。",),
    10: ("かんばんに", "Москва", "と ある。"),
    13: ("ほんじつわ", "はれです。"),
    14: ("――",),
    15: ("・ ひっき よーぐ",),
    51: ("おもさわ 2480.5とんだ。",),
    52: ("résumé を おくる。",),
}
FLAGGED = (6, 7, 8, 9, 10, 13, 18, 29, 44)


@pytest.fixture
def row(shared):
    lines = (shared / "spec" / "PITFALLS.tsv").read_text("utf-8").splitlines()
    return lambda number: lines[number - 1].split("\t")[1:]


@pytest.mark.parametrize("number", EXACT)
def test_exact_cells(row, number):
    source, result = row(number)
    expected = re.split(r",? (?:with |or |and |\()", result)[0]
    assert translate_line(Translator(), source, "cells") == to_cells(expected)


@pytest.mark.parametrize("number", SURVIVORS)
def test_nothing_is_lost(row, number):
    pattern = ".{0,3}".join(map(re.escape, SURVIVORS[number]))
    assert re.search(f"^{pattern}$", Translator().kana(row(number)[0]))


@pytest.mark.parametrize("number", FLAGGED)
def test_flagged(row, number):
    assert any(word.doubt for word in Translator().translate(row(number)[0]))


@pytest.mark.parametrize(("number", "kana", "printed"), [(11, "か", "か"), (12, "こ", "困")])
def test_positions_after_a_character_that_expands(row, number, kana, printed):
    source = row(number)[0]
    word = next(word for word in Translator().translate(source) if word.kana[0] == kana)
    assert source[word.start] == printed


def test_a_registered_name_takes_its_title_and_is_not_doubted():
    translator = Translator(
        None, DictionaryStack.load([DictionaryEntry("月見里", "やまなし", "surname")])
    )
    words = translator.translate("月見里さんの家")
    assert [word.kana for word in words] == ["やまなし", "さんの", "いえ"]
    assert words[0].doubt not in (Doubt.NAME, Doubt.UNKNOWN_WORD)
