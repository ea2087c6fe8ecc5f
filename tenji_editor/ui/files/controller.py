"""Opening, saving and recovering the document."""

import hashlib
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, Signal

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.base.paths import shipped
from tenji_editor.document import project
from tenji_editor.document.model import Document
from tenji_editor.document.recovery import Provenance, read_journal
from tenji_editor.ui import prompts
from tenji_editor.ui.files.autosave import Autosave, abandoned_journals, delete_journal
from tenji_editor.ui.files.filters import document_filter
from tenji_editor.ui.preferences import load_preferences, remember
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench.defaults import with_default_options
from tenji_editor.workbench.exporting import split_extension
from tenji_editor.workbench.opening import open_document, parse_document

_RECENT_FILES = 9


class Files(QObject):
    nothing_to_open = Signal()

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._session = window.session
        self._fingerprint: str | None = None
        self.autosave = Autosave(self._session, self._provenance)
        self.autosave.failed.connect(self._warn_of_no_recovery)
        window.close_guards.append(self.may_leave_document)
        window.closing.connect(self.autosave.close)
        self._session.modified_changed.connect(self._show_title)
        self._show_title()

    def start(self, file: Path | None) -> None:
        """What a new window does first: offer lost work, then open the file it was given."""
        if self._offer_recovery():
            return
        self.nothing_to_open.emit()
        if file:
            self._window.commands.run(lambda: self.open(file))

    def new(self) -> None:
        if self.may_leave_document():
            self._load(with_default_options(Document()), Provenance())

    def open_sample(self) -> None:
        if self.may_leave_document():
            sample = open_document(shipped("resources/sample.md"))
            self._load(with_default_options(sample), Provenance())

    def choose_and_open(self) -> None:
        if path := prompts.choose_file(self._window, tr("Open"), document_filter(), self.folder()):
            self.open(path)

    def open(self, path: Path) -> None:
        if not self.may_leave_document():
            return
        label = tr("Opening {name}…", name=path.name)
        opened = wait_for(self._window, label, lambda _: _read(path))
        if opened is None:
            return
        self._load(*opened)
        _add_to_recent(path)
        prompts.warn_of_all(self._window, opened[0].warnings)

    def save(self) -> bool:
        path = self._session.path
        if path is None:
            return self.save_as()
        if path.is_file() and _fingerprint(read_bytes(path)) != self._fingerprint:
            question = tr(
                "Someone else has changed {name} since you opened it. Replacing it loses their "
                "changes.",
                name=path.name,
            )
            answers = [tr("Save under another name"), tr("Replace")]
            answer = prompts.ask(self._window, question, answers)
            if answer != 1:
                return answer == 0 and self.save_as(f"{path.stem} (2)")
        return self._write(path)

    def save_as(self, stem: str = "") -> bool:
        suggested = self.suggest(project.EXTENSION, stem)
        kinds = [(tr("tenji-editor project"), project.EXTENSION)]
        path = prompts.choose_target(self._window, tr("Save as"), suggested, kinds)
        return path is not None and self._write(path)

    def may_leave_document(self) -> bool:
        if not self._session.modified:
            return True
        question = tr("Save the changes to {name}?", name=self.name())
        answer = prompts.ask(self._window, question, [tr("Save"), tr("Don't save")])
        if answer != 0:
            return answer == 1
        try:
            return self.save()
        except TenjiError as error:
            prompts.warn(self._window, str(error))
            return False

    def name(self) -> str:
        return _name(self._provenance())

    def folder(self) -> Path:
        recent = load_preferences().recent
        known = self._session.path or self._session.origin or (recent and Path(recent[0]))
        return known.parent if known else Path.home()

    def suggest(self, extension: str, stem: str = "") -> Path:
        """A file beside the document, named after it."""
        own, _ = split_extension(Path(self.name()))
        return self.folder() / f"{stem or own}{extension}"

    def _write(self, path: Path) -> bool:
        document = self._session.document

        def write() -> str:
            data = project.encode_project(document)
            write_atomically(path, data)
            return _fingerprint(data)

        try:
            written = wait_for(self._window, tr("Saving…"), lambda _: write())
        except TenjiError as error:
            text = tr("{error}. Your work is still in the window; save it elsewhere.", error=error)
            prompts.warn(self._window, text)
            return False
        self._fingerprint = written
        if self._session.document.sections != document.sections:
            return self._write(path)  # an embossing job ended meanwhile, and noted its pages
        self._session.mark_saved(path)
        self.autosave.discard()
        _add_to_recent(path, instead_of=self._session.origin)
        self._show_title()
        self._window.say(tr("Saved {name}", name=path.name))
        return True

    def _load(self, document: Document, provenance: Provenance, modified: bool = False) -> None:
        self._session.load(document, provenance.path, provenance.origin, modified)
        self.autosave.discard()
        self._fingerprint = provenance.fingerprint
        self._show_title()
        self._window.panes.focus_braille()

    def _offer_recovery(self) -> bool:
        for file, lock in abandoned_journals():
            try:
                if self._offer(file, lock):
                    return True
            except TenjiError as error:
                text = tr("Unsaved work was found, but cannot be recovered. {cause}", cause=error)
                if prompts.ask(self._window, text, [tr("Keep it"), tr("Throw it away")]) == 1:
                    delete_journal(file)
            lock.unlock()
        return False

    def _offer(self, file: Path, lock: QLockFile) -> bool:
        read = wait_for(self._window, tr("Looking for unsaved work…"), lambda _: read_journal(file))
        if read is None:
            return False
        document, provenance = read
        question = tr(
            "The editor stopped before {name} was saved. Your work up to {time} can be recovered. "
            "Cancel keeps it for next time.",
            name=_name(provenance),
            time=f"{datetime.fromtimestamp(file.stat().st_mtime):%Y-%m-%d %H:%M}",
        )
        answer = prompts.ask(self._window, question, [tr("Recover"), tr("Throw it away")])
        if answer == 0:
            self._load(document, provenance, modified=True)
            self.autosave.adopt(file, lock)
        elif answer == 1:
            delete_journal(file)
        return answer == 0

    def _provenance(self) -> Provenance:
        return Provenance(self._session.path, self._session.origin, self._fingerprint)

    def _show_title(self) -> None:
        # Qt replaces "[*]" with the unsaved mark, and reads a doubled one as the text itself.
        name = self.name().replace("[*]", "[*][*]")
        self._window.setWindowTitle(f"{name}[*] - {prompts.APPLICATION}")
        self._window.setWindowModified(self._session.modified)

    def _warn_of_no_recovery(self, cause: str) -> None:
        text = tr("Automatic recovery is not working, so save often. {cause}", cause=cause)
        prompts.warn(self._window, text)


def _read(path: Path) -> tuple[Document, Provenance]:
    data = read_bytes(path)
    if project.is_project(data):
        return project.decode_project(data, path), Provenance(path, path, _fingerprint(data))
    return with_default_options(parse_document(data, path, salvage=True)), Provenance(origin=path)


def _name(provenance: Provenance) -> str:
    file = provenance.path or provenance.origin
    return file.name if file else tr("Untitled")


def _fingerprint(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _add_to_recent(path: Path, instead_of: Path | None = None) -> None:
    """A project takes its manuscript's place, or "continue" would offer to start afresh."""
    name = str(path.resolve())
    gone = {name}
    if instead_of and instead_of.suffix != project.EXTENSION:
        gone.add(str(instead_of.resolve()))
    others = [other for other in load_preferences().recent if other not in gone]
    remember(recent=[name, *others][:_RECENT_FILES])
