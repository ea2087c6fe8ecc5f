"""The editable texts that a title page, a contents page and a colophon are made from.

The book's own text comes first, then the user's, then the one that is shipped.
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import cannot_write, write_atomically
from tenji_editor.base.i18n import mark, tr
from tenji_editor.base.paths import home, shipped
from tenji_editor.base.text import read_text
from tenji_editor.base.versioned import refuse_newer
from tenji_editor.document.model import Document

SECTION = "templates"
VERSION = 1
LABELS = {
    "title-page": mark("Title page"),
    "contents": mark("Table of contents"),
    "colophon": mark("Colophon"),
}
# The book's details that a template can name, and their names in Japanese.
DETAILS = {
    "title": "書名",
    "subtitle": "副書名",
    "author": "著者",
    "translator": "訳者",
    "publisher": "出版者",
    "edition": "底本",
    "published": "出版年",
    "isbn": "ISBN",
    "producer": "製作者",
    "transcriber": "点訳者",
    "proofreader": "校正者",
    "date": "製作日",
}
FIELDS = DETAILS | {"volume": "巻", "volumes": "全巻数"}


class Command(StrEnum):
    TEXT = "text"
    CENTRE = "centre"
    RIGHT = "right"
    HEADING = "heading"
    RULE = "rule"
    FRAME = "frame"
    FILL = "fill"
    ENTRIES = "entries"


_COMMANDS = {command.value: command for command in Command} | {
    "center": Command.CENTRE,
    "中央": Command.CENTRE,
    "右": Command.RIGHT,
    "見出し": Command.HEADING,
    "線": Command.RULE,
    "枠": Command.FRAME,
    "余白": Command.FILL,
    "項目": Command.ENTRIES,
}
_KEYS = {name.lower(): key for key, name in FIELDS.items()} | {key: key for key in FIELDS}
_VERSION = re.compile(r"[#＃]\s*tenji-template\s+(\d{1,9})")
_COMMAND = re.compile(r"[\[［]([^\]］]*)[\]］]\s*")
_FIELD = re.compile(r"[{｛]([^{}｛｝]*)[}｝]")


class TemplateLine(NamedTuple):
    command: Command
    text: str


def template_text(name: str, document: Document | None = None) -> str:
    own = document.sections.get(SECTION) if document else None
    if isinstance(own, Mapping) and isinstance(text := own.get(name), str):
        return text
    path = user_template_path(name)
    return read_text(path) if path.exists() else shipped_template(name)


def shipped_template(name: str) -> str:
    return read_text(shipped(f"resources/templates/{name}.txt"), "utf-8")


def user_template_path(name: str) -> Path:
    return home() / "templates" / f"{name}.txt"


def save_user_template(name: str, text: str | None) -> None:
    """For every book without its own. None goes back to the shipped template."""
    path = user_template_path(name)
    if path.exists() and (stated := _VERSION.match(read_text(path))):
        refuse_newer(int(stated[1]), VERSION, path)
    if text is not None:
        parse_template(name, text)
        write_atomically(path, text.encode("utf-8", "replace"), make_folder=True)
        return
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(path, error) from error


def with_template(document: Document, name: str, text: str | None) -> Document:
    """For this book alone. None goes back to the user's template."""
    old = document.sections.get(SECTION)
    section = {k: v for k, v in old.items() if k != name} if isinstance(old, Mapping) else {}
    if text is not None:
        parse_template(name, text)
        section[name] = text
    return replace(document, sections={**document.sections, SECTION: section})


def parse_template(name: str, text: str) -> list[TemplateLine]:
    label = tr(LABELS[name])
    lines = []
    for number, line in enumerate(map(str.strip, text.rstrip().splitlines()), 1):
        if stated := _VERSION.match(line):
            refuse_newer(int(stated[1]), VERSION, label)
        if line.startswith(("#", "＃")):
            continue
        command, unknown = Command.TEXT, []
        if found := _COMMAND.match(line):
            command, line = _COMMANDS.get(found[1].strip().lower(), command), line[found.end() :]
            unknown = [] if found[1].strip().lower() in _COMMANDS else [found[0].strip()]
        unknown += [field[0] for field in _FIELD.finditer(line) if field_key(field[1]) is None]
        if unknown:
            raise TenjiError(
                tr(
                    "Line {line} of the template “{template}” has the unknown name {name}",
                    line=number,
                    template=label,
                    name=unknown[0],
                )
            )
        lines.append(TemplateLine(command, line))
    if not lines:
        raise TenjiError(tr("The template “{template}” is empty", template=label))
    return lines


def fill_in(lines: list[TemplateLine], values: Mapping[str, str]) -> list[TemplateLine]:
    """A line that names a detail the book does not have is left out."""

    def value(field: re.Match[str]) -> str:
        return " ".join(values.get(field_key(field[1]) or "", "").split())

    return [
        line._replace(text=_FIELD.sub(value, line.text))
        for line in lines
        if all(map(value, _FIELD.finditer(line.text)))
    ]


def field_key(name: str) -> str | None:
    """The key in `Document.metadata`, for its name in either language."""
    return _KEYS.get(name.strip().lower())
