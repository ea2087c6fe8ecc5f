"""`tenji hyphenate`: English words with a hyphen at each place where a line may end."""

import argparse
from pathlib import Path

from tenji_editor.base.i18n import tr
from tenji_editor.cli.streams import input_lines
from tenji_editor.layout.hyphenation import hyphenate


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        type=Path,
        metavar="FILE",
        help=tr("one English word a line (default: standard input)"),
    )


def run(arguments: argparse.Namespace) -> None:
    for line in input_lines(arguments.file):
        print(hyphenate(line))
