"""A text table that is searched where it lies, so that opening a large one costs nothing.

The first line is `#KIND VERSION`. Every other line is a key, a tab and a value, in byte order.
"""

import mmap
from collections.abc import Iterable, Iterator
from pathlib import Path

from tenji_editor.base import versioned


def dump_table(kind: str, version: int, rows: Iterable[tuple[str, str]]) -> bytes:
    """Rows with the same key keep their order."""
    ordered = sorted(rows, key=lambda row: row[0])
    lines = "".join(f"{key}\t{value}\n" for key, value in ordered)
    return f"#{kind} {version}\n{lines}".encode("utf-8", "surrogatepass")


def map_file(path: Path) -> mmap.mmap:
    with path.open("rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


class SortedTable:
    def __init__(self, data: bytes | mmap.mmap, kind: str, version: int, name: object) -> None:
        self._data = data
        self._first = data.find(b"\n", 0) + 1
        found_kind, _, found_version = data[: self._first].strip().partition(b" ")
        if found_kind != f"#{kind}".encode() or not found_version.isdigit() or data[-1:] != b"\n":
            raise versioned.damaged(name)
        versioned.refuse_newer(int(found_version), version, name)

    def get(self, key: str) -> str | None:
        return next((value for _, value in self.starting_with(f"{key}\t")), None)

    def all_keys(self) -> Iterator[str]:
        data, line = self._data, self._first
        while line < len(data):
            yield data[line : data.find(b"\t", line)].decode("utf-8", "surrogatepass")
            line = data.find(b"\n", line) + 1

    def starting_with(self, prefix: str) -> Iterator[tuple[str, str]]:
        """The rows whose line starts with `prefix`."""
        data, wanted = self._data, prefix.encode("utf-8", "surrogatepass")
        size = len(wanted)
        low, high = self._first, len(data)
        while low < high:
            line = data.rfind(b"\n", 0, (low + high) // 2) + 1
            if data[line : line + size] < wanted:
                low = data.find(b"\n", line) + 1
            else:
                high = line
        while low < len(data) and data[low : low + size] == wanted:
            end = data.find(b"\n", low)
            key, _, value = data[low:end].decode("utf-8", "surrogatepass").partition("\t")
            yield key, value
            low = end + 1
