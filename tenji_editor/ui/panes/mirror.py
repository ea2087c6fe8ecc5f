"""The text and caret of a pane, as screen readers get them.

The panes paint themselves, but each is a QPlainTextEdit whose unseen document follows the book.
So Qt's own accessible text interface serves them, on every platform.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtGui import QFont, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit

from tenji_editor.document.history import Position, Splice
from tenji_editor.document.model import Paragraph
from tenji_editor.document.offsets import common_ends
from tenji_editor.document.selection import Selection, Side, text_of

_STARTS_A_BLOCK = re.compile("[\r\n\u2029\ufdd0\ufdd1]")
_LINE_SEPARATOR = "\u2028"


def to_utf16(text: str, offset: int) -> int:
    """Qt counts a character beyond 16 bits twice."""
    return len(text[:offset].encode("utf-16-le", "surrogatepass")) // 2


def from_utf16(text: str, offset: int) -> int:
    return len(
        text.encode("utf-16-le", "surrogatepass")[: 2 * offset].decode("utf-16-le", "ignore")
    )


class Mirror:
    def __init__(self, editor: QPlainTextEdit, side: Side) -> None:
        self._editor = editor
        self._side = side
        self.is_writing = False
        editor.setUndoRedoEnabled(False)

    def reset(self, paragraphs: Iterable[Paragraph]) -> None:
        with self._writing():
            self._editor.setPlainText("\n".join(map(self._text, paragraphs)))

    def wrap_like(self, font: QFont, margin: int) -> None:
        """Have its lines end about where the painted ones do."""
        with self._writing():
            self._editor.document().setDocumentMargin(margin)
            self._editor.document().setDefaultFont(font)

    def splice(self, splices: Sequence[Splice]) -> None:
        document = self._editor.document()
        with self._writing():
            for start, removed, paragraphs in splices:
                texts = [self._text(paragraph) for paragraph in paragraphs]
                if removed == len(texts):
                    for index, text in enumerate(texts, start):
                        self._rewrite(index, text)
                    continue
                cursor = QTextCursor(document)
                following = document.findBlockByNumber(start + removed)
                if following.isValid():
                    first, last = document.findBlockByNumber(start).position(), following.position()
                    text = "".join(text + "\n" for text in texts)
                else:
                    before = document.findBlockByNumber(start - 1)
                    first = before.position() + before.length() - 1 if start else 0
                    last = document.characterCount() - 1
                    text = "\n".join([""] * bool(start) + texts)
                cursor.setPosition(first)
                cursor.setPosition(last, QTextCursor.MoveMode.KeepAnchor)
                cursor.insertText(text)

    def break_lines(self, index: int, paragraph: Paragraph, starts: Iterable[int]) -> None:
        """Have a paragraph read by its true lines: the blank before each becomes a line end."""
        letters = list(self._text(paragraph))
        for start in starts:
            if start and letters[start - 1] == " ":
                letters[start - 1] = _LINE_SEPARATOR
        with self._writing():
            self._rewrite(index, "".join(letters))

    def show(self, selection: Selection) -> None:
        cursor = QTextCursor(self._editor.document())
        cursor.setPosition(self._offset(selection.anchor))
        cursor.setPosition(self._offset(selection.caret), QTextCursor.MoveMode.KeepAnchor)
        with self._writing():
            self._editor.setTextCursor(cursor)

    def selection(self) -> Selection:
        """Where a screen reader has put the caret."""
        cursor = self._editor.textCursor()
        return Selection(
            self._side, self._position(cursor.position()), self._position(cursor.anchor())
        )

    def _text(self, paragraph: Paragraph) -> str:
        return _STARTS_A_BLOCK.sub(" ", text_of(paragraph, self._side))

    def _rewrite(self, index: int, text: str) -> None:
        block = self._editor.document().findBlockByNumber(index)
        old = block.text()
        if old != text:
            head, tail = common_ends(old, text)
            cursor = QTextCursor(block)
            cursor.setPosition(block.position() + to_utf16(old, head))
            end = block.position() + to_utf16(old, len(old) - tail)
            cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
            cursor.insertText(text[head : len(text) - tail])

    def _offset(self, position: Position) -> int:
        block = self._editor.document().findBlockByNumber(position.paragraph)
        return block.position() + to_utf16(block.text(), position.offset)

    def _position(self, offset: int) -> Position:
        block = self._editor.document().findBlock(offset)
        return Position(block.blockNumber(), from_utf16(block.text(), offset - block.position()))

    @contextmanager
    def _writing(self) -> Iterator[None]:
        self.is_writing = True
        try:
            yield
        finally:
            self.is_writing = False
