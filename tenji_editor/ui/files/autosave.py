"""Writes each edit to the recovery journal, and finds the journals a kill left behind."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from tenji_editor.base.errors import TenjiError
from tenji_editor.document.model import Document
from tenji_editor.document.recovery import EXTENSION, Journal, Provenance, recovery_folder
from tenji_editor.ui.session import Session

_DELAY_MILLISECONDS = 1000


class Autosave(QObject):
    failed = Signal(str)

    def __init__(self, session: Session, provenance: Callable[[], Provenance]) -> None:
        super().__init__(session)
        self._session = session
        self._provenance = provenance
        self._journal: Journal | None = None
        self._lock: QLockFile | None = None
        self._failing = False
        self._writer = ThreadPoolExecutor(1, "recovery")
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS)
        self._timer.timeout.connect(self.record)
        session.edited.connect(self._schedule)

    def adopt(self, file: Path, lock: QLockFile) -> None:
        """Carry on in a recovered journal, so that there is never a moment without one."""
        self.discard()
        self._journal, self._lock = Journal(file, self._provenance()), lock

    def record(self) -> None:
        if self._journal is None:
            file = recovery_folder() / f"{os.urandom(8).hex()}{EXTENSION}"
            with suppress(OSError):  # the write reports it
                file.parent.mkdir(parents=True, exist_ok=True)
            self._journal, self._lock = Journal(file, self._provenance()), _lock_for(file)
            self._lock.tryLock(0)
        self._writer.submit(self._write, self._journal, self._session.document)

    def discard(self) -> None:
        """The work is saved, or the user has given it up."""
        self._timer.stop()
        if self._journal is not None and self._lock is not None:
            self._writer.submit(delete_journal, self._journal.file).result()
            self._lock.unlock()
        self._journal = self._lock = None

    def close(self) -> None:
        self.discard()
        self._session.edited.disconnect(self._schedule)
        self._writer.shutdown()

    def _schedule(self) -> None:
        # Not restarted by further edits, or steady typing would never be written.
        if not self._timer.isActive():
            self._timer.start()

    def _write(self, journal: Journal, document: Document) -> None:
        try:
            journal.record(document)
        except Exception as error:
            if not self._failing:
                self.failed.emit(str(error) if isinstance(error, TenjiError) else repr(error))
            self._failing = True
        else:
            self._failing = False


def abandoned_journals() -> Iterator[tuple[Path, QLockFile]]:
    """Journals that no running editor holds, newest first, each locked for the caller."""
    files = recovery_folder().glob(f"*{EXTENSION}")
    for file in sorted(files, key=lambda file: file.stat().st_mtime, reverse=True):
        lock = _lock_for(file)
        if lock.tryLock(0):
            yield file, lock


def delete_journal(file: Path) -> None:
    with suppress(OSError):
        file.unlink()


def _lock_for(file: Path) -> QLockFile:
    lock = QLockFile(f"{file}.lock")
    lock.setStaleLockTime(0)  # stale only when its process is gone, however old
    return lock
