"""How findings are drawn. Each kind has a shape of its own, so colour is never the only sign."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPalette, QPen, QPolygonF

from tenji_editor.base.findings import FindingKind
from tenji_editor.document.model import Paragraph


class Mark(NamedTuple):
    kind: FindingKind
    kana: tuple[int, int]
    source: tuple[int, int] | None
    warned: bool = False


MarkProvider = Callable[[Paragraph], Sequence[Mark]]

_ON_LIGHT_AND_DARK = {
    FindingKind.DOUBT: ("#b86200", "#ffb84d"),
    FindingKind.SPACE: ("#7a3db8", "#d2a8ff"),
    FindingKind.PRINT: ("#c4262e", "#ff8a8a"),
    FindingKind.NOTE: ("#17753c", "#6fdc8c"),
}


def mark_colour(kind: FindingKind, palette: QPalette) -> QColor:
    return QColor(_ON_LIGHT_AND_DARK[kind][palette.base().color().lightness() < 128])


def draw_mark(painter: QPainter, mark: Mark, box: QRectF, palette: QPalette) -> None:
    """A doubt is waved, a space boxed, a print error ruled twice and a note dotted."""
    colour = mark_colour(mark.kind, palette)
    weight = max(1.4, box.height() / 17)
    left, right, foot = box.left(), box.right(), box.bottom()
    painter.save()
    pen = QPen(colour, weight)
    painter.setPen(pen)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    if mark.kind is FindingKind.DOUBT:
        steps = max(2, round(box.width() / (2.4 * weight)))
        painter.drawPolyline(
            [
                QPointF(left + box.width() * step / steps, foot + weight * (step % 2 * 1.8 - 0.9))
                for step in range(steps + 1)
            ]
        )
    elif mark.kind is FindingKind.SPACE:
        painter.drawRoundedRect(box, 2 * weight, 2 * weight)
    elif mark.kind is FindingKind.PRINT:
        for y in (foot - weight, foot + weight):
            painter.drawLine(QPointF(left, y), QPointF(right, y))
    else:
        painter.setPen(QPen(colour, 2 * weight, Qt.PenStyle.DotLine, Qt.PenCapStyle.RoundCap))
        painter.drawLine(QPointF(left + weight, foot), QPointF(right, foot))
    if mark.warned:  # a flag in the corner: accepting it may do harm
        corner, size = box.topRight(), 6 * weight
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(
            QPolygonF([corner, corner - QPointF(size, 0), corner + QPointF(0, size)])
        )
    painter.restore()
