"""`tenji compare`: the differences between two transcriptions."""

import argparse
from pathlib import Path

from tenji_editor.base.files import write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.cli.book_options import warn, warn_of_dictionaries
from tenji_editor.cli.streams import print_json
from tenji_editor.workbench.comparison import KIND_NAMES, Difference, compare
from tenji_editor.workbench.correction_sheet import write_sheet
from tenji_editor.workbench.overwriting import refuse_overwriting
from tenji_editor.workbench.transcriptions import open_transcription


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "first",
        metavar="A",
        type=Path,
        help=tr("the one taken as right: braille, spaced kana, a project, or print to be drafted"),
    )
    parser.add_argument("second", metavar="B", type=Path, help=tr("the one to check"))
    parser.add_argument("--json", action="store_true", help=tr("write one JSON object a line"))
    parser.add_argument(
        "--sheet", metavar="CSV", type=Path, help=tr("also write a correction sheet for B")
    )


def run(arguments: argparse.Namespace) -> None:
    paths = arguments.first, arguments.second
    if arguments.sheet:
        refuse_overwriting(paths, arguments.sheet)
    warn_of_dictionaries()
    sides = [open_transcription(path) for path in paths]
    for path, side in zip(paths, sides, strict=True):
        warn(side.warnings, path)
    comparison = compare(sides[0], sides[1])
    if arguments.sheet:
        corrections = [difference.as_correction() for difference in comparison.differences]
        write_atomically(arguments.sheet, write_sheet(corrections))
    for difference in comparison.differences:
        if arguments.json:
            print_json(_as_json(difference))
        else:
            kind, first, second = difference
            print(f"{second.place}\t{tr(KIND_NAMES[kind])}\tA: {first.kana}\tB: {second.kana}")
    if not arguments.json:
        print("\n" * bool(comparison.differences) + "\n".join(comparison.summary()))


def _as_json(difference: Difference) -> dict[str, object]:
    kind, first, second = difference
    return {
        "kind": kind,
        "a": first.kana,
        "b": second.kana,
        **second.place._asdict(),
        **{f"a_{key}": value for key, value in first.place._asdict().items()},
    }
