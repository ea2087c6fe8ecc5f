"""Learns, for each word with several readings, which neighbours favour which reading.

Each word gets a softmax regression that starts from MeCab's choice. Ruby is mostly given where a
reading is unusual, and old books read differently from today's, so each source has a bias of its
own for every reading. That bias takes up the skew, and is left out of the shipped model.
"""

import json
import random
from collections import Counter, defaultdict
from collections.abc import Iterator
from math import exp, sqrt
from sys import intern
from typing import NamedTuple

import sudachipy

from tenji_editor.base.files import write_atomically
from tenji_editor.base.sorted_table import dump_table
from tenji_editor.translate.analysis import context_model
from tenji_editor.translate.analysis.alignment import Aligner
from tenji_editor.translate.analysis.context_model import HEAD_START, SCALE, features, stands_alone
from tenji_editor.translate.analysis.kanji import readings_of
from tenji_editor.translate.analysis.lexicon import Lexicon
from tenji_editor.translate.analysis.sounds import (
    HIRAGANA,
    all_kana,
    compound_forms,
    has_kanji,
    hiragana,
    ruby_key,
    unvoiced,
)
from tenji_editor.translate.analysis.tagger import Tagger
from tenji_editor.translate.analysis.tokens import Token
from tools.readings.sources import (
    Sentence,
    annotated_wikipedia,
    aozora_works,
    is_gold,
    split_ruby,
)


class Source(NamedTuple):
    name: str
    weight: float
    bias: float  # how freely it may differ from the text that users bring
    modern: bool


WIKIPEDIA = Source("@wikipedia", 1.0, 0.5, True)
COMPOUNDS = Source("@compounds", 0.6, 1.5, True)
FULL_RUBY = Source("@full ruby", 0.6, 2.5, False)
SOME_RUBY = Source("@some ruby", 0.4, 6.0, False)

_EVIDENCE_AGAINST = {WIKIPEDIA: 1.0, FULL_RUBY: 0.35, SOME_RUBY: 0.015}
_TOLERATED_SHARE, _TOLERATED_EXCEPTIONS = 0.06, 0.8
_FULL_RUBY_DENSITY = 0.06  # ruby for each character of a work
_MOST_EXAMPLES = 2500  # of one word in one source
_LEAST_RUBY = 4  # examples of a reading that only old books have
_EPOCHS = 4
_BIAS_EPOCHS = 8
_RATE = 0.35
_ONLY_IN_OLD_BOOKS = 0.7  # log-odds against a reading that today's texts never show
_TOPIC_VALUE = 0.45
_SMALLEST_WEIGHT = 0.15
_LOCAL_MARKS = "<>[]()|="


class Example(NamedTuple):
    reading: str
    mecab: str
    source: Source
    features: tuple[str, ...]
    alone: bool


def build() -> None:
    write_model(collect_examples())


def collect_examples() -> dict[str, list[Example]]:
    labeller = Labeller()
    shuffle = random.Random(0)
    kept: dict[tuple[str, Source], list[Example]] = defaultdict(list)
    seen: Counter[tuple[str, Source]] = Counter()
    for source, sentence in _sentences():
        for surface, example in labeller.examples(source, sentence):
            key = surface, source
            seen[key] += 1
            if len(kept[key]) < _MOST_EXAMPLES:
                kept[key].append(example)
            elif (slot := shuffle.randrange(seen[key])) < _MOST_EXAMPLES:
                kept[key][slot] = example
    examples: dict[str, list[Example]] = defaultdict(list)
    for (surface, _), found in kept.items():
        examples[surface] += found
    return examples


