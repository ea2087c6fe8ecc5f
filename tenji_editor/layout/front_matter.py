"""Finds the preface of a manuscript, whose pages are numbered apart from the body."""

import re
from dataclasses import replace

from tenji_editor.document.model import Document, Kind
from tenji_editor.layout.blocks import heading_level

_TITLES = re.compile(
    "(?:.{0,10}[のへ])?(?:まえがき|前書き?|はしがき|序|序文|序言|自序|緒言)|はじめに|初めに"
    "|(?:点訳書?)?凡例|献辞|.{0,6}(?:刊行|発刊)に(?:あたって|寄せて|よせて)|preface|foreword",
    re.IGNORECASE,
)


def with_front_matter(document: Document) -> Document:
    """Marks all before the first chapter, if only prefaces have a heading there.

    A book in which a person has marked the front matter is left as it is.
    """
    paragraphs = document.paragraphs
    if any(paragraph.style.front_matter for paragraph in paragraphs):
        return document
    preface_level = None
    for index, paragraph in enumerate(paragraphs):
        if paragraph.style.kind is not Kind.HEADING:
            continue
        level = heading_level(paragraph.style)
        if _TITLES.fullmatch("".join(paragraph.source.split())):
            preface_level = min(level, preface_level or level)
        elif preface_level is None:
            break
        elif level <= preface_level:
            front = (
                replace(p, style=replace(p.style, front_matter=True)) for p in paragraphs[:index]
            )
            return replace(document, paragraphs=(*front, *paragraphs[index:]))
    return document
