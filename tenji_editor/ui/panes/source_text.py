"""One paragraph of the source, set in lines with room for its ruby."""

from bisect import bisect_right
from collections.abc import Iterator

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QTextLayout, QTextOption

from tenji_editor.document.model import Kind, Style
from tenji_editor.ui.panes.mirror import from_utf16, to_utf16

LINE_HEIGHT = 1.95  # all sizes are in ems
RUBY_SIZE = 0.52
_BASELINE = 1.58
_BOX_TOP, _BOX_HEIGHT = 0.58, 1.28
_FIRST_INDENTS = {Kind.BODY: 1, Kind.NOTE: 1, Kind.QUOTATION: 1, Kind.HEADING: 2}
_BLOCK_INDENTS = {Kind.QUOTATION: 1}
_FLUSH_OPENINGS = ("「", "『", "（", "\u3000", " ")


class SourceText:
    """Offsets count characters; positions are from the top left of its first line."""

    def __init__(self, text: str, style: Style, font: QFont, width: int) -> None:
        self.text = text
        self._em = em = font.pixelSize()
        self.line_height = round(em * LINE_HEIGHT)
        font = QFont(font)
        font.setBold(style.kind is Kind.HEADING)
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setTabStopDistance(3 * em)
        self._layout = layout = QTextLayout(text, font)
        layout.setTextOption(option)
        layout.setCacheEnabled(True)
        block = min(em * (_BLOCK_INDENTS.get(style.kind, 0) + style.indent / 2), width / 2)
        first = 0 if text.startswith(_FLUSH_OPENINGS) else em * _FIRST_INDENTS.get(style.kind, 0)
        self._starts: list[int] = []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            left = block + (0 if self._starts else first)
            line.setLineWidth(max(em, width - left))
            spare = width - left - line.naturalTextWidth()
            left += max(0.0, spare) * {Kind.RIGHT: 1, Kind.CENTRE: 0.5}.get(style.kind, 0)
            top = len(self._starts) * self.line_height + em * _BASELINE - line.ascent()
            line.setPosition(QPointF(left, top))
            self._starts.append(from_utf16(text, line.textStart()))
        layout.endLayout()

    @property
    def line_count(self) -> int:
        return len(self._starts)

    def line_of(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def span_of(self, lines: range) -> range:
        starts = [*self._starts, len(self.text)]
        return range(starts[lines.start], starts[lines.stop])

    def offset_at(self, line: int, x: float) -> int:
        offset = from_utf16(self.text, self._layout.lineAt(line).xToCursor(x))
        # The end of a wrapped line is the start of the next.
        return offset - 1 if self.line_of(offset) > line else offset

    def box(self, line: int, start: int, end: int) -> QRectF:
        left, right = self._x(line, start), self._x(line, end)
        top = line * self.line_height + self._em * _BOX_TOP
        return QRectF(left, top, right - left, self._em * _BOX_HEIGHT)

    def boxes(self, start: int, end: int) -> Iterator[QRectF]:
        for line in range(self.line_of(start), self.line_of(max(start, end - 1)) + 1):
            following = self._starts[line + 1 : line + 2] or [end]
            yield self.box(line, max(start, self._starts[line]), min(end, following[0]))

    def draw(self, painter: QPainter, lines: range) -> None:
        for line in lines:
            self._layout.lineAt(line).draw(painter, QPointF())

    def draw_ruby(self, painter: QPainter, start: int, end: int, ruby: str) -> None:
        """In the painter's font, over its base; shared out if that is on two lines."""
        metrics = QFontMetricsF(painter.font())
        boxes = list(self.boxes(start, end))
        total, passed, used = sum(box.width() for box in boxes) or 1, 0.0, 0
        for box in boxes:
            passed += box.width()
            letters = ruby[used : round(len(ruby) * passed / total)]
            used += len(letters)
            width = metrics.horizontalAdvance(letters) or 1
            shown = min(width, box.width() + self._em)
            painter.save()
            painter.translate(box.center().x() - shown / 2, box.top() - self._em * 0.04)
            painter.scale(shown / width, 1)
            painter.drawText(QPointF(), letters)
            painter.restore()

    def _x(self, line: int, offset: int) -> float:
        x, _ = self._layout.lineAt(line).cursorToX(to_utf16(self.text, offset))  # type: ignore[misc]
        return float(x)  # type: ignore[has-type]
