"""Reads the kana aloud from the caret, a sentence at a time, for 読み合わせ."""

import re
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale, QObject, Qt

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.braille import to_katakana
from tenji_editor.document.history import Position
from tenji_editor.ui.preferences import load_preferences
from tenji_editor.ui.window import MainWindow

if TYPE_CHECKING:
    from PySide6.QtTextToSpeech import QTextToSpeech

_SENTENCE = re.compile(r"\w[^。？！]*[。？！]*")
_UNSPOKEN = re.compile("[_\u2800-\u28ff]")


def japanese_speaker(parent: QObject) -> "QTextToSpeech | None":
    try:
        from PySide6.QtTextToSpeech import QTextToSpeech
    except ImportError:  # the system lacks a sound library
        return None
    japanese = QLocale.Language.Japanese
    for engine in QTextToSpeech.availableEngines():
        speaker = QTextToSpeech(engine, parent)
        for locale in speaker.availableLocales():
            if locale.language() == japanese:
                speaker.setLocale(locale)
                return speaker
        speaker.deleteLater()
    return None


class ReadingAloud(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._session = window.session
        self._window = window
        self._speaker: QTextToSpeech | None = None
        self._next: Position | None = None  # None while silent
        self._session.caret_moved.connect(self.stop)
        self._session.edited.connect(self.stop)
        window.closing.connect(self.stop)

    def toggle(self) -> None:
        if self._next is not None:
            self.stop()
            return
        if self._speaker is None:
            self._speaker = japanese_speaker(self)
            if self._speaker is None:
                raise TenjiError(
                    tr(
                        "This computer has no Japanese voice. Add one in the system's speech "
                        "settings (on Windows: Settings, Time & language, Speech)."
                    )
                )
            self._speaker.stateChanged.connect(self._on_state, Qt.ConnectionType.QueuedConnection)
        self._speaker.setRate(load_preferences().speech_rate / 100)
        self._speak_from(self._session.caret)

    def stop(self) -> None:
        if self._speaker and self._next is not None:
            self._next = None
            self._speaker.stop()

    def _on_state(self, state: "QTextToSpeech.State") -> None:
        if self._speaker is None or self._next is None:
            return
        if state.name == "Error":
            self._next = None
            self._window.say(tr("Speech failed: {cause}", cause=self._speaker.errorString()))
        elif state.name == "Ready":
            self._speak_from(self._next)

    def _speak_from(self, position: Position) -> None:
        self._next = None
        first, offset = position
        for index in range(first, len(self._session.document.paragraphs)):
            self._session.draft_now(index)
            kana = self._session.document.paragraphs[index].kana
            sentence = _SENTENCE.search(kana, offset if index == first else 0)
            if sentence and self._speaker:
                self._session.move_caret(Position(index, sentence.start()))
                self._next = Position(index, sentence.end())
                # In hiragana a voice would read は as わ, and hide the very error to be heard.
                self._speaker.say(to_katakana(_UNSPOKEN.sub("", sentence[0])))
                return
        self._window.say(tr("Read to the end"))
