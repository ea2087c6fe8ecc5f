"""The open texts and dictionaries that the reading data is computed from."""

import lzma
import re
import tarfile
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from tenji_editor.translate.analysis.lexicon import Lexicon, make_entry
from tenji_editor.translate.analysis.sounds import KANJI, hiragana
from tenji_editor.translate.analysis.tokens import Entry

DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
GOLD_FILES = ("prose.tsv", "readings.tsv")

_RUBY = re.compile(f"(?:｜([^｜《》]+)|([{KANJI}ヶ]+))《([^《》]+)》")
_NOTE = re.compile("［＃[^］]*］")
_SENTENCE = re.compile("[^。\n]+。?")
_OVERLAP = 12  # a sentence that shares this many characters in a row with a gold one is left out


class Sentence(NamedTuple):
    text: str
    readings: list[tuple[int, int, str]]


def unidic_entries(lexicon: Lexicon) -> Iterator[tuple[int, Entry]]:
    for number in range(lexicon.unidic.size):
        record = lexicon.unidic.record(number)
        if surface := record[3].split(",")[8]:
            yield number, make_entry(surface, *record)


def wikipedia_sentences() -> Iterator[str]:
    with lzma.open(DATA / "wikipedia.txt.xz", "rt", encoding="utf-8") as file:
        for line in file:
            yield from _SENTENCE.findall(line)


def annotated_wikipedia() -> Iterator[Sentence]:
    gold_articles = {name.split("-")[0].partition(":")[2] for name, _ in _gold_rows()}
    with lzma.open(DATA / "wikipedia-readings.tsv.xz", "rt", encoding="utf-8") as file:
        for line in file:
            name, _, marked = line.rstrip("\n").partition("\t")
            if name.split("-")[0] not in gold_articles:
                morphemes = re.split("[| ]", marked)
                yield split_ruby("".join(f"｜{m}" if "《" in m else m for m in morphemes))


def aozora_works() -> Iterator[list[str]]:
    """The sentences of each work that no gold row quotes, with their ruby marks."""
    gold_works = {name.partition(":")[2] for name, _ in _gold_rows()}
    with tarfile.open(DATA / "aozora.tar.xz", "r|xz") as archive:
        for member in archive:
            file = archive.extractfile(member)
            if file and Path(member.name).stem not in gold_works:
                data = file.read()
                try:
                    text = data.decode("utf-8")
                except UnicodeDecodeError:
                    text = data.decode("cp932", "replace")
                body = re.split("-{20,}", text)[-1].partition("底本：")[0]
                yield _SENTENCE.findall(_NOTE.sub("", body).replace("\r", ""))


def split_ruby(marked: str) -> Sentence:
    text, readings, at = "", [], 0
    for found in _RUBY.finditer(marked):
        text += marked[at : found.start()]
        word = found[1] or found[2]
        readings.append((len(text), len(text) + len(word), hiragana(found[3])))
        text, at = text + word, found.end()
    return Sentence(text + marked[at:], readings)


def is_gold(text: str) -> bool:
    """Whether `text` repeats part of a sentence that accuracy is measured on."""
    text, runs = unicodedata.normalize("NFKC", text), _gold_runs()
    return any(text[at : at + _OVERLAP] in runs for at in range(0, len(text), 3))


@cache
def _gold_rows() -> list[tuple[str, str]]:
    lines = [line for name in GOLD_FILES for line in (DATA / name).read_text("utf-8").splitlines()]
    return [(line.split("\t")[0], line.split("\t")[1]) for line in lines]


@cache
def _gold_runs() -> set[str]:
    texts = [unicodedata.normalize("NFKC", text) for _, text in _gold_rows()]
    return {
        text[at : at + _OVERLAP] for text in texts for at in range(max(1, len(text) - _OVERLAP + 1))
    }
