"""Does mending restore text that is broken as OCR breaks it, and leave clean text alone?"""

import argparse
import random
import tarfile
from collections import Counter

from benchmarks.aozora_leftovers import ARCHIVE
from tenji_editor.formats.manuscripts import parse_manuscript

LINES_A_PAGE = 17


def paragraphs_of(data: bytes) -> list[str]:
    return [p.source for p in parse_manuscript(data, "a.txt").paragraphs if p.source]


def as_scanned(paragraphs: list[str], chance: random.Random) -> str:
    """Broken into lines and pages, with a running head, page numbers and stray spaces."""
    width = chance.randint(25, 45)
    lines = []
    for paragraph in paragraphs:
        text = paragraph if paragraph.startswith("「") else f"\u3000{paragraph}"
        for start in range(0, len(text), width):
            line = text[start : start + width]
            spaced = (
                letter + " " * (min(letter, after) > "\u3000" and chance.random() < 0.03)
                for letter, after in zip(line, line[1:] + " ", strict=True)
            )
            lines.append("".join(spaced))
    return "".join(
        "\n".join(("本の題名", *lines[first : first + LINES_A_PAGE], f"{number}\n"))
        for number, first in enumerate(range(0, len(lines), LINES_A_PAGE), 1)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=20, help="use every n-th work")
    parser.add_argument("--first", type=int, default=0, help="the work to start from")
    parser.add_argument("--show", action="store_true", help="print the works that do worst")
    arguments = parser.parse_args()
    totals: Counter[str] = Counter()
    with tarfile.open(ARCHIVE) as archive:
        for index, member in enumerate(member for member in archive if member.isfile()):
            if index % arguments.every != arguments.first:
                continue
            file = archive.extractfile(member)
            truth = paragraphs_of(file.read() if file else b"")[:300]
            totals.update(works=1, paragraphs=len(truth))
            forms = {"clean": "\n".join(truth), "scanned": as_scanned(truth, random.Random(index))}
            for form, text in forms.items():
                read = Counter(paragraphs_of(text.encode("utf-8")))
                missed = Counter(truth) - read
                totals[form] += len(truth) - missed.total()
                if arguments.show and missed.total() > len(truth) / 3 * (form == "scanned"):
                    wrong = [text[:60] for text in read - Counter(truth)][:2]
                    print(form, member.name, f"{missed.total()}/{len(truth)}", wrong)
    print(f"{totals['works']} works, {totals['paragraphs']} paragraphs")
    for form in ("clean", "scanned"):
        print(f"{form}: {totals[form] / totals['paragraphs']:.2%} of paragraphs come out exactly")


if __name__ == "__main__":
    main()
