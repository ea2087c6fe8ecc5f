"""Applies a person's pins: to the analyser's input, to its tokens and to the gaps."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import replace
from itertools import accumulate
from operator import attrgetter

from tenji_editor.braille import count_morae, to_hiragana
from tenji_editor.translate.analysis import Analyser
from tenji_editor.translate.analysis.tokens import Token
from tenji_editor.translate.morphemes import KANJI, Kind, Morpheme, Piece, made
from tenji_editor.translate.normalise import Normalised, normalise
from tenji_editor.translate.pins import CellsPin, Pin, ReadingPin, SpacePin
from tenji_editor.translate.rules.given import BY_CORPUS
from tenji_editor.translate.scanning.chain import Chain, unwritable
from tenji_editor.translate.scanning.divisions import divide
from tenji_editor.translate.scanning.numerals import with_digits
from tenji_editor.translate.scanning.symbols import PLAIN
from tenji_editor.translate.spelling import KANA, spell

_SHORTEST_TO_DIVIDE = 6
_SHORTEST_RUBY_TO_DIVIDE = 9  # opening the corpus is slow, and short ruby is nearly always one word
_KINDS_BY_KANA = {kana: kind for kind, kana in PLAIN.values()} | {
    "。": Kind.STOP,
    "・": Kind.COMMA,
    "…": Kind.LINE,
    "―": Kind.LINE,
    "～": Kind.TIE,
    "ー": Kind.TAIL,
}


class Pins:
    """One paragraph's pins, at positions in its normalised text."""

    def __init__(self, normalised: Normalised, pins: Iterable[Pin]) -> None:
        self._text = normalised.text
        self.blanks: dict[int, int] = {}
        spans: list[ReadingPin] = []
        for pin in pins:
            if isinstance(pin, SpacePin):
                self.blanks[self._next_printed(normalised.position(pin.position))] = pin.blanks
                continue
            start, end = normalised.position(pin.start), normalised.position(pin.end)
            printed = self._text[start:end]
            start, end = end - len(printed.lstrip()), start + len(printed.rstrip())
            if not printed.strip():
                continue
            if isinstance(pin, CellsPin):
                spans.append(ReadingPin(start, end, pin.cells, verbatim=True))
            else:
                verbatim = pin.verbatim or not pin.reading.strip()
                reading = pin.reading if verbatim else normalise(pin.reading).text
                spans.append(ReadingPin(start, end, reading, pin.ruby, verbatim))
        self._spans = _without_overlaps(spans)
        self._starts = [pin.start for pin in self._spans]

    def tokens(self, analyser: Analyser) -> list[Token]:
        """The text's tokens, with exactly one for the span of each verbatim pin."""
        tokens = analyser.analyse(self._text, [pin for pin in self._spans if not pin.verbatim])
        for pin in self._spans:
            if pin.verbatim:
                self._carve(tokens, pin, analyser)
        return tokens

    def _carve(self, tokens: list[Token], pin: ReadingPin, analyser: Analyser) -> None:
        """What the pin leaves of a word stays joined to it, and keeps the word's grammar."""
        first = bisect_right(tokens, pin.start, key=attrgetter("end"))
        stop = bisect_left(tokens, pin.end, key=attrgetter("start"))
        under = tokens[first:stop]
        model = under[0].entry if under else made(Kind.NOUN, "", "").entry
        entry = replace(model, surface=self._text[pin.start : pin.end])
        carved = [Token(pin.start, pin.end, entry, None, True, True)]
        if under and under[0].start < pin.start:
            carved[:0] = self._leftover(under[0], under[0].start, pin.start, analyser)
            carved[-1].blanks = 0
        if under and under[-1].end > pin.end:
            rest = self._leftover(under[-1], pin.end, under[-1].end, analyser)
            for token in rest:
                token.blanks = 0
            carved += rest
        tokens[first:stop] = carved

    def _leftover(self, whole: Token, start: int, end: int, analyser: Analyser) -> list[Token]:
        printed, entry = self._text[start:end], whole.entry
        if not entry.kana:
            found = analyser.analyse(printed)
            return [replace(t, start=t.start + start, end=t.end + start) for t in found]
        kana = spell(entry)
        head = self._text[whole.start : end if start == whole.start else start]
        size = _kana_boundary(head, entry.surface[len(head) :], kana, analyser)
        kana = (kana[:size] if start == whole.start else kana[size:]) or to_hiragana(printed)
        return [Token(start, end, replace(entry, surface=printed, kana=kana), None, True, True)]

    def write(self, token: Token, morpheme: Morpheme) -> list[Piece]:
        """The pieces for a token whose reading a pin or a dictionary gave."""
        index = bisect_right(self._starts, token.start) - 1
        pin = self._spans[index] if index >= 0 and token.start < self._spans[index].end else None
        if pin and pin.verbatim:
            return self._exact(pin, morpheme)
        kana = token.entry.kana if token.verbatim else morpheme.kana
        # Ruby gives a number's sound; it does not ask for kana as a transcriber's pin does.
        is_numeral = pin and pin.ruby and token.entry.pos2 == "数詞"
        if is_numeral and (digits := with_digits(morpheme.surface, kana)):
            number = made(Kind.NUMBER, morpheme.surface, digits, long=True)
            return [Piece(token.start, token.end, number)]
        if token.verbatim or not KANA.fullmatch(kana):
            morpheme = _respelled(morpheme, kana)
        elif pieces := divide(token, morpheme) if pin and " " not in pin.reading else []:
            return pieces
        elif pin and (pin.start, pin.end) == (token.start, token.end) and pin.reading.isalpha():
            shortest = _SHORTEST_RUBY_TO_DIVIDE if pin.ruby else _SHORTEST_TO_DIVIDE
            if morpheme.morae >= shortest:
                return _divided_by_corpus(token, morpheme)
        return [Piece(token.start, token.end, morpheme, unwritable(kana) or token.doubt)]

    def _exact(self, pin: ReadingPin, morpheme: Morpheme) -> list[Piece]:
        kana = pin.reading.replace("\u2800", " ")
        if not kana.strip():
            kind = _KINDS_BY_KANA.get(self._text[pin.start], morpheme.kind)
            if kana:
                self.blanks.setdefault(self._next_printed(pin.end), len(kana))
            kind = Kind.NOUN if kind in (Kind.STOP, Kind.LINE) else kind
            return [Piece(pin.start, pin.end, made(kind, morpheme.surface, ""))]
        if leading := len(kana) - len(kana.lstrip(" ")):
            self.blanks.setdefault(pin.start, leading)
        if trailing := len(kana) - len(kana.rstrip(" ")):
            self.blanks.setdefault(self._next_printed(pin.end), trailing)
        kana = kana.strip(" ")
        if self._text[pin.end - 1] in "、。" and kana[-1].isalnum():
            self.blanks.setdefault(self._next_printed(pin.end), 1)  # the next word is still a word
        return [Piece(pin.start, pin.end, _respelled(morpheme, kana), unwritable(kana))]

    def _next_printed(self, position: int) -> int:
        while self._text[position : position + 1].isspace():
            position += 1
        return position

    def cut(self, chain: Chain, analyser: Analyser) -> Chain:
        """The chain with a boundary wherever a space is pinned inside a morpheme."""
        positions = sorted(position for position, blanks in self.blanks.items() if blanks)
        cut = Chain()
        for index, (span, morpheme) in enumerate(zip(chain.spans, chain.morphemes, strict=True)):
            if index in chain.fixed:
                cut.fixed[len(cut.spans)] = chain.fixed[index]
            start, doubt = span.start, span.doubt
            inside = positions[bisect_right(positions, start) : bisect_left(positions, span.end)]
            for position in inside:
                head, tail = self._text[start:position], self._text[position : span.end]
                kana = morpheme.kana
                if size := _kana_boundary(head, tail, kana, analyser):
                    cut.add(Piece(start, position, _respelled(morpheme, kana[:size]), doubt))
                    start, doubt, morpheme = position, None, _respelled(morpheme, kana[size:])
            cut.add(Piece(start, span.end, morpheme, doubt))
        return cut


