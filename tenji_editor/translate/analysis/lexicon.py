"""MeCab's compiled dictionaries, read directly: every word with a spelling, and what it costs.

MeCab itself only tells its best analysis. Rival readings and analysis under a pin need the rest.
"""

import struct
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from sys import intern
from typing import NamedTuple

import unidic_lite

from tenji_editor.base.paths import shipped
from tenji_editor.base.sorted_table import map_file
from tenji_editor.translate.analysis.sounds import LONG_U, all_kana, hiragana, unvoiced
from tenji_editor.translate.analysis.tokens import Entry

UNIDIC = Path(unidic_lite.DICDIR)
SUPPLEMENT = shipped("resources/readings/supplement.dic")
JMDICT_WORDS = shipped("resources/readings/jmdict.dic")  # apart, as its licence differs
PARTS_MARK = "+"  # opens the features of a word in the supplement

_HEADER = struct.Struct("<10I32s")
_RECORD = struct.Struct("<HHHhI4x")
_FIELDS_READ = 18
_LONGEST_WORD = 24


class Lexeme(NamedTuple):
    """A word of the lattice. One from the supplement may be made of several entries."""

    left_id: int
    right_id: int
    cost: int
    entries: tuple[Entry, ...]

    @classmethod
    def of(cls, entry: Entry) -> "Lexeme":
        return cls(entry.left_id, entry.right_id, entry.cost, (entry,))

    @property
    def length(self) -> int:
        return sum([len(entry.surface) for entry in self.entries])

    @property
    def kana(self) -> str:
        return "".join([entry.kana for entry in self.entries])


class CompiledDictionary:
    """A `.dic` file: a double-array trie over UTF-8 spellings, then records, then features."""

    def __init__(self, path: Path) -> None:
        self._data = map_file(path)
        _, _, _, self.size, _, _, trie_bytes, record_bytes, *_ = _HEADER.unpack_from(self._data)
        self._records = _HEADER.size + trie_bytes
        self._features = self._records + record_bytes
        self._trie = memoryview(self._data)[_HEADER.size : self._records].cast("i")

    def prefixes(self, text: str) -> Iterator[tuple[int, range]]:
        """For each word that `text` starts with, its length and the numbers of its records."""
        trie = self._trie
        base = trie[0]
        for length, char in enumerate(text, 1):
            for byte in char.encode("utf-8", "surrogatepass"):
                slot = 2 * (base + byte + 1)
                if trie[slot + 1] != base:
                    return
                base = trie[slot]
            if trie[2 * base + 1] == base and trie[2 * base] < 0:
                first, count = divmod(-trie[2 * base] - 1, 256)
                yield length, range(first, first + count)

    def record(self, number: int) -> tuple[int, int, int, str]:
        """Left id, right id, cost and features."""
        left, right, _, cost, offset = _RECORD.unpack_from(
            self._data, self._records + number * _RECORD.size
        )
        start = self._features + offset
        return left, right, cost, self._data[start : self._data.find(b"\0", start)].decode()


def make_entry(surface: str, left_id: int, right_id: int, cost: int, features: str) -> Entry:
    fields = features.replace("*", "").split(",", _FIELDS_READ)
    pos1, pos2, pos3, pos4, conjugation, form = map(intern, fields[:6])
    known = len(fields) > _FIELDS_READ
    if known:
        lemma, origin = fields[7], intern(fields[12])
        kana = hiragana(fields[17])
        pronunciation = kana if fields[9] == fields[17] else hiragana(fields[9])
    else:
        lemma, origin, kana, pronunciation = surface, "", "", ""
    if surface.isascii() or "\uff00" < surface[0] < "\uff5f":  # full-width letters too
        kana = pronunciation = ""
    elif not known and all_kana(surface):
        kana = pronunciation = hiragana(surface)
        origin = "和" if kana == surface else "外"
    voiced = known and fields[14].endswith("濁音形")
    return Entry(
        surface, pos1, pos2, pos3, conjugation, form, lemma, kana, pronunciation, origin,
        known, pos4, voiced, False, left_id, right_id, cost,
    )  # fmt: skip


