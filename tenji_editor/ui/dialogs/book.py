"""What is kept with one book: its details, page setup, house options and templates."""

from typing import Any

from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QPlainTextEdit,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from tenji_editor.base.i18n import mark, tr
from tenji_editor.document.history import Edit
from tenji_editor.document.model import HOUSE_SECTION
from tenji_editor.layout import options, templates
from tenji_editor.translate.options import HouseOptions
from tenji_editor.ui import prompts
from tenji_editor.ui.forms import Dialog, OptionsForm, row_of, text_row
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench.defaults import save_default_options

_DETAILS = {
    "title": mark("Title"),
    "subtitle": mark("Subtitle"),
    "author": mark("Author"),
    "translator": mark("Translator"),
    "publisher": mark("Publisher"),
    "year": mark("Year of publication"),
    "isbn": mark("ISBN"),
    "producer": mark("Producing library or group"),
    "transcriber": mark("Transcriber"),
    "proofreader": mark("Proofreader"),
    "date": mark("Date of completion"),
}


class BookDialog(Dialog):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, tr("Book setup"), self._store)
        self._window = window
        document = window.session.document
        self.pages = OptionsForm(options.options_of(document))
        self.house = OptionsForm(HouseOptions.from_section(document.sections.get(HOUSE_SECTION)))
        self._before = {options.SECTION: self.pages.section(), HOUSE_SECTION: self.house.section()}
        details = QWidget()
        form = QFormLayout(details)
        self.details = {
            key: text_row(form, tr(label), document.metadata.get(key, ""))
            for key, label in _DETAILS.items()
        }
        form.addRow(
            prompts.plain_label(tr("To fix a reading, write it so: 夏目漱石《なつめ そうせき》"))
        )
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(tr("Book setup"))
        for page, title in (
            (self.pages, tr("Pages and volumes")),
            (details, tr("Details")),
            (self.house, tr("House rules")),
        ):
            scrolled = QScrollArea(widgetResizable=True)
            scrolled.setAccessibleName(title)
            scrolled.setFrameShape(QScrollArea.Shape.NoFrame)
            scrolled.setWidget(page)
            self.tabs.addTab(scrolled, title)
        self.templates = {name: self._add_template(name) for name in templates.LABELS}
        self.as_default = QCheckBox(tr("Use these pages, rules and templates for new books too"))
        self.body.addWidget(self.tabs)
        self.body.addWidget(self.as_default)
        self.size_in_letters(52, 44)

    def _add_template(self, name: str) -> QPlainTextEdit:
        title = tr(templates.LABELS[name])
        text = QPlainTextEdit(tabChangesFocus=True)
        text.setPlainText(templates.template_text(name, self._window.session.document))
        text.setAccessibleName(title)
        restore = self.button(
            tr("Restore the original"), lambda: text.setPlainText(templates.shipped_template(name))
        )
        page = QWidget()
        column = QVBoxLayout(page)
        column.addWidget(text)
        column.addLayout(row_of(restore))
        self.tabs.addTab(page, title)
        return text

    def _store(self) -> None:
        session = self._window.session
        document = session.document
        chosen = {options.SECTION: self.pages.section(), HOUSE_SECTION: self.house.section()}
        sections: dict[str, Any] = {k: v for k, v in chosen.items() if v != self._before[k]}
        for name, editor in self.templates.items():
            if editor.toPlainText() != templates.template_text(name, document):
                document = templates.with_template(document, name, editor.toPlainText())
                sections[templates.SECTION] = document.sections[templates.SECTION]
        typed = {key: line.text().strip() for key, line in self.details.items()}
        metadata = {key: text for key, text in {**document.metadata, **typed}.items() if text}
        if self.as_default.isChecked():
            self._store_defaults(chosen)
        if sections or metadata != document.metadata:
            session.apply(Edit(sections=sections, metadata=metadata), tr("Book setup"))
        if HOUSE_SECTION in sections:
            offer_to_retranslate(self._window, self)

    def _store_defaults(self, chosen: dict[str, Any]) -> None:
        # Where a part's pages start is that part's alone.
        pages = {
            key: value for key, value in chosen[options.SECTION].items() if key != "first_page"
        }
        save_default_options({**chosen, options.SECTION: pages})
        for name, editor in self.templates.items():
            text = editor.toPlainText()
            templates.save_user_template(
                name, None if text == templates.shipped_template(name) else text
            )


def offer_to_retranslate(window: MainWindow, parent: QWidget) -> None:
    """Braille that may have been proofread changes only when the user says so."""
    if not any(p.source and not p.by_hand for p in window.session.document.paragraphs):
        return
    question = tr(
        "Apply the change to the braille that is already there? Your own fixes stay, and Undo "
        "takes it back."
    )
    if prompts.ask(parent, question, [tr("Apply to the book"), tr("Only to new text")]) == 0:
        window.session.retranslate(parent)
