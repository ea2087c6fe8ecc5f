import re
from pathlib import Path

import pytest

from tenji_editor.braille import (
    Role,
    count_morae,
    encode,
    encode_words,
    has_braille,
    to_cells,
    to_hiragana,
    to_kana,
    to_katakana,
)
from tenji_editor.braille.syllables import SYLLABLES
from tenji_editor.braille.symbols import SYMBOLS

MANUAL = Path(__file__).resolve().parents[2] / "docs" / "braille.md"
ROWS = re.findall(r"^\| `(.+?)` \| `([⠀-⣿]+)` \|(.*)\|$", MANUAL.read_text("utf-8"), re.MULTILINE)


def dots(*cells):
    return "".join(chr(0x2800 + sum(1 << int(dot) - 1 for dot in str(cell))) for cell in cells)


@pytest.mark.parametrize(("kana", "cells"), [row[:2] for row in ROWS])
def test_the_manual_shows_real_output(kana, cells):
    assert to_cells(kana) == cells


def test_the_manual_lists_every_symbol_with_its_other_spellings():
    listed = {kana: (cells, rest) for kana, cells, rest in ROWS}
    for symbol in SYMBOLS:
        cells, rest = listed[symbol.kana]
        assert re.findall("`(.)`", rest) == list(symbol.also)
        assert {to_cells(char) for char in symbol.also} <= {cells}


def test_each_row_adds_its_dots_to_the_vowels():
    vowels = (1, 12, 14, 124, 24)
    rows = {"あいうえお": "", "かきくけこ": "6", "さしすせそ": "56", "たちつてと": "35"}
    rows |= {"なにぬねの": "3", "はひふへほ": "36", "まみむめも": "356", "らりるれろ": "5"}
    for kana, added in rows.items():
        assert to_cells(kana) == dots(*(f"{vowel}{added}" for vowel in vowels))


@pytest.mark.parametrize(
    ("prefix", "sounds", "bases"),
    [
        (5, "ガジヅボヴ", "カシツホウ"),
        (6, "パペ", "ハヘ"),
        (4, "キャシュリョイェシェチェティキェニェヒェスィ", "カスロエセテチケネヘシ"),
        (45, "ギャヂュビョジェディズィ", "カツホセチシ"),
        (26, "ウィウェウォクァクィクェクォツァツィツェツォ", "イエオカキケコタチテト"),
        (26, "トゥファフィフェフォ", "ツハヒヘホ"),
        (256, "グァグィグェグォドゥヴァヴィヴェヴォ", "カキケコツハヒヘホ"),
        (46, "ピャテュフュフョ", "ハツユヨ"),
        (456, "デュヴュヴョ", "ツユヨ"),
    ],
)
def test_prefixed_sounds(prefix, sounds, bases):
    assert to_cells(sounds) == "".join(dots(prefix) + to_cells(base) for base in bases)


def test_no_two_sounds_share_cells():
    assert len(set(SYLLABLES.values())) == len(SYLLABLES)


@pytest.mark.parametrize(
    ("kana", "cells"),
    [
        ("ｶﾞｯｺｰ", "⠐⠡⠂⠪⠒"),
        ("か\u3099っこー", "⠐⠡⠂⠪⠒"),
        ("３６．８", "⠼⠉⠋⠂⠓"),
        ("ＪＲ", "⠰⠠⠠⠚⠗"),
        ("1っあ", "⠼⠁⠤⠂⠁"),
        ("12ab34です", "⠼⠁⠃⠰⠁⠃⠼⠉⠙⠐⠟⠹"),
        ("⠼12⠰ab⠼34です", "⠼⠁⠃⠰⠁⠃⠼⠉⠙⠐⠟⠹"),
        ("AED を", "⠰⠠⠠⠁⠑⠙⠀⠔"),
        ("12kg", "⠼⠁⠃⠰⠅⠛"),
        ("A4はん", "⠰⠠⠁⠼⠙⠥⠴"),
        ("Y_じ", "⠰⠠⠽⠤⠐⠳"),
        ("mRNA", "⠰⠍⠠⠠⠗⠝⠁"),
        ("70's の", "⠦⠼⠛⠚⠄⠎⠴⠀⠎"),
        ("résumé", "⠦⠗⠈⠑⠎⠥⠍⠈⠑⠴"),
        ("re\u0301sume\u0301", "⠦⠗⠈⠑⠎⠥⠍⠈⠑⠴"),
        ("⠦r⠈esum⠈e⠴", "⠦⠗⠈⠑⠎⠥⠍⠈⠑⠴"),
        ("Yes, I do!", "⠦⠠⠽⠑⠎⠂⠀⠠⠊⠀⠙⠕⠖⠴"),
        ("Good！", "⠦⠠⠛⠕⠕⠙⠴⠖"),
        ("w×d×h", "⠰⠺⠐⠿⠰⠙⠐⠿⠰⠓"),
        ("www.a.org", "⠠⠦⠺⠺⠺⠲⠁⠲⠕⠗⠛⠠⠴"),
        ("http://a.jp/~B?x=1", "⠠⠦⠓⠞⠞⠏⠐⠂⠌⠌⠁⠲⠚⠏⠌⠐⠉⠠⠃⠐⠦⠭⠒⠒⠼⠁⠠⠴"),
        ("『ゆき』と［ちゅー］", "⠰⠤⠬⠣⠤⠆⠞⠐⠶⠈⠝⠒⠶⠂"),
        ("きごー ⠿ を", "⠣⠐⠪⠒⠀⠿⠀⠔"),
        ("あ\ufe0fい", "⠁⠃"),
        ("━" * 40, "⠒⠒"),
    ],
)
def test_rules(kana, cells):
    assert to_cells(kana) == cells


def test_reference_rows_both_ways(shared):
    rows = (shared / "data" / "cells.tsv").read_text("utf-8").splitlines()
    assert len(rows) > 100
    for row in rows:
        kana, cells = row.split("\t")
        assert to_cells(kana) == cells.replace(" ", "⠀")
        assert to_kana(cells) == to_hiragana(kana)


def test_words_are_encoded_in_the_context_of_their_paragraph():
    words = [(0, "だいわ"), (1, "The"), (1, "Garden"), (2, "「あ"), (1, "「い」」")]
    assert encode_words(words) == ["⠐⠕⠃⠄", "⠦⠠⠞⠓⠑", "⠠⠛⠁⠗⠙⠑⠝⠴", "⠤⠁", "⠰⠤⠃⠤⠆⠤"]


def test_roles_tell_a_layout_where_it_may_break():
    assert [(unit.kana, unit.role) for unit in encode("「8れ」、 a@b.jp")] == [
        ("「", Role.OPENING),
        ("8", Role.NUMBER),
        ("", Role.CONNECTOR),
        ("れ", Role.KANA),
        ("」", Role.CLOSING),
        ("、", Role.PUNCTUATION),
        (" ", Role.BLANK),
        ("", Role.OPENING),
        ("a@", Role.ADDRESS),
        ("b.", Role.ADDRESS),
        ("jp", Role.ADDRESS),
        ("", Role.CLOSING),
    ]


def test_has_braille():
    assert all(map(has_braille, "あヴｱ7éＡ。「※⠿ "))
    assert not any(map(has_braille, "漢βЖ𠮷\ufffd€"))


def test_scripts_and_morae():
    assert to_katakana("ゔぁいおりん 3") == "ヴァイオリン 3"
    assert to_hiragana("ヴァイオリン・") == "ゔぁいおりん・"
    assert [count_morae(kana) for kana in ("きょーと", "ガッコー", "ふぁん", "")] == [3, 4, 2, 0]
