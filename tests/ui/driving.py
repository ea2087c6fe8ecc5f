"""Acting as a user does: keys go to whatever has the focus."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog


def press(*keys):
    for key in keys:
        combination = QKeySequence(key)[0]
        QTest.keyClick(focused(), combination.key(), combination.keyboardModifiers())
        QApplication.processEvents()


def enter(text):
    """As an input method commits it."""
    event = QInputMethodEvent()
    event.setCommitString(text)
    QApplication.sendEvent(focused(), event)
    QApplication.processEvents()


def focused():
    QApplication.processEvents()
    if QApplication.activeWindow() is None:
        # With no window manager, nothing gives the focus back when a dialog closes.
        shown = [w for w in QApplication.topLevelWidgets() if w.isVisible()]
        (QApplication.activeModalWidget() or shown[0]).activateWindow()
        QApplication.processEvents()
    popup = QApplication.activePopupWidget()
    return (popup and (popup.focusWidget() or popup)) or QApplication.focusWidget()


def dialog_of(window, kind=QDialog):
    QApplication.processEvents()
    return [dialog for dialog in window.findChildren(kind) if dialog.isVisible()][-1]


def click(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)
    QApplication.processEvents()
