"""The places that a fix would change, for a person to look over first."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTreeWidget, QTreeWidgetItem, QVBoxLayout

from tenji_editor.base.i18n import tr
from tenji_editor.document.alignment import cell_offset, kana_caret
from tenji_editor.document.readings import Fix, Place
from tenji_editor.ui.prompts import plain_label
from tenji_editor.ui.window import MainWindow

_CONTEXT = 9  # characters on either side
_CHECK = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}


class PlacesDialog(QDialog):
    def __init__(self, window: MainWindow, fix: Fix, places: Sequence[Place]) -> None:
        super().__init__(window)
        self._places = places
        self.setWindowTitle(tr("Use a reading through the book"))
        self.table = QTreeWidget()
        self.table.setRootIsDecorated(False)
        self.table.setUniformRowHeights(True)
        self.table.setAlternatingRowColors(True)
        self.table.setAccessibleName(tr("Places"))
        self.table.setHeaderLabels(
            [tr("Print text"), tr("Now"), tr("Becomes"), tr("Page and line")]
        )
        self._items = [_item(window, fix, place) for place in places]
        self.table.addTopLevelItems(self._items)
        self.table.setCurrentItem(self._items[0])
        for index in range(self.table.columnCount()):
            self.table.setColumnWidth(index, self.table.sizeHintForColumn(index) + 28)
        buttons = QDialogButtonBox()
        roles = QDialogButtonBox.ButtonRole
        buttons.addButton(tr("Tick &all"), roles.ResetRole).clicked.connect(
            lambda: self._tick(True)
        )
        buttons.addButton(tr("Tick &none"), roles.ResetRole).clicked.connect(
            lambda: self._tick(False)
        )
        self._accept = buttons.addButton("", roles.AcceptRole)
        buttons.addButton(tr("Cancel"), roles.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.table.itemChanged.connect(self._count)
        text = tr(
            "{word} will read {reading} in the ticked places. Space ticks or unticks one.",
            word=fix.word,
            reading=fix.reading,
        )
        column = QVBoxLayout(self)
        column.addWidget(plain_label(text))
        if any(place.uncertain for place in places):
            column.addWidget(
                plain_label(tr("Not ticked: places in a longer word, or with ruby or another fix."))
            )
        column.addWidget(self.table)
        column.addWidget(buttons)
        self._accept.setDefault(True)
        self._count()
        self.resize(min(940, window.width()), min(520, window.height()))

    def ask(self) -> list[Place]:
        chosen = self._ticked() if self.exec() else []
        self.deleteLater()
        return chosen

    def _ticked(self) -> list[Place]:
        pairs = zip(self._places, self._items, strict=True)
        return [place for place, item in pairs if item.checkState(0) == Qt.CheckState.Checked]

    def _tick(self, ticked: bool) -> None:
        self.table.itemChanged.disconnect(self._count)
        for item in self._items:
            item.setCheckState(0, _CHECK[ticked])
        self.table.itemChanged.connect(self._count)
        self._count()

    def _count(self) -> None:
        count = len(self._ticked())
        self._accept.setText(tr("Change the ticked places ({count})", count=count))
        self._accept.setEnabled(count > 0)


def _item(window: MainWindow, fix: Fix, place: Place) -> QTreeWidgetItem:
    paragraph, layout = window.session.document.paragraphs[place.paragraph], window.session.layout
    source, end = paragraph.source, place.start + len(fix.word)
    before, after = (
        source[max(0, place.start - _CONTEXT) : place.start],
        source[end : end + _CONTEXT],
    )
    cell = cell_offset(paragraph, kana_caret(paragraph, place.start))
    row = layout.row(layout.locate(place.paragraph, cell)[0])
    item = QTreeWidgetItem(
        [
            f"{before}【{fix.word}】{after}",
            place.now,
            tr("(the same)") if place.then == place.now else place.then,
            tr("page {page}, line {line}", page=row.label or row.page + 1, line=row.line + 1),
        ]
    )
    item.setCheckState(0, _CHECK[not place.uncertain])
    return item
