"""One dictionary in a form that is quick to open and to search, however large it is."""

import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.paths import home
from tenji_editor.base.sorted_table import SortedTable, dump_table
from tenji_editor.translate.dictionaries.entries import (
    FROM_RUBY,
    DictionaryEntry,
    Form,
    PartOfSpeech,
    forms,
    part_of_speech_named,
)
from tenji_editor.translate.normalise import normalise

HEAD_LENGTH = 2

_FORMAT = "tenji-dictionary-index"
_VERSION = 1  # raise it when `forms` or normalisation changes: stored indexes are then rebuilt
_WORTH_STORING = 20_000  # bytes of dictionary


class Index:
    def __init__(self, data: bytes) -> None:
        source, heads, table = data.split(b"\n", 2)
        self._table = SortedTable(table, _FORMAT, _VERSION, _FORMAT)
        self.source = source.decode()
        # The first two characters of each form. Most of a text starts no word at all.
        self.heads = frozenset(heads.decode("utf-8", "surrogatepass").split("\t") if heads else ())
        self.initials = frozenset([head[0] for head in self.heads])
        self.with_head = lru_cache(maxsize=4096)(self._with_head)

    def _with_head(self, head: str) -> dict[int, dict[str, list[Form]]]:
        """The forms that start with `head`, by length and spelling."""
        found: dict[int, dict[str, list[Form]]] = {}
        prefix = head if len(head) == HEAD_LENGTH else f"{head}\t"
        for surface, fields in self._table.starting_with(prefix):
            form = Form(surface, *fields.split("\t"))
            found.setdefault(len(surface), {}).setdefault(surface, []).append(form)
        return found


def compile_index(entries: Iterable[DictionaryEntry], source: str = "") -> bytes:
    rows = []
    for word, reading, name in entries:
        part = name if name == FROM_RUBY else part_of_speech_named(name) or PartOfSpeech.AUTO
        entry = DictionaryEntry(
            " ".join(normalise(word).text.split()), " ".join(reading.split()), part
        )
        if entry.word and entry.reading:
            rows += [(form.surface, "\t".join(form[1:])) for form in forms(entry)]
    rows.reverse()  # the last entry for a word wins
    heads = "\t".join({surface[:HEAD_LENGTH] for surface, _ in rows})
    return f"{source}\n{heads}\n".encode("utf-8", "surrogatepass") + dump_table(
        _FORMAT, _VERSION, rows
    )


def index_of_file(name: str, data: bytes, parse: Callable[[bytes], list[DictionaryEntry]]) -> Index:
    """A large dictionary is compiled once for each change of its content."""
    if len(data) < _WORTH_STORING:
        return Index(compile_index(parse(data)))
    source = f"{_VERSION} {len(data)} {zlib.crc32(data)}"
    path = home() / "cache" / f"dictionary-{zlib.crc32(name.encode('utf-8', 'replace')):08x}.index"
    with suppress(TenjiError):
        stored = read_bytes(path)
        check, compiled = stored[:4], stored[4:]
        if check == _checksum(compiled) and (index := Index(compiled)).source == source:
            return index
    compiled = compile_index(parse(data), source)
    with suppress(TenjiError):  # a read-only home only makes each start slower
        write_atomically(path, _checksum(compiled) + compiled, make_folder=True)
    return Index(compiled)


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4, "little")