def respelled(model: Entry, surface: str, kana: str, pronunciation: str) -> Entry:
    """An entry with the grammar of `model`."""
    same_word = surface == model.surface
    plain = unvoiced(kana)
    return replace(
        model,
        surface=surface,
        lemma=model.lemma if same_word else surface,
        kana=kana,
        pronunciation=pronunciation,
        voiced=same_word and plain != kana and plain == unvoiced(model.kana)
        and (model.voiced or plain == model.kana),
        known=True,
    )  # fmt: skip


class Lexicon:
    """UniDic and its supplements together."""

    def __init__(self, supplements: Sequence[Path] | None = (SUPPLEMENT, JMDICT_WORDS)) -> None:
        self.supplements = supplements or ()
        self.unidic = CompiledDictionary(UNIDIC / "sys.dic")
        self._files = [self.unidic, *map(CompiledDictionary, self.supplements)]
        self._matrix = memoryview(map_file(UNIDIC / "matrix.bin")).cast("h")
        self.lookup = lru_cache(maxsize=4096)(self._lookup)

    def connection(self, right_id: int, left_id: int) -> int:
        """The cost of a word that ends in `right_id` before one that starts with `left_id`."""
        return self._matrix[2 + right_id + self._matrix[0] * left_id]

    def cost_between(self, before: int, word: Lexeme, after: int) -> int:
        joints = self.connection(before, word.left_id) + self.connection(word.right_id, after)
        return word.cost + joints

    def path_cost(self, entries: Sequence[Entry], before: int, after: int) -> int:
        rights = [before, *(entry.right_id for entry in entries)]
        lefts = [*(entry.left_id for entry in entries), after]
        return sum(entry.cost for entry in entries) + sum(map(self.connection, rights, lefts))

    def has_homographs(self, surface: str) -> bool:
        """Whether UniDic has several words spelled so; much quicker than looking them up."""
        return any(
            size == len(surface) and len(found) > 1 for size, found in self.unidic.prefixes(surface)
        )

    def spellings_at(self, text: str, start: int, end: int) -> list[str]:
        """The words that `text[start:end]` starts with, shortest first."""
        rest = text[start : min(end, start + _LONGEST_WORD)]
        lengths = {length for file in self._files for length, _ in file.prefixes(rest)}
        return [rest[:length] for length in sorted(lengths)]

    def lexeme(self, surface: str, left_id: int, right_id: int, cost: int, features: str) -> Lexeme:
        if features.startswith(PARTS_MARK):
            return Lexeme(left_id, right_id, cost, tuple(self._parts(surface, cost, features)))
        return Lexeme(
            left_id, right_id, cost, (make_entry(surface, left_id, right_id, cost, features),)
        )

    def _lookup(self, surface: str) -> tuple[Lexeme, ...]:
        return tuple(
            self.lexeme(surface, *file.record(number))
            for file in self._files
            for length, numbers in file.prefixes(surface)
            if length == len(surface)
            for number in numbers
        )

    def _parts(self, surface: str, cost: int, features: str) -> Iterator[Entry]:
        """Each part is `RECORD` of UniDic, or `RECORD:LENGTH:READING` to borrow its grammar."""
        for part in features[1:].split(" "):
            number, *own = part.split(":")
            record = self.unidic.record(int(number))
            entry = make_entry(record[3].split(",")[8], *record)
            if own:
                kana, sound = own[1].replace(LONG_U, "う"), own[1].replace(LONG_U, "ー")
                entry = respelled(entry, surface[: int(own[0])], kana, sound)
                entry.cost = max(cost, entry.cost)
            entry.settled = True
            surface = surface[len(entry.surface) :]
            yield entry


@cache
def shipped_lexicon() -> Lexicon:
    return Lexicon()
