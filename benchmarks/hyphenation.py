"""Hyphenation of unseen words beside Pyphen, and the line ends that each saves.

    python -m benchmarks.hyphenation

A tenth of the word list, chosen by a hash of the word, is held out, and the table is built from
the rest. The settings were chosen on other words. Breaks that leave one letter do not count.
"""

import random
import re
import zlib
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pydoc_data.topics import topics

import pyphen

from tenji_editor.base.text import read_text
from tenji_editor.layout.hyphenation import breaks, places
from tools.build_hyphenation import WORD_LIST, build_table, parse

Divider = Callable[[str], Iterable[int]]
WIDTHS = (32, 65)  # a braille line, and the line of Asakura's paper


def is_held_out(word: str) -> bool:
    return zlib.crc32(word.encode()) % 10 == 5


def blanks_and_lines(words: Sequence[str], divide: Divider, width: int) -> tuple[int, int]:
    """The blanks left at the ends of lines, and the lines."""
    blanks = lines = used = 0
    for word in words:
        room = width - used - bool(used)
        if len(word) <= room:
            used += bool(used) + len(word)
            continue
        cut = max((offset for offset in divide(word) if offset < room), default=0)
        blanks += room - cut - 1 if cut else width - used
        lines, used = lines + 1, len(word) - cut
    return blanks, lines + 1


def report_line_ends(words: Sequence[str], dividers: dict[str, Divider]) -> None:
    for width in WIDTHS:
        plain, plain_lines = blanks_and_lines(words, lambda word: (), width)
        results = {name: blanks_and_lines(words, d, width) for name, d in dividers.items()}
        print(f"  width {width}: undivided, {plain} blanks in {plain_lines} lines")
        for name, (blanks, lines) in results.items():
            text = (
                f"saves {1 - blanks / plain:.1%} of blanks, {1 - lines / plain_lines:.1%} of lines"
            )
            if "word list" in results:
                text += (
                    f"; {(plain - blanks) / (plain - results['word list'][0]):.1%} of the list's"
                )
            print(f"    {name:<13}{text}")


def main() -> None:
    entries = [parse(line) for line in read_text(WORD_LIST).split()]
    table = build_table(entry for entry in entries if not is_held_out(entry[0]))
    unseen = [(w, cuts.intersection(places(w))) for w, cuts in entries if is_held_out(w)]
    theirs = pyphen.Pyphen(lang="en_US", left=2, right=2).positions
    dividers: dict[str, Divider] = {
        "tenji-editor": cache(lambda word: breaks(word, table)),
        "Pyphen": theirs,
    }
    print(f"{len(unseen)} unseen words")
    for name, divide in dividers.items():
        made = sum(len(list(divide(word))) for word, _ in unseen)
        right = sum(len(cuts.intersection(divide(word))) for word, cuts in unseen)
        found = right / sum(len(cuts) for _, cuts in unseen)
        print(f"  {name:<13}{right / made:.1%} of breaks right, {found:.1%} found")

    print("The unseen words in a random order")
    words = [word for word, _ in unseen] * 5
    random.Random(0).shuffle(words)
    report_line_ends(words, {**dividers, "word list": dict(unseen).__getitem__})

    prose = re.findall(r"\b[a-z]{1,25}\b", " ".join(topics.values()).lower())
    print(f"Running text with the shipped table: {len(prose)} words of Python's reference manual")
    report_line_ends(prose, {"tenji-editor": cache(breaks), "Pyphen": theirs})


if __name__ == "__main__":
    main()
