"""Braille files of every format: read by their content, written by their extension."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.i18n import mark, tr
from tenji_editor.braille.pages import Volume
from tenji_editor.formats import bes, bmt, bse, nabcc_text, paging, unicode_text
from tenji_editor.formats.limits import MAX_TEXT_BYTES, check_size, empty


@dataclass(frozen=True, slots=True)
class WritableFormat:
    name: str
    extension: str
    label: str  # to be shown through `tr`


WRITABLE = (
    WritableFormat("bes", ".bes", mark("BES (Win-BES, Sapie)")),
    WritableFormat("bse", ".bse", mark("BSE (BASE, T-Editor)")),
    WritableFormat("brl", ".brl", mark("BRL (NABCC text)")),
    WritableFormat("brf", ".brf", mark("BRF (Braille Ready Format)")),
    WritableFormat("pef", ".pef", mark("PEF (Portable Embosser Format)")),
    WritableFormat("unicode", ".brl.txt", mark("Unicode braille text")),
)
READABLE_EXTENSIONS = (*(form.extension for form in WRITABLE), ".bet", ".besx", ".bmt", ".nab")
_OPENING = 4096


def read_braille(path: Path, *, salvage: bool = False) -> Volume:
    """With `salvage`, a damaged file gives what is left of it and a warning, not an error."""
    return parse_braille(read_bytes(path, MAX_TEXT_BYTES), path, salvage=salvage)


def parse_braille(data: bytes, name: object, *, salvage: bool = False) -> Volume:
    check_size(len(data), MAX_TEXT_BYTES, name)
    if not data:
        raise empty(name)
    match _recognise(data, name):
        case "bes":
            return bes.read(data, name, salvage)
        case "besx":
            return bes.read_besx(data, name, salvage)
        case "bmt":
            return bmt.read(data, name, salvage)
        case "bse":
            return bse.read(data, name, salvage)
        case "nabcc":
            return nabcc_text.read(data, name)
        case "unicode":
            return unicode_text.read(data, name)
        case "pef":
            from tenji_editor.formats import pef

            return pef.read(data, name)
    raise TenjiError(tr("{name} is not a braille file in a known format", name=name))


def is_braille(data: bytes, path: object) -> bool:
    return bool(data) and _recognise(data, path) is not None


def format_of(path: Path) -> WritableFormat | None:
    """The format that a file of this name is written in."""
    name = path.name.lower()
    if name.endswith(".txt"):
        name += ".brl.txt"
    return next((form for form in WRITABLE if name.endswith(form.extension)), None)


def write_braille(volume: Volume, path: Path, format_name: str | None = None) -> None:
    write_atomically(path, encode_braille(volume, format_name or format_name_for(path), exact=True))


def format_name_for(path: Path) -> str:
    if form := format_of(path):
        return form.name
    raise UsageError(
        tr(
            "Cannot tell which braille format to write from the name {path}; use one of {choices}",
            path=path,
            choices=", ".join(form.extension for form in WRITABLE),
        )
    )


def encode_braille(volume: Volume, format_name: str, *, exact: bool = False) -> bytes:
    """Unless `exact`, BRF and BSE lose the blanks past the margin, which an embosser would wrap."""
    if format_name in ("brf", "bse") and not exact:
        volume = paging.within_margin(volume)
    match format_name:
        case "bes":
            return bes.write(volume)
        case "bse":
            return bse.write(volume)
        case "brl":
            return nabcc_text.write_brl(volume)
        case "brf":
            return nabcc_text.write_brf(volume)
        case "unicode":
            return unicode_text.write(volume)
        case "pef":
            from tenji_editor.formats import pef

            return pef.write(volume)
    raise UsageError(tr("Unknown braille format: {format}", format=format_name))


def _recognise(data: bytes, name: object) -> str | None:
    """By content. The name decides only what content cannot: NABCC, BESX, and mere stumps."""
    file_name = str(name).lower()
    if data.startswith(bes.FAMILY):
        return "besx" if file_name.endswith(".besx") and bes.SIGNATURE in data else "bes"
    if data.startswith(bmt.SIGNATURE) and (b"\0" in data[:128] or file_name.endswith(".bmt")):
        return "bmt"
    if bse.looks_like(data):
        return "bse"
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    opening = data[:_OPENING].decode("utf-16" if is_utf16 else "utf-8-sig", "replace")
    if opening.lstrip().startswith("<") and re.search(r"<(?:\w+:|!DOCTYPE )?pef[\s>]", opening):
        return "pef"
    if unicode_text.looks_like(opening):
        return "unicode"
    if nabcc_text.looks_like(data):
        return "nabcc"
    if file_name.endswith((".brl", ".brf", ".nab")) and nabcc_text.could_be(data):
        return "nabcc"
    if file_name.endswith(".brl.txt") and (re.search("[⠀-⣿]", opening) or opening.isspace()):
        return "unicode"
    if file_name.endswith(".besx"):
        return "besx"
    if file_name.endswith((".bes", ".bet")) and bes.FAMILY.startswith(data):
        return "bes"
    if file_name.endswith(".bse") and b"\n" not in data[: bse.HEADER_SIZE]:
        return "bse"
    if file_name.endswith(".pef") and opening.startswith("<") and "<html" not in opening:
        return "pef"
    return None
