"""`tenji join`: one book from the parts that several volunteers made."""

import argparse
from pathlib import Path

from tenji_editor.base.i18n import tr
from tenji_editor.cli import book_options
from tenji_editor.workbench.batches import write_document
from tenji_editor.workbench.joining import join_parts
from tenji_editor.workbench.opening import open_document


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "parts",
        nargs="+",
        type=Path,
        metavar="PART",
        help=tr("projects, braille files or manuscripts, in the order of the book"),
    )
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        type=Path,
        metavar="OUT",
        help=tr("a braille file or a .tenji project"),
    )
    parser.add_argument("--new-page", action="store_true", help=tr("start each part on a new page"))
    book_options.add_layout_flags(parser)


def run(arguments: argparse.Namespace) -> None:
    to = book_options.format_for(None, arguments.output)
    book_options.warn_of_dictionaries()
    joined = join_parts([open_document(p) for p in arguments.parts], new_page=arguments.new_page)
    choices = book_options.choices_of(arguments)
    book_options.warn(write_document(choices.apply(joined), arguments.output, to, arguments.parts))
