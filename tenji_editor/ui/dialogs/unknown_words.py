"""下調べ: the book's unknown words and names, to be looked up and registered."""

from tenji_editor.base.files import write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.base.spreadsheet import write_table
from tenji_editor.translate.dictionaries import DictionaryEntry
from tenji_editor.ui import prompts
from tenji_editor.ui.dialogs.book import offer_to_retranslate
from tenji_editor.ui.dialogs.entries import BOOK, EntryDialog, change_dictionary
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.files.filters import table_kinds
from tenji_editor.ui.forms import Dialog, row_of
from tenji_editor.ui.tables import Table
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench.unknown_words import UnknownWord, unknown_words


def list_unknown_words(window: MainWindow) -> None:
    session = window.session
    words = wait_for(
        window,
        tr("Looking for unknown words…"),
        lambda progress: unknown_words(session.document, session.translator, progress),
    )
    if words:
        UnknownWordsDialog(window, words).open()
    elif words is not None:
        prompts.tell(window, tr("This book has no unknown words or names."))


class UnknownWordsDialog(Dialog):
    def __init__(self, window: MainWindow, words: list[UnknownWord]) -> None:
        super().__init__(window, tr("Unknown words and names"))
        self._window = window
        self._changed = False
        self._titles = (tr("Word"), tr("Reading"), tr("Count"), tr("Context"))
        self.table: Table[UnknownWord] = Table(tr("Entries"), self._titles, _cells, (9, 12, 4))
        self.table.set_rows(words)
        self.table.selectRow(0)
        self.table.on_activation(lambda _: self._register())
        about = tr(
            "The readings are guesses. Look them up, and press Enter to put each in this book's "
            "dictionary."
        )
        self.export = self.button(tr("E&xport…"), self._export)
        self.body.addWidget(prompts.plain_label(about))
        self.body.addWidget(self.table)
        self.body.addLayout(row_of(self.button(tr("&Register…"), self._register), self.export))
        self.size_in_letters(58, 36)
        self.table.setFocus()

    def done(self, result: int) -> None:
        if self._changed:
            self._changed = False
            self.attempt(lambda: offer_to_retranslate(self._window, self))
        super().done(result)

    def _register(self) -> None:
        word = self.table.current()
        if word is None:
            return

        def store(entry: DictionaryEntry) -> None:
            change_dictionary(self._window.session, BOOK, [entry])
            self._changed = True
            self.table.set_rows([row for row in self.table.rows if row is not word])

        EntryDialog(self, DictionaryEntry(word.word, word.reading), store).open()

    def _export(self) -> None:
        suggested = self._window.feature(Files).suggest(tr("-words") + ".csv")
        if path := prompts.choose_target(self, tr("Export the list"), suggested, table_kinds()):
            write_atomically(path, write_table([self._titles, *map(_cells, self.table.rows)]))


def _cells(word: UnknownWord) -> tuple[str, ...]:
    return word.word, word.reading, str(word.count), word.context
