"""BRL and BRF: one ASCII character for each cell, and no header.

Japanese BRL ends a paragraph with CR LF and a wrapped line with LF, and has a form feed only at
a forced break. BRF has one kind of line end, and a form feed after every page.
"""

import codecs
import re
from dataclasses import replace

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.text import decode_text
from tenji_editor.braille.nabcc import from_nabcc, to_nabcc
from tenji_editor.braille.pages import Line, LineEnd, Page, Volume
from tenji_editor.formats import paging

_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_FOREIGN = "[^ -~\r\n\f]"


def could_be(data: bytes) -> bool:
    return not re.search(_FOREIGN, _ascii(data[:4096], "").replace("\t", " "))


def looks_like(data: bytes) -> bool:
    """Without the extension's word for it: English, even in capitals, has far fewer signs."""
    text = _ascii(data[:4096], "")
    if not could_be(data) or (re.search("[a-z]", text) and re.search("[A-Z]", text)):
        return False
    if re.search(r"(?im)^ {16,}#[a-j]{1,3} *\r?$", text):  # a page line
        return True
    words = text.split()
    odd = sum(bool(re.search(r'(?i)[a-z][]["\\<>*^$%&@=!?:;(+0-9]+[a-z]', word)) for word in words)
    is_markup = re.search(r"</[a-zA-Z]|<[?!][a-zA-Z]{3}", text[:200]) and text.lstrip()[:1] == "<"
    return odd >= 3 and odd > len(words) / 6 and not is_markup


def read(data: bytes, name: object) -> Volume:
    text = _ascii(data, name)
    marks_paragraphs = "\r\n" in text and text.count("\n") > text.count("\r\n")
    if "\n" not in text:
        text = text.replace("\r", "\n")
    require_nabcc(text, name)
    stretches = [
        tuple(_line(row, marks_paragraphs) for row in rows)
        for rows in paging.split_lines(text, name)
    ]
    ends_with_feed = len(stretches) > 1 and not text.rpartition("\f")[2].strip()
    for index, stretch in enumerate(stretches[:-1]):
        if marks_paragraphs and stretch:
            stretches[index] = (*stretch[:-1], replace(stretch[-1], end=LineEnd.PAGE))
    if ends_with_feed:
        stretches.pop()
    # A program that feeds the last page out has done so for every page.
    height = None if ends_with_feed else paging.height_from_page_lines(stretches)
    if height is None:
        return paging.measured(stretches)
    pages = [page for stretch in stretches for page in paging.split_pages(stretch, height)]
    return paging.measured(pages, height)


def write_brf(volume: Volume) -> bytes:
    paging.require_six_dots(volume, "BRF")
    pages = ("".join(f"{to_nabcc(line.cells)}\r\n" for line in page) for page in volume.pages)
    return "".join(f"{page}\f" for page in pages).encode("ascii")


def write_brl(volume: Volume) -> bytes:
    paging.require_six_dots(volume, "BRL")
    pages = paging.with_line_ends(volume)
    running_on = [
        _brl_page(page, feed=len(page) < volume.height or page[-1].end is LineEnd.PAGE)
        for page in pages[:-1]
    ]
    data = "".join([*running_on, *(_brl_page(page, feed=False) for page in pages[-1:])])
    # Where page lines do not show where the pages part, form feeds must.
    if list(map(len, read(data.encode("ascii"), "").pages)) != list(map(len, pages)):
        data = "".join(_brl_page(page, feed=True) for page in pages)
    return data.encode("ascii")


def require_nabcc(text: str, name: object) -> None:
    if foreign := re.search(_FOREIGN, text):
        raise TenjiError(
            tr(
                "{name}, line {line}: {character} is not a braille cell",
                name=name,
                line=text.count("\n", 0, foreign.start()) + 1,
                character=ascii(foreign[0]),
            )
        )


def _ascii(data: bytes, name: object) -> str:
    if data.startswith(_MARKS):  # saved again by a text editor
        return decode_text(data, name) if name else data.decode("utf-16", "replace")
    return data.removeprefix(codecs.BOM_UTF8).decode("latin-1").rstrip("\x1a\0")


def _line(row: str, marks_paragraphs: bool) -> Line:
    cells = from_nabcc(row.replace("\r", ""))
    if not marks_paragraphs:
        return Line(cells, LineEnd.UNKNOWN)
    return Line(cells, LineEnd.PARAGRAPH if row.endswith("\r") else LineEnd.WRAP)


def _brl_page(page: Page, feed: bool) -> str:
    text = "".join(
        to_nabcc(line.cells) + ("\n" if line.end is LineEnd.WRAP else "\r\n") for line in page
    )
    if feed and page and page[-1].cells:
        text = text.rstrip("\r\n")  # the form feed ends the line too
    return f"{text}\f" if feed else text
