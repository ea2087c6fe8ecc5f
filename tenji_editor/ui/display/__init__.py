"""Pin displays in the window, and the on-screen one."""

from tenji_editor.base.i18n import tr
from tenji_editor.ui.display.controller import PinDisplay
from tenji_editor.ui.window import MainWindow


def install(window: MainWindow) -> None:
    display = PinDisplay(window)
    window.commands.separate("devices")
    for name, text, handler, keys in (
        ("connect", tr("&Connect a pin display…"), display.choose, ()),
        ("disconnect", tr("&Disconnect the pin display"), display.let_go, ()),
        ("on_screen", tr("&On-screen pin display"), display.toggle_panel, "Ctrl+Shift+D"),
        ("read", tr("&Read a file on the pin display…"), display.choose_and_read, ()),
    ):
        window.commands.add(f"devices.{name}", text, handler, keys, "devices")
    display.restore()
