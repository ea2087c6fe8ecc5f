import pytest

from tenji_editor.base.errors import TenjiError
from tenji_editor.braille import encode_words, english, to_cells

needs_liblouis = pytest.mark.skipif(not english.is_available(), reason="needs liblouis")


def contracted(kana):
    words = [(1, word) for word in kana.split(" ")]
    return "⠀".join(english.contract_words(words, encode_words(words)))


@needs_liblouis
@pytest.mark.parametrize(
    ("kana", "cells"),
    [
        ("だいわ The Little Garden だ。", "⠐⠕⠃⠄⠀⠦⠠⠮⠀⠠⠇⠇⠀⠠⠛⠜⠙⠢⠴⠀⠐⠕⠲"),
        ("「mother」と", "⠤⠦⠐⠍⠴⠤⠞"),
        # Lower wordsigns are spelt out next to the quotes, whose cells they share.
        ("his child was good and his was", "⠦⠓⠊⠎⠀⠡⠀⠴⠀⠛⠙⠀⠯⠀⠦⠀⠺⠁⠎⠴"),
    ],
)
def test_words_inside_the_foreign_quotes_are_contracted(kana, cells):
    assert contracted(kana) == cells


@needs_liblouis
@pytest.mark.parametrize("kana", ["www.mother.org に", "AND かいろ", "ねこ", "⠦the ⠿⠿ and⠴"])
def test_addresses_letters_and_given_cells_are_not(kana):
    assert contracted(kana) == to_cells(kana)


def test_without_liblouis_the_message_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv(english.LIBRARY_VARIABLE, str(tmp_path / "missing"))
    assert not english.is_available()
    with pytest.raises(TenjiError, match="liblouis20 and liblouis-data"):
        contracted("The Little Garden")
