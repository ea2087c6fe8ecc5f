"""Embossing from the window: the job dialog, profiles, page marks and the running job."""

from tenji_editor.base.i18n import tr
from tenji_editor.ui.embossing.controller import Embossing
from tenji_editor.ui.window import MainWindow


def install(window: MainWindow) -> None:
    embossing = Embossing(window)
    for name, text, handler, keys in (
        ("emboss", tr("&Emboss…"), embossing.choose_job, "Ctrl+B"),
        ("emboss_job", tr("Go to the embossing &job"), embossing.focus_job, "Ctrl+Shift+B"),
        ("finished", tr("Mark this page &finished, or not"), embossing.toggle_page, "Ctrl+Shift+F"),
        ("finished_so_far", tr("Mark all pages &up to here finished"), embossing.mark_so_far, ()),
        ("embossers", tr("&Set up embossers…"), lambda: embossing.set_up(window), ()),
    ):
        window.commands.add(f"devices.{name}", text, handler, keys, "devices")
