"""Keeps the findings of every paragraph up to date, in a thread that gives way to typing."""

import threading
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress

from PySide6.QtCore import QObject, QTimer, Signal

from tenji_editor.base.errors import Cancelled
from tenji_editor.base.findings import Finding, FindingKind
from tenji_editor.base.progress import Progress
from tenji_editor.document.model import Paragraph
from tenji_editor.ui.session import Session
from tenji_editor.workbench.checkers import Checkers
from tenji_editor.workbench.review import Item, open_items

_PAUSE_MILLISECONDS = 300  # after an edit, before the thread starts again
_REPORT_MILLISECONDS = 500
_BREATH_SECONDS = 0.001
_NEW_SHARE = 0.2  # of the print, pasted or joined, after which it is proofread as a book again


class _Results:
    """What is known under one set of shelves and settings.

    Items are filed with the very paragraph they were found in, so a late one fits no newer text.
    """

    def __init__(self) -> None:
        self.items: dict[int, tuple[Paragraph, list[Item]]] = {}
        self._proofread: frozenset[str] = frozenset()  # the sources last read as one book
        self._checkers: Checkers | None = None
        self._lock = threading.Lock()

    @property
    def checkers(self) -> Checkers:
        with self._lock:
            self._checkers = self._checkers or Checkers()
            return self._checkers

    def known(self, paragraph: Paragraph) -> list[Item] | None:
        checked, items = self.items.get(paragraph.identity, (None, None))
        return items if checked is paragraph else None

    def check(self, paragraph: Paragraph) -> list[Item]:
        items = self.known(paragraph)
        if items is None:
            items = open_items(paragraph, self.checkers.findings(paragraph))
            self.items[paragraph.identity] = paragraph, items
        return items

    def is_proofread(self, paragraphs: Sequence[Paragraph]) -> bool:
        new = sum(len(p.source) for p in paragraphs if p.source not in self._proofread)
        return new <= _NEW_SHARE * sum(len(p.source) for p in paragraphs)

    def check_all(self, paragraphs: Sequence[Paragraph], progress: Progress) -> None:
        if not self.is_proofread(paragraphs):
            sources = [paragraph.source for paragraph in paragraphs]
            changed = self.checkers.proofread_book(sources, progress)
            for paragraph in paragraphs:
                if paragraph.source in changed:
                    self.items.pop(paragraph.identity, None)
            self._proofread = frozenset(sources)
        for done, paragraph in enumerate(paragraphs):
            if paragraph.words is not None and self.known(paragraph) is None:
                progress(done, len(paragraphs))
                self.check(paragraph)


class Scanner(QObject):
    updated = Signal()
    problem = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._results = _Results()
        self._thread: threading.Thread | None = None
        self._stopping = threading.Event()
        self._last_request = 0.0
        self._told: set[str] = set()
        self._restart = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._restart.timeout.connect(self._start)
        self._report = QTimer(self, interval=_REPORT_MILLISECONDS)
        self._report.timeout.connect(self._report_progress)
        session.loaded.connect(self.reset)
        session.changed.connect(self._on_change)
        session.drafting_finished.connect(self._on_change)

    @property
    def checkers(self) -> Checkers:
        return self._results.checkers

    @property
    def complete(self) -> bool:
        results = self._results
        paragraphs = self._session.document.paragraphs
        checked = all(results.known(p) is not None for p in paragraphs)
        return checked and results.is_proofread(paragraphs)

    def reset(self) -> None:
        """Start again, for another book or after the shelves or settings have changed."""
        self.stop()
        self._results = _Results()
        self._restart.start()
        self.updated.emit()

    def items(self, paragraph: Paragraph) -> list[Item]:
        """Checks the paragraph now if the thread has not come to it."""
        return self._results.check(paragraph) if paragraph.words is not None else []

    def quick_items(self, paragraph: Paragraph) -> list[Item]:
        """For painting, which cannot wait for a checker."""
        known = self._results.known(paragraph)
        return open_items(paragraph) if known is None else known

    def known_items(self) -> Iterator[tuple[int, Item]]:
        for index, paragraph in enumerate(self._session.document.paragraphs):
            for item in self._results.known(paragraph) or ():
                yield index, item

    def counts(self) -> Counter[FindingKind]:
        return Counter(item.finding.kind for _, item in self.known_items())

    def check_all(self, progress: Progress) -> bool:
        """For a caller that waits in a thread of its own. Call `stop` first."""
        self._results.check_all(self._session.document.paragraphs, progress)
        return True

    def record_verdict(self, finding: Finding, rejected: bool) -> None:
        """The same suggestion elsewhere gains or loses its warning."""
        results = self._results
        results.checkers.set_rejected(finding, rejected)
        for identity, (_, items) in list(results.items.items()):
            if any(item.finding.found == finding.found for item in items):
                results.items.pop(identity, None)

    def give_way(self) -> None:
        """Have the thread pause, because a person is waiting for the window."""
        self._last_request = time.monotonic()

    def resume(self) -> None:
        self._restart.start()

    def stop(self) -> None:
        self._restart.stop()
        self._report.stop()
        if self._thread:
            self._stopping.set()
            self._thread.join()
            self._stopping.clear()
            self._thread = None

    def _on_change(self) -> None:
        self.give_way()
        self._restart.start()

    def _start(self) -> None:
        if self._session.drafting or (self._thread and self._thread.is_alive()):
            self._restart.start()
            return
        arguments = self._results, self._session.document.paragraphs
        self._thread = threading.Thread(target=self._scan, args=arguments, daemon=True)
        self._thread.start()
        self._report.start(_PAUSE_MILLISECONDS // 5)

    def _scan(self, results: _Results, paragraphs: Sequence[Paragraph]) -> None:
        for problem in results.checkers.problems:
            if problem not in self._told:
                self._told.add(problem)
                self.problem.emit(problem)
        with suppress(Cancelled):
            results.check_all(paragraphs, self._wait_for_quiet)

    def _wait_for_quiet(self, done: int, total: int) -> None:
        while not self._stopping.wait(_BREATH_SECONDS):
            quiet = time.monotonic() - self._last_request
            if quiet * 1000 >= _PAUSE_MILLISECONDS:
                return
            self._stopping.wait(_PAUSE_MILLISECONDS / 1000 - quiet)
        raise Cancelled

    def _report_progress(self) -> None:
        if self._thread and self._thread.is_alive():
            self._report.setInterval(_REPORT_MILLISECONDS)
        else:
            self._report.stop()
        self.updated.emit()
