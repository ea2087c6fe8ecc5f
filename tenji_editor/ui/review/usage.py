"""How the corpus spaces a phrase: the word at the caret, or whatever is typed."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QLineEdit,
    QListWidget,
    QProgressBar,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from tenji_editor.base.i18n import tr
from tenji_editor.corpus.usage import Spacing
from tenji_editor.ui.prompts import plain_label
from tenji_editor.ui.review.notes import chosen_span
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.ui.session import Session
from tenji_editor.workbench.spaces import phrase_to_kana

_FOLLOW_MILLISECONDS = 250
_EXAMPLES = 20
_LONGEST_PHRASE = 200


class UsagePanel(QWidget):
    def __init__(self, session: Session, scanner: Scanner) -> None:
        super().__init__()
        self._session = session
        self._scanner = scanner
        self._found: list[Spacing] = []
        self.phrase = QLineEdit(placeholderText=tr("Kana or kanji"), maxLength=_LONGEST_PHRASE)
        self.phrase.setAccessibleName(tr("Phrase to look up"))
        self.status = plain_label()
        self.spacings = QTreeWidget()
        self.spacings.setAccessibleName(tr("Spacings"))
        self.spacings.setHeaderLabels([tr("Spacing"), tr("Count"), tr("Share")])
        self.spacings.setRootIsDecorated(False)
        self.examples = QListWidget()
        self.examples.setAccessibleName(tr("Examples"))
        self.examples.setWordWrap(True)
        self.examples.setAlternatingRowColors(True)
        self.examples.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        column = QVBoxLayout(self)
        column.addWidget(self.phrase)
        column.addWidget(self.spacings, 1)
        column.addWidget(self.status)
        column.addWidget(self.examples, 2)
        self.setFocusProxy(self.phrase)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("あ") * 22)
        self._follow = QTimer(self, singleShot=True, interval=_FOLLOW_MILLISECONDS)
        self._follow.timeout.connect(self._follow_caret)
        session.caret_moved.connect(self._follow.start)
        self.phrase.textChanged.connect(self._look_up)
        self.spacings.currentItemChanged.connect(self._show_examples)

    def showEvent(self, event: QShowEvent) -> None:
        self._take_phrase()

    def _follow_caret(self) -> None:
        if self.isVisible() and not self.phrase.hasFocus():
            self._take_phrase()

    def _take_phrase(self) -> None:
        paragraph = self._session.document.paragraphs[self._session.caret.paragraph]
        self.phrase.setText(paragraph.kana[slice(*chosen_span(self._session))])

    def _look_up(self, phrase: str) -> None:
        kana = phrase_to_kana(phrase, self._session.translator).strip()
        self._found = self._scanner.checkers.corpus.usage(kana, examples=_EXAMPLES) if kana else []
        self.spacings.clear()
        self.examples.clear()
        self.status.setText(tr("The corpus does not have “{kana}”.", kana=kana) if kana else "")
        for spacing in self._found:
            count = str(spacing.count)
            if spacing.machine_made:
                count = tr("{text} (machine-made)", text=count)
            item = QTreeWidgetItem(self.spacings, [spacing.spacing, count])
            item.setData(2, Qt.ItemDataRole.AccessibleTextRole, f"{spacing.share:.0%}")
            bar = QProgressBar(value=round(100 * spacing.share))
            bar.setAccessibleName(tr("Share"))
            self.spacings.setItemWidget(item, 2, bar)
        for column in (0, 1):
            self.spacings.resizeColumnToContents(column)
        self.spacings.setColumnWidth(2, self.fontMetrics().horizontalAdvance("あ") * 4)
        if first := self.spacings.topLevelItem(0):
            self.spacings.setCurrentItem(first)

    def _show_examples(self, item: QTreeWidgetItem | None) -> None:
        if item is None:
            return
        spacing = self._found[self.spacings.indexOfTopLevelItem(item)]
        counts = (f"{_shelf(s.shelf, s.machine_made)}: {s.count}" for s in spacing.shelves)
        self.status.setText("\n".join(counts))
        self.examples.clear()
        for example in spacing.examples:
            origin = " / ".join(
                filter(None, (example.book, _shelf(example.shelf, example.machine_made)))
            )
            self.examples.addItem(
                f"{example.before}【{example.phrase}】{example.after}\n　― {origin}"
            )


def _shelf(name: str, machine_made: bool) -> str:
    from tenji_editor.corpus.starter import shelf_label  # brings numpy, so not at start-up

    name = shelf_label(name)
    return tr("{text} (machine-made)", text=name) if machine_made else name
