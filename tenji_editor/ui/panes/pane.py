"""What the two panes share: keys, the mouse, composition and the caret."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QEvent, QPoint, QRect, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QGuiApplication,
    QInputMethodEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QTextFormat,
    QWheelEvent,
)
from PySide6.QtWidgets import QFrame, QPlainTextEdit, QScrollBar

from tenji_editor.document.history import Position, Splice
from tenji_editor.document.selection import Selection, Side, text_of, word_around
from tenji_editor.ui.panes.colours import Colours
from tenji_editor.ui.panes.marks import MarkProvider
from tenji_editor.ui.panes.mirror import Mirror, from_utf16, to_utf16
from tenji_editor.ui.panes.moves import Move, move_for, moved_in_text
from tenji_editor.ui.panes.options import PaneOptions
from tenji_editor.ui.session import Session

_WHEEL_NOTCH = 120
_LINES_A_NOTCH = 2
_DRAG_MILLISECONDS = 80


class Composition(NamedTuple):
    """Text that is still being put together, and is not yet in the document."""

    text: str = ""
    cursor: int = 0
    clause: tuple[int, int] = (0, 0)  # what the IME is converting now


class Pane(QPlainTextEdit):
    scrolled = Signal()  # by the user, not to follow the caret
    zoom_asked = Signal(int)
    menu_asked = Signal(QPoint)

    def __init__(self, session: Session, side: Side, options: PaneOptions) -> None:
        super().__init__()
        self.session, self.side, self.options = session, side, options
        self.marks: MarkProvider = lambda paragraph: ()
        self.composition = Composition()
        self.mirror = Mirror(self, side)
        self.bar = QScrollBar(Qt.Orientation.Vertical)
        self._wanted_x: int | None = None
        self._wheel = 0
        self._caret_lit = True
        self._dragged_to = QPoint()
        self._blink, self._drag = QTimer(self), QTimer(self)
        self._blink.timeout.connect(self._toggle_caret)
        self._drag.setInterval(_DRAG_MILLISECONDS)
        self._drag.timeout.connect(lambda: self._click(self._dragged_to, extend=True))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTabChangesFocus(True)
        self.setAcceptDrops(False)  # dropped files belong to the window
        self.viewport().setAcceptDrops(False)
        self.updateRequest.connect(self._undo_unseen_scroll)
        self.cursorPositionChanged.connect(self._follow_screen_reader)
        self.selectionChanged.connect(self._follow_screen_reader)
        self.document().contentsChange.connect(self._refuse_outside_change)
        session.loaded.connect(self._on_loaded)
        session.spliced.connect(self._on_spliced)
        session.changed.connect(self._on_changed)
        session.caret_moved.connect(self._on_caret_moved)

    # What each pane decides for itself

    def paint(self, painter: QPainter, colours: Colours, area: QRect) -> None:
        raise NotImplementedError

    def caret_box(self) -> QRect:
        """In the viewport, before any composition; it may lie above or below what is seen."""
        raise NotImplementedError

    def selection_at(self, point: QPoint) -> Selection:
        raise NotImplementedError

    def line_away(self, lines: int, x: int) -> Selection:
        """The place at `x`, so many lines below the caret."""
        raise NotImplementedError

    def lines_in_view(self) -> int:
        raise NotImplementedError

    def scroll_lines(self, lines: int) -> None:
        raise NotImplementedError

    def put_at(self, place: Selection, y: int) -> None:
        """Scroll so that the line of `place` is about `y` pixels from the top."""
        raise NotImplementedError

    def reveal_caret(self, preferred_y: int | None = None) -> None:
        raise NotImplementedError

    def measure(self) -> None:
        """Follow a change of size, options or document."""
        raise NotImplementedError

    def type_text(self, text: str) -> None:
        self.session.type_text(text, self.side)

    def erase(self, forward: bool) -> None:
        self.session.erase(self.side, forward)

    def step(self, move: Move) -> Selection:
        return moved_in_text(self.session.document, self.selection, move)

    # Shared

    @property
    def selection(self) -> Selection:
        return self.session.selection_in(self.side)

    @property
    def highlighted(self) -> Selection:
        """The selection, or else the word at the caret."""
        if self.selection.is_empty:
            return word_around(self.session.document, self.session.selection, self.side)
        return self.selection

    def set_options(self, options: PaneOptions) -> None:
        self.finish_composing()
        self.options = options
        self.measure()
        self.reveal_caret()
        self.viewport().update()

    def compose(self, composition: Composition) -> None:
        self.composition = composition
        self._light_caret()
        self.reveal_caret()
        self.viewport().update()

    def flush_keys(self) -> None:
        """Enter the keys that the pane itself is holding back."""

    def finish_composing(self) -> None:
        self.flush_keys()
        if self.composition.text:
            QGuiApplication.inputMethod().commit()

    def draw_caret(self, painter: QPainter, colours: Colours, box: QRectF) -> None:
        if self._caret_lit and self.hasFocus():
            width = max(2.0, box.height() / 18)
            painter.fillRect(
                QRectF(box.left() - width / 2, box.top(), width, box.height()), colours.accent
            )

    def show_to_screen_readers(self) -> None:
        self.mirror.show(self.selection)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            if is_command(event) or Qt.Key.Key_F1 <= event.key() <= Qt.Key.Key_F12:
                self.flush_keys()
            event.ignore()  # undo, paste and the like are the window's commands
            return False
        return super().event(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = Colours.of(self.palette())
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), colours.paper)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.paint(painter, colours, event.rect())

    def resizeEvent(self, event: QResizeEvent) -> None:
        caret_was_seen = 0 <= self.caret_box().top() < event.oldSize().height()
        super().resizeEvent(event)
        self.measure()
        if caret_was_seen:
            self.reveal_caret()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._light_caret()
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.finish_composing()
        super().focusOutEvent(event)
        self._blink.stop()
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, text = event.key(), event.text()
        if move := move_for(event):
            self.finish_composing()
            self._move(move, bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
        elif key in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            forward = key == Qt.Key.Key_Delete
            if is_command(event) and self.selection.is_empty:
                self._move(Move.WORD_RIGHT if forward else Move.WORD_LEFT, extend=True)
            self.erase(forward)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.finish_composing()
            self.session.type_text("\n", self.side)
        elif text and (text.isprintable() or text == "\u3000") and not is_command(event):
            self.type_text(text)
        else:
            event.ignore()

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if event.replacementLength():
            self._select_for_replacement(event.replacementStart(), event.replacementLength())
        self.composition = Composition()
        if event.commitString() or event.replacementLength():
            self.type_text(event.commitString())
        self.compose(_composition_of(event))

    def inputMethodQuery(self, query: Qt.InputMethodQuery, *_: Any) -> Any:
        kinds, selection = Qt.InputMethodQuery, self.selection
        if query == kinds.ImEnabled:
            return self.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
        if query in (kinds.ImCursorRectangle, kinds.ImAnchorRectangle):
            return self.caret_box().translated(self.viewport().pos())
        text = text_of(self.session.paragraph, self.side)
        if query == kinds.ImSurroundingText:
            return text
        if query in (kinds.ImCursorPosition, kinds.ImAnchorPosition):
            return to_utf16(text, selection.caret.offset)
        return super().inputMethodQuery(query)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.finish_composing()
        point, selection = event.position().toPoint(), self.selection
        if event.button() == Qt.MouseButton.LeftButton:
            self._click(point, bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
        elif not selection.start <= self.selection_at(point).caret <= selection.end:
            self._click(point, extend=False)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._dragged_to = event.position().toPoint()
            if self.viewport().rect().contains(self._dragged_to):
                self._drag.stop()
                self._click(self._dragged_to, extend=True)
            elif not self._drag.isActive():
                self._drag.start()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._drag.stop()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        clicked = self.selection_at(event.position().toPoint())
        self.session.select(word_around(self.session.document, clicked, self.side))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        at_caret = self.viewport().mapToGlobal(self.caret_box().bottomLeft())
        self.menu_asked.emit(event.globalPos() if by_mouse else at_caret)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.session.give_way()
        zooms = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        unit = _WHEEL_NOTCH if zooms else _WHEEL_NOTCH // _LINES_A_NOTCH
        self._wheel += event.angleDelta().y()
        steps = int(self._wheel / unit)
        self._wheel -= steps * unit
        if steps and zooms:
            self.zoom_asked.emit(steps)
        elif steps:
            self.scroll_lines(-steps)
            self.scrolled.emit()

    def _click(self, point: QPoint, extend: bool) -> None:
        self._select(self.selection_at(point), extend)

    def _select(self, target: Selection, extend: bool) -> None:
        if extend:
            target = Selection(self.side, target.caret, self.selection.anchor)
        self.session.select(target)

    def _move(self, move: Move, extend: bool) -> None:
        selection, page = self.selection, max(1, self.lines_in_view() - 1)
        lines = {Move.UP: -1, Move.DOWN: 1, Move.PAGE_UP: -page, Move.PAGE_DOWN: page}.get(move)
        if lines:
            x = self.caret_box().left() if self._wanted_x is None else self._wanted_x
            target = self.line_away(lines, x)
            if move in (Move.PAGE_UP, Move.PAGE_DOWN):
                self.scroll_lines(lines)
                self.scrolled.emit()
            self._select(target, extend)
            self._wanted_x = x
        elif move in (Move.LINE_START, Move.LINE_END):
            self._select(
                self.line_away(0, 1_000_000 * (1 if move is Move.LINE_END else -1)), extend
            )
        elif move in (Move.LEFT, Move.RIGHT) and not extend and not selection.is_empty:
            self.session.select(
                Selection.at(self.side, *(selection.start if move is Move.LEFT else selection.end))
            )
        elif extend:  # a selection takes whole kana, even where the caret goes cell by cell
            self._select(moved_in_text(self.session.document, selection, move), extend)
        else:
            self.session.select(self.step(move))

    def _select_for_replacement(self, start: int, length: int) -> None:
        index, offset = self.selection.caret
        text = text_of(self.session.paragraph, self.side)
        first = max(0, to_utf16(text, offset) + start)
        ends = (Position(index, from_utf16(text, at)) for at in (first + length, first))
        self.session.select(Selection(self.side, next(ends), next(ends)))

    def _on_loaded(self) -> None:
        self.composition = Composition()
        self.mirror.reset(self.session.document.paragraphs)
        self.measure()
        self.put_at(Selection.at(self.side, 0, 0), self.height())

    def _on_spliced(self, splices: Sequence[Splice]) -> None:
        self.mirror.splice(splices)

    def _on_changed(self) -> None:
        self.measure()
        self.show_to_screen_readers()
        self.viewport().update()

    def _on_caret_moved(self) -> None:
        self._wanted_x = None
        self._light_caret()
        self.show_to_screen_readers()
        self.viewport().update()
        if self.hasFocus():
            QGuiApplication.inputMethod().update(Qt.InputMethodQuery.ImQueryInput)

    def _light_caret(self) -> None:
        self._caret_lit = True
        if self.hasFocus() and (flash := QGuiApplication.styleHints().cursorFlashTime()) > 0:
            self._blink.start(flash // 2)

    def _toggle_caret(self) -> None:
        self._caret_lit = not self._caret_lit or bool(self.composition.text)
        self.viewport().update(self.caret_box().adjusted(-8, -2, 8, 2))

    def _undo_unseen_scroll(self, area: QRect, distance: int) -> None:
        if distance:  # Qt moved the pixels, thinking that they show its own document
            self.viewport().update()

    def _follow_screen_reader(self) -> None:
        if not self.mirror.is_writing and self.mirror.selection()[:3] != self.selection[:3]:
            self.session.select(self.mirror.selection())

    def _refuse_outside_change(self, position: int, removed: int, added: int) -> None:
        if not self.mirror.is_writing and (removed or added):
            QTimer.singleShot(0, self, self._mirror_afresh)

    def _mirror_afresh(self) -> None:
        self.mirror.reset(self.session.document.paragraphs)
        self.show_to_screen_readers()


def is_command(event: QKeyEvent) -> bool:
    """Ctrl with Alt is AltGr, which types."""
    control = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
    return control != bool(event.modifiers() & Qt.KeyboardModifier.AltModifier)


def _composition_of(event: QInputMethodEvent) -> Composition:
    text = event.preeditString()
    cursor, clause = len(text), (0, 0)
    for attribute in event.attributes():
        start = from_utf16(text, attribute.start)
        if attribute.type == QInputMethodEvent.AttributeType.Cursor:
            cursor = start
        elif isinstance(attribute.value, QTextFormat) and attribute.value.hasProperty(
            QTextFormat.Property.BackgroundBrush
        ):
            clause = (start, from_utf16(text, attribute.start + attribute.length))
    return Composition(text, cursor, clause)