def _without_overlaps(pins: list[ReadingPin]) -> list[ReadingPin]:
    """A person's pin wins over ruby, and a later pin over an earlier one."""
    kept: list[ReadingPin] = []
    starts: list[int] = []
    ruby = sorted((pin for pin in pins if pin.ruby), key=lambda pin: pin.start)
    for pin in (*(pin for pin in reversed(pins) if not pin.ruby), *ruby):
        index = bisect_left(starts, pin.end)
        if index == 0 or kept[index - 1].end <= pin.start:
            kept.insert(index, pin)
            starts.insert(index, pin.start)
    return kept


def _respelled(morpheme: Morpheme, kana: str) -> Morpheme:
    """Spaced as what it now is: a comma, a number, or the word it was."""
    kind = morpheme.kind
    if kana and not kana.strip(kana[0]) and kana[0] in _KINDS_BY_KANA:
        kind = _KINDS_BY_KANA[kana[0]]
    elif kana[-1:] in ("。", "、", "？", "！"):
        kind = Kind.NOUN
    elif kana[:1].isdigit():
        kind = Kind.NUMBER if kana[-1].isdigit() else Kind.NATIVE_NUMBER
    elif kana[-1:].isascii() and kana[-1:].isalpha():
        kind = Kind.LETTERS
    elif kind in _KINDS_BY_KANA.values():
        kind = Kind.NOUN
    morae = count_morae(kana) or morpheme.morae
    long = morpheme.long or morae >= 3 or not KANA.fullmatch(kana)
    return Morpheme(kind, kana, morpheme.entry, morpheme.surface, morpheme.lemma, morae, long)


