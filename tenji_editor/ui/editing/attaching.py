"""Attaching the print text to braille that has none."""

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress
from tenji_editor.document.attaching import Attachment, attach
from tenji_editor.document.drafting import draft_document
from tenji_editor.document.history import Edit, swaps
from tenji_editor.ui import prompts
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow


def install(window: MainWindow) -> None:
    window.commands.add(
        "braille.attach", tr("&Attach print text…"), lambda: _attach(window), (), "braille"
    )
    window.commands.separate("braille")


def _attach(window: MainWindow) -> None:
    from tenji_editor.formats.manuscripts import read_manuscript

    session, document = window.session, window.session.document
    if not any(paragraph.by_hand for paragraph in document.paragraphs):
        raise TenjiError(
            tr("Print text can be attached to a braille file, or to braille typed by hand.")
        )
    folder = session.origin.parent if session.origin else None
    path = prompts.choose_file(window, tr("Attach print text"), tr("All files") + " (*)", folder)
    if path is None:
        return

    def work(progress: Progress) -> Attachment:
        return attach(document, draft_document(read_manuscript(path), progress=progress), progress)

    if attachment := wait_for(window, tr("Matching the braille with the print…"), work):
        session.apply(Edit(swaps(attachment.paragraphs)), tr("Attach print text"))
        percent = round(100 * attachment.agreement)
        window.say(
            tr("The print is attached. It agrees with {percent}% of the braille.", percent=percent)
        )
