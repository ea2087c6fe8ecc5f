"""The other ways a word could be written, for a person to choose from."""

from collections.abc import Iterator

from tenji_editor.translate.analysis import Analyser
from tenji_editor.translate.lists import readings
from tenji_editor.translate.normalise import normalise
from tenji_editor.translate.scanning.numerals import in_kana, with_digits
from tenji_editor.translate.spelling import lengthen
from tenji_editor.translate.words import Candidate, Doubt, Part, Word

_CONTEXT = 80  # characters on each side
_HEAD_START = 3  # places that the readings of a doubtful part move up


def other_readings(analyser: Analyser, source: str, word: Word) -> list[Candidate]:
    """Ways to write a doubtful number come first, then the analyser's rivals."""
    offset = max(word.start - _CONTEXT, 0)
    nearby = normalise(source[offset : word.end + _CONTEXT])
    start, end = nearby.position(word.start - offset), nearby.position(word.end - offset)
    rivals = []
    for rival in analyser.candidates(nearby.text, start, end) if start < end else ():
        first, last = nearby.source_span(rival.start, rival.end)
        rivals.append(Candidate(first + offset, last + offset, rival.reading))

    def place(ranked: tuple[int, Candidate]) -> int:
        rank, rival = ranked
        return rank - _HEAD_START * any(part.doubt for part in _under(word, rival))

    found = [
        *_other_numbers(source, word, rivals),
        *(rival for _, rival in sorted(enumerate(rivals), key=place)),
    ]
    return [candidate for candidate in dict.fromkeys(found) if not _is_shown(word, candidate)]


def _under(word: Word, candidate: Candidate) -> list[Part]:
    return [
        part for part in word.parts if part.start < candidate.end and candidate.start < part.end
    ]


def _is_shown(word: Word, candidate: Candidate) -> bool:
    parts = _under(word, candidate)
    if not parts or (parts[0].start, parts[-1].end) != candidate[:2]:
        return False
    return lengthen("".join(part.kana for part in parts)) == lengthen(candidate.reading)


def _other_numbers(source: str, word: Word, rivals: list[Candidate]) -> Iterator[Candidate]:
    """一杯 as 1ぱい or いっぱい; 3.11 as a date or a decimal."""
    for index, (start, end, kana, rule, doubt) in enumerate(word.parts):
        if doubt is not Doubt.NUMBER:
            continue
        if rule == "counter" and index:
            start, kana = word.parts[index - 1].start, word.parts[index - 1].kana + kana
        printed = normalise(source[start:end]).text
        listed = readings("other-number-readings").get(printed)
        spoken = [kana, *(rival.reading for rival in rivals[:3] if rival[:2] == (start, end))]
        written = [
            *(listed.split("/") if listed else ()),
            in_kana(kana),
            *(with_digits(printed, sound) for sound in spoken),
        ]
        if "⠼" in kana:
            written.append(kana.replace("⠼", "" if printed.isalpha() else "."))
        yield from (Candidate(start, end, reading) for reading in written if reading)
