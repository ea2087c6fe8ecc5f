"""The list of a volume's pages with their marks, and the picture of one page."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import BLANK, Volume
from tenji_editor.devices.marks import Marks
from tenji_editor.devices.pages import page_numbers
from tenji_editor.ui.display.pins import draw_cells

PAGE, NUMBER, FINISHED, PAPER, IN_JOB = range(5)
_LINE_HEIGHT = 2.3  # in cell widths
_MARGIN = 1.5


class PageList(QTreeWidget):
    page_chosen = Signal(int)
    finished_toggled = Signal(list, bool)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Pages; Space marks the selected ones finished"))
        self.setHeaderLabels(
            [tr("Page"), tr("Numbered"), tr("Finished"), tr("On paper"), tr("In this job")]
        )
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._items: list[QTreeWidgetItem] = []
        self.currentItemChanged.connect(self._announce_page)
        self.itemChanged.connect(self._ticked)

    def show_volume(self, volume: Volume, current: int) -> None:
        self.blockSignals(True)
        self.clear()
        numbers = enumerate(page_numbers(volume), 1)
        self._items = [QTreeWidgetItem([str(page), number]) for page, number in numbers]
        self.addTopLevelItems(self._items)
        if self._items:
            self.setCurrentItem(self._items[current - 1])
        self.blockSignals(False)

    def show_marks(self, marks: Marks, volume: int, in_job: set[int]) -> None:
        finished = marks.finished(volume)
        paper = dict.fromkeys(marks.outdated(volume), tr("changed since"))
        paper |= dict.fromkeys(marks.on_paper(volume), tr("embossed"))
        self.blockSignals(True)
        for page, item in enumerate(self._items, 1):
            state = Qt.CheckState.Checked if page in finished else Qt.CheckState.Unchecked
            item.setCheckState(FINISHED, state)
            item.setText(PAPER, paper.get(page, ""))
            item.setText(IN_JOB, tr("Yes") if page in in_job else "")
        self.blockSignals(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        items = self.selectedItems()
        if event.key() == Qt.Key.Key_Space and items:
            finish = any(item.checkState(FINISHED) != Qt.CheckState.Checked for item in items)
            self.finished_toggled.emit([int(item.text(PAGE)) for item in items], finish)
        else:
            super().keyPressEvent(event)

    def _announce_page(self, item: QTreeWidgetItem | None) -> None:
        if item:
            self.page_chosen.emit(int(item.text(PAGE)))

    def _ticked(self, item: QTreeWidgetItem) -> None:
        finished = item.checkState(FINISHED) == Qt.CheckState.Checked
        self.finished_toggled.emit([int(item.text(PAGE))], finished)


class PagePreview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Preview of the page"))
        self.rows: list[str] = []
        self._cells = self._lines = 1

    def show_page(self, volume: Volume, page: int) -> None:
        lines = volume.pages[page - 1] if volume.pages else ()
        self.rows = [line.cells.rstrip(BLANK) for line in lines]
        self._cells = max([volume.width, *map(len, self.rows)])
        self._lines = max(volume.height, len(self.rows))
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(280, 320)

    def paintEvent(self, event: QPaintEvent) -> None:
        across, down = self._cells + 2 * _MARGIN, self._lines * _LINE_HEIGHT + 2 * _MARGIN
        cell = min((self.width() - 2) / across, (self.height() - 2) / down)
        sheet = QRectF((self.width() - across * cell) / 2, 1, across * cell, down * cell)
        with QPainter(self) as painter:
            painter.setPen(self.palette().mid().color())
            painter.setBrush(self.palette().base())
            painter.drawRect(sheet)
            for line, row in enumerate(self.rows):
                corner = sheet.topLeft() + QPointF(_MARGIN, _MARGIN + line * _LINE_HEIGHT) * cell
                draw_cells(painter, corner, cell, row, self.palette().text().color())
