"""The keys under which a paragraph remembers the findings that a person has settled.

A key names a finding by what it says, and by how often the same text comes before it in the
paragraph. Projects store these: their form must not change.
"""

import re
from collections.abc import Iterator

from tenji_editor.base.findings import Finding, FindingKind
from tenji_editor.document.model import Paragraph

_KEY = re.compile(r"(?P<name>(?P<kind>\w+):(?P<found>.+?)>.*)#(?P<occurrence>\d+)", re.DOTALL)


def spans_source(kind: str) -> bool:
    return kind in (FindingKind.DOUBT, FindingKind.PRINT)


def key_of(paragraph: Paragraph, finding: Finding, detail: str) -> str:
    occurrence = _text(paragraph, finding.kind).count(finding.found, 0, finding.start)
    return f"{finding.kind}:{finding.found}>{detail}#{occurrence}"


def settled_in_tail(whole: Paragraph, tail: Paragraph) -> frozenset[str]:
    """The keys of `whole` that belong to its second half, counted from that half's start."""
    counted = (
        (key["name"], int(key["occurrence"]) - _count(whole, key) + _count(tail, key))
        for key in _keys(whole)
    )
    return frozenset(f"{name}#{occurrence}" for name, occurrence in counted if occurrence >= 0)


def settled_when_joined(first: Paragraph, second: Paragraph) -> frozenset[str]:
    own = (key[0] for key in _keys(first) if int(key["occurrence"]) < _count(first, key))
    moved = (f"{k['name']}#{int(k['occurrence']) + _count(first, k)}" for k in _keys(second))
    return frozenset((*own, *moved))


def _keys(paragraph: Paragraph) -> Iterator[re.Match[str]]:
    return filter(None, map(_KEY.fullmatch, paragraph.settled))


def _count(paragraph: Paragraph, key: re.Match[str]) -> int:
    return _text(paragraph, key["kind"]).count(key["found"])


def _text(paragraph: Paragraph, kind: str) -> str:
    return paragraph.source if spans_source(kind) else paragraph.kana
