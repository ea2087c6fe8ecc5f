"""The open book: its document, layout, caret and undo steps. Every change goes through here."""

import threading
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress
from tenji_editor.document.alignment import cell_offset
from tenji_editor.document.background import BackgroundDraft
from tenji_editor.document.drafting import draft, translator_for
from tenji_editor.document.edits import retranslated
from tenji_editor.document.history import (
    Edit,
    History,
    Position,
    Splice,
    Step,
    apply_edit,
    swaps,
)
from tenji_editor.document.keystrokes import Outcome, Typist
from tenji_editor.document.model import DICTIONARY_SECTION, HOUSE_SECTION, Document, Paragraph
from tenji_editor.document.selection import Selection, Side, at_cell, clamped, seen_from
from tenji_editor.layout.blocks import FIXED_HEADINGS, indents_of
from tenji_editor.layout.live import LiveLayout
from tenji_editor.translate.translator import Translator
from tenji_editor.ui.tasks import wait_for

_TRANSLATOR_SECTIONS = {HOUSE_SECTION, DICTIONARY_SECTION}
# The first page is taken as soon as it is there; later, each batch costs the window a repaint.
_FIRST_COLLECT_MILLISECONDS, _COLLECT_MILLISECONDS = 30, 250
_FIRST_PARAGRAPHS = 20


