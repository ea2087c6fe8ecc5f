"""Gives a document's paragraphs their first words."""

from dataclasses import replace

from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.document.model import Document, Kind, Paragraph
from tenji_editor.translate.analysis.book_ruby import entries_from_ruby
from tenji_editor.translate.dictionaries import DictionaryEntry, DictionaryStack
from tenji_editor.translate.options import HouseOptions
from tenji_editor.translate.translator import Translator


def translator_for(document: Document) -> Translator:
    """With the book's house options, its dictionary, and the names that its ruby gives."""
    entries = [DictionaryEntry(*row) for row in document.sections.get("dictionary", ())]
    ruby = entries_from_ruby((each.source, each.pins) for each in document.paragraphs if each.pins)
    return Translator(
        HouseOptions.from_section(document.sections.get("house")),
        DictionaryStack.load(entries, ruby_entries=ruby),
    )


def draft(paragraph: Paragraph, translator: Translator) -> Paragraph:
    """The paragraph with its words derived again. Cells that a person made are left alone."""
    if paragraph.by_hand:
        return paragraph
    is_heading = paragraph.style.kind is Kind.HEADING
    words = translator.translate(paragraph.source, paragraph.pins, heading=is_heading)
    return replace(paragraph, words=words, kept_lines=())


def draft_document(
    document: Document, translator: Translator | None = None, progress: Progress = no_progress
) -> Document:
    """Translates the paragraphs that have no words yet, and no others."""
    waiting = [index for index, each in enumerate(document.paragraphs) if each.words is None]
    if not waiting:
        return document
    translator = translator or translator_for(document)
    paragraphs = list(document.paragraphs)
    for done, index in enumerate(waiting):
        progress(done, len(waiting))
        paragraphs[index] = draft(paragraphs[index], translator)
    progress(len(waiting), len(waiting))
    return replace(document, paragraphs=tuple(paragraphs))
