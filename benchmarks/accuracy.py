"""Score the draft against the gold files in ../shared/data.

    python -m benchmarks.accuracy [--show FILE]

A row is held out when the CRC-32 of its id is a multiple of three. Nobody tunes on those rows, so
they are scored apart and `--show` never prints them.
"""

import argparse
import importlib.util
import os
import sys
import tempfile
import zlib
from collections import Counter
from pathlib import Path
from types import ModuleType

from tenji_editor.translate.translator import Translator
from tenji_editor.workbench.lines import translate_line

SHARED = Path(__file__).resolve().parents[2] / "shared"
GOLD_FILES = ("prose", "readings", "rules", "papers")
TUNING, HELD_OUT = "tuning", "held out"


def load_scorer() -> ModuleType:
    spec = importlib.util.spec_from_file_location("score", SHARED / "score.py")
    if spec is None or spec.loader is None or not (SHARED / "score.py").is_file():
        raise SystemExit("needs the reference material in ../shared")
    module = sys.modules["score"] = importlib.util.module_from_spec(spec)
    sys.dont_write_bytecode = True  # ../shared is only to be read
    spec.loader.exec_module(module)
    return module


def part_of(gold_file: str, row_id: str) -> str:
    is_held_out = gold_file != "papers" and zlib.crc32(row_id.encode()) % 3 == 0
    return HELD_OUT if is_held_out else TUNING


def measure(
    gold_file: str, translator: Translator, scorer: ModuleType
) -> tuple[dict[str, Counter[str]], dict[str, str]]:
    """The scorer's totals for each part, and a report of each wrong tuning row by its id."""
    totals: dict[str, Counter[str]] = {}
    wrong: dict[str, str] = {}
    for row_id, source, gold in scorer.read_gold(SHARED / "data" / f"{gold_file}.tsv"):
        output = translate_line(translator, source, "kana")
        errors = scorer.score(gold, output, gold_file == "readings")
        part = part_of(gold_file, row_id)
        total = totals.setdefault(part, Counter())
        total.update(errors, lines=1, characters=len(source), exact=int(not errors.total()))
        if errors.total() and part == TUNING:
            wrong[row_id] = f"{row_id}\t{source}\n  gold\t{gold}\n  got \t{output}"
    return totals, wrong


def main() -> None:
    parser = argparse.ArgumentParser(description="Score the draft against the gold files.")
    parser.add_argument("--show", choices=GOLD_FILES, help="print this file's wrong tuning rows")
    show = parser.parse_args().show
    scorer = load_scorer()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["TENJI_HOME"] = home  # the user's own dictionaries must not count
        translator = Translator()
        for gold_file in [show] if show else GOLD_FILES:
            totals, wrong = measure(gold_file, translator, scorer)
            if show:
                print(*wrong.values(), sep="\n")
            if len(totals) > 1:
                totals["all"] = sum(totals.values(), Counter())
            for part, total in sorted(totals.items(), reverse=True):
                print(f"{gold_file:<9}{part:<9}{scorer.summary(total)}")


if __name__ == "__main__":
    main()
