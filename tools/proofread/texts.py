"""The open texts, parted once and for all into what is mined and what is held out."""

import lzma
import re
import tarfile
import zlib
from collections.abc import Iterator
from enum import StrEnum
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

DATA = Path(__file__).resolve().parents[3] / "shared" / "data"

_MARKUP = re.compile("※?［＃[^］]*］|《[^》]*》|｜")
_SAMPLE_BOOKS = ("こころ", "走れメロス", "注文の多い料理店")  # timings and examples use them
_LONGEST_SAMPLE = 6000


class Share(StrEnum):
    MINING = "mining"
    TUNING = "tuning"  # one text in a hundred, to choose the costs on
    TEST = "test"  # another one in a hundred


class Text(NamedTuple):
    share: Share
    paragraphs: list[str]


def wikipedia_articles() -> Iterator[Text]:
    with lzma.open(DATA / "wikipedia.txt.xz", "rt", encoding="utf-8") as file:
        articles = file.read().split("\n\n")
    for article in articles:
        paragraphs = article.strip().split("\n")
        yield Text(_share(paragraphs[0]), paragraphs)


def aozora_works() -> Iterator[Text]:
    """Each work once, without ruby and notes. The archive has several editions of some."""
    seen = set()
    with tarfile.open(DATA / "aozora.tar.xz", "r|xz") as archive:
        for member in archive:
            file = archive.extractfile(member)
            work = Path(member.name).name.partition("_")[0]
            if file is None or work in seen:
                continue
            seen.add(work)
            text = _decoded(file.read()).replace("\r", "")
            title = text.partition("\n")[0]
            if title not in _SAMPLE_BOOKS:
                body = _MARKUP.sub("", re.split("-{20,}", text)[-1].partition("底本：")[0])
                yield Text(_share(title), [line for line in body.split("\n") if line.strip()])


def _decoded(data: bytes) -> str:
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp932", "replace")


def _share(title: str) -> Share:
    return {0: Share.TEST, 1: Share.TUNING}.get(zlib.crc32(title.encode()) % 100, Share.MINING)


def held_out(share: Share) -> tuple[list[list[str]], list[list[str]]]:
    """The paragraphs of each article, and of the start of each literary work."""
    articles = [text.paragraphs for text in wikipedia_articles() if text.share is share]
    works = [_start(text.paragraphs) for text in aozora_works() if text.share is share]
    return articles, works


def _start(paragraphs: list[str]) -> list[str]:
    ends = accumulate(map(len, paragraphs))
    return [text for text, end in zip(paragraphs, ends, strict=True) if end < _LONGEST_SAMPLE]
