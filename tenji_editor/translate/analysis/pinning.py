"""Analysis under readings that a person or a manuscript has given."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

from tenji_editor.translate.analysis.grammar import Grammar
from tenji_editor.translate.analysis.lattice import (
    Stretch,
    cheapest_path,
    stretch_of,
    words_from,
)
from tenji_editor.translate.analysis.lexicon import Lexeme
from tenji_editor.translate.analysis.sounds import (
    HIRAGANA,
    has_kanji,
    hiragana,
    typed_key,
    unvoiced,
)
from tenji_editor.translate.analysis.tagger import Tagger
from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.dictionaries.entries import PartOfSpeech
from tenji_editor.translate.pins import ReadingPin

# In MeCab's units, where an ordinary word costs about 6,000.
_VOICING, _OTHER_READING, _OTHER_READING_IN_PART = 1000, 6000, 9000
_NEW_WORD, _NEW_WORD_PER_CHARACTER, _NEW_NAME = 9000, 3500, 3000
_PIECES_IN_NEW_WORD = 8
_NEW_WORD_KINDS = (
    PartOfSpeech.NOUN,
    PartOfSpeech.SURNAME,
    PartOfSpeech.GIVEN_NAME,
    PartOfSpeech.PLACE,
)
_NEIGHBOURS = 1  # tokens on each side that are analysed again
_END = attrgetter("end")
_SPACED_PART = re.compile(r"(\s*)(\S+)")


class _Atom(NamedTuple):
    """Pinned characters that no word may cut."""

    end: int
    kana: str
    blanks: int | None
    pin: ReadingPin


class Pinner:
    def __init__(self, tagger: Tagger, grammar: Grammar) -> None:
        self._tagger = tagger
        self._grammar = grammar
        self._lexicon = grammar.lexicon

    def apply(self, text: str, tokens: list[Token], pins: Sequence[ReadingPin]) -> list[Token]:
        """`pins` are in order, do not overlap, and start and end with printed characters."""
        done: list[Token] = []
        at = 0
        groups = list(_groups(tokens, pins))
        for number, (first, last, group) in enumerate(groups):
            done += tokens[at:first]
            at = last
            if len(group) == 1 and self._fits_as_it_is(tokens, first, last, group[0]):
                done += tokens[first:last]
                continue
            limit = groups[number + 1][0] if number + 1 < len(groups) else len(tokens)
            while at < min(limit, last + _NEIGHBOURS) and not tokens[at].pinned:
                at += 1
            window = tokens[first:at]
            for _ in range(_NEIGHBOURS):
                if done and not done[-1].pinned:
                    window.insert(0, done.pop())
            stretch = stretch_of(
                window, done[-1] if done else None, tokens[at] if at < len(tokens) else None
            )
            done += self._solve(text, stretch, window, group)
        return done + tokens[at:]

    def divide(self, word: str, reading: str) -> list[Token]:
        """The morphemes of a word that stands alone."""
        pin = ReadingPin(0, len(word), reading)
        return self._solve(word, Stretch(0, len(word)), self._tagger.tag(word), [pin])

    def _fits_as_it_is(self, tokens: list[Token], first: int, last: int, pin: ReadingPin) -> bool:
        """Most ruby agrees with the analysis, or only picks another entry of the same kind."""
        under = tokens[first:last]
        final = under[-1].entry
        okurigana = final.surface[len(final.surface) - (under[-1].end - pin.end) :]
        if pin.verbatim or under[0].start != pin.start or okurigana.strip(HIRAGANA):
            return False
        wanted = hiragana(pin.reading) + okurigana
        if "".join([token.entry.kana for token in under]) != wanted:
            if len(under) > 1:
                return False
            rivals = [
                word.entries[0]
                for word in self._lexicon.lookup(final.surface)
                if word.left_id == final.left_id and len(word.entries) == 1 and word.kana == wanted
            ]
            if not rivals:
                return False
            under[0].entry = rivals[0]
        elif len(under) > 1 and any(token.entry.pos1 == "記号" for token in under):
            return False
        for token in under:
            token.pinned = bool(token.entry.kana)
        return True

    def _solve(
        self, text: str, stretch: Stretch, old: list[Token], pins: list[ReadingPin]
    ) -> list[Token]:
        atoms: dict[int, _Atom] = {}
        overflow: dict[int, list[_Atom]] = {}  # spaced parts for which no character is left
        for pin in pins:
            for start, atom in self._atoms(text, pin):
                if atom.end > start:
                    atoms[start] = atom
                else:
                    overflow.setdefault(start, []).append(atom)
        pinned = {at for pin in pins for at in range(pin.start, pin.end)}
        unlisted = self._unlisted_words(text, old, pinned)

        def words_at(at: int) -> Iterator[Lexeme]:
            for word in (*words_from(self._lexicon, text, at, stretch.end), *unlisted.get(at, ())):
                if fitted := self._fit(word, at, atoms, pinned):
                    yield fitted
            if at in atoms and (atoms[at].kana or not text[at].isspace()):
                yield from self._new_words(text, at, atoms)

        tokens = []
        for token in cheapest_path(self._lexicon, text, stretch, words_at):
            tokens.append(token)
            self._mark(token, atoms)
            for atom in overflow.get(token.end, ()):
                entry = self._grammar.coin(self._grammar.model(PartOfSpeech.NOUN), "", atom.kana)
                tokens.append(
                    Token(atom.end, atom.end, entry, None, True, atom.pin.verbatim, atom.blanks)
                )
        return tokens

    def _atoms(self, text: str, pin: ReadingPin) -> Iterator[tuple[int, _Atom]]:
        parts = _SPACED_PART.findall(hiragana(pin.reading).strip())
        edges = list(accumulate(len(kana) for _, kana in parts))
        reading = "".join(kana for _, kana in parts)
        surface = text[pin.start : pin.end]
        pieces = self._grammar.aligner.align(
            surface, reading, pin.ruby and not pin.verbatim, tuple(edges[:-1])
        )
        blanks_at = {edge: len(spaces) for edge, (spaces, _) in zip(edges, parts[1:], strict=False)}
        start, read = pin.start, 0
        for piece in pieces:
            blanks = blanks_at.get(read) if piece.kana else None
            yield start, _Atom(start + piece.length, piece.kana, blanks, pin)
            start, read = start + piece.length, read + piece.letters

    def _unlisted_words(
        self, text: str, old: list[Token], pinned: set[int]
    ) -> dict[int, list[Lexeme]]:
        """The old tokens, and what is left of those a pin cuts, so that a path always exists."""
        words: dict[int, list[Lexeme]] = {}
        for token in old:
            if not token.entry.known or token.entry.settled:
                words.setdefault(token.start, []).append(Lexeme.of(token.entry))
            inside = [at in pinned for at in range(token.start, token.end)]
            if any(inside) and not all(inside):
                rest = "".join(
                    " " if hidden else char
                    for hidden, char in zip(inside, text[token.start : token.end], strict=True)
                )
                for part in self._tagger.tag(rest):
                    words.setdefault(token.start + part.start, []).append(Lexeme.of(part.entry))
        return words

    def _fit(
        self, word: Lexeme, start: int, atoms: dict[int, _Atom], pinned: set[int]
    ) -> Lexeme | None:
        """`word` as the pins would have it read, at a higher cost if that is not its reading."""
        entries, cost = [], word.cost
        for entry in word.entries:
            span = range(start, start + len(entry.surface))
            start = span.stop
            if pinned.isdisjoint(span):
                entries.append(entry)
                continue
            kana = self._reading_under(entry, span, atoms, pinned)
            if kana is None:
                return None
            if kana == entry.kana or (not entry.kana and kana == entry.surface):
                entries.append(entry)
                continue
            if unvoiced(kana) == unvoiced(entry.kana):
                cost += _VOICING
            elif typed_key(kana) != typed_key(entry.kana):
                cost += _OTHER_READING if pinned.issuperset(span) else _OTHER_READING_IN_PART
            is_symbol = entry.pos1.endswith("記号")
            model = self._grammar.model(PartOfSpeech.NOUN) if is_symbol else entry
            entries.append(self._grammar.coin(model, entry.surface, kana))
        return Lexeme(word.left_id, word.right_id, cost, tuple(entries))

    def _reading_under(
        self, entry: Entry, span: range, atoms: dict[int, _Atom], pinned: set[int]
    ) -> str | None:
        """None if the entry cuts an atom, holds a space, or cannot be cut where the pin ends."""
        kana, at = "", span.start
        while at < span.stop:
            if atom := atoms.get(at):
                if atom.blanks and at > span.start:
                    return None
                kana, at = kana + atom.kana, atom.end
            elif at not in pinned and (own := self._own_piece(entry, at - span.start)):
                if not pinned.isdisjoint(range(at, at + own[0])):
                    return None
                kana, at = kana + own[1], at + own[0]
            else:
                return None
        return kana if at == span.stop and (kana or not entry.kana) else None

    def _own_piece(self, entry: Entry, offset: int) -> tuple[int, str] | None:
        """The length and the reading of the piece of `entry` that starts at `offset`."""
        if not entry.kana:
            return None
        rest = entry.surface[offset:]
        if not has_kanji(rest) and entry.kana.endswith(hiragana(rest)):
            return 1, hiragana(rest[0])
        for piece in self._grammar.aligner.align(entry.surface, entry.kana):
            if offset == 0:
                return piece.length, piece.kana
            offset -= piece.length
        return None

    def _new_words(self, text: str, start: int, atoms: dict[int, _Atom]) -> Iterator[Lexeme]:
        kana, end = "", start
        for _ in range(_PIECES_IN_NEW_WORD):
            atom = atoms.get(end)
            if not atom or (end > start and (atom.blanks or not atom.kana)):
                return
            kana, end = kana + atom.kana, atom.end
            cost = _NEW_WORD + _NEW_WORD_PER_CHARACTER * (end - start)
            for kind in _NEW_WORD_KINDS:
                entry = self._grammar.coin(self._grammar.model(kind), text[start:end], kana)
                extra = _NEW_NAME * (kind != PartOfSpeech.NOUN)
                yield Lexeme(entry.left_id, entry.right_id, cost + extra, (entry,))

    def _mark(self, token: Token, atoms: dict[int, _Atom]) -> None:
        under = [atoms[at] for at in range(token.start, token.end) if at in atoms]
        if not under:
            return
        token.pinned = bool(token.entry.kana)
        token.blanks = atoms[token.start].blanks if token.start in atoms else None
        if token.pinned and any(atom.pin.verbatim for atom in under):
            token.verbatim = True
            token.entry = self._spelled_outside(token, atoms)

    def _spelled_outside(self, token: Token, atoms: dict[int, _Atom]) -> Entry:
        """The part of a word beyond a verbatim pin still needs its long う as ー."""
        entry, kana, at = token.entry, "", token.start
        while at < token.end:
            atom = atoms.get(at)
            own = (atom.end - at, atom.kana) if atom else self._own_piece(entry, at - token.start)
            if own is None:
                return entry
            keep = atom and atom.pin.verbatim
            sound = entry.pronunciation[len(kana) : len(kana) + len(own[1])].ljust(len(own[1]))
            kana += own[1] if keep else "".join(
                "ー" if pair == ("う", "ー") else pair[0] for pair in zip(own[1], sound, strict=True)
            )  # fmt: skip
            at += own[0]
        return self._grammar.coin(entry, entry.surface, kana)


def usable_pins(text: str, pins: Iterable[ReadingPin]) -> list[ReadingPin]:
    """In order and trimmed to printed characters. A person's pin outranks ruby, a later an earlier."""
    kept: list[ReadingPin] = []
    taken: set[int] = set()
    for pin in sorted(reversed(list(pins)), key=lambda pin: pin.ruby):
        span = text[max(pin.start, 0) : max(pin.end, 0)]
        start = max(pin.start, 0) + len(span) - len(span.lstrip())
        end = start + len(span.strip())
        if start < end and pin.reading.strip() and taken.isdisjoint(range(start, end)):
            taken.update(range(start, end))
            trimmed = (start, end) != (pin.start, pin.end)
            kept.append(
                ReadingPin(start, end, pin.reading, pin.ruby, pin.verbatim) if trimmed else pin
            )
    return sorted(kept, key=lambda pin: pin.start)


def _groups(
    tokens: list[Token], pins: Sequence[ReadingPin]
) -> Iterator[tuple[int, int, list[ReadingPin]]]:
    """Pins that share a token, with the range of the tokens under them."""
    group: list[ReadingPin] = []
    first = last = 0
    for pin in pins:
        if group and tokens[last - 1].end <= pin.start:
            yield first, last, group
            group = []
        if not group:
            first = last = bisect_right(tokens, pin.start, lo=last, key=_END)
        while last < len(tokens) and tokens[last].start < pin.end:
            last += 1
        group.append(pin)
    if group:
        yield first, last, group
