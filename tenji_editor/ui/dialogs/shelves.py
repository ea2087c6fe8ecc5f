"""The shelves of the corpus: adding finished braille, and taking it out again."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QCheckBox

from tenji_editor.base.i18n import tr
from tenji_editor.corpus.shelf import ShelfInfo
from tenji_editor.ui import prompts
from tenji_editor.ui.files.filters import document_filter
from tenji_editor.ui.forms import Dialog, row_of
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.ui.tables import Table
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench.shelves import add_shelf, list_shelves, remove_shelf


class ShelvesDialog(Dialog):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, tr("Braille corpus"))
        self._scanner = window.feature(Scanner)
        titles = (tr("Shelf"), tr("Made by"), tr("Books"), tr("Kana"), tr("Added"))
        self.table: Table[ShelfInfo] = Table(tr("Shelves"), titles, _cells, (16, 7, 5, 8))
        self.add_folder = self.button(tr("Add a &folder…"), self._add_folder)
        self.add_files = self.button(tr("&Add files…"), self._add_files)
        self.remove = self.button(tr("&Remove"), self._remove)
        self.machine_made = QCheckBox(tr("What I add is uncorrected machine output"))
        self.insist = QCheckBox(tr("Also take duplicates and files in pre-2001 spelling"))
        about = tr(
            "Finished braille settles the spacing that rules cannot. Add your group's BES files: "
            "what people made outranks the machine-made starter."
        )
        for widget in (prompts.plain_label(about), self.table, self.machine_made, self.insist):
            self.body.addWidget(widget)
        self.body.addLayout(row_of(self.add_folder, self.add_files, self.remove))
        self.table.on_current(lambda shelf: self.remove.setEnabled(not shelf.is_starter))
        self._show()
        self.size_in_letters(50, 28)

    def _show(self) -> None:
        self.table.set_rows(list_shelves())
        self.table.selectRow(0)

    def _add_folder(self) -> None:
        if folder := prompts.choose_folder(self, tr("Add finished braille")):
            self._add([folder])

    def _add_files(self) -> None:
        if paths := prompts.choose_files(self, tr("Add finished braille"), document_filter()):
            self._add(paths)

    def _add(self, paths: Sequence[Path]) -> None:
        machine_made, insist = self.machine_made.isChecked(), self.insist.isChecked()
        added = wait_for(
            self,
            tr("Adding to the corpus…"),
            lambda progress: add_shelf(
                paths, machine_made=machine_made, insist=insist, progress=progress
            ),
        )
        if added is None:
            return
        self._scanner.reset()
        self._show()
        heading = tr("Books added: {count}", count=added.shelf.books if added.shelf else 0)
        prompts.warn_of_all(self, [file.reason for file in added.set_aside], heading)

    def _remove(self) -> None:
        shelf = self.table.current()
        if shelf is None:
            return
        question = tr("Remove the shelf {name}? The files it was made from stay.", name=shelf.name)
        if prompts.ask(self, question, [tr("Remove")]) == 0:
            self._scanner.reset()  # lets go of the mapped files, which Windows could not delete
            remove_shelf(shelf.name)
            self._scanner.reset()
            self._show()


def _cells(shelf: ShelfInfo) -> tuple[str, ...]:
    maker = tr("A machine") if shelf.machine_made else tr("People")
    name = tr("Starter corpus") if shelf.is_starter else shelf.name
    return name, maker, str(shelf.books or ""), f"{shelf.kana:,}", shelf.added[:10]