def _kana_boundary(head: str, tail: str, kana: str, analyser: Analyser) -> int:
    """How much of `kana` belongs to `head`; 0 if it cannot be divided."""
    if len(kana) < 2:
        return 0
    if not KANJI.search(head) and len(head) < len(kana):
        return len(head)
    if not KANJI.search(tail) and len(tail) < len(kana):
        return len(kana) - len(tail)
    head_kana, tail_kana = (
        "".join(spell(token.entry) for token in analyser.analyse(side)) for side in (head, tail)
    )
    if kana.startswith(head_kana) and 0 < len(head_kana) < len(kana):
        return len(head_kana)
    if kana.endswith(tail_kana[1:]) and 1 < len(tail_kana) < len(kana):
        return len(kana) - len(tail_kana)
    places = [
        match.start() for match in re.finditer("[^ゃゅょぁぃぅぇぉっんー]", kana) if match.start()
    ]
    share = len(kana) * len(head) / (len(head) + len(tail))
    return min(places, key=lambda place: abs(place - share), default=0)


def _divided_by_corpus(token: Token, morpheme: Morpheme) -> list[Piece]:
    """A long corrected reading that no dictionary divides is spaced as finished braille has it."""
    whole = [Piece(token.start, token.end, morpheme, token.doubt)]
    size = token.end - token.start
    if morpheme.kind is not Kind.NOUN or size < 3:
        return whole
    from tenji_editor.corpus import Corpus

    parts = Corpus.open().segment(morpheme.kana).split()
    if not 1 < len(parts) <= size or "".join(parts) != morpheme.kana:
        return whole
    if any(count_morae(part) < 3 for part in parts):
        return whole
    pieces: list[Piece] = []
    start = token.start
    for index, done in enumerate(accumulate(map(len, parts))):
        latest = token.end - (len(parts) - index - 1)
        end = min(max(token.start + round(size * done / len(morpheme.kana)), start + 1), latest)
        rule = BY_CORPUS.name if index else ""
        pieces.append(Piece(start, end, _respelled(morpheme, parts[index]), token.doubt, rule))
        start = end
    return pieces
