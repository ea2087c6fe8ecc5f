import json

from tenji_editor.translate.translator import Translator
from tenji_editor.workbench.lines import translate_line


def words(line):
    return json.loads(translate_line(Translator(), line, "json"))["words"]


def test_ruby_pins_a_reading():
    assert translate_line(Translator(), "町の工場《こうば》へ", "kana") == "まちの こーばえ"


def test_cells_have_braille_blanks():
    assert translate_line(Translator(), "春だ。雨", "cells") == "⠥⠙⠐⠕⠲⠀⠀⠁⠿"


def test_json_positions_count_in_the_line_as_given():
    line = "｜工場《こうば》へ行く"
    assert [line[word["start"] : word["end"]] for word in words(line)] == [
        "工場《こうば》へ",
        "行く",
    ]


def test_json_candidates_are_whole_words_in_braille_spelling():
    (word,) = words("市場へ")
    assert {word["kana"], *word["candidates"]} >= {"しじょーえ", "いちばえ"}
    assert word["kana"] not in word["candidates"]


def test_json_gives_a_reason_or_null():
    assert [word["doubt"] for word in words("猫が♪")] == [None, "no braille"]


def test_an_empty_line_stays_a_line():
    assert (translate_line(Translator(), "", "kana"), words("")) == ("", [])
