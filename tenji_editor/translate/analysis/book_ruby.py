"""Ruby given once applies to that name through the book."""

from collections.abc import Iterable, Sequence

from tenji_editor.translate.analysis.sounds import HIRAGANA, all_kana, has_kanji, hiragana
from tenji_editor.translate.dictionaries.entries import FROM_RUBY, DictionaryEntry, PartOfSpeech
from tenji_editor.translate.pins import Pin, ReadingPin

_TITLES = ("さん", "ちゃん", "くん", "君", "氏", "先生", "教授")


def entries_from_ruby(paragraphs: Iterable[tuple[str, Sequence[Pin]]]) -> list[DictionaryEntry]:
    """From each paragraph's source and pins. A word that ruby reads in two ways is left out."""
    readings: dict[str, set[str]] = {}
    people: set[str] = set()
    for source, pins in paragraphs:
        for start, end, reading in _joined_ruby(pins):
            word = source[start:end]
            if has_kanji(word) and word[-1] not in HIRAGANA and all_kana(reading.replace(" ", "")):
                readings.setdefault(word, set()).add(reading)
                if len(word) > 1 and is_followed_by_title(source, end):
                    people.add(word)
    return [
        DictionaryEntry(word, min(found), PartOfSpeech.AUTO.value if word in people else FROM_RUBY)
        for word, found in readings.items()
        if len(found) == 1
    ]


def is_followed_by_title(text: str, end: int) -> bool:
    """Whether what ends at `end` seems to be a person's name."""
    return text.startswith(_TITLES, end) and not text.startswith("さんざ", end)


def _joined_ruby(pins: Sequence[Pin]) -> list[tuple[int, int, str]]:
    """Each ruby, and each run of ruby given a character at a time: 月《やま》見《な》里《し》."""
    spans = sorted(
        (p.start, p.end, hiragana(p.reading)) for p in pins if isinstance(p, ReadingPin) and p.ruby
    )
    joined: list[tuple[int, int, str]] = []
    single = False
    for start, end, reading in spans:
        if single and end - start == 1 and joined[-1][1] == start:
            joined[-1] = joined[-1][0], end, joined[-1][2] + reading
        else:
            joined.append((start, end, reading))
        single = end - start == 1
    return joined
