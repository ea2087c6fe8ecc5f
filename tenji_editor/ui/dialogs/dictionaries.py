"""The stack of dictionaries, and the entries of each."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLineEdit, QListWidget, QListWidgetItem

from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.translate.dictionaries import DictionaryEntry, PartOfSpeech, files
from tenji_editor.translate.dictionaries.entries import LABELS
from tenji_editor.translate.dictionaries.exchange import export_entries, import_entries
from tenji_editor.ui import prompts
from tenji_editor.ui.dialogs.book import offer_to_retranslate
from tenji_editor.ui.dialogs.entries import BOOK, EntryDialog, book_entries, change_dictionary
from tenji_editor.ui.files.filters import table_filter, table_kinds
from tenji_editor.ui.forms import Dialog, row_of
from tenji_editor.ui.tables import Table
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow

_NAME = Qt.ItemDataRole.UserRole


class DictionariesDialog(Dialog):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, tr("Dictionaries"))
        self._window = window
        self._entries: Sequence[DictionaryEntry] = ()
        self._changed = False
        self.stack = QListWidget()
        self.stack.setAccessibleName(tr("Dictionaries"))
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=False)
        self.search.setAccessibleName(tr("Search"))
        titles = (tr("Word"), tr("Reading"), tr("Part of speech"))
        self.table: Table[DictionaryEntry] = Table(tr("Entries"), titles, _cells, (11, 14))
        self.up = self.button(tr("Up"), lambda: self._move(-1))
        self.down = self.button(tr("Down"), lambda: self._move(1))
        self.attach = self.button(tr("Use a file…"), self._attach)
        self.detach = self.button(tr("Stop using"), self._detach)
        self.add = self.button(tr("&Add…"), lambda: self._edit(None))
        self.edit = self.button(tr("&Edit…"), lambda: self._edit(self.table.current()))
        self.delete = self.button(tr("&Delete"), self._delete)
        self.import_ = self.button(tr("&Import…"), self._import)
        self.export = self.button(tr("E&xport…"), self._export)
        grid = QGridLayout()
        grid.addWidget(
            prompts.plain_label(tr("A higher dictionary wins. Untick one to switch it off.")), 0, 0
        )
        grid.addWidget(self.stack, 1, 0)
        grid.addLayout(row_of(self.up, self.down, self.attach, self.detach), 2, 0)
        grid.addWidget(self.search, 0, 1)
        grid.addWidget(self.table, 1, 1)
        grid.addLayout(row_of(self.add, self.edit, self.delete, self.import_, self.export), 2, 1)
        grid.setColumnStretch(1, 1)
        self.body.addLayout(grid)
        self.stack.currentRowChanged.connect(lambda: self.attempt(self._show_entries))
        self.stack.itemChanged.connect(lambda item: self.attempt(lambda: self._switch(item)))
        self.search.textChanged.connect(self._filter)
        self.table.on_activation(lambda _: self.edit.click())
        self._show_stack(files.USER)
        self.size_in_letters(70, 34)

    def done(self, result: int) -> None:
        if self._changed:
            self._changed = False
            self._window.session.reload_dictionaries()
            self.attempt(lambda: offer_to_retranslate(self._window, self))
        super().done(result)

    @property
    def _name(self) -> str:
        item = self.stack.currentItem()
        return str(item.data(_NAME)) if item else BOOK

    def _show_stack(self, current: str) -> None:
        self.stack.blockSignals(True)
        self.stack.clear()
        QListWidgetItem(tr("This book"), self.stack).setData(_NAME, BOOK)
        self.stack.setCurrentRow(0)
        for file in files.dictionary_files():
            item = QListWidgetItem(file.label, self.stack)
            item.setData(_NAME, file.name)
            item.setCheckState(Qt.CheckState.Checked if file.enabled else Qt.CheckState.Unchecked)
            if file.name == current:
                self.stack.setCurrentItem(item)
        self.stack.blockSignals(False)
        self.attempt(self._show_entries)

    def _show_entries(self) -> None:
        name, row = self._name, self.stack.currentRow()
        file = None if name == BOOK else files.dictionary_file(name)
        for button in (self.add, self.edit, self.delete, self.import_):
            button.setEnabled(name in (BOOK, files.USER))
        self.up.setEnabled(row > 1)
        self.down.setEnabled(0 < row < self.stack.count() - 1)
        self.detach.setEnabled(file is not None and not file.built_in)
        self._entries = ()
        try:
            self._entries = file.entries() if file else book_entries(self._window.session)
        finally:
            self._filter()

    def _filter(self) -> None:
        text = self.search.text().strip()
        self.table.set_rows([e for e in self._entries if text in e.word or text in e.reading])

    def _switch(self, item: QListWidgetItem) -> None:
        files.set_enabled(item.data(_NAME), item.checkState() == Qt.CheckState.Checked)
        self._changed = True

    def _move(self, step: int) -> None:
        files.move(self._name, self.stack.currentRow() - 1 + step)
        self._restacked(self._name)

    def _attach(self) -> None:
        if path := prompts.choose_file(self, tr("Use a shared dictionary"), table_filter()):
            self._restacked(files.attach(path).name)

    def _detach(self) -> None:
        files.detach(self._name)
        self._restacked(files.USER)

    def _restacked(self, current: str) -> None:
        self._changed = True
        self._show_stack(current)

    def _edit(self, old: DictionaryEntry | None) -> None:
        entry = old or DictionaryEntry("", "")
        EntryDialog(self, entry, lambda new: self._change([new], [old] if old else [])).open()

    def _delete(self) -> None:
        if entry := self.table.current():
            question = tr("Delete {word}?", word=entry.word)
            if prompts.ask(self, question, [tr("Delete")]) == 0:
                self._change(remove=[entry])

    def _import(self) -> None:
        path = prompts.choose_file(self, tr("Import a table or an IME dictionary"), table_filter())
        read = path and wait_for(
            self, tr("Importing…"), lambda _: import_entries(read_bytes(path), path)
        )
        if read:
            self._change(read.entries)
            skipped = [tr("Row {row}: {reason}", row=row, reason=why) for row, why in read.skipped]
            prompts.warn_of_all(self, skipped, tr("These rows were left out:"))

    def _export(self) -> None:
        suggested = Path.home() / f"{self.stack.currentItem().text()}.csv"
        if path := prompts.choose_target(
            self, tr("Export the dictionary"), suggested, table_kinds()
        ):
            write_atomically(path, export_entries(self._entries))

    def _change(
        self, add: Iterable[DictionaryEntry] = (), remove: Iterable[DictionaryEntry] = ()
    ) -> None:
        change_dictionary(self._window.session, self._name, add, remove)
        self._changed = True
        self._show_entries()


def _cells(entry: DictionaryEntry) -> tuple[str, ...]:
    return entry.word, entry.reading, tr(LABELS[PartOfSpeech(entry.part_of_speech)])
