"""Contracted English (UEB grade 2) inside 外国語引用符, through liblouis where it is installed."""

import ctypes
import ctypes.util
import os
import re
import threading
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import accumulate

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.braille.encoding import encode
from tenji_editor.braille.latin import CLOSE_QUOTE, OPEN_QUOTE
from tenji_editor.braille.pages import BLANK
from tenji_editor.braille.units import Role, Unit, kana_of

LIBRARY_VARIABLE = "TENJI_LIBLOUIS"

_TABLE = b"en-ueb-g2.ctb"
_USUAL_NAMES = (
    "liblouis.so.20",
    "liblouis.dll",
    "/opt/homebrew/lib/liblouis.dylib",
    "/usr/local/lib/liblouis.dylib",
)
_UNICODE_CELLS_OUT = 4 | 64  # liblouis's dotsIO and ucBrl
_LOG_NOTHING = 60000
_CELLS_PER_CHARACTER = 12
_LETTER = re.compile("[A-Za-zＡ-Ｚａ-ｚ]")
_lock = threading.Lock()  # liblouis keeps its state in globals


def is_available() -> bool:
    try:
        require_liblouis()
    except TenjiError:
        return False
    return True


def require_liblouis() -> None:
    _library()


def contract_words(words: Sequence[tuple[int, str]], cells: Sequence[str]) -> list[str]:
    """The `cells` of a paragraph's (blanks before, kana) words, with its English contracted."""
    if not any(_LETTER.search(kana) for _, kana in words):
        return list(cells)
    spaced = [" " * max(blanks, 1) + kana for blanks, kana in words]
    ends = list(accumulate(map(len, spaced)))
    units = encode("".join(spaced))
    contracted = [""] * len(words)
    changed = set()
    index = position = 0
    for unit, unit_cells in zip(units, _contracted_cells(units), strict=True):
        if unit.kana and position >= ends[index]:
            index += 1
        if position >= ends[index] - len(words[index][1]):
            contracted[index] += unit_cells
            if unit_cells != unit.cells:
                changed.add(index)
        position += len(unit.kana)
    return [contracted[n] if n in changed else old for n, old in enumerate(cells)]


def contract(text: str) -> str:
    return _translate(_library(), text)


def _contracted_cells(units: list[Unit]) -> list[str]:
    cells = [unit.cells for unit in units]
    opened = None
    for index, unit in enumerate(units):
        if unit.role is Role.OPENING and unit.cells == OPEN_QUOTE and unit.kana in ("", OPEN_QUOTE):
            opened = index + 1
        elif opened and unit.cells == CLOSE_QUOTE and unit.kana in ("", CLOSE_QUOTE):
            inside = units[opened:index]
            # Cells that a person gave stand as they are, and so does the text around them.
            if inside and not any(unit.role is Role.CELLS for unit in inside):
                cells[opened:index] = _contract_passage(inside)
            opened = None
    return cells


def _contract_passage(units: list[Unit]) -> list[str]:
    """Each word's cells go to its first unit."""
    words = unicodedata.normalize("NFKC", kana_of(units)).split()
    # 外国語引用符 has the cells of UEB's quotes, beside which "his" and "was" are spelt out.
    quoted = contract(f"“{' '.join(words)}”")
    if quoted.startswith(OPEN_QUOTE) and quoted.endswith(CLOSE_QUOTE):
        written = quoted[1:-1].split(BLANK)
    else:
        written = []
    if len(written) != len(words):
        written = [contract(word) for word in words]
    remaining = iter(written)
    cells, starts_word = [], True
    for unit in units:
        is_blank = unit.role is Role.BLANK
        cells.append(unit.cells if is_blank else next(remaining, "") if starts_word else "")
        starts_word = is_blank
    return cells


@lru_cache(maxsize=4096)
def _translate(library: ctypes.CDLL, text: str) -> str:
    size = library.lou_charSize()
    encoding = "utf-16-le" if size == 2 else "utf-32-le"
    data = text.encode(encoding, "replace")
    room = _CELLS_PER_CHARACTER * (len(text) + 1)
    output = ctypes.create_string_buffer(room * size)
    taken, written = ctypes.c_int(len(data) // size), ctypes.c_int(room)
    with _lock:
        done = library.lou_translateString(
            _TABLE,
            data,
            ctypes.byref(taken),
            output,
            ctypes.byref(written),
            None,  # no emphasis
            None,  # no spacing
            _UNICODE_CELLS_OUT,
        )
    if not done or taken.value < len(data) // size:
        raise TenjiError(tr("liblouis could not contract “{text}”", text=text[:40]))
    return output.raw[: written.value * size].decode(encoding)


def _library() -> ctypes.CDLL:
    return _load(os.environ.get(LIBRARY_VARIABLE, ""))


@cache
def _load(chosen: str) -> ctypes.CDLL:
    names = [chosen] if chosen else _USUAL_NAMES
    library = next(filter(None, map(_open, names)), None)
    if library is None and not chosen:
        library = _open(ctypes.util.find_library("louis"))
    if library is None:
        raise TenjiError(
            tr(
                "Contracted English needs liblouis, which was not found. Install it (on Debian "
                "and Ubuntu: liblouis20 and liblouis-data), or set {variable} to its library file.",
                variable=LIBRARY_VARIABLE,
            )
        )
    library.lou_setLogLevel(_LOG_NOTHING)
    with _lock:
        has_table = library.lou_checkTable(_TABLE)
    if not has_table:
        raise TenjiError(
            tr(
                "liblouis cannot find its table {table}. Install liblouis-data, or set "
                "LOUIS_TABLEPATH to the folder of its tables.",
                table=_TABLE.decode(),
            )
        )
    return library


def _open(name: str | None) -> ctypes.CDLL | None:
    try:
        library = ctypes.CDLL(name) if name else None
    except OSError:
        return None
    return library if hasattr(library, "lou_translateString") else None
