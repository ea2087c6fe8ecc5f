"""The Format menu: kinds of paragraph, indents, page breaks, notes and print page numbers."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QInputDialog

from tenji_editor.base.i18n import mark, tr
from tenji_editor.document.edits import reformatted
from tenji_editor.document.history import Edit, Splice, swaps
from tenji_editor.document.model import Kind, Paragraph, Style
from tenji_editor.document.selection import Selection, Side
from tenji_editor.document.splitting import is_empty
from tenji_editor.ui.commands import plain_name
from tenji_editor.ui.window import MainWindow

_INDENT_STEP = 2
_DEEPEST_INDENT = 20


class _Format(NamedTuple):
    name: str
    text: str
    kind: Kind
    level: int = 0
    key: str = ""


_COMMON = (
    _Format("body", mark("&Body text"), Kind.BODY, 0, "Ctrl+0"),
    _Format("heading_1", mark("Heading &1 (large)"), Kind.HEADING, 1, "Ctrl+1"),
    _Format("heading_2", mark("Heading &2 (middle)"), Kind.HEADING, 2, "Ctrl+2"),
    _Format("heading_3", mark("Heading &3 (small)"), Kind.HEADING, 3, "Ctrl+3"),
    _Format("plain", mark("&No indent"), Kind.PLAIN, 0, "Ctrl+4"),
    _Format("list", mark("&List item"), Kind.LIST_ITEM, 1, "Ctrl+5"),
    _Format("verse", mark("&Verse"), Kind.VERSE, 0, "Ctrl+6"),
    _Format("quotation", mark("&Quotation"), Kind.QUOTATION, 0, "Ctrl+7"),
    _Format("centre", mark("&Centred"), Kind.CENTRE, 0, "Ctrl+8"),
    _Format("right", mark("&Right-aligned"), Kind.RIGHT, 0, "Ctrl+9"),
)
_OTHERS = (
    _Format("note", mark("&Transcriber's note"), Kind.NOTE),
    _Format("list_2", mark("List item, level &2"), Kind.LIST_ITEM, 2),
    _Format("list_3", mark("List item, level &3"), Kind.LIST_ITEM, 3),
    _Format("table_header", mark("Table &header"), Kind.TABLE_ROW, 1),
    _Format("table_row", mark("Table &row"), Kind.TABLE_ROW),
    _Format("rule", mark("&Dividing line"), Kind.RULE),
    _Format("frame_top", mark("T&op of a frame"), Kind.FRAME_TOP),
    _Format("frame_bottom", mark("&Bottom of a frame"), Kind.FRAME_BOTTOM),
)


def install(window: MainWindow) -> None:
    commands, session = window.commands, window.session
    menu, group = commands.menus["format"], QActionGroup(window)
    group.setExclusionPolicy(QActionGroup.ExclusionPolicy.ExclusiveOptional)
    for formats in (_COMMON, _OTHERS):
        for each in formats:
            handler = partial(_set_kind, window, each)
            group.addAction(
                commands.add(
                    f"format.{each.name}", tr(each.text), handler, each.key or (), menu, True
                )
            )
        menu = menu.addMenu(tr("&Other kinds")) if formats is _COMMON else menu
    commands.separate("format")
    for name, text, action, key in (
        ("indent", tr("&Indent more"), partial(_indent, window, _INDENT_STEP), "Ctrl+]"),
        ("outdent", tr("Indent l&ess"), partial(_indent, window, -_INDENT_STEP), "Ctrl+["),
        ("page_break", tr("&Page break"), partial(_page_break, window), "F6"),
        ("new_note", tr("Insert a &transcriber's note"), partial(_insert_note, window), "Ctrl+T"),
        ("print_page", tr("Print page n&umber…"), partial(_print_page, window), "Ctrl+I"),
    ):
        commands.add(f"format.{name}", text, action, key, "format")
    front = commands.add(
        "format.front_matter",
        tr("&Front matter (numbered apart)"),
        partial(_front_matter, window),
        (),
        "format",
        True,
    )

    def show_style() -> None:
        style = session.paragraph.style
        level = max(style.level, style.kind in (Kind.HEADING, Kind.LIST_ITEM))
        for each, action in zip(_COMMON + _OTHERS, group.actions(), strict=True):
            action.setChecked((each.kind, each.level) == (style.kind, level))
        front.setChecked(style.front_matter)

    commands.menus["format"].aboutToShow.connect(show_style)


def _restyle(window: MainWindow, label: str, changes: Callable[[Style], dict[str, Any]]) -> None:
    """Every paragraph that the selection reaches into."""
    session = window.session
    start, end = session.selection.start, session.selection.end
    last = end.paragraph - (end.offset == 0 and end.paragraph > start.paragraph)
    changed = {}
    for index in range(start.paragraph, last + 1):
        old = session.document.paragraphs[index]
        if (new := reformatted(old, session.translator, **changes(old.style))) is not old:
            changed[index] = new
    if changed:
        session.apply(Edit(swaps(changed)), label, session.selection)


def _set_kind(window: MainWindow, chosen: _Format) -> None:
    _restyle(
        window, tr("Kind of paragraph"), lambda _: {"kind": chosen.kind, "level": chosen.level}
    )
    window.say(plain_name(tr(chosen.text)))


def _indent(window: MainWindow, cells: int) -> None:
    _restyle(
        window, tr("Indent"), lambda s: {"indent": min(max(s.indent + cells, 0), _DEEPEST_INDENT)}
    )
    window.say(tr("Extra indent in cells: {count}", count=window.session.paragraph.style.indent))


def _front_matter(window: MainWindow) -> None:
    session = window.session
    wanted = not session.document.paragraphs[session.selection.start.paragraph].style.front_matter
    _restyle(window, tr("Front matter"), lambda _: {"front_matter": wanted})


def _page_break(window: MainWindow) -> None:
    window.panes.finish_composing()
    session = window.session
    session.select(Selection.at(window.panes.current.side, *window.panes.current.selection.caret))
    session.perform(session.typist().page_break(), tr("Page break"))
    if session.paragraph.style.page_break_before:
        window.say(tr("A new page starts here. F6 again takes the break away."))
    else:
        window.say(tr("The page break is gone."))


def _insert_note(window: MainWindow) -> None:
    """Below the caret's paragraph, or in it if it is empty."""
    window.panes.finish_composing()
    session, side = window.session, window.panes.current.side
    index, paragraph = session.caret.paragraph, session.paragraph
    if is_empty(paragraph) and paragraph.style.kind is Kind.BODY:
        splice = Splice(index, 1, [reformatted(paragraph, session.translator, kind=Kind.NOTE)])
    else:
        style = Style(Kind.NOTE, front_matter=paragraph.style.front_matter)
        splice = Splice(index + 1, 0, [Paragraph(words=(), style=style)])
    session.apply(Edit([splice]), tr("Transcriber's note"), Selection.at(side, splice.start, 0))
    window.say(tr("Type the note. Its brackets are added for you."))


def _print_page(window: MainWindow) -> None:
    session = window.session
    index, offset = session.selection_in(Side.SOURCE).caret
    pages = dict(session.paragraph.print_pages)
    number, accepted = QInputDialog.getText(
        window,
        tr("Print page number"),
        tr("The print page that begins at the caret (empty for none):"),
        text=pages.get(offset) or _next_print_page(window, index, offset),
    )
    pages[offset] = number.strip()
    numbered = tuple(sorted(page for page in pages.items() if page[1]))
    if accepted and numbered != session.paragraph.print_pages:
        changed = replace(session.paragraph, print_pages=numbered)
        session.apply(Edit([Splice(index, 1, [changed])]), tr("Print page number"))


def _next_print_page(window: MainWindow, index: int, offset: int) -> str:
    earlier = [
        number
        for at, paragraph in enumerate(window.session.document.paragraphs[: index + 1])
        for start, number in paragraph.print_pages
        if (at, start) < (index, offset)
    ]
    return str(int(earlier[-1]) + 1) if earlier and earlier[-1].isdecimal() else ""
