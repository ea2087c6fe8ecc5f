"""tenji dict: the user's dictionary, and the stack of dictionaries below it."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.cli.streams import input_bytes, print_json
from tenji_editor.translate.dictionaries import files, user
from tenji_editor.translate.dictionaries.entries import PartOfSpeech, checked_entry
from tenji_editor.translate.dictionaries.exchange import export_entries, import_entries

_SKIPPED_ROWS_SHOWN = 20
_ENCODINGS = {"utf-8": "utf-8-sig", "cp932": "cp932", "utf-16": "utf-16"}
_ENCODING_ALIASES = {"utf8": "utf-8", "utf-8-sig": "utf-8", "shift-jis": "cp932", "sjis": "cp932"}


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(required=True, metavar="ACTION")

    def action(
        name: str, run: Callable[[argparse.Namespace], None], summary: str
    ) -> argparse.ArgumentParser:
        added = actions.add_parser(name, help=summary, description=summary)
        added.set_defaults(action=run)
        return added

    add = action("add", _add, tr("register a word, or replace its reading"))
    add.add_argument("word", metavar="WORD")
    add.add_argument(
        "reading", metavar="READING", help=tr("kana; a space in it is a blank in the braille")
    )
    add.add_argument(
        "--pos", default="", help=tr("part of speech: {names}", names=", ".join(PartOfSpeech))
    )

    remove = action("remove", _remove, tr("remove a word from your dictionary"))
    remove.add_argument("word", metavar="WORD")
    remove.add_argument(
        "reading", metavar="READING", nargs="?", help=tr("only the entry with this reading")
    )

    listing = action("list", _list, tr("show a dictionary's entries"))
    importing = action("import", _import, tr("add the entries of a CSV file or an IME export"))
    importing.add_argument("file", metavar="FILE", type=Path)
    importing.add_argument(
        "--encoding", help=tr("the file's encoding, if it is not detected rightly")
    )

    export = action("export", _export, tr("write a dictionary as a file that Excel opens"))
    export.add_argument("file", metavar="FILE", type=Path, nargs="?")
    export.add_argument("--encoding", type=_encoding_name, choices=_ENCODINGS, default="utf-8")

    unknown = action(
        "unknown", _unknown, tr("list a book's unknown words and names, commonest first")
    )
    unknown.add_argument("file", metavar="FILE", type=Path, nargs="?")

    stack = action("stack", _stack, tr("show the dictionaries, from the one that wins"))
    attach = action("attach", _attach, tr("use a shared dictionary file where it lies"))
    attach.add_argument("file", metavar="FILE", type=Path)
    attach.add_argument("--name", help=tr("what to call it; default: the file's name"))
    move = action("move", _move, tr("change a dictionary's place in the stack"))
    for named in (
        move,
        action("detach", lambda given: files.detach(given.name), tr("stop using a shared file")),
        action(
            "enable",
            lambda given: files.set_enabled(given.name, True),
            tr("switch a dictionary on"),
        ),
        action(
            "disable",
            lambda given: files.set_enabled(given.name, False),
            tr("switch a dictionary off"),
        ),
    ):
        named.add_argument("name", metavar="NAME")
    move.add_argument("place", metavar="PLACE", type=int, help=tr("1 wins over all the others"))
    for reader in (listing, export):
        reader.add_argument(
            "--dictionary", metavar="NAME", default=files.USER, help=tr("default: your own")
        )
    for reporter in (listing, unknown, stack):
        reporter.add_argument(
            "--json", action="store_true", help=tr("write one JSON object a line")
        )


def run(arguments: argparse.Namespace) -> None:
    arguments.action(arguments)


def _encoding_name(given: str) -> str:
    name = given.lower().replace("_", "-")
    return _ENCODING_ALIASES.get(name, name)


def _add(arguments: argparse.Namespace) -> None:
    user.add_entries([checked_entry(arguments.word, arguments.reading, arguments.pos)])
    _warn_if_switched_off()


def _remove(arguments: argparse.Namespace) -> None:
    if not user.remove_word(arguments.word, arguments.reading):
        raise TenjiError(tr("Your dictionary has no such entry for {word}", word=arguments.word))


def _list(arguments: argparse.Namespace) -> None:
    for entry in files.dictionary_file(arguments.dictionary).entries():
        if arguments.json:
            print_json(entry._asdict())
        else:
            print(*entry, sep="\t")


def _import(arguments: argparse.Namespace) -> None:
    path = arguments.file
    data = input_bytes() if str(path) == "-" else read_bytes(path)
    entries, skipped = import_entries(data, path, arguments.encoding)
    if not entries:
        raise TenjiError(tr("{name} holds no dictionary entries", name=path))
    user.add_entries(entries)
    for row, reason in skipped[:_SKIPPED_ROWS_SHOWN]:
        print(
            tr("{name}, row {row} left out: {reason}", name=path, row=row, reason=reason),
            file=sys.stderr,
        )
    print(
        tr(
            "Entries imported: {count}; rows left out: {skipped}",
            count=len(entries),
            skipped=len(skipped),
        )
    )
    _warn_if_switched_off()


def _export(arguments: argparse.Namespace) -> None:
    path = arguments.file
    entries = files.dictionary_file(arguments.dictionary).entries()
    tabs = path is not None and path.suffix.lower() in (".tsv", ".txt")
    data = export_entries(entries, _ENCODINGS[arguments.encoding], "\t" if tabs else None)
    if path is None or str(path) == "-":
        sys.stdout.buffer.write(data)
    else:
        write_atomically(path, data)


def _unknown(arguments: argparse.Namespace) -> None:
    from tenji_editor.translate.rules import describe_doubt
    from tenji_editor.workbench.opening import open_document, parse_document
    from tenji_editor.workbench.unknown_words import unknown_words

    path = arguments.file
    piped = path is None or str(path) == "-"
    document = parse_document(input_bytes(), tr("standard input")) if piped else open_document(path)
    for found in unknown_words(document):
        if arguments.json:
            keys = ("word", "reading", "count", "doubt", "context")
            print_json({key: getattr(found, key) for key in keys})
        else:
            print(
                found.word,
                found.reading,
                found.count,
                describe_doubt(found.doubt),
                found.context,
                sep="\t",
            )


def _stack(arguments: argparse.Namespace) -> None:
    for file in files.dictionary_files():
        if arguments.json:
            print_json({"name": file.name, "enabled": file.enabled, "path": str(file.path)})
        else:
            state = tr("on") if file.enabled else tr("off")
            print(file.name, state, file.label if file.built_in else file.path, sep="\t")


def _attach(arguments: argparse.Namespace) -> None:
    files.attach(arguments.file, arguments.name)


def _move(arguments: argparse.Namespace) -> None:
    files.move(arguments.name, arguments.place - 1)


def _warn_if_switched_off() -> None:
    if not files.dictionary_file(files.USER).enabled:
        print(tr("Your dictionary is switched off; run: tenji dict enable user"), file=sys.stderr)
