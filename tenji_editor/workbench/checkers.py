"""The corpus and the proofreader, asked about the paragraphs of one book from any thread."""

import threading
from collections.abc import Sequence

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.findings import Finding
from tenji_editor.base.progress import Progress
from tenji_editor.corpus import Corpus
from tenji_editor.document.model import Paragraph
from tenji_editor.proofread.proofreader import Proofreader
from tenji_editor.workbench import spaces
from tenji_editor.workbench.dictionary_problems import dictionary_problems


class Checkers:
    def __init__(self) -> None:
        self.corpus = Corpus.open()
        # Why a check or a dictionary is left out; show these.
        self.problems = [*self.corpus.problems, *dictionary_problems()]
        self._ratio = spaces.load_ratio()
        self._rejected: frozenset[tuple[str, str]] = frozenset()
        self._proofreader: Proofreader | None = None
        self._print_errors: dict[str, list[Finding]] = {}
        self._lock = threading.Lock()
        try:
            self._rejected = spaces.load_rejections()
        except TenjiError as error:
            self.problems.append(str(error))
        try:
            self._proofreader = Proofreader()
        except TenjiError as error:
            self.problems.append(str(error))

    def findings(self, paragraph: Paragraph) -> list[Finding]:
        suspicious = spaces.check_paragraph(
            self.corpus, paragraph, rejected=self._rejected, ratio=self._ratio
        )
        return [*suspicious, *self._print_errors_in(paragraph.source)]

    def proofread_book(self, sources: Sequence[str], progress: Progress) -> set[str]:
        """Adds what only the whole book shows. Returns the sources whose findings have changed."""
        if self._proofreader is None:
            return set()
        # One of its own, so that a single paragraph never waits for the book.
        found = dict(zip(sources, Proofreader().check(sources, progress), strict=True))
        with self._lock:
            changed = {text for text in found if found[text] != self._print_errors.get(text)}
            self._print_errors.update(found)
        return changed

    def set_rejected(self, finding: Finding, rejected: bool) -> None:
        self._rejected = spaces.set_rejected(finding, rejected)

    def _print_errors_in(self, source: str) -> list[Finding]:
        if self._proofreader is None or not source:
            return []
        with self._lock:
            if source not in self._print_errors:
                self._print_errors[source] = self._proofreader.check_paragraph(source)
            return self._print_errors[source]
