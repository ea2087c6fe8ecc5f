"""Entries for words that no built-in dictionary has, modelled on words that it does have."""

from functools import lru_cache

from tenji_editor.translate.analysis.alignment import Aligner
from tenji_editor.translate.analysis.kanji import readings_of
from tenji_editor.translate.analysis.lexicon import Lexicon, respelled
from tenji_editor.translate.analysis.sounds import all_kanji, all_katakana, compound_forms
from tenji_editor.translate.analysis.tokens import Entry
from tenji_editor.translate.dictionaries.entries import PartOfSpeech

_P = PartOfSpeech
# An ordinary word of each kind, and how its UniDic part of speech starts.
_STAND_INS: dict[str, tuple[str, str]] = {
    _P.NOUN: ("机", "名詞普通名詞"),
    _P.SURU_NOUN: ("勉強", "名詞普通名詞"),
    _P.ADJECTIVAL_NOUN: ("静か", "形状詞"),
    _P.PERSON: ("ベートーベン", "名詞固有名詞人名"),
    _P.SURNAME: ("佐藤", "名詞固有名詞人名姓"),
    _P.GIVEN_NAME: ("太郎", "名詞固有名詞人名名"),
    _P.PLACE: ("札幌", "名詞固有名詞地名"),
    _P.PROPER_NOUN: ("東芝", "名詞固有名詞一般"),
    _P.ADVERB: ("ゆっくり", "副詞"),
    _P.ADNOMINAL: ("あらゆる", "連体詞"),
    _P.CONJUNCTION: ("しかし", "接続詞"),
    _P.INTERJECTION: ("もしもし", "感動詞"),
    _P.PREFIX: ("副", "接頭辞"),
    _P.SUFFIX: ("者", "接尾辞"),
}


class Grammar:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.aligner = Aligner(lexicon)
        self.model = lru_cache(maxsize=None)(self._model)
        self.coin = lru_cache(maxsize=4096)(self._coin)

    def inflected_models(self, stand_in: str, adjective: bool) -> list[Entry]:
        """One for each form that is spelled `stand_in`: 書く ends a sentence or modifies a noun."""
        found = [word.entries[0] for word in self.lexicon.lookup(stand_in)]
        wanted = "形容詞" if adjective else "動詞"
        return [e for e in found if e.pos1 == wanted and not e.conjugation.startswith("文語")]

    def _model(self, part_of_speech: str) -> Entry:
        surface, kind = _STAND_INS[part_of_speech]
        found = [word.entries[0] for word in self.lexicon.lookup(surface)]
        fitting = [e for e in found if (e.pos1 + e.pos2 + e.pos3 + e.pos4).startswith(kind)]
        return min(fitting, key=lambda entry: entry.cost)

    def _coin(self, model: Entry, surface: str, kana: str) -> Entry:
        """`surface`, read `kana`, with the grammar of `model`."""
        if surface == model.surface and kana == model.kana:
            return model
        sound = kana if all_katakana(surface) else self.aligner.pronounce(surface, kana)
        if model.conjugation and model.kana[-1:] == kana[-1:] == "う":
            sound = sound[:-1] + model.pronunciation[-1]  # 買う keeps it, 買おう lengthens
        entry = respelled(model, surface, kana, sound)
        if model.origin != "固" and not entry.voiced and not model.conjugation:
            entry.origin = self.origin(surface, kana)
        return entry

    def origin(self, surface: str, kana: str) -> str:
        if all_katakana(surface) or surface.isascii():
            return "外"
        pieces = self.aligner.align(surface, kana)
        if not all_kanji(surface) or len(pieces) != len(surface):
            return "和"
        chinese = [
            any(
                reading.chinese and piece.kana in (reading.kana, *compound_forms(reading.kana))
                for reading in readings_of(char)
            )
            for char, piece in zip(surface, pieces, strict=True)
        ]
        return "漢" if all(chinese) else "混" if any(chinese) else "和"
