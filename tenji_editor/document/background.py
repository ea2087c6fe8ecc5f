"""Drafting in a thread that steps aside whenever a person is typing or scrolling."""

import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence

from tenji_editor.base.progress import Progress
from tenji_editor.document.drafting import draft
from tenji_editor.document.model import Paragraph
from tenji_editor.translate.translator import Translator

_PAUSE_SECONDS = 0.15
# While any thread is at work, the window waits this long each time it needs the interpreter.
_SWITCH_SECONDS = 0.0005


class BackgroundDraft:
    """The thread never touches the document: its owner collects the results and judges them."""

    def __init__(self, paragraphs: Sequence[Paragraph], translator: Callable[[], Translator]):
        self.total = len(paragraphs)
        self.done = 0
        self.error: Exception | None = None
        self._results: deque[tuple[Paragraph, Paragraph]] = deque()
        self._stopped = threading.Event()
        self._resume_at = 0.0
        sys.setswitchinterval(min(sys.getswitchinterval(), _SWITCH_SECONDS))
        self._thread = threading.Thread(
            target=self._run, args=(paragraphs, translator), name="drafting", daemon=True
        )
        self._thread.start()

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    def give_way(self) -> None:
        self._resume_at = time.monotonic() + _PAUSE_SECONDS

    def collect(self) -> list[tuple[Paragraph, Paragraph]]:
        """Each paragraph finished since the last call, as it was and as drafted."""
        return [self._results.popleft() for _ in range(len(self._results))]

    def wait(self, progress: Progress) -> bool:
        while self.is_running:
            progress(self.done, self.total)
            self._thread.join(_PAUSE_SECONDS)
        return True

    def stop(self) -> None:
        self._stopped.set()
        self._thread.join()

    def _run(self, paragraphs: Sequence[Paragraph], translator: Callable[[], Translator]) -> None:
        try:
            engine = translator()
            for paragraph in paragraphs:
                while (pause := self._resume_at - time.monotonic()) > 0:
                    time.sleep(pause)
                if self._stopped.is_set():
                    return
                self._results.append((paragraph, draft(paragraph, engine)))
                self.done += 1
        except Exception as error:
            self.error = error
