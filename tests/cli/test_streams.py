import io
import json
import sys
from types import SimpleNamespace

import pytest

from tenji_editor.base.errors import TenjiError
from tenji_editor.cli.streams import input_lines, print_json


@pytest.fixture
def piped(monkeypatch):
    def pipe(data):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data), encoding="utf-8"))
        return list(input_lines(None))

    return pipe


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp932", "iso2022_jp"]
)
def test_a_pipe_may_have_any_encoding(piped, encoding):
    lines = ["あいう", "", "点字を読む"]
    assert piped("\r\n".join(lines).encode(encoding)) == lines


def test_only_line_ends_part_lines(piped):
    assert piped("あ\fい\u2028う\n\n".encode()) == ["あ\fい\u2028う", ""]
    assert piped(b"") == []


def test_a_character_may_straddle_two_reads(piped):
    assert piped(("あいうえお\n" * 20000).encode()) == ["あいうえお"] * 20000


def test_a_line_is_given_before_the_next_is_asked_for(monkeypatch):
    chunks = ["あ\n".encode(), b"\xff\n", b""]
    buffer = SimpleNamespace(read1=lambda size: chunks.pop(0))
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=buffer))
    lines = input_lines(None)
    assert (next(lines), len(chunks)) == ("あ", 2)
    with pytest.raises(TenjiError, match="standard input, line 2"):
        next(lines)


def test_a_file_is_read_like_a_pipe(tmp_path):
    path = tmp_path / "入力 1.txt"
    path.write_bytes("あ\r\nい\r\n".encode("cp932"))
    assert list(input_lines(path)) == ["あ", "い"]


def test_json_stays_on_one_line(capsys):
    print_json({"kana": "あ\u2028\n"})
    [line] = capsys.readouterr().out.splitlines()
    assert "あ" in line and json.loads(line) == {"kana": "あ\u2028\n"}
