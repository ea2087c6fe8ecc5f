"""How the lines of real BES files compare with the same text laid out afresh.

python -m benchmarks.real_pages [--show]
"""

import argparse
from dataclasses import replace
from pathlib import Path

from tenji_editor.braille.pages import BLANK
from tenji_editor.document.model import Document
from tenji_editor.formats.braille_files import read_braille
from tenji_editor.layout.book import lay_out
from tenji_editor.layout.galley import Galley
from tenji_editor.layout.kept import page_number
from tenji_editor.layout.unflow import release, to_document

FILES = Path(__file__).resolve().parents[2] / "shared" / "data" / "braille"


def afresh(document: Document) -> Document:
    loose = tuple(replace(paragraph, kept_lines=()) for paragraph in document.paragraphs)
    return replace(document, paragraphs=loose)


def number_cells(pages: list[list[str]]) -> list[int]:
    numbers = (page_number(page[0]) for page in pages)
    return sorted({number.start + 1 for number in numbers if number and number.is_body})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--show", action="store_true", help="print the paragraphs that differ")
    show = parser.parse_args().show
    for path in sorted(path for path in FILES.iterdir() if path.suffix.lower() == ".bes"):
        volume = read_braille(path)
        document = to_document(volume)
        same = wrapped = 0
        for paragraph, block in zip(
            document.paragraphs, Galley(afresh(document)).blocks, strict=True
        ):
            theirs = [line.cells.rstrip(BLANK) for line in paragraph.kept_lines]
            ours = [line.line.cells.rstrip(BLANK) for line in block]
            if max(len(theirs), len(ours)) > 1:
                wrapped += 1
                same += theirs == ours
            if show and theirs != ours:
                print(
                    *(f"file {row}" for row in theirs), *(f"ours {row}" for row in ours), sep="\n"
                )
        pages = lay_out(afresh(release(document)))[0].rows()
        print(
            f"{path.name}: {same} of {wrapped} paragraphs of several lines break alike; "
            f"{len(volume.pages)} pages against our {len(pages)}; "
            f"数符 in cell {number_cells(volume.rows())} against our {number_cells(pages)}"
        )


if __name__ == "__main__":
    main()
