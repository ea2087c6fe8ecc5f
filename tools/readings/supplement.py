"""A MeCab dictionary of the words that UniDic reads or cuts wrongly.

Each word costs just less than what UniDic would make of its characters, so it wins only where
that mistake would be made. Words that still go wrong in running text are then dropped.
"""

import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, pairwise
from pathlib import Path

import sudachipy

from tenji_editor.translate.analysis.context_rules import parse_rule, rule_lines
from tenji_editor.translate.analysis.lexicon import PARTS_MARK, SUPPLEMENT, UNIDIC, Lexicon
from tenji_editor.translate.analysis.readings import Reader
from tenji_editor.translate.analysis.sounds import (
    HIRAGANA,
    KANJI,
    all_kana,
    all_kanji,
    all_katakana,
    has_kanji,
    hiragana,
)
from tenji_editor.translate.analysis.tagger import open_mecab
from tenji_editor.translate.analysis.tokens import Entry
from tools.readings.attested import attested_words
from tools.readings.listed_words import listed_words, unwanted_words
from tools.readings.parts import COMMON_NOUN, Morpheme, PartMaker
from tools.readings.pricing import Pricer, Word, compile_words, open_text
from tools.readings.sources import is_gold

_JAPANESE = re.compile(f"[{KANJI}ぁ-ゖァ-ヺー]{{2,14}}").fullmatch
_NUMERAL = re.compile("[〇一二三四五六七八九十百千万億]").match
_COUNTERS = "人本枚個回度年月日時分円里町丁間寸尺石貫条番軒匹頭台歳代"
_MARGIN, _SMALL_MARGIN, _NAME_MARGIN, _LISTED_MARGIN = 2500, 1200, 300, 4000
_LOWEST_NAME_COST = 7000
_LONGEST_UNSEEN = {"名": 3}  # characters; 4 for other names
_LEAST_AGREEMENT = 0.6
_LEAST_KANA_AGREEMENT = 0.85
_LEAST_COMPOUND_AGREEMENT = 0.25
_NOT_STANDARD = {("私", "わたくし"), ("日本", "にっぽん"), ("明日", "あす")}


def build() -> None:
    supplier = Supplier()
    write_supplement(supplier, gathered_words(supplier))


def gathered_words(supplier: "Supplier") -> list[Word]:
    """From SudachiDict and from human readings, without those that fail in running text."""
    found = {word.surface: word for word in supplier.from_sudachi()}
    attested = attested_words()
    from_people = {
        surface: word
        for surface, (kana, _) in attested.items()
        if surface not in found and (word := supplier.attested(surface, kana))
    }
    with tempfile.TemporaryDirectory() as folder:
        trial = Path(folder) / "trial.dic"
        compile_words([*found.values(), *from_people.values()], trial)
        chosen, right, wrong = supplier.try_in_text(trial)
    # Characters that mostly go without ruby are mostly read in the plain way.
    return [word for name, word in found.items() if _holds_up(word, right[name], wrong[name])] + [
        word for name, word in from_people.items() if attested[name].count >= chosen[name]
    ]


def write_supplement(supplier: "Supplier", gathered: list[Word]) -> None:
    listed = [
        word for morphemes in listed_words(supplier.parts) if (word := supplier.listed(morphemes))
    ]
    taken = {word.surface for word in listed} | unwanted_words()
    compile_words(
        listed
        + [
            word
            for word in gathered
            if word.surface not in taken and not _is_fragment(word, supplier.parts.lexicon)
        ],
        SUPPLEMENT,
    )
    print(f"{len(listed)} listed words and {len(gathered)} gathered")


def _is_fragment(word: Word, lexicon: Lexicon) -> bool:
    """Ruby that runs on into kana (御父《おとっ》さん), or a name that is also an amount (五本)."""
    is_amount = len(word.surface) == 2 and _NUMERAL(word.surface) and word.surface[1] in _COUNTERS
    return bool(
        is_amount or (all_kanji(word.surface) and lexicon.lexeme(*word[:5]).kana.endswith("っ"))
    )


def _holds_up(word: Word, right: int, wrong: int) -> bool:
    least = _LEAST_AGREEMENT if has_kanji(word.surface) else _LEAST_KANA_AGREEMENT
    if " " in word.features and len(word.surface) > 2 and all_kanji(word.surface):
        least = _LEAST_COMPOUND_AGREEMENT  # where they differ, Sudachi is as often at fault
    return right >= least * (right + wrong) and (right > 0 or not word.needs_evidence)


