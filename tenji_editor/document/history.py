"""Undo and redo: each step is what it took out of the document and what it put in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from tenji_editor.document.model import Document, Paragraph


class Position(NamedTuple):
    paragraph: int
    offset: int  # into the paragraph's spaced kana


class Splice(NamedTuple):
    """`paragraphs` take the place of `removed` paragraphs from `start`."""

    start: int
    removed: int
    paragraphs: Sequence[Paragraph]


@dataclass(frozen=True, slots=True)
class Edit:
    """One undo step. Splices apply in order; a section set to None is removed."""

    splices: Sequence[Splice] = ()
    sections: Mapping[str, Any] = field(default_factory=dict)
    metadata: Mapping[str, str] | None = None


def apply_edit(document: Document, edit: Edit) -> tuple[Document, Edit]:
    """The edited document, and the edit that brings the old one back."""
    paragraphs = list(document.paragraphs)
    reverse = []
    for start, removed, inserted in edit.splices:
        reverse.append(Splice(start, len(inserted), paragraphs[start : start + removed]))
        paragraphs[start : start + removed] = inserted
    sections = {**document.sections, **edit.sections}
    edited = replace(
        document,
        paragraphs=tuple(paragraphs),
        sections={name: value for name, value in sections.items() if value is not None},
        metadata=document.metadata if edit.metadata is None else edit.metadata,
    )
    return edited, Edit(
        reverse[::-1],
        {name: document.sections.get(name) for name in edit.sections},
        None if edit.metadata is None else document.metadata,
    )
