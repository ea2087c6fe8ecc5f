"""Which part of a reading belongs to which characters: 深山烏 and みやまからす."""

import heapq
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from tenji_editor.translate.analysis.kanji import readings_of
from tenji_editor.translate.analysis.lexicon import Lexicon
from tenji_editor.translate.analysis.sounds import (
    CANNOT_START,
    all_kana,
    compound_forms,
    has_kanji,
    hiragana,
    lengthened,
    ruby_key,
    typed_key,
)

_EXACT, _CHANGED, _RESPELLED, _WHOLE_WORD, _GUESS, _GUESS_PER_CHARACTER = 2, 3, 5, 5, 40, 8
_MOST_STEPS = 1000
_LONGEST_GUESS = 8
_LONGEST_GUESSED_READING = 24
_ALSO_READ = {
    "ヶ": ("か", "が", "こ"),
    "ケ": ("か", "が"),
    "ヵ": ("か",),
    "ツ": ("っ",),
    "〆": ("しめ",),
}


class Piece(NamedTuple):
    """Characters whose reading cannot be divided further."""

    length: int
    letters: int  # of the reading as it was given, which old spelling may make longer than `kana`
    kana: str
    guessed: bool = False  # no known reading of these characters explains `kana`


_Move = tuple[int, Piece]  # with its cost


class Aligner:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self.align = lru_cache(maxsize=4096)(self._align)

    def pronounce(self, surface: str, kana: str) -> str:
        """`kana` with ー for each う that only lengthens: 子牛 keeps こうし, 講師 gives こーし."""
        if lengthened(kana) == kana:
            return kana
        return "".join(pronounce_pieces(surface, self.align(surface, kana)))

    def _align(
        self, surface: str, reading: str, ruby: bool = False, cuts: tuple[int, ...] = ()
    ) -> tuple[Piece, ...]:
        """The likeliest pieces, none of which runs across one of the `cuts` in `reading`.

        Ruby in old spelling, or with full-size small kana, comes back in today's spelling.
        """

        def known(at: int, rest: str) -> Iterator[_Move]:
            return self._known_moves(surface, at, rest, ruby)

        def guessing(at: int, rest: str) -> Iterator[_Move]:
            yield from known(at, rest)
            yield from _guesses(len(surface) - at, rest)

        if pieces := _cheapest(len(surface), reading, cuts, known):
            return pieces
        if (len(surface) > 1 or cuts) and (
            pieces := _cheapest(len(surface), reading, cuts, guessing)
        ):
            return pieces if cuts else _without_chance_matches(surface, pieces)
        return _shared_out(len(surface), reading, cuts)

    def _known_moves(self, surface: str, at: int, rest: str, ruby: bool) -> Iterator[_Move]:
        char = surface[at]
        if not char.isalnum():
            yield _CHANGED, Piece(1, 0, "")
        if char in "々ゝゞヽヾ" and at:
            char = surface[at - 1]
        for kana, price in _character_forms(char):
            yield from _matches(1, kana, price, rest, ruby)
        if has_kanji(char) and at + 1 < len(surface):
            for word in self._lexicon.spellings_at(surface, at, len(surface)):
                if len(word) > 1 and has_kanji(word[-1]):
                    for kana in {lexeme.kana for lexeme in self._lexicon.lookup(word)} - {""}:
                        for form in (kana, *compound_forms(kana)):
                            yield from _matches(
                                len(word), form, _WHOLE_WORD * len(word), rest, ruby
                            )


def pronounce_pieces(surface: str, pieces: tuple[Piece, ...]) -> Iterator[str]:
    at, before = 0, ""
    for piece in pieces:
        if surface[at : at + piece.length] == "う" and not has_kanji(surface[at - 1 : at]):
            yield lengthened(before[-1:] + piece.kana)[len(before[-1:]) :]
        else:
            yield lengthened(piece.kana)
        at, before = at + piece.length, piece.kana


