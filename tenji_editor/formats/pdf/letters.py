"""What PDFium finds on each page. This is the only module that talks to it."""

import ctypes
import math
import threading
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

import pypdfium2
from pypdfium2 import raw

from tenji_editor.base.versioned import damaged
from tenji_editor.formats.archive import password_protected
from tenji_editor.formats.assembly import UNKNOWN_CHARACTER
from tenji_editor.formats.limits import check_length

_T = TypeVar("_T")
_lock = threading.Lock()  # PDFium is not thread-safe
_LINE_END_HYPHENS = (0x02, 0xFFFE)
_SMALLEST_PICTURE = 24  # points
# Fonts map their glyphs back to look-alikes: radicals for kanji, and forms for vertical writing.
_LOOK_ALIKES = dict(
    zip("⺟⺠⻁⻄⻑⻘⻝⻤⻨⻩⻫⻭⻯⻲︙︰︱", "母民虎西長青食鬼麦黄斉歯竜亀…‥―", strict=True)
)


class Letter(NamedTuple):
    """Places are in points from the top left corner of the page as it is shown."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    size: float


class Sheet(NamedTuple):
    width: float
    height: float
    letters: list[Letter]  # in the order they are drawn
    pictures: list[Letter]  # with no text
    label: str  # the page's number, if the file states it
    bookmarks: list[tuple[int, str]]  # level and text


def map_sheets(data: bytes, name: object, digest: Callable[[Sheet], _T]) -> list[_T]:
    """A page at a time, since a book's letters would not fit in memory together."""
    if b"%%EOF" not in data.rstrip(b"\0")[-2048:]:
        raise damaged(name)  # PDFium would guess at what is missing, and say nothing
    with _lock:
        try:
            document = pypdfium2.PdfDocument(data)
            try:
                return [digest(sheet) for sheet in _sheets(document, name)]
            finally:
                document.close()
        except pypdfium2.PdfiumError as error:
            code = getattr(error, "err_code", None)
            is_locked = code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            raise (password_protected(name) if is_locked else damaged(name)) from error


def _sheets(document: Any, name: object) -> Iterator[Sheet]:
    check_length(name, pages=len(document))
    bookmarks: dict[int, list[tuple[int, str]]] = {}
    for bookmark in document.get_toc():
        if destination := bookmark.get_dest():
            title = _string(raw.FPDFBookmark_GetTitle, bookmark)
            bookmarks.setdefault(destination.get_index(), []).append((bookmark.level + 1, title))
    characters = 0
    for index in range(len(document)):
        page = document[index]
        text_page = page.get_textpage()
        characters += text_page.count_chars()
        check_length(name, characters=characters)
        place = _placer(page)
        width, height = page.get_size()
        pictures = [
            place("", left, low, right, high, 0)
            for picture in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE])
            for left, low, right, high in [picture.get_bounds()]
        ]
        yield Sheet(
            width,
            height,
            list(_letters(text_page, place)),
            [p for p in pictures if min(p.right - p.left, p.bottom - p.top) >= _SMALLEST_PICTURE],
            _string(raw.FPDF_GetPageLabel, document, index),
            bookmarks.get(index, []),
        )
        page.close()


def _string(getter: Any, *arguments: object) -> str:
    size = getter(*arguments, None, 0)
    buffer = ctypes.create_string_buffer(size)
    getter(*arguments, buffer, size)
    return buffer.raw[:-2].decode("utf-16-le", "replace")


def _placer(page: Any) -> Callable[[str, float, float, float, float, float], Letter]:
    """From PDF's left, bottom, right and top to the page as it is shown, turned or not."""
    x0, y0, x1, y1 = page.get_bbox()
    rotation = page.get_rotation()

    def place(text: str, left: float, low: float, right: float, high: float, size: float) -> Letter:
        if rotation == 90:
            return Letter(text, low - y0, left - x0, high - y0, right - x0, size)
        if rotation == 180:
            return Letter(text, x1 - right, low - y0, x1 - left, high - y0, size)
        if rotation == 270:
            return Letter(text, y1 - high, x1 - right, y1 - low, x1 - left, size)
        return Letter(text, left - x0, y1 - high, right - x0, y1 - low, size)

    return place


def _letters(text_page: Any, place: Callable[..., Letter]) -> Iterator[Letter]:
    handle, box, matrix = text_page.raw, raw.FS_RECTF(), raw.FS_MATRIX()
    high_surrogate = 0
    for index in range(text_page.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, index)
        # PDFium's own guesses at spaces and line ends are wrong in vertical writing.
        if code in (0x0A, 0x0D) or (code == 0x20 and raw.FPDFText_IsGenerated(handle, index)):
            continue
        if 0xD800 <= code < 0xDC00:
            high_surrogate = code
            continue
        if 0xDC00 <= code < 0xE000 and high_surrogate:
            code = 0x10000 + (high_surrogate - 0xD800 << 10) + code - 0xDC00
        elif raw.FPDFText_HasUnicodeMapError(handle, index) == 1:
            code = 0
        raw.FPDFText_GetLooseCharBox(handle, index, box)
        raw.FPDFText_GetMatrix(handle, index, matrix)
        size = abs(raw.FPDFText_GetFontSize(handle, index)) * math.hypot(matrix.c, matrix.d)
        if math.isfinite(size + box.left + box.right + box.top + box.bottom):
            yield place(_character(code), box.left, box.bottom, box.right, box.top, max(size, 0.1))


@lru_cache(maxsize=8192)
def _character(code: int) -> str:
    if code in _LINE_END_HYPHENS:
        return "-"
    if code in (0x09, 0xA0):
        return " "
    if not 0x20 <= code <= 0x10FFFF or 0xD800 <= code < 0xE000 or code == 0xFFFD:
        return UNKNOWN_CHARACTER
    character = chr(code)
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if 0x2E80 <= code < 0x2FE0 or 0xFB00 <= code < 0xFB07:
        return unicodedata.normalize("NFKC", character)
    if 0xFE10 <= code < 0xFE1A or 0xFE30 <= code < 0xFE49:
        plain = unicodedata.normalize("NFKC", character)
        return chr(ord(plain) + 0xFEE0) if len(plain) == 1 and plain.isascii() else plain
    return character
