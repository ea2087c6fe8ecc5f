import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.corpus.letters import clauses, encode, to_bytes, to_text


@pytest.mark.parametrize(
    "other",
    [
        "ガッコーノ パン",
        "ｶﾞｯｺｰﾉ ﾊﾟﾝ",
        "がっこーの\u3000ぱん",
        "がっこーの\u2800ぱん",
        " 「がっこーの ぱん。 ",
        unicodedata.normalize("NFD", "がっこーの ぱん"),
    ],
)
def test_scripts_widths_and_outer_punctuation_do_not_count(other):
    assert to_bytes(other) == to_bytes("がっこーの ぱん")


@pytest.mark.parametrize("number", ["3", "２０", "36.8", "1,000", "5、6", "8_", "3⠼6"])
def test_all_numbers_are_one_number(number):
    assert to_text(to_bytes(f"だい{number}れつ")) == "だい#れつ"


def test_respelling_keeps_the_script_and_the_numbers():
    letters = encode("「ダイ1,200ｶﾞイ」")
    assert letters.respell(1, to_bytes("だい 1がい")) == "ダイ 1,200ｶﾞイ"


def test_clauses_hold_only_whole_words():
    codes = encode("「はい」と いう ひと、 こころの 中の こえ  みだし").codes
    found = [to_text(codes[start:end].tobytes()) for start, end in clauses(codes)]
    assert found == ["はい", "いう ひと", "こころの", "こえ", "みだし"]


@given(st.text() | st.text("あがー 1.、。」_ｶﾞ\u3099a漢"))
def test_any_text_gives_letters_in_order(text):
    letters = encode(text)
    assert letters.codes[0] == letters.codes[-1] == 1
    assert (letters.starts < letters.ends).all()
    assert (letters.ends[:-1] <= letters.starts[1:]).all()
