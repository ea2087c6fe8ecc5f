"""The flags and the output that `translate` and `join` share."""

import argparse
import sys
from collections.abc import Callable, Sequence
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tenji_editor.base.i18n import tr
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.translate.options import HouseOptions

if TYPE_CHECKING:
    from tenji_editor.workbench.batches import Choices

_BOOK = ("title_page", "contents", "colophon", "volumes", "print_page_numbers")


def add_house_flags(parser: argparse.ArgumentParser) -> None:
    _add_flags(parser.add_argument_group(tr("house rules")), HouseOptions)


def add_layout_flags(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(tr("pages and volumes"))
    group.add_argument(
        "--book",
        action="store_true",
        help=tr("a library book: title page, contents, colophon, print page numbers and volumes"),
    )
    group.add_argument(
        "--front-matter",
        action=argparse.BooleanOptionalAction,
        help=tr("number a preface apart from the body, as --book does"),
    )
    group.add_argument(
        "--set",
        action="append",
        default=[],
        type=_detail,
        metavar="NAME=TEXT",
        help=tr("a detail of the book, such as title, author, publisher or transcriber"),
    )
    _add_flags(group, LayoutOptions)


def house_choices(arguments: argparse.Namespace) -> dict[str, Any]:
    return _given(arguments, HouseOptions)


def choices_of(arguments: argparse.Namespace) -> "Choices":
    from tenji_editor.workbench.batches import Choices

    layout = dict.fromkeys(_BOOK if arguments.book else (), True) | _given(arguments, LayoutOptions)
    front_matter = arguments.book if arguments.front_matter is None else arguments.front_matter
    return Choices(house_choices(arguments), layout, dict(arguments.set), front_matter)


def format_for(to: str | None, target: Path | None) -> str:
    from tenji_editor.formats.braille_files import format_name_for
    from tenji_editor.workbench.batches import PROJECT
    from tenji_editor.workbench.opening import PROJECT_EXTENSION

    if to or target is None:
        return "unicode" if to in (None, "cells") else str(to)
    return PROJECT if target.suffix.lower() == PROJECT_EXTENSION else format_name_for(target)


def warn(warnings: Sequence[str], source: Path | None = None) -> None:
    for warning in warnings:
        print("tenji:", *([f"{source}:"] if source else []), warning, file=sys.stderr)


def warn_of_dictionaries() -> None:
    from tenji_editor.workbench.dictionary_problems import dictionary_problems

    warn(dictionary_problems())


def _add_flags(group: "argparse._ArgumentGroup", options: Any) -> None:
    for option in fields(options):
        flag, label = f"--{option.name.replace('_', '-')}", tr(option.metadata["label"])
        if isinstance(option.default, bool):
            state = f" ({tr('on by default')})" if option.default else ""
            action = argparse.BooleanOptionalAction
            group.add_argument(flag, action=action, help=label.replace("%", "%%") + state)
        else:
            kind = _number_between(*option.metadata["range"])
            group.add_argument(flag, type=kind, metavar="N", help=f"{label} ({option.default})")


def _given(arguments: argparse.Namespace, options: Any) -> dict[str, Any]:
    values = {option.name: getattr(arguments, option.name, None) for option in fields(options)}
    return {name: value for name, value in values.items() if value is not None}


def _number_between(least: int, most: int) -> Callable[[str], int]:
    def convert(text: str) -> int:
        if not (text.isdecimal() and len(text) < 10 and least <= int(text) <= most):
            message = tr("must be a number from {least} to {most}", least=least, most=most)
            raise argparse.ArgumentTypeError(message)
        return int(text)

    return convert


def _detail(text: str) -> tuple[str, str]:
    from tenji_editor.layout.templates import DETAILS, field_key

    # Under an ASCII locale, Python hands over UTF-8 arguments as escapes.
    text = text.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
    name, equals, value = text.partition("=")
    key = field_key(name)
    if not equals or key is None or key not in DETAILS:
        message = tr("must be NAME=TEXT, where NAME is one of {names}", names=", ".join(DETAILS))
        raise argparse.ArgumentTypeError(message)
    return key, value
