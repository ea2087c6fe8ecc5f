"""`tenji translate`: print text to braille, as a book or line by line."""

import argparse
import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from tenji_editor.base.errors import UsageError
from tenji_editor.base.files import cannot_write, write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.base.text import decode_text, read_text
from tenji_editor.cli import book_options
from tenji_editor.cli.book_options import warn
from tenji_editor.cli.main import DONE, FAILED
from tenji_editor.cli.streams import input_bytes, input_lines
from tenji_editor.workbench.overwriting import refuse_overwriting

if TYPE_CHECKING:
    from tenji_editor.document.model import Document

# Spelt out so that --lines starts without loading the file formats; a test keeps it in step.
_FILE_FORMATS = ("bes", "bse", "brl", "brf", "pef", "unicode", "project")
_LINE_FORMATS = ("kana", "cells", "json")
_STANDARD_STREAM = Path("-")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="*",
        type=Path,
        metavar="FILE",
        help=tr("manuscripts or projects (default: standard input)"),
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        help=tr(
            "a braille file or a .tenji project, in which several FILEs are joined; or a folder, "
            "for one file each (default: standard output)"
        ),
    )
    parser.add_argument(
        "--to",
        type=str.lower,
        choices=_FILE_FORMATS + _LINE_FORMATS,
        help=tr("the format, where the name of OUT does not give it; json needs --lines"),
    )
    parser.add_argument(
        "--lines",
        action="store_true",
        help=tr("one line of kana, cells or JSON for each line of input, with no layout"),
    )
    parser.add_argument(
        "--encoding", metavar="NAME", help=tr("of a text file, if it is not detected rightly")
    )
    book_options.add_house_flags(parser)
    book_options.add_layout_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    sources: list[Path] = arguments.files or [_STANDARD_STREAM]
    target = None if arguments.output in (None, "-") else Path(arguments.output)
    if target:
        refuse_overwriting(sources, target)
    if arguments.contracted_english:
        from tenji_editor.braille.english import require_liblouis

        require_liblouis()
    if arguments.lines:
        _line_by_line(arguments, sources, target)
        return DONE
    if arguments.to == "json":
        raise UsageError(tr("--to json needs --lines"))
    book_options.warn_of_dictionaries()
    if target and _is_folder(arguments.output, len(sources)):
        return _one_file_each(arguments, sources, target)
    _one_book(arguments, sources, target)
    return DONE


def _line_by_line(arguments: argparse.Namespace, sources: list[Path], target: Path | None) -> None:
    from tenji_editor.braille.symbols import NO_BRAILLE
    from tenji_editor.translate.dictionaries import DictionaryStack
    from tenji_editor.translate.options import HouseOptions
    from tenji_editor.translate.translator import Translator
    from tenji_editor.workbench.lines import translate_line

    to = "cells" if arguments.to in (None, "unicode") else arguments.to
    if to not in _LINE_FORMATS:
        raise UsageError(tr("--lines writes kana, cells or json, not {format}", format=to))
    dictionaries = DictionaryStack.load()
    warn(dictionaries.problems)
    translator = Translator(HouseOptions(**book_options.house_choices(arguments)), dictionaries)

    def translated() -> Iterator[str]:
        for source in sources:
            for number, line in enumerate(_lines_of(source, arguments.encoding), 1):
                result = translate_line(translator, line, to)
                # Kana shows such a character as it is, and JSON gives it a doubt.
                if to == "cells" and result.count(NO_BRAILLE) > line.count(NO_BRAILLE):
                    warn([tr("Line {line} has a character with no braille", line=number)])
                yield result

    lines = translated()
    if target:
        write_atomically(target, "".join(f"{line}\n" for line in lines).encode("utf-8", "replace"))
    else:
        for line in lines:
            print(line)


def _one_book(arguments: argparse.Namespace, sources: list[Path], target: Path | None) -> None:
    from tenji_editor.workbench.batches import Choices, write_document
    from tenji_editor.workbench.joining import join_parts

    to = book_options.format_for(arguments.to, target)
    choices = book_options.choices_of(arguments)
    parts = [Choices(choices.house).apply(_open(source, arguments.encoding)) for source in sources]
    document = choices.apply(parts[0] if len(parts) == 1 else join_parts(parts, new_page=True))
    if to == "kana":
        _write_kana(document, target)
    elif target:
        warn(write_document(document, target, to, sources))
    else:
        _print_braille(document, to)


def _one_file_each(arguments: argparse.Namespace, sources: list[Path], folder: Path) -> int:
    from tenji_editor.workbench.batches import jobs_for, run_batch

    if arguments.to == "kana" or _STANDARD_STREAM in sources:
        raise UsageError(tr("A folder as OUT takes braille files or projects made from FILEs"))
    to = book_options.format_for(arguments.to or "bes", None)
    jobs = jobs_for(sources, folder, to, book_options.choices_of(arguments), arguments.encoding)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error) from error
    status = DONE
    for outcome in run_batch(jobs):
        warn(outcome.warnings, outcome.job.source)
        if outcome.error:
            warn([outcome.error])
            status = FAILED
    return status


def _is_folder(output: str, file_count: int) -> bool:
    path = Path(output)
    is_new_folder = file_count > 1 and not path.suffix and not path.exists()
    return output.endswith(("/", os.sep)) or path.is_dir() or is_new_folder


def _lines_of(source: Path, encoding: str | None) -> Iterable[str]:
    if encoding is None:
        return input_lines(source)
    if source == _STANDARD_STREAM:
        text = decode_text(input_bytes(), tr("standard input"), encoding)
    else:
        text = read_text(source, encoding)
    return text.removesuffix("\n").split("\n") if text else ()


def _open(source: Path, encoding: str | None) -> "Document":
    from tenji_editor.workbench.opening import open_document, parse_document

    if source == _STANDARD_STREAM:
        return parse_document(input_bytes(), tr("standard input"), encoding=encoding)
    return open_document(source, encoding=encoding)


def _write_kana(document: "Document", target: Path | None) -> None:
    from tenji_editor.document.drafting import draft_document
    from tenji_editor.workbench.exporting import missing_braille

    drafted = draft_document(document)
    text = "".join(f"{paragraph.kana}\n" for paragraph in drafted.paragraphs)
    if target:
        write_atomically(target, text.encode("utf-8", "replace"))
    else:
        sys.stdout.write(text)
    warn([*document.warnings, *missing_braille(drafted)])


def _print_braille(document: "Document", to: str) -> None:
    from tenji_editor.formats.braille_files import encode_braille
    from tenji_editor.layout.options import options_of
    from tenji_editor.workbench.batches import PROJECT
    from tenji_editor.workbench.exporting import finish

    if to == PROJECT:
        raise UsageError(tr("A project needs a file name: give -o"))
    book, warnings = finish(document)
    if len(book.volumes) > 1:
        raise UsageError(
            tr(
                "The book is longer than {pages} pages, and its volumes need file names: give -o",
                pages=options_of(document).volume_pages,
            )
        )
    sys.stdout.flush()
    sys.stdout.buffer.write(encode_braille(book.volumes[0], to))
    warn([*document.warnings, *warnings])
