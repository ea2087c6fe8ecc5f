"""What an HTML element means, by its tag, its role and the class names that publishers share."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from xml.etree.ElementTree import Element

from tenji_editor.document.model import Kind, Style
from tenji_editor.formats.assembly import QUOTATION

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
BLOCKS = frozenset(
    (
        *_HEADINGS,
        *("address", "article", "aside", "blockquote", "body", "caption", "center", "dd"),
        *("details", "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form"),
        *("header", "hgroup", "legend", "li", "main", "p", "pre", "section", "summary", "table"),
        *("td", "th", "tr"),
    )
)
PICTURES = frozenset(("img", "svg"))
_UNREAD_TAGS = frozenset(
    (
        *("annotation", "annotation-xml", "audio", "button", "iframe", "nav", "noscript", "rp"),
        *("script", "select", "style", "template", "title", "video"),
    )
)
_UNREAD_ROLES = {"backlink", "footnote-backref", "footnote-back", "sdfootnotesym", "navigation"}
# In Aozora Bunko's XHTML these hold the header, the footer and the notes on notation.
_UNREAD_ROLES |= {"bibliographical_information", "notation_notes", "after_text"}
_REFERENCE_ROLES = {"noteref", "footnote-ref", "sdfootnoteanc", "sdendnoteanc"}
_NUMBERINGS = {"a": "lower-alpha", "A": "upper-alpha", "i": "lower-roman", "I": "upper-roman"}
_LONGEST_NOTE = 5000


def roles_of(element: Element) -> set[str]:
    names = " ".join(element.get(key, "") for key in ("epub:type", "role", "class"))
    return {name.removeprefix("doc-") for name in names.split()}


def integer(text: str | None, default: int) -> int:
    return int(text) if text and re.fullmatch(r"\s*-?[0-9]{1,9}\s*", text) else default


def is_unread(element: Element) -> bool:
    if element.tag in _UNREAD_TAGS:
        return True
    if not element.attrib:
        return False
    if "hidden" in element.attrib or _css(element, "display") == "none":
        return True
    roles = roles_of(element)
    if "metadata" in roles and element.find("h1[@class='title']") is not None:
        return True
    return bool(roles & _UNREAD_ROLES) or ("notes" in roles and "［＃" in (element.text or ""))


def is_decoration(picture: Element) -> bool:
    is_dot = min(integer(picture.get(side), 100) for side in ("width", "height")) <= 2
    return is_dot or picture.get("role") in ("presentation", "none")


def page_number(element: Element) -> str | None:
    """The print page that begins here; None if the element is no page mark."""
    if not element.attrib or not roles_of(element) & {"pagebreak", "pagenum", "page-normal"}:
        return None
    text = "".join(element.itertext()).strip()
    if len(text) > 16:
        return None  # the class is on the page's text, not on a mark
    label = element.get("title") or element.get("aria-label") or text
    if number := re.search(r"[0-9]+", unicodedata.normalize("NFKC", label)):
        return number[0]
    return label.strip() if label or element.tag == "span" else None


def breaks_page(element: Element, side: str) -> bool:
    stated = _css(element, f"(?:page-)?break-{side}") in ("always", "page", "left", "right")
    return stated or (side == "before" and "pagebreak" in roles_of(element))


def style_of(element: Element, outer: Style) -> Style:
    tag = element.tag
    if tag in _HEADINGS:
        return Style(Kind.HEADING, _HEADINGS[tag])
    if element.get("role") == "heading":
        return Style(Kind.HEADING, max(1, integer(element.get("aria-level"), 2)))
    if outer.kind is Kind.HEADING:
        return outer
    roles = roles_of(element)
    alignment = _css(element, "text-align") or element.get("align", "").lower()
    classes = element.get("class", "")
    if tag == "pre":
        return Style(Kind.PLAIN)
    if roles & {"poem", "verse", "stanza", "z3998:poem", "z3998:verse"}:
        return Style(Kind.VERSE)
    if tag == "blockquote" or re.search(r"\b(?:jisage_|start-)[1-9]", classes):
        is_nested = outer.kind is Kind.QUOTATION
        return replace(outer, indent=min(outer.indent + 2, 8)) if is_nested else QUOTATION
    if tag in ("dt", "dd"):
        return Style(Kind.LIST_ITEM, 1 if tag == "dt" else 2)
    if tag in ("p", "div") and (
        alignment in ("right", "end") or re.search("align-(?:right|end)|chitsuki_", classes)
    ):
        return Style(Kind.RIGHT)
    # A centred box round a whole page is not centred text.
    is_leaf = not any(child.tag in BLOCKS for child in element)
    if is_leaf and (tag == "center" or alignment == "center" or "align-center" in roles):
        return Style(Kind.CENTRE)
    return outer


def numbering_of(element: Element) -> str | None:
    """The style of a list's numbers; None for bullets."""
    stated = _css(element, "list-style(?:-type)?").replace("latin", "alpha")
    if element.tag != "ol" or stated == "none":
        return None
    return stated or _NUMBERINGS.get(element.get("type", ""), "decimal")


