"""How soon the next finding is shown, and one is settled, while the book is still being checked.

python -m benchmarks.review [MANUSCRIPT]
"""

import argparse
import os
import statistics
import tempfile
from pathlib import Path

from PySide6.QtWidgets import QApplication

from benchmarks.editor import BOOK, Timing, idle, on_screen
from tenji_editor.base.memory import collect_garbage_rarely
from tenji_editor.ui.app import build_window, prepare_application
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.ui.window import MainWindow

_STEPS = 20
_LOOK_MILLISECONDS = 400  # long enough for the background work to start again


def step_through(window: MainWindow, stage: str) -> None:
    times: dict[str, list[Timing]] = {"next": [], "accept": []}
    for _ in range(_STEPS):
        for name, taken in times.items():
            taken.append(on_screen(window, window.commands[f"review.{name}"].trigger))
            idle(_LOOK_MILLISECONDS)
    print(f"{stage} (the scan had ended afterwards: {window.feature(Scanner).complete})")
    for name, taken in times.items():
        first, *others = (clock for clock, _ in taken)
        print(
            f"  {name:<7}first {first:.0f} ms, then median {statistics.median(others):.0f} ms, "
            f"slowest {max(others):.0f} ms; "
            f"CPU median {statistics.median(cpu for _, cpu in taken):.0f} ms"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manuscript", nargs="?", type=Path, default=BOOK)
    manuscript = parser.parse_args().manuscript
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    collect_garbage_rarely()
    with tempfile.TemporaryDirectory() as home:
        os.environ["TENJI_HOME"] = home
        application = QApplication([])
        prepare_application(application)
        window = build_window()
        window.resize(1366, 768)
        window.show()
        window.feature(Files).open(manuscript)
        step_through(window, "straight after opening")
        window.session.finish_drafting(window)
        window.feature(Scanner).reset()
        window.commands["review.list"].trigger()
        step_through(window, "from the start of the scan, with the list open")
        window.close_guards.clear()
        window.close()


if __name__ == "__main__":
    main()
