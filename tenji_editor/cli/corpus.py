"""`tenji corpus`: add, list and remove shelves, and look a phrase up."""

import argparse
import sys
from pathlib import Path

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.cli.streams import print_json
from tenji_editor.corpus import Corpus
from tenji_editor.corpus.shelf import ShelfInfo
from tenji_editor.corpus.usage import Spacing

_BAR_CELLS = 20


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(required=True, metavar="add|list|remove|usage")

    add = actions.add_parser("add", help=tr("make a shelf of finished braille"))
    add.add_argument(
        "paths",
        nargs="+",
        type=Path,
        metavar="PATH",
        help=tr("braille files, projects, spaced kana, the NDL corpus, or folders of them"),
    )
    add.add_argument("--name", help=tr("the shelf's name (default: that of the first path)"))
    add.add_argument(
        "--force", action="store_true", help=tr("take pre-2001 spelling and duplicates too")
    )
    add.add_argument(
        "--machine-made", action="store_true", help=tr("no person has proofread these books")
    )
    add.set_defaults(action=_add)

    listing = actions.add_parser("list", help=tr("list the shelves"))
    listing.add_argument("--json", action="store_true", help=tr("write one JSON object a shelf"))
    listing.set_defaults(action=_list)

    remove = actions.add_parser("remove", help=tr("remove a shelf; its source files are kept"))
    remove.add_argument("name", metavar="NAME", help=tr("the shelf's name"))
    remove.set_defaults(action=_remove)

    usage = actions.add_parser("usage", help=tr("show how a phrase has been spaced"))
    usage.add_argument("phrase", nargs="+", metavar="PHRASE", help=tr("in kana or with kanji"))
    usage.add_argument("--json", action="store_true", help=tr("write one JSON object a spacing"))
    usage.set_defaults(action=_usage)


def run(arguments: argparse.Namespace) -> None:
    arguments.action(arguments)


def open_corpus() -> Corpus:
    """The corpus, after a word about any shelf that cannot be used."""
    corpus = Corpus.open()
    for problem in corpus.problems:
        print(f"tenji: {problem}", file=sys.stderr)
    if not corpus.shelves:
        message = tr("The corpus is empty. Add finished braille with: tenji corpus add")
        print(f"tenji: {message}", file=sys.stderr)
    return corpus


def _add(arguments: argparse.Namespace) -> None:
    from tenji_editor.workbench.shelves import add_shelf

    added = add_shelf(
        arguments.paths,
        arguments.name,
        machine_made=arguments.machine_made,
        insist=arguments.force,
        progress=_show_progress,
    )
    reasons = [one.reason for one in added.set_aside]
    if any(one.can_insist for one in added.set_aside):
        reasons.append(tr("--force takes pre-2001 spelling and duplicates too"))
    if added.shelf is None and len(added.set_aside) != 1:
        reasons.append(tr("No file could be added"))
    failure = reasons.pop() if added.shelf is None else ""
    for reason in reasons:
        print(f"tenji: {reason}", file=sys.stderr)
    if added.shelf is None:
        raise TenjiError(failure)
    print(_describe(added.shelf))


def _list(arguments: argparse.Namespace) -> None:
    for shelf in open_corpus().shelves:
        if arguments.json:
            keys = ("name", "machine_made", "books", "kana", "added")
            print_json({key: getattr(shelf, key) for key in keys})
        else:
            print(_describe(shelf))


def _remove(arguments: argparse.Namespace) -> None:
    from tenji_editor.workbench.shelves import remove_shelf

    remove_shelf(arguments.name)


def _usage(arguments: argparse.Namespace) -> None:
    from tenji_editor.workbench.spaces import phrase_to_kana

    phrase = " ".join(arguments.phrase).strip()
    if not phrase:
        raise UsageError(tr("The phrase is empty"))
    kana = phrase_to_kana(phrase)
    spacings = open_corpus().usage(kana)
    if not spacings:
        print(tr("The corpus does not have 「{kana}」", kana=kana), file=sys.stderr)
    for spacing in spacings:
        if arguments.json:
            print_json(_as_json(spacing))
        else:
            print(_as_text(spacing))


def _as_json(spacing: Spacing) -> dict[str, object]:
    return {
        "spacing": spacing.spacing,
        "count": spacing.count,
        "share": round(spacing.share, 4),
        "machine_made": spacing.machine_made,
        "shelves": [shelf._asdict() for shelf in spacing.shelves],
        "examples": [
            {
                "text": one.text,
                "book": one.book,
                "shelf": one.shelf,
                "machine_made": one.machine_made,
            }
            for one in spacing.examples
        ],
    }


def _as_text(spacing: Spacing) -> str:
    bar = ("#" * round(spacing.share * _BAR_CELLS)).ljust(_BAR_CELLS, ".")
    shelves = ", ".join(
        f"{one.shelf} ({_maker(one.machine_made)}) {one.count:,}" for one in spacing.shelves
    )
    lines = [f"{bar} {spacing.share:4.0%} {spacing.count:,}  {spacing.spacing}", f"    {shelves}"]
    for one in spacing.examples:
        origin = ", ".join(filter(None, (one.book, one.shelf, _maker(one.machine_made))))
        lines.append(f"    {one.before}[{one.phrase}]{one.after}  ({origin})")
    return "\n".join(lines)


def _describe(shelf: ShelfInfo) -> str:
    kana = f"{shelf.kana:,}"
    if shelf.is_starter:
        size = tr("phrase counts from {kana} kana", kana=kana)
    else:
        size = tr("books: {books}, kana: {kana}", books=f"{shelf.books:,}", kana=kana)
    return f"{shelf.name}\t{_maker(shelf.machine_made)}\t{size}"


def _maker(machine_made: bool) -> str:
    return tr("machine-made") if machine_made else tr("human")


def _show_progress(done: int, total: int) -> None:
    if sys.stderr is not None and sys.stderr.isatty():
        end = "\n" if done == total else ""
        print(f"\r{done}/{total}", end=end, file=sys.stderr, flush=True)
