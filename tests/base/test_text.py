import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.text import decode_text, read_text

PROSE = "港の朝\n\n　船は三時に出た。Tom は「さようなら」と言った。\n"
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
ENCODINGS += ["cp932", "euc_jp", "iso2022_jp"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_every_encoding_and_line_end_gives_the_same_text(encoding, line_end):
    assert decode_text(PROSE.replace("\n", line_end).encode(encoding), "a") == PROSE


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp"])
@pytest.mark.parametrize(
    "text", ["東京", "あ", "山田,やまだ", "カタカナ", "x" * 40000 + "終わり"], ids=len
)
def test_a_few_characters_are_enough(text, encoding):
    assert decode_text(text.encode(encoding), "a") == text


@pytest.mark.parametrize(
    ("data", "text"),
    [
        ("ｱｲｳｴｵ ｶﾀｶﾅ".encode("cp932"), "ｱｲｳｴｵ ｶﾀｶﾅ"),
        ("①髙橋さん".encode("cp932"), "①髙橋さん"),
        (b"\xad\xa1\xfc\xe2" + "橋さん".encode("euc_jp"), "①髙橋さん"),
        (b"\x1b$B-!$H\x1b(B", "①と"),
        ("café au lait, don’t".encode("cp1252"), "café au lait, don’t"),
        ("あ\r\n\x1a".encode("cp932"), "あ\n"),
        ("\ufeffあ\n\ufeffい".encode(), "あ\nい"),
        (b"", ""),
    ],
)
def test_what_windows_adds(data, text):
    assert decode_text(data, "a") == text


def test_a_stated_encoding_is_used_unless_the_file_is_marked():
    assert decode_text("ｱｲ".encode("cp932"), "a", "euc-jp") == "渦"
    assert decode_text("①".encode("cp932"), "a", "Shift_JIS") == "①"
    assert decode_text("あ".encode("utf-16"), "a", "cp932") == "あ"
    for label in ("klingon", "base64"):
        with pytest.raises(TenjiError, match="Unknown text encoding"):
            decode_text(b"a", "a", label)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp932", "euc_jp"])
def test_a_cut_inside_a_character_is_named(encoding):
    with pytest.raises(TenjiError, match=r"a\.txt is cut short"):
        decode_text(PROSE.strip().encode(encoding)[:-1], "a.txt")


def test_a_header_padded_with_spaces_is_not_taken_for_utf16():
    with pytest.raises(TenjiError, match="not text"):
        decode_text(
            b"%BET200%".ljust(512) + b"\xfd\xfe\xa1\xa3\x0d\xfe\xfd\xfe\xa9\x0d\xfe\xff", "a.bet"
        )


def test_a_bad_byte_is_named_by_its_line():
    with pytest.raises(TenjiError, match="line 4: not valid UTF-8"):
        decode_text(PROSE.encode() + b"\xff" + PROSE.encode(), "a")


@pytest.mark.parametrize(
    "data",
    [b"\0" * 100, bytes(range(256)), b"\x7fELF\2\1\1" + bytes(50), random.Random(1).randbytes(500)],
    ids=len,
)
def test_binary_is_refused(data):
    with pytest.raises(TenjiError, match="not text"):
        decode_text(data, "a")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(TenjiError, match="no such file"):
        read_text(tmp_path / "無い.txt")


@given(st.binary(max_size=200))
def test_any_bytes_give_text_or_a_clear_error(data):
    try:
        assert "\r" not in decode_text(data, "a")
    except TenjiError as error:
        assert "\n" not in str(error)
