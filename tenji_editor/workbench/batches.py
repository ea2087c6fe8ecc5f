"""Translating files from start to finish, several at a time on all cores."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from tenji_editor.base import i18n
from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.i18n import tr
from tenji_editor.base.memory import collect_garbage_rarely
from tenji_editor.document.drafting import draft_document
from tenji_editor.document.model import HOUSE_SECTION, Document
from tenji_editor.document.project import is_project, load_project, save_project
from tenji_editor.formats.braille_files import WRITABLE
from tenji_editor.layout.front_matter import with_front_matter
from tenji_editor.layout.options import with_options
from tenji_editor.translate.options import HouseOptions
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.workbench.exporting import export, missing_braille, split_extension
from tenji_editor.workbench.opening import PROJECT_EXTENSION, open_document
from tenji_editor.workbench.overwriting import refuse_overwriting

PROJECT = "project"

# Below this, starting another process costs more than it saves.
_LEAST_BYTES_TO_SHARE = 100_000
_MOST_WORKERS = 61  # what Windows can wait for


@dataclass(frozen=True, slots=True)
class Choices:
    """What the user set for this run, over what a document already says."""

    house: Mapping[str, Any] = field(default_factory=dict)
    layout: Mapping[str, Any] = field(default_factory=dict)
    metadata: Mapping[str, str] = field(default_factory=dict)
    front_matter: bool = False  # look for a preface

    def apply(self, document: Document) -> Document:
        if self.front_matter:
            document = with_front_matter(document)
        if self.layout:
            document = with_options(document, **self.layout)
        if self.house:
            old = HouseOptions.from_section(document.sections.get(HOUSE_SECTION))
            new = replace(old, **self.house)
            document = replace(
                document, sections={**document.sections, HOUSE_SECTION: new.to_section()}
            )
            if new != old:
                redone = (p if p.by_hand else replace(p, words=None) for p in document.paragraphs)
                document = replace(document, paragraphs=tuple(redone))
        return replace(document, metadata={**document.metadata, **self.metadata})


class Job(NamedTuple):
    source: Path
    target: Path
    format_name: str  # of a braille format, or PROJECT
    choices: Choices
    encoding: str | None = None


class Outcome(NamedTuple):
    job: Job
    warnings: list[str]
    error: str | None = None


def write_document(
    document: Document, path: Path, format_name: str, sources: Sequence[Path]
) -> list[str]:
    """Saves a project or exports braille, and returns the warnings."""
    if format_name != PROJECT:
        return [*document.warnings, *export(document, path, format_name, sources=sources).warnings]
    refuse_overwriting(sources, path)
    if path.is_file() and is_project(read_bytes(path)) and _has_corrections(load_project(path)):
        raise TenjiError(
            tr("{path} holds corrections that would be lost; give another name", path=path)
        )
    drafted = draft_document(document)
    save_project(drafted, path)
    return [*document.warnings, *missing_braille(drafted)]


def jobs_for(
    sources: Sequence[Path],
    folder: Path,
    format_name: str,
    choices: Choices,
    encoding: str | None = None,
) -> list[Job]:
    """Each file goes into `folder` under its own name."""
    extensions = {form.name: form.extension for form in WRITABLE} | {PROJECT: PROJECT_EXTENSION}
    jobs: dict[str, Job] = {}
    for source in sources:
        name = split_extension(source)[0] + extensions[format_name]
        job = Job(source, folder / name, format_name, choices, encoding)
        # Windows and macOS do not tell upper case from lower.
        if (earlier := jobs.setdefault(name.casefold(), job)).source != source:
            raise UsageError(
                tr(
                    "{first} and {second} would both be written to {path}",
                    first=earlier.source,
                    second=source,
                    path=job.target,
                )
            )
    return list(jobs.values())


def run_batch(jobs: Sequence[Job], workers: int | None = None) -> Iterator[Outcome]:
    """The outcomes in the order of the jobs. A file that fails does not stop the others."""
    sizes = [job.source.stat().st_size if job.source.is_file() else 0 for job in jobs]
    if workers is None:
        workers = _cores() if sum(sizes) >= _LEAST_BYTES_TO_SHARE else 1
    workers = min(workers, len(jobs), _MOST_WORKERS)
    if workers <= 1:
        yield from map(_run, jobs)
        return
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    # Windows and macOS can only spawn, so every system does the same.
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(workers, context, _prepare_worker, (i18n.language(),))
    try:
        largest_first = sorted(range(len(jobs)), key=lambda index: -sizes[index])
        futures = {index: pool.submit(_run, jobs[index]) for index in largest_first}
        for index, job in enumerate(jobs):
            try:
                yield futures[index].result()
            except BrokenExecutor:
                message = tr("{path} was not translated: a worker process ended", path=job.source)
                yield Outcome(job, [], message)
    finally:
        pool.shutdown(cancel_futures=True)


def _has_corrections(document: Document) -> bool:
    return any(
        each.notes
        or each.settled
        or (each.by_hand and not each.kept_lines)
        or not all(isinstance(pin, ReadingPin) and pin.ruby for pin in each.pins)
        for each in document.paragraphs
    )


def _prepare_worker(language: str) -> None:
    i18n.set_language(language)
    collect_garbage_rarely()


def _run(job: Job) -> Outcome:
    try:
        document = job.choices.apply(open_document(job.source, encoding=job.encoding))
        return Outcome(job, write_document(document, job.target, job.format_name, [job.source]))
    except TenjiError as error:
        return Outcome(job, [], str(error))


def _cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1
