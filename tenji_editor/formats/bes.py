"""BES, the format of Win-BES and of the Sapie library; its forerunner BET; and BESX.

A header of 1,025 bytes, a record for each page, and FF. A record is its length in two bytes, FD,
and lines that end in FE. A cell is A0 plus its dots. BET has a header of 512 and no lengths.
"""

import re
import time
from dataclasses import replace

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.versioned import damaged
from tenji_editor.braille.pages import BLANK, Line, LineEnd, Page, Volume
from tenji_editor.formats import paging
from tenji_editor.formats.limits import check_length

FAMILY = b"%BET"
SIGNATURE = b"%BET400%"
_BET_SIGNATURE = b"%BET2"
_HEADER_SIZE, _BET_HEADER_SIZE = 1025, 512
_DATE, _SIDES, _PAGE_COUNT = slice(8, 18), slice(20, 22), slice(31, 47)
_WIDTH, _HEIGHT = slice(22, 24), slice(24, 26)
_FIELDS = {
    "title": slice(47, 97),
    "author": slice(97, 117),
    "coauthor": slice(117, 137),
    "publisher": slice(137, 157),
    "year": slice(157, 160),
    "first_print_page": slice(160, 165),
    "volume": slice(165, 169),
    "transcriber": slice(172, 192),
    "remarks": slice(192, 242),
}
_PAGE_START, _LINE_END, _FILE_END = b"\xfd", b"\xfe", b"\xff"
_ENDS = {LineEnd.PARAGRAPH: b"\r", LineEnd.PAGE: b"\f", LineEnd.WRAP: b""}
_END_OF = {mark: end for end, mark in _ENDS.items() if mark}
# The indent marks F5 and F6 take an operand, which may look like a cell.
_MARK = rb"(?s)([\xf5\xf6].|[^\xa0-\xdf])"
_TO_CELLS = {0xA0 + dots: 0x2800 + dots for dots in range(64)}
_FROM_CELLS = {cell: byte for byte, cell in _TO_CELLS.items()}


def read(data: bytes, name: object, salvage: bool = False) -> Volume:
    """With `salvage`, a damaged file gives the pages before the damage, and a warning."""
    check_length(name, lines=data.count(_LINE_END))
    is_bet = data.startswith(_BET_SIGNATURE)
    start = _BET_HEADER_SIZE if is_bet else _first_record(data)
    bodies, rest = _bet_pages(data[start:]) if is_bet else _records(data, start)
    check_length(name, pages=len(bodies))
    is_whole = rest.startswith(_FILE_END) and rest[2:3] != _PAGE_START
    if not is_whole and not (salvage and bodies):
        raise damaged(name)
    pages = tuple(map(_page, bodies))
    header = data[:start]
    volume = _with_page_size(pages, header)
    if not is_whole:
        warning = tr(
            "{name} is damaged or cut short; only its first {count} pages were read",
            name=name,
            count=len(pages),
        )
        volume = replace(volume, warnings=(warning,))
    if is_bet:
        return volume
    kept = {"bes.header": header, "bes.pages": b"%d" % len(pages)}
    if is_whole and rest[1:]:
        kept["bes.trailer"] = rest[1:]
    fields = {key: cells for key, place in _FIELDS.items() if (cells := _field(header[place]))}
    return replace(volume, braille_fields=fields, kept=kept)


def read_besx(data: bytes, name: object, salvage: bool = False) -> Volume:
    """BESX's own layout is not public, so this takes the BES body and leaves the rest."""
    if data.startswith(b"PK\x03\x04"):
        from tenji_editor.formats.archive import Archive

        archive = Archive(data, name)
        members = (member for member in archive.names() if member.lower().endswith(".bes"))
        data = archive.read(next(members, "")) or b""
    start = data.find(SIGNATURE)
    if start < 0:
        raise TenjiError(
            tr(
                "{name} is a BESX file with no BES body; save it as BES in its own program",
                name=name,
            )
        )
    volume = read(data[start:], name, salvage)
    kept = {key: value for key, value in volume.kept.items() if key != "bes.trailer"}
    warning = tr("Only the braille of {name} was read, not its proofreading notes", name=name)
    return replace(volume, kept=kept, warnings=(*volume.warnings, warning))


def write(volume: Volume) -> bytes:
    paging.require_six_dots(volume, "BES")
    paging.require_page_size(volume, "BES", 98, 99)
    volume = paging.fitted(volume)
    records = (_record(page) for page in paging.with_line_ends(volume))
    return b"".join((_header(volume), *records, _FILE_END, volume.kept.get("bes.trailer", b"")))


