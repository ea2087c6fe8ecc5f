"""CPU time and private memory of `tenji translate`, beside a bare tagger loop and MOMO.

    python -m benchmarks.speed [--momo PYTHON] [--runs N]

Every contender is a whole process, start-up included, on ../shared/data/books/kokoro.txt. They take
turns, and the least CPU time of each is kept. `--momo` names a Python 3.13 that has `momors-py`.
Needs Linux, whose /proc tells private memory from mapped dictionaries.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tenji_editor.formats.manuscripts import read_manuscript

BOOK = Path(__file__).resolve().parents[2] / "shared" / "data" / "books" / "kokoro.txt"
BARE = "bare fugashi loop"
BARE_LOOP = """
import sys, fugashi
tagger = fugashi.Tagger()
for line in open(sys.argv[1], encoding="utf-8"):
    for token in tagger(line):
        token.feature
"""
MOMO_LOOP = """
import sys, momors_py
predictor = momors_py.Predictor.from_bundled()
for line in open(sys.argv[1], encoding="utf-8"):
    predictor.predict(line.rstrip("\\n"))
"""
TRANSLATE = [sys.executable, "-m", "tenji_editor", "translate"]
MILLION = 1_000_000


def run(command: list[str | Path], home: Path) -> tuple[float, float]:
    """The CPU seconds of the command and its children, and its own peak of private megabytes."""
    # An installed program has its bytecode, so the first turn is allowed to write it.
    environment = {**os.environ, "TENJI_HOME": str(home), "PYTHONPYCACHEPREFIX": str(home / "pyc")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    environment.pop("PYTHONUNBUFFERED", None)
    process = subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment
    )
    private = 0
    while True:
        pid, status, usage = os.wait4(process.pid, os.WNOHANG)
        if pid:
            break
        for line in Path(f"/proc/{process.pid}/status").read_text("ascii").splitlines():
            if line.startswith("RssAnon:"):
                private = max(private, int(line.split()[1]))
        time.sleep(0.01)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"failed: {command}")
    return usage.ru_utime + usage.ru_stime, private / 1024


def compare(title: str, commands: dict[str, list[str | Path]], runs: int, home: Path) -> None:
    results: dict[str, list[tuple[float, float]]] = {name: [] for name in commands}
    for _ in range(runs):
        for name, command in commands.items():
            results[name].append(run(command, home))
    base = min(next(iter(results.values())))[0]
    print(title)
    for name, measured in results.items():
        seconds, memory = min(measured)[0], max(memory for _, memory in measured)
        print(f"  {name:<34}{seconds:7.2f} s {seconds / base:5.2f} x {memory:6.0f} MB", flush=True)


def contenders(text: Path, book: Path, momo: Path | None) -> dict[str, list[str | Path]]:
    commands: dict[str, list[str | Path]] = {
        BARE: [sys.executable, "-c", BARE_LOOP, text],
        "translate --lines --to kana": [*TRANSLATE, "--lines", "--to", "kana", text],
        "translate --lines --to cells": [*TRANSLATE, "--lines", "--to", "cells", text],
        "translate -o book.bes": [*TRANSLATE, book, "-o", text.with_name("book.bes")],
    }
    if momo:
        commands["MOMO"] = [momo, "-c", MOMO_LOOP, text]
    return commands


def main() -> None:
    parser = argparse.ArgumentParser(description="Time the translator beside its rivals.")
    parser.add_argument("--momo", type=Path, metavar="PYTHON", help="a Python with momors-py")
    parser.add_argument("--runs", type=int, default=5, help="turns for each contender")
    parser.add_argument("--quick", action="store_true", help="the book once, and nothing larger")
    arguments = parser.parse_args()
    body = "".join(f"{paragraph.source}\n" for paragraph in read_manuscript(BOOK).paragraphs)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def saved(file: str, text: str) -> Path:
            (folder / file).write_text(text, "utf-8")
            return folder / file

        once = contenders(saved("once.txt", body), BOOK, arguments.momo)
        compare(f"{len(body):,} characters", once, arguments.runs, folder)
        if arguments.quick:
            return
        tenfold = saved("tenfold.txt", body * 10)
        compare("ten times the text", contenders(tenfold, tenfold, arguments.momo), 1, folder)
        line = body.replace("\n", "") * (MILLION // len(body) + 1)
        lines: dict[str, list[str | Path]] = {
            f"{size:,} characters": [*TRANSLATE, "--lines", saved(f"{size}.txt", line[:size])]
            for size in (MILLION // 4, MILLION // 2, MILLION)
        }
        compare("one line", lines, 1, folder)


if __name__ == "__main__":
    main()