def write_model(examples: dict[str, list[Example]]) -> None:
    lexicon = Lexicon(None)
    rows = []
    for surface, found in examples.items():
        readings = _readings(lexicon, surface, found)
        usable = [example for example in found if example.reading in readings]
        if len(readings) > 1 and any(example.reading != example.mecab for example in usable):
            weights = json.dumps(
                _train(readings, usable), ensure_ascii=False, separators=(",", ":")
            )
            trusted = [kana for kana in readings if _is_trusted_alone(kana, usable)]
            rows.append((surface, f"{' '.join(readings)}\t{' '.join(trusted)}\t{weights}"))
    table = dump_table(context_model.FORMAT, context_model.VERSION, rows)
    write_atomically(context_model.MODEL_FILE, table)
    print(f"{len(rows)} words, from {sum(map(len, examples.values()))} examples")


class Labeller:
    def __init__(self) -> None:
        lexicon = Lexicon(None)  # compounds that the supplement settles still teach about others
        self._tagger = Tagger(lexicon)
        self._aligner = Aligner(lexicon)

    def examples(self, source: Source, sentence: Sentence) -> Iterator[tuple[str, Example]]:
        tokens = self._tagger.tag(sentence.text)
        pieces: dict[int, tuple[int, str]] = {}
        ends = {token.start: token.end for token in tokens}
        for start, end, kana in sentence.readings:
            if ends.get(start, 0) >= end:
                pieces[start] = end, kana
                continue
            for piece in self._aligner.align(sentence.text[start:end], kana, not source.modern):
                pieces[start] = start + piece.length, "?" if piece.guessed else piece.kana
                start += piece.length
        for at, token in enumerate(tokens):
            entry = token.entry
            if (
                token.start in pieces
                and entry.kana
                and entry.pos2 != "数詞"
                and has_kanji(entry.surface)
            ):
                reading = _reading(sentence.text, token, pieces)
                if not all_kana(reading) or (at and tokens[at - 1].entry.pos2 == "数詞"):
                    continue
                if ruby_key(reading) == ruby_key(entry.kana):
                    reading = entry.kana
                before, after, around = features(tokens, at)
                if source is COMPOUNDS:  # nothing is known of what stands outside one
                    before, after = (
                        before if at else [],
                        after if token.end < len(sentence.text) else [],
                    )
                    around = []
                seen = tuple(map(intern, before + after + around))
                alone = stands_alone(tokens, at)
                yield entry.surface, Example(reading, entry.kana, source, seen, alone)


def _reading(text: str, token: Token, pieces: dict[int, tuple[int, str]]) -> str:
    reading, at = "", token.start
    while at < token.end:
        at, kana = pieces.get(at, (at + 1, hiragana(text[at])))
        reading += kana
    return reading if at == token.end else ""


def _sentences() -> Iterator[tuple[Source, Sentence]]:
    for sentence in annotated_wikipedia():
        if sentence.readings and not is_gold(sentence.text):
            yield WIKIPEDIA, sentence
    yield from ((COMPOUNDS, compound) for compound in _compounds())
    for work in aozora_works():
        whole = "".join(work)
        source = FULL_RUBY if whole.count("《") > _FULL_RUBY_DENSITY * len(whole) else SOME_RUBY
        for marked in work:
            if "《" in marked and not is_gold((sentence := split_ruby(marked)).text):
                yield source, sentence


def _compounds() -> Iterator[Sentence]:
    """SudachiDict's compounds with the readings of their parts. Addresses would swamp the rest."""
    for word in sudachipy.Dictionary().entries():
        pos = word.part_of_speech()
        parts = word.split(sudachipy.SplitMode.A) if pos[0] == "名詞" else ()
        if len(parts) > 1 and (pos[2] != "地名" or len(parts) == 2) and pos[2] != "人名":
            marked = "".join(f"｜{part.surface()}《{part.reading_form()}》" for part in parts)
            yield split_ruby(marked)


