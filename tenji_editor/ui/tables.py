"""A read-only table of any number of rows, whose cells are made only when they are shown."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

Row = TypeVar("Row")
_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class _Model(QAbstractTableModel, Generic[Row]):
    def __init__(self, titles: Sequence[str], cells: Callable[[Row], Sequence[str]]) -> None:
        super().__init__()
        self.rows: Sequence[Row] = ()
        self.made: dict[int, Sequence[str]] = {}
        self._titles = titles
        self._cells = cells

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return len(self._titles)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        if index.row() not in self.made:
            self.made[index.row()] = self._cells(self.rows[index.row()])
        return self.made[index.row()][index.column()]

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        shown = orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self._titles[section] if shown else None


class Table(QTableView, Generic[Row]):
    def __init__(
        self,
        name: str,
        titles: Sequence[str],
        cells: Callable[[Row], Sequence[str]],
        widths: Sequence[int] = (),
    ) -> None:
        """`widths` count full-width letters; the last column takes what is left."""
        super().__init__()
        self._model = _Model(titles, cells)
        self.setModel(self._model)
        self.setAccessibleName(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width * self.fontMetrics().horizontalAdvance("あ"))

    @property
    def rows(self) -> Sequence[Row]:
        return self._model.rows

    def current(self) -> Row | None:
        index = self.currentIndex()
        return self.rows[index.row()] if index.isValid() else None

    def set_rows(self, rows: Sequence[Row]) -> None:
        """Keeps the scroll position and the current row's number."""
        current, scrolled = self.currentIndex().row(), self.verticalScrollBar().value()
        self._model.beginResetModel()
        self._model.rows, self._model.made = rows, {}
        self._model.endResetModel()
        if rows and current >= 0:
            self.selectRow(min(current, len(rows) - 1))
        self.verticalScrollBar().setValue(scrolled)

    def on_activation(self, handler: Callable[[Row], object]) -> None:
        self.activated.connect(lambda index: handler(self.rows[index.row()]))

    def on_current(self, handler: Callable[[Row], object]) -> None:
        self.selectionModel().currentRowChanged.connect(
            lambda index, _: index.isValid() and handler(self.rows[index.row()])
        )