class Supplier:
    def __init__(self) -> None:
        self.parts = PartMaker()
        self._lexicon = self.parts.lexicon
        self._pricer = Pricer(self.parts, self.parts.lexicon)
        self._reader = Reader(self.parts.grammar)
        self._sudachi = sudachipy.Dictionary()
        self._tokenizer = self._sudachi.tokenizer(sudachipy.SplitMode.C)

    def listed(self, morphemes: list[Morpheme]) -> Word | None:
        surface = "".join(morpheme.surface for morpheme in morphemes)
        # A long one must also beat the shorter words of the supplement inside it.
        margin = _LISTED_MARGIN + _MARGIN * (len(surface) > 3)
        return self._pricer.word(
            morphemes, self._pricer.analyses(surface, morphemes), margin, False
        )

    def attested(self, surface: str, kana: str) -> Word | None:
        if self._lexicon.lookup(surface) or self._reads(surface, kana, True):
            return None
        morphemes = self.parts.divide(surface, kana)
        if not all(map(_is_plain_part, morphemes)):
            if len(morphemes) > 1 and (
                len(surface) > 3 or any(m.kind[0] != "名詞" for m in morphemes)
            ):
                return None
            kind = morphemes[0].kind
            morphemes = [Morpheme(surface, kana, kind if kind[1] == "固有名詞" else COMMON_NOUN)]
        analyses = self._pricer.analyses(surface, morphemes)
        if any(_counts_something(entries) for entries in analyses.values()):
            return None
        is_name = morphemes[0].kind[1] == "固有名詞"
        return self._pricer.word(
            morphemes, analyses, _NAME_MARGIN if is_name else _SMALL_MARGIN, False
        )

    def from_sudachi(self) -> Iterator[Word]:
        surfaces = {entry.surface() for entry in self._sudachi.entries()}
        for surface in sorted(filter(_JAPANESE, surfaces)):
            in_unidic = [word.entries[0] for word in self._lexicon.lookup(surface)]
            if any(entry.pos2 != "固有名詞" for entry in in_unidic):
                continue
            tokens = self._tokenizer.tokenize(surface)
            if len(tokens) == 1 and not tokens[0].is_oov():
                is_name = tokens[0].part_of_speech()[1] == "固有名詞"
                if not (in_unidic and is_name) and (word := self._correction(tokens[0])):
                    yield word

    def try_in_text(self, trial: Path) -> tuple[Counter[str], Counter[str], Counter[str]]:
        """How often each new word is chosen, and how often Sudachi then agrees and disagrees."""
        mecab = open_mecab(UNIDIC, [trial], r"%M\t%H\n")
        chosen: Counter[str] = Counter()
        right: Counter[str] = Counter()
        wrong: Counter[str] = Counter()
        for sentence in open_text():
            output = mecab.parse(sentence)
            if f"\t{PARTS_MARK}" not in output or is_gold(sentence):
                continue
            tokens = self._tokenizer.tokenize(sentence)
            spans = {(token.begin(), token.end()) for token in tokens}
            start = 0
            for line in output.split("\n"):
                surface, _, features = line.rpartition("\t")
                end = start + len(surface)
                if features.startswith(PARTS_MARK):
                    chosen[surface] += 1
                    if (start, end) in spans:
                        right[surface] += 1
                    elif not any(first <= start and end <= last for first, last in spans):
                        wrong[surface] += 1
                start = end
        return chosen, right, wrong

    def _correction(self, token: sudachipy.Morpheme) -> Word | None:
        whole = _morpheme(token)
        surface, kana, kind = whole
        morphemes = [_morpheme(part) for part in token.split(sudachipy.SplitMode.A)] or [whole]
        if not all_kana(kana) or kind[0].endswith("記号") or kind[4].startswith("文語"):
            return None
        if _is_unwanted(morphemes) or "".join(m.kana for m in morphemes) != kana:
            return None
        analyses = self._pricer.analyses(surface, [whole])
        readings = [
            e[bool(before) : len(e) - bool(after)] for (before, after), e in analyses.items()
        ]
        if any(_counts_something(entries) for entries in readings) and kind[1] != "固有名詞":
            return None
        is_name = kind[1] == "固有名詞"
        misread = any(_kana(entries) != kana for entries in readings) or (
            bool(has_kanji(surface))
            and kind[0] == "名詞"
            and not self._reads(surface, kana, is_name)
        )
        if not misread and not any(_badly_cut(entries, morphemes) for entries in readings):
            return None
        if (
            len(morphemes) == 1
            and len(surface) > 2
            and kind[:2] == ("名詞", "普通名詞")
            and has_kanji(surface)
        ):
            divided = self.parts.divide(surface, kana)
            if all(_is_plain_part(m) for m in divided):
                morphemes = divided
        rare = (
            (not misread and (is_name or bool(kind[4])))
            or (
                not has_kanji(surface)
                and (is_name or len(surface) < 3 or not all_katakana(surface))
            )
            or (is_name and (len(morphemes) > 2 or bool(set(surface) & set(HIRAGANA))))
            or (kind[2] == "地名" and len(morphemes) > 1 and morphemes[-1].kind[1] == "固有名詞")
            or (is_name and bool(_NUMERAL(surface)))
            or (is_name and len(surface) > _LONGEST_UNSEEN.get(kind[3], 4) and kind[2] != "一般")
            or surface.endswith("駅")
        )
        margin = _NAME_MARGIN if is_name else _MARGIN if has_kanji(surface) else _SMALL_MARGIN
        word = self._pricer.word(morphemes, analyses, margin, rare)
        if word and is_name and len(morphemes) == 1:
            return word._replace(cost=max(word.cost, _LOWEST_NAME_COST))
        return word

    def _reads(self, surface: str, kana: str, may_doubt: bool) -> bool:
        """Whether the context rules and the model get it right by themselves."""
        text = f"{surface}を"
        tokens = self.parts.tagger.tag(text)
        self._reader.read(text, tokens)
        sure = may_doubt or not any(token.doubt for token in tokens)
        return sure and _kana([token.entry for token in tokens]) == f"{kana}を"


