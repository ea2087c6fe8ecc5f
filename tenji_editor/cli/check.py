"""`tenji check`: suspicious spaces in a braille file, a project or spaced kana."""

import argparse
from pathlib import Path

from tenji_editor.base.errors import UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.cli.corpus import open_corpus
from tenji_editor.cli.streams import input_lines, print_json
from tenji_editor.workbench.checking import Suspect, check_file, check_lines
from tenji_editor.workbench.spaces import is_ratio, load_ratio


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        type=Path,
        metavar="FILE",
        help=tr("a braille file, a project or a text of spaced kana"),
    )
    parser.add_argument("--json", action="store_true", help=tr("write one JSON object a finding"))
    parser.add_argument(
        "--ratio",
        type=float,
        metavar="N",
        help=tr("flag where the corpus prefers another spacing N to 1 (default: 10, or as set)"),
    )


def run(arguments: argparse.Namespace) -> None:
    ratio = load_ratio() if arguments.ratio is None else arguments.ratio
    if not is_ratio(ratio):
        raise UsageError(tr("--ratio must be a number from 1 up"))
    corpus = open_corpus()
    if arguments.file is None or str(arguments.file) == "-":
        suspects = check_lines(corpus, input_lines(None), ratio)
    else:
        suspects = check_file(corpus, arguments.file, ratio)
    for suspect in suspects:
        if arguments.json:
            print_json(_as_json(suspect))
        else:
            print(_as_text(suspect))


def _as_json(suspect: Suspect) -> dict[str, object]:
    finding = suspect.finding
    record: dict[str, object] = {
        "line": suspect.line,
        "start": finding.start,
        "end": finding.end,
        "found": finding.found,
        "suggested": finding.suggested,
        "found_count": finding.found_count,
        "suggested_count": finding.suggested_count,
        "side_effect": finding.warning,
        "basis": finding.category,
        "evidence": finding.evidence,
    }
    if suspect.page_and_row:
        record["page"], record["row"] = suspect.page_and_row
    return record


def _as_text(suspect: Suspect) -> str:
    finding, place = suspect.finding, f"{suspect.line}:{suspect.finding.start}"
    if suspect.page_and_row:
        page, row = suspect.page_and_row
        place = tr("page {page}, row {row}", page=page, row=row)
    text = f"{place}: 「{finding.found}」→「{finding.suggested}」 {finding.evidence}"
    if finding.warning:
        text += "\n    " + tr("Warning: {warning}", warning=finding.warning)
    return text
