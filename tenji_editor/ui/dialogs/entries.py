"""Writing one dictionary entry, into the book's dictionary or the user's."""

from collections.abc import Callable, Iterable

from PySide6.QtWidgets import QFormLayout, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.document.history import Edit
from tenji_editor.document.model import DICTIONARY_SECTION
from tenji_editor.translate.dictionaries import DictionaryEntry, user
from tenji_editor.translate.dictionaries.entries import LABELS, checked_entry
from tenji_editor.ui.forms import Dialog, add_row, choice, text_row
from tenji_editor.ui.prompts import plain_label
from tenji_editor.ui.session import Session

BOOK = ""  # no file can have this name


class EntryDialog(Dialog):
    def __init__(
        self, parent: QWidget, entry: DictionaryEntry, store: Callable[[DictionaryEntry], object]
    ) -> None:
        super().__init__(parent, tr("Dictionary entry"), lambda: store(self._entry()))
        form = QFormLayout()
        self.word = text_row(form, tr("Word"), entry.word)
        self.reading = text_row(form, tr("Reading"), entry.reading)
        self.part = choice(
            {part: tr(label) for part, label in LABELS.items()}, entry.part_of_speech
        )
        add_row(form, tr("Part of speech"), self.part)
        form.addRow(
            plain_label(tr("Write the reading in kana. A space in it is a blank in braille."))
        )
        self.body.addLayout(form)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("あ") * 30)
        if entry.word:
            self.reading.setFocus()
            self.reading.selectAll()

    def _entry(self) -> DictionaryEntry:
        return checked_entry(self.word.text(), self.reading.text(), self.part.currentData())


def book_entries(session: Session) -> list[DictionaryEntry]:
    return [DictionaryEntry(*row) for row in session.document.sections.get(DICTIONARY_SECTION, ())]


def change_dictionary(
    session: Session,
    name: str,
    add: Iterable[DictionaryEntry] = (),
    remove: Iterable[DictionaryEntry] = (),
) -> None:
    if name != BOOK:
        user.change_entries(add, remove)
        return
    removed = set(remove)
    entries = user.merged((e for e in book_entries(session) if e not in removed), add)
    session.apply(
        Edit(sections={DICTIONARY_SECTION: [list(e) for e in entries]}), tr("Dictionary entry")
    )
