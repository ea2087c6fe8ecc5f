"""Print text and pins to braille words."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import compress, pairwise, repeat
from operator import attrgetter

from tenji_editor.braille import encode_words
from tenji_editor.translate.alternatives import other_readings
from tenji_editor.translate.analysis import Analyser
from tenji_editor.translate.dictionaries import DictionaryStack
from tenji_editor.translate.morphemes import Kind
from tenji_editor.translate.normalise import Normalised, normalise
from tenji_editor.translate.options import HouseOptions
from tenji_editor.translate.pinning import Pins
from tenji_editor.translate.pins import Pin
from tenji_editor.translate.rules import RULES, Rule
from tenji_editor.translate.rules.given import HEADING_NUMBER, PINNED, PRINTED_GAP, PRINTED_SPACE
from tenji_editor.translate.scanning.chain import Chain, build_chain
from tenji_editor.translate.words import Candidate, Part, Word

_SPACE = re.compile(r"\s")
_BLANKS_AND_WORD = re.compile("( *)([^ ]+)")
_HEADING_NUMBER = re.compile(
    r"\s*(?:第[0-9〇一二三四五六七八九十百千]+[章節部編篇条款項話回巻幕場課]\s*(?![のにはをがで目])"
    r"|(?:その)?[0-9〇一二三四五六七八九十百ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩ]+[章節]?\s+)(?=\S)"
)
_NO_BLANK_BEFORE = (Kind.STOP, Kind.EXCLAMATION, Kind.COMMA, Kind.CLOSE, Kind.COUNTER, Kind.TIE)
_SPACED_BY_RULE = (Kind.STOP, Kind.EXCLAMATION, Kind.QUOTE, Kind.BRACKET, Kind.TIE)
_START, _END, _DOUBT, _KANA, _NAME, _BLANKS = map(
    attrgetter, ("start", "end", "doubt", "kana", "name", "blanks")
)
_new = tuple.__new__  # several times faster than calling a NamedTuple


class Translator:
    """Translates one paragraph at a time. Safe to share between threads."""

    def __init__(
        self, options: HouseOptions | None = None, dictionaries: DictionaryStack | None = None
    ) -> None:
        self.options = options or HouseOptions()
        self._analyser = Analyser(DictionaryStack.load() if dictionaries is None else dictionaries)

    def translate(
        self, source: str, pins: Iterable[Pin] = (), *, heading: bool = False
    ) -> tuple[Word, ...]:
        """The paragraph's words. In a `heading`, two blanks follow its number."""
        normalised = normalise(source)
        chain, gaps = self._spaced(normalised, pins, heading)
        parts, blanks = _parts(normalised, chain, gaps), list(map(_BLANKS, gaps))
        sounds = list(map(_KANA, chain.morphemes))
        if not _is_regular(sounds):
            parts, blanks = _regular(parts, blanks)
            sounds = [part.kana for part in parts]
        if not parts:
            return ()
        cuts = [0, *compress(range(len(blanks)), blanks), len(blanks)]
        pairs = [(blanks[start], "".join(sounds[start:end])) for start, end in pairwise(cuts)]
        all_parts = tuple(parts)
        words = [
            _new(Word, (parts[a][0], parts[b - 1][1], kana, cells, count, all_parts[a:b]))
            for (a, b), (count, kana), cells in zip(
                pairwise(cuts), pairs, self._cells(pairs), strict=True
            )
        ]
        return tuple(words)

    def _cells(self, words: list[tuple[int, str]]) -> list[str]:
        cells = encode_words(words)
        if not self.options.contracted_english:
            return cells
        from tenji_editor.braille import english

        return english.contract_words(words, cells)

    def kana(self, source: str, pins: Iterable[Pin] = ()) -> str:
        """The paragraph in spaced kana; quicker than `translate`, as it needs no cells."""
        normalised = normalise(source)
        chain, gaps = self._spaced(normalised, pins, False)
        sounds, blanks = list(map(_KANA, chain.morphemes)), list(map(_BLANKS, gaps))
        if not _is_regular(sounds):
            parts, blanks = _regular(_parts(normalised, chain, gaps), blanks)
            sounds = [part.kana for part in parts]
        return "".join([" " * count + kana for count, kana in zip(blanks, sounds, strict=True)])

    def candidates(self, source: str, pins: Iterable[Pin], word: Word) -> list[Candidate]:
        """Other readings for the parts of `word`, best first. `word` already shows the `pins`."""
        return other_readings(self._analyser, source, word)

    def _spaced(
        self, normalised: Normalised, given: Iterable[Pin], heading: bool
    ) -> tuple[Chain, list[Rule]]:
        text = normalised.text
        pins = Pins(normalised, given)
        tokens = pins.tokens(self._analyser)
        if not tokens:
            return Chain(), []
        chain = build_chain(text, tokens, self.options, self._analyser.analyse, pins.write)
        if pins.blanks:
            chain = pins.cut(chain, self._analyser)
        if _SPACE.search(text, tokens[0].start):
            _keep_printed_spaces(chain, text)
        blanks = {token.start: token.blanks for token in tokens if token.blanks is not None}
        blanks |= pins.blanks
        number = _HEADING_NUMBER.match(text) if heading else None
        if blanks or number:
            for index, span in enumerate(chain.spans):
                if (count := blanks.get(span.start)) is not None:
                    is_column = text[span.start - 1 : span.start] == "\t"
                    chain.fixed[index] = replace(PINNED, blanks=max(count, is_column))
                elif number and span.start == number.end():
                    chain.fixed[index] = HEADING_NUMBER
        return chain, RULES.decide(chain.morphemes, chain.fixed, self.options)


