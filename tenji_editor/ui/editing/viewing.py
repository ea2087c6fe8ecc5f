"""How the braille is shown and typed, and moving about in it."""

from functools import partial
from unicodedata import normalize

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QInputDialog

from tenji_editor.base.i18n import mark, tr
from tenji_editor.ui.editing.keyboard import KeyboardDialog
from tenji_editor.ui.panes.options import InputMethod, View
from tenji_editor.ui.window import MainWindow

VIEWS = {
    View.BOTH: mark("Kana over cells"),
    View.KANA: mark("Kana only"),
    View.CELLS: mark("Cells only"),
}
INPUT_METHODS = {
    InputMethod.KANA: mark("Kana (IME)"),
    InputMethod.ROMAN: mark("Roman letters"),
    InputMethod.SIX_KEYS: mark("Six keys"),
}


def install(window: MainWindow) -> None:
    commands, panes = window.commands, window.panes
    _add_choice(window, "view", "view", VIEWS, tr("&Next way to show the braille"), "Shift+F11")
    commands.separate("view")
    commands.add(
        "view.zoom_in",
        tr("Zoom &in"),
        lambda: _zoom(window, 1),
        ("Ctrl++", "Ctrl+=", "Ctrl+;"),
        "view",
    )
    commands.add("view.zoom_out", tr("Zoom &out"), lambda: _zoom(window, -1), "Ctrl+-", "view")
    commands.add(
        "view.zoom_fit",
        tr("&Fit the line to the window"),
        lambda: panes.change_options(zoom=100),
        (),
        "view",
    )
    commands.separate("view")
    commands.add(
        "view.other_pane", tr("Go to the other &pane"), lambda: _other_pane(window), "F5", "view"
    )
    commands.add("view.page", tr("&Go to page…"), lambda: _go_to_page(window), "Ctrl+G", "view")
    commands.separate("view")
    _add_choice(window, "braille", "input_method", INPUT_METHODS, tr("&Next way to type"), "F11")
    commands.add(
        "braille.keyboard",
        tr("Six keys and keyboard t&est…"),
        lambda: KeyboardDialog(window).ask(),
        (),
        "braille",
    )


def _add_choice(
    window: MainWindow,
    menu: str,
    option: str,
    labels: dict[View, str] | dict[InputMethod, str],
    next_text: str,
    key: str,
) -> None:
    """A radio group for one of the panes' options, and a key that goes round it."""
    panes, group, values, texts = (
        window.panes,
        QActionGroup(window),
        list(labels),
        list(labels.values()),
    )

    def choose(index: int) -> None:
        panes.change_options(**{option: values[index]})
        window.say(tr(texts[index]))

    def chosen() -> int:
        return values.index(getattr(panes.options, option))

    for index, value in enumerate(values):
        name = f"{menu}.{value.name.lower()}"
        group.addAction(
            window.commands.add(name, tr(texts[index]), partial(choose, index), (), menu, True)
        )
    window.commands.add(
        f"{menu}.next_{option}", next_text, lambda: choose((chosen() + 1) % len(values)), key, menu
    )
    panes.options_changed.connect(lambda: group.actions()[chosen()].setChecked(True))
    group.actions()[chosen()].setChecked(True)


def _zoom(window: MainWindow, steps: int) -> None:
    window.panes.zoom(steps)
    window.say(tr("Zoom: {percent}%", percent=window.panes.options.zoom))


def _other_pane(window: MainWindow) -> None:
    panes = window.panes
    other = panes.source if panes.braille.hasFocus() else panes.braille
    other.setFocus()
    window.session.select(other.selection)


def _go_to_page(window: MainWindow) -> None:
    session = window.session
    if not session.finish_drafting(window):
        return
    layout = session.layout
    here = layout.row(session.caret_place()[0])
    answer, accepted = QInputDialog.getText(
        window, tr("Go to page"), tr("Page, or page and line (such as 12 5):"), text=here.label
    )
    label, _, line = " ".join(normalize("NFKC", answer).split()).partition(" ")
    if not accepted or not label:
        return
    tops = [(layout.row(top), top) for top in map(layout.first_row, range(layout.page_count))]
    # Each volume counts from 1, so the caret's own comes first.
    found = [
        (row.volume != here.volume, top, row.page)
        for row, top in tops
        if (row.label or str(row.page + 1)) == label
    ]
    if not found:
        window.say(tr("There is no page {page}.", page=label))
        return
    _, top, page = min(found)
    end = layout.first_row(page + 1) if page + 1 < layout.page_count else layout.row_count
    row = min(top + max(int(line[:4]) - 1, 0), end - 1) if line.isdecimal() else top
    window.panes.braille.bar.setValue(top)
    session.move_caret_to(row, 0)
    window.panes.focus_braille()