def _readings(lexicon: Lexicon, surface: str, examples: list[Example]) -> list[str]:
    """Those that today's texts use, and those of old books that a dictionary also lists."""
    modern = Counter(example.reading for example in examples if example.source.modern)
    old = Counter(example.reading for example in examples if not example.source.modern)
    words = lexicon.lookup(surface)
    listed = {word.kana for word in words}
    common = {word.kana for word in words if word.entries[0].pos2 != "固有名詞"}
    stem = surface.rstrip(HIRAGANA)
    plain = {unvoiced(kana) for kana in listed} | {
        r.kana for r in readings_of(stem) if stem == surface
    }
    chosen = {example.mecab for example in examples}
    chosen |= {
        kana
        for kana, count in modern.items()
        if kana in listed or count >= 3 or unvoiced(kana) in plain
    }
    chosen |= {
        kana
        for kana, count in old.items()
        if count >= _LEAST_RUBY
        and (kana in common or any(kana in compound_forms(k)[:2] for k in common if k))
    }
    return sorted(
        kana for kana in chosen if kana[-1] != "っ" or surface[-1] == "っ" or kana in listed
    )


def _is_trusted_alone(kana: str, examples: list[Example]) -> bool:
    """Ruby on a few words shows that another reading exists, but not that it is common."""
    right = wrong = 0.0
    for example in examples:
        if example.alone and example.mecab == kana and example.source is not COMPOUNDS:
            if example.reading == kana:
                right += example.source.weight
            else:
                wrong += _EVIDENCE_AGAINST[example.source]
    return wrong <= _TOLERATED_SHARE * right + _TOLERATED_EXCEPTIONS


def _train(readings: list[str], examples: list[Example]) -> dict[str, list[int]]:
    """AdaGrad, with few enough passes that rare features stay small."""
    size = len(readings)
    examples = [example for example in examples if example.mecab in readings]
    counts = Counter(feature for example in examples for feature in example.features)
    weights: dict[str, list[float]] = defaultdict(lambda: [0.0] * size)
    squares: dict[str, list[float]] = defaultdict(lambda: [1.0] * size)
    prepared = []
    for example in examples:
        values = [(example.source.name, example.source.bias)]
        for feature in example.features:
            if feature[:1] not in _LOCAL_MARKS:
                values += [(feature, _TOPIC_VALUE)] * (counts[feature] > 2)
            elif counts[feature] > 1 or example.source.modern:
                values.append((feature, 1.0))
        rows = [(weights[feature], squares[feature], value) for feature, value in values]
        prepared.append(
            (
                readings.index(example.reading),
                readings.index(example.mecab),
                example.source.weight,
                rows,
            )
        )
    shuffle = random.Random(0).shuffle
    shuffle(prepared)
    for _ in range(_BIAS_EPOCHS):
        # The skew of ruby goes into its bias before the neighbours can take any of it.
        for right, mecab, _, rows in prepared:
            if rows[0][2] > COMPOUNDS.bias:
                _step(size, right, mecab, 1.0, rows[:1])
    for _ in range(_EPOCHS):
        shuffle(prepared)
        for right, mecab, importance, rows in prepared:
            _step(size, right, mecab, importance, rows)
    in_modern_text = {e.reading for e in examples if e.source.modern}
    for k, reading in enumerate(readings):
        weights[""][k] -= _ONLY_IN_OLD_BOOKS * bool(
            in_modern_text and reading not in in_modern_text
        )
    stored = {}
    for feature, row in sorted(weights.items()):
        value = 1.0 if feature[:1] in _LOCAL_MARKS else _TOPIC_VALUE
        if not feature.startswith("@") and (max(row) - min(row)) * value > 2 * _SMALLEST_WEIGHT:
            stored[feature] = [round(weight * value * SCALE) for weight in row]
    return stored


def _step(
    size: int,
    right: int,
    mecab: int,
    importance: float,
    rows: list[tuple[list[float], list[float], float]],
) -> None:
    scores = [sum([row[k] * value for row, _, value in rows]) for k in range(size)]
    scores[mecab] += HEAD_START
    top = max(scores)
    odds = [exp(score - top) for score in scores]
    total = sum(odds)
    for k in range(size):
        error = importance * ((k == right) - odds[k] / total)
        if abs(error) > 0.005:
            for row, square, value in rows:
                square[k] += error * error
                row[k] += _RATE * error * value / sqrt(square[k]) / max(value, 1) ** 0.5
