"""Starting the window."""

import os
import sys
from pathlib import Path

from PySide6.QtCore import QByteArray, QLibraryInfo, QLocale, QTimer, QTranslator
from PySide6.QtGui import QFontDatabase, QIcon
from PySide6.QtWidgets import QApplication

from tenji_editor.base import i18n, settings
from tenji_editor.base.paths import shipped
from tenji_editor.ui import dialogs, display, editing, embossing, files, looks, prompts, review
from tenji_editor.ui.crashes import CrashReporter, guard_overrides
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.preferences import Preferences, load_preferences, remember
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench.system_check import missing_font_advice

_FEATURES = (files, editing, review, embossing, display, dialogs)
_SHARE_OF_SCREEN = 0.85
# Named, because on a system in another language Qt may pick Chinese forms of the kanji.
_JAPANESE_FONTS = ("Yu Gothic UI", "Meiryo UI", "Hiragino Sans", "Noto Sans CJK JP")


def build_window() -> MainWindow:
    guard_overrides()
    window = MainWindow()
    for feature in _FEATURES:
        feature.install(window)
    files.install_quit(window)
    _restore_arrangement(window, load_preferences())
    window.closing.connect(lambda: _store_arrangement(window))
    return window


def prepare_application(application: QApplication) -> None:
    preferences = load_preferences()
    application.setApplicationName(prompts.APPLICATION)
    application.setWindowIcon(QIcon(str(shipped("resources/icons/tenji-editor.png"))))
    application.setStyle("Fusion")  # the native styles ignore parts of a palette
    if installed := [name for name in _JAPANESE_FONTS if QFontDatabase.hasFamily(name)]:
        font = application.font()
        font.setFamilies(installed)
        application.setFont(font)
    looks.apply_look(application, preferences.look)
    looks.apply_text_size(application, preferences.text_size)
    _choose_language(application, preferences.language)


def run_editor(file: Path | None) -> int:
    application = QApplication(sys.argv[:1])
    _choose_language(application, "system")
    notices = [settings.start_with_usable_settings()]
    prepare_application(application)
    if not QFontDatabase.families(QFontDatabase.WritingSystem.Japanese):
        notices.append(missing_font_advice())
        print(f"tenji: {notices[-1]}", file=sys.stderr)
    window = build_window()
    CrashReporter(window).install()
    if load_preferences().geometry:
        window.show()
    else:
        window.showMaximized()

    def start() -> None:
        for notice in filter(None, notices):
            prompts.warn(window, notice)
        window.feature(Files).start(file)

    QTimer.singleShot(0, start)
    return application.exec()


def _choose_language(application: QApplication, chosen: str) -> None:
    if chosen not in i18n.LANGUAGES:
        # Qt knows the system's language on macOS too, where no variable names it.
        system = os.environ.get("TENJI_LANG") or QLocale.system().uiLanguages()[0]
        chosen = "ja" if system.startswith("ja") else "en"
    i18n.set_language(chosen)
    standard_texts = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(standard_texts)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if standard_texts.load(f"qtbase_{chosen}", folder):
        application.installTranslator(standard_texts)


def _restore_arrangement(window: MainWindow, preferences: Preferences) -> None:
    if not window.restoreGeometry(QByteArray.fromHex(preferences.geometry.encode("utf-8"))):
        window.resize(window.screen().availableSize() * _SHARE_OF_SCREEN)
    window.restoreState(QByteArray.fromHex(preferences.docks.encode("utf-8")))


def _store_arrangement(window: MainWindow) -> None:
    remember(
        geometry=bytes(window.saveGeometry().data()).hex(),
        docks=bytes(window.saveState().data()).hex(),
    )
