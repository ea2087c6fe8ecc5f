"""The page setup and the parts of a book, as kept in a document's "layout" section."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields, replace
from typing import TYPE_CHECKING, Any, Self

from tenji_editor.base.i18n import mark

if TYPE_CHECKING:  # the command line builds its flags from here, and should start quickly
    from tenji_editor.document.model import Document

SECTION = "layout"
# A braille file may hold pages beyond the ranges offered to the user, and must keep them.
_ANY_SIZE = (1, 100_000)


def _switch(default: bool, label: str) -> bool:
    return field(default=default, metadata={"label": label})


def _number(default: int, label: str, least: int, most: int) -> int:
    return field(default=default, metadata={"label": label, "range": (least, most)})


@dataclass(frozen=True, slots=True)
class LayoutOptions:
    """Each field's metadata has its "label", and for a number the "range" to offer."""

    width: int = _number(32, mark("Cells per line"), 12, 98)
    height: int = _number(18, mark("Lines per page, with the page line"), 4, 99)
    duplex: bool = _switch(True, mark("Double-sided"))
    page_lines: bool = _switch(True, mark("Keep line 1 as the page line"))
    page_numbers: bool = _switch(True, mark("Number the pages"))
    first_page: int = _number(1, mark("First page number"), 1, 9999)
    print_page_numbers: bool = _switch(False, mark("Show print page numbers on the page line"))
    fixed_headings: bool = _switch(
        False, mark("Start headings in cells 9, 7 and 5, even if the book has fewer levels")
    )
    title_page: bool = _switch(False, mark("Add a title page"))
    contents: bool = _switch(False, mark("Add a table of contents"))
    colophon: bool = _switch(False, mark("Add a colophon"))
    volumes: bool = _switch(False, mark("Split into volumes"))
    volume_pages: int = _number(160, mark("Most pages in a volume"), 10, 999)
    hyphenate: bool = _switch(False, mark("Divide English words at the line end"))
    fill_gaps: bool = _switch(
        False, mark("Break before a bracket or an auxiliary to avoid a large gap")
    )

    @property
    def text_lines(self) -> int:
        return max(1, self.height - self.page_lines)

    @classmethod
    def from_section(cls, section: object) -> Self:
        """What is missing or makes no sense takes its default."""
        stored = section if isinstance(section, Mapping) else {}
        values: dict[str, Any] = {}
        for option in fields(cls):
            value: Any = stored.get(option.name)
            if isinstance(value, bool) != isinstance(option.default, bool) or not isinstance(
                value, int
            ):
                continue
            if "range" in option.metadata:
                is_size = option.name in ("width", "height")
                least, most = _ANY_SIZE if is_size else option.metadata["range"]
                if not least <= value <= most:
                    continue
            values[option.name] = value
        return cls(**values)

    def to_section(self) -> dict[str, Any]:
        return asdict(self)


def options_of(document: "Document") -> LayoutOptions:
    return LayoutOptions.from_section(document.sections.get(SECTION))


def with_options(document: "Document", **changes: Any) -> "Document":
    section = replace(options_of(document), **changes).to_section()
    return replace(document, sections={**document.sections, SECTION: section})
