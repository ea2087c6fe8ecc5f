"""Book setup, the managers, settings and help."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog

from tenji_editor.base.i18n import tr
from tenji_editor.ui.dialogs.book import BookDialog
from tenji_editor.ui.dialogs.dictionaries import DictionariesDialog
from tenji_editor.ui.dialogs.help import KeysDialog, ManualDialog, show_about
from tenji_editor.ui.dialogs.settings import SettingsDialog
from tenji_editor.ui.dialogs.shelves import ShelvesDialog
from tenji_editor.ui.dialogs.unknown_words import list_unknown_words
from tenji_editor.ui.dialogs.wrong_words import WrongWordsDialog
from tenji_editor.ui.window import MainWindow


def install(window: MainWindow) -> None:
    def opener(dialog: Callable[[MainWindow], QDialog]) -> Callable[[], None]:
        return lambda: dialog(window).open()

    window.commands.separate("format")
    for name, text, handler, keys in (
        ("format.book", tr("Boo&k setup…"), opener(BookDialog), "Ctrl+Shift+P"),
        ("tools.unknown", tr("&Unknown words and names…"), lambda: list_unknown_words(window), ()),
        ("tools.dictionaries", tr("&Dictionaries…"), opener(DictionariesDialog), "Ctrl+D"),
        ("tools.corpus", tr("Braille &corpus…"), opener(ShelvesDialog), ()),
        ("tools.wrong_words", tr("&Wrong words to look for…"), opener(WrongWordsDialog), ()),
        ("tools.settings", tr("&Settings…"), opener(SettingsDialog), "Ctrl+,"),
        ("help.keys", tr("&Keys"), opener(KeysDialog), "F1"),
        ("help.manual", tr("&Manual"), opener(ManualDialog), "Shift+F1"),
        ("help.about", tr("&About tenji-editor"), lambda: show_about(window), ()),
    ):
        window.commands.add(name, text, handler, keys, name.partition(".")[0])
