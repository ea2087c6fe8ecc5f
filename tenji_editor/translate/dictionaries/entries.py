"""A word that a person has registered, and the forms it takes in a text."""

import re
import unicodedata
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import mark, tr

LONGEST_WORD = 100
LONGEST_READING = 400
# In place of a part of speech: the entry applies only where its word is a name or is unknown.
FROM_RUBY = "ruby"


class PartOfSpeech(StrEnum):
    """The values are stored in files."""

    AUTO = "auto"
    NOUN = "noun"
    SURU_NOUN = "suru-noun"
    ADJECTIVAL_NOUN = "adjectival-noun"
    PERSON = "person"
    SURNAME = "surname"
    GIVEN_NAME = "given-name"
    PLACE = "place"
    PROPER_NOUN = "proper-noun"
    VERB = "verb"
    GODAN_VERB = "godan-verb"
    ICHIDAN_VERB = "ichidan-verb"
    ADJECTIVE = "adjective"
    ADVERB = "adverb"
    ADNOMINAL = "adnominal"
    CONJUNCTION = "conjunction"
    INTERJECTION = "interjection"
    PREFIX = "prefix"
    SUFFIX = "suffix"
    SUPPRESS = "suppress"


class DictionaryEntry(NamedTuple):
    word: str
    reading: str  # a space in it is a blank in the braille
    part_of_speech: str = PartOfSpeech.AUTO.value


_P = PartOfSpeech
LABELS = {
    _P.AUTO: mark("Decide from the text"),
    _P.NOUN: mark("Noun"),
    _P.SURU_NOUN: mark("Noun that takes する"),
    _P.ADJECTIVAL_NOUN: mark("Adjectival noun (な)"),
    _P.PERSON: mark("Person's name"),
    _P.SURNAME: mark("Family name"),
    _P.GIVEN_NAME: mark("Given name"),
    _P.PLACE: mark("Place name"),
    _P.PROPER_NOUN: mark("Other proper noun"),
    _P.VERB: mark("Verb"),
    _P.GODAN_VERB: mark("Verb (五段)"),
    _P.ICHIDAN_VERB: mark("Verb (一段)"),
    _P.ADJECTIVE: mark("Adjective (い)"),
    _P.ADVERB: mark("Adverb"),
    _P.ADNOMINAL: mark("Adnominal"),
    _P.CONJUNCTION: mark("Conjunction"),
    _P.INTERJECTION: mark("Interjection"),
    _P.PREFIX: mark("Prefix"),
    _P.SUFFIX: mark("Suffix"),
    _P.SUPPRESS: mark("Never use this reading"),
}
# What a spreadsheet shows, whatever the language of the program.
JAPANESE_NAMES = {
    _P.AUTO: "自動",
    _P.NOUN: "名詞",
    _P.SURU_NOUN: "サ変名詞",
    _P.ADJECTIVAL_NOUN: "形容動詞",
    _P.PERSON: "人名",
    _P.SURNAME: "姓",
    _P.GIVEN_NAME: "名",
    _P.PLACE: "地名",
    _P.PROPER_NOUN: "固有名詞",
    _P.VERB: "動詞",
    _P.GODAN_VERB: "五段動詞",
    _P.ICHIDAN_VERB: "一段動詞",
    _P.ADJECTIVE: "形容詞",
    _P.ADVERB: "副詞",
    _P.ADNOMINAL: "連体詞",
    _P.CONJUNCTION: "接続詞",
    _P.INTERJECTION: "感動詞",
    _P.PREFIX: "接頭語",
    _P.SUFFIX: "接尾語",
    _P.SUPPRESS: "抑制",
}
_BY_NAME = {
    **{part.value: part for part in PartOfSpeech},
    **{name: part for part, name in JAPANESE_NAMES.items()},
    **dict.fromkeys(
        (
            "",
            "短縮よみ",
            "短縮読み",
            "顔文字",
            "記号",
            "サジェストのみ",
            "独立語",
            "単漢字",
            "慣用句",
            "品詞なし",
        ),
        _P.AUTO,
    ),
    **dict.fromkeys(("name", "personal-name"), _P.PERSON),
    **dict.fromkeys(("family-name", "名字", "苗字", "固有人姓"), _P.SURNAME),
    **dict.fromkeys(("名前", "固有人名"), _P.GIVEN_NAME),
    "place-name": _P.PLACE,
}
# The names that input methods give, tried in order.
_BY_FRAGMENT = (
    ("抑制|削除", _P.SUPPRESS),
    ("接頭", _P.PREFIX),
    ("接尾|助数", _P.SUFFIX),
    ("五段|四段", _P.GODAN_VERB),
    ("一段", _P.ICHIDAN_VERB),
    ("形動|形容動詞", _P.ADJECTIVAL_NOUN),
    ("名詞?[さサざザ]|[さサざザ]変名詞", _P.SURU_NOUN),
    ("動詞", _P.VERB),
    ("姓", _P.SURNAME),
    ("人名|固有人", _P.PERSON),
    ("地名", _P.PLACE),
    ("固有|組織|社名", _P.PROPER_NOUN),
    ("名詞", _P.NOUN),
)
_KANA = re.compile("[ァ-ヶ]")
_READING = re.compile(r"[ぁ-ゖヷ-ヺー0-9A-Za-z ⠀-⣿、。・?!.,'\-_()「」]+")


