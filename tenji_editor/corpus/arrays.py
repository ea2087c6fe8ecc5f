"""A file of named arrays that is mapped, not read, so that opening it costs the same at any size.

The first line is versioned JSON that gives each array's type, place and length. The arrays
follow, little-endian and aligned to eight bytes.
"""

import mmap
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tenji_editor.base import versioned
from tenji_editor.base.files import cannot_read

Arrays = Mapping[str, NDArray[Any]]

_ALIGNMENT = 8
_LONGEST_HEADER = 2**16


def write_arrays(path: Path, kind: str, version: int, arrays: Arrays) -> None:
    places, offset = {}, 0
    for name, array in arrays.items():
        places[name] = [array.dtype.str, offset, len(array)]
        offset += array.nbytes + -array.nbytes % _ALIGNMENT
    header = versioned.dump(kind, version, {"arrays": places})
    with path.open("wb") as file:
        file.write(b" " * (-len(header) % _ALIGNMENT) + header)
        for array in arrays.values():
            file.write(np.ascontiguousarray(array).data)
            file.write(bytes(-array.nbytes % _ALIGNMENT))
        file.flush()
        os.fsync(file.fileno())


def map_arrays(path: Path, kind: str, version: int, names: Iterable[str]) -> Arrays:
    """The file stays mapped for as long as one of its arrays is alive."""
    try:
        with path.open("rb") as file:
            header = file.readline(_LONGEST_HEADER)
            content = versioned.load(header, kind, version, path)
            data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    except OSError as error:
        raise cannot_read(path, error) from error
    try:
        places = {name: content["arrays"][name] for name in names}
        return {
            name: np.frombuffer(data, np.dtype(dtype), length, len(header) + offset)
            for name, (dtype, offset, length) in places.items()
        }
    except (KeyError, TypeError, ValueError) as error:
        raise versioned.damaged(path) from error


def pack_strings(strings: Iterable[str]) -> tuple[NDArray[np.uint8], NDArray[np.uint32]]:
    """The strings end to end, and the offsets between them."""
    encoded = [string.encode("utf-8", "replace") for string in strings]
    offsets = np.cumsum([0, *map(len, encoded)]).astype(np.uint32)
    return np.frombuffer(b"".join(encoded), np.uint8), offsets


def string_at(packed: NDArray[np.uint8], offsets: NDArray[np.uint32], index: int) -> str:
    return packed[offsets[index] : offsets[index + 1]].tobytes().decode("utf-8", "replace")
