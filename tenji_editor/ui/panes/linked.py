"""The two panes together: each follows the other's caret and scrolling."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QPoint, QRect, QTimer, Signal
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.document.selection import Side, seen_from
from tenji_editor.ui.panes.braille import BraillePane
from tenji_editor.ui.panes.frame import Frame
from tenji_editor.ui.panes.marks import MarkProvider
from tenji_editor.ui.panes.options import ZOOMS, PaneOptions
from tenji_editor.ui.panes.pane import Pane
from tenji_editor.ui.panes.source import SourcePane
from tenji_editor.ui.session import Session

_SETTLE_MILLISECONDS = 500


class Panes(QWidget):
    options_changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.options = PaneOptions.load()
        self.source = SourcePane(session, self.options)
        self.braille = BraillePane(session, self.options)
        self.source_frame = Frame(self.source)
        self.braille_frame = Frame(self.braille, self.braille.across)
        self._splitter = splitter = QSplitter(childrenCollapsible=False, handleWidth=6)
        splitter.addWidget(self.source_frame)
        splitter.addWidget(self.braille_frame)
        splitter.handle(1).setAccessibleName(tr("Divider between the panes"))
        share = self.options.source_share
        splitter.setSizes([100 * share, 100 * (100 - share)])
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(0)
        self._column.addWidget(splitter, stretch=1)
        self.setFocusProxy(self.braille)
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MILLISECONDS)
        self._settle.timeout.connect(self._remember_share)
        splitter.splitterMoved.connect(lambda: self._settle.start())
        self.source.scrolled.connect(lambda: self._follow_scroll(self.source, self.braille))
        self.braille.scrolled.connect(lambda: self._follow_scroll(self.braille, self.source))
        for pane in (self.source, self.braille):
            pane.zoom_asked.connect(self.zoom)
            pane.mirror.reset(session.document.paragraphs)
        session.caret_moved.connect(self._reveal_caret)

    @property
    def current(self) -> Pane:
        """The pane that has the focus, or else the one that was worked in last."""
        if self.source.hasFocus() or self.braille.hasFocus():
            return self.source if self.source.hasFocus() else self.braille
        return self.source if self._session.selection.side is Side.SOURCE else self.braille

    def add_bar(self, bar: QWidget) -> None:
        """A strip of controls under both panes."""
        self._column.addWidget(bar)

    def focus_braille(self) -> None:
        self.braille.setFocus()

    def caret_rectangle(self) -> QRect:
        """On the screen: the row of the braille pane, from the caret on."""
        box, viewport = self.braille.caret_box(), self.braille.viewport()
        box.moveTop(min(max(box.top(), 0), max(0, viewport.height() - box.height())))
        box.setWidth(self.braille.art.pitch)
        return box.translated(viewport.mapToGlobal(QPoint()))

    def set_mark_provider(self, provider: MarkProvider) -> None:
        self.source.marks = self.braille.marks = provider
        self.refresh_marks()

    def refresh_marks(self) -> None:
        self.source.viewport().update()
        self.braille.viewport().update()

    def finish_composing(self) -> None:
        """Put what is half typed into the document, as before saving."""
        self.current.finish_composing()

    def change_options(self, **changes: Any) -> None:
        self.options = replace(self.options, **changes)
        self.options.store()
        self.source.set_options(self.options)
        self.braille.set_options(self.options)
        self.options_changed.emit()

    def zoom(self, steps: int) -> None:
        index = ZOOMS.index(self.options.zoom) + steps
        self.change_options(zoom=ZOOMS[min(max(index, 0), len(ZOOMS) - 1)])

    def _remember_share(self) -> None:
        source, braille = self._splitter.sizes()
        self.options = replace(self.options, source_share=round(100 * source / (source + braille)))
        self.options.store()

    def _reveal_caret(self) -> None:
        panes: tuple[Pane, Pane] = (self.braille, self.source)
        leading, following = panes[::-1] if self._session.selection.side is Side.SOURCE else panes
        leading.reveal_caret()
        following.reveal_caret(leading.caret_box().center().y())

    def _follow_scroll(self, leader: Pane, follower: Pane) -> None:
        top = leader.selection_at(QPoint())
        follower.put_at(seen_from(self._session.document, top, follower.side), 0)
