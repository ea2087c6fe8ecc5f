"""A document as braille files: one, or one for each volume."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from tenji_editor.base.files import write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.document.drafting import draft_document, translator_for
from tenji_editor.document.model import Document
from tenji_editor.formats.braille_files import encode_braille, format_name_for
from tenji_editor.layout.book import Book, make_book
from tenji_editor.layout.kept import details_of
from tenji_editor.layout.options import options_of
from tenji_editor.translate.words import Doubt
from tenji_editor.workbench.overwriting import refuse_overwriting

_LONGEST_QUOTE = 30
_DOUBLE_EXTENSION = ".brl.txt"


class Exported(NamedTuple):
    paths: list[Path]
    pages: int
    warnings: list[str]  # in the user's language


def export(
    document: Document,
    path: Path,
    format_name: str | None = None,
    progress: Progress = no_progress,
    *,
    sources: Sequence[Path] = (),
) -> Exported:
    """Writes `path`, or name-01, name-02 and so on where the book comes to several volumes.

    Every volume is encoded before the first is written, and each file is whole or untouched.
    None may replace one of `sources`.
    """
    format_name = format_name or format_name_for(path)
    book, warnings = finish(document, progress)
    contents = [encode_braille(volume, format_name) for volume in book.volumes]
    paths = volume_paths(path, len(contents))
    for target in paths:
        refuse_overwriting(sources, target)
    for target, data in zip(paths, contents, strict=True):
        write_atomically(target, data)
    if len(paths) > 1 and (stale := _numbered(path, len(paths) + 1)).exists():
        warnings.append(
            tr("{path} is left from an earlier export and is no part of this book", path=stale)
        )
    return Exported(paths, sum(len(volume.pages) for volume in book.volumes), warnings)


def finish(document: Document, progress: Progress = no_progress) -> tuple[Book, list[str]]:
    """Translates what is not yet translated, lays it out, and says what a reader would miss."""
    translator = None
    if any(paragraph.words is None for paragraph in document.paragraphs):
        translator = translator_for(document)
        document = draft_document(document, translator, progress)
    book = make_book(document, translator)
    warnings = [*missing_braille(document), *_forced_breaks(book)]
    options = options_of(document)
    if (options.title_page or options.colophon) and "title" not in details_of(document):
        warnings.append(tr("The book has no title for its title page and colophon"))
    return book, warnings


def volume_paths(path: Path, count: int) -> list[Path]:
    return [path] if count == 1 else [_numbered(path, number) for number in range(1, count + 1)]


def split_extension(path: Path) -> tuple[str, str]:
    is_double = path.name.lower().endswith(_DOUBLE_EXTENSION)
    cut = len(path.name) - len(_DOUBLE_EXTENSION if is_double else path.suffix)
    return path.name[:cut], path.name[cut:]


def missing_braille(document: Document) -> list[str]:
    """One message for each character or run of characters that has no braille."""
    places: dict[str, list[int]] = {}
    for number, paragraph in enumerate(document.paragraphs, 1):
        for word in () if paragraph.by_hand else paragraph.words or ():
            for part in word.parts:
                if part.doubt is Doubt.NO_BRAILLE:
                    places.setdefault(paragraph.source[part.start : part.end], []).append(number)
    return [
        tr(
            "No braille for “{text}” ({count} in all, first in paragraph {paragraph})",
            text=_quoted(text),
            count=len(numbers),
            paragraph=numbers[0],
        )
        for text, numbers in places.items()
    ]


def _forced_breaks(book: Book) -> list[str]:
    messages = []
    for cut in book.forced_breaks:
        page = cut.label
        if len(book.volumes) > 1:
            page = tr("{page} of volume {volume}", page=page, volume=cut.volume + 1)
        messages.append(
            tr(
                "“{word}” is longer than a line and was cut (page {page}, line {line})",
                word=_quoted(cut.kana),
                page=page,
                line=cut.line,
            )
        )
    return messages


def _quoted(text: str) -> str:
    shown = "".join(c if c.isprintable() else f"U+{ord(c):04X}" for c in text[:_LONGEST_QUOTE])
    return shown + "…" * (len(text) > _LONGEST_QUOTE)


def _numbered(path: Path, number: int) -> Path:
    stem, extension = split_extension(path)
    return path.with_name(f"{stem}-{number:02}{extension}")
