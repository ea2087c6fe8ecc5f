"""`tenji segment`: unspaced kana to spaced kana, line by line."""

import argparse
from pathlib import Path

from tenji_editor.base.i18n import tr
from tenji_editor.cli.corpus import open_corpus
from tenji_editor.cli.streams import input_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help=tr("a text of unspaced kana")
    )


def run(arguments: argparse.Namespace) -> None:
    corpus = open_corpus()
    for line in input_lines(arguments.file):
        print(corpus.segment(line))
