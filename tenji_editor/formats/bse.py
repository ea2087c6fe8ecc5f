"""BSE, the format of BASE and T・エディタ: a header line of 512 bytes, then padded NABCC pages."""

import re
import time
from dataclasses import replace

from tenji_editor.base.i18n import tr
from tenji_editor.base.versioned import damaged
from tenji_editor.braille.nabcc import from_nabcc, to_nabcc
from tenji_editor.braille.pages import Line, LineEnd, Page, Volume
from tenji_editor.formats import paging
from tenji_editor.formats.limits import check_length
from tenji_editor.formats.nabcc_text import require_nabcc

HEADER_SIZE = 512
_PAGE_COUNT = slice(504, 508)
_WIDTH, _HEIGHT = slice(508, 510), slice(510, 512)
_FIELDS = {
    "title": slice(10, 60),
    "subtitle": slice(60, 110),
    "author": slice(110, 160),
    "publisher": slice(160, 210),
    "published": slice(210, 230),
    "book_code": slice(230, 266),
    "transcriber": slice(266, 302),
    "proofreader": slice(302, 338),
    "created": slice(338, 358),
    "remarks": slice(358, 458),
}


def looks_like(data: bytes) -> bool:
    sizes = re.match(rb"\d{8}(?:\r?\n|\Z)", data[504:514])
    return bool(sizes) and b"\n" not in data[:458]


def read(data: bytes, name: object, salvage: bool = False) -> Volume:
    header = data[:HEADER_SIZE]
    if not looks_like(data) or not int(header[_WIDTH]) or not int(header[_HEIGHT]):
        raise damaged(name)
    height = int(header[_HEIGHT])
    text = data[HEADER_SIZE:].rstrip(b"\x1a\0").decode("latin-1")
    text = re.sub("\r\n|[\r\xfd\xfe]", "\n", re.sub("[\xff\f]", "", text)).removeprefix("\n")
    require_nabcc(text, name)
    [rows] = paging.split_lines(text, name)
    lines = [Line(from_nabcc(row), LineEnd.UNKNOWN) for row in rows]
    pages = [_unpadded(page, height) for page in paging.split_pages(lines, height) if page]
    check_length(name, pages=len(pages))
    warnings: tuple[str, ...] = ()
    if len(pages) < int(header[_PAGE_COUNT]):
        if not (salvage and pages):
            raise damaged(name)
        warnings = (
            tr(
                "{name} is damaged or cut short; only its first {count} pages were read",
                name=name,
                count=len(pages),
            ),
        )
    elif text and not text.endswith("\n"):
        warnings = (tr("{name} ends in the middle of a line; it may be cut short", name=name),)
    return replace(
        paging.measured(pages, height),
        width=max(int(header[_WIDTH]), paging.widest_line(pages)),
        print_fields={key: text for key, at in _FIELDS.items() if (text := _field(header[at]))},
        kept={"bse.header": header},
        warnings=warnings,
    )


def write(volume: Volume) -> bytes:
    paging.require_six_dots(volume, "BSE")
    paging.require_page_size(volume, "BSE", 99, 99)
    volume = paging.fitted(volume)
    rows: list[str] = []
    for number, page in enumerate(volume.pages):
        rows += [""] * (number * volume.height - len(rows))
        rows += [to_nabcc(line.cells) for line in page] or [""]
    return _header(volume) + "".join(f"{row}\r\n" for row in ("", *rows)).encode("ascii")


def _unpadded(page: Page, height: int) -> Page:
    if len(page) < height:
        return page
    return page[: max((index for index, line in enumerate(page) if line.cells), default=0) + 1]


def _field(stored: bytes) -> str:
    return stored.decode("cp932", "ignore").strip("\0 \u3000")


def _header(volume: Volume) -> bytes:
    new = time.strftime("%Y/%m/%d").encode("ascii")
    header = bytearray(volume.kept.get("bse.header", new)[:HEADER_SIZE].ljust(HEADER_SIZE))
    for key, place in _FIELDS.items():
        text = volume.print_fields.get(key)
        if text is not None and text != _field(bytes(header[place])):
            size = place.stop - place.start
            cut = re.sub("[\0-\x1f]", " ", text).encode("cp932", "replace")[:size]
            # Decoding drops the half of a character that the cut may leave.
            header[place] = cut.decode("cp932", "ignore").encode("cp932").ljust(size)
    header[_PAGE_COUNT] = b"%04d" % min(len(volume.pages), 9999)
    header[_WIDTH] = b"%02d" % volume.width
    header[_HEIGHT] = b"%02d" % volume.height
    return bytes(header)