class Session(QObject):
    loaded = Signal()
    spliced = Signal(object)  # the splices of a change, before `changed`
    changed = Signal()  # after any change of the document, drafting included
    edited = Signal()  # after a change that needs saving
    section_changed = Signal(str)
    caret_moved = Signal()
    modified_changed = Signal()
    drafting_progressed = Signal(int, int)
    drafting_finished = Signal()
    drafting_failed = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._translator: Translator | None = None
        self._translator_lock = threading.Lock()
        self._seen_from = lru_cache(maxsize=2)(seen_from)
        self._draft: BackgroundDraft | None = None
        self._collector = QTimer(self)
        self._collector.timeout.connect(self._collect)
        self.load(Document())

    def load(
        self,
        document: Document,
        path: Path | None = None,
        origin: Path | None = None,
        modified: bool = False,
    ) -> None:
        self.stop_drafting()
        self.document = _never_empty(document)
        self.layout = LiveLayout(self.document)
        self.path, self.origin = path, origin
        self.history: History[Selection] = History()
        self.selection = Selection.at(Side.BRAILLE, 0, 0)
        self.modified = self._changed_beyond_undo = modified
        self._translator = None
        self._start_drafting()
        for signal in (self.loaded, self.changed, self.caret_moved, self.modified_changed):
            signal.emit()

    def mark_saved(self, path: Path) -> None:
        self.path = path
        self.history.mark_saved()
        self.modified = self._changed_beyond_undo = False
        self.modified_changed.emit()

    # Translation

    @property
    def translator(self) -> Translator:
        with self._translator_lock:
            if self._translator is None:
                self._translator = translator_for(self.document)
            return self._translator

    @property
    def drafting(self) -> bool:
        return self._draft is not None and self._draft.total > 0

    def reload_dictionaries(self) -> None:
        """Words that are already drafted stay as they are."""
        self.stop_drafting()
        self._translator = None
        self._start_drafting()

    def give_way(self) -> None:
        """Have background work pause, because a person is waiting for the window."""
        if self._draft:
            self._draft.give_way()

    def stop_drafting(self) -> None:
        """What is left is drafted when the caret reaches it, or by `finish_drafting`."""
        self._collector.stop()
        if self._draft:
            self._draft.stop()
            self._draft = None

    def finish_drafting(self, parent: QWidget) -> bool:
        """False if it was cancelled."""
        while self._undrafted():
            if self._draft is None:
                self._start_drafting()
            work = self._draft
            if work and wait_for(parent, tr("Translating…"), work.wait) is None:
                return False
            if work and work.error:
                self.stop_drafting()
                raise work.error
            self._collect()
        return True

    def retranslate(self, parent: QWidget) -> int | None:
        """Derive the whole book again, keeping pins. Gives how many paragraphs changed."""
        if not self.finish_drafting(parent):
            return None
        self.reload_dictionaries()
        paragraphs = self.document.paragraphs

        def work(progress: Progress) -> dict[int, Paragraph]:
            changed = {}
            for index, paragraph in enumerate(paragraphs):
                progress(index, len(paragraphs))
                if (new := retranslated(paragraph, self.translator)) is not paragraph:
                    changed[index] = new
            return changed

        changed = wait_for(parent, tr("Translating…"), work)
        if changed:
            self.apply(Edit(swaps(changed)), tr("Translate again"))
        return None if changed is None else len(changed)

    # Editing

    def apply(
        self,
        edit: Edit,
        label: str,
        caret: Position | Selection | None = None,
        undoable: bool = True,
        typing: bool = False,
    ) -> None:
        """Without `caret`, it stays on its word. Steps of `typing` in a row are undone as one."""
        self.give_way()
        before = self.selection
        old = self.document.paragraphs[before.caret.paragraph]
        reverse = self._change(edit)
        if isinstance(caret, Position):
            caret = Selection(Side.BRAILLE, caret, caret)
        self.selection = clamped(self.document, caret or before.following(old, self.document))
        if undoable:
            self.history.record(Step(label, reverse, before, self.selection), typing)
        else:
            self._changed_beyond_undo = True
        self._announce([edit], moved=caret is not None or self.selection != before)

    def undo(self) -> None:
        self._travel(self.history.undo)

    def redo(self) -> None:
        self._travel(self.history.redo)

    def typist(self, side: Side | None = None) -> Typist:
        selection = self.selection_in(side) if side else self.selection
        return Typist(self.document, selection, self.translator)

    def perform(self, outcome: Outcome | None, label: str, typing: bool = False) -> None:
        if outcome is not None:
            self.apply(outcome.edit, label, outcome.selection, typing=typing)

    def type_text(self, text: str, side: Side = Side.BRAILLE) -> None:
        self.give_way()
        self.perform(self.typist(side).text(text), tr("Typing"), typing="\n" not in text)

    def type_cells(self, cells: str) -> None:
        self.give_way()
        self.perform(self.typist(Side.BRAILLE).cells(cells), tr("Typing"), typing=True)

    def type_return(self) -> None:
        self.type_text("\n")

    def type_backspace(self) -> None:
        self.erase(Side.BRAILLE, forward=False, by_cell=True)

    def erase(self, side: Side, forward: bool, by_cell: bool = False) -> None:
        self.give_way()
        self.perform(self.typist(side).erase(forward, by_cell), tr("Typing"), typing=True)

    # The caret

    @property
    def caret(self) -> Position:
        return self.selection_in(Side.BRAILLE).caret

    @property
    def anchor(self) -> Position:
        return self.selection_in(Side.BRAILLE).anchor

    @property
    def paragraph(self) -> Paragraph:
        """The one that the caret is in."""
        return self.document.paragraphs[self.selection.caret.paragraph]

    def selection_in(self, side: Side) -> Selection:
        return self._seen_from(self.document, self.selection, side)

    def select(self, selection: Selection) -> None:
        self.give_way()
        self.draft_now(selection.caret.paragraph)
        self.history.close_run()
        self.selection = clamped(self.document, selection)
        self.caret_moved.emit()

    def move_caret(self, position: Position, anchor: Position | None = None) -> None:
        self.select(Selection(Side.BRAILLE, position, anchor or position))

    def caret_cell(self) -> int:
        """The caret's offset in the cells of its paragraph."""
        exact = self.selection.cell
        return cell_offset(self.paragraph, self.caret.offset) if exact is None else exact

    def caret_place(self) -> tuple[int, int]:
        """The row of `layout`, and the column."""
        row, column = self.layout.locate(self.selection.caret.paragraph, self.caret_cell())
        if not any(word.cells for word in self.paragraph.words or ()):
            # Where its first letter will stand, so that nobody types the indent as well.
            column += indents_of(self.paragraph.style, FIXED_HEADINGS)[0]
        return row, column

    def move_caret_to(self, row: int, column: int) -> None:
        self.select(self.selection_at(row, column))

    def selection_at(self, row: int, column: int) -> Selection:
        """A row that has no text, such as a page line, stands for the nearest one that has."""
        layout = self.layout
        row = min(max(row, 0), layout.row_count - 1)
        for number in (
            *range(row, min(row + 9, layout.row_count)),
            *range(row, max(row - 9, -1), -1),
        ):
            found = layout.row(number)
            if (index := found.paragraph) is not None:
                offset = found.offset_at(column)
                if offset > found.start and layout.locate(index, offset)[0] > number:
                    offset -= 1  # the end of a wrapped row is the start of the next
                return at_cell(self.document.paragraphs[index], index, offset)
        return self.selection_in(Side.BRAILLE)

    def _change(self, edit: Edit) -> Edit:
        count = len(self.document.paragraphs)
        if count + sum(len(new) - removed for _, removed, new in edit.splices) == 0:
            edit = replace(edit, splices=[*edit.splices, Splice(0, 0, [Paragraph(words=())])])
        self.document, reverse = apply_edit(self.document, edit)
        if len(edit.splices) == 1:
            start, removed, inserted = edit.splices[0]
            self.layout.replace(self.document, start, removed, len(inserted))
        else:
            self.layout.update(self.document)
        self.selection = clamped(self.document, self.selection)
        self.spliced.emit(edit.splices)
        return reverse

    def _travel(self, move: Callable[[Callable[[Edit], Edit]], Selection | None]) -> None:
        made: list[Edit] = []

        def change(edit: Edit) -> Edit:
            made.append(edit)
            return self._change(edit)

        self.give_way()
        if (selection := move(change)) is not None:
            self.selection = clamped(self.document, selection)
            self._announce(made, moved=True)

    def _announce(self, edits: Sequence[Edit], moved: bool) -> None:
        sections = [name for edit in edits for name in edit.sections]
        inserted = (new for edit in edits for splice in edit.splices for new in splice.paragraphs)
        if _TRANSLATOR_SECTIONS.intersection(sections):
            self.reload_dictionaries()
        elif self._draft is None and any(paragraph.words is None for paragraph in inserted):
            self._start_drafting()
        was_modified = self.modified
        self.modified = self._changed_beyond_undo or not self.history.is_at_save
        for name in sections:
            self.section_changed.emit(name)
        self.changed.emit()
        self.edited.emit()
        if moved:
            self.caret_moved.emit()
        if self.modified != was_modified:
            self.modified_changed.emit()

    def _undrafted(self) -> list[Paragraph]:
        return [paragraph for paragraph in self.document.paragraphs if paragraph.words is None]

    def _start_drafting(self) -> None:
        # With nothing to draft, the thread still readies the translator for the first fix.
        if any(
            paragraph.source or paragraph.words is None for paragraph in self.document.paragraphs
        ):
            self._draft = BackgroundDraft(self._undrafted(), lambda: self.translator)
            self._collector.start(_FIRST_COLLECT_MILLISECONDS)

    def draft_now(self, index: int) -> None:
        if 0 <= index < len(self.document.paragraphs):
            paragraph = self.document.paragraphs[index]
            if paragraph.words is None:
                self._take({index: draft(paragraph, self.translator)})

    def _take(self, drafted: dict[int, Paragraph]) -> None:
        if drafted:
            self._change(Edit(swaps(drafted)))
            self.changed.emit()

    def _collect(self) -> None:
        work = self._draft
        if work is None:
            return
        finished = not work.is_running
        # Paragraphs hash by identity, so the result for one that was edited since is not found.
        results = dict(work.collect())
        if results:
            self._take(
                {i: results[p] for i, p in enumerate(self.document.paragraphs) if p in results}
            )
            self.drafting_progressed.emit(work.done, work.total)
        if not finished:
            if work.done > _FIRST_PARAGRAPHS:
                self._collector.setInterval(_COLLECT_MILLISECONDS)
            return
        self.stop_drafting()
        if isinstance(work.error, TenjiError):
            self.drafting_failed.emit(str(work.error))
        elif work.error:
            raise work.error
        elif self._undrafted():
            self._start_drafting()
        elif work.total:
            self.drafting_finished.emit()


def _never_empty(document: Document) -> Document:
    return document if document.paragraphs else replace(document, paragraphs=(Paragraph(words=()),))
