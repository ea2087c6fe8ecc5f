"""Builds a shelf of a given size, and times opening it and looking phrases up.

    python -m benchmarks.corpus_scale 100e6

The books are synthetic: runs of one to four words, drawn from the human readings of the Wikipedia
Annotated Corpus. So short phrases have millions of hits and long ones have few, as in real books.
Each step runs in its own process, so that its memory is its own. Needs a Unix for the memory.
"""

import argparse
import lzma
import multiprocessing
import random
import re
import resource
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from tenji_editor.corpus import Corpus
from tenji_editor.corpus.letters import Codes, encode, to_text
from tenji_editor.corpus.shelving import Book, new_shelf
from tenji_editor.workbench.shelves import read_book

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
TITLE_KANA = 200_000  # about the length of こころ
LIBRARY_TITLES = 34_000
LOOK_UPS = 2_000


def source_text() -> Codes:
    with lzma.open(DATA / "wikipedia-readings.tsv.xz", "rt", encoding="utf-8") as file:
        marked = re.sub("(?m)^.*\t", "", file.read())
    return encode(re.sub("[^| \n《]*《([^》]*)》", r"\1", marked).replace("|", "")).codes


def synthetic_book(source: Codes, starts: np.ndarray, number: int) -> Book:
    chance = np.random.default_rng(number)
    first = chance.integers(0, len(starts) - 4, TITLE_KANA // 10)
    lengths = starts[first + chance.integers(1, 5, len(first))] - starts[first]
    offsets = np.repeat(starts[first] - (np.cumsum(lengths) - lengths), lengths)
    body = source[offsets + np.arange(len(offsets))][:TITLE_KANA].tobytes()
    return Book(f"book {number}", b"\x01" + body + b"\x01", number.to_bytes(16))


def build(folder: Path, kana: int) -> dict[str, float]:
    source = source_text()
    starts = np.flatnonzero(source & 1) + 1
    making = 0.0
    began = time.process_time()
    with new_shelf(folder) as writer:
        number = 0
        while kana > 0:
            before = time.process_time()
            book = synthetic_book(source, starts, number := number + 1)
            kana -= int(np.count_nonzero(np.frombuffer(book.spelled, np.uint8) > 5))
            making += time.process_time() - before
            writer.add(book)
        info = writer.commit("synthetic")
    unit = 1 if sys.platform == "darwin" else 1024
    return {
        "kana": info.kana,
        "seconds": time.process_time() - began - making,
        "peak": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit,
        "disk": sum(path.stat().st_size for path in folder.rglob("*.index")),
    }


def search(folder: Path) -> dict[str, float]:
    began = time.process_time()
    corpus = Corpus.open(folder)
    opening = time.process_time() - began
    words = to_text(source_text().tobytes()).split(" ")
    chance = random.Random(0)
    phrases: list[str] = []
    while len(phrases) < LOOK_UPS:
        start = chance.randrange(len(words))
        phrase = "".join(words[start : start + chance.randint(1, 3)])
        if re.fullmatch("[ぁ-ゖー]+", phrase):
            phrases.append(phrase)
    most = max(sum(spacing.count for spacing in corpus.usage(phrase)) for phrase in phrases)
    times = []
    for phrase in phrases:
        began = time.process_time()
        corpus.usage(phrase)
        times.append(time.process_time() - began)
    began = time.process_time()
    corpus.check(" ".join(words[:2000]))
    checking = (time.process_time() - began) / 2000
    median, p95 = np.percentile(times, [50, 95])
    return {"opening": opening, "median": median, "p95": p95, "most": most, "checking": checking}


def reading_seconds_a_kana() -> float:
    """From a BES file to a book that is ready to be sorted."""
    path = DATA / "braille" / "201806_panf.BES"
    read_book(path)
    began = time.process_time()
    letters = sum(len(Book.from_kana(*read_book(path)).spelled) for _ in range(10))
    return (time.process_time() - began) / letters


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("kana", type=float, help="such as 100e6 or 1e9")
    kana = int(parser.parse_args().kana)
    spawn = multiprocessing.get_context("spawn")
    with tempfile.TemporaryDirectory() as folder, spawn.Pool(1, maxtasksperchild=1) as pool:
        built = pool.apply(build, (Path(folder), kana))
        found = pool.apply(search, (Path(folder),))
    size, reading = built["disk"] / built["kana"], reading_seconds_a_kana()
    print(f"{built['kana']:,} kana, {size:.2f} bytes each on disk")
    print(f"building: {built['seconds']:.0f} s, at most {built['peak'] / 1e9:.2f} GB of memory")
    print(f"opening: {found['opening'] * 1e3:.1f} ms")
    print(
        f"usage with examples: median {found['median'] * 1e3:.2f} ms, "
        f"95th percentile {found['p95'] * 1e3:.2f} ms (up to {found['most']:,} hits)"
    )
    print(f"checking: {found['checking'] * 1e3:.2f} ms a word")
    library = LIBRARY_TITLES * TITLE_KANA
    times = library / built["kana"]
    print(
        f"{LIBRARY_TITLES:,} titles of {TITLE_KANA:,} kana, in proportion: "
        f"{library * size / 1e9:.0f} GB, {library * reading / 3600:.1f} h reading BES files, "
        f"{built['seconds'] * times / 3600:.1f} h sorting, "
        f"{found['p95'] * times * 1e3:.0f} ms a look-up"
    )


if __name__ == "__main__":
    main()
