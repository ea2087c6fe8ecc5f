"""`tenji kana`: Unicode braille to spaced kana, line by line."""

import argparse
from pathlib import Path

from tenji_editor.base.i18n import tr
from tenji_editor.braille import to_kana
from tenji_editor.cli.streams import input_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help=tr("a text of Unicode braille")
    )


def run(arguments: argparse.Namespace) -> None:
    for line in input_lines(arguments.file):
        print(to_kana(line))
