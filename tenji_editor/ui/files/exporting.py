"""Braille files out, and other volunteers' parts in."""

import re
from dataclasses import replace
from pathlib import Path

from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress
from tenji_editor.document.history import Edit, Position, Splice
from tenji_editor.document.model import Document
from tenji_editor.formats.braille_files import WRITABLE
from tenji_editor.ui import prompts
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.files.filters import document_filter
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench.exporting import export, volume_paths
from tenji_editor.workbench.joining import join_parts
from tenji_editor.workbench.opening import open_document


def export_braille(window: MainWindow) -> None:
    if not window.confirm_output():
        return
    session = window.session
    # Braille goes back out in the format it came in; a manuscript's .txt names no format.
    origin = session.origin.name.lower() if session.origin else ""
    usual = next((form for form in WRITABLE if origin.endswith(form.extension)), WRITABLE[0])
    forms = sorted(WRITABLE, key=lambda form: form != usual)
    kinds = [(tr(form.label), form.extension) for form in forms]
    suggested = window.feature(Files).suggest(usual.extension)
    path = prompts.choose_target(window, tr("Export braille"), suggested, kinds)
    if path is None or not _may_replace_volumes(window, path):
        return
    document = session.document
    done = wait_for(
        window, tr("Exporting…"), lambda progress: export(document, path, None, progress)
    )
    if done is None:
        return
    names = ", ".join(written.name for written in done.paths)
    message = tr("Exported {names} (pages: {pages})", names=names, pages=done.pages)
    window.say(message)
    prompts.warn_of_all(window, done.warnings, message)


def append_parts(window: MainWindow) -> None:
    session = window.session
    title = tr("Choose the parts; they are joined in the order of their names")
    paths = prompts.choose_files(window, title, document_filter(), window.feature(Files).folder())
    if not paths or not session.finish_drafting(window):
        return
    own = session.document
    is_empty = not any(paragraph.source or paragraph.words for paragraph in own.paragraphs)

    def join(progress: Progress) -> Document:
        parts = [open_document(path) for path in sorted(paths, key=_in_counting_order)]
        return join_parts(
            parts if is_empty else [replace(own, warnings=()), *parts], progress=progress
        )

    joined = wait_for(window, tr("Joining…"), join)
    if joined is None or not joined.paragraphs:
        return
    sections = {**dict.fromkeys(own.sections), **joined.sections}
    edit = Edit([Splice(0, len(own.paragraphs), joined.paragraphs)], sections, joined.metadata)
    seam = 0 if is_empty else min(len(own.paragraphs), len(joined.paragraphs) - 1)
    session.apply(edit, tr("Join parts"), Position(seam, 0))
    window.say(tr("Parts joined: {count}", count=len(paths)))
    prompts.warn_of_all(window, joined.warnings)


def _in_counting_order(path: Path) -> list[str]:
    """part2 before part10."""
    pieces = re.split(r"(\d+)", path.name.lower())
    return [piece.zfill(9) if piece.isdecimal() else piece for piece in pieces]


def _may_replace_volumes(window: MainWindow, path: Path) -> bool:
    """The file dialog asked only about `path`, not about the numbered files."""
    targets = volume_paths(path, window.session.layout.volume_count)
    existing = [target.name for target in targets if target != path and target.exists()]
    question = tr("{name} already exists. Replace it?", name=", ".join(existing))
    return not existing or prompts.ask(window, question, [tr("Replace")]) == 0
