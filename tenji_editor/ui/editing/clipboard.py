"""Undo, redo, cut, copy and paste."""

import json

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from tenji_editor.base.i18n import tr
from tenji_editor.document.entered import as_plain_text, as_spaced_kana, has_kanji
from tenji_editor.document.history import Position
from tenji_editor.document.model import Paragraph
from tenji_editor.document.selection import Selection, Side, text_of
from tenji_editor.document.splitting import is_empty
from tenji_editor.document.stored import MALFORMED, paragraph_from_json, paragraph_to_json
from tenji_editor.ui.panes.cell_art import is_cells
from tenji_editor.ui.panes.options import View
from tenji_editor.ui.window import MainWindow

_PARAGRAPHS = "application/x-tenji-paragraphs-1"  # the number is the format's version


def install(window: MainWindow) -> None:
    commands, session = window.commands, window.session
    undo = commands.add(
        "edit.undo", tr("&Undo"), lambda: _travel(window, back=True), "Ctrl+Z", "edit"
    )
    redo = commands.add(
        "edit.redo",
        tr("&Redo"),
        lambda: _travel(window, back=False),
        ("Ctrl+Y", "Ctrl+Shift+Z"),
        "edit",
    )
    commands.separate("edit")
    commands.add("edit.cut", tr("Cu&t"), lambda: _cut(window), ("Ctrl+X", "Shift+Del"), "edit")
    commands.add("edit.copy", tr("&Copy"), lambda: _copy(window), ("Ctrl+C", "Ctrl+Ins"), "edit")
    commands.add(
        "edit.paste", tr("&Paste"), lambda: _paste(window), ("Ctrl+V", "Shift+Ins"), "edit"
    )
    commands.add(
        "edit.select_all", tr("Select &all"), lambda: _select_all(window), "Ctrl+A", "edit"
    )
    commands.separate("edit")

    def follow_history() -> None:
        undo.setEnabled(session.history.undo_label is not None)
        redo.setEnabled(session.history.redo_label is not None)

    session.changed.connect(follow_history)
    follow_history()


def _travel(window: MainWindow, back: bool) -> None:
    session = window.session
    window.panes.finish_composing()
    if back and (step := session.history.undo_label) is not None:
        session.undo()
        window.say(tr("Undone: {step}", step=step))
    elif not back and (step := session.history.redo_label) is not None:
        session.redo()
        window.say(tr("Redone: {step}", step=step))


def _copy(window: MainWindow) -> bool:
    session, pane = window.session, window.panes.current
    selection = pane.selection
    if selection.is_empty:
        return False
    as_cells = pane.side is Side.BRAILLE and window.panes.options.view is View.CELLS
    data = QMimeData()
    data.setText(selection.text(session.document, as_cells))
    if selection.start.paragraph != selection.end.paragraph:
        copied = [paragraph_to_json(each) for each in session.typist(pane.side).copied()]
        data.setData(_PARAGRAPHS, json.dumps(copied).encode("utf-8"))
    QGuiApplication.clipboard().setMimeData(data)
    return True


def _cut(window: MainWindow) -> None:
    if _copy(window):
        window.session.perform(window.session.typist(window.panes.current.side).text(""), tr("Cut"))


def _paste(window: MainWindow) -> None:
    window.panes.finish_composing()
    session, side = window.session, window.panes.current.side
    data = QGuiApplication.clipboard().mimeData()
    text = as_plain_text(data.text()) if data else ""
    if data and (paragraphs := _paragraphs_in(data)):
        outcome = session.typist(side).paragraphs(paragraphs)
    elif not text:
        return
    elif side is Side.SOURCE or (has_kanji(text) and is_empty(session.paragraph)):
        outcome = session.typist(Side.SOURCE).text(text)
    elif is_cells(text.replace("\n", "").replace(" ", "")):
        outcome = session.typist(side).cells(text.replace(" ", "\u2800"))
    else:
        outcome = session.typist(side).text(as_spaced_kana(text, session.translator))
    session.perform(outcome, tr("Paste"))


def _paragraphs_in(data: QMimeData) -> list[Paragraph]:
    try:
        return [
            paragraph_from_json(each) for each in json.loads(bytes(data.data(_PARAGRAPHS).data()))
        ]
    except MALFORMED:
        return []


def _select_all(window: MainWindow) -> None:
    paragraphs, side = window.session.document.paragraphs, window.panes.current.side
    window.session.select(Selection.at(side, len(paragraphs) - 1, 0))  # has it drafted
    end = Position(len(paragraphs) - 1, len(text_of(window.session.paragraph, side)))
    window.session.select(Selection(side, Position(0, 0), end))