def _first_record(data: bytes) -> int:
    """The header's last part may be longer than its usual single byte."""
    if data[_HEADER_SIZE + 2 : _HEADER_SIZE + 3] != _PAGE_START:
        found = data.find(_PAGE_START, _HEADER_SIZE + 2, 2**16)
        # Line ends before it would mean that the first page is damaged, not that it starts later.
        if found > 0 and not re.search(rb"[\r\f\xa0-\xdf]\xfe", data[_HEADER_SIZE : found - 2]):
            return found - 2
    return _HEADER_SIZE


def _records(data: bytes, position: int) -> tuple[list[bytes], bytes]:
    """The lengths are followed, since their bytes can look like cells or like the end mark."""
    bodies = []
    while data[position + 2 : position + 3] == _PAGE_START:
        length = int.from_bytes(data[position : position + 2], "little")
        if length < 3 or position + length > len(data):
            break
        bodies.append(data[position + 3 : position + length])
        position += length
    return bodies, data[position:]


def _bet_pages(body: bytes) -> tuple[list[bytes], bytes]:
    content, end, _ = body.partition(_FILE_END)
    before, *pages = content.split(_PAGE_START)
    return ([before, *pages] if _LINE_END in before else pages), end


def _page(body: bytes) -> Page:
    return tuple(map(_line, body.removesuffix(_LINE_END).split(_LINE_END))) if body else ()


def _line(stored: bytes) -> Line:
    end = _END_OF.get(stored[-1:], LineEnd.WRAP)
    first, *parts = re.split(_MARK, stored.removesuffix(_ENDS[end]))
    cells, marks = bytearray(first), []
    for mark, following in zip(parts[::2], parts[1::2], strict=True):
        marks.append((len(cells), mark))
        cells += following
    return Line(cells.decode("latin-1").translate(_TO_CELLS), end, tuple(marks))


def _with_page_size(pages: tuple[Page, ...], header: bytes) -> Volume:
    stated_width, stated_height = header[_WIDTH].strip(), header[_HEIGHT].strip()
    volume = paging.measured(pages)
    if stated_width.isdigit() and stated_height.isdigit() and int(stated_width) > 1:
        width = max(int(stated_width) - 1, paging.widest_line(pages))
        height = max([int(stated_height), 1, *map(len, pages)])
        volume = replace(volume, width=width, height=height)
    return replace(
        volume,
        has_page_lines=all(page[0].end is not LineEnd.PARAGRAPH for page in pages if page),
        # Books of 18 lines are double-sided whatever this field says.
        duplex=header[_SIDES] == b"E5" or volume.height <= paging.USUAL_HEIGHT,
    )


def _field(stored: bytes) -> str:
    """Programs store a field's cells from 20 or from A0 up."""
    return "".join(chr(0x2800 + (byte - 0x20) % 64) for byte in stored.rstrip(b"\0")).rstrip(BLANK)


def _header(volume: Volume) -> bytes:
    header = bytearray(volume.kept.get("bes.header", b""))
    if len(header) < _HEADER_SIZE:
        header = bytearray(SIGNATURE.ljust(512) + b"\xff\xff\xff\x54".ljust(512) + b"\xff")
        header[_DATE] = time.strftime("%Y/%m/%d").encode("ascii")
        header[_SIDES] = b"E5" if volume.duplex else b"E0"
    header[_WIDTH] = b"%02d" % (volume.width + 1)
    header[_HEIGHT] = b"%02d" % volume.height
    if volume.kept.get("bes.pages") != b"%d" % len(volume.pages):
        header[_PAGE_COUNT] = b"%-16d" % max(len(volume.pages) - 1, 0)
    for key, place in _FIELDS.items():
        size = place.stop - place.start
        cells = volume.braille_fields.get(key)
        if cells is not None and cells != _field(bytes(header[place])):
            header[place] = bytes(0x20 + ord(cell) % 64 for cell in cells[:size]).ljust(size)
    return bytes(header)


def _record(page: Page) -> bytes:
    body = bytearray()
    for line in page:
        cells = line.cells.translate(_FROM_CELLS).encode("latin-1")
        position = 0
        for index, mark in line.marks:
            body += cells[position:index] + mark
            position = index
        body += cells[position:] + _ENDS[line.end] + _LINE_END
    if len(body) + 3 > 0xFFFF:
        raise TenjiError(tr("A page holds too much for BES"))
    return (len(body) + 3).to_bytes(2, "little") + _PAGE_START + body
