"""tenji emboss: send pages to an embosser."""

import argparse
import re
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import Volume
from tenji_editor.cli.book_options import warn, warn_of_dictionaries
from tenji_editor.cli.embossing import add_embosser_arguments, profile_from, send
from tenji_editor.devices.marks import SECTION, Marks
from tenji_editor.devices.pages import parse_pages
from tenji_editor.devices.plan import Plan, Side, make_plan
from tenji_editor.devices.transports.ports import refuse_to_replace
from tenji_editor.document.project import is_project, load_project, save_project
from tenji_editor.workbench.opening import open_volumes


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help=tr("a manuscript, braille file or project")
    )
    add_embosser_arguments(parser)
    parser.add_argument("--pages", metavar="LIST", help=tr("such as 1-4,7,10- (default: all)"))
    parser.add_argument("--copies", type=int, default=1, metavar="N", help=tr("default: 1"))
    parser.add_argument(
        "--volume", type=int, metavar="N", help=tr("which volume, if the book has several")
    )
    parser.add_argument(
        "--double-sided",
        action="store_true",
        help=tr("on a single-sided machine: odd pages, a prompt, even pages"),
    )
    parser.add_argument(
        "--only",
        choices=("finished", "changed"),
        help=tr("a project's finished pages, or those that differ from what was embossed"),
    )
    parser.add_argument(
        "--mark",
        choices=("finished", "unfinished"),
        help=tr("mark these pages in the project instead of embossing them"),
    )
    parser.add_argument(
        "--resume", metavar="[COPY:]PAGE", help=tr("go on with a broken job from this page")
    )
    parser.add_argument(
        "--preview",
        action="store_true",
        help=tr("show the pages and the sheet count; send nothing"),
    )


def run(arguments: argparse.Namespace) -> int | None:
    path: Path = arguments.file
    profile = None if arguments.mark else profile_from(arguments, need_port=not arguments.preview)
    warn_of_dictionaries()
    volumes = open_volumes(path)
    index = _volume_index(arguments.volume, volumes)
    count = len(volumes[index].pages)
    pages = set(range(1, count + 1))
    if arguments.pages is not None:
        pages = set(parse_pages(arguments.pages, count))
    has_marks = path.is_file() and is_project(read_bytes(path))
    if (arguments.only or arguments.mark) and not has_marks:
        raise UsageError(tr("Only a project (.tenji) keeps page marks."))
    if profile is None:
        finished = arguments.mark == "finished"
        _update_marks(path, volumes, lambda marks: marks.set_finished(index, pages, finished))
        return None
    if arguments.only:
        marks = Marks(load_project(path).sections.get(SECTION), volumes)
        if arguments.only == "finished":
            pages &= marks.finished(index)
        else:
            pages &= marks.changed(index, arguments.double_sided)
        if not pages:
            print(tr("No such pages: there is nothing to emboss."), file=sys.stderr)
            return None
    plan = make_plan(
        volumes[index], profile.driver(), pages, arguments.copies, arguments.double_sided
    )
    if arguments.resume:
        plan = _resumed(plan, arguments.resume)
    warn(volumes[index].warnings)
    if arguments.preview:
        _print_preview(plan)
        return None
    refuse_to_replace(profile.port, path)

    def record(complete: set[int]) -> None:
        if has_marks and complete:
            _update_marks(path, volumes, lambda marks: marks.record_embossed(index, complete))

    return send(plan, profile, record)


def _volume_index(number: int | None, volumes: list[Volume]) -> int:
    if not volumes:
        raise TenjiError(tr("There is nothing to emboss on these pages."))
    if number is None and len(volumes) == 1:
        return 0
    if number is None or not 1 <= number <= len(volumes):
        raise UsageError(tr("Choose a volume from 1 to {last} with --volume.", last=len(volumes)))
    return number - 1


def _resumed(plan: Plan, place: str) -> Plan:
    found = re.fullmatch(r"(?:(\d{1,6}):)?(\d{1,6})", place)
    if not found:
        raise UsageError(tr("--resume takes a page, or a copy and a page such as 2:15."))
    return plan.resumed(int(found[2]), int(found[1] or 1))


def _print_preview(plan: Plan) -> None:
    for page in sorted({side.page for side in plan.pages}):
        print("---", replace(plan, copies=1).name(Side(page, 1)), "---")
        print(*plan.rows[page - 1], sep="\n")
    print(plan.summary())


def _update_marks(path: Path, volumes: list[Volume], change: Callable[[Marks], None]) -> None:
    # Read afresh: the project may have been saved again during a long job.
    document = load_project(path)
    marks = Marks(document.sections.get(SECTION), volumes)
    change(marks)
    sections = {**document.sections, SECTION: marks.to_section()}
    save_project(replace(document, sections=sections), path)
