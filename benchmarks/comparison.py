"""The time that comparing takes, and how many planted slips it reports one for one.

python -m benchmarks.comparison [MANUSCRIPT]
"""

import argparse
import random
import time
from dataclasses import replace
from pathlib import Path

from benchmarks.layout import NOVEL
from tenji_editor.base.memory import collect_garbage_rarely
from tenji_editor.braille import to_cells
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.workbench.comparison import compare
from tenji_editor.workbench.transcriptions import open_transcription


def with_slips(book: Document) -> tuple[Document, int]:
    """One word in the middle of each longer paragraph is misread."""
    paragraphs, count = [], 0
    for paragraph in book.paragraphs:
        words = list(paragraph.words or ())
        if len(words) > 8:
            middle = len(words) // 2
            words[middle] = words[middle]._replace(kana="ぬぺぬ", cells=to_cells("ぬぺぬ"))
            count += 1
        paragraphs.append(replace(paragraph, words=tuple(words)))
    return replace(book, paragraphs=tuple(paragraphs)), count


def with_omissions(book: Document) -> tuple[Document, int]:
    """Thirty paragraphs in a row are left out of every three hundred."""
    kept = tuple(each for index, each in enumerate(book.paragraphs) if index % 300 < 270)
    return replace(book, paragraphs=kept), (len(book.paragraphs) + 29) // 300


def unrelated(book: Document) -> Document:
    """The same words in another order: no phrase is shared, which is the slowest case."""
    words = [word for each in book.paragraphs for word in each.words or () if word.blanks]
    random.Random(0).shuffle(words)
    chunks = (tuple(words[start : start + 40]) for start in range(0, len(words), 40))
    return Document(tuple(Paragraph(words=chunk, by_hand=True) for chunk in chunks))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manuscript", nargs="?", type=Path, default=NOVEL)
    collect_garbage_rarely()
    novel = open_transcription(parser.parse_args().manuscript)
    for times in (1, 10):
        copies = tuple(replace(each) for _ in range(times) for each in novel.paragraphs)
        book = replace(novel, paragraphs=copies)
        print(f"{sum(len(each.source) for each in copies)} characters")
        for name, (other, planted) in {
            "slips": with_slips(book),
            "omissions": with_omissions(book),
            "unrelated": (unrelated(novel), "-"),
        }.items():
            start = time.process_time()
            found = len(compare(book, other).differences)
            seconds = time.process_time() - start
            print(f"  {name:<10}{seconds:.1f} s, planted {planted}, reported {found}", flush=True)


if __name__ == "__main__":
    main()
