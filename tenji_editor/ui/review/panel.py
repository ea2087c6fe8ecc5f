"""The one list of everything that is left to look at."""

from collections import Counter
from collections.abc import Iterable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from tenji_editor.base.findings import FindingKind
from tenji_editor.base.i18n import tr
from tenji_editor.document.history import Position
from tenji_editor.ui.preferences import load_preferences, remember
from tenji_editor.ui.session import Session
from tenji_editor.ui.tables import Table
from tenji_editor.workbench.places import Places
from tenji_editor.workbench.review import KIND_NAMES, Item

# Each looks like the mark that the panes draw.
_SIGNS = {
    FindingKind.DOUBT: "〰",
    FindingKind.SPACE: "□",
    FindingKind.PRINT: "＝",
    FindingKind.NOTE: "…",
}


def kind_label(kind: FindingKind) -> str:
    return f"{_SIGNS[kind]} {tr(KIND_NAMES[kind])}"


class FindingsPanel(QWidget):
    filters_changed = Signal()
    chosen = Signal(int, object)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        hidden = load_preferences().hidden_findings
        self.filters = {kind: QCheckBox(kind_label(kind)) for kind in FindingKind}
        self.accept_all = QPushButton(tr("Accept all unwarned spaces"))
        top = QHBoxLayout()
        for kind, box in self.filters.items():
            box.setChecked(kind not in hidden)
            box.toggled.connect(self._on_filter)
            top.addWidget(box)
        top.addStretch()
        top.addWidget(self.accept_all)
        titles = (tr("Kind"), tr("Place"), tr("Found"), tr("Suggested"), tr("Reason"))
        self.table: Table[tuple[int, Item]] = Table(
            tr("Findings"), titles, self._cells, widths=(7, 9, 16, 12)
        )
        self.table.on_activation(lambda row: self.chosen.emit(*row))
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 0, 6, 0)
        column.addLayout(top)
        column.addWidget(self.table)
        self.setFocusProxy(self.table)

    @property
    def kinds(self) -> set[FindingKind]:
        return {kind for kind, box in self.filters.items() if box.isChecked()}

    def show_counts(self, counts: Counter[FindingKind]) -> None:
        for kind, box in self.filters.items():
            box.setText(f"{kind_label(kind)} ({counts[kind]})")

    def show_items(self, items: Iterable[tuple[int, Item]]) -> None:
        kinds = self.kinds
        self.table.set_rows([row for row in items if row[1].finding.kind in kinds])

    def _on_filter(self) -> None:
        remember(hidden_findings=sorted(set(FindingKind) - self.kinds))
        self.filters_changed.emit()

    def _cells(self, row: tuple[int, Item]) -> tuple[str, ...]:
        index, item = row
        session, finding = self._session, item.finding
        paragraphs = session.document.paragraphs
        # The list trails an edit by a moment.
        kana = paragraphs[index].kana if index < len(paragraphs) else ""
        place = ""
        if kana:
            position = Position(index, min(item.kana[0], len(kana)))
            place = str(Places(session.document, session.layout).place(position))
        found = finding.found
        if finding.kind == FindingKind.DOUBT:
            found = f"{found}（{kana[slice(*item.kana)]}）"
        reason = f"⚠ {finding.warning}" if finding.warning else finding.evidence
        return kind_label(finding.kind), place, found, finding.suggested or "", reason
