"""The recovery journal: the whole document once, then only what each edit changed.

One JSON value a line. A line that a kill cut short is ignored, so a journal always reads as the
document after some complete edit.
"""

import json
import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tenji_editor.base import versioned
from tenji_editor.base.files import cannot_write, read_bytes, write_atomically
from tenji_editor.base.paths import home
from tenji_editor.document.history import Edit, Splice, apply_edit
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.offsets import common_ends
from tenji_editor.document.stored import (
    MALFORMED,
    metadata_from_json,
    paragraph_from_json,
    paragraph_to_json,
)

FORMAT = "tenji-recovery"
VERSION = 1
EXTENSION = ".journal"
_GROWTH_BEFORE_REWRITING = 32 * 2**20


@dataclass(frozen=True, slots=True)
class Provenance:
    path: Path | None = None  # the project file the work belongs to
    origin: Path | None = None  # the file it was first read from
    fingerprint: str | None = None  # of the project file, as last read or saved


def recovery_folder() -> Path:
    return home() / "recovery"


class Journal:
    def __init__(self, file: Path, provenance: Provenance) -> None:
        self.file = file
        path, origin = provenance.path, provenance.origin
        header = {
            "path": path and str(path.absolute()),
            "origin": origin and str(origin.absolute()),
            "fingerprint": provenance.fingerprint,
        }
        self._header = versioned.dump(FORMAT, VERSION, header)
        self._written: Document | None = None
        self._growth = 0

    def record(self, document: Document) -> None:
        # Cleared first: after a failed append the tail is unknown, so the next record starts over.
        previous, self._written = self._written, None
        if previous is None or self._growth > _GROWTH_BEFORE_REWRITING or not self.file.exists():
            whole = self._header + _entry(Document(), document)
            write_atomically(self.file, whole, make_folder=True)
            self._growth = 0
        else:
            self._append(_entry(previous, document))
        self._written = document

    def _append(self, entry: bytes) -> None:
        try:
            with self.file.open("ab") as file:
                file.write(entry)
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise cannot_write(self.file, error) from error
        self._growth += len(entry)


def read_journal(file: Path) -> tuple[Document, Provenance]:
    first, *entries = read_bytes(file).split(b"\n")
    header = versioned.load(first, FORMAT, VERSION, file)
    document = None
    for entry in entries:
        try:
            document = _replay(document or Document(), json.loads(entry))
        except MALFORMED:
            break
    if document is None:
        raise versioned.damaged(file)
    path, origin = (Path(header[key]) if header.get(key) else None for key in ("path", "origin"))
    return document, Provenance(path, origin, header.get("fingerprint"))


def _entry(old: Document, new: Document) -> bytes:
    # A paragraph at a time: one long call into the encoder would hold up the window's thread.
    splices = ",".join(
        f"[{start},{removed},[{','.join(_json(paragraph_to_json(p)) for p in paragraphs)}]]"
        for start, removed, paragraphs in _differences(old.paragraphs, new.paragraphs)
    )
    sections = {name: v for name, v in new.sections.items() if old.sections.get(name) is not v}
    sections |= dict.fromkeys(old.sections.keys() - new.sections.keys())
    line = (
        f'{{"splices":[{splices}],"sections":{_json(sections)},'
        f'"metadata":{_json(dict(new.metadata))}}}\n'
    )
    return line.encode("utf-8", "backslashreplace")


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def _differences(old: Sequence[Paragraph], new: Sequence[Paragraph]) -> list[Splice]:
    if len(old) == len(new):
        return [Splice(i, 1, [p]) for i, p in enumerate(new) if p is not old[i]]
    head, tail = common_ends(old, new)
    return [Splice(head, len(old) - head - tail, new[head : len(new) - tail])]


def _replay(document: Document, entry: dict[str, Any]) -> Document:
    splices = [
        Splice(start, removed, [paragraph_from_json(value) for value in values])
        for start, removed, values in entry["splices"]
    ]
    edit = Edit(splices, entry["sections"], metadata_from_json(entry["metadata"]))
    return apply_edit(document, edit)[0]