@lru_cache(maxsize=2048)
def _character_forms(char: str) -> tuple[tuple[str, int], ...]:
    plain = [reading.kana for reading in readings_of(char)] if has_kanji(char) else [hiragana(char)]
    forms = {form: _CHANGED for kana in plain for form in compound_forms(kana)}
    forms |= dict.fromkeys(_ALSO_READ.get(char, ()), _CHANGED)
    return tuple((forms | dict.fromkeys(plain, _EXACT)).items())


def _matches(length: int, kana: str, price: int, rest: str, ruby: bool) -> Iterator[_Move]:
    if rest.startswith(kana):
        yield price, Piece(length, len(kana), kana)
    elif ruby:
        key = ruby_key(kana)
        if rest and (key[0] == ruby_key(rest[:3])[0] or key[0] == ruby_key(rest[0])):
            for size in range(max(1, len(kana) - 1), min(len(kana) + 1, len(rest)) + 1):
                if ruby_key(rest[:size]) == key:
                    yield price + _RESPELLED, Piece(length, size, kana)
    elif typed_key(rest[: len(kana)]) == typed_key(kana):
        yield price + _RESPELLED, Piece(length, len(kana), rest[: len(kana)])


def _guesses(characters_left: int, rest: str) -> Iterator[_Move]:
    if not rest or rest[0] in CANNOT_START:
        return
    for length in range(1, min(characters_left, _LONGEST_GUESS) + 1):
        for size in range(1, min(len(rest), _LONGEST_GUESSED_READING) + 1):
            unevenness = abs(size - 2 * length) // 2
            price = _GUESS + _GUESS_PER_CHARACTER * length + unevenness
            yield price, Piece(length, size, rest[:size], True)


def _cheapest(
    length: int, reading: str, cuts: tuple[int, ...], moves: Callable[[int, str], Iterator[_Move]]
) -> tuple[Piece, ...]:
    queue: list[tuple[int, int, int, tuple[Piece, ...]]] = [(0, 0, 0, ())]
    seen: set[tuple[int, int]] = set()
    while queue and len(seen) < _MOST_STEPS:
        cost, at, read, pieces = heapq.heappop(queue)
        if at == length and read == len(reading):
            return pieces
        if at == length or (at, read) in seen:
            continue
        seen.add((at, read))
        rest = reading[read : next((cut for cut in cuts if cut > read), None)]
        for price, piece in moves(at, rest):
            if at + piece.length < length or read + piece.letters == len(reading):
                step = (cost + price, at + piece.length, read + piece.letters, (*pieces, piece))
                heapq.heappush(queue, step)
    return ()


def _without_chance_matches(surface: str, pieces: tuple[Piece, ...]) -> tuple[Piece, ...]:
    """Beside a guess, one kanji with a short reading proves nothing: the な of 小鳥遊 たかなし."""
    merged: list[Piece] = []
    starts = accumulate((piece.length for piece in pieces), initial=0)
    was_weak = False
    for start, piece in zip(starts, pieces, strict=False):
        lone_kanji = piece.length == 1 and not all_kana(surface[start]) and bool(piece.kana)
        weak = piece.guessed or (lone_kanji and len(piece.kana) < 2)
        if weak and was_weak and (piece.guessed or merged[-1].guessed):
            last = merged.pop()
            length, letters = last.length + piece.length, last.letters + piece.letters
            piece = Piece(length, letters, last.kana + piece.kana, True)
        merged.append(piece)
        was_weak = weak
    return tuple(merged)


def _shared_out(length: int, reading: str, cuts: tuple[int, ...]) -> tuple[Piece, ...]:
    """A character for each part of the reading while they last, and the rest for the last."""
    edges = [0, *cuts, len(reading)]
    pieces = []
    for number, (start, end) in enumerate(pairwise(edges)):
        size = length if number == len(cuts) else min(length, 1)
        pieces.append(Piece(size, end - start, reading[start:end], True))
        length -= size
    return tuple(pieces)
