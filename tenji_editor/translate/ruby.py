"""Readings written into a line of text, as Aozora Bunko writes them."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator

from tenji_editor.translate.pins import ReadingPin

_RUBY = re.compile(r"《([^《》]+)》")
_SOUNDS = re.compile(r"[ぁ-ゖァ-ヺｦ-ﾟーゝゞヽヾ・ 　0-9０-９]+")
# Matched against the text before the ruby, reversed: the base is one run of one script.
_BASE = (
    r"[一-鿿㐀-䶿豈-\ufaff\U00020000-\U0003ffff々〆〇〻ヶ仝\ufe00-\ufe0f\U000e0100-\U000e01ef]+"
    r"|[A-Za-zＡ-Ｚａ-ｚÀ-ÖØ-öø-ž0-9０-９]+|[Α-ωА-я]+"
)


def split_ruby(line: str) -> tuple[str, list[ReadingPin]]:
    """The text without `｜漢字《かんじ》` and `漢字《かんじ》` marks, and a pin for each.

    Brackets that hold anything but kana, or that follow no base, are ordinary text.
    """
    if "《" not in line:
        return line, []
    pieces: list[str] = []
    pins: list[ReadingPin] = []
    length = 0
    for start, end, reading in _stretches(line):
        pieces.append(line[start:end])
        if reading:
            pins.append(ReadingPin(length, length + end - start, reading, ruby=True))
        length += end - start
    return "".join(pieces), pins


def ruby_positions(line: str) -> Callable[[int, int], tuple[int, int]]:
    """A function from a span of the text without ruby to the same span of `line`."""
    starts, shifts, length = [0], [0], 0
    for start, end, _ in _stretches(line):
        starts.append(length)
        shifts.append(start - length)
        length += end - start

    def in_line(position: int) -> int:
        return position + shifts[bisect_right(starts, position) - 1]

    return lambda start, end: (in_line(start), in_line(end - 1) + 1)


def _stretches(line: str) -> Iterator[tuple[int, int, str]]:
    """The spans of `line` that are text, each with its ruby if it has any."""
    done = seen = 0
    for match in _RUBY.finditer(line):
        before, seen = line[seen : match.start()], match.end()
        if not _SOUNDS.fullmatch(match[1]) or not match[1].strip():
            continue
        bar = max(before.rfind("｜"), before.rfind("|"))
        if bar >= 0:
            size = len(before) - bar - 1
        else:
            size = run.end() if (run := re.match(_BASE, before[::-1])) else 0
        if size:
            base_start = match.start() - size
            yield done, base_start - (bar >= 0), ""
            yield base_start, match.start(), match[1]
            done = match.end()
    yield done, len(line), ""
