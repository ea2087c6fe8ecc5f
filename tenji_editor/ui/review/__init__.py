"""Reviewing: findings, the corpus's usage, notes, comparing and reading aloud."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDockWidget, QToolButton

from tenji_editor.base.i18n import tr
from tenji_editor.document.model import Paragraph
from tenji_editor.ui import prompts
from tenji_editor.ui.panes.marks import Mark
from tenji_editor.ui.review import notes
from tenji_editor.ui.review.comparing import compare_with_file
from tenji_editor.ui.review.panel import FindingsPanel
from tenji_editor.ui.review.reviewer import Reviewer
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.ui.review.speech import ReadingAloud
from tenji_editor.ui.review.usage import UsagePanel
from tenji_editor.ui.window import MainWindow


def install(window: MainWindow) -> None:
    scanner = Scanner(window.session)
    scanner.problem.connect(
        lambda text: prompts.warn(window, text), Qt.ConnectionType.QueuedConnection
    )
    window.closing.connect(scanner.stop)
    panel = FindingsPanel(window.session)
    reviewer = Reviewer(window, scanner, panel)
    panel.chosen.connect(reviewer.show)
    panel.accept_all.clicked.connect(reviewer.accept_all)
    window.output_guards.append(reviewer.confirm_output)
    areas = Qt.DockWidgetArea
    findings = window.add_dock("findings", tr("Findings"), panel, areas.BottomDockWidgetArea)
    usage_panel = UsagePanel(window.session, scanner)
    usage = window.add_dock("usage", tr("Usage"), usage_panel, areas.RightDockWidgetArea)
    aloud = ReadingAloud(window)
    for group in (
        (
            ("next", tr("&Next finding"), reviewer.step, "F8"),
            ("previous", tr("&Previous finding"), lambda: reviewer.step(False), "Shift+F8"),
            ("accept", tr("&Accept the finding"), reviewer.accept, "F9"),
            ("dismiss", tr("&Dismiss the finding"), reviewer.dismiss, "F12"),
            ("accept_all", tr("Accept all un&warned spaces"), reviewer.accept_all, ()),
            ("list", tr("&List of findings"), lambda: _visit(window, findings), "F7"),
        ),
        (
            ("usage", tr("Look up &usage"), lambda: _visit(window, usage), "Ctrl+U"),
            ("speak", tr("&Read aloud, or stop"), aloud.toggle, "Ctrl+R"),
        ),
        (
            ("note", tr("Proofreader's n&ote…"), lambda: notes.NoteDialog(window).open(), "Ctrl+M"),
            (
                "export_sheet",
                tr("&Export the correction sheet…"),
                lambda: notes.export_sheet(window),
                (),
            ),
            ("load_sheet", tr("Load a correction &sheet…"), lambda: notes.load_sheet(window), ()),
            ("compare", tr("&Compare with another file…"), lambda: compare_with_file(window), ()),
        ),
    ):
        for name, text, handler, keys in group:
            window.commands.add(f"review.{name}", text, handler, keys, "review")
        window.commands.separate("review")
    _show_findings(window, scanner, panel, findings)


def _visit(window: MainWindow, dock: QDockWidget) -> None:
    """One key goes into a panel, and the same key closes it."""
    content = dock.widget()
    focus = window.focusWidget()
    if content and not (dock.isVisible() and focus and dock.isAncestorOf(focus)):
        dock.show()
        dock.raise_()
        content.setFocus()
    else:
        dock.hide()
        window.panes.focus_braille()


def _show_findings(
    window: MainWindow, scanner: Scanner, panel: FindingsPanel, dock: QDockWidget
) -> None:
    """In the panes, the list and the status bar."""
    left = QToolButton(autoRaise=True)
    left.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    left.clicked.connect(lambda: dock.setVisible(not dock.isVisible()))
    window.statusBar().addPermanentWidget(left)

    def marks(paragraph: Paragraph) -> list[Mark]:
        kinds = panel.kinds
        return [
            Mark(item.finding.kind, item.kana, item.source, item.finding.warning is not None)
            for item in scanner.quick_items(paragraph)
            if item.finding.kind in kinds
        ]

    def refresh() -> None:
        counts = scanner.counts()
        count = sum(counts[kind] for kind in panel.kinds)
        left.setText(tr("To check: {count} (F8)", count=count if scanner.complete else f"{count}…"))
        panel.show_counts(counts)
        if dock.isVisible():
            panel.show_items(scanner.known_items())
        window.panes.refresh_marks()

    window.panes.set_mark_provider(marks)
    scanner.updated.connect(refresh)
    panel.filters_changed.connect(refresh)
    dock.visibilityChanged.connect(lambda visible: refresh() if visible else None)
    scanner.reset()
