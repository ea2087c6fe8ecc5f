"""Puts the words of people's dictionaries into an analysis."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate

from tenji_editor.translate.analysis.book_ruby import is_followed_by_title
from tenji_editor.translate.analysis.context_rules import rules_for
from tenji_editor.translate.analysis.grammar import Grammar
from tenji_editor.translate.analysis.lattice import cheapest_path, stretch_of, words_from
from tenji_editor.translate.analysis.lexicon import Lexeme
from tenji_editor.translate.analysis.pinning import Pinner
from tenji_editor.translate.analysis.sounds import HIRAGANA, hiragana, unvoiced
from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.dictionaries.entries import FROM_RUBY, Form, PartOfSpeech
from tenji_editor.translate.pins import ReadingPin

_P = PartOfSpeech
_DIVISIBLE = (_P.AUTO, FROM_RUBY, _P.NOUN, _P.PROPER_NOUN, _P.SURU_NOUN, _P.PLACE)
_LONGEST_NAME = 4
_NOUN_LIKE = ("名詞", "接頭辞", "接尾辞", "形状詞")
# Where a registered word competes with the built-in ones, in MeCab's units.
_CERTAIN = -50_000
_TWO_CHARACTERS, _PER_CHARACTER = 4000, -2500
_ONLY_HIRAGANA = 4000
_ALREADY_KNOWN = -1500
_OTHER_KIND = 1500


class Registrar:
    def __init__(self, grammar: Grammar, pinner: Pinner) -> None:
        self._grammar = grammar
        self._lexicon = grammar.lexicon
        self._pinner = pinner
        self._shapes = lru_cache(maxsize=2048)(self._make_shapes)

    def apply(
        self,
        text: str,
        tokens: list[Token],
        matches: dict[int, list[Form]],
        pins: Sequence[ReadingPin],
    ) -> list[Token]:
        """The leftmost, longest entry wins; a pin wins over any."""
        pinned = {at for pin in pins for at in range(pin.start, pin.end)}
        done: list[Token] = []
        rest = tokens[::-1]
        free_from = 0
        for start, forms in matches.items():
            if start < free_from:
                continue
            while rest[-1].end <= start:
                done.append(rest.pop())
            for form in forms:
                span = range(start, start + len(form.surface))
                usable = form.part_of_speech != _P.SUPPRESS and pinned.isdisjoint(span)
                if usable and self._place(text, done, rest, form, span):
                    free_from = span.stop
                    break
        return done + rest[::-1]

    def _place(
        self, text: str, done: list[Token], rest: list[Token], form: Form, span: range
    ) -> bool:
        """`rest` holds the tokens from the one at `span` on, last first."""
        count = 1
        while rest[-count].end < span.stop:
            count += 1
        under = rest[-count:][::-1]
        before, after = done[-1] if done else None, rest[-count - 1] if len(rest) > count else None
        aligned = under[0].start == span.start and under[-1].end == span.stop
        if not _belongs(text, form, under, before, after) or (len(span) == 1 and not aligned):
            return False
        certain = aligned and _is_plainly_the_word(form, under)
        if certain and _agrees(form, under):
            for token in under:
                token.pinned = not (before and _is_voiced_here(text, [before, *under]))
            return True
        shapes = self._shapes(_as_name_if_used_so(text, form, under) if aligned else form)
        leading = 1 if before and not before.pinned else 0
        count += after is not None and not after.pinned
        window = done[len(done) - leading :] + rest[-count:][::-1]
        earlier = done[-leading - 1] if len(done) > leading else None
        stretch = stretch_of(window, earlier, rest[-count - 1] if len(rest) > count else None)
        cost = _CERTAIN if certain else self._cost(form)
        own = [shape._replace(cost=cost + shape.cost) for shape in shapes]

        def words_at(at: int) -> Iterator[Lexeme]:
            if at == span.start:
                yield from own
            if not (certain and at in span):
                yield from words_from(self._lexicon, text, at, stretch.end)
                yield from _remnants(text, window, at, span)

        path = cheapest_path(self._lexicon, text, stretch, words_at)
        placed = [token for token in path if token.start in span]
        if not any([token.entry for token in placed] == list(shape.entries) for shape in shapes):
            return False
        _mark(placed, form)
        del done[len(done) - leading :], rest[-count:]
        rest += reversed(path)
        while rest[-1].end <= span.start:
            done.append(rest.pop())
        return True

    def _cost(self, form: Form) -> int:
        """Low, but 京都 must not break up 東京都, nor a short kana word its sentence."""
        if known := [w.cost for w in self._lexicon.lookup(form.surface) if not form.stand_in]:
            return min(known) + _ALREADY_KNOWN
        only_hiragana = not form.surface.strip(HIRAGANA)
        return (
            _TWO_CHARACTERS
            + _PER_CHARACTER * (len(form.surface) - 2)
            + _ONLY_HIRAGANA * only_hiragana
        )

    def _make_shapes(self, form: Form) -> list[Lexeme]:
        """The ways in which the entry may stand in a sentence."""
        kind, coin, model = form.part_of_speech, self._grammar.coin, self._grammar.model
        divided = _spanning(self._pinner.divide(form.surface, form.reading), form.surface)
        if kind in (_P.AUTO, FROM_RUBY):
            shapes = [_lexeme(divided)]
            if len(divided) == 1 and divided[0].pos1 == "名詞":
                kinds = (_P.NOUN, _P.SURNAME)
                shapes += [
                    _lexeme([coin(model(k), form.surface, divided[0].kana)], _OTHER_KIND)
                    for k in kinds
                ]
            return shapes
        if (
            kind in _DIVISIBLE
            and len(divided) > 1
            and all(e.pos1 in _NOUN_LIKE and e.pos2 != "数詞" for e in divided)
        ):
            parts = [
                coin(model(_P.NOUN), e.surface, e.kana) if e.pos3 == "人名" else e for e in divided
            ]
            if kind == _P.SURU_NOUN:
                parts[-1] = coin(model(kind), parts[-1].surface, parts[-1].kana)
            return [_lexeme(parts)]
        *leading, last = _spaced_parts(divided, form.reading)
        if kind == _P.PERSON and not leading and [e.pos4 for e in divided] == ["姓", "名"]:
            return [_lexeme(divided)]
        if form.stand_in:
            finals = self._grammar.inflected_models(form.stand_in, kind == _P.ADJECTIVE)
        else:
            finals = [model(_P.GIVEN_NAME if kind == _P.PERSON and leading else kind)]
        first = model(_P.SURNAME if kind == _P.PERSON else _P.NOUN)
        return [
            _lexeme([*(coin(first, *part) for part in leading), coin(final, *last)])
            for final in finals
        ]


def _remnants(text: str, window: list[Token], at: int, span: range) -> Iterator[Lexeme]:
    """The old tokens, and what the entry leaves of an unknown one: a long run of katakana."""
    for token in window:
        entry = token.entry
        if token.start == at:
            yield Lexeme.of(entry)
        for start, end in ((token.start, span.start), (span.stop, token.end)):
            if not entry.known and token.start <= start == at < end <= token.end:
                rest = text[start:end]
                kana = hiragana(rest) if entry.kana else ""
                yield Lexeme.of(
                    replace(entry, surface=rest, lemma=rest, kana=kana, pronunciation=kana)
                )


def _belongs(
    text: str, form: Form, under: list[Token], before: Token | None, after: Token | None
) -> bool:
    if form.part_of_speech == _P.SUFFIX:
        follows_noun = before is not None and before.entry.pos1 in ("名詞", "接尾辞", "代名詞")
        return follows_noun or len(under[0].entry.surface) > len(form.surface)
    if form.part_of_speech == _P.PREFIX:
        return bool(after and after.entry.pos1 in _NOUN_LIKE)
    if form.part_of_speech != FROM_RUBY:
        return True
    # Ruby on an everyday word, such as 明日《あした》, is meant for that one place.
    entry = under[0].entry
    if len(under) > 1:
        return not any(token.entry.pos2 == "数詞" or token.entry.conjugation for token in under)
    unusual = entry.pos2 == "固有名詞" or entry.pos1 == "記号" or not entry.known
    return unusual or is_followed_by_title(text, under[0].end)


def _as_name_if_used_so(text: str, form: Form, under: list[Token]) -> Form:
    if form.part_of_speech not in (_P.AUTO, FROM_RUBY) or " " in form.reading:
        return form
    entry = under[0].entry
    if len(under) == 1 and entry.pos3 == "人名":
        return form._replace(part_of_speech=_P.GIVEN_NAME if entry.pos4 == "名" else _P.SURNAME)
    if (
        len(under) > 1
        and len(form.surface) <= _LONGEST_NAME
        and is_followed_by_title(text, under[-1].end)
    ):
        return form._replace(part_of_speech=_P.PERSON)
    return form


def _is_plainly_the_word(form: Form, under: list[Token]) -> bool:
    """Otherwise the same characters may be something else: は and な are not the noun はな."""
    if form.stand_in:
        return len(under) == 1 and under[0].entry.pos1 in ("動詞", "形容詞")
    return len(under) == 1 or len(form.surface) > 3 or bool(form.surface.strip(HIRAGANA))


def _agrees(form: Form, under: list[Token]) -> bool:
    """The analysis already says what the entry says, but perhaps for 連濁."""
    kana = "".join([token.entry.kana for token in under])
    if hiragana(form.reading) not in (kana, unvoiced(kana) if under[0].entry.voiced else kana):
        return False
    if len(under) > 1:
        sound = all(t.entry.pos1 in _NOUN_LIKE and t.entry.pos3 != "人名" for t in under)
        return sound and form.part_of_speech in _DIVISIBLE
    entry = under[0].entry
    if form.part_of_speech == _P.NOUN:
        return entry.pos2 == "普通名詞"
    return bool(form.stand_in) or (form.part_of_speech in (_P.AUTO, FROM_RUBY) and entry.known)


def _is_voiced_here(text: str, tokens: list[Token]) -> bool:
    """An entry for 会社 leaves 貿易会社 its がいしゃ. `tokens` start one before the word."""
    entry = tokens[1].entry
    rule = next((rule for rule in rules_for(entry) if rule.applies(text, tokens, 1)), None)
    if len(tokens) > 2 or rule is None or rule.after or rule.alone:
        return False
    return rule.reading != unvoiced(rule.reading) and entry.kana.startswith(unvoiced(rule.reading))


def _lexeme(entries: list[Entry], cost: int = 0) -> Lexeme:
    return Lexeme(entries[0].left_id, entries[-1].right_id, cost, tuple(entries))


def _spanning(tokens: list[Token], word: str) -> list[Entry]:
    """Each entry takes the white space before it, so that together they spell `word`."""
    starts = [0, *(token.end for token in tokens)]
    return [
        token.entry
        if token.start == start
        else replace(token.entry, surface=word[start : token.end])
        for start, token in zip(starts, tokens, strict=False)
    ]


def _spaced_parts(divided: list[Entry], reading: str) -> list[tuple[str, str]]:
    """The spelling and the reading of each stretch between the spaces of `reading`."""
    edges = list(accumulate(map(len, reading.split())))
    parts = [("", "")] * len(edges)
    read = 0
    for entry in divided:
        at = min(bisect_right(edges, read), len(edges) - 1)
        parts[at] = parts[at][0] + entry.surface, parts[at][1] + (entry.kana or entry.surface)
        read += len(entry.kana or entry.surface)
    return [part for part in parts if part[1]]


def _mark(placed: list[Token], form: Form) -> None:
    """A reading with spaces gives the whole spacing of its word."""
    edges = set(accumulate(map(len, form.reading.split())))
    read = 0
    for token in placed:
        entry = token.entry
        if entry.surface != entry.surface.lstrip():
            token.entry = replace(entry, surface=entry.surface.lstrip())
            token.start = token.end - len(token.entry.surface)
        token.verbatim = " " in entry.kana  # it has more spaced parts than characters
        token.pinned = bool(entry.kana)
        if read and len(edges) > 1:
            token.blanks = int(read in edges)
        read += len(entry.kana or entry.surface.strip())
