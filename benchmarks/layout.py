"""The time and memory of layout, and of an edit in the live layout, at one and ten novels.

python -m benchmarks.layout [MANUSCRIPT]
"""

import argparse
import random
import statistics
import time
import tracemalloc
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from tenji_editor.document.drafting import draft_document, translator_for
from tenji_editor.document.model import Document
from tenji_editor.layout.book import lay_out
from tenji_editor.layout.live import LiveLayout
from tenji_editor.layout.options import with_options
from tenji_editor.layout.unflow import to_document
from tenji_editor.workbench.opening import open_document

NOVEL = Path(__file__).resolve().parents[2] / "shared" / "data" / "books" / "kokoro.txt"
LIBRARY_BOOK = dict.fromkeys(("title_page", "contents", "colophon", "volumes"), True)
EDITS = 100
VISIBLE_ROWS = 40


def seconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(3):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def peak_megabytes(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def edit_milliseconds(document: Document) -> list[float]:
    """Each edit adds a paragraph, so that all later pages move, and reads a screen of rows."""
    live, chance, times = LiveLayout(document), random.Random(0), []
    for _ in range(EDITS):
        old = document.paragraphs
        index = chance.randrange(len(old))
        added = replace(old[index], kept_lines=(), origin=None)
        document = replace(document, paragraphs=(*old[:index], added, *old[index:]))
        start = time.process_time()
        live.replace(document, index, 0, 1)
        top = live.locate(index, 0)[0]
        for row in range(top, min(top + VISIBLE_ROWS, live.row_count)):
            live.row(row)
        times.append(1000 * (time.process_time() - start))
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manuscript", nargs="?", type=Path, default=NOVEL)
    novel = open_document(parser.parse_args().manuscript)
    translator = translator_for(novel)
    novel = draft_document(novel, translator)
    for times in (1, 10):
        copies = tuple(replace(each) for _ in range(times) for each in novel.paragraphs)
        plain = replace(novel, paragraphs=copies)
        print(f"{sum(len(each.source) for each in copies)} characters, {len(copies)} paragraphs")
        for name, document in {
            "plain": plain,
            "library book": with_options(plain, **LIBRARY_BOOK),
            "braille file": to_document(lay_out(plain, translator)[0]),
        }.items():

            def work(document: Document = document) -> list[int]:
                return [len(volume.pages) for volume in lay_out(document, translator)]

            pages, edits = work(), edit_milliseconds(document)
            print(
                f"  {name:<13}{sum(pages)} pages in {len(pages)} volumes: {seconds(work):.3f} s, "
                f"{peak_megabytes(work):.0f} MB; edit median {statistics.median(edits):.1f} ms, "
                f"95th percentile {statistics.quantiles(edits, n=20)[-1]:.1f} ms"
            )


if __name__ == "__main__":
    main()
