import re

from hypothesis import given, settings
from hypothesis import strategies as st

from tenji_editor.braille import (
    align,
    decode,
    decode_words,
    encode,
    encode_words,
    supply_blanks,
    to_cells,
    to_kana,
)
from tenji_editor.braille.syllables import SYLLABLES
from tenji_editor.braille.symbols import BY_CHARACTER
from tenji_editor.braille.units import cells_of, kana_of

LATIN = ["JR", "a", "of", "Garden", "é", "x@y.jp", "NGOs", "Ⅲ", "1", "000", "⠦", "⠴", "⠰", "⠼", "⠠"]
PIECES = st.one_of(
    st.sampled_from(sorted(SYLLABLES)),
    st.sampled_from(sorted(BY_CHARACTER)),
    st.sampled_from(LATIN),
    st.sampled_from(" 「」（）ぁゞ\u3099"),
    st.just(" "),
)
KANA = st.lists(PIECES, max_size=14).map("".join)
ANY_TEXT = KANA | st.text(max_size=20)
CELLS = st.text([chr(code) for code in range(0x2800, 0x2840)] + list("⠀⠀⠤⠰⠠⠦⠼⣿"), max_size=24)
WORDS = st.lists(
    st.sampled_from(sorted(set(SYLLABLES) - set("っーをゐゑ"))), min_size=1, max_size=3
)
thorough = settings(max_examples=300)


@thorough
@given(ANY_TEXT)
def test_encoding_loses_no_character_and_gives_only_cells(text):
    units = encode(text)
    assert kana_of(units) == text
    assert cells_of(units) == to_cells(text)
    assert re.fullmatch("[⠀-⣿]*", to_cells(text))


@thorough
@given(CELLS | ANY_TEXT.map(to_cells))
def test_reading_back_keeps_every_cell(cells):
    assert cells_of(decode(cells)) == cells
    assert to_cells(to_kana(cells)) == cells
    words = decode_words(cells)
    assert encode_words([word[:2] for word in words]) == [word[2] for word in words]


@given(st.lists(WORDS.map("".join), max_size=5).map(" ".join))
def test_plain_kana_comes_back_as_it_was(kana):
    assert to_kana(to_cells(kana)) == kana


@thorough
@given(KANA)
def test_word_by_word_is_the_same_as_the_whole(kana):
    words = [(len(blanks), word) for blanks, word in re.findall("( *)([^ ]+)", kana)]
    cells = zip(words, encode_words(words), strict=True)
    assert "".join("⠀" * blanks + word for (blanks, _), word in cells) == to_cells(kana.rstrip(" "))


@given(ANY_TEXT, CELLS | st.text(max_size=8))
def test_alignment_joins_to_its_arguments(kana, cells):
    units = align(kana, cells)
    assert (kana_of(units), cells_of(units)) == (kana, cells)


@given(ANY_TEXT)
def test_supplying_blanks_adds_only_blanks(text):
    assert supply_blanks(text).replace(" ", "") == text.replace(" ", "")
