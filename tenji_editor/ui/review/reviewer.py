"""Stepping through the findings and settling them."""

import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain

from PySide6.QtCore import QObject

from tenji_editor.base.findings import FindingKind
from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress
from tenji_editor.document import readings
from tenji_editor.document.alignment import word_at
from tenji_editor.document.drafting import draft
from tenji_editor.document.history import Edit, Position, Splice
from tenji_editor.document.model import Paragraph
from tenji_editor.ui import prompts
from tenji_editor.ui.editing import choose_reading
from tenji_editor.ui.review.card import Card, Choice
from tenji_editor.ui.review.panel import FindingsPanel, kind_label
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.ui.tasks import wait_for
from tenji_editor.ui.window import MainWindow
from tenji_editor.workbench import review
from tenji_editor.workbench.review import Item

_READINGS_SHOWN = 5

Found = tuple[int, Item]


class Reviewer(QObject):
    def __init__(self, window: MainWindow, scanner: Scanner, panel: FindingsPanel) -> None:
        super().__init__(window)
        self._window = window
        self._session = window.session
        self._scanner = scanner
        self._panel = panel
        self._shown: Found | None = None
        self.card = Card(window)
        self.card.taken.connect(self._take)
        self.card.kept_everywhere.connect(lambda: self._take(self._keep_everywhere))
        self.card.escaped.connect(self._close)
        for signal in (self._session.loaded, self._session.edited, self._session.caret_moved):
            signal.connect(self._forget)

    def step(self, forward: bool = True) -> None:
        index, offset = self._session.caret
        here = self._shown and _order(self._shown[1])
        if forward:
            self._go(index, lambda item: _order(item) > here if here else item.kana[0] >= offset)
        else:
            before = here or ((offset, 0), "")
            self._go(index, lambda item: _order(item) < before, forward=False)

    def show(self, index: int, item: Item) -> None:
        paragraphs = self._session.document.paragraphs
        if index >= len(paragraphs) or item not in self._scanner.items(paragraphs[index]):
            self._window.say(tr("That finding has changed or gone"))
        else:
            self._present(index, item)

    def _present(self, index: int, item: Item) -> None:
        session = self._session
        session.draft_now(index)
        paragraph, finding = session.document.paragraphs[index], item.finding
        start = Position(index, min(item.kana[0], len(paragraph.kana)))
        self._window.panes.focus_braille()
        session.move_caret(start)
        self._shown = index, item
        self._ask_for_quiet()
        choices = self._choices(index, item)
        is_doubt = finding.kind == FindingKind.DOUBT
        # Most doubted readings are right, so Enter must never change one by habit.
        default = int(not is_doubt and len(choices) > 1 and not finding.warning)
        texts = f"{kind_label(finding.kind)}   {finding.found}", finding.evidence, finding.warning
        self.card.present(texts, choices, default, can_keep_everywhere=is_doubt)
        self.card.show_beside(self._window.panes.caret_rectangle())

    def accept(self) -> None:
        if found := self._at_caret():
            self._take(partial(self._accept, *found))

    def dismiss(self) -> None:
        if found := self._at_caret():
            self._take(partial(self._dismiss, *found))

    def accept_all(self) -> None:
        if not self._finish_scan():
            return
        paragraphs, translator = self._session.document.paragraphs, self._session.translator

        def accept(progress: Progress) -> tuple[list[Splice], int]:
            splices, total = [], 0
            for index, paragraph in enumerate(paragraphs):
                progress(index, len(paragraphs))
                items = self._scanner.items(paragraph)
                changed, taken = review.accept_safe(paragraph, items, translator)
                splices += [Splice(index, 1, [changed])] * bool(taken)
                total += taken
            return splices, total

        if done := wait_for(self._window, tr("Accepting suggestions…"), accept):
            if done[0]:
                self._session.apply(Edit(done[0]), tr("Accept all unwarned spaces"))
            self._window.say(
                tr("Suggestions accepted: {count}. Warned ones are left to you.", count=done[1])
            )

    def confirm_output(self) -> bool:
        try:
            if not self._finish_scan():
                return False
        except Exception as error:
            # A fault in a checker would come back every time, and keep the book from its readers.
            sys.excepthook(type(error), error, error.__traceback__)
        counts = self._scanner.counts()
        if not counts:
            return True
        kinds = "\n".join(
            f"{kind_label(kind)}  {counts[kind]}" for kind in FindingKind if counts[kind]
        )
        question = tr("Some findings have not been looked at.") + f"\n\n{kinds}"
        answer = prompts.ask(self._window, question, [tr("Go ahead"), tr("Review them first")])
        if answer == 1:
            self.step()
        return answer == 0

    def _choices(self, index: int, item: Item) -> list[Choice]:
        finding, keep = item.finding, partial(self._dismiss, index, item)
        if finding.kind == FindingKind.DOUBT:
            return self._readings(self._session.document.paragraphs[index], item, keep)
        # The two choices may differ by one blank, which is hard to see and cannot be heard.
        blank = " " if finding.kind == FindingKind.PRINT else "□"
        text = tr("{text}  (keep)", text=finding.found.replace(" ", blank))
        if finding.kind == FindingKind.NOTE:
            text = tr("Mark as done, changing nothing")
        choices = [Choice(text, keep)]
        if finding.suggested is not None:
            text = finding.suggested.replace(" ", blank)
            choices.append(Choice(text, partial(self._accept, index, item)))
        return choices

    def _readings(self, paragraph: Paragraph, item: Item, keep: Callable[[], None]) -> list[Choice]:
        index = word_at(paragraph, item.kana[0])
        word = paragraph.words[index] if paragraph.words and index is not None else None
        translator = self._session.translator
        others = readings.choices(paragraph, word, translator, _READINGS_SHOWN) if word else []
        return [
            Choice(tr("{text}  (keep)", text=word.kana if word else ""), keep),
            *(
                Choice(spacing, partial(choose_reading, self._window, candidate))
                for candidate, spacing in others
            ),
            Choice(tr("Type another reading…"), self._type_reading),
        ]

    def _type_reading(self) -> None:
        self._close()
        self._window.commands["braille.readings"].trigger()

    def _take(self, action: Callable[[], None]) -> None:
        """Settle the finding, and go straight on to the next."""
        before, (index, offset) = self._session.document, self._session.caret
        was_stepping = self.card.isVisible()
        self._window.commands.run(action)
        if was_stepping and self._session.document is not before:
            self._go(index, lambda item: item.kana[0] >= offset)

    def _accept(self, index: int, item: Item) -> None:
        paragraph = self._session.document.paragraphs[index]
        accepted = review.accept(paragraph, item, self._session.translator)
        self._settle(index, item, accepted, tr("Accept a finding"), rejected=False)

    def _dismiss(self, index: int, item: Item) -> None:
        dismissed = review.dismiss(self._session.document.paragraphs[index], [item])
        self._settle(index, item, dismissed, tr("Dismiss a finding"), rejected=True)

    def _settle(
        self, index: int, item: Item, result: Paragraph, label: str, rejected: bool
    ) -> None:
        caret = Position(index, min(item.kana[0], len(result.kana)))
        self._session.apply(Edit([Splice(index, 1, [result])]), label, caret)
        if item.finding.kind == FindingKind.SPACE:
            self._scanner.record_verdict(item.finding, rejected)

    def _keep_everywhere(self) -> None:
        shown = self._shown
        if not shown or shown[1].finding.kind != FindingKind.DOUBT:
            return
        if not self._session.finish_drafting(self._window):
            return
        word, splices, count = shown[1].finding.found, [], 0
        for index, paragraph in enumerate(self._session.document.paragraphs):
            items = review.open_items(paragraph) if word in paragraph.source else []
            if same := [item for item in items if review.same_doubt(item, shown[1])]:
                splices.append(Splice(index, 1, [review.dismiss(paragraph, same)]))
                count += len(same)
        self._session.apply(Edit(splices), tr("Keep a word everywhere"), self._session.caret)
        self._window.say(tr("Kept {word} as it is (places: {count})", word=word, count=count))

    def _at_caret(self) -> Found | None:
        index, offset = self._session.caret
        kinds = self._panel.kinds
        items = self._scanner.items(self._session.document.paragraphs[index])
        around = (i for i in items if i.kana[0] <= offset <= i.kana[1] and i.finding.kind in kinds)
        found = self._shown or next(((index, item) for item in around), None)
        if found is None:
            self._window.say(tr("There is no finding here. F8 goes to the next."))
        return found

    def _go(self, start: int, follows: Callable[[Item], bool], forward: bool = True) -> None:
        """To the first finding from paragraph `start` on, round the end of the book if need be."""
        self._ask_for_quiet()
        was_complete = self._scanner.complete
        search = partial(self._search, self._round_trip(start, forward), follows, forward)
        found = wait_for(self._window, tr("Checking the book…"), partial(search, self._panel.kinds))
        if found:
            self._present(*found[0])
        elif found is not None and was_complete:
            self._close()
            self._window.say(tr("Nothing is left to look at"))
        elif found is not None and self._finish_scan():  # some show only in the whole book
            self._go(start, follows, forward)

    def _search(
        self,
        indexes: Iterator[int],
        follows: Callable[[Item], bool],
        forward: bool,
        kinds: set[FindingKind],
        progress: Progress,
    ) -> list[Found]:
        """The next finding, or nothing. It runs ahead of drafting and the scan, and no further."""
        paragraphs = self._session.document.paragraphs
        for visit, index in enumerate(indexes):
            progress(visit, len(paragraphs) + 1)
            paragraph = paragraphs[index]
            if paragraph.words is None:
                paragraph = draft(paragraph, self._session.translator)
            items = self._scanner.items(paragraph)
            for item in items if forward else reversed(items):
                if item.finding.kind in kinds and (visit or follows(item)):
                    return [(index, item)]
        return []

    def _ask_for_quiet(self) -> None:
        self._session.give_way()
        self._scanner.give_way()

    def _round_trip(self, start: int, forward: bool) -> Iterator[int]:
        count = len(self._session.document.paragraphs)
        if forward:
            return chain(range(start, count), range(start + 1))
        return chain(range(start, -1, -1), range(count - 1, start - 1, -1))

    def _finish_scan(self) -> bool:
        if not self._session.finish_drafting(self._window):
            return False
        if self._scanner.complete:
            return True
        self._scanner.stop()
        try:
            return bool(wait_for(self._window, tr("Checking the book…"), self._scanner.check_all))
        finally:
            self._scanner.resume()

    def _close(self) -> None:
        self._window.panes.focus_braille()
        self.card.hide()

    def _forget(self) -> None:
        self._shown = None
        if self.card.isVisible():
            self._close()


def _order(item: Item) -> tuple[tuple[int, int], str]:
    return item.kana, item.key
