"""The braille pane: the true lines and pages of the book, as kana, as cells or as both."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, QRect, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QPlainTextEdit, QScrollBar

from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import BLANK
from tenji_editor.document.alignment import cell_offset, kana_offset
from tenji_editor.document.entered import as_spaced_kana
from tenji_editor.document.history import Splice
from tenji_editor.document.selection import Selection, Side, at_cell
from tenji_editor.ui.panes.braille_painter import GUTTER, BraillePainter
from tenji_editor.ui.panes.cell_art import CellArt, is_cells
from tenji_editor.ui.panes.colours import Colours
from tenji_editor.ui.panes.moves import Move
from tenji_editor.ui.panes.options import InputMethod, PaneOptions, View
from tenji_editor.ui.panes.pane import Composition, Pane, is_command
from tenji_editor.ui.panes.roman import RomanLetters
from tenji_editor.ui.panes.six_keys import SixKeys
from tenji_editor.ui.session import Session

_RIGHT_MARGIN = 1.2  # cell pitches, for the caret and the marks after a full line
_FITTED_PITCHES = (14, 32)  # pixels


class BraillePane(Pane):
    def __init__(self, session: Session, options: PaneOptions) -> None:
        super().__init__(session, Side.BRAILLE, options)
        self.across = QScrollBar(Qt.Orientation.Horizontal)
        self.art = CellArt(_FITTED_PITCHES[0], options.view, self.font())
        self._roman = RomanLetters()
        self._six_keys = SixKeys(options.six_keys)
        self.setAccessibleName(tr("Braille"))
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.across.valueChanged.connect(lambda: self.viewport().update())
        self._top = (0, 0)  # a paragraph, and how far the first row in view is below its first
        self._draft_soon = QTimer(self, singleShot=True, interval=0)
        self._draft_soon.timeout.connect(self._draft_what_is_seen)
        self.bar.valueChanged.connect(self._on_scrolled)
        self.bar.actionTriggered.connect(self._on_bar_moved)
        self.set_options(options)

    def set_options(self, options: PaneOptions) -> None:
        super().set_options(options)
        self._six_keys = SixKeys(options.six_keys, options.one_at_a_time)
        uses_ime = options.input_method is InputMethod.KANA
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, uses_ime)

    # Geometry

    def measure(self) -> None:
        layout, width = self.session.layout, self.viewport().width()
        columns = layout.options.width + GUTTER + _RIGHT_MARGIN
        fitted = min(max(int(width / columns), _FITTED_PITCHES[0]), _FITTED_PITCHES[1])
        pitch = round(fitted * self.options.zoom / 100)
        if (pitch, self.options.view) != (self.art.pitch, self.art.view):
            self.art = CellArt(pitch, self.options.view, self.font())
        self.bar.setRange(0, max(0, layout.row_count - max(1, self.lines_in_view() - 1)))
        self.bar.setPageStep(self.lines_in_view())
        self.across.setRange(0, max(0, int(pitch * columns) - width))
        self.across.setPageStep(width)
        self.across.setSingleStep(pitch)
        self.across.setVisible(self.across.maximum() > 0 and self.across.parent() is not None)

    def lines_in_view(self) -> int:
        return max(1, self.viewport().height() // self.art.height)

    def caret_box(self) -> QRect:
        row, column = self.session.caret_place()
        column = min(column, self.session.layout.options.width + 1)
        top = (row - self.bar.value()) * self.art.height
        return QRect(self._left() + column * self.art.pitch, top, 1, self.art.height)

    def selection_at(self, point: QPoint) -> Selection:
        return self._at(self.bar.value() + point.y() // self.art.height, point.x())

    def line_away(self, lines: int, x: int) -> Selection:
        layout = self.session.layout
        row = min(max(self.session.caret_place()[0] + lines, 0), layout.row_count - 1)
        while lines < 0 < row and layout.row(row).paragraph is None:
            row -= 1
        return self._at(row, x)

    def scroll_lines(self, lines: int) -> None:
        self.bar.setValue(self.bar.value() + lines)

    def put_at(self, place: Selection, y: int) -> None:
        index, offset = place.caret
        cell = cell_offset(self.session.document.paragraphs[index], offset)
        row = self.session.layout.locate(index, cell)[0]
        self.bar.setValue(row - y // self.art.height if index or offset else 0)

    def reveal_caret(self, preferred_y: int | None = None) -> None:
        row, top, count = self.session.caret_place()[0], self.bar.value(), self.lines_in_view()
        if not top <= row < top + count:
            if top - 2 <= row <= top + count + 1 and preferred_y is None:
                self.bar.setValue(row if row < top else row - count + 1)
            else:  # after a jump, show what comes before and after too
                above = count // 3 if preferred_y is None else preferred_y // self.art.height
                self.bar.setValue(row - min(max(above, 0), count - 1))
        if self.bar.value() == row == 1:
            self.bar.setValue(int(count == 1))  # the first page line cannot be reached otherwise
        x, margin = self.caret_box().left(), 3 * self.art.pitch
        shortfall = min(x - margin, 0) or max(x + margin - self.viewport().width(), 0)
        self.across.setValue(self.across.value() + shortfall)

    def paint(self, painter: QPainter, colours: Colours, area: QRect) -> None:
        rows = BraillePainter(self, painter, colours, self.art, self._left())
        top, height = self.bar.value(), self.art.height
        last = min(top + area.bottom() // height, self.session.layout.row_count - 1)
        for number in range(top + area.top() // height, last + 1):
            rows.draw_row(number, (number - top) * height)

    def show_to_screen_readers(self) -> None:
        layout, paragraph = self.session.layout, self.session.paragraph
        index = self.session.selection.caret.paragraph
        starts = (kana_offset(paragraph, layout.row(row).start) for row in layout.rows_of(index))
        self.mirror.break_lines(index, paragraph, starts)
        super().show_to_screen_readers()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.across.setValue(self.across.value() - event.angleDelta().x() // 2)
        super().wheelEvent(event)

    def _left(self) -> int:
        return round(GUTTER * self.art.pitch) - self.across.value()

    def _at(self, row: int, x: int) -> Selection:
        place = self.session.selection_at(row, max(0, round((x - self._left()) / self.art.pitch)))
        return place if self._goes_by_cell() else place._replace(cell=None)

    def _paragraphs_seen(self) -> list[int]:
        layout, top = self.session.layout, self.bar.value()
        rows = map(layout.row, range(top, min(top + self.lines_in_view() + 1, layout.row_count)))
        return [row.paragraph for row in rows if row.paragraph is not None]

    def _on_scrolled(self) -> None:
        self._note_top()
        self._draft_soon.start()
        self.viewport().update()

    def _note_top(self) -> None:
        index = next(iter(self._paragraphs_seen()), 0)
        self._top = (index, self.bar.value() - self.session.layout.rows_of(index).start)

    def _on_loaded(self) -> None:
        super()._on_loaded()
        self._note_top()

    def _on_spliced(self, splices: Sequence[Splice]) -> None:
        """Rows that come or go above the view, as in drafting, must not move what is seen."""
        super()._on_spliced(splices)
        index, below = self._top
        self.measure()
        if index and all(splice.removed == len(splice.paragraphs) for splice in splices):
            self.bar.setValue(self.session.layout.rows_of(index).start + below)
        self._note_top()

    def _draft_what_is_seen(self) -> None:
        paragraphs = self.session.document.paragraphs
        waiting = [index for index in self._paragraphs_seen() if paragraphs[index].words is None]
        if waiting:
            self.session.draft_now(waiting[0])
            self._draft_soon.start()

    def _on_bar_moved(self) -> None:
        self.session.give_way()
        self.bar.setValue(self.bar.sliderPosition())
        self.scrolled.emit()

    # Typing

    def _goes_by_cell(self) -> bool:
        return self.options.input_method is InputMethod.SIX_KEYS or self.options.view is View.CELLS

    def step(self, move: Move) -> Selection:
        if self._goes_by_cell() and move in (Move.LEFT, Move.RIGHT):
            paragraph = self.session.paragraph
            cell = self.session.caret_cell() + (1 if move is Move.RIGHT else -1)
            if 0 <= cell <= len(paragraph.cells):
                return at_cell(paragraph, self.selection.caret.paragraph, cell)
        return super().step(move)

    def type_text(self, text: str) -> None:
        if text and is_cells(text):
            self.session.type_cells(text)
        else:
            self.session.type_text(as_spaced_kana(text, self.session.translator))

    def erase(self, forward: bool) -> None:
        if self._roman.pending or self._six_keys.pending:
            self._roman.pending = self._roman.pending[:-1]
            self._six_keys.take()
            self._show_pending()
        else:
            self.session.erase(self.side, forward, self._goes_by_cell())

    def flush_keys(self) -> None:
        if typed := self._roman.flush() or self._six_keys.take():
            self.composition = Composition()
            self.type_text(typed)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        method, text = self.options.input_method, event.text()
        if method is InputMethod.KANA or is_command(event) or not (text and text.isprintable()):
            super().keyPressEvent(event)
            return
        if method is InputMethod.ROMAN:
            before = self.session.paragraph.kana[: self.selection.start.offset][-1:]
            if typed := self._roman.feed(text, before):
                self.type_text(typed)
        elif event.key() == Qt.Key.Key_Space:
            self.session.type_cells(self._six_keys.take() or BLANK)
        elif self._six_keys.has(event.key()) and not event.isAutoRepeat():
            self._six_keys.press(event.key())
        self._show_pending()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if self._six_keys.has(event.key()) and not event.isAutoRepeat():
            if cell := self._six_keys.release(event.key()):
                self.session.type_cells(cell)
                self._show_pending()
        else:
            event.ignore()

    def _show_pending(self) -> None:
        pending = self._roman.pending or self._six_keys.pending
        self.compose(Composition(pending, len(pending)))
