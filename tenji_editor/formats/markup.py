"""XML and HTML as element trees. No entity is expanded and nothing is fetched."""

import re
from html import escape
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.text import decode_text, is_utf8
from tenji_editor.base.versioned import damaged
from tenji_editor.formats.limits import MAX_ELEMENTS, MAX_NESTING, too_deep

_DECLARED_ENCODING = rb"""(?i)<(?:\?xml|meta)[^<>]{0,200}?(?:encoding|charset)=["']?([\w-]+)"""
_DETECTABLE = "(?i)$|utf|.*(?:jis|jp|932|31j|1252|8859-1$|latin-?1$|ascii)"


class _BoundedTree:
    """Takes a parser's events, and stops it at the limits."""

    def __init__(self, name: object) -> None:
        self._name = name
        self._builder = TreeBuilder()
        self._depth = 0
        self.data = self._builder.data
        self._builder.start("", {})  # HTML may go on after its root has closed

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._depth == MAX_NESTING:
            raise too_deep(self._name)
        self._depth += 1
        self._builder.start(tag, dict(attributes))

    def end(self, tag: str) -> None:
        self._depth -= 1
        self._builder.end(tag)

    def close(self) -> Element:
        for _ in range(self._depth + 1):
            self.end("")
        return self._builder.close()


def parse_xml(data: bytes, name: object, keep_namespaces: bool = False) -> Element:
    """Names lose their namespaces unless asked otherwise: Word alone has two for everything."""
    names: dict[str, str] = {}

    def named(full: str) -> str:
        if full not in names:
            qualified = f"{{{full}" if "}" in full else full
            names[full] = qualified if keep_namespaces else full.rpartition("}")[2]
        return names[full]

    def start(tag: str, attributes: dict[str, str]) -> None:
        tree.start(named(tag), {named(key): value for key, value in attributes.items()})

    tree = _BoundedTree(name)
    parser = expat.ParserCreate(namespace_separator="}")
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = tree.end
    parser.CharacterDataHandler = tree.data
    try:
        parser.Parse(_checked_text(data, name).lstrip(), True)
    except expat.ExpatError as error:
        raise damaged(name) from error
    return tree.close()[0]


def parse_html(data: bytes, name: object) -> Element:
    """HTML, however sloppy, and XHTML, under one nameless root."""
    from lxml import etree

    text = _checked_text(data, name)
    # XHTML's own forms: HTML would take <title/> as still open, and CDATA as a comment.
    text = re.sub(r"(?i)<(title|script|style|textarea|iframe)\b[^<>]*/>", "", text)
    # Ruby's parts may go unclosed, which this parser does not know.
    text = re.sub(r"(?i)<(r[btp])>[^<]*(?=<r[btp]>)", r"\g<0></\1>", text)
    first, *sections = text.split("<![CDATA[")
    parted = (section.partition("]]>") for section in sections)
    text = first + "".join(escape(inside) + rest if end else inside for inside, end, rest in parted)
    tree = _BoundedTree(name)
    parser = etree.HTMLParser(
        target=tree,  # type: ignore[arg-type]
        encoding="utf-8",
        no_network=True,
        huge_tree=True,  # the limits here apply instead; lxml's own would drop text silently
    )
    try:
        parser.feed(text.encode("utf-8") or b" ")
        root = parser.close()
    except etree.LxmlError as error:
        raise damaged(name) from error
    assert isinstance(root, Element)
    return root


def _checked_text(data: bytes, name: object) -> str:
    if data.count(b"<") > 2 * MAX_ELEMENTS:
        raise TenjiError(
            tr(
                "{name} has more than the limit of {limit} elements",
                name=name,
                limit=f"{MAX_ELEMENTS:,}",
            )
        )
    declared = re.search(_DECLARED_ENCODING, data[:4096])
    encoding = declared[1].decode("ascii") if declared else ""
    # Editors change a file's encoding and leave its declaration, so where the bytes can tell,
    # they are believed instead.
    is_detectable = re.match(_DETECTABLE, encoding) or is_utf8(data)
    text = decode_text(data, name, None if is_detectable else encoding)
    if "<!ENTITY" in text:
        raise TenjiError(tr("{name} defines XML entities, which are not read", name=name))
    return text
