"""How soon a book is editable, how soon a fix is on screen, and the memory that it takes.

    python -m benchmarks.editor [--times 10] [--fixes 200]

It drives the whole window, findings and recovery included. Times are by the clock, as a person
feels them; CPU time of the window's own thread is given beside them, for a busy machine.
"""

import argparse
import os
import random
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tenji_editor.document.alignment import word_spans
from tenji_editor.document.drafting import draft_document
from tenji_editor.document.history import Position
from tenji_editor.document.readings import stem_of
from tenji_editor.document.selection import Side
from tenji_editor.formats.manuscripts import read_manuscript
from tenji_editor.translate.words import Candidate
from tenji_editor.ui.app import build_window, prepare_application
from tenji_editor.ui.editing import choose_reading
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.ui.window import MainWindow

BOOK = Path(__file__).resolve().parents[2] / "shared" / "data" / "books" / "kokoro.txt"
_PAUSE_MILLISECONDS = 40  # between keys; a fast typist

Timing = tuple[float, float]  # milliseconds by the clock, and of CPU


def idle(milliseconds: int) -> None:
    """QTest.qWait would keep the interpreter from other threads."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def on_screen(window: MainWindow, act: Callable[[], object]) -> Timing:
    clock, cpu = time.perf_counter(), time.thread_time()
    act()
    window.repaint()
    return 1000 * (time.perf_counter() - clock), 1000 * (time.thread_time() - cpu)


def commit(window: MainWindow, side: Side, text: str) -> None:
    event = QInputMethodEvent()
    event.setCommitString(text)
    QApplication.sendEvent(
        window.panes.source if side is Side.SOURCE else window.panes.braille, event
    )


def fixes_at_random(window: MainWindow, count: int) -> dict[str, list[Timing]]:
    """Places are drawn by length, so long paragraphs count as often as a person meets them."""
    session, chance = window.session, random.Random(1)
    sizes = [len(paragraph.words or ()) for paragraph in session.document.paragraphs]

    def reading() -> None:
        word = chance.choice(session.paragraph.words or ())
        choose_reading(window, Candidate(*stem_of(session.paragraph, word), "みやまがらす"))

    acts: dict[str, Callable[[], object]] = {
        "reading": reading,
        "space": window.commands["braille.space"].trigger,
        "kana": lambda: commit(window, Side.BRAILLE, "か"),
        "cell": lambda: session.type_cells("⠡"),
        "source": lambda: commit(window, Side.SOURCE, "猫"),
        "undo": session.undo,
        "arrow key": lambda: QTest.keyClick(window.panes.braille, Qt.Key.Key_Down),
    }
    timings: dict[str, list[Timing]] = {name: [] for name in acts}
    for _ in range(count // (len(acts) - 1) + 1):
        for name, act in acts.items():
            index = chance.choices(range(len(sizes)), sizes)[0]
            start, _ = chance.choice(word_spans(session.document.paragraphs[index]))
            session.move_caret(Position(index, start + 1))
            idle(_PAUSE_MILLISECONDS)
            timings[name].append(on_screen(window, act))
            idle(_PAUSE_MILLISECONDS)
    return timings


def report(name: str, timings: list[Timing]) -> None:
    figures = [
        f"{label} median {statistics.median(values):5.1f}, 95th percentile "
        f"{statistics.quantiles(values, n=20, method='inclusive')[-1]:5.1f} ms"
        for label, values in zip(("clock", "CPU"), zip(*timings, strict=True), strict=True)
    ]
    print(f"{name:<22}{len(timings):4} times: " + "; ".join(figures))


def private_megabytes() -> str:
    status = Path("/proc/self/smaps_rollup")
    if not status.exists():
        return "measured on Linux only"
    sizes = dict(line.split()[:2] for line in status.read_text("ascii").splitlines()[1:])
    return f"{int(sizes['Anonymous:']) / 1024:.0f} MB"


def measure(book: Path, fixes: int) -> None:
    window = build_window()
    window.resize(1366, 768)
    window.show()
    idle(200)
    session = window.session

    started = time.perf_counter()
    window.feature(Files).open(book)
    while any(
        session.document.paragraphs[index].words is None
        for row in range(min(session.layout.options.height, session.layout.row_count))
        if (index := session.layout.row(row).paragraph) is not None
    ):
        idle(1)
    window.repaint()
    print(f"first page editable   {time.perf_counter() - started:.2f} s")

    while_drafting = []
    while session.drafting:
        idle(10 * _PAUSE_MILLISECONDS)
        while_drafting.append(on_screen(window, lambda: commit(window, Side.BRAILLE, "か")))
    print(f"whole book drafted    {time.perf_counter() - started:.2f} s, with typing going on")
    if len(while_drafting) > 1:
        report("kana while drafting", while_drafting)

    scanner = window.feature(Scanner)
    while not scanner.complete:
        idle(500)
    print(f"findings complete     {time.perf_counter() - started:.2f} s")

    timings = fixes_at_random(window, fixes)
    for name, each in timings.items():
        report(name, each)
    report("all fixes", [one for name in timings if name != "arrow key" for one in timings[name]])
    print(f"private memory        {private_megabytes()}")
    window.close_guards.clear()
    window.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--times", type=int, default=1, help="repeat the text so many times")
    parser.add_argument("--fixes", type=int, default=200)
    arguments = parser.parse_args()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ["TENJI_HOME"] = folder
        book = BOOK
        if arguments.times > 1:
            book = Path(folder) / "long.txt"
            body = "".join(f"{each.source}\n" for each in read_manuscript(BOOK).paragraphs)
            book.write_text(body * arguments.times, "utf-8")
        application = QApplication([])
        prepare_application(application)
        measure(book, arguments.fixes)
        started = time.perf_counter()
        draft_document(read_manuscript(book))
        print(f"translating it alone  {time.perf_counter() - started:.2f} s")


if __name__ == "__main__":
    main()
