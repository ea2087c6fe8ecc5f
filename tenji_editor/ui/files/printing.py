"""Asking how a proof is wanted, and sending it to a printer or a PDF file."""

from functools import partial

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPdfWriter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QCheckBox, QFormLayout

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress
from tenji_editor.ui import prompts
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.files.proof import Proof
from tenji_editor.ui.forms import Dialog, add_row, choice, number
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow

_MARGIN_MILLIMETRES = 12


def print_proof(window: MainWindow) -> None:
    session = window.session
    if not session.finish_drafting(window):
        return
    if proof := wait_for(window, tr("Preparing the proof…"), lambda _: Proof(session.document)):
        ProofDialog(window, proof).open()


class ProofDialog(Dialog):
    def __init__(self, window: MainWindow, proof: Proof) -> None:
        super().__init__(window, tr("Print a proof"), self._make)
        self._window = window
        self._proof = proof
        self.target = choice({"pdf": tr("A PDF file"), "printer": tr("An ink printer")}, "pdf")
        self.first = number(1, 1, proof.page_count)
        self.last = number(proof.page_count, 1, proof.page_count)
        self.with_source = QCheckBox(tr("Put the source beside the braille"))
        has_source = any(paragraph.source for paragraph in window.session.document.paragraphs)
        self.with_source.setChecked(has_source)
        self.with_source.setEnabled(has_source)
        form = QFormLayout()
        add_row(form, tr("Print to"), self.target)
        add_row(form, tr("From page"), self.first)
        add_row(form, tr("To page"), self.last)
        form.addRow(self.with_source)
        self.body.addLayout(form)

    def _make(self) -> None:
        if self.first.value() > self.last.value():
            raise TenjiError(tr("The first page comes after the last"))
        if self.target.currentData() == "pdf":
            self._save_pdf()
        else:
            self._print()

    def _save_pdf(self) -> None:
        suggested = self._window.feature(Files).suggest(tr("-proof") + ".pdf")
        path = prompts.choose_target(self, tr("Save the proof"), suggested, [("PDF", ".pdf")])
        if path is None:
            return
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setTitle(path.stem)
        self._set_paper(writer)
        if self._paint(writer):
            write_atomically(path, bytes(buffer.data().data()))
            self._window.say(tr("Saved {name}", name=path.name))

    def _print(self) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        self._set_paper(printer)
        dialog = QPrintDialog(printer, self)
        dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
        if dialog.exec():
            self._paint(printer)

    def _set_paper(self, device: QPagedPaintDevice) -> None:
        turns = QPageLayout.Orientation
        turn = turns.Landscape if self.with_source.isChecked() else turns.Portrait
        margins = QMarginsF(*[_MARGIN_MILLIMETRES] * 4)
        paper = QPageSize(QPageSize.PageSizeId.A4)
        device.setPageLayout(QPageLayout(paper, turn, margins, QPageLayout.Unit.Millimeter))

    def _paint(self, device: QPagedPaintDevice) -> bool:
        pages = range(self.first.value() - 1, self.last.value())
        title = self._window.feature(Files).name()
        paint = partial(
            self._proof.paint, device, pages, title, with_source=self.with_source.isChecked()
        )

        def work(progress: Progress) -> bool:
            paint(progress=progress)
            return True

        return bool(wait_for(self, tr("Printing the proof…"), work))
