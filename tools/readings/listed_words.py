"""The words of `words.txt`, and those of the starter dictionaries that have no everyday rival."""

from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from tenji_editor.base.paths import shipped
from tenji_editor.translate.analysis.sounds import all_kana, hiragana
from tenji_editor.translate.dictionaries.entries import (
    DictionaryEntry,
    PartOfSpeech,
    checked_entry,
    forms,
)
from tenji_editor.translate.dictionaries.exchange import import_entries
from tools.readings.parts import COMMON_NOUN, Morpheme, PartMaker, kind_of

WORDS_FILE = Path(__file__).with_name("words.txt")

_UNWANTED, _PHRASE = "unwanted", "phrase"
_SHORTEST_SPECIALIST_WORD = 3


def listed_words(parts: PartMaker) -> Iterator[list[Morpheme]]:
    entries = {entry.word: entry for entry in _specialist_words(parts)}
    for section, item in _items():
        word, _, reading = item.partition("=")
        reading = (reading or hiragana(word)).replace("|", " ")
        word = word.replace("|", "")
        if section == _PHRASE:
            yield parts.divide(word, reading)
        elif section != _UNWANTED:
            entries[word] = checked_entry(word, reading, section)
    for word in sorted(entries.keys() - unwanted_words()):
        yield from shapes(parts, entries[word])


def unwanted_words() -> set[str]:
    return {item for section, item in _items() if section == _UNWANTED}


def _items() -> Iterator[tuple[str, str]]:
    section = ""
    for line in WORDS_FILE.read_text("utf-8").splitlines():
        if line.startswith("["):
            section = line.strip("[]")
        elif not line.startswith("#"):
            yield from ((section, item) for item in line.split())


def _specialist_words(parts: PartMaker) -> Iterator[DictionaryEntry]:
    for path in sorted(shipped("resources/dictionaries").glob("*.csv")):
        for entry in import_entries(path.read_bytes(), path).entries:
            is_plain = (
                all_kana(entry.reading.replace(" ", ""))
                and len(entry.word) >= _SHORTEST_SPECIALIST_WORD
            )
            if is_plain and not parts.lexicon.lookup(entry.word):
                yield entry


def shapes(parts: PartMaker, entry: DictionaryEntry) -> Iterator[list[Morpheme]]:
    grammar = parts.grammar
    for surface, reading, part_of_speech, stand_in in forms(entry):
        kana = reading.replace(" ", "")
        if stand_in:
            models = grammar.inflected_models(stand_in, part_of_speech == PartOfSpeech.ADJECTIVE)
            yield from (
                [Morpheme(surface, kana, kind)] for kind in sorted(set(map(kind_of, models)))
            )
        elif part_of_speech == PartOfSpeech.NOUN and (
            " " in reading or (len(surface) > 2 and not all_kana(surface))
        ):
            yield _compound(parts.divide(surface, reading), reading)
        else:
            yield [Morpheme(surface, kana, kind_of(grammar.model(part_of_speech)))]


def _compound(divided: list[Morpheme], reading: str) -> list[Morpheme]:
    """The stretches between the spaces of `reading`, each divided further only into nouns."""
    edges = set(accumulate(map(len, reading.split())))
    morphemes: list[Morpheme] = []
    stretch: list[Morpheme] = []
    for morpheme, end in zip(divided, accumulate(len(m.kana) for m in divided), strict=True):
        stretch.append(morpheme)
        if end in edges:
            plain = all(
                m.kind[0] in ("名詞", "接頭辞", "接尾辞") and m.kind[1] not in ("数詞", "固有名詞")
                for m in stretch
            )
            lone = sum(len(m.surface) == 1 and m.kind[0] == "名詞" for m in stretch)
            whole = Morpheme(
                "".join(m.surface for m in stretch), "".join(m.kana for m in stretch), COMMON_NOUN
            )
            morphemes += stretch if plain and lone < 2 else [whole]
            stretch = []
    return morphemes
