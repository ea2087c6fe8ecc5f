"""One book from the parts that several volunteers have made (分冊)."""

from collections.abc import Sequence
from dataclasses import replace

from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.document.drafting import draft_document
from tenji_editor.document.model import DICTIONARY_SECTION, Document, Kind, Paragraph
from tenji_editor.layout.blocks import FIXED_HEADINGS, heading_indents, heading_level
from tenji_editor.layout.options import options_of, with_options
from tenji_editor.layout.unflow import release


def join_parts(
    parts: Sequence[Document], *, new_page: bool = False, progress: Progress = no_progress
) -> Document:
    """The parts in order, with pages numbered straight through.

    Each part keeps the braille its maker gave it. The page setup and the house options are the
    first part's, and where details or dictionary entries disagree, the earlier part wins.
    """
    paragraphs: list[Paragraph] = []
    drafted = []
    fixed = any(options_of(part).fixed_headings for part in parts)
    for number, part in enumerate(parts):
        progress(number, len(parts))
        drafted.append(draft_document(release(_with_fixed_headings(part) if fixed else part)))
        own = list(drafted[-1].paragraphs)
        if new_page and paragraphs and own:
            own[0] = replace(own[0], style=replace(own[0].style, page_break_before=True))
        paragraphs += own
    metadata = {
        key: text for part in reversed(drafted) for key, text in part.metadata.items() if text
    }
    sections = dict(drafted[0].sections)
    entries: dict[str, list[str]] = {}
    for part in drafted:
        for entry in part.sections.get(DICTIONARY_SECTION, ()):
            entries.setdefault(entry[0], entry)
    if entries:
        sections[DICTIONARY_SECTION] = list(entries.values())
    warnings = tuple(warning for part in parts for warning in part.warnings)
    return Document(tuple(paragraphs), metadata, sections, warnings)


def _with_fixed_headings(part: Document) -> Document:
    """Names each heading by the cell it starts in, as the headings of a braille file are named."""
    levels = {heading_level(p.style) for p in part.paragraphs if p.style.kind is Kind.HEADING}
    indents = heading_indents(levels, options_of(part))
    level_at = {indent: level for level, indent in FIXED_HEADINGS.items()}
    paragraphs = tuple(
        replace(p, style=replace(p.style, level=level_at[indents[heading_level(p.style)]]))
        if p.style.kind is Kind.HEADING
        else p
        for p in part.paragraphs
    )
    return with_options(replace(part, paragraphs=paragraphs), fixed_headings=True)
