"""The project file: source, pins and derived words, as versioned JSON."""

import re
from pathlib import Path

from tenji_editor.base import versioned
from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.document.model import Document
from tenji_editor.document.stored import (
    MALFORMED,
    metadata_from_json,
    paragraph_from_json,
    paragraph_to_json,
)

EXTENSION = ".tenji"
FORMAT = "tenji-project"
VERSION = 1

_SIGNATURE = re.compile(rb'(?:\xef\xbb\xbf)?\s*\{\s*"format"\s*:\s*"tenji-project"')


def is_project(data: bytes) -> bool:
    return _SIGNATURE.match(data) is not None


def encode_project(document: Document) -> bytes:
    content = {
        "metadata": dict(document.metadata),
        "sections": dict(document.sections),
        "paragraphs": [paragraph_to_json(paragraph) for paragraph in document.paragraphs],
    }
    return versioned.dump(FORMAT, VERSION, content)


def decode_project(data: bytes, name: object) -> Document:
    if not data:
        raise TenjiError(tr("{name} is empty", name=name))
    content = versioned.load(data, FORMAT, VERSION, name)
    try:
        return Document(
            tuple(map(paragraph_from_json, content["paragraphs"])),
            metadata_from_json(content["metadata"]),
            dict(content["sections"].items()),
        )
    except MALFORMED as error:
        raise versioned.damaged(name) from error


def save_project(document: Document, path: Path) -> None:
    write_atomically(path, encode_project(document))


def load_project(path: Path) -> Document:
    return decode_project(read_bytes(path), path)
