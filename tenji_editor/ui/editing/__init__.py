"""The commands that change the book or how it is shown."""

from tenji_editor.translate.words import Candidate
from tenji_editor.ui.editing import attaching, clipboard, formatting, spacing, viewing
from tenji_editor.ui.editing.find import FindBar
from tenji_editor.ui.editing.outline import Outline
from tenji_editor.ui.editing.readings import Readings
from tenji_editor.ui.editing.status import Status
from tenji_editor.ui.editing.tools import add_context_menu, add_tools
from tenji_editor.ui.window import MainWindow


def install(window: MainWindow) -> None:
    clipboard.install(window)
    FindBar(window)
    Readings(window)
    spacing.install(window)
    attaching.install(window)
    formatting.install(window)
    viewing.install(window)
    Outline(window)
    Status(window)
    add_tools(window)
    add_context_menu(window)

    def finish_composing() -> bool:
        window.panes.finish_composing()
        return True

    window.close_guards.insert(0, finish_composing)
    window.closing.connect(window.session.stop_drafting)


def choose_reading(window: MainWindow, candidate: Candidate) -> None:
    """Apply a reading to the caret's paragraph, as the list of readings does."""
    window.feature(Readings).choose(candidate)
