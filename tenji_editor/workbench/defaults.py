"""The page setup and house options that the user wants for every new book."""

from dataclasses import replace

from tenji_editor.base import settings
from tenji_editor.document.model import Document

_SECTION = "new book"


def with_default_options(document: Document) -> Document:
    """What the document brings along, such as a braille file's page size, wins."""
    return replace(document, sections={**settings.load_section(_SECTION), **document.sections})


def save_default_options(sections: dict[str, object]) -> None:
    settings.update_section(_SECTION, sections)
