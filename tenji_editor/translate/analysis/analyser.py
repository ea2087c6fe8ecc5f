"""MeCab's analysis, corrected by dictionaries, pins and context."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from tenji_editor.translate.analysis.grammar import Grammar
from tenji_editor.translate.analysis.lexicon import Lexicon, shipped_lexicon
from tenji_editor.translate.analysis.pinning import Pinner, usable_pins
from tenji_editor.translate.analysis.readings import Reader
from tenji_editor.translate.analysis.registered import Registrar
from tenji_editor.translate.analysis.sounds import hiragana
from tenji_editor.translate.analysis.tagger import Tagger
from tenji_editor.translate.analysis.tokens import Token
from tenji_editor.translate.dictionaries import DictionaryStack, PartOfSpeech
from tenji_editor.translate.dictionaries.entries import Form
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.translate.words import Candidate, Doubt

_CONTEXT = 60  # characters on each side of a word whose candidates are wanted
_ENOUGH_CANDIDATES, _MOST_CANDIDATES = 2, 20
_REGISTERED = 0.5  # ranks a dictionary's reading just after the draft's own


class _Stages(NamedTuple):
    lexicon: Lexicon
    tagger: Tagger
    pinner: Pinner
    registrar: Registrar
    reader: Reader


@cache
def _stages() -> _Stages:
    """They know nothing of any one book, so all analysers share them and their caches."""
    lexicon = shipped_lexicon()
    tagger, grammar = Tagger(lexicon), Grammar(lexicon)
    pinner = Pinner(tagger, grammar)
    return _Stages(lexicon, tagger, pinner, Registrar(grammar, pinner), Reader(grammar))


class Analyser:
    """Safe to share between threads. With no `dictionaries` it uses the user's own."""

    def __init__(self, dictionaries: DictionaryStack | None = None) -> None:
        self._dictionaries = DictionaryStack.load() if dictionaries is None else dictionaries
        self._stages = _stages()

    def analyse(self, text: str, pins: Sequence[ReadingPin] = ()) -> list[Token]:
        """Tokens for every character but white space, in order."""
        stages = self._stages
        tokens = stages.tagger.tag(text)
        pins = usable_pins(text, pins) if pins else ()
        matches = self._dictionaries.matches(text) if self._dictionaries else {}
        if matches:
            tokens = stages.registrar.apply(text, tokens, matches, pins)
        if pins:
            tokens = stages.pinner.apply(text, tokens, pins)
        stages.reader.read(text, tokens)
        if matches and (instead := usable_pins(text, self._replacements(text, tokens, matches))):
            tokens = stages.pinner.apply(text, tokens, instead)
            stages.reader.read(text, tokens)
        return tokens

    def candidates(self, text: str, start: int, end: int) -> list[Candidate]:
        """Readings for the words that overlap a span, likeliest first, the draft's own included."""
        offset = max(start - _CONTEXT, 0)
        nearby = text[offset : end + _CONTEXT]
        found = self._candidates(nearby, self.analyse(nearby), start - offset, end - offset)
        return [Candidate(c.start + offset, c.end + offset, c.reading) for c in found]

    def _candidates(self, text: str, tokens: list[Token], start: int, end: int) -> list[Candidate]:
        from tenji_editor.translate.analysis.candidates import FAR_FETCHED, rivals

        scored = [
            (score, candidate)
            for at, token in enumerate(tokens)
            if start - 2 < token.end and token.start < end
            for score, candidate in rivals(self._stages.lexicon, text, tokens, at)
        ]
        scored += [
            (_REGISTERED, Candidate(at, at + len(form.surface), hiragana(form.reading)))
            for at, forms in self._dictionaries.matches(text).items()
            for form in forms
            if form.part_of_speech != PartOfSpeech.SUPPRESS and _is_aligned(tokens, at, form)
        ]
        doubts = [token.doubt for token in tokens if start < token.end and token.start < end]
        is_guess = Doubt.NAME in doubts or Doubt.UNKNOWN_WORD in doubts
        by_result: dict[str, Candidate] = {}
        for score, candidate in sorted(scored):
            if score >= FAR_FETCHED and len(by_result) >= _ENOUGH_CANDIDATES and not is_guess:
                break
            first, last, kana = candidate
            banned = self._dictionaries.suppressed(text[first:last])
            if first < end and start < last and kana and kana not in banned:
                before = "".join([t.entry.kana for t in tokens if t.end <= first])
                after = "".join([t.entry.kana for t in tokens if t.start >= last])
                by_result.setdefault(before + kana + after, candidate)
        return list(by_result.values())[:_MOST_CANDIDATES]

    def _replacements(
        self, text: str, tokens: list[Token], matches: dict[int, list[Form]]
    ) -> Iterator[ReadingPin]:
        """The next best reading wherever the draft has a suppressed one."""
        for at, token in enumerate(tokens):
            for form in matches.get(token.start, ()):
                if form.part_of_speech != PartOfSpeech.SUPPRESS:
                    continue
                end = token.start + len(form.surface)
                under = [t for t in tokens[at : at + len(form.surface)] if t.end <= end]
                kana = "".join(t.entry.kana for t in under if not t.pinned)
                if under and under[-1].end == end and kana == form.reading.replace(" ", ""):
                    around = tokens[max(at - 8, 0) : at + len(under) + 8]
                    for other in self._candidates(text, around, token.start, end):
                        own = "".join(
                            t.entry.kana for t in under if other.start <= t.start < other.end
                        )
                        if token.start <= other.start and other.end <= end and other.reading != own:
                            yield ReadingPin(*other)
                            break


def _is_aligned(tokens: list[Token], start: int, form: Form) -> bool:
    end = start + len(form.surface)
    return any(t.start == start for t in tokens) and any(t.end == end for t in tokens)
