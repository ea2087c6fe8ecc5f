"""The settings that belong to the user, whatever the book."""

from PySide6.QtWidgets import QApplication, QFormLayout

from tenji_editor.base import settings
from tenji_editor.base.i18n import tr
from tenji_editor.ui import looks, preferences, prompts
from tenji_editor.ui.forms import Dialog, add_row, choice, number
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench import spaces

_GREATEST_RATIO = 1000


class SettingsDialog(Dialog):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, tr("Settings"), self._store)
        self._window = window
        self._old = old = preferences.load_preferences()
        self._old_ratio = min(round(spaces.load_ratio()), _GREATEST_RATIO)
        # Each language under its own name, so that it can be found from the other.
        languages = {"system": tr("Follow the system"), "ja": "日本語", "en": "English"}
        self.language = choice(languages, old.language)
        self.look = choice({name: tr(label) for name, label in looks.LOOKS.items()}, old.look)
        self.text_size = number(old.text_size, 8, 24)
        self.speech_rate = number(old.speech_rate, -100, 100, " %")
        self.ratio = number(self._old_ratio, spaces.LEAST_RATIO, _GREATEST_RATIO, " : 1")
        form = QFormLayout()
        add_row(form, tr("Language"), self.language)
        add_row(form, tr("Colours"), self.look)
        add_row(form, tr("Text size in menus and dialogs"), self.text_size)
        add_row(form, tr("Reading aloud: faster or slower by"), self.speech_rate)
        add_row(form, tr("Flag a space when the corpus prefers another by"), self.ratio)
        self.body.addLayout(form)

    def _store(self) -> None:
        old = self._old
        language, look = self.language.currentData(), self.look.currentData()
        values = {
            "language": language,
            "look": look,
            "text_size": self.text_size.value(),
            "speech_rate": self.speech_rate.value(),
        }
        settings.update_section(preferences.SECTION, values)
        application = QApplication.instance()
        if isinstance(application, QApplication):
            if look != old.look:
                looks.apply_look(application, look)
            if self.text_size.value() != old.text_size:
                looks.apply_text_size(application, self.text_size.value())
        if self.ratio.value() != self._old_ratio:
            spaces.save_ratio(self.ratio.value())
            self._window.feature(Scanner).reset()
        if language != old.language:
            prompts.tell(self, tr("The language changes the next time the editor starts."))
