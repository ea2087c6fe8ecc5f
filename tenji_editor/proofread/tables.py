"""The tables inside the model file, kept packed in memory: the editor holds them all day."""

import sys
from array import array
from bisect import bisect_left
from collections.abc import Iterator
from io import BytesIO
from itertools import accumulate
from zipfile import ZipFile

_PLANES = 3  # numbers are stored lowest bytes first, which compresses far better


def read_integers(archive: ZipFile, name: str) -> "array[int]":
    planes = archive.read(name)
    return _integers(planes, 0, len(planes) // _PLANES)


def _integers(planes: bytes, start: int, stop: int) -> "array[int]":
    size = len(planes) // _PLANES
    data = bytearray(4 * (stop - start))
    for plane in range(_PLANES):
        data[plane::4] = planes[plane * size + start : plane * size + stop]
    integers = array("I", data)
    if sys.byteorder == "big":
        integers.byteswap()
    return integers


class Lines:
    """Lines of text, each decoded when it is asked for."""

    def __init__(self, archive: ZipFile, name: str) -> None:
        self._data = archive.read(name) + b"\n"
        self._starts = array("I", accumulate(map(len, BytesIO(self._data)), initial=0))

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __getitem__(self, index: int) -> str:
        return self._data[self._starts[index] : self._starts[index + 1] - 1].decode("utf-8")

    def __iter__(self) -> Iterator[str]:
        return iter(self._data.decode("utf-8").splitlines())

    def __contains__(self, line: str) -> bool:
        return self.find(line) >= 0

    def find(self, line: str) -> int:
        """The index of `line` among sorted lines, or -1."""
        index = bisect_left(self, line)
        return index if index < len(self) and self[index] == line else -1


class PairTable:
    """Pairs of words, each with a byte of value and its count. Rows are unpacked on first use."""

    def __init__(self, archive: ZipFile, name: str) -> None:
        self._starts = array("I", accumulate(read_integers(archive, f"{name}.lengths"), initial=0))
        self._gaps = archive.read(f"{name}.gaps")
        self.values = archive.read(f"{name}.values")
        self._counts = archive.read(f"{name}.counts")
        self._rows: dict[int, array[int]] = {}

    def find(self, first: int, second: int) -> int:
        """The index of the pair, or -1."""
        row = self._rows.get(first)
        if row is None:
            gaps = _integers(self._gaps, self._starts[first], self._starts[first + 1])
            row = self._rows[first] = array("I", accumulate(gaps))
        index = bisect_left(row, second)
        return self._starts[first] + index if index < len(row) and row[index] == second else -1

    def count(self, first: int, second: int) -> int:
        index = self.find(first, second)
        return self._counts[index] if index >= 0 else 0
