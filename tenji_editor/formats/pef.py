"""PEF, DAISY's Portable Embosser Format: volumes, sections, pages and rows in XML."""

import hashlib
import re
from dataclasses import replace
from html import escape
from xml.etree.ElementTree import Element

from tenji_editor.base.i18n import tr
from tenji_editor.base.versioned import damaged
from tenji_editor.braille.pages import BLANK, Line, LineEnd, Page, Volume
from tenji_editor.formats import paging
from tenji_editor.formats.limits import check_length
from tenji_editor.formats.markup import parse_xml

_NAMESPACE = "http://www.daisy.org/ns/2008/pef"
_DUBLIN_CORE = "http://purl.org/dc/elements/1.1/"
_FIELDS = {
    "title": "title",
    "author": "creator",
    "publisher": "publisher",
    "transcriber": "contributor",
    "remarks": "description",
}
_NOT_IN_XML = "[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]"


def read(data: bytes, name: object) -> Volume:
    root = parse_xml(data, name, keep_namespaces=True)
    if root.tag != _tag("pef"):
        raise damaged(name)
    parts = [*root.iter(_tag("volume")), *root.iter(_tag("section"))]
    pages = [_page(page, name) for page in root.iter(_tag("page"))]
    check_length(name, pages=len(pages), lines=sum(map(len, pages)))
    fields = {
        key: text
        for key, term in _FIELDS.items()
        if (text := " ".join(root.findtext(f".//{{{_DUBLIN_CORE}}}{term}", "").split()))
    }
    has_gaps = any(element.get("rowgap", "0").strip("0 ") for element in root.iter())
    volume = paging.measured(pages)
    return replace(
        volume,
        width=max(_largest(parts, "cols") or volume.width, paging.widest_line(pages)),
        height=max([_largest(parts, "rows") or volume.height, *map(len, pages)]),
        duplex=any(part.get("duplex") in ("true", "1") for part in parts),
        print_fields=fields,
        warnings=(tr("The extra line spacing of {name} is not kept", name=name),) * has_gaps,
    )


def write(volume: Volume) -> bytes:
    volume = paging.fitted(volume)
    # PEF counts the blanks that a wrapped line keeps beyond the margin, so those must go.
    pages = [
        "<page>\n" + "".join(f"<row>{line.cells[: volume.width]}</row>\n" for line in page)
        for page in volume.pages or [()]
    ]
    body = "".join(f"{page}</page>\n" for page in pages)
    terms = {
        "format": "application/x-pef+xml",
        "identifier": "tenji-" + hashlib.sha256(body.encode("utf-8")).hexdigest()[:32],
        **{term: volume.print_fields.get(key, "") for key, term in _FIELDS.items()},
    }
    meta = "".join(
        f"<dc:{term}>{escape(re.sub(_NOT_IN_XML, '', text))}</dc:{term}>\n"
        for term, text in terms.items()
        if text
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<pef version="2008-1" xmlns="{_NAMESPACE}">\n'
        f'<head>\n<meta xmlns:dc="{_DUBLIN_CORE}">\n{meta}</meta>\n</head>\n<body>\n'
        f'<volume cols="{volume.width}" rows="{volume.height}" rowgap="0" '
        f'duplex="{str(volume.duplex).lower()}">\n'
        f"<section>\n{body}</section>\n</volume>\n</body>\n</pef>\n"
    ).encode()


def _tag(local: str) -> str:
    return f"{{{_NAMESPACE}}}{local}"


def _page(page: Element, name: object) -> Page:
    lines = []
    for row in page.iter(_tag("row")):
        # The text of elements from other namespaces is not braille.
        text = (row.text or "") + "".join(child.tail or "" for child in row)
        cells = "".join(text.split()) if "\n" in text else text.replace(" ", BLANK)
        if re.search("[^⠀-⣿]", cells):
            raise damaged(name)
        lines.append(Line(cells, LineEnd.UNKNOWN))
    return tuple(lines)


def _largest(parts: list[Element], attribute: str) -> int:
    stated = (part.get(attribute, "").strip() for part in parts)
    return max((int(size) for size in stated if re.fullmatch("[0-9]{1,3}", size)), default=0)
