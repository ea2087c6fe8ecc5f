"""The source pane: the print text with its ruby. Only what is seen is ever set in lines."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QFont, QKeyEvent, QPainter, QPen

from tenji_editor.base.i18n import tr
from tenji_editor.document.entered import as_plain_text
from tenji_editor.document.model import Kind, Paragraph, Style
from tenji_editor.document.pinning import left_out
from tenji_editor.document.selection import Selection, Side
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.ui.panes.colours import Colours
from tenji_editor.ui.panes.marks import draw_mark
from tenji_editor.ui.panes.options import PaneOptions
from tenji_editor.ui.panes.pane import Pane
from tenji_editor.ui.panes.source_text import LINE_HEIGHT, RUBY_SIZE, SourceText
from tenji_editor.ui.session import Session

_EM = 20  # pixels, at a zoom of 100
_MARGIN = 18
_BAR_STEPS = 100  # to a paragraph
_RULED = (Kind.RULE, Kind.FRAME_TOP, Kind.FRAME_BOTTOM)


def _touches(seen: range, start: int, end: int) -> bool:
    return start <= seen.stop and seen.start <= end


class Line(NamedTuple):
    paragraph: int
    number: int


class SourcePane(Pane):
    def __init__(self, session: Session, options: PaneOptions) -> None:
        super().__init__(session, Side.SOURCE, options)
        self._top = Line(0, 0)
        self._set = lru_cache(maxsize=64)(self._set_text)
        self._face = QFont()
        self._width = 0
        self.setAccessibleName(tr("Print text"))
        self.bar.actionTriggered.connect(self._on_bar_moved)
        self.measure()

    # Geometry

    def measure(self) -> None:
        em, width = round(_EM * self.options.zoom / 100), self.viewport().width() - 2 * _MARGIN
        if (em, width) != (self._face.pixelSize(), self._width):
            self._face = QFont(self.font())
            self._face.setPixelSize(em)
            self._width = width
            self._set.cache_clear()
            self.mirror.wrap_like(self._face, _MARGIN)
        self.bar.setRange(0, len(self.session.document.paragraphs) * _BAR_STEPS - 1)
        self.bar.setPageStep(3 * _BAR_STEPS)
        self._scroll_to(self._top)

    def lines_in_view(self) -> int:
        return max(1, self.viewport().height() // self._line_height())

    def caret_box(self) -> QRect:
        line = self._line_of(self.selection)
        offset = self.selection.caret.offset
        box = self._text(line.paragraph).box(line.number, offset, offset)
        shift = (self._lines_from_top(line) - line.number) * self._line_height()
        return box.translated(_MARGIN, shift).adjusted(0, 0, 1, 0).toRect()

    def selection_at(self, point: QPoint) -> Selection:
        return self._at(self._below(self._top, point.y() // self._line_height()), point.x())

    def line_away(self, lines: int, x: int) -> Selection:
        return self._at(self._below(self._line_of(self.selection), lines), x)

    def scroll_lines(self, lines: int) -> None:
        self._scroll_to(self._below(self._top, lines))

    def put_at(self, place: Selection, y: int) -> None:
        above = min(max(y // self._line_height(), 0), self.lines_in_view() - 1)
        self._scroll_to(self._below(self._line_of(place), -above))

    def reveal_caret(self, preferred_y: int | None = None) -> None:
        distance, count = self._lines_from_top(self._line_of(self.selection)), self.lines_in_view()
        if 0 <= distance < count:
            return
        if distance in (-1, count) and preferred_y is None:
            self.scroll_lines(-1 if distance < 0 else 1)
        else:
            self.put_at(self.selection, self.height() // 3 if preferred_y is None else preferred_y)

    def _line_height(self) -> int:
        return round(self._face.pixelSize() * LINE_HEIGHT)

    def _set_text(self, text: str, style: Style) -> SourceText:
        return SourceText(text, style, self._face, self._width)

    def _text(self, index: int) -> SourceText:
        paragraph = self.session.document.paragraphs[index]
        text = paragraph.source
        if self.composition.text and index == self.selection.caret.paragraph:
            at = self.selection.caret.offset
            text = text[:at] + self.composition.text + text[at:]
        return self._set(text, paragraph.style)

    def _line_of(self, place: Selection) -> Line:
        index, offset = place.caret
        return Line(index, self._text(index).line_of(offset))

    def _at(self, line: Line, x: int) -> Selection:
        offset = self._text(line.paragraph).offset_at(line.number, x - _MARGIN)
        return Selection.at(self.side, line.paragraph, offset)

    def _below(self, line: Line, lines: int) -> Line:
        """Stops at either end of the book."""
        last = len(self.session.document.paragraphs) - 1
        index, number = min(line.paragraph, last), line.number + lines
        while number < 0 < index:
            index -= 1
            number += self._text(index).line_count
        while index < last and number >= self._text(index).line_count:
            number -= self._text(index).line_count
            index += 1
        return Line(index, min(max(number, 0), self._text(index).line_count - 1))

    def _lines_from_top(self, line: Line) -> int:
        """Exact within the view and just outside it; further off, only the direction is."""
        if line < self._top:
            return -1 if self._below(self._top, -1) == line else -2
        for index, first in self._seen():
            if index == line.paragraph:
                return first + line.number
        return self.lines_in_view() + 1

    def _seen(self) -> Iterator[tuple[int, int]]:
        """Each paragraph in view, and the line of the view on which it starts."""
        first, count = -self._top.number, self.lines_in_view()
        for index in range(self._top.paragraph, len(self.session.document.paragraphs)):
            if first > count:
                return
            yield index, first
            first += self._text(index).line_count

    def _scroll_to(self, line: Line) -> None:
        index = min(line.paragraph, len(self.session.document.paragraphs) - 1)
        count = self._text(index).line_count
        self._top = Line(index, min(line.number, count - 1))
        if not self.bar.isSliderDown():
            self.bar.setValue(index * _BAR_STEPS + self._top.number * _BAR_STEPS // count)
        self.viewport().update()

    def _on_bar_moved(self, action: int) -> None:
        self.session.give_way()
        kinds, page = self.bar.SliderAction, self.lines_in_view()
        lines = {
            kinds.SliderSingleStepAdd: 1,
            kinds.SliderSingleStepSub: -1,
            kinds.SliderPageStepAdd: page,
            kinds.SliderPageStepSub: -page,
        }.get(kinds(action))
        if lines:
            self.scroll_lines(lines)
        else:
            index, share = divmod(self.bar.sliderPosition(), _BAR_STEPS)
            self._scroll_to(Line(index, share * self._text(index).line_count // _BAR_STEPS))
        self.scrolled.emit()

    # Typing

    def type_text(self, text: str) -> None:
        super().type_text(as_plain_text(text))

    def event(self, event: QEvent) -> bool:
        is_tab = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Tab
        if (
            is_tab
            and event.type() == QEvent.Type.KeyPress
            and self.session.paragraph.style.kind is Kind.TABLE_ROW
        ):
            self.type_text("\t")  # parts the columns; anywhere else Tab moves the focus
            return True
        return super().event(event)

    # Painting

    def paint(self, painter: QPainter, colours: Colours, area: QRect) -> None:
        height, paragraphs = self._line_height(), self.session.document.paragraphs
        for index, first in self._seen():
            text = self._text(index)
            lines = range(
                max(0, area.top() // height - first),
                min(text.line_count, area.bottom() // height - first + 1),
            )
            if lines:
                painter.save()
                painter.translate(_MARGIN, first * height)
                self._draw_paragraph(painter, colours, index, text, lines)
                painter.restore()
        if not self.composition.text and not any(paragraph.source for paragraph in paragraphs):
            self._draw_hint(painter, colours, any(paragraph.words for paragraph in paragraphs))

    def _draw_paragraph(
        self, painter: QPainter, colours: Colours, index: int, text: SourceText, lines: range
    ) -> None:
        paragraph, selection = self.session.document.paragraphs[index], self.selection
        caret = selection.caret.offset if index == selection.caret.paragraph else None
        if caret is not None and self.composition.text:
            start, end = self.composition.clause
            for box in text.boxes(caret, caret + len(self.composition.text)):
                painter.fillRect(box, colours.linked)
                painter.fillRect(
                    QRectF(box.left(), box.bottom() - 2, box.width(), 2), colours.accent
                )
            for box in text.boxes(caret + start, caret + end):
                painter.fillRect(box, colours.selected)
            caret += self.composition.cursor
        else:
            self._draw_selection(painter, colours, index, text)
            self._draw_annotations(painter, colours, paragraph, text, text.span_of(lines))
        painter.setPen(colours.ink)
        text.draw(painter, lines)
        if caret is not None:
            self.draw_caret(painter, colours, text.box(text.line_of(caret), caret, caret))

    def _draw_selection(
        self, painter: QPainter, colours: Colours, index: int, text: SourceText
    ) -> None:
        if not self.selection.start.paragraph <= index <= self.selection.end.paragraph:
            return
        is_word = self.selection.is_empty
        if span := self.highlighted.span_in(index, len(text.text)):
            is_own = self.session.selection.side is Side.SOURCE
            painter.setPen(Qt.PenStyle.NoPen if is_own else QPen(colours.accent, 1.2))
            painter.setBrush(colours.selected if is_own and not is_word else colours.linked)
            for box in text.boxes(*span):
                painter.drawRoundedRect(box, 4, 4)

    def _draw_annotations(
        self,
        painter: QPainter,
        colours: Colours,
        paragraph: Paragraph,
        text: SourceText,
        seen: range,
    ) -> None:
        small = QFont(self._face)
        small.setPixelSize(round(self._face.pixelSize() * RUBY_SIZE))
        painter.setFont(small)
        painter.setPen(colours.quiet)
        for pin in paragraph.pins:
            if isinstance(pin, ReadingPin) and pin.ruby and _touches(seen, pin.start, pin.end):
                text.draw_ruby(painter, pin.start, pin.end, pin.reading)
        if paragraph.style.kind in _RULED and not text.text:
            painter.fillRect(QRectF(0, text.line_height * 0.6, self._width, 1), colours.faint)
        painter.setPen(QPen(colours.accent, 1.5))
        for offset, number in paragraph.print_pages:
            box = text.box(text.line_of(offset), offset, offset)
            painter.drawLine(box.topLeft() - QPointF(0, small.pixelSize()), box.bottomLeft())
            painter.drawText(box.topLeft() + QPointF(3, -1), tr("p. {number}", number=number))
        for span in left_out(paragraph.pins):  # struck through, so that nothing goes unnoticed
            for box in text.boxes(*span):
                painter.fillRect(
                    QRectF(box.left(), box.center().y(), box.width(), 2), colours.accent
                )
        for mark in self.marks(paragraph):
            if mark.source and _touches(seen, *mark.source):
                for box in text.boxes(*mark.source):
                    draw_mark(painter, mark, box, self.palette())

    def _draw_hint(self, painter: QPainter, colours: Colours, has_braille: bool) -> None:
        if has_braille:
            hint = tr(
                "This braille has no print text. To check it against the print, "
                "choose “Attach print text” in the Braille menu."
            )
        else:
            hint = tr("Type or paste print text here, and it is translated as you go.")
        painter.setFont(self.font())
        painter.setPen(colours.quiet)
        area = self.viewport().rect().adjusted(2 * _MARGIN, 0, -2 * _MARGIN, 0)
        painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, hint)
