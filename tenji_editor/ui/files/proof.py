"""A proof on paper: each braille page as kana over dots, with its source beside it if wanted."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPagedPaintDevice, QPainter, QPen

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress
from tenji_editor.braille.pages import BLANK
from tenji_editor.document.alignment import kana_offset, source_caret
from tenji_editor.document.model import Document
from tenji_editor.layout.book import lay_out
from tenji_editor.layout.live import LiveLayout, Row
from tenji_editor.ui.panes.cell_art import is_cells
from tenji_editor.ui.panes.rows import Sign, signs_of

# Lengths are in units of which a cell is 20 wide; the page is scaled to fit the paper.
_CELL, _ROW, _DOT_STEP = 20, 50, 7
_KANA_HEIGHT, _HEADER, _GUTTER, _SOURCE_WIDTH = 20, 34, 28, 460
_INK, _FAINT = QColor("black"), QColor("#a8a8a8")


class ProofLine(NamedTuple):
    signs: list[Sign]
    source: str


class Proof:
    """Every page that would be embossed, the title page and contents too."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._layout = layout = LiveLayout(document)
        volumes = lay_out(document)
        self._width = max(volume.width for volume in volumes)
        self._pages = [page for volume in volumes for page in volume.rows()]
        self._height = max([volumes[0].height, *map(len, self._pages)])
        # The pages of the text come in the same order among those that layout generates.
        self._rows: dict[int, list[Row]] = {}
        text_pages = self._text_pages(layout)
        waiting = next(text_pages, None)
        for index, page in enumerate(self._pages):
            if waiting is not None and page == [row.cells for row in waiting]:
                self._rows[index] = waiting
                waiting = next(text_pages, None)

    @property
    def page_count(self) -> int:
        return len(self._pages)

    def lines(self, page: int) -> list[ProofLine]:
        if page not in self._rows:
            generated = (Row(None, cells, (), 0, 0, "", 0) for cells in self._pages[page])
            return [ProofLine(signs_of(row, None), "") for row in generated]
        return [self._line(row) for row in self._rows[page]]

    def paint(
        self,
        device: QPagedPaintDevice,
        pages: range,
        title: str,
        *,
        with_source: bool,
        progress: Progress,
    ) -> None:
        width = _GUTTER + self._width * _CELL + (_GUTTER + _SOURCE_WIDTH) * with_source
        scale = min(device.width() / width, device.height() / (_HEADER + self._height * _ROW))
        painter = QPainter()
        if not painter.begin(device):
            raise TenjiError(tr("The printer could not be started"))
        try:
            painter.scale(scale, scale)
            for done, page in enumerate(pages):
                progress(done, len(pages))
                if done:
                    device.newPage()
                header = f"{title}    {page + 1} / {self.page_count}"
                _text(painter, QRectF(_GUTTER, 0, width - _GUTTER, _HEADER / 2), header, 12)
                for number, line in enumerate(self.lines(page)):
                    self._paint_line(painter, number, line, with_source)
        finally:
            painter.end()

    def _paint_line(self, painter: QPainter, number: int, line: ProofLine, source: bool) -> None:
        top = _HEADER + number * _ROW
        _text(painter, QRectF(0, top, _GUTTER, _KANA_HEIGHT), str(number + 1), 10)
        for column, kana, cells in line.signs:
            left = _GUTTER + column * _CELL
            if kana.strip() and not is_cells(kana):
                _kana(painter, QRectF(left, top, len(cells) * _CELL, _KANA_HEIGHT), kana)
            for index, cell in enumerate(cells):
                _dots(painter, left + index * _CELL, top + _KANA_HEIGHT, cell)
        if source and line.source:
            left = 2 * _GUTTER + self._width * _CELL
            size = max(9, min(17, _SOURCE_WIDTH // len(line.source)))
            _text(painter, QRectF(left, top, _SOURCE_WIDTH, _ROW), line.source, size)

    def _line(self, row: Row) -> ProofLine:
        if row.paragraph is None:
            return ProofLine(signs_of(row, None), "")
        paragraph = self._document.paragraphs[row.paragraph]

        def source_at(cell: int) -> int:
            if cell >= len(paragraph.cells):
                return len(paragraph.source)
            return cell and source_caret(paragraph, kana_offset(paragraph, cell))

        spans = (slice(source_at(piece.start), source_at(piece.end)) for piece in row.pieces)
        return ProofLine(signs_of(row, paragraph), " ".join(paragraph.source[s] for s in spans))

    @staticmethod
    def _text_pages(layout: LiveLayout) -> Iterator[list[Row]]:
        starts = [*map(layout.first_row, range(layout.page_count)), layout.row_count]
        for start, end in pairwise(starts):
            yield [layout.row(index) for index in range(start, end)]


def _sized(painter: QPainter, size: int) -> None:
    font = QFont(painter.font())
    font.setPixelSize(size)
    painter.setFont(font)
    painter.setPen(_INK)


def _text(painter: QPainter, box: QRectF, text: str, size: int) -> None:
    _sized(painter, size)
    painter.drawText(box, Qt.TextFlag.TextWrapAnywhere | Qt.TextFlag.TextDontClip, text)


def _kana(painter: QPainter, box: QRectF, kana: str) -> None:
    _sized(painter, min(16, round(box.width() / (len(kana) * (0.6 if kana.isascii() else 1)))))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, kana)


def _dots(painter: QPainter, left: float, top: float, cell: str) -> None:
    bits = ord(cell) - ord(BLANK)
    corner = QPointF(left + (_CELL - _DOT_STEP) / 2, top + _DOT_STEP / 2)
    for raised, colour, size in ((True, _INK, 5.0), (False, _FAINT, 1.6)):
        painter.setPen(QPen(colour, size, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
        for dot in range(6):
            if bool(bits >> dot & 1) == raised:
                painter.drawPoint(corner + QPointF(dot // 3, dot % 3) * _DOT_STEP)
