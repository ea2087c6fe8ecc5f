"""Whether a change may turn right braille into other words: もー がっこー into もーがっこー."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from tenji_editor.base.i18n import tr
from tenji_editor.corpus.changes import Basis, Change
from tenji_editor.corpus.letters import split_words, to_text
from tenji_editor.corpus.shelf import Shelf
from tenji_editor.corpus.starter import Starter
from tenji_editor.corpus.suspects import Passage
from tenji_editor.corpus.variants import changes_voicing

# Beyond these log odds against it, a spacing is no sentence, even if its pieces are words.
IMPLAUSIBLE = 6.5
# The log odds that the model needs to be believed without a single hit.
CONVINCING = 5.0
# These stand apart after a name and join any other noun: もりた さん, はなやさん.
_TITLE = re.compile(
    " (?:さん|さま|くん|どの)(?:たち|がた)?(?:|[がをにのわともえやで]|[にとで]わ|から)$"
)
_LOANWORDS = re.compile("^[ァ-ヺ]+$")
_NOT_CONTENT = re.compile("[^\u3400-\u9fffァ-ヺ]")


@dataclass(frozen=True, slots=True)
class Doubter:
    """Looks for a reason to distrust the changes proposed for one passage."""

    passage: Passage
    shelves: Sequence[Shelf]
    starter: Starter | None

    def warning(
        self, change: Change, found: str, suggested: str, source: str, rejected: bool
    ) -> str | None:
        """`source` is the print text of the words that the change spans, or empty."""
        present, proposed = source or self._in_print(change.found), self._in_print(change.suggested)
        if rejected:
            reason: str | None = tr("You have rejected this suggestion before.")
        else:
            reason = self._reason(change, source, present, proposed)
        return reason and tr(
            "{reason} Now: {found}. Suggested: {suggested}.",
            reason=reason,
            found=_reading(found, present),
            suggested=_reading(suggested, proposed),
        )

    def _reason(self, change: Change, source: str, present: str, proposed: str) -> str | None:
        core = change.core()
        if self._cuts_a_morpheme(core):
            return tr("The source has one word where the space would go.")
        if changes_voicing(core.found, core.suggested):
            return tr("The reading would change as well (連濁).")
        if _moves_a_title(core):
            return tr("A title stands apart after a name, and joins any other noun.")
        if not _are_same_words(present, proposed) and (
            reason := self._other_words(change, source, proposed)
        ):
            return reason
        if not change.suggested_count and (self.passage.log_odds(change) or 0) < CONVINCING:
            return tr("The corpus has no example of the suggestion; it is a guess.")
        return None

    def _other_words(self, change: Change, source: str, proposed: str) -> str | None:
        if source and _content(proposed) and not set(_content(proposed)) <= set(source):
            return tr("The suggestion would be other words than the source has.")
        if self._was_right_elsewhere(change):
            return tr("The same change would be wrong in braille that is known to be right.")
        if self._reads_as_it_is(change.core()):
            return tr("The same kana can be other words.")
        return None

    def _cuts_a_morpheme(self, change: Change) -> bool:
        inside = self.passage.inside_morpheme
        return inside is not None and any(
            inside[gap] and not self.passage.codes[gap] & 1 for gap in change.gaps()
        )

    def _was_right_elsewhere(self, change: Change) -> bool:
        # Run over a human shelf, the checker would change just the spacings that are outvoted
        # there, so the shelf's index is the record of that run.
        if change.basis is Basis.HUMAN and change.found_count:
            return True
        return bool(self.starter and self.starter.has_side_effect(change.found, change.suggested))

    def _reads_as_it_is(self, change: Change) -> bool:
        words = split_words(change.found)
        if self.starter is None:
            return all(any(shelf.count_of(word) for shelf in self.shelves) for word in words)
        log_odds = self.passage.log_odds(change)
        # Nearly every lone letter is some word, so that it is one says nothing.
        has_fragment = min(map(len, words)) == 1
        if log_odds is None or log_odds >= (0 if has_fragment else IMPLAUSIBLE):
            return False
        return bool(self._in_print(change.found))

    def _in_print(self, spelled: bytes) -> str:
        """Empty unless every word is known."""
        if self.starter is None:
            return ""
        words = [self.starter.in_print(word) or "" for word in split_words(spelled)]
        return "".join(words) if all(words) else ""


def _moves_a_title(change: Change) -> bool:
    one, other = sorted(map(to_text, (change.found, change.suggested)), key=len)
    title = _TITLE.search(other)
    return title is not None and one == other[: title.start()] + other[title.start() + 1 :]


def _are_same_words(present: str, proposed: str) -> bool:
    """Loanwords are the same however they are spaced, unless the suggestion is known as others."""
    content = _content(present)
    return bool(content) and _content(proposed) in (content, _LOANWORDS.sub("", content))


def _content(text: str) -> str:
    """Kanji and katakana tell words apart; hiragana is the same whichever words it spells."""
    return _NOT_CONTENT.sub("", text)


def _reading(kana: str, printed: str) -> str:
    return f"「{kana}」（{printed}）" if printed else f"「{kana}」"
