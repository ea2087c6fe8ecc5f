"""Undo and redo: each step is what it took out of the document and what it put in."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, NamedTuple, TypeVar

from tenji_editor.document.model import Document, Paragraph

Place = TypeVar("Place")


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


def swaps(paragraphs: Mapping[int, Paragraph]) -> list[Splice]:
    """The splices that put each paragraph in the place of the one at its index."""
    runs: list[tuple[int, list[Paragraph]]] = []
    for index in sorted(paragraphs):
        if not runs or runs[-1][0] + len(runs[-1][1]) != index:
            runs.append((index, []))
        runs[-1][1].append(paragraphs[index])
    return [Splice(start, len(run), run) for start, run in runs]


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


@dataclass(slots=True, eq=False)
class Step(Generic[Place]):
    """What takes the document across one step, and where the caret stood on either side."""

    label: str
    edit: Edit
    before: Place
    after: Place


class History(Generic[Place]):
    def __init__(self) -> None:
        self._done: list[Step[Place]] = []
        self._undone: list[Step[Place]] = []
        self._saved: Step[Place] | None = None
        self._open = False

    @property
    def undo_label(self) -> str | None:
        return self._done[-1].label if self._done else None

    @property
    def redo_label(self) -> str | None:
        return self._undone[-1].label if self._undone else None

    @property
    def is_at_save(self) -> bool:
        return self._saved is (self._done[-1] if self._done else None)

    def mark_saved(self) -> None:
        self._saved = self._done[-1] if self._done else None
        self.close_run()

    def close_run(self) -> None:
        """The next typing starts a step of its own."""
        self._open = False

    def record(self, step: Step[Place], typing: bool = False) -> None:
        """`step.edit` undoes it. Typing that goes on from typing joins the same step."""
        self._undone.clear()
        if typing and self._open and self._done[-1].label == step.label:
            last = self._done[-1]
            last.edit = Edit(_chained(step.edit.splices, last.edit.splices))
            last.after = step.after
        else:
            self._done.append(step)
        self._open = typing

    def undo(self, apply: Callable[[Edit], Edit]) -> Place | None:
        """`apply` makes an edit and returns its reverse. Gives the caret's place."""
        step = self._move(self._done, self._undone, apply)
        return step.before if step else None

    def redo(self, apply: Callable[[Edit], Edit]) -> Place | None:
        step = self._move(self._undone, self._done, apply)
        return step.after if step else None

    def _move(
        self, origin: list[Step[Place]], target: list[Step[Place]], apply: Callable[[Edit], Edit]
    ) -> Step[Place] | None:
        if not origin:
            return None
        origin[-1].edit = apply(origin[-1].edit)
        target.append(origin.pop())
        self.close_run()
        return target[-1]


def _chained(first: Sequence[Splice], then: Sequence[Splice]) -> list[Splice]:
    """Both in order, without a paragraph that would only be put in to be replaced."""
    if first and then and (first[-1].start, len(first[-1].paragraphs)) == then[0][:2]:
        return [*first[:-1], first[-1]._replace(paragraphs=then[0].paragraphs), *then[1:]]
    return [*first, *then]
