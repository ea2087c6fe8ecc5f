"""Print text and pins to braille words."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from tenji_editor.braille import encode_words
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
from tenji_editor.translate.scanning.numerals import with_digits
from tenji_editor.translate.words import Candidate, Doubt, Part, Word

_SPACE = re.compile(r"\s")
_BLANKS_AND_WORD = re.compile("( *)([^ ]+)")
_HEADING_NUMBER = re.compile(
    r"\s*(?:第[0-9〇一二三四五六七八九十百千]+[章節部編篇条款項話回巻幕場課]\s*(?![のにはをがで目])"
    r"|(?:その)?[0-9〇一二三四五六七八九十百ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩ]+[章節]?\s+)(?=\S)"
)
_NO_BLANK_BEFORE = (Kind.STOP, Kind.EXCLAMATION, Kind.COMMA, Kind.CLOSE, Kind.COUNTER, Kind.TIE)
_SPACED_BY_RULE = (Kind.STOP, Kind.EXCLAMATION, Kind.QUOTE, Kind.BRACKET, Kind.TIE)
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
        groups = _grouped(normalised, *self._spaced(normalised, pins, heading))
        pairs = [(blanks, kana) for blanks, kana, _ in groups]
        cells = encode_words(pairs)
        if self.options.contracted_english:
            from tenji_editor.braille import english

            cells = english.contract_words(pairs, cells)
        return tuple([
            _new(Word, (parts[0][0], parts[-1][1], kana, word_cells, blanks, tuple(parts)))
            for (blanks, kana, parts), word_cells in zip(groups, cells, strict=True)
        ])  # fmt: skip

    def kana(self, source: str, pins: Iterable[Pin] = ()) -> str:
        """The paragraph in spaced kana; quicker than `translate`, as it needs no cells."""
        normalised = normalise(source)
        chain, gaps = self._spaced(normalised, pins, False)
        pieces = [morpheme.kana for morpheme in chain.morphemes]
        if "" in pieces:
            return "".join(" " * gap + kana for gap, kana, _ in _grouped(normalised, chain, gaps))
        return "".join([" " * gap.blanks + kana for gap, kana in zip(gaps, pieces, strict=True)])

    def candidates(self, source: str, pins: Iterable[Pin], word: Word) -> list[Candidate]:
        """Other readings for the parts of `word`, best first, those of a doubtful part leading."""
        normalised = normalise(source)
        found: dict[Candidate, None] = {}
        for part in sorted(word.parts, key=lambda part: part.doubt is None):
            start, end = normalised.position(part.start), normalised.position(part.end)
            if part.rule == "counter" and part.doubt is Doubt.NUMBER:
                start = normalised.position(word.parts[word.parts.index(part) - 1].start)
            if start < end:
                for rival in self._rivals(normalised.text, start, end, part):
                    span = normalised.source_span(rival.start, rival.end)
                    found[Candidate(*span, rival.reading)] = None
        return list(found)

    def _rivals(self, text: str, start: int, end: int, part: Part) -> list[Candidate]:
        rivals = self._analyser.candidates(text, start, end)
        if part.doubt is not Doubt.NUMBER:
            return rivals
        printed = text[start:end]
        in_kana = "".join(token.entry.kana for token in self._analyser.analyse(printed))
        spoken = [in_kana, *(rival.reading for rival in rivals if rival[:2] == (start, end))]
        written = [*(with_digits(printed, kana) for kana in spoken), in_kana]
        return [Candidate(start, end, kana) for kana in written if kana] + rivals

    def _spaced(
        self, normalised: Normalised, given: Iterable[Pin], heading: bool
    ) -> tuple[Chain, list[Rule]]:
        text = normalised.text
        pins = Pins(normalised, given)
        tokens = self._analyser.analyse(text, pins.for_analyser())
        if not tokens:
            return Chain(), []
        chain = build_chain(text, tokens, self.options, self._analyser.analyse, pins.write)
        if pins.blanks:
            chain = pins.cut(chain, self.kana)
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


def _grouped(
    normalised: Normalised, chain: Chain, gaps: Sequence[Rule]
) -> list[tuple[int, str, list[Part]]]:
    """Each word's blanks, kana and parts, at positions in the source."""
    groups: list[tuple[int, str, list[Part]]] = []
    parts: list[Part] = []
    kana, blanks = "", 0
    moved = normalised.origins is not None
    for span, morpheme, gap in zip(chain.spans, chain.morphemes, gaps, strict=True):
        if gap.blanks:
            if kana:
                groups.append((blanks, kana, parts))
                kana, blanks, parts = "", gap.blanks, []
            elif groups:
                blanks = max(blanks, gap.blanks)
        start, end = (
            normalised.source_span(span.start, span.end) if moved else (span.start, span.end)
        )
        sound = morpheme.kana
        if " " in sound:
            # The words of an exact pin cannot be told apart in the print, so they share its span.
            *spaced, (_, sound) = found = _BLANKS_AND_WORD.findall(sound)
            for (_, head), (space, _) in zip(spaced, found[1:], strict=True):
                parts.append(Part(start, end, head, gap.name, span.doubt))
                groups.append((blanks, kana + head, parts))
                kana, blanks, parts, gap = "", len(space), [], PINNED
        parts.append(_new(Part, (start, end, sound, gap.name, span.doubt)))
        kana += sound
    if kana:
        groups.append((blanks, kana, parts))
    elif groups:
        groups[-1][2].extend(parts)
    return groups
