"""Where an English word may be divided, by letter n-grams that a word list never contradicts.

The method is Asakura's, with n-grams that reach to both sides of the break. A break needs n-grams
that the list always divides there, and none that it never does. docs/layout.md has the details.
"""

import gzip
import re
import unicodedata
import zlib
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache

from tenji_editor.base.files import read_bytes
from tenji_editor.base.paths import shipped
from tenji_editor.base.versioned import damaged, refuse_newer

TABLE_FILE = "resources/hyphenation/english.txt.gz"
FORMAT = "tenji-hyphenation"
VERSION = 1

EDGE = "."  # stands before and after a word
# Letters before and after the break, the shortest n-grams first.
WINDOWS = sorted(
    ((left, right) for left in range(6) for right in range(6) if 2 <= left + right <= 7), key=sum
)
SUPPORT = 5  # words of the list that must speak for a break
NEVER = 0
SHORTEST_PIECE = 2

# "na-ti" gives the number of words divided so, or NEVER.
Table = Mapping[str, int]

_LETTERS = re.compile("[A-Za-zÀ-ÖØ-öø-ſ]{4,}")
_ADDRESS = re.compile(r"[@/_]|\w\.\w")
_COMPOUND = re.compile("(?<=[A-Za-z]{2})-(?=[A-Za-z]{2})")
_ALPHABET = str.maketrans("abcdefghijklmnopqrstuvwxyz-", "⠁⠃⠉⠙⠑⠋⠛⠓⠊⠚⠅⠇⠍⠝⠕⠏⠟⠗⠎⠞⠥⠧⠺⠭⠽⠵⠤")


def hyphenate(text: str) -> str:
    """Turns nation into na-tion. Whatever is not a word is left as it is."""

    def divided(word: re.Match[str]) -> str:
        cuts = [0, *breaks(word[0]), None]
        return "-".join(word[0][cuts[n] : cuts[n + 1]] for n in range(len(cuts) - 1))

    return _LETTERS.sub(divided, text)


def breaks(word: str, table: Table | None = None) -> list[int]:
    """The offsets in a run of letters before which it may be divided."""
    table = _shipped_table() if table is None else table
    edged = EDGE + "".join(unicodedata.normalize("NFD", c)[0].lower() for c in word) + EDGE
    found = []
    for offset in places(word):
        counts = [table[gram] for gram in _grams(edged, offset + 1) if gram in table]
        if sum(counts) >= SUPPORT and NEVER not in counts:
            found.append(offset)
    return found


def places(word: str) -> range:
    """The offsets that leave no single letter."""
    return range(SHORTEST_PIECE, len(word) - SHORTEST_PIECE + 1)


def gram_at(edged: str, at: int, left: int, right: int) -> str | None:
    if left > at or at + right > len(edged):
        return None
    return f"{edged[at - left : at]}-{edged[at : at + right]}"


@lru_cache(maxsize=4096)
def cell_breaks(text: str, cells: str) -> list[int]:
    """The offsets in a braille word's cells at which its English may be divided."""
    if _ADDRESS.search(text):
        return []
    found = []
    for hyphen in _COMPOUND.finditer(text):
        spelt = text[hyphen.start() - 1 : hyphen.end()].lower().translate(_ALPHABET)
        if cells.count(spelt) == 1:
            found.append(cells.find(spelt) + len(spelt))
    for word in _LETTERS.findall(text):
        # An abbreviation in capitals stays whole, and an accent takes a cell of its own.
        if word.isascii() and word[1:].islower():
            spelt = word.lower().translate(_ALPHABET)
            start = cells.find(spelt)
            found += (start + n for n in breaks(word)) if start >= 0 else _contracted(word, cells)
    return sorted(set(found))


def dump_table(table: Table) -> bytes:
    """After a line that names the format, one line for each count: the count and its n-grams."""
    lines = [f"{FORMAT} {VERSION}"]
    for count in sorted(set(table.values())):
        lines.append(" ".join([str(count), *sorted(g for g, n in table.items() if n == count)]))
    return gzip.compress("\n".join(lines).encode("ascii"), mtime=0)


def load_table(data: bytes, name: object) -> Table:
    table: dict[str, int] = {}
    try:
        head, *lines = gzip.decompress(data).decode("ascii").split("\n")
        refuse_newer(int(head.removeprefix(FORMAT)), VERSION, name)
        for line in lines:
            count, *grams = line.split()
            table |= dict.fromkeys(grams, int(count))
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise damaged(name) from error
    return table


def _grams(edged: str, at: int) -> Iterator[str]:
    return filter(None, (gram_at(edged, at, left, right) for left, right in WINDOWS))


def _contracted(word: str, cells: str) -> Iterator[int]:
    """Only where both pieces keep their contractions: ⠰⠝ is "tion" in a word, but "n" alone."""
    from tenji_editor.braille import english

    if not english.is_available():
        return
    whole = english.contract(word)
    if (start := cells.find(whole)) < 0:
        return
    for offset in breaks(word):
        head = english.contract(word[:offset] + "-")[:-1]
        if head + english.contract(word[offset:]) == whole:
            yield start + len(head)


@cache
def _shipped_table() -> Table:
    path = shipped(TABLE_FILE)
    return load_table(read_bytes(path), path)
