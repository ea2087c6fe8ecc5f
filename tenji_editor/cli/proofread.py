"""`tenji proofread`: likely errors in print text, and the user's list of wrong words."""

import argparse
from pathlib import Path

from tenji_editor.base.errors import UsageError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.findings import Finding
from tenji_editor.base.i18n import tr
from tenji_editor.cli.streams import input_lines, print_json
from tenji_editor.proofread.wrong_words import add_wrong_word, load_wrong_words, remove_wrong_word

# A line of these is a paragraph. Any other file is proofread line by line, as it stands.
_DOCUMENTS = (".docx", ".epub", ".pdf", ".html", ".htm", ".xhtml", ".zip", ".tenji")
_SIGNATURES = (b"PK\x03\x04", b"%PDF-")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help=tr("print text"))
    parser.add_argument("--json", action="store_true", help=tr("write one JSON object a line"))
    words = parser.add_mutually_exclusive_group()
    words.add_argument(
        "--add",
        nargs=2,
        metavar=("WRONG", "RIGHT"),
        help=tr("register a wrong word and the right one"),
    )
    words.add_argument("--remove", metavar="WRONG", help=tr("forget a registered wrong word"))
    words.add_argument("--list", action="store_true", help=tr("list the registered wrong words"))


def run(arguments: argparse.Namespace) -> None:
    if not (arguments.add or arguments.list or arguments.remove is not None):
        _proofread(_lines(arguments.file), as_json=arguments.json)
    elif arguments.file:
        raise UsageError(tr("--add, --remove and --list take no file"))
    elif arguments.add:
        add_wrong_word(*arguments.add)
    elif arguments.list:
        for wrong, right in load_wrong_words().items():
            if arguments.json:
                print_json({"found": wrong, "suggested": right})
            else:
                print(f"{wrong}\t{right}")
    else:
        remove_wrong_word(arguments.remove)


def _is_document(path: Path) -> bool:
    if path.suffix.lower() in _DOCUMENTS:
        return True
    return path.is_file() and read_bytes(path).startswith(_SIGNATURES)


def _lines(path: Path | None) -> list[str]:
    if path and _is_document(path):
        from tenji_editor.workbench.opening import open_document

        return [paragraph.source for paragraph in open_document(path).paragraphs]
    return list(input_lines(path))


def _proofread(lines: list[str], *, as_json: bool) -> None:
    from tenji_editor.proofread.proofreader import Proofreader

    findings = [
        (number, finding)
        for number, found in enumerate(Proofreader().check(lines), start=1)
        for finding in found
    ]
    for number, finding in sorted(findings, key=lambda pair: not pair[1].changes_braille):
        if as_json:
            print_json(_fields(number, finding))
        else:
            print(_described(number, finding))


def _fields(line: int, finding: Finding) -> dict[str, object]:
    return {
        "line": line,
        "start": finding.start,
        "end": finding.end,
        "found": finding.found,
        "suggested": finding.suggested,
        "kind": finding.category,
        "changes_braille": finding.changes_braille,
        "evidence": finding.evidence,
        "warning": finding.warning,
    }


def _described(line: int, finding: Finding) -> str:
    effect = tr("changes the braille") if finding.changes_braille else tr("same braille")
    columns = (f"{finding.found} → {finding.suggested}", effect, finding.evidence, finding.warning)
    return "\t".join([f"{line}:{finding.start}", *filter(None, columns)])