def _keep_printed_spaces(chain: Chain, text: str) -> None:
    spans, morphemes = chain.spans, chain.morphemes
    for index in range(1, len(spans)):
        if spans[index].start <= spans[index - 1].end:
            continue
        space = text[spans[index - 1].end : spans[index].start]
        left, right = morphemes[index - 1].kind, morphemes[index].kind
        if "\t" in space:
            chain.fixed[index] = PRINTED_GAP
        elif right not in _NO_BLANK_BEFORE and left not in _SPACED_BY_RULE:
            ends_speech = left is Kind.CLOSE and morphemes[index - 2].kind is Kind.STOP
            is_wide = len(space) > 1 or ends_speech
            chain.fixed[index] = PRINTED_GAP if is_wide else PRINTED_SPACE


def _parts(normalised: Normalised, chain: Chain, gaps: Sequence[Rule]) -> list[Part]:
    """The morphemes at their positions in the source."""
    starts: Iterable[int] = map(_START, chain.spans)
    ends: Iterable[int] = map(_END, chain.spans)
    if normalised.origins is not None and chain.spans:
        starts, ends = zip(*map(normalised.source_span, starts, ends), strict=True)
    columns = map(_KANA, chain.morphemes), map(_NAME, gaps), map(_DOUBT, chain.spans)
    return list(map(_new, repeat(Part), zip(starts, ends, *columns, strict=True)))


def _regular(parts: list[Part], blanks: list[int]) -> tuple[list[Part], list[int]]:
    """The same with no blank inside a part, and no word made only of parts with no kana."""
    new_parts: list[Part] = []
    new_blanks: list[int] = []
    waiting, started = 0, False
    for part, count in zip(parts, blanks, strict=True):
        waiting = max(waiting, count)
        if not part.kana:
            new_parts.append(part)
            new_blanks.append(0)
        # The words of an exact pin cannot be told apart in the print, so they share its span.
        for space, kana in _BLANKS_AND_WORD.findall(part.kana):
            new_parts.append(part._replace(kana=kana, rule=PINNED.name if space else part.rule))
            new_blanks.append(started * (len(space) or waiting))
            waiting, started = 0, True
    return (new_parts, new_blanks) if started else ([], [])


def _is_regular(sounds: list[str]) -> bool:
    return all(sounds) and " " not in "".join(sounds)
