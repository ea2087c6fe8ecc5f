"""A proofreader's notes: writing one, and the 校正表 out and in."""

from dataclasses import replace

from PySide6.QtWidgets import QFormLayout

from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.document.alignment import word_at, word_spans
from tenji_editor.document.history import Edit, Splice
from tenji_editor.document.model import Note
from tenji_editor.ui import prompts
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.files.filters import table_filter, table_kinds
from tenji_editor.ui.forms import Dialog, text_row
from tenji_editor.ui.session import Session
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench.correction_sheet import Correction, read_sheet, write_sheet
from tenji_editor.workbench.notes import as_kana, corrections_of, with_corrections
from tenji_editor.workbench.places import Places


def chosen_span(session: Session) -> tuple[int, int]:
    """In the caret's paragraph: the selection, or else the word at the caret."""
    (index, offset), anchor = session.caret, session.anchor
    if anchor.paragraph == index and anchor.offset != offset:
        return min(offset, anchor.offset), max(offset, anchor.offset)
    paragraph = session.document.paragraphs[index]
    word = word_at(paragraph, offset)
    return (offset, offset) if word is None else word_spans(paragraph)[word]


class NoteDialog(Dialog):
    """Edits the open note at the caret, or makes a new one."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, tr("Proofreader's note"), self._store)
        self._session = session = window.session
        self._index, offset = session.caret
        paragraph = session.document.paragraphs[self._index]
        here = (n for n in paragraph.notes if n.start <= offset <= n.end and not n.done)
        self._old = next(here, None)
        start, end = chosen_span(session)
        quoted = paragraph.kana[start:end]
        self._note = self._old or Note(start, end, quoted, quoted)
        form = QFormLayout()
        place = Places(session.document, session.layout).place(session.caret)
        form.addRow(prompts.plain_label(str(place)))
        text_row(form, tr("Wrong"), self._note.wrong).setReadOnly(True)
        self.right = text_row(form, tr("Right"), self._note.right)
        self.remark = text_row(form, tr("Remark"), self._note.remark)
        self.body.addLayout(form)
        if self._old:
            delete = self.button(tr("Delete the note"), self._delete)
            self.buttons.addButton(delete, self.buttons.ButtonRole.DestructiveRole)
        self.right.setFocus()
        self.right.selectAll()
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("あ") * 34)

    def _store(self) -> None:
        right = as_kana(self.right.text())
        right = "" if right == self._note.wrong else right
        self._put(replace(self._note, right=right, remark=self.remark.text()))

    def _delete(self) -> None:
        self._put()
        self.accept()

    def _put(self, *new: Note) -> None:
        paragraph = self._session.document.paragraphs[self._index]
        notes = (*(note for note in paragraph.notes if note != self._old), *new)
        edit = Edit([Splice(self._index, 1, [replace(paragraph, notes=notes)])])
        self._session.apply(edit, tr("Proofreader's note"), self._session.caret)


def save_sheet(window: MainWindow, corrections: list[Correction]) -> None:
    suggested = window.feature(Files).suggest(tr("-corrections") + ".csv")
    title = tr("Export the correction sheet")
    if path := prompts.choose_target(window, title, suggested, table_kinds()):
        write_atomically(path, write_sheet(corrections))
        window.say(tr("Saved {name}", name=path.name))


def export_sheet(window: MainWindow) -> None:
    session = window.session
    if not session.finish_drafting(window):
        return
    if corrections := corrections_of(session.document, Places(session.document, session.layout)):
        save_sheet(window, corrections)
    else:
        prompts.tell(window, tr("There are no notes yet. Ctrl+M adds one at the caret."))


def load_sheet(window: MainWindow) -> None:
    session, folder = window.session, window.feature(Files).folder()
    path = prompts.choose_file(window, tr("Load a correction sheet"), table_filter(), folder)
    if path is None or not session.finish_drafting(window):
        return
    corrections = read_sheet(read_bytes(path), path)
    places = Places(session.document, session.layout)
    if changed := with_corrections(session.document, places, corrections):
        splices = [Splice(index, 1, [paragraph]) for index, paragraph in changed.items()]
        session.apply(Edit(splices), tr("Load a correction sheet"), session.caret)
    window.say(tr("Notes loaded: {count}. F8 steps through them.", count=len(corrections)))
