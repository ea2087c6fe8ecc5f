"""A document as finished volumes: title page, contents, text and colophon."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from tenji_editor.braille.pages import BLANK, Line, LineEnd, Page, Volume
from tenji_editor.document.model import Document, Kind, Paragraph
from tenji_editor.layout import signs
from tenji_editor.layout.contents import entry_lines
from tenji_editor.layout.galley import Galley
from tenji_editor.layout.kept import HEADER_FIELDS
from tenji_editor.layout.matter import MatterMaker
from tenji_editor.layout.page_lines import label_of, number_of, page_line_of
from tenji_editor.layout.pagination import BLANK_PAGE, Run, stops_between
from tenji_editor.layout.volumes import Plan, plan_volumes

if TYPE_CHECKING:
    from tenji_editor.translate.translator import Translator


class ForcedBreak(NamedTuple):
    """A word that was cut because no line can hold it."""

    paragraph: int
    kana: str
    volume: int  # from 0
    label: str  # of the page
    line: int  # on the page, from 1


class Book(NamedTuple):
    volumes: list[Volume]
    forced_breaks: list[ForcedBreak]


def lay_out(document: Document, translator: "Translator | None" = None) -> list[Volume]:
    """`translator` saves making one for the title page and the file's header."""
    return make_book(document, translator).volumes


def make_book(document: Document, translator: "Translator | None" = None) -> Book:
    galley = Galley(document)
    options = galley.options
    maker = MatterMaker(document, options, translator)
    plans = plan_volumes(galley, maker.measure())
    lines = _all_lines(galley)
    volumes = []
    for number, plan in enumerate(plans, 1):
        entries = list(_entries(galley, plan)) if options.contents else []
        colophon = maker.colophon(number, len(plans))
        pages = [
            *maker.title_page(number, len(plans)),
            *maker.contents(number, len(plans), entries),
            *_text_pages(galley, lines, plan.runs, followed=bool(colophon)),
            *colophon,
        ]
        fields = _braille_fields(document, galley, maker)
        if len(plans) > 1:
            fields["volume"] = signs.number_cells(number)
        volumes.append(
            Volume(
                tuple(pages),
                options.width,
                options.height,
                options.page_lines,
                options.duplex,
                dict(document.metadata),
                fields,
                dict(galley.file.header) if galley.file else {},
                document.warnings if galley.file else (),
            )
        )
    return Book(volumes, list(_forced_breaks(galley, plans)))


def _all_lines(galley: Galley) -> list[Line]:
    lines = [set_line.line for block in galley.blocks for set_line in block]
    # A kept page mark stands only where the page still ends, which `_text_pages` decides.
    return [
        replace(line, end=LineEnd.PARAGRAPH) if line.end is LineEnd.PAGE else line for line in lines
    ]


def _text_pages(galley: Galley, lines: list[Line], runs: list[Run], followed: bool) -> list[Page]:
    last = runs[-1]
    if followed and galley.options.duplex and sum(run.pages for run in runs) % 2:
        # The back of the last sheet is still numbered.
        back = last._replace(start=last.end, number=last.number + last.pages, opening=BLANK_PAGE)
        runs = [*runs, back]
    pages = []
    for run, following in zip(runs, [*runs[1:], None], strict=True):
        text = [set_line.line for set_line in run.opening] + lines[run.start : run.end]
        if text and (following or followed or galley.kept):
            text[-1] = _closed(galley, run, following, text[-1])
        for page in range(run.pages):
            top = page_line_of(galley, run, page)
            body = text[page * run.capacity : (page + 1) * run.capacity]
            pages.append((top, *body) if top else tuple(body))
    return pages


def _closed(galley: Galley, run: Run, following: Run | None, line: Line) -> Line:
    """The last line of a run, with the page mark straight after its last cell."""
    if galley.kept and run.end > run.start:
        if run.end == galley.line_count:
            return replace(line, end=galley.kept.last_end)
        paragraph = galley.paragraphs[galley.paragraph_at(run.end - 1)]
        if paragraph.kept_lines and following and following.as_in_file:
            return paragraph.kept_lines[-1]
    return Line(line.cells.rstrip(BLANK), LineEnd.PAGE, line.marks)


def _entries(galley: Galley, plan: Plan) -> Iterator[Line]:
    def entry(heading: Paragraph, number: str) -> list[Line]:
        if not heading.words or not heading.cells.strip(BLANK):
            return []
        options = galley.options
        shown = number if options.page_lines and options.page_numbers else ""
        return entry_lines(heading.words, galley.depth_of(heading), shown, options)

    if plan.continued:
        yield from entry(plan.continued, number_of(plan.runs[0], 0))
    for run in plan.runs:
        for index in stops_between(galley, run.start, run.end):
            paragraph = galley.paragraphs[index]
            if paragraph.style.kind is Kind.HEADING:
                yield from entry(paragraph, number_of(run, run.page_of(galley.starts[index])))


def _braille_fields(document: Document, galley: Galley, maker: MatterMaker) -> dict[str, str]:
    """Those of an opened file stay as they were, unless their print text has been changed."""
    fields = dict(galley.file.braille_fields) if galley.file else {}
    as_opened = galley.file.print_fields if galley.file else {}
    for name, field in HEADER_FIELDS.items():
        text = document.metadata.get(name, "")
        if text != as_opened.get(name, ""):
            fields[field] = maker.cells(text)
    return fields


def _forced_breaks(galley: Galley, plans: list[Plan]) -> Iterator[ForcedBreak]:
    runs = [(volume, run) for volume, plan in enumerate(plans) for run in plan.runs]
    starts = [run.start for _, run in runs]
    previous = ""
    for number, set_line in enumerate(line for block in galley.blocks for line in block):
        if set_line.forced and set_line.forced is not previous:
            volume, run = runs[bisect_right(starts, number) - 1]
            page, line = divmod(number - run.start + len(run.opening), run.capacity)
            yield ForcedBreak(
                galley.paragraph_at(number),
                set_line.forced,
                volume,
                label_of(galley, run, page),
                line + galley.options.page_lines + 1,
            )
        previous = set_line.forced
