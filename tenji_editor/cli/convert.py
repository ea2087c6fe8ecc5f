"""`tenji convert`: one braille format to another, cells and pages unchanged."""

import argparse
import sys
from pathlib import Path

from tenji_editor.base.i18n import tr
from tenji_editor.formats.braille_files import (
    WRITABLE,
    format_name_for,
    read_braille,
    write_braille,
)
from tenji_editor.formats.limits import empty


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", type=Path, metavar="IN", help=tr("a braille file"))
    parser.add_argument(
        "target",
        type=Path,
        metavar="OUT",
        help=tr("the file to write; its extension is the format"),
    )
    parser.add_argument(
        "--to",
        choices=[form.name for form in WRITABLE],
        help=tr("the format to write, whatever the extension"),
    )
    parser.add_argument(
        "--salvage", action="store_true", help=tr("convert what is left of a damaged file")
    )


def run(arguments: argparse.Namespace) -> None:
    format_name = arguments.to or format_name_for(arguments.target)
    volume = read_braille(arguments.source, salvage=arguments.salvage)
    if not any(volume.pages):
        raise empty(arguments.source)
    write_braille(volume, arguments.target, format_name)
    warnings = list(volume.warnings)
    if format_name != "bes" and any(line.marks for page in volume.pages for line in page):
        warnings.append(tr("Marks that only BES can hold, such as graphics, were left out"))
    for warning in warnings:
        print(f"tenji: {warning}", file=sys.stderr)
