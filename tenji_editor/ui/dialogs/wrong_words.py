"""The wrong spellings that the user wants pointed out in print text."""

from PySide6.QtWidgets import QFormLayout

from tenji_editor.base.i18n import tr
from tenji_editor.proofread.wrong_words import add_wrong_word, load_wrong_words, remove_wrong_word
from tenji_editor.ui.forms import Dialog, row_of, text_row
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.ui.tables import Table
from tenji_editor.ui.window import MainWindow


class WrongWordsDialog(Dialog):
    def __init__(self, window: MainWindow) -> None:
        words = load_wrong_words()
        super().__init__(window, tr("Wrong words to look for"))
        self._scanner = window.feature(Scanner)
        form = QFormLayout()
        self.wrong = text_row(form, tr("Wrong"))
        self.right = text_row(form, tr("Right"))
        self.add = self.button(tr("&Register"), self._add)
        self.add.setDefault(True)
        self.delete = self.button(tr("&Delete"), self._delete)
        titles = (tr("Wrong"), tr("Right"))
        self.table: Table[tuple[str, str]] = Table(tr("Entries"), titles, lambda row: row, (14,))
        self.table.set_rows(list(words.items()))
        self.body.addLayout(form)
        self.body.addLayout(row_of(self.add, self.delete))
        self.body.addWidget(self.table)
        self.size_in_letters(34, 28)

    def _add(self) -> None:
        add_wrong_word(self.wrong.text(), self.right.text())
        self.wrong.clear()
        self.right.clear()
        self.wrong.setFocus()
        self._changed()

    def _delete(self) -> None:
        if row := self.table.current():
            remove_wrong_word(row[0])
            self._changed()

    def _changed(self) -> None:
        self.table.set_rows(list(load_wrong_words().items()))
        self._scanner.reset()
