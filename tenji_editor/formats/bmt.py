"""BMT, the format of KGS's Braille Memo: a header of 128 bytes, then whole paragraphs."""

from tenji_editor.base.i18n import tr
from tenji_editor.base.versioned import damaged
from tenji_editor.braille.pages import BLANK, Line, Volume
from tenji_editor.formats import paging

SIGNATURE = b"\x01\x03"
_TITLE, _RECORD_COUNT = slice(0x02, 0x44), slice(0x5A, 0x5C)
_HEIGHT, _WIDTH, _BODY = 0x52, 0x53, 0x80
_SMALLEST_PAGE = 4
# From the lowest bit up: dots 4, 5, 6, 8, 1, 2, 3, 7.
_DOTS = (0x08, 0x10, 0x20, 0x80, 0x01, 0x02, 0x04, 0x40)
_TO_CELLS = {
    byte: 0x2800 + sum(dot for bit, dot in enumerate(_DOTS) if byte >> bit & 1)
    for byte in range(256)
} | {0x80: ord(BLANK)}  # 00 ends a record, so dot 7 alone stands for the blank


def read(data: bytes, name: object, salvage: bool = False) -> Volume:
    if len(data) < _BODY:
        raise damaged(name)
    lines: list[Line] = []
    warnings: tuple[str, ...] = ()
    position = _BODY
    for _ in range(int.from_bytes(data[_RECORD_COUNT], "little")):
        end = data.find(b"\0", position + 1)  # the first byte is an attribute, mostly 00
        if end < 0:
            if not (salvage and lines):
                raise damaged(name)
            warnings = (
                tr(
                    "{name} is cut short; only its first {count} paragraphs were read",
                    name=name,
                    count=len(lines),
                ),
            )
            break
        lines.append(Line(_cells(data[position + 1 : end])))
        position = end + 1
    title = _cells(data[_TITLE].partition(b"\0")[0]).rstrip(BLANK)
    volume = Volume(
        (tuple(lines),),
        data[_WIDTH] if data[_WIDTH] >= _SMALLEST_PAGE else paging.USUAL_WIDTH,
        data[_HEIGHT] if data[_HEIGHT] >= _SMALLEST_PAGE else paging.USUAL_HEIGHT,
        has_page_lines=False,
        braille_fields={"title": title} if title else {},
        warnings=warnings,
    )
    return paging.fitted(volume)


def _cells(stored: bytes) -> str:
    return stored.decode("latin-1").translate(_TO_CELLS)
