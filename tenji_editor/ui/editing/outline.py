"""The book's headings, to go to."""

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.document.model import Kind
from tenji_editor.document.selection import Selection, Side
from tenji_editor.ui.prompts import plain_label
from tenji_editor.ui.window import MainWindow

_REFRESH_MILLISECONDS = 300
_WIDTH = 220


class Outline(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window, self._session = window, window.session
        self._shown: list[tuple[int, str, str]] = []
        self._identities: list[int] = []
        self.tree = QTreeWidget()
        self.tree.setRootIsDecorated(False)
        self.tree.setAccessibleName(tr("Headings"))
        self.tree.setHeaderLabels([tr("Heading"), tr("Page")])
        header = self.tree.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.tree.itemClicked.connect(self._go)
        self.tree.itemActivated.connect(self._go)
        self._hint = plain_label(
            tr("No headings yet. Ctrl+1, Ctrl+2 or Ctrl+3 makes a paragraph one.")
        )
        self._hint.setMargin(8)
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._hint)
        column.addWidget(self.tree)
        self.dock = window.add_dock(
            "outline", tr("Headings"), content, Qt.DockWidgetArea.LeftDockWidgetArea
        )
        window.commands.add("view.outline", tr("Go to a &heading"), self._toggle, "Ctrl+L", "view")
        self._timer = QTimer(self, singleShot=True, interval=_REFRESH_MILLISECONDS)
        self._timer.timeout.connect(self._refresh)
        self.dock.visibilityChanged.connect(self._refresh)
        self._session.changed.connect(self._refresh_soon)
        self._session.caret_moved.connect(self._refresh_soon)

    def _toggle(self) -> None:
        if self.tree.hasFocus():
            self._window.panes.current.setFocus()
            self.dock.hide()
        else:
            if self.dock.isHidden():
                self.dock.show()
                self._window.resizeDocks([self.dock], [_WIDTH], Qt.Orientation.Horizontal)
            self._refresh()
            self.tree.setFocus()

    def _refresh_soon(self) -> None:
        if self.dock.isVisible() and not self._timer.isActive():
            self._timer.start()

    def _refresh(self) -> None:
        if not self.dock.isVisible():
            return
        layout, paragraphs = self._session.layout, self._session.document.paragraphs
        headings = {i: p for i, p in enumerate(paragraphs) if p.style.kind is Kind.HEADING}
        rows = []
        for index, heading in headings.items():
            row = layout.row(layout.rows_of(index)[0])
            page = f"{row.volume + 1}-{row.label}" if layout.volume_count > 1 else row.label
            rows.append((heading.style.level, (heading.source or heading.kana).strip(), page))
        self._identities = [heading.identity for heading in headings.values()]
        self._hint.setVisible(not rows)
        if rows != self._shown:
            self._shown = rows
            top = min((level for level, _, _ in rows), default=0)
            self.tree.clear()
            self.tree.addTopLevelItems(
                [
                    QTreeWidgetItem(["\u3000" * (level - top) + text, page])
                    for level, text, page in rows
                ]
            )
        passed = sum(index <= self._session.caret.paragraph for index in headings)
        if not self.tree.hasFocus() and (item := self.tree.topLevelItem(max(0, passed - 1))):
            self.tree.setCurrentItem(item)

    def _go(self, item: QTreeWidgetItem) -> None:
        identity = self._identities[self.tree.indexOfTopLevelItem(item)]
        for index, paragraph in enumerate(self._session.document.paragraphs):
            if paragraph.identity == identity:
                panes = self._window.panes
                self._session.select(Selection.at(Side.BRAILLE, index, 0))
                for pane in (panes.source, panes.braille):
                    pane.put_at(pane.selection, 0)
                panes.focus_braille()
