"""Analysis under readings that a person or a manuscript has given."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

from tenji_editor.translate.analysis.book_ruby import is_followed_by_title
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
    all_kana,
    has_kanji,
    hiragana,
    lengthened,
    may_be_old_spelling,
    ruby_key,
    typed_key,
    unvoiced,
    with_long_u,
)
from tenji_editor.translate.analysis.tagger import Tagger
from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.dictionaries.entries import PartOfSpeech
from tenji_editor.translate.pins import ReadingPin

# In MeCab's units, where an ordinary word costs about 6,000.
_VOICING, _OTHER_READING, _OTHER_READING_IN_PART = 1000, 6000, 9000
_NEW_WORD, _NEW_WORD_PER_CHARACTER, _NEW_NAME = 9000, 3500, 3000
_NOT_A_NAME = 9000
_PIECES_IN_NEW_WORD = 8
_NEW_WORD_KINDS = (
    PartOfSpeech.NOUN,
    PartOfSpeech.SURNAME,
    PartOfSpeech.GIVEN_NAME,
    PartOfSpeech.PLACE,
)
_END = attrgetter("end")
_SPACED_PART = re.compile(r"(\s*)(\S+)")


class _Atom(NamedTuple):
    """Pinned characters that no word may cut."""

    end: int
    kana: str
    blanks: int | None
    pin: ReadingPin


class _Proposed(Entry):
    """A word with a new reading. Coining is slow, so it waits until the word is chosen."""

    def __init__(self, model: Entry, surface: str, kana: str) -> None:
        super().__init__(surface, model.pos1, model.pos2, model.pos3, "", "", "", kana, "", "")
        self.model = model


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
            if self._fit_in_place(text, tokens[first:last], group):
                done += tokens[first:last]
                continue
            limit = groups[number + 1][0] if number + 1 < len(groups) else len(tokens)
            if at < limit and not tokens[at].pinned:
                at += 1
            window = tokens[first:at]
            if done and not done[-1].pinned and has_kanji(done[-1].entry.surface[-1:]):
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

    def _fit_in_place(self, text: str, under: list[Token], pins: list[ReadingPin]) -> bool:
        """Most ruby agrees with the analysis, or only gives one word another reading."""
        wanted, at = "", under[0].start
        for pin in pins:
            wanted, at = wanted + text[at : pin.start] + hiragana(pin.reading), pin.end
        wanted += text[at : under[-1].end]
        if wanted.strip(HIRAGANA) or any(pin.verbatim for pin in pins):
            return False
        if len(under) > 1:
            junk = any(token.entry.pos1 == "記号" or not token.entry.kana for token in under)
            if junk or "".join([token.entry.kana for token in under]) != wanted:
                return False
        elif entry := self._same_word(under[0].entry, wanted, all(pin.ruby for pin in pins)):
            under[0].entry = entry
        else:
            return False
        for token in under:
            token.pinned = True
        return True

    def _same_word(self, entry: Entry, kana: str, ruby: bool) -> Entry | None:
        """`entry` read `kana`, if that leaves the grammar around it as it is."""
        if entry.kana == kana:
            return entry
        key = ruby_key(kana)
        alike = [word for word in self._lexicon.lookup(entry.surface) if ruby_key(word.kana) == key]
        for word in alike:
            rival = word.entries[0]
            if rival.kana == kana and _grammar_of(rival) == _grammar_of(entry):
                return rival
        is_short_noun = entry.pos2 == "普通名詞" and len(entry.surface) <= 2 and entry.known
        is_name = entry.pos3 == "人名" and len(entry.surface) > 1
        if (
            (is_name or (ruby and is_short_noun))
            and not alike
            and not (ruby and may_be_old_spelling(kana))
        ):
            return self._grammar.coin(entry, entry.surface, kana)
        return None

    def _solve(
        self, text: str, stretch: Stretch, old: list[Token], pins: list[ReadingPin]
    ) -> list[Token]:
        atoms = {start: atom for pin in pins for start, atom in self._atoms(text, pin)}
        pinned = {at for pin in pins for at in range(pin.start, pin.end)}
        unlisted = self._unlisted_words(text, old, pinned)
        titled = next((pin for pin in pins if is_followed_by_title(text, pin.end)), None)

        def words_at(at: int) -> Iterator[Lexeme]:
            for word in (*words_from(self._lexicon, text, at, stretch.end), *unlisted.get(at, ())):
                if fitted := self._fit(word, at, atoms, pinned):
                    yield _as_part_of_name(fitted, at, titled) if titled else fitted
            if at in atoms and (atoms[at].kana or not text[at].isspace()):
                for word in self._new_words(text, at, atoms):
                    yield _as_part_of_name(word, at, titled) if titled else word

        tokens = cheapest_path(self._lexicon, text, stretch, words_at)
        for token in tokens:
            if isinstance(entry := token.entry, _Proposed):
                token.entry = self._grammar.coin(entry.model, entry.surface, entry.kana)
            self._mark(token, atoms)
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
        if not pieces[-1].length:
            # More spaced parts than characters: they can only be written as they are.
            spelled = (
                pin.reading.strip() if pin.verbatim else lengthened(hiragana(pin.reading).strip())
            )
            yield start, _Atom(pin.end, spelled, None, replace(pin, verbatim=True))
            return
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
            if kana == entry.kana or (
                not entry.kana and kana == entry.surface and not all_kana(kana)
            ):
                entries.append(entry)
                continue
            if unvoiced(kana) == unvoiced(entry.kana):
                cost += _VOICING
            elif typed_key(kana) != typed_key(entry.kana):
                cost += _OTHER_READING if pinned.issuperset(span) else _OTHER_READING_IN_PART
            is_symbol = entry.pos1.endswith("記号")
            model = self._grammar.model(PartOfSpeech.NOUN) if is_symbol else entry
            entries.append(_Proposed(model, entry.surface, kana))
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
                model = self._grammar.model(kind)
                entry = _Proposed(model, text[start:end], kana)
                extra = _NEW_NAME * (kind != PartOfSpeech.NOUN)
                yield Lexeme(model.left_id, model.right_id, cost + extra, (entry,))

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
            kana += own[1] if keep else with_long_u(own[1], sound, "ー")
            at += own[0]
        return self._grammar.coin(entry, entry.surface, kana)


def _as_part_of_name(word: Lexeme, start: int, pin: ReadingPin) -> Lexeme:
    """Before さん, a pin is more likely a name than a row of common words."""
    is_piece = pin.start <= start < pin.end and word.length < pin.end - pin.start
    if is_piece and word.entries[0].pos3 != "人名":
        return word._replace(cost=word.cost + _NOT_A_NAME)
    return word


def _grammar_of(entry: Entry) -> tuple[str, str, str]:
    return entry.pos1, entry.pos2, entry.form


def usable_pins(text: str, pins: Iterable[ReadingPin]) -> list[ReadingPin]:
    """In order, trimmed to printed characters. A person outranks ruby, a later pin an earlier."""
    kept: list[ReadingPin] = []
    taken: set[int] = set()
    latest_first = list(pins)[::-1]
    for pin in sorted(latest_first, key=lambda pin: pin.ruby):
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
