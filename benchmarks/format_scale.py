"""CPU time and peak memory of reading each format, at the size of a novel and at ten times that."""

import argparse
import multiprocessing
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from html import escape
from pathlib import Path

from benchmarks.manuscript_fidelity import BOOKS, as_word
from tenji_editor.base.text import read_text
from tenji_editor.braille.pages import Line, Volume
from tenji_editor.document.model import Document
from tenji_editor.formats.braille_files import (
    WRITABLE,
    encode_braille,
    is_braille,
    parse_braille,
)
from tenji_editor.formats.manuscripts import parse_manuscript, read_manuscript
from tests.formats import samples
from tests.formats.pdf_samples import Press

NOVEL_PAGES = 700  # of braille


def files_of(times: int) -> dict[str, bytes]:
    novel = read_manuscript(BOOKS / "kokoro.txt")
    texts = [paragraph.source for paragraph in novel.paragraphs if paragraph.source] * times
    notation = read_text(BOOKS / "kokoro.txt").rpartition("-----\n")[2].partition("底本：")[0]
    lines = [f"\u3000{text}"[at : at + 28] for text in texts for at in range(0, len(text) + 1, 28)]
    html = [f"<p>{escape(text)}</p>" for text in texts]
    press = Press(vertical=True)
    for number, first in enumerate(range(0, len(lines), 15), 1):
        press.lines(lines[first : first + 15])
        press.end_page("こころ", number)
    page = (Line("⠀" * 27 + "⠼⠁"), *[Line("⠕⠳⠐⠡⠀" * 6)] * 17)
    volume = Volume((page,) * NOVEL_PAGES * times)
    return {
        "aozora.txt": (notation * times).encode("cp932"),
        "ocr.txt": "\n".join(lines).encode("utf-8"),
        "a.md": "\n\n".join(texts).encode("utf-8"),
        "a.html": samples.xhtml("".join(html)).encode("utf-8"),
        "a.epub": samples.epub(["".join(html[at : at + 50]) for at in range(0, len(html), 50)]),
        "a.docx": as_word(Document(novel.paragraphs * times, novel.metadata), ""),
        "a.pdf": press.pdf(),
        **{f"a{form.extension}": encode_braille(volume, form.name) for form in WRITABLE},
    }


def measure(path: Path) -> tuple[float, float]:
    """Seconds, and megabytes above what the process held before. Linux only."""

    def peak() -> float:
        status = Path("/proc/self/status").read_text("ascii")
        return int(status.partition("VmHWM:")[2].split()[0]) / 1024

    memory, started = peak(), time.process_time()
    data = path.read_bytes()
    (parse_braille if is_braille(data, path) else parse_manuscript)(data, path)
    return time.process_time() - started, peak() - memory


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    results: dict[str, list[str]] = {}
    with tempfile.TemporaryDirectory() as folder:
        for times in (1, 10):
            for name, data in files_of(times).items():
                path = Path(folder, name)
                path.write_bytes(data)
                with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
                    seconds, memory = process.submit(measure, path).result()
                results.setdefault(name, []).append(
                    f"{times:>2}x {seconds:6.2f} s {memory:4.0f} MB"
                )
    for name, figures in results.items():
        print(f"{name:<11}", "   ".join(figures))


if __name__ == "__main__":
    main()
