"""Finds the subcommand, runs it, and turns failures into one line and an exit status.

A subcommand is a module here with `configure(parser)` and `run(arguments)`. Only the one that
is asked for is imported, which keeps start-up short.
"""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.i18n import mark, tr

COMMANDS = {
    "translate": mark("turn print text into braille"),
    "cells": mark("turn spaced kana into braille cells"),
    "kana": mark("turn braille cells into spaced kana"),
    "segment": mark("put the spaces into unspaced kana"),
    "convert": mark("change a braille file's format"),
    "join": mark("join the parts of a book into one"),
    "check": mark("find suspicious spaces"),
    "proofread": mark("find likely errors in print text"),
    "compare": mark("list the differences between two transcriptions"),
    "corpus": mark("manage and search the braille corpus"),
    "dict": mark("manage dictionaries"),
    "hyphenate": mark("show where English words may be divided"),
    "emboss": mark("send pages to an embosser"),
    "devices": mark("list embossers, pin displays and ports"),
}
DONE, FAILED, WRONG_USAGE, INTERRUPTED = 0, 1, 2, 130


def run_command(name: str, arguments: Sequence[str]) -> int:
    command = importlib.import_module(f"tenji_editor.cli.{name}")
    parser = argparse.ArgumentParser(prog=f"tenji {name}", description=tr(COMMANDS[name]))
    command.configure(parser)
    parsed = parser.parse_args(arguments)
    try:
        status: int | None = command.run(parsed)
        sys.stdout.flush()
    except TenjiError as error:
        print(f"tenji: {error}", file=sys.stderr)
        return WRONG_USAGE if isinstance(error, UsageError) else FAILED
    except BrokenPipeError:
        # The reader, such as `head`, has had enough; Python would complain again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FAILED
    except OSError as error:
        print(f"tenji: {error}", file=sys.stderr)
        return FAILED
    except KeyboardInterrupt:
        return INTERRUPTED
    return status or DONE


def editor_parser() -> argparse.ArgumentParser:
    """The parser of `tenji [FILE]`, whose help lists the subcommands."""
    from importlib.metadata import version

    listing = "\n".join(f"  {name:<10} {tr(summary)}" for name, summary in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="tenji",
        usage="tenji [FILE]\n       tenji COMMAND ...",
        description=tr("Opens the braille editor, or runs one of the commands below."),
        epilog=f"{tr('commands (each has --help):')}\n{listing}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "file", nargs="?", metavar="FILE", help=tr("a manuscript, braille file or project")
    )
    parser.add_argument("--version", action="version", version=version("tenji-editor"))
    return parser


def use_utf8_streams() -> None:
    """A Japanese Windows console would otherwise use CP932, which has no braille."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="\n")
    if isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")
