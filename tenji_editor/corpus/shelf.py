"""A shelf: books that were added together, as a folder of immutable index files."""

from bisect import bisect_right
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import NamedTuple

from tenji_editor.base import versioned
from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.paths import home
from tenji_editor.corpus.arrays import map_arrays, string_at
from tenji_editor.corpus.index import Hits, Index
from tenji_editor.corpus.letters import CLOSE, to_text

MANIFEST = "shelf.json"
MANIFEST_FORMAT = "tenji-shelf"
SECTION_FORMAT = "tenji-shelf-section"
VERSION = 1
DIGEST_BYTES = 16

_ARRAYS = ("text", "starts", "book_starts", "titles", "title_offsets", "digests")
_CONTEXT = 14  # letters on each side of an example, and then the rest of that word


@dataclass(frozen=True, slots=True)
class ShelfInfo:
    name: str
    machine_made: bool
    books: int  # 0 for the starter, which holds none
    kana: int
    added: str = ""  # an ISO date and time
    is_starter: bool = False


class Example(NamedTuple):
    """A hit in its clause. `before` and `after` include the space next to the phrase."""

    before: str
    phrase: str
    after: str
    book: str  # empty in the starter
    shelf: str
    machine_made: bool

    @property
    def text(self) -> str:
        return self.before + self.phrase + self.after


class Section:
    """As much of a shelf as is sorted at one time."""

    def __init__(self, path: Path) -> None:
        self._arrays = map_arrays(path, SECTION_FORMAT, VERSION, _ARRAYS)
        self.index = Index(self._arrays["text"], self._arrays["starts"], path)

    def title(self, book: int) -> str:
        return string_at(self._arrays["titles"], self._arrays["title_offsets"], book)

    def titles_by_digest(self) -> dict[bytes, str]:
        digests = self._arrays["digests"].reshape(-1, DIGEST_BYTES)
        return {digest.tobytes(): self.title(book) for book, digest in enumerate(digests)}

    def examples(self, hits: Hits, limit: int, shelf: ShelfInfo) -> list[Example]:
        """Evenly spread over the hits, so that they go on in different ways."""
        count = hits.size
        taken = min(limit, count)
        rows = (hits.low + step * count // taken for step in range(taken))
        return [self._example(self.index.starts[row], hits.spelled, shelf) for row in rows]

    def _example(self, start: int, spelled: bytes, shelf: ShelfInfo) -> Example:
        text, end = self.index.text, start + len(spelled)
        first, last = start, end
        while text[first - 1] >> 1 > CLOSE and (start - first < _CONTEXT or ~text[first - 1] & 1):
            first -= 1
        while text[last] >> 1 > CLOSE and (last - end < _CONTEXT or ~text[last - 1] & 1):
            last += 1
        before, after = to_text(bytes(text[first:start])), to_text(bytes(text[end:last]))
        return Example(
            before and f"{before} ",
            to_text(spelled),
            after and f" {after}",
            self.title(bisect_right(self._arrays["book_starts"].data, start) - 1),
            shelf.name,
            shelf.machine_made,
        )


class Shelf:
    def __init__(self, folder: Path) -> None:
        self.info, count = read_manifest(folder)
        self.sections = [Section(section_path(folder, number)) for number in range(count)]

    def count_of(self, spelled: bytes) -> int:
        return sum(section.index.exactly(spelled).size for section in self.sections)


def corpus_folder() -> Path:
    return home() / "corpus"


def section_path(folder: Path, number: int) -> Path:
    return folder / f"{number}.index"


def shelf_folders(root: Path) -> list[Path]:
    """A folder is a shelf from the moment that its manifest is there."""
    return sorted(manifest.parent for manifest in root.glob(f"shelf-*/{MANIFEST}"))


def open_shelves(root: Path) -> tuple[list[Shelf], list[str]]:
    """The shelves, oldest first, and why any other cannot be used."""
    shelves, problems = [], []
    for folder in shelf_folders(root):
        try:
            shelves.append(Shelf(folder))
        except TenjiError as error:
            problems.append(str(error))
    return sorted(shelves, key=lambda shelf: shelf.info.added), problems


def dump_manifest(info: ShelfInfo, sections: int) -> bytes:
    content = {**asdict(info), "sections": sections}
    del content["is_starter"]
    return versioned.dump(MANIFEST_FORMAT, VERSION, content, indent=2)


def read_manifest(folder: Path) -> tuple[ShelfInfo, int]:
    path = folder / MANIFEST
    content = versioned.load(read_bytes(path), MANIFEST_FORMAT, VERSION, path)
    types = {"name": str, "machine_made": bool, "books": int, "kana": int, "added": str}
    if not all(isinstance(content.get(key), kind) for key, kind in types.items()):
        raise versioned.damaged(path)
    if not isinstance(content.get("sections"), int):
        raise versioned.damaged(path)
    return ShelfInfo(**{key: content[key] for key in types}), content["sections"]
