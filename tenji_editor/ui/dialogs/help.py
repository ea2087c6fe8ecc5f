"""The list of keys, the manual and the version."""

from collections.abc import Iterator
from importlib.metadata import version

from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction, QKeySequence, QTextDocument
from PySide6.QtWidgets import QLineEdit, QMenu, QTextBrowser

from tenji_editor.base.i18n import language, tr
from tenji_editor.base.paths import home, shipped
from tenji_editor.ui import prompts
from tenji_editor.ui.commands import plain_name
from tenji_editor.ui.forms import Dialog
from tenji_editor.ui.tables import Table
from tenji_editor.ui.window import MainWindow

_MANUALS = {"en": "docs/manual.md", "ja": "docs/manual.ja.md"}

KeyRow = tuple[str, str, str]


def key_rows(window: MainWindow) -> Iterator[KeyRow]:
    """Key, command and menu, from the menus themselves."""
    # What a reviewer needs most comes first.
    menus = sorted(window.commands.menus.items(), key=lambda m: m[0] not in ("braille", "review"))
    for _, menu in menus:
        for action in _actions(menu):
            keys = (
                key.toString(QKeySequence.SequenceFormat.NativeText) for key in action.shortcuts()
            )
            if text := ", ".join(keys):
                yield text, plain_name(action.text()), plain_name(menu.title())


class KeysDialog(Dialog):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, tr("Keys"))
        self._rows = list(key_rows(window))
        self.search = QLineEdit(placeholderText=tr("Search"))
        self.search.setAccessibleName(tr("Search"))
        self.search.textChanged.connect(self._filter)
        titles = (tr("Key"), tr("Command"), tr("Menu"))
        self.table: Table[KeyRow] = Table(tr("Keys"), titles, lambda row: row, (12, 26))
        self.body.addWidget(self.search)
        self.body.addWidget(self.table)
        self._filter("")
        self.search.setFocus()
        self.size_in_letters(50, 40)

    def _filter(self, text: str) -> None:
        self.table.set_rows([row for row in self._rows if text.lower() in " ".join(row).lower()])


class ManualDialog(Dialog):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, tr("Manual"))
        self.text = QTextBrowser(openLinks=False)
        self.text.setAccessibleName(tr("Manual"))
        self.text.document().setDocumentMargin(16)
        manual = QUrl.fromLocalFile(shipped(_MANUALS[language()]))
        self.text.setSource(manual, QTextDocument.ResourceType.MarkdownResource)
        self.body.addWidget(self.text)
        self.size_in_letters(56, 44)


def show_about(window: MainWindow) -> None:
    text = tr(
        "tenji-editor {version}\n\nFree software under the MIT licence. Show Details lists the "
        "libraries and data it is built on.\n\n"
        "Your dictionaries, corpus and settings are in {home}",
        version=version("tenji-editor"),
        home=home(),
    )
    prompts.tell(window, text, shipped("NOTICE").read_text("utf-8"))


def _actions(menu: QMenu) -> Iterator[QAction]:
    submenus = {submenu.menuAction(): submenu for submenu in menu.findChildren(QMenu)}
    for action in menu.actions():
        yield from _actions(submenus[action]) if action in submenus else [action]
