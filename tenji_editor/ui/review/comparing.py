"""Two transcriptions side by side, with their differences."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QFont, QShowEvent, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QGridLayout, QPlainTextEdit, QTextEdit

from tenji_editor.base.i18n import tr
from tenji_editor.document.history import Position
from tenji_editor.document.model import Document
from tenji_editor.ui import prompts
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.files.filters import document_filter
from tenji_editor.ui.forms import Dialog
from tenji_editor.ui.looks import scaled
from tenji_editor.ui.panes.mirror import to_utf16
from tenji_editor.ui.review.notes import save_sheet
from tenji_editor.ui.tables import Table
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench.comparison import KIND_NAMES, Comparison, Difference, Quote, compare
from tenji_editor.workbench.transcriptions import open_transcription


def compare_with_file(window: MainWindow) -> None:
    files = window.feature(Files)
    title = tr("Choose the transcription, or the print, to check this book against")
    path = prompts.choose_file(window, title, document_filter(), files.folder())
    if path is None or not window.session.finish_drafting(window):
        return
    own = window.session.document
    if other := wait_for(window, tr("Comparing…"), lambda _: open_transcription(path)):
        dialog = ComparisonDialog(window, [(path.name, other), (files.name(), own)])
        if dialog.compare_sides(window):
            dialog.open()
        else:
            dialog.deleteLater()


class _Text(QPlainTextEdit):
    """One side's kana, a paragraph a block."""

    def __init__(self) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        self.setFont(scaled(self.font(), 1.2))

    def show_side(self, name: str, document: Document, quotes: Sequence[Quote]) -> None:
        self.setAccessibleName(name)
        self.setPlainText("\n".join(paragraph.kana for paragraph in document.paragraphs))
        style = QTextCharFormat()
        style.setFontWeight(QFont.Weight.Bold)
        style.setFontUnderline(True)
        batch = QTextCursor(self.document())
        batch.beginEditBlock()
        for quote in quotes:
            self._cursor(quote).mergeCharFormat(style)
        batch.endEditBlock()

    def point_at(self, quote: Quote) -> None:
        selection = QTextEdit.ExtraSelection()
        selection.cursor = self._cursor(quote)
        selection.format.setBackground(self.palette().highlight())
        selection.format.setForeground(self.palette().highlightedText())
        self.setExtraSelections([selection])
        cursor = self._cursor(quote)
        cursor.setPosition(cursor.anchor())
        self.setTextCursor(cursor)
        self.centerCursor()

    def _cursor(self, quote: Quote) -> QTextCursor:
        cursor = QTextCursor(self.document())
        cursor.setPosition(self._offset(quote.start))
        cursor.setPosition(self._offset(quote.end), QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _offset(self, position: Position) -> int:
        block = self.document().findBlockByNumber(position.paragraph)
        return block.position() + to_utf16(block.text(), position.offset)


class ComparisonDialog(Dialog):
    """The left side is taken as right."""

    def __init__(self, window: MainWindow, sides: list[tuple[str, Document]]) -> None:
        super().__init__(window, tr("Compare two transcriptions"))
        self._sides = sides
        self._names = [prompts.plain_label(), prompts.plain_label()]
        self.texts = [_Text(), _Text()]
        self.totals = prompts.plain_label()
        titles = (tr("Kind"), tr("Place (left)"), tr("Left"), tr("Place (right)"), tr("Right side"))
        self.table: Table[Difference] = Table(tr("Differences"), titles, _cells, (11, 9, 14, 9))
        self.table.on_current(self._point_at)
        grid = QGridLayout()
        for column in (0, 1):
            grid.addWidget(self._names[column], 0, column)
            grid.addWidget(self.texts[column], 1, column)
        self.body.addLayout(grid, 1)
        self.body.addWidget(self.table, 1)
        self.body.addWidget(self.totals)
        self.export = self.button(
            tr("Export a correction sheet for the right side…"),
            lambda: save_sheet(window, [row.as_correction() for row in self.table.rows]),
        )
        for button in (self.button(tr("Swap the sides"), self._swap), self.export):
            self.buttons.addButton(button, self.buttons.ButtonRole.ActionRole)
        self.size_in_letters(80, 44)

    def showEvent(self, event: QShowEvent) -> None:
        # Text cannot be scrolled to a place until it has its size.
        if difference := self.table.current():
            QTimer.singleShot(0, self, lambda: self._point_at(difference))
        super().showEvent(event)

    def _swap(self) -> None:
        self._sides.reverse()
        if not self.compare_sides(self):
            self._sides.reverse()

    def compare_sides(self, parent: MainWindow | Dialog) -> bool:
        """False if it was cancelled."""
        (_, first), (_, second) = self._sides
        comparison = wait_for(parent, tr("Comparing…"), partial(compare, first, second))
        if comparison:
            self._show(comparison)
        return comparison is not None

    def _show(self, comparison: Comparison) -> None:
        differences = comparison.differences
        (left, first), (right, second) = self._sides
        self._names[0].setText(tr("Taken as right: {name}", name=left))
        self._names[1].setText(tr("Being checked: {name}", name=right))
        self.texts[0].show_side(left, first, [row.first for row in differences])
        self.texts[1].show_side(right, second, [row.second for row in differences])
        self.totals.setText(
            "  |  ".join(line.replace(" ", "\u00a0") for line in comparison.summary())
        )
        self.table.set_rows(differences)
        self.table.selectRow(0)
        self.table.setFocus()

    def _point_at(self, difference: Difference) -> None:
        self.texts[0].point_at(difference.first)
        self.texts[1].point_at(difference.second)


def _cells(difference: Difference) -> tuple[str, ...]:
    kind, first, second = difference
    return tr(KIND_NAMES[kind]), str(first.place), first.kana, str(second.place), second.kana
