"""The open texts that the starter is drafted from, less anything that accuracy is measured on."""

import lzma
import re
import tarfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from tenji_editor.translate.analysis.lexicon import Lexicon
from tools.readings.sources import DATA, GOLD_FILES, annotated_wikipedia, is_gold, unidic_entries

_NOTE = re.compile("※?［＃[^］]*］")
_RUBY = re.compile("《[^》]*》|｜")
_SENTENCE = re.compile("[^。\n]+。?[」』）]*")
_OLD_SPELLING = re.compile("[ゐゑ]|／″?＼")
_LONGEST_EXCERPT = 20_000  # characters of one work, so that a long one's names do not crowd in
_CONTENT_WORDS = ("名詞", "動詞", "形容詞", "形状詞", "副詞")
_PLAIN_FORMS = (
    "",
    "終止形-一般",
    "未然形-一般",
    "連用形-一般",
    "連用形-促音便",
    "連用形-撥音便",
    "連用形-イ音便",
)
_WIKIPEDIA_SHARE = 0.55
_TIMED_BOOK = "こころ"


def wikipedia_articles() -> list[list[str]]:
    """The sentences of each article, in a fixed order that is unrelated to their subjects."""
    with lzma.open(DATA / "wikipedia.txt.xz", "rt", encoding="utf-8") as file:
        articles = [_SENTENCE.findall(article) for article in file.read().split("\n\n")]
    annotated = [sentence.text for sentence in annotated_wikipedia()]
    articles += [annotated[start : start + 20] for start in range(0, len(annotated), 20)]
    return _shuffled(articles)


def aozora_works() -> list[list[str]]:
    """The opening sentences of each work, with their ruby."""
    quoted = {_work_number(name.partition(":")[2]) for name in _gold_names()}
    works = {}
    with tarfile.open(DATA / "aozora.tar.xz", "r|xz") as archive:
        for member in archive:
            file, number = archive.extractfile(member), _work_number(Path(member.name).name)
            if file is None or number in quoted:
                continue
            text = _decoded(file.read()).replace("\r", "")
            if text.partition("\n")[0] != _TIMED_BOOK:
                body = re.split("-{20,}", text)[-1].partition("底本：")[0]
                works[number] = _SENTENCE.findall(_NOTE.sub("", body)[:_LONGEST_EXCERPT])[:-1]
    return _shuffled(list(works.values()))


def dictionary_words() -> list[str]:
    """One spelling, the cheapest, for each reading of UniDic's modern content words."""
    lexicon = Lexicon(None)
    best: dict[str, tuple[int, str]] = {}
    for number, entry in unidic_entries(lexicon):
        is_modern = "文語" not in entry.conjugation and not _OLD_SPELLING.search(entry.surface)
        if entry.pos1 in _CONTENT_WORDS and is_modern and entry.form in _PLAIN_FORMS:
            spelling = (lexicon.unidic.record(number)[2], entry.surface)
            best[entry.kana] = min(best.get(entry.kana, spelling), spelling)
    return sorted({surface for _, surface in best.values()})


def prose(characters: int) -> Iterator[list[str]]:
    yield from _take(wikipedia_articles(), int(characters * _WIKIPEDIA_SHARE))
    yield from _take(aozora_works(), int(characters * (1 - _WIKIPEDIA_SHARE)))


def _take(texts: list[list[str]], characters: int) -> Iterator[list[str]]:
    """Whole texts up to about so many characters, each sentence once."""
    seen = set()
    for text in texts:
        if characters <= 0:
            return
        kept = []
        for sentence in map(str.strip, text):
            plain = _RUBY.sub("", sentence)
            if (
                plain
                and plain not in seen
                and not _OLD_SPELLING.search(plain)
                and not is_gold(plain)
            ):
                seen.add(plain)
                kept.append(sentence)
                characters -= len(plain)
        yield kept


def _gold_names() -> Iterator[str]:
    for name in GOLD_FILES:
        yield from (row.partition("\t")[0] for row in (DATA / name).read_text("utf-8").splitlines())


def _work_number(name: str) -> str:
    return name.partition("_")[0]


def _decoded(data: bytes) -> str:
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp932", "replace")


def _shuffled(texts: list[list[str]]) -> list[list[str]]:
    return sorted(texts, key=lambda text: zlib.crc32("".join(text[:3]).encode()))
