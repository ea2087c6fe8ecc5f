"""What the tests of the panes and the editing commands share."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tenji_editor.document.history import Position
from tests.ui.driving import focused


def kanas(session):
    return [paragraph.kana for paragraph in session.document.paragraphs]


def sources(session):
    return [paragraph.source for paragraph in session.document.paragraphs]


def go_to(session, kana, select=False):
    """Put the caret before the first place that reads so."""
    index = next(i for i, text in enumerate(kanas(session)) if kana in text)
    start = kanas(session)[index].index(kana)
    session.move_caret(Position(index, start + select * len(kana)), Position(index, start))


def with_caret(session):
    kana, offset = session.paragraph.kana, session.caret.offset
    return kana[:offset] + "|" + kana[offset:]


def type_keys(text):
    QTest.keyClicks(focused(), text)


def chord(keys):
    for key in keys:
        QTest.keyPress(focused(), key)
    for key in keys:
        QTest.keyRelease(focused(), key)


def compose(text):
    QApplication.sendEvent(focused(), QInputMethodEvent(text, []))


def in_dialog(act):
    """Run `act` on the next modal dialog. The dialog is closed even if `act` fails."""

    def run():
        dialog = QApplication.activeModalWidget()
        if dialog is None or dialog.inherits("QProgressDialog"):
            QTimer.singleShot(5, run)
            return
        try:
            dialog.activateWindow()
            QApplication.processEvents()
            act(dialog)
        finally:
            if dialog.isVisible():
                dialog.reject()

    QTimer.singleShot(0, run)


def picture(pane):
    return pane.viewport().grab().toImage()
