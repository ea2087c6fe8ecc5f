"""Fixing a reading: here, through the book, and for books to come."""

from PySide6.QtCore import QObject, QPoint

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.document import readings
from tenji_editor.document.alignment import kana_span
from tenji_editor.document.edits import set_reading, unpinned
from tenji_editor.document.entered import as_spaced_kana
from tenji_editor.document.history import Edit, Splice, swaps
from tenji_editor.document.model import Paragraph
from tenji_editor.document.readings import Choice, Fix
from tenji_editor.document.selection import Selection, Side
from tenji_editor.translate.dictionaries.entries import checked_entry
from tenji_editor.translate.dictionaries.user import add_entries
from tenji_editor.translate.words import Candidate, Word
from tenji_editor.ui.editing.places import PlacesDialog
from tenji_editor.ui.editing.reading_list import ReadingList
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow


class Readings(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window, self._session = window, window.session
        self._choices: list[Choice] = []
        self._stem = (0, 0)
        self._last: Fix | None = None
        self.list = ReadingList(window)
        self.list.picked.connect(lambda row: self.choose(self._choices[row].candidate))
        self.list.typed.connect(self._choose_typed)
        self.list.closed.connect(lambda: window.panes.current.setFocus())
        self._session.caret_moved.connect(self._withdraw)
        self._session.edited.connect(self._withdraw)
        self._session.loaded.connect(self._forget)
        for name, text, handler, key in (
            ("readings", tr("Other &readings…"), self.offer, "F2"),
            ("everywhere", tr("Use this reading through the &book…"), self.spread, "Shift+F2"),
            ("remember", tr("Re&member this reading"), self.remember, "Ctrl+F2"),
            ("reset", tr("Take back my &fixes to this word"), self.reset, "Ctrl+J"),
        ):
            window.commands.add(f"braille.{name}", text, handler, key, "braille")
        window.commands.separate("braille")

    def offer(self) -> None:
        if self.list.isVisible():
            self.list.step(1)
            return
        self._window.panes.finish_composing()
        session = self._session
        word = self._word()
        if word is None:
            self._window.say(tr("There is no print text here to read another way."))
            return
        paragraph, source = session.paragraph, session.paragraph.source
        self._choices = readings.choices(paragraph, word, session.translator)
        self._stem = readings.stem_of(paragraph, word)
        start, end = kana_span(paragraph, word.start, word.end)
        self._window.panes.braille.reveal_caret()
        near = self._window.panes.caret_rectangle()
        self.list.offer(
            tr(
                "{word} now reads {kana}",
                word=source[word.start : word.end],
                kana=paragraph.kana[start:end],
            ),
            source[slice(*self._stem)],
            [(source[each.candidate.start : each.candidate.end], each) for each in self._choices],
            near.translated(-self._window.mapToGlobal(QPoint())),
        )

    def choose(self, candidate: Candidate) -> None:
        session = self._session
        result = set_reading(session.paragraph, *candidate, session.translator)
        self._put(result, candidate.start, tr("Change reading"))
        self._last = fix = Fix(result.source[candidate.start : candidate.end], candidate.reading)
        self._window.say(
            tr(
                "{word} reads {reading}. Shift+F2: use it through the book. Ctrl+F2: remember it.",
                word=fix.word,
                reading=fix.reading,
            )
        )

    def spread(self) -> None:
        session, window, fix = self._session, self._window, self._fix()
        if not session.finish_drafting(window):
            return
        document, translator = session.document, session.translator
        label = tr("Looking for {word}…", word=fix.word)
        places = wait_for(
            window, label, lambda step: readings.places_of(document, fix, translator, step)
        )
        if places is None:
            return
        if not places:
            window.say(tr("{word} has no other place in this book to change.", word=fix.word))
            return
        chosen = PlacesDialog(window, fix, places).ask()
        if not chosen:
            return
        changed = wait_for(
            window,
            tr("Translating…"),
            lambda step: readings.with_fix(document, fix, chosen, translator, step),
        )
        if changed:
            session.apply(Edit(swaps(changed)), tr("Use a reading through the book"))
            window.say(
                tr(
                    "Places that now read {reading}: {count}",
                    reading=fix.reading,
                    count=len(chosen),
                )
            )

    def remember(self) -> None:
        fix = self._fix()
        add_entries([checked_entry(fix.word, fix.reading)])
        self._session.reload_dictionaries()
        self._window.say(
            tr("Your dictionary now reads {word} as {reading}.", word=fix.word, reading=fix.reading)
        )

    def reset(self) -> None:
        session, word = self._session, self._word()
        paragraph = session.paragraph
        start, end = word[:2] if word else (0, len(paragraph.source))
        result = unpinned(paragraph, start, end, session.translator)
        if result is paragraph:
            self._window.say(tr("This word has no fixes of yours."))
        else:
            self._put(result, start, tr("Take back fixes"))
            self._window.say(tr("The word is back to the machine's translation."))

    def _word(self) -> Word | None:
        """The selected print, or else the word at the caret."""
        session = self._session
        session.draft_now(session.selection.caret.paragraph)
        chosen = session.selection_in(Side.SOURCE)
        start, end = chosen.start, chosen.end
        own = session.selection
        is_phrase = own.side is Side.SOURCE or " " in own.text(session.document)
        if is_phrase and start.paragraph == end.paragraph and start.offset < end.offset:
            return readings.span_to_read(start.offset, end.offset)
        caret = session.selection_in(Side.BRAILLE)
        offset = caret.start.offset if start.paragraph == end.paragraph else caret.caret.offset
        return readings.word_to_read(session.paragraph, offset, session.translator)

    def _fix(self) -> Fix:
        word = self._word()
        fix = (word and readings.fix_at(self._session.paragraph, word)) or self._last
        if fix is None:
            raise TenjiError(tr("First correct a reading, with F2 or by typing over it."))
        return fix

    def _put(self, paragraph: Paragraph, source_offset: int, label: str) -> None:
        side, (index, _), *_ = self._session.selection
        offset = (
            source_offset
            if side is Side.SOURCE
            else kana_span(paragraph, source_offset, source_offset + 1)[0]
        )
        self._session.apply(
            Edit([Splice(index, 1, [paragraph])]), label, Selection.at(side, index, offset)
        )

    def _choose_typed(self, text: str) -> None:
        self.choose(Candidate(*self._stem, as_spaced_kana(text, self._session.translator)))

    def _withdraw(self) -> None:
        """The choices were made for the paragraph as it was."""
        if self.list.isVisible():
            self._window.panes.current.setFocus()
            self.list.hide()

    def _forget(self) -> None:
        self._last = None
