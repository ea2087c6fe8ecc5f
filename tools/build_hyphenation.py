"""Build the hyphenation table from a list of divided words, one a line, such as "na-tion".

python -m tools.build_hyphenation [../shared/data/hyphenation.txt]
"""

import argparse
from collections import Counter
from collections.abc import Iterable
from itertools import accumulate
from pathlib import Path

from tenji_editor.base.files import write_atomically
from tenji_editor.base.paths import shipped
from tenji_editor.base.text import read_text
from tenji_editor.layout import hyphenation
from tenji_editor.layout.hyphenation import EDGE, NEVER, SUPPORT, WINDOWS, gram_at, places

WORD_LIST = Path(__file__).resolve().parents[2] / "shared" / "data" / "hyphenation.txt"
# One word alone may be an accident, so it can forbid a break but cannot speak for one.
LEAST_WORDS = 2

Entry = tuple[str, frozenset[int]]


def parse(divided: str) -> Entry:
    pieces = divided.lower().split("-")
    return "".join(pieces), frozenset(accumulate(map(len, pieces[:-1])))


def build_table(entries: Iterable[Entry]) -> dict[str, int]:
    """The shortest n-grams on which the list is unanimous; a longer one would add nothing."""
    gaps = [
        (EDGE + word + EDGE, offset + 1, offset in cuts)
        for word, cuts in entries
        for offset in places(word)
    ]
    every_gap = set(range(len(gaps)))
    undecided: dict[tuple[int, int], set[int]] = {}
    table = {}
    for left, right in WINDOWS:
        shorter = (undecided.get(w, every_gap) for w in ((left - 1, right), (left, right - 1)))
        grams = {n: gram_at(*gaps[n][:2], left, right) for n in set.intersection(*shorter)}
        divided = Counter(gram for n, gram in grams.items() if gram and gaps[n][2])
        whole = {gram for n, gram in grams.items() if gram and not gaps[n][2]}
        unanimous = whole ^ divided.keys()
        undecided[left, right] = {n for n, gram in grams.items() if gram not in unanimous}
        for gram in unanimous:
            if gram in whole:
                table[gram] = NEVER
            elif divided[gram] >= LEAST_WORDS:
                table[gram] = min(divided[gram], SUPPORT)
    return table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("word_list", nargs="?", type=Path, default=WORD_LIST)
    table = build_table(map(parse, read_text(parser.parse_args().word_list).split()))
    data = hyphenation.dump_table(table)
    write_atomically(shipped(hyphenation.TABLE_FILE), data, make_folder=True)
    print(f"{len(table)} n-grams, {len(data)} bytes")


if __name__ == "__main__":
    main()
