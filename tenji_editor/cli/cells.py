"""`tenji cells`: spaced kana to Unicode braille, line by line."""

import argparse
import sys
from pathlib import Path

from tenji_editor.base.i18n import tr
from tenji_editor.braille import Role, Unit, encode, supply_blanks, to_cells, to_kana
from tenji_editor.cli.streams import input_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help=tr("spaced kana, in either script")
    )


def run(arguments: argparse.Namespace) -> None:
    for number, line in enumerate(input_lines(arguments.file), start=1):
        # A form feed parts the pages that `tenji kana` passed through.
        print("\f".join(to_cells(supply_blanks(piece)) for piece in line.split("\f")))
        for unit in encode(line):
            if unit.role in (Role.NO_BRAILLE, Role.APPROXIMATE):
                print(f"tenji: {_warning(number, unit)}", file=sys.stderr)


def _warning(line: int, unit: Unit) -> str:
    if unit.role is Role.APPROXIMATE:
        return tr(
            "line {line}: {text} has no cell here and was written as {sound}",
            line=line,
            text=unit.kana,
            sound=to_kana(unit.cells),
        )
    return tr(
        "line {line}: {text} has no braille; {cells} marks its place",
        line=line,
        text="".join(char if char.isprintable() else f"U+{ord(char):04X}" for char in unit.kana),
        cells=unit.cells,
    )
