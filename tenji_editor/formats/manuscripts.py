"""Manuscripts of every format, told apart by their content. Only the reader needed is imported."""

import re
from dataclasses import replace
from pathlib import Path

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.i18n import mark, tr
from tenji_editor.base.text import decode_text
from tenji_editor.base.versioned import damaged
from tenji_editor.document.model import Document
from tenji_editor.formats import aozora, plain
from tenji_editor.formats.assembly import Manuscript, only_pictures
from tenji_editor.formats.bracketed_readings import read_once
from tenji_editor.formats.limits import MAX_TEXT_BYTES, check_length, check_size, empty

_MARKDOWN_EXTENSIONS = (".md", ".markdown")
_HTML_EXTENSIONS = (".html", ".htm", ".xhtml")
MANUSCRIPT_EXTENSIONS = (
    *(".txt", ".docx", ".epub", ".pdf", ".zip"),
    *_HTML_EXTENSIONS,
    *_MARKDOWN_EXTENSIONS,
)
_ZIP, _PDF, _COMPOUND_FILE = b"PK\x03\x04", b"%PDF-", b"\xd0\xcf\x11\xe0"
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*")
_OTHER_FORMAT = mark(
    "{name} is in a format that cannot be read ({format}); save it as .docx or text"
)
_HTML_OPENING = (
    r"(?i)\s*<(?:\?xml|!doctype\s+html|!--|(?:html|head|body|meta|title|div|p|h[1-6])[\s>])"
)


def read_manuscript(path: Path, encoding: str | None = None) -> Document:
    return parse_manuscript(read_bytes(path), path, encoding)


def parse_manuscript(data: bytes, name: object, encoding: str | None = None) -> Document:
    """The paragraphs are not translated yet. `encoding` overrides detection in a text file."""
    if not data:
        raise empty(name)
    manuscript = Manuscript(name)
    if data.startswith(_ZIP):
        _read_archive(data, manuscript, encoding)
    elif re.search(rb"(?m)^(?:\xef\xbb\xbf)?\s{0,8}%PDF-[0-9]", data[:1024]):
        from tenji_editor.formats.pdf import reader as pdf

        pdf.read(data, manuscript)
    else:
        _refuse_other_formats(data, name)
        _read_text(data, str(name), manuscript, encoding)
    document = manuscript.document()
    brackets = manuscript.angle_brackets
    return replace(document, paragraphs=tuple(read_once(p, brackets) for p in document.paragraphs))


def _read_archive(data: bytes, manuscript: Manuscript, encoding: str | None) -> None:
    from tenji_editor.formats import epub
    from tenji_editor.formats.archive import Archive
    from tenji_editor.formats.word import reader as word

    archive = Archive(data, manuscript.name)
    texts = [
        member
        for member in archive.names()
        if member.lower().endswith(".txt") and not member.startswith("__MACOSX")
    ]
    if epub.CONTAINER in archive:
        epub.read(archive, manuscript)
    elif part := word.main_part(archive):
        word.read(archive, part, manuscript)
    elif len(texts) == 1:  # as Aozora Bunko distributes a work
        _read_text(archive.read(texts[0]) or b"", texts[0], manuscript, encoding)
    else:
        folders = {"xl/workbook.xml": "Excel", "ppt/presentation.xml": "PowerPoint"}
        folders["content.xml"] = "OpenDocument"
        kind = next((kind for member, kind in folders.items() if member in archive), "ZIP")
        if kind == "ZIP" and str(manuscript.name).lower().endswith((".docx", ".epub")):
            raise damaged(manuscript.name)
        raise TenjiError(tr(_OTHER_FORMAT, name=manuscript.name, format=kind))


def _refuse_other_formats(data: bytes, name: object) -> None:
    if data.startswith(_COMPOUND_FILE):
        from tenji_editor.formats.archive import password_protected

        if "EncryptedPackage".encode("utf-16-le") in data:
            raise password_protected(name)
        raise TenjiError(tr(_OTHER_FORMAT, name=name, format=tr("Word 97-2003 or Ichitaro")))
    if data.startswith(b"{\\rtf"):
        raise TenjiError(tr(_OTHER_FORMAT, name=name, format="RTF"))
    if data.startswith(_PICTURES):
        raise only_pictures(name)
    is_stump = _ZIP.startswith(data) or _PDF.startswith(data)
    if is_stump and not str(name).lower().endswith(".txt"):
        raise damaged(name)


def _read_text(data: bytes, file_name: str, manuscript: Manuscript, encoding: str | None) -> None:
    name, file_name = manuscript.name, file_name.lower()
    check_size(len(data), MAX_TEXT_BYTES, name)
    opening = data[:2048].replace(b"\0", b"").decode("ascii", "ignore")
    has_tags = re.search("</[a-zA-Z]|<br|<p[ >]", opening)
    is_markdown = file_name.endswith(_MARKDOWN_EXTENSIONS)
    is_html = re.match(_HTML_OPENING, opening) or (
        has_tags and file_name.endswith(_HTML_EXTENSIONS)
    )
    if is_html and not (is_markdown and "<html" not in opening.lower()):
        from tenji_editor.formats import web

        web.read(
            decode_text(data, name, encoding).encode("utf-8") if encoding else data, manuscript
        )
        return
    text = decode_text(data, name, encoding)
    check_length(name, characters=len(text), lines=text.count("\n"), pages=text.count("\f"))
    if aozora.looks_like(text):
        aozora.read(text, manuscript)
    elif is_markdown or _looks_like_markdown(text):
        from tenji_editor.formats import markdown

        markdown.read(text, manuscript)
    else:
        plain.read(text, manuscript)


def _looks_like_markdown(text: str) -> bool:
    return bool(re.match(r"\s*# \S", text)) or len(re.findall(r"(?m)^#{1,4} \S", text[:20000])) > 1
