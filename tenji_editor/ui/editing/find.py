"""The bar for finding and replacing."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QPushButton, QWidget

from tenji_editor.base.i18n import mark, tr
from tenji_editor.document.history import Edit, Splice, swaps
from tenji_editor.document.search import Match, Scope, Search
from tenji_editor.document.selection import Selection, Side, text_of
from tenji_editor.ui.announce import announce
from tenji_editor.ui.panes.pane import is_command
from tenji_editor.ui.panes.six_keys import SixKeys
from tenji_editor.ui.prompts import plain_label
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow

_SCOPES = {
    Scope.SOURCE: mark("In the print text"),
    Scope.LETTERS: mark("In the kana, ignoring spaces"),
    Scope.KANA: mark("In the kana, with its spaces"),
    Scope.CELLS: mark("In the cells (type with six keys)"),
}


class FindBar(QWidget):
    def __init__(self, window: MainWindow) -> None:
        super().__init__()
        self._window, self._session = window, window.session
        self._six_keys = SixKeys(window.panes.options.six_keys)
        self.query, self.replacement, self.scope = QLineEdit(), QLineEdit(), QComboBox()
        self.result = plain_label(wrap=False)
        self.result.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 14)
        self.scope.setAccessibleName(tr("Where to look"))
        self.scope.addItems([tr(label) for label in _SCOPES.values()])
        self.scope.currentIndexChanged.connect(self._follow_scope)
        self.query.textChanged.connect(self.result.clear)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(14, 6, 8, 4)
        self._grid.setColumnStretch(1, 1)
        self._add_field(0, tr("Find"), self.query)
        self._grid.addWidget(self.scope, 0, 2)
        self._add_button(0, 3, tr("Next"), lambda: self.go(forward=True))
        self._add_button(0, 4, tr("Previous"), lambda: self.go(forward=False))
        self._grid.addWidget(self.result, 0, 5)
        self._add_button(0, 6, tr("Close"), self.close_bar)
        self._replacing = [
            self._add_field(1, tr("Replace with"), self.replacement),
            self.replacement,
            self._add_button(1, 3, tr("Replace"), self.replace),
            self._add_button(1, 4, tr("Replace all"), self.replace_all),
        ]
        window.panes.add_bar(self)
        self.setTabOrder(self.query, self.replacement)
        self.hide()
        add = window.commands.add
        add("edit.find", tr("&Find…"), lambda: self.open(replacing=False), "Ctrl+F", "edit")
        add("edit.replace", tr("R&eplace…"), lambda: self.open(replacing=True), "Ctrl+H", "edit")
        add("edit.find_next", tr("Find &next"), lambda: self.go(forward=True), "F3", "edit")
        add(
            "edit.find_previous",
            tr("Find pre&vious"),
            lambda: self.go(forward=False),
            "Shift+F3",
            "edit",
        )

    def open(self, replacing: bool) -> None:
        pane = self._window.panes.current
        pane.finish_composing()
        if pane.hasFocus():
            if pane.side is not self._scope().side:
                self.scope.setCurrentIndex(
                    list(_SCOPES).index(Scope.SOURCE if pane.side is Side.SOURCE else Scope.LETTERS)
                )
            selected = pane.selection.text(self._session.document, self._scope() is Scope.CELLS)
            if selected and "\n" not in selected:
                self.query.setText(selected)
        for widget in self._replacing:
            widget.setVisible(replacing)
        self._follow_scope()
        self.show()
        self.query.setFocus()
        self.query.selectAll()

    def go(self, forward: bool) -> None:
        if not self.query.text():
            self.open(replacing=False)
            return
        search = self._search()
        matches = search.matches(self._session.document) if search else []
        if search is None or not matches:
            self._tell(tr("Not found"))
            return
        here = self._session.selection_in(search.scope.side)

        def lies_ahead(match: Match) -> bool:
            if match.paragraph != here.start.paragraph:
                return (match.paragraph > here.start.paragraph) == forward
            start = self._selection(search, match).start
            return start >= here.end if forward else start < here.start

        order = list(range(len(matches)))[:: 1 if forward else -1]
        number = next((each for each in order if lies_ahead(matches[each])), order[0])
        self._session.select(self._selection(search, matches[number]))
        self._tell(tr("{number} of {count}", number=number + 1, count=len(matches)))

    def replace(self) -> None:
        """The match that is selected, if one is; then go to the next."""
        search, session = self._search(), self._session
        if search is None:
            return
        side = search.scope.side
        here = session.selection_in(side)
        index = here.caret.paragraph
        nearby = (match for match in search.matches(session.document) if match.paragraph == index)
        if match := next((m for m in nearby if self._selection(search, m) == here), None):
            old = session.paragraph
            new = search.replaced(old, match.start, match.end, self.replacement.text())
            end = here.end.offset + len(text_of(new, side)) - len(text_of(old, side))
            session.apply(
                Edit([Splice(index, 1, [new])]), tr("Replace"), Selection.at(side, index, end)
            )
        self.go(forward=True)

    def replace_all(self) -> None:
        search, text = self._search(), self.replacement.text()
        if search is None:
            return
        document = self._session.document
        done = wait_for(
            self, tr("Replacing…"), lambda step: search.replaced_everywhere(document, text, step)
        )
        if done and done[0]:
            self._session.apply(Edit(swaps(done[0])), tr("Replace all"))
            self._tell(tr("{count} replaced", count=done[1]))
        elif done:
            self._tell(tr("Not found"))

    def close_bar(self) -> None:
        self._window.panes.current.setFocus()
        self.hide()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.close_bar()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.ignore()
        elif isinstance(button := self.focusWidget(), QPushButton):
            button.click()
        elif self.replacement.hasFocus():
            self._window.commands.run(self.replace)
        else:
            backward = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self._window.commands.run(lambda: self.go(forward=not backward))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Six keys in both fields, when the search is in cells."""
        if not (isinstance(event, QKeyEvent) and isinstance(watched, QLineEdit)):
            return False
        if self._scope() is not Scope.CELLS or is_command(event):
            return False
        keys, pressed = self._six_keys, event.type() == QEvent.Type.KeyPress
        if pressed and event.key() == Qt.Key.Key_Space:
            watched.insert(keys.take() or " ")
        elif not keys.has(event.key()) or event.type() == QEvent.Type.ShortcutOverride:
            return False
        elif pressed and not event.isAutoRepeat():
            keys.press(event.key())
        elif not event.isAutoRepeat() and (cell := keys.release(event.key())):
            watched.insert(cell)
        return True

    def _scope(self) -> Scope:
        return list(_SCOPES)[self.scope.currentIndex()]

    def _follow_scope(self) -> None:
        options = self._window.panes.options
        self._six_keys = SixKeys(options.six_keys, options.one_at_a_time)
        self.result.clear()

    def _search(self) -> Search | None:
        if self._scope() is not Scope.SOURCE and not self._session.finish_drafting(self._window):
            return None
        return Search(self.query.text(), self._scope(), self._session.translator)

    def _selection(self, search: Search, match: Match) -> Selection:
        return search.selection_of(self._session.document, match)

    def _tell(self, text: str) -> None:
        self.result.setText(text)
        if self.isVisible():
            announce(self, text)
        else:
            self._window.say(text)

    def _add_field(self, row: int, text: str, field: QLineEdit) -> QWidget:
        label = plain_label(text, wrap=False)
        label.setBuddy(field)
        field.setAccessibleName(text)
        field.installEventFilter(self)
        self._grid.addWidget(label, row, 0)
        self._grid.addWidget(field, row, 1)
        return label

    def _add_button(self, row: int, column: int, text: str, handler: Callable[[], None]) -> QWidget:
        button = QPushButton(text)
        button.clicked.connect(lambda: self._window.commands.run(handler))
        self._grid.addWidget(button, row, column)
        return button
