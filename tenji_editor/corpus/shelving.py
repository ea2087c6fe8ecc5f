"""Making and removing shelves.

Writing or deleting the manifest is the one step that changes the corpus. A folder without one is
what a killed program left, or what Windows would not delete while it was mapped, and is swept up
by the next writer.
"""

import hashlib
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

import numpy as np
from filelock import FileLock, Timeout

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.base.files import describe, write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.corpus import shelf as shelf_files
from tenji_editor.corpus.arrays import Arrays, pack_strings, write_arrays
from tenji_editor.corpus.index import sort_word_starts
from tenji_editor.corpus.letters import NUMBER, STOP_BYTE, encode
from tenji_editor.corpus.shelf import MANIFEST, ShelfInfo, read_manifest, shelf_folders
from tenji_editor.corpus.starter import NAME as STARTER_NAME

SECTION_LETTERS = 210_000_000  # sorting takes five bytes a letter
_ENCODED_AT_ONCE = 2**20
_FOLDER_NAME = re.compile("shelf-[0-9a-f]{12}")


@dataclass(frozen=True, slots=True)
class Book:
    title: str
    spelled: bytes  # between two stops
    digest: bytes  # of the letters, spaces and digits, so that layout and file format do not count

    @classmethod
    def from_kana(cls, title: str, kana: str) -> "Book":
        pieces, start = [bytes([STOP_BYTE])], 0
        while start < len(kana):
            limit = start + _ENCODED_AT_ONCE
            end = max(kana.rfind("\n", start, limit), kana.rfind("。", start, limit)) + 1 or limit
            pieces.append(encode(kana[start:end]).codes[1:].tobytes())
            start = end
        spelled = b"".join(pieces)
        digest = hashlib.blake2b(digest_size=shelf_files.DIGEST_BYTES)
        digest.update(spelled.translate(None, bytes(range(NUMBER * 2))))
        digest.update(re.sub("[^0-9]+", "", kana).encode("ascii"))
        return cls(title, spelled, digest.digest())


class ShelfWriter:
    """Takes books one by one, and holds no more than a section of them in memory."""

    def __init__(self, root: Path, folder: Path, section_letters: int) -> None:
        self._root, self._folder, self._section_letters = root, folder, section_letters
        self._text = bytearray()
        self._waiting: list[tuple[int, str, bytes]] = []
        self._sections = self._books = self._kana = 0
        shelves, _ = shelf_files.open_shelves(root)
        self._titles = {
            digest: f"{title} ({shelf.info.name})"
            for shelf in shelves
            for section in shelf.sections
            for digest, title in section.titles_by_digest().items()
        }

    def duplicate_of(self, book: Book) -> str | None:
        """The title under which the corpus has this book already."""
        return self._titles.get(book.digest)

    def add(self, book: Book) -> None:
        self._titles.setdefault(book.digest, book.title)
        self._books += 1
        self._kana += int(np.count_nonzero(np.frombuffer(book.spelled, np.uint8) >= NUMBER * 2))
        start, size = 0, self._section_letters
        while start < len(book.spelled) - 1:
            # A book that is larger than a section is divided at a stop.
            end = book.spelled.rfind(STOP_BYTE, start + 1, start + size)
            end = end if end > 0 else book.spelled.index(STOP_BYTE, start + 1)
            if self._text and len(self._text) + end - start >= size:
                self._write_section()
            self._waiting.append((len(self._text), book.title, book.digest))
            self._text += book.spelled[start : end + 1]
            start = end

    def sort(self) -> None:
        """The slow part of `commit`, for a caller that may still cancel afterwards."""
        if self._text:
            self._write_section()

    def commit(self, name: str, *, machine_made: bool = False) -> ShelfInfo:
        """Makes the shelf part of the corpus. A name that is taken gets a number."""
        self.sort()
        added = datetime.now(UTC).isoformat(timespec="microseconds")
        name = _free_name(self._root, " ".join(name.split()) or "shelf")
        info = ShelfInfo(name, machine_made, self._books, self._kana, added)
        write_atomically(self._folder / MANIFEST, shelf_files.dump_manifest(info, self._sections))
        return info

    def _write_section(self) -> None:
        text = np.frombuffer(self._text, np.uint8)
        book_starts, titles, digests = zip(*self._waiting, strict=True)
        packed_titles, title_offsets = pack_strings(titles)
        arrays: Arrays = {
            "text": text,
            "starts": sort_word_starts(text),
            "book_starts": np.array(book_starts, np.uint32),
            "titles": packed_titles,
            "title_offsets": title_offsets,
            "digests": np.frombuffer(b"".join(digests), np.uint8),
        }
        path = shelf_files.section_path(self._folder, self._sections)
        write_arrays(path, shelf_files.SECTION_FORMAT, shelf_files.VERSION, arrays)
        self._sections += 1
        self._text, self._waiting = bytearray(), []


@contextmanager
def new_shelf(root: Path, section_letters: int = SECTION_LETTERS) -> Iterator[ShelfWriter]:
    """Leaves nothing behind unless the writer is committed."""
    with _only_writer(root):
        folder = root / f"shelf-{os.urandom(6).hex()}"
        folder.mkdir()
        yield ShelfWriter(root, folder, section_letters)


def remove_shelf(root: Path, name: str) -> None:
    """A shelf whose manifest is damaged goes by the name of its folder."""
    if name == STARTER_NAME:
        raise TenjiError(tr("The starter corpus is part of the program and cannot be removed"))
    with _only_writer(root):
        folders = shelf_folders(root)
        folder = next((one for one in folders if name in (one.name, _name_of(one))), None)
        if folder is None:
            raise TenjiError(tr("There is no shelf called {name}", name=name))
        try:
            read_manifest(folder)
        except NewerVersionError:
            raise
        except TenjiError:
            pass
        (folder / MANIFEST).unlink()


@contextmanager
def _only_writer(root: Path) -> Iterator[None]:
    try:
        root.mkdir(parents=True, exist_ok=True)
        with FileLock(root / "writing.lock", timeout=0):
            _sweep(root)
            try:
                yield
            finally:
                _sweep(root)
    except Timeout as error:
        raise TenjiError(
            tr("The corpus is being changed already. Try again after that.")
        ) from error
    except OSError as error:
        cause = describe(error, root / MANIFEST)
        raise TenjiError(tr("Cannot write {path}: {cause}", path=root, cause=cause)) from error


def _sweep(root: Path) -> None:
    for folder in root.iterdir():
        if _FOLDER_NAME.fullmatch(folder.name) and not (folder / MANIFEST).exists():
            shutil.rmtree(folder, ignore_errors=True)


def _name_of(folder: Path) -> str:
    with suppress(TenjiError):
        return read_manifest(folder)[0].name
    return folder.name


def _free_name(root: Path, wanted: str) -> str:
    taken = {STARTER_NAME, *map(_name_of, shelf_folders(root))}
    name, number = wanted, 1
    while name in taken:
        number += 1
        name = f"{wanted}-{number}"
    return name
