"""The commands for spaces, and for translating the whole book again."""

from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress
from tenji_editor.braille import supply_blanks
from tenji_editor.document.edits import replace_kana
from tenji_editor.document.history import Edit, Splice, swaps
from tenji_editor.document.model import Paragraph
from tenji_editor.document.offsets import respaced_offset
from tenji_editor.document.selection import Selection, Side
from tenji_editor.document.spaces import Gap, gap_at
from tenji_editor.translate.rules import describe_rule
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow


def install(window: MainWindow) -> None:
    add = window.commands.add
    add("braille.space", tr("Add or remove a &space"), lambda: _toggle(window), "F4", "braille")
    add("braille.why", tr("&Why is it spaced so?"), lambda: _explain(window), "Shift+F4", "braille")
    add(
        "braille.segment", tr("Space unspaced &kana"), lambda: _segment(window), "Ctrl+K", "braille"
    )
    window.commands.separate("braille")
    add(
        "braille.retranslate",
        tr("&Translate the book again"),
        lambda: _retranslate(window),
        (),
        "braille",
    )


def _gap(window: MainWindow) -> Gap | None:
    window.panes.finish_composing()
    session = window.session
    session.draft_now(session.caret.paragraph)
    gap = gap_at(session.paragraph, session.caret.offset)
    if gap is None:
        window.say(tr("Put the caret between two letters first."))
    return gap


def _reason(gap: Gap) -> str:
    if gap.pinned:
        return tr("It was set by hand.")
    if gap.rule:
        return tr("Rule: {rule}", rule=describe_rule(gap.rule))
    return tr("No rule divides the inside of a word.")


def _explain(window: MainWindow) -> None:
    if gap := _gap(window):
        window.say(_reason(gap))


def _toggle(window: MainWindow) -> None:
    gap, session = _gap(window), window.session
    if gap is None:
        return
    paragraph, index = session.paragraph, session.caret.paragraph
    blanks = "" if gap.start < gap.end else "  " if paragraph.kana[gap.start - 1] == "。" else " "
    result = replace_kana(paragraph, gap.start, gap.end, blanks, session.translator)
    caret = Selection.at(Side.BRAILLE, index, gap.start + len(blanks))
    if session.selection.side is Side.SOURCE:
        caret = session.selection
    session.apply(Edit([Splice(index, 1, [result])]), tr("Space"), caret)
    if blanks:
        window.say(tr("Space added. Why it was joined: {reason}", reason=_reason(gap)))
    else:
        window.say(tr("Space removed. Why it was there: {reason}", reason=_reason(gap)))


def _segment(window: MainWindow) -> None:
    """The selection, or else the caret's paragraph. Spaces that are there stay."""
    from tenji_editor.corpus import Corpus

    window.panes.finish_composing()
    session = window.session
    selection, document = session.selection_in(Side.BRAILLE), session.document
    indices = range(selection.start.paragraph, selection.end.paragraph + 1)

    def work(progress: Progress) -> dict[int, Paragraph]:
        corpus, changed = Corpus.open(), {}
        for index in indices:
            progress(index - indices.start, len(indices))
            paragraph = document.paragraphs[index]
            kana = paragraph.kana
            start, end = selection.span_in(index, len(kana)) or (0, len(kana))
            runs = kana[start:end].split(" ")
            spaced = supply_blanks(" ".join(run and corpus.segment(run) for run in runs))
            if spaced != kana[start:end]:
                changed[index] = replace_kana(paragraph, start, end, spaced, session.translator)
        return changed

    changed = wait_for(window, tr("Spacing the kana…"), work)
    if changed:
        index, offset = selection.caret
        old, new = document.paragraphs[index], changed.get(index, document.paragraphs[index])
        caret = Selection.at(Side.BRAILLE, index, respaced_offset(old.kana, new.kana, offset))
        session.apply(Edit(swaps(changed)), tr("Space unspaced kana"), caret)
        window.say(tr("The spaces are a guess from finished braille. Please read them through."))
    elif changed is not None:
        window.say(tr("No space seems to be missing."))


def _retranslate(window: MainWindow) -> None:
    count = window.session.retranslate(window)
    if count:
        window.say(
            tr("Paragraphs changed: {count}. Your fixes are kept; Ctrl+Z undoes this.", count=count)
        )
    elif count is not None:
        window.say(tr("Translated again: nothing changed."))
