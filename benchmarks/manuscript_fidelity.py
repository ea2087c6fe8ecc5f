"""How much of a book survives the trip through real programs' Word, HTML, EPUB and PDF files.

An Aozora Bunko text is the truth. It is written as a Word file with running heads and page
numbers, horizontally and vertically; LibreOffice, pandoc and pdftotext, where they are installed,
turn that into the other formats; and each result is read back.
"""

import argparse
import shutil
import subprocess
import tempfile
from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher
from html import escape
from pathlib import Path

from tenji_editor.base.errors import TenjiError
from tenji_editor.document.model import Document, Kind, Paragraph
from tenji_editor.formats.manuscripts import read_manuscript
from tenji_editor.translate.pins import ReadingPin
from tests.formats import samples

BOOKS = Path(__file__).resolve().parents[2] / "shared" / "data" / "books"
STYLES = (
    '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:eastAsia="Noto Serif CJK JP"/>'
    '<w:sz w:val="21"/><w:lang w:eastAsia="ja-JP"/></w:rPr></w:rPrDefault></w:docDefaults>'
) + "".join(
    f'<w:style w:type="paragraph" w:styleId="{level}"><w:name w:val="heading {level}"/><w:pPr>'
    f'<w:outlineLvl w:val="{level - 1}"/></w:pPr><w:rPr><w:sz w:val="{36 - 4 * level}"/></w:rPr>'
    "</w:style>"
    for level in (1, 2, 3)
)


def as_word(book: Document, section: str, with_ruby: bool = True) -> bytes:
    body = ""
    for paragraph in book.paragraphs:
        source, done, content = paragraph.source, 0, ""
        for pin in paragraph.pins if with_ruby else ():
            assert isinstance(pin, ReadingPin)
            content += samples.run(escape(source[done : pin.start]))
            content += samples.ruby(escape(source[pin.start : pin.end]), pin.reading)
            done = pin.end
        content += samples.run(escape(source[done:]))
        if paragraph.style.kind is Kind.HEADING:
            body += samples.para(content, f'<w:pStyle w:val="{paragraph.style.level}"/>')
        else:
            body += samples.para(samples.run("" if source.startswith("「") else "\u3000") + content)
    body += (
        '<w:sectPr><w:headerReference w:type="default" r:id="header"/>'
        '<w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="8391" w:h="11906"/>'
        '<w:pgMar w:top="1500" w:bottom="1500" w:left="1000" w:right="1000" w:header="600" '
        f'w:footer="600"/>{section}</w:sectPr>'
    )
    number = f'<w:fldSimple w:instr="PAGE">{samples.run("1")}</w:fldSimple>'
    return samples.docx(
        body,
        STYLES,
        header=samples.para(book.metadata["title"]),
        footer=samples.para(number, '<w:jc w:val="center"/>'),
    )


def made_files(book: Document, folder: Path) -> Iterator[Path]:
    def run(*command: object) -> None:
        subprocess.run(list(map(str, command)), cwd=folder, check=True, capture_output=True)

    sections = {
        "horizontal": "",
        "vertical": '<w:textDirection w:val="tbRl"/>',
        "two-columns": '<w:cols w:num="2" w:space="420"/>',
        "two-tiers": '<w:cols w:num="2" w:space="420"/><w:textDirection w:val="tbRl"/>',
    }
    for name, section in sections.items():
        (folder / f"{name}.docx").write_bytes(as_word(book, section))
    (folder / "no-ruby.docx").write_bytes(as_word(book, "", with_ruby=False))
    if shutil.which("soffice"):
        office = ("soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless")
        run(*office, "--convert-to", "pdf", "no-ruby.docx", *(f"{name}.docx" for name in sections))
        yield from (folder / f"{name}.pdf" for name in sections)
        for extension in ("docx", "epub"):
            run(*office, "--convert-to", extension, "--outdir", "office", "horizontal.docx")
            yield folder / "office" / f"horizontal.{extension}"
        if shutil.which("pdftotext"):
            run("pdftotext", "-layout", "no-ruby.pdf", "pdftotext.txt")
            yield folder / "pdftotext.txt"
    if shutil.which("pandoc"):
        for extension, form in {
            "docx": "docx",
            "epub": "epub",
            "html": "html",
            "md": "gfm",
        }.items():
            run("pandoc", "no-ruby.docx", "-t", form, "-o", f"pandoc.{extension}")
            yield folder / f"pandoc.{extension}"


def compare(truth: Document, read: Document, show: int) -> str:
    def text(paragraph: Paragraph) -> str:
        return " ".join(paragraph.source.split())

    def ruby(document: Document) -> Counter[tuple[str, str]]:
        return Counter(
            (paragraph.source[pin.start : pin.end], pin.reading)
            for paragraph in document.paragraphs
            for pin in paragraph.pins
            if isinstance(pin, ReadingPin)
        )

    def headings(document: Document) -> Counter[str]:
        return Counter(text(p) for p in document.paragraphs if p.style.kind is Kind.HEADING)

    wanted, found = ([text(p) for p in book.paragraphs if p.source] for book in (truth, read))
    matcher = SequenceMatcher(None, wanted, found, autojunk=False)
    differences = [code for code in matcher.get_opcodes() if code[0] != "equal"]
    for _, start, end, other_start, other_end in differences[:show]:
        for sign, texts in (("-", wanted[start:end]), ("+", found[other_start:other_end])):
            print(f"  {sign}", [f"{text[:8]}…{text[-12:]}" for text in texts[:4]])
    if show:
        print(
            "  ruby", list(ruby(truth) - ruby(read))[:show], list(ruby(read) - ruby(truth))[:show]
        )
    same = sum(block.size for block in matcher.get_matching_blocks())
    letters, read_letters = (Counter("".join(texts).replace(" ", "")) for texts in (wanted, found))
    return (
        f"paragraphs exact {same}/{len(wanted)}, characters lost {(letters - read_letters).total()}"
        f" added {(read_letters - letters).total()} of {letters.total()}, "
        f"ruby exact {(ruby(truth) & ruby(read)).total()}/{ruby(truth).total()}, "
        f"headings {(headings(truth) & headings(read)).total()}/{headings(truth).total()}, "
        f"print pages {sum(len(paragraph.print_pages) for paragraph in read.paragraphs)}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("book", nargs="?", type=Path, default=BOOKS / "hashire-merosu.txt")
    parser.add_argument("--paragraphs", type=int, help="use only the first so many")
    parser.add_argument("--show", type=int, default=0, help="differences to print for each file")
    parser.add_argument("--keep", type=Path, help="a folder in which to leave the files")
    arguments = parser.parse_args()
    whole = read_manuscript(arguments.book)
    book = Document(whole.paragraphs[: arguments.paragraphs], whole.metadata)
    with tempfile.TemporaryDirectory() as temporary:
        folder = (arguments.keep or Path(temporary)).resolve()
        folder.mkdir(exist_ok=True)
        for path in made_files(book, folder):
            try:
                result = compare(book, read_manuscript(path), arguments.show)
            except TenjiError as error:
                result = str(error)
            print(f"{path.relative_to(folder)}: {result}", flush=True)


if __name__ == "__main__":
    main()
