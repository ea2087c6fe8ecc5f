"""A word of the supplement as parts that point at UniDic's records."""

from collections import Counter, defaultdict
from typing import NamedTuple

from tenji_editor.translate.analysis.grammar import Grammar
from tenji_editor.translate.analysis.lexicon import Lexicon, make_entry
from tenji_editor.translate.analysis.pinning import Pinner
from tenji_editor.translate.analysis.sounds import LONG_U, all_katakana, unvoiced, with_long_u
from tenji_editor.translate.analysis.tagger import Tagger
from tenji_editor.translate.analysis.tokens import Entry
from tools.readings.sources import unidic_entries

Kind = tuple[str, ...]  # four levels of part of speech, conjugation and form
COMMON_NOUN = ("名詞", "普通名詞", "一般", "", "", "")


class Morpheme(NamedTuple):
    surface: str
    kana: str
    kind: Kind


class Part(NamedTuple):
    code: str  # as `Lexicon` reads it
    left_id: int
    right_id: int


def kind_of(entry: Entry) -> Kind:
    return entry.pos1, entry.pos2, entry.pos3, entry.pos4, entry.conjugation, entry.form


class PartMaker:
    def __init__(self) -> None:
        self.lexicon = Lexicon(None)
        self.grammar = Grammar(self.lexicon)
        self.tagger = Tagger(self.lexicon)
        self._pinner = Pinner(self.tagger, self.grammar)
        self._models = self._commonest_records()

    def divide(self, surface: str, reading: str) -> list[Morpheme]:
        entries = [token.entry for token in self._pinner.divide(surface, reading)]
        return [Morpheme(entry.surface, entry.kana, kind_of(entry)) for entry in entries]

    def part(self, morpheme: Morpheme) -> Part | None:
        """None for a kind of word that UniDic does not have."""
        surface, kana, kind = morpheme
        alike = [
            (entry.kana != kana, kind_of(entry) != kind, entry.cost, number, entry)
            for number, entry in self._records(surface)
            if unvoiced(entry.kana) == unvoiced(kana)
            and (entry.pos2 == "固有名詞") == (kind[1] == "固有名詞")
            and (entry.pos1, entry.form) == (kind[0], kind[5])
        ]
        if alike:
            *_, number, model = min(alike)
            if model.kana == kana:
                return Part(str(number), model.left_id, model.right_id)
        else:
            origin = "固" if kind[1] == "固有名詞" else self.grammar.origin(surface, kana)
            found = self._models.get((kind, origin)) or self._models.get((kind, ""))
            if not found:
                return None
            number, model = found
        sound = (
            kana if all_katakana(surface) else self.grammar.coin(model, surface, kana).pronunciation
        )
        marked = with_long_u(kana, sound, LONG_U)
        return Part(f"{number}:{len(surface)}:{marked}", model.left_id, model.right_id)

    def _records(self, surface: str) -> list[tuple[int, Entry]]:
        unidic = self.lexicon.unidic
        return [
            (number, make_entry(surface, *unidic.record(number)))
            for length, numbers in unidic.prefixes(surface)
            if length == len(surface)
            for number in numbers
        ]

    def _commonest_records(self) -> dict[tuple[Kind, str], tuple[int, Entry]]:
        """For each kind and origin, a record with the connection ids that most such words have."""
        ids: dict[tuple[Kind, str], Counter[int]] = defaultdict(Counter)
        examples: dict[int, tuple[int, Entry]] = {}
        for number, entry in unidic_entries(self.lexicon):
            if not entry.voiced:
                ids[kind_of(entry), entry.origin][entry.left_id] += 1
                ids[kind_of(entry), ""][entry.left_id] += 1
                if entry.left_id not in examples or entry.cost < examples[entry.left_id][1].cost:
                    examples[entry.left_id] = number, entry
        return {key: examples[found.most_common(1)[0][0]] for key, found in ids.items()}
