"""Opening any file the program knows: a project, a braille file or a manuscript."""

from dataclasses import replace
from pathlib import Path

from tenji_editor.base.files import read_bytes
from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.braille.pages import Volume
from tenji_editor.document.model import Document
from tenji_editor.document.project import decode_project, is_project
from tenji_editor.formats.braille_files import READABLE_EXTENSIONS, is_braille, parse_braille
from tenji_editor.formats.manuscripts import MANUSCRIPT_EXTENSIONS, parse_manuscript
from tenji_editor.formats.paging import fitted

PROJECT_EXTENSION = ".tenji"
OPENABLE_EXTENSIONS = (PROJECT_EXTENSION, *MANUSCRIPT_EXTENSIONS, *READABLE_EXTENSIONS)


def open_document(path: Path, *, encoding: str | None = None, salvage: bool = False) -> Document:
    """A manuscript's paragraphs are not translated yet.

    With `salvage`, a damaged braille file gives what is left of it and a warning, not an error.
    """
    return parse_document(read_bytes(path), path, encoding=encoding, salvage=salvage)


def parse_document(
    data: bytes, name: object, *, encoding: str | None = None, salvage: bool = False
) -> Document:
    content = _parse(data, name, encoding, salvage)
    if isinstance(content, Document):
        return content
    from tenji_editor.layout.unflow import to_document

    return replace(to_document(content), warnings=content.warnings)


def open_volumes(path: Path, progress: Progress = no_progress) -> list[Volume]:
    """The braille pages of the file, translated and laid out if it does not hold them already."""
    content = _parse(read_bytes(path), path, None, False)
    if isinstance(content, Volume):
        return [content]
    from tenji_editor.document.drafting import draft_document
    from tenji_editor.layout.book import lay_out

    first, *others = lay_out(draft_document(content, progress=progress))
    warnings = tuple(dict.fromkeys((*content.warnings, *first.warnings)))
    return [replace(first, warnings=warnings), *others]


def _parse(data: bytes, name: object, encoding: str | None, salvage: bool) -> Document | Volume:
    # A project cut short must not be taken for a text.
    is_stump = str(name).lower().endswith(PROJECT_EXTENSION) and data.startswith(b"{")
    if is_project(data) or is_stump:
        return decode_project(data, name)
    if is_braille(data, name):
        return fitted(parse_braille(data, name, salvage=salvage))
    return parse_manuscript(data, name, encoding)
