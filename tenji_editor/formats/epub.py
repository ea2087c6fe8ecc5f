"""EPUB 2 and 3: the XHTML files of the spine, with the contents and page list to guide them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.versioned import damaged
from tenji_editor.formats import web
from tenji_editor.formats.archive import Archive, resolve
from tenji_editor.formats.assembly import AngleBrackets, Manuscript, Passage, picture_note
from tenji_editor.formats.markup import parse_html
from tenji_editor.formats.web_elements import roles_of, ruby_text

CONTAINER = "META-INF/container.xml"

# A link's depth in the contents, its text and its target.
_Link = tuple[int, str, str]


def read(archive: Archive, manuscript: Manuscript) -> None:
    rootfile = archive.xml(CONTAINER).find(".//rootfile")
    package_path = resolve("", rootfile.get("full-path", "")) if rootfile is not None else ""
    package = archive.xml(package_path)
    items = {item.get("id"): item for item in package.iter("item")}
    paths = {item: resolve(package_path, item.get("href", "")) for item in items.values()}
    spine = [items.get(reference.get("idref")) for reference in package.iter("itemref")]
    if not spine:
        raise damaged(archive.name)
    _refuse_locked(archive, {paths[item] for item in spine if item is not None})
    _describe(package, manuscript)
    manuscript.angle_brackets = AngleBrackets.EITHER
    landmarks = _landmarks(archive, paths)
    for item in dict.fromkeys(spine):
        if item is None or paths[item] not in archive:
            raise damaged(archive.name)
        if item.get("media-type", "").startswith("image/"):
            page = Passage()
            page.asides.append(picture_note())
            manuscript.add(page)
        elif "nav" not in item.get("properties", "").split():
            root = parse_html(archive.read(paths[item]) or b"", archive.name)
            manuscript.gap()
            web.read_tree(root, manuscript, landmarks[paths[item]])


def _refuse_locked(archive: Archive, texts: set[str]) -> None:
    """Many free books encrypt only their fonts."""
    listed = archive.xml("META-INF/encryption.xml").iter("CipherReference")
    if texts & {resolve("", reference.get("URI", "")) for reference in listed}:
        raise TenjiError(
            tr("{name} is encrypted (DRM); ask the publisher for the text", name=archive.name)
        )


def _describe(package: Element, manuscript: Manuscript) -> None:
    roles = {
        meta.get("refines", "").removeprefix("#"): (meta.text or "").strip()
        for meta in package.iter("meta")
        if meta.get("property") == "role"
    }
    people = defaultdict(list)
    for person in package.iter("creator"):
        role = person.get("role") or roles.get(person.get("id", ""), "aut")
        people[role].append((person.text or "").strip())
    identifiers = " ".join(element.text or "" for element in package.iter("identifier"))
    isbn = re.search(r"(?<![\w-])97[89](?:-?[0-9]){10}(?![\w-])", identifiers)
    manuscript.describe(
        title=package.findtext(".//title"),
        author="、".join(people["aut"]) or package.findtext(".//creator"),
        translator="、".join(people["trl"]),
        publisher=package.findtext(".//publisher"),
        isbn=isbn[0] if isbn else None,
    )


def _landmarks(archive: Archive, paths: dict[Element, str]) -> dict[str, web.Landmarks]:
    found: dict[str, web.Landmarks] = defaultdict(web.Landmarks)
    contents: list[_Link] = []
    pages: list[_Link] = []
    base = ""
    for item, path in paths.items():
        if "nav" in item.get("properties", "").split():
            navs = list(parse_html(archive.read(path) or b"", archive.name).iter("nav"))
            contents = [link for nav in navs if "toc" in roles_of(nav) for link in _nav_links(nav)]
            lists = (nav for nav in navs if roles_of(nav) & {"page-list", "pagelist"})
            pages, base = [link for nav in lists for link in _nav_links(nav)], path
            break
        if item.get("media-type") == "application/x-dtbncx+xml" and not base:
            ncx, base = archive.xml(path), path
            contents, pages = list(_ncx_links(ncx, "navPoint")), list(_ncx_links(ncx, "pageTarget"))
    for depth, text, target in contents:
        headings = found[resolve(base, target)].headings
        headings.setdefault(target.partition("#")[2], []).append((max(depth, 1), text))
    for _, text, target in pages:
        found[resolve(base, target)].pages[target.partition("#")[2]] = text.strip()
    return found


def _nav_links(element: Element, depth: int = 0) -> Iterator[_Link]:
    for child in element:
        if child.tag == "a":
            for ruby in child.iter("rt"):
                ruby.text = ""
            yield depth, ruby_text(child), child.get("href", "")
        else:
            yield from _nav_links(child, depth + (child.tag == "li"))


def _ncx_links(element: Element, tag: str, depth: int = 1) -> Iterator[_Link]:
    for child in element:
        if child.tag == tag and (content := child.find("content")) is not None:
            yield depth, child.findtext("navLabel/text", ""), content.get("src", "")
        yield from _ncx_links(child, tag, depth + (child.tag == tag))