def part_of_speech_named(name: str) -> PartOfSpeech | None:
    """From its stored value, its Japanese name or an input method's name for it."""
    if name in _BY_NAME:
        return _BY_NAME[name]
    name = re.sub("[ _]", "-", unicodedata.normalize("NFKC", name).strip().lower().rstrip("*$"))
    if name in _BY_NAME:
        return _BY_NAME[name]
    return next((part for pattern, part in _BY_FRAGMENT if re.search(pattern, name)), None)


def checked_entry(word: str, reading: str, part_of_speech: str = "") -> DictionaryEntry:
    """The entry as it is stored, or a `TenjiError` that says what is wrong with it."""
    word = word.strip()
    reading = " ".join(unicodedata.normalize("NFKC", reading).replace("⠀", " ").split())
    reading = _KANA.sub(lambda kana: chr(ord(kana[0]) - 0x60), reading)
    if not word or len(word) > LONGEST_WORD or re.search("[\0-\x1f\x85\u2028\u2029]", word):
        raise TenjiError(
            tr("A word must be one line of 1 to {limit} characters", limit=LONGEST_WORD)
        )
    if len(reading) > LONGEST_READING or not _READING.fullmatch(reading):
        raise TenjiError(tr("The reading of {word} must be written in kana", word=word))
    part = part_of_speech_named(part_of_speech)
    if part is None:
        raise TenjiError(
            tr(
                "Unknown part of speech {name!r}; use one of {names}",
                name=part_of_speech,
                names=", ".join(PartOfSpeech),
            )
        )
    entry = DictionaryEntry(word, reading, part.value)
    if part in _INFLECTING and not _conjugation(entry):
        raise TenjiError(
            tr("Give {word} and its reading in the dictionary form, as in 書く or 高い", word=word)
        )
    return entry


class _Conjugation(NamedTuple):
    stand_in: str  # the stem of a common word that inflects in the same way
    endings: list[str]  # the dictionary form first


def _godan(stand_in: str, endings: str) -> _Conjugation:
    return _Conjugation(stand_in, endings.split())


_GODAN = {
    "く": _godan("書", "く か き け こう い"),
    "ぐ": _godan("泳", "ぐ が ぎ げ ごう い"),
    "す": _godan("話", "す さ し せ そう"),
    "つ": _godan("待", "つ た ち て とう っ"),
    "ぬ": _godan("死", "ぬ な に ね のう ん"),
    "ぶ": _godan("遊", "ぶ ば び べ ぼう ん"),
    "む": _godan("飲", "む ま み め もう ん"),
    "る": _godan("走", "る ら り れ ろう っ"),
    "う": _godan("買", "う わ い え おう っ"),
}
_ICHIDAN = _Conjugation("食べ", ["る", "", "れ", "ろ", "よ", "よう"])
_SURU = _Conjugation("察", ["する", "し", "せ", "すれ", "しろ", "せよ", "しよう"])
_ZURU = _Conjugation("信", ["ずる", "じ", "ぜ", "ずれ", "じろ", "ぜよ", "じよう"])
_ADJECTIVE = _Conjugation("高", ["い", "く", "かっ", "けれ", "かろう", "き", ""])
_INFLECTING = (_P.VERB, _P.GODAN_VERB, _P.ICHIDAN_VERB, _P.ADJECTIVE)
_I_OR_E_ROW = tuple("いきしちにひみりぎじびえけせてねへめれげぜでべ")


class Form(NamedTuple):
    """An entry as it stands in a text."""

    surface: str
    reading: str
    part_of_speech: str
    stand_in: str = ""  # a common word in the same inflected form: 書い for ぼやい


def forms(entry: DictionaryEntry) -> Iterator[Form]:
    word, reading, part = entry
    conjugation = _conjugation(entry) if part in _INFLECTING or part == _P.SUPPRESS else None
    if conjugation is None:
        yield Form(word, reading, _P.AUTO if part in _INFLECTING else part)
        return
    cut = -len(conjugation.endings[0])
    for ending in conjugation.endings:
        if ending or part != _P.SUPPRESS or len(word) > 2:
            yield Form(
                word[:cut] + ending, reading[:cut] + ending, part, conjugation.stand_in + ending
            )


def _conjugation(entry: DictionaryEntry) -> _Conjugation | None:
    word, reading, part = entry
    if len(word) < 2 or len(reading) < 2 or word[-1] != reading[-1]:
        return None
    if word[-1] == "い" or part == _P.ADJECTIVE:
        return _ADJECTIVE if word[-1] == "い" and part in (_P.ADJECTIVE, _P.SUPPRESS) else None
    if part == _P.ICHIDAN_VERB:
        return _ICHIDAN if word[-1] == "る" else None
    if part != _P.GODAN_VERB and len(word) > 2:
        if word.endswith(("する", "ずる")):
            return _SURU if word[-2] == "す" else _ZURU
        # 変える and 帰る sound alike, but as a rule only the 一段 verb writes the え.
        if word[-1] == "る" and word[:-1].endswith(_I_OR_E_ROW):
            return _ICHIDAN
    return _GODAN.get(word[-1])