def ruby_text(element: Element) -> str:
    inner = (
        ("" if child.tag == "rp" else ruby_text(child)) + (child.tail or "") for child in element
    )
    return (element.text or "") + "".join(inner)


def rows_of(table: Element) -> Iterator[tuple[list[Element], bool]]:
    """Each row's cells, and whether it heads the columns."""
    groups = sorted(table, key=lambda group: group.tag == "tfoot")
    rows = ((group, row) for group in groups for row in group.iter("tr"))
    for index, (group, row) in enumerate(rows):
        cells = [cell for cell in row if cell.tag in ("td", "th")]
        all_headers = all(cell.tag == "th" for cell in cells)
        yield cells, index == 0 and (group.tag == "thead" or all_headers)


def holds_data(table: Element) -> bool:
    """Older pages use tables only to place their text."""
    if table.get("role") == "presentation":
        return False
    if any(inner is not table and inner.tag in ("table", *_HEADINGS) for inner in table.iter()):
        return False
    rows = [cells for cells, _ in rows_of(table)]
    in_cells = sum(_length(cell) for cells in rows for cell in cells)
    in_captions = sum(map(_length, table.findall("caption")))
    is_all_in_cells = in_cells + in_captions == _length(table)
    is_prose = any(_length(cell) > 500 for cells in rows for cell in cells)
    return is_all_in_cells and not is_prose and any(len(cells) > 1 for cells in rows)


def is_note_reference(element: Element) -> bool:
    return bool(element.attrib) and bool(roles_of(element) & _REFERENCE_ROLES)


def note_label(reference: Element) -> str:
    text = "".join(reference.itertext())
    # Markdown marks a second reference to note 1 as [1:1].
    return re.sub(r"[][()（）［］*＊※注\s]|:[0-9]+", "", text)


def notes_of(root: Element) -> dict[str, Element]:
    """The notes that this document both holds and refers to, by id."""
    references = [element for element in root.iter() if is_note_reference(element)]
    if not references:
        return {}
    for reference in references:
        link = reference.find("a[@href]")
        if "href" not in reference.attrib and link is not None:
            reference.set("href", link.get("href", ""))
    wanted = {href[1:] for element in references if (href := element.get("href", ""))[:1] == "#"}
    length_of = cache(_length)
    found = {}
    for parent in root.iter():
        for child in parent:
            if (identifier := child.get("id") or child.get("name")) in wanted:
                note = child if child.tag in BLOCKS else parent
                if (
                    note.tag in ("aside", "li", "p", "div", "dd")
                    and length_of(note) < _LONGEST_NOTE
                ):
                    found[identifier] = note
    # A note that only another note refers to stays where it is.
    inside = {element for note in set(found.values()) for element in note.iter()}
    called = {element.get("href", "")[1:] for element in references if element not in inside}
    sharing = Counter(found.values())
    return {key: note for key, note in found.items() if key in called and sharing[note] == 1}


def _length(element: Element) -> int:
    return sum(len(text.strip()) for text in element.itertext())


def _css(element: Element, name: str) -> str:
    if "style" not in element.attrib:
        return ""
    found = re.search(f"(?:^|[; ]){name} ?: ?([a-z-]+)", element.attrib["style"].lower())
    return found[1] if found else ""
