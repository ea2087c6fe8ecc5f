"""Doubts, suspicious spaces, print errors and notes as one list of things to look at."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from tenji_editor.base.findings import Finding, FindingKind
from tenji_editor.base.i18n import mark, tr
from tenji_editor.document.alignment import kana_span, source_span
from tenji_editor.document.edits import replace_kana, replace_source
from tenji_editor.document.model import Note, Paragraph
from tenji_editor.document.settled import key_of, spans_source
from tenji_editor.translate.rules import describe_doubt
from tenji_editor.translate.translator import Translator

KIND_NAMES = {
    FindingKind.DOUBT: mark("Doubt"),
    FindingKind.SPACE: mark("Space"),
    FindingKind.PRINT: mark("Print"),
    FindingKind.NOTE: mark("Note"),
}


class Item(NamedTuple):
    """A finding in its paragraph."""

    finding: Finding
    kana: tuple[int, int]
    source: tuple[int, int] | None
    key: str  # not a position, so that a dismissal holds when the text before it changes

    @property
    def is_safe(self) -> bool:
        """Whether "accept all" may take it."""
        return self.finding.kind == FindingKind.SPACE and self.finding.warning is None


def open_items(paragraph: Paragraph, findings: Iterable[Finding] = ()) -> list[Item]:
    """What is left to look at in a paragraph, in reading order, given its checkers' findings."""
    items = [*_doubts(paragraph), *_notes(paragraph), *(_item(paragraph, f) for f in findings)]
    left = (item for item in items if item.key not in paragraph.settled)
    return sorted(left, key=lambda item: (item.kana, item.key))


def dismiss(paragraph: Paragraph, items: Sequence[Item]) -> Paragraph:
    keys = {item.key for item in items}
    notes = tuple(
        replace(note, done=True) if _note_key(index) in keys else note
        for index, note in enumerate(paragraph.notes)
    )
    others = {item.key for item in items if item.finding.kind != FindingKind.NOTE}
    return replace(paragraph, notes=notes, settled=paragraph.settled | others)


def accept(paragraph: Paragraph, item: Item, translator: Translator) -> Paragraph:
    """Take the suggestion; where there is none, confirm what is there."""
    finding = item.finding
    if finding.suggested is None:
        return dismiss(paragraph, [item])
    if finding.kind == FindingKind.PRINT:
        return _correct_print(paragraph, finding, finding.suggested, translator)
    if finding.kind == FindingKind.NOTE:
        paragraph = dismiss(paragraph, [item])
    return replace_kana(paragraph, *item.kana, finding.suggested, translator)


def accept_safe(
    paragraph: Paragraph, items: Sequence[Item], translator: Translator
) -> tuple[Paragraph, int]:
    """Take every unwarned spacing suggestion, and say how many that was."""
    taken = 0
    # From the end, so that the earlier spans stay true.
    for item in reversed(items):
        if item.is_safe and paragraph.kana[slice(*item.kana)] == item.finding.found:
            paragraph = accept(paragraph, item, translator)
            taken += 1
    return paragraph, taken


def same_doubt(one: Item, other: Item) -> bool:
    """The same word with the same reading, wherever it stands."""
    both = one.finding.kind == other.finding.kind == FindingKind.DOUBT
    return both and one.key.rpartition("#")[0] == other.key.rpartition("#")[0]


def _correct_print(
    paragraph: Paragraph, finding: Finding, suggested: str, translator: Translator
) -> Paragraph:
    corrected = replace_source(paragraph, finding.start, finding.end, suggested, translator)
    start, end = kana_span(corrected, finding.start, finding.start + len(suggested))
    remark = tr("The print was corrected. {evidence}", evidence=finding.evidence)
    record = Note(start, end, finding.found, suggested, remark, done=True)
    return replace(corrected, notes=(*corrected.notes, record))


def _doubts(paragraph: Paragraph) -> Iterator[Item]:
    """One for each doubtful word, however many of its parts are."""
    offset = 0
    for word in paragraph.words or ():
        offset += word.blanks
        if doubt := word.doubt:
            indexes = [index for index, part in enumerate(word.parts) if part.doubt]
            parts = word.parts[indexes[0] : indexes[-1] + 1]
            start, end = parts[0].start, parts[-1].end
            reading = "".join(part.kana for part in parts)
            at = offset + sum(len(part.kana) for part in word.parts[: indexes[0]])
            found, evidence = paragraph.source[start:end], describe_doubt(doubt)
            finding = Finding(FindingKind.DOUBT, start, end, found, None, evidence, category=doubt)
            key = key_of(paragraph, finding, reading)
            yield Item(finding, (at, at + len(reading)), (start, end), key)
        offset += len(word.kana)


def _notes(paragraph: Paragraph) -> Iterator[Item]:
    for index, note in enumerate(paragraph.notes):
        if note.done:
            continue
        span, warning = (note.start, note.end), None
        # Only a note that still quotes the text can be applied to it.
        fits = bool(note.wrong) and paragraph.kana[note.start : note.end] == note.wrong
        if note.right and not fits:
            warning = tr(
                "The note says “{right}”, but the text it quotes is not here. Fix it by hand.",
                right=note.right,
            )
        suggested = note.right if fits and note.right else None
        finding = Finding(FindingKind.NOTE, *span, note.wrong, suggested, note.remark, warning)
        yield Item(finding, span, _source_of(paragraph, span), _note_key(index))


def _item(paragraph: Paragraph, finding: Finding) -> Item:
    span, key = (finding.start, finding.end), key_of(paragraph, finding, finding.suggested or "")
    if spans_source(finding.kind):
        return Item(finding, kana_span(paragraph, *span), span, key)
    return Item(finding, span, _source_of(paragraph, span), key)


def _source_of(paragraph: Paragraph, span: tuple[int, int]) -> tuple[int, int] | None:
    return source_span(paragraph, *span) if paragraph.source else None


def _note_key(index: int) -> str:
    return f"note#{index}"
