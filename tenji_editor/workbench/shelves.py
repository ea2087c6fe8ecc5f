"""Adding, listing and removing the shelves of the corpus."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import describe, read_bytes
from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.base.text import decode_text
from tenji_editor.braille import to_kana
from tenji_editor.corpus import Corpus, ndl, screening, shelving
from tenji_editor.corpus.shelf import ShelfInfo, corpus_folder
from tenji_editor.document.project import decode_project, is_project
from tenji_editor.formats.braille_files import is_braille, parse_braille
from tenji_editor.formats.paging import fitted
from tenji_editor.layout.unflow import paragraphs_of


class SetAside(NamedTuple):
    path: Path
    reason: str  # a whole message in the user's language, which names the file
    can_insist: bool  # `add_shelf(insist=True)` would take it


@dataclass(frozen=True, slots=True)
class AddedShelf:
    shelf: ShelfInfo | None  # None if every file was set aside
    set_aside: tuple[SetAside, ...]


def add_shelf(
    paths: Sequence[Path],
    name: str | None = None,
    *,
    machine_made: bool = False,
    insist: bool = False,
    progress: Progress = no_progress,
) -> AddedShelf:
    """One new shelf of these files and folders. Cancelled or killed, it changes nothing."""
    set_aside: list[SetAside] = []
    files = list(dict.fromkeys(file for path in paths for file in _files(path, set_aside)))
    steps, taken = len(files) + 1, 0
    with shelving.new_shelf(corpus_folder()) as writer:
        for done, path in enumerate(files):
            progress(done, steps)
            try:
                title, kana = read_book(path)
            except TenjiError as error:
                set_aside.append(SetAside(path, str(error), False))
                continue
            book = shelving.Book.from_kana(title, kana)
            reason = None if insist else _objection(writer, book, kana)
            if reason:
                set_aside.append(SetAside(path, _set_aside(path, reason), True))
            else:
                writer.add(book)
                taken += 1
        progress(len(files), steps)
        writer.sort()
        progress(steps, steps)
        if not taken:
            return AddedShelf(None, tuple(set_aside))
        shelf = writer.commit(name or _stem(paths[0]), machine_made=machine_made)
    return AddedShelf(shelf, tuple(set_aside))


def list_shelves() -> list[ShelfInfo]:
    """The user's, oldest first, and then the starter."""
    return Corpus.open().shelves


def remove_shelf(name: str) -> None:
    shelving.remove_shelf(corpus_folder(), name)


def read_book(path: Path) -> tuple[str, str]:
    """The title and the spaced kana, a paragraph a line, of any file that a shelf takes."""
    data = read_bytes(path)
    if is_project(data):
        document = decode_project(data, path)
        title = document.metadata.get("title")
        kana = "\n".join(paragraph.kana for paragraph in document.paragraphs)
    elif is_braille(data, path):
        volume = fitted(parse_braille(data, path))
        title = volume.print_fields.get("title")
        kana = "\n".join(map(to_kana, paragraphs_of(volume)))
    else:
        title, kana = None, decode_text(data, path)
        if ndl.is_ndl_corpus(kana):
            kana = "\n".join(ndl.ndl_readings(kana))
    if reason := screening.unfit_reason(kana):
        raise TenjiError(_set_aside(path, reason))
    return " ".join((title or "").split()) or path.name, kana


def _objection(writer: shelving.ShelfWriter, book: shelving.Book, kana: str) -> str | None:
    if original := writer.duplicate_of(book):
        return tr("it is a duplicate of {title}", title=original)
    return screening.old_spelling_reason(kana)


def _set_aside(path: Path, reason: str) -> str:
    return tr("{path} is set aside: {reason}", path=path, reason=reason)


def _files(path: Path, set_aside: list[SetAside]) -> Iterator[Path]:
    """A file, or the visible files anywhere in a folder."""

    def unreadable(error: OSError) -> None:
        folder = Path(error.filename)
        reason = tr("Cannot read {path}: {cause}", path=folder, cause=describe(error, folder / "*"))
        set_aside.append(SetAside(folder, reason, False))

    if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises where access is denied
        yield path
        return
    for folder, subfolders, names in os.walk(path, onerror=unreadable):
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        files = (Path(folder, name) for name in sorted(names) if not name.startswith("."))
        # A pipe would never end, and a broken link is worth reporting.
        yield from (file for file in files if file.is_file() or not file.exists())


def _stem(path: Path) -> str:
    whole = path.resolve()
    return whole.name if whole.is_dir() else whole.stem
