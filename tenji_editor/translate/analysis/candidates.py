"""Other ways to read a stretch of text, likeliest first."""

from collections.abc import Iterator
from itertools import islice, product
from math import log

from tenji_editor.translate.analysis.context_model import model_of
from tenji_editor.translate.analysis.context_rules import rules_for
from tenji_editor.translate.analysis.kanji import KanjiReading, likely_readings, readings_of
from tenji_editor.translate.analysis.lattice import stretch_of, words_from
from tenji_editor.translate.analysis.lexicon import Lexicon
from tenji_editor.translate.analysis.sounds import (
    HIRAGANA,
    all_kanji,
    compound_forms,
    has_kanji,
    unvoiced,
)
from tenji_editor.translate.analysis.tokens import Token
from tenji_editor.translate.words import Candidate

# How unlikely each kind of candidate is, as a negative log-probability.
_RULE = 2.8
_WORD = 3
_OTHER_CUT = 3.5
_VOICING = 5.5
_CHINESE = 5
_LETTER_BY_LETTER = 8
_NAME_FOR_WORD = 2  # added for a name in place of a common word
_BEFORE_A_WORD = ("助詞", "助動詞", "補助記号", "連体詞")
_MECAB_UNITS = 2500  # to one such step
_READINGS_PER_KANJI = 4
_MOST_COMBINATIONS = 24
_LONGEST_RECUT = 3  # tokens

FAR_FETCHED = 7  # a candidate so unlikely is offered only for want of better
Scored = tuple[float, Candidate]


def rivals(lexicon: Lexicon, text: str, tokens: list[Token], at: int) -> Iterator[Scored]:
    """For the token alone, and for the words that it may begin together with those after it."""
    found = list(_all_rivals(lexicon, text, tokens, at))
    readings = {candidate.reading for _, candidate in found}
    starts_word = not at or tokens[at - 1].entry.pos1 in _BEFORE_A_WORD
    for score, candidate in found:
        plain = unvoiced(candidate.reading)
        misplaced = starts_word and score > 0 and plain != candidate.reading and plain in readings
        yield score + _VOICING * misplaced, candidate


def _all_rivals(lexicon: Lexicon, text: str, tokens: list[Token], at: int) -> Iterator[Scored]:
    token = tokens[at]
    if not has_kanji(token.entry.surface):
        return
    for score, kana in _own_rivals(lexicon, tokens, at):
        yield score, Candidate(token.start, token.end, kana)
    for end in range(at + 1, min(at + _LONGEST_RECUT, len(tokens)) + 1):
        run = tokens[at:end]
        if len(run) > 1 and (run[-2].end != run[-1].start or not run[-1].entry.kana):
            break
        before, after = tokens[at - 1] if at else None, tokens[end] if end < len(tokens) else None
        for score, kana in _from_lattice(lexicon, text, run, before, after):
            yield score, Candidate(token.start, run[-1].end, kana)


def _own_rivals(lexicon: Lexicon, tokens: list[Token], at: int) -> Iterator[tuple[float, str]]:
    entry = tokens[at].entry
    stem = entry.surface.rstrip(HIRAGANA)
    ending = entry.surface[len(stem) :]
    yield 0, entry.kana
    model = model_of(entry.surface)
    if model and entry.kana in model.readings:
        for kana, probability in zip(model.readings, model.probabilities(tokens, at), strict=True):
            yield -log(probability) * 0.7, kana
    for rule in rules_for(entry):
        kana = rule.reading + ending
        if not entry.conjugation or any(w.kana == kana for w in lexicon.lookup(entry.surface)):
            yield _RULE, kana
    if entry.kana and at and tokens[at - 1].end == tokens[at].start and has_kanji(stem[0]):
        in_compound = tokens[at - 1].entry.pos1 not in _BEFORE_A_WORD
        plain = unvoiced(entry.kana)
        for kana in (plain, *compound_forms(plain)[:1]) if in_compound else ():
            if kana[-1] == plain[-1]:
                yield _VOICING, kana
    if all_kanji(stem) and len(stem) <= 3:
        if not ending and all(sounds := likely_readings(stem)):
            yield _CHINESE, "".join(sounds)
        limit = _READINGS_PER_KANJI if len(stem) > 1 else None
        choices = [list(enumerate(readings_of(char)[:limit])) for char in stem]
        for picked in islice(product(*choices), _MOST_COMBINATIONS):
            if entry.conjugation and not _is_verb_stem(stem[-1], picked[-1][1]):
                continue
            rarity = sum(rank for rank, _ in picked) / 2
            yield (
                _LETTER_BY_LETTER + rarity,
                "".join(reading.kana for _, reading in picked) + ending,
            )


def _is_verb_stem(kanji: str, reading: KanjiReading) -> bool:
    """The あ of 逢う, but not the あい that is written without its okurigana."""
    shorter = reading.kana[:-1]
    return not reading.chinese and all(other.kana != shorter for other in readings_of(kanji))


def _from_lattice(
    lexicon: Lexicon, text: str, run: list[Token], before: Token | None, after: Token | None
) -> Iterator[tuple[float, str]]:
    """One word, or two that meet elsewhere, in place of `run`."""
    start, end, left, right = stretch_of(run, before, after)
    present = lexicon.path_cost([token.entry for token in run], left, right)
    is_name = any(token.entry.pos2 == "固有名詞" for token in run)
    edges = {token.end for token in run}
    for first in words_from(lexicon, text, start, end):
        middle = start + first.length
        if middle == end and first.kana:
            extra = (lexicon.cost_between(left, first, right) - present) / _MECAB_UNITS
            unlike = first.entries[0].pos2 == "固有名詞" and not is_name
            yield _WORD + max(extra, -1) + _NAME_FOR_WORD * unlike, first.kana
        elif middle not in edges and first.kana:
            for second in lexicon.lookup(text[middle:end]):
                cost = lexicon.connection(left, first.left_id) + first.cost
                cost += lexicon.cost_between(first.right_id, second, right)
                if second.kana:
                    yield (
                        _OTHER_CUT + max((cost - present) / _MECAB_UNITS, 0),
                        first.kana + second.kana,
                    )
    if len(run) > 1 and all_kanji(text[start:end]) and any(len(t.entry.surface) == 1 for t in run):
        sounds = likely_readings(text[start:end])
        if all(sounds) and end - start <= 3:
            yield _CHINESE, "".join(sounds)
