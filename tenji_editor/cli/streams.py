"""Lines in and JSON out, for the commands that work as filters."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from tenji_editor.base.files import MAX_FILE_BYTES
from tenji_editor.base.i18n import tr
from tenji_editor.base.text import bad_line, decode_text, is_utf8, read_text, tidy_line_ends
from tenji_editor.formats.limits import check_size

_CHUNK = 2**16


def input_lines(path: Path | None) -> Iterator[str]:
    """The lines of a file, or of standard input for None or "-", without their ends."""
    if path is None or str(path) == "-":
        return _standard_input_lines()
    return iter(_split(read_text(path)))


def input_bytes() -> bytes:
    """All of standard input."""
    return b"".join(_chunks())


def print_json(value: object) -> None:
    line = json.dumps(value, ensure_ascii=False)
    # Some readers end a line at these too.
    for separator in "\x85\u2028\u2029":
        line = line.replace(separator, f"\\u{ord(separator):04x}")
    print(line)


def _standard_input_lines() -> Iterator[str]:
    """UTF-8 is answered as it comes, so that a person or a program can go line by line.

    Another encoding, such as a Windows pipe's CP932, is detected from all that is left.
    """
    name = tr("standard input")
    chunks = _chunks()
    waiting = bytearray()
    done, only_ascii = 0, True
    for chunk in chunks:
        waiting += chunk
        if b"\n" not in chunk:
            continue
        block = bytes(waiting[: waiting.rindex(b"\n") + 1])
        if only_ascii and (b"\0" in waiting or not is_utf8(block)):
            break
        del waiting[: len(block)]
        only_ascii = only_ascii and block.isascii()
        lines = _utf8_lines(block, name, done)
        done += len(lines)
        yield from lines
    rest = bytes(waiting) + b"".join(chunks)
    yield from _split(decode_text(rest, name)) if only_ascii else _utf8_lines(rest, name, done)


def _utf8_lines(block: bytes, name: str, done: int) -> list[str]:
    try:
        return _split(tidy_line_ends(block.decode("utf-8")))
    except UnicodeDecodeError as error:
        raise bad_line(name, done + block.count(b"\n", 0, error.start) + 1, "utf-8") from error


def _chunks() -> Iterator[bytes]:
    if sys.stdin is None:  # a windowed program has none
        return
    size = 0
    while chunk := sys.stdin.buffer.read1(_CHUNK):  # type: ignore[union-attr]
        size += len(chunk)
        check_size(size, MAX_FILE_BYTES, tr("standard input"))
        yield chunk
        sys.stdout.flush()  # the other side may wait for the answers before it sends more


def _split(text: str) -> list[str]:
    # Not `splitlines`, which also cuts at form feeds and Unicode separators.
    return text.removesuffix("\n").split("\n") if text else []