def _morpheme(token: sudachipy.Morpheme) -> Morpheme:
    surface = token.surface()
    kind = tuple(field.strip("*") for field in token.part_of_speech())
    return Morpheme(surface, hiragana(surface if all_kana(surface) else token.reading_form()), kind)


def _is_unwanted(morphemes: list[Morpheme]) -> bool:
    """Whole addresses, numbers, phrases in kana, and readings that braille does not use."""
    only_kana = not any(has_kanji(m.surface) for m in morphemes)
    is_name = morphemes[0].kind[1] == "固有名詞"
    return (
        (len(morphemes) > 2 and morphemes[0].kind[2] == "地名" and morphemes[-1].kind[2] == "地名")
        or any(m.kind[1] == "数詞" for m in morphemes)
        or (only_kana and len(morphemes) > 1 and any(m.kind[0] != "名詞" for m in morphemes))
        or any(m.surface[0] == "言" and m.kana[0] == "ゆ" and not is_name for m in morphemes)
        or _contradicts_rule_for_places(morphemes)
        or any((m.surface, m.kana) in _NOT_STANDARD for m in morphemes)
    )


def _contradicts_rule_for_places(morphemes: list[Morpheme]) -> bool:
    """SudachiDict reads most 所 as しょ; the context rules list those that are usually じょ."""
    if len(morphemes) < 2 or morphemes[-1][:2] != ("所", "しょ"):
        return False
    rules = map(parse_rule, rule_lines()["所"])
    voiced = [rule.before.texts for rule in rules if rule.reading == "じょ" and rule.before]
    return any(morphemes[-2].surface.endswith(texts) for texts in voiced)


def _kana(entries: list[Entry]) -> str:
    return "".join(entry.kana or "?" for entry in entries)


def _counts_something(entries: list[Entry]) -> bool:
    """Numbers and counters have rules of their own."""
    return any(
        first.pos2 == "数詞" and (second.pos2 == "数詞" or second.pos3.startswith("助数詞"))
        for first, second in pairwise(entries)
    )


def _badly_cut(entries: list[Entry], morphemes: list[Morpheme]) -> bool:
    wanted = set(accumulate(len(m.surface) for m in morphemes))
    found = set(accumulate(len(entry.surface) for entry in entries))
    if not wanted <= found or any(not e.known or e.pos1 == "記号" for e in entries):
        return True
    is_name = morphemes[0].kind[1] == "固有名詞"
    if any(entry.pos3 == "人名" for entry in entries) and not is_name:
        return True
    loose = [e for e in entries if len(e.surface) == 1 or not has_kanji(e.surface)]
    return wanted != found and (
        is_name or len(loose) > 1 or any(e.pos1.startswith("助") for e in loose)
    )


def _is_plain_part(morpheme: Morpheme) -> bool:
    return morpheme.kind[0] in ("名詞", "接頭辞", "接尾辞") and morpheme.kind[1] not in (
        "数詞",
        "固有名詞",
    )
