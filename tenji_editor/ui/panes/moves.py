"""The keys that move the caret, and the moves that need only the text."""

from enum import Enum, auto

from PySide6.QtGui import QKeyEvent, QKeySequence

from tenji_editor.document.alignment import glyphs_of, word_spans
from tenji_editor.document.keystrokes import step_in_source
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.selection import Selection, Side, text_of


class Move(Enum):
    LEFT = auto()
    RIGHT = auto()
    WORD_LEFT = auto()
    WORD_RIGHT = auto()
    UP = auto()
    DOWN = auto()
    PAGE_UP = auto()
    PAGE_DOWN = auto()
    LINE_START = auto()
    LINE_END = auto()
    START = auto()
    END = auto()


_Key = QKeySequence.StandardKey
_KEYS = {
    Move.LEFT: (_Key.MoveToPreviousChar, _Key.SelectPreviousChar),
    Move.RIGHT: (_Key.MoveToNextChar, _Key.SelectNextChar),
    Move.WORD_LEFT: (_Key.MoveToPreviousWord, _Key.SelectPreviousWord),
    Move.WORD_RIGHT: (_Key.MoveToNextWord, _Key.SelectNextWord),
    Move.UP: (_Key.MoveToPreviousLine, _Key.SelectPreviousLine),
    Move.DOWN: (_Key.MoveToNextLine, _Key.SelectNextLine),
    Move.PAGE_UP: (_Key.MoveToPreviousPage, _Key.SelectPreviousPage),
    Move.PAGE_DOWN: (_Key.MoveToNextPage, _Key.SelectNextPage),
    Move.LINE_START: (_Key.MoveToStartOfLine, _Key.SelectStartOfLine),
    Move.LINE_END: (_Key.MoveToEndOfLine, _Key.SelectEndOfLine),
    Move.START: (_Key.MoveToStartOfDocument, _Key.SelectStartOfDocument),
    Move.END: (_Key.MoveToEndOfDocument, _Key.SelectEndOfDocument),
}


def move_for(event: QKeyEvent) -> Move | None:
    return next((move for move, keys in _KEYS.items() if any(map(event.matches, keys))), None)


def moved_in_text(document: Document, selection: Selection, move: Move) -> Selection:
    side, paragraphs = selection.side, document.paragraphs
    index, offset = selection.caret
    forward = move in (Move.RIGHT, Move.WORD_RIGHT, Move.END)
    if move in (Move.START, Move.END):
        index = forward * (len(paragraphs) - 1)
        return Selection.at(side, index, forward * len(text_of(paragraphs[index], side)))
    paragraph = paragraphs[index]
    length = len(text_of(paragraph, side))
    if offset == forward * length:
        if forward and index + 1 < len(paragraphs):
            index, offset = index + 1, 0
        elif not forward and index:
            index, offset = index - 1, len(text_of(paragraphs[index - 1], side))
    elif move is Move.WORD_RIGHT:
        offset = min((at for at in _word_starts(paragraph, side) if at > offset), default=length)
    elif move is Move.WORD_LEFT:
        offset = max((at for at in _word_starts(paragraph, side) if at < offset), default=0)
    elif side is Side.SOURCE:
        offset = step_in_source(paragraph.source, offset, forward)
    else:
        offset = glyphs_of(paragraph).step(offset, forward)
    return Selection.at(side, index, offset)


def _word_starts(paragraph: Paragraph, side: Side) -> list[int]:
    if side is Side.SOURCE:
        return [word.start for word in paragraph.words or ()]
    return [start for start, _ in word_spans(paragraph)]
