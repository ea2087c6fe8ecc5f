"""Page numbers and running heads: found by how they repeat from page to page."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from tenji_editor.base.i18n import tr
from tenji_editor.formats.assembly import Manuscript
from tenji_editor.formats.mending import SENTENCE_ENDS

_DASHES = "-‐–—―−ー"
_BARE_NUMBER = (
    rf"(?i)[{_DASHES}(\[<]? ?(?:p\.? ?|page )?([0-9]{{1,4}})(?: ?/ ?[0-9]+)? ?(?:ページ|頁)?"
    rf" ?[{_DASHES})\]>]?"
)
_LONGEST_HEAD = 60
_MOST_NAMED = 20
_NEARBY = 4  # pages; left and right pages may have different heads


class Furniture(NamedTuple):
    number: str  # empty where the print shows none
    lines: frozenset[int]  # which of the page's edge lines are not text


class PrintLine(NamedTuple):
    text: str
    begins_page: bool = False
    number: str = ""


def find_furniture(edges: Sequence[Sequence[str]], manuscript: Manuscript) -> list[Furniture]:
    """`edges` has, for each page, the lines that stand where a number or a head could."""
    pages = [[_normal(line) for line in lines] for lines in edges]
    offsets = [
        {number - index for line in lines for number in _numbers(line)}
        for index, lines in enumerate(pages)
    ]
    heads = [{_head(line) for line in lines} for lines in pages]
    found = []
    for index, lines in enumerate(pages):
        around = range(max(0, index - _NEARBY), min(len(pages), index + _NEARBY + 1))
        others = [other for other in around if other != index]
        votes = Counter(offset for other in others for offset in offsets[other])
        number, furniture = "", set()
        for place, line in enumerate(lines):
            is_bare = bool(re.fullmatch(_BARE_NUMBER, line))
            needed = (1 if others else 0) if is_bare else 2
            counting = [n for n in _numbers(line) if votes[n - index] >= needed]
            if counting and (is_bare or not number):
                number = str(counting[0])
            repeats = _head(line) and any(_head(line) in heads[other] for other in others)
            if counting or repeats:
                furniture.add(place)
            elif re.fullmatch("[ivx]{1,6}", line.strip("-– ")) and not number:
                number = line.strip("-– ")
                furniture.add(place)
        found.append(Furniture(number, frozenset(furniture)))
    dropped = {
        _head(lines[place]): None
        for lines, page in zip(pages, found, strict=True)
        for place in sorted(page.lines)
    }
    if named := [head for head in dropped if head.strip("ivx-–")][:_MOST_NAMED]:
        manuscript.warn(tr("Left out as running heads: {heads}", heads=" / ".join(named)))
    return _with_hidden_numbers(found)


def text_without_furniture(text: str, manuscript: Manuscript) -> list[PrintLine]:
    """The lines of a text whose pages end at form feeds, or show only by their numbers."""
    pages = [page.split("\n") for page in text.split("\f")]
    if len(pages) == 1:
        pages = _cut_at_numbers(pages[0])
    if len(pages) == 1:
        return [PrintLine(line) for line in pages[0]]
    edges = [_edge_lines(page) for page in pages]
    furniture = find_furniture(
        [[page[row] for row in rows] for page, rows in zip(pages, edges, strict=True)], manuscript
    )
    lines = []
    for page, rows, (number, places) in zip(pages, edges, furniture, strict=True):
        dropped = {rows[place] for place in places}
        kept = "\n".join(line for row, line in enumerate(page) if row not in dropped)
        if kept.strip():
            first, *others = re.sub(r"\A(?:[ \t\u3000]*\n)+", "", kept.rstrip()).split("\n")
            lines += [PrintLine(first, True, number), *map(PrintLine, others)]
    return lines


def _normal(line: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", line[: 4 * _LONGEST_HEAD]).split())


def _numbers(line: str) -> list[int]:
    """What could be a page number: by itself, or at either end of a head."""
    if bare := re.fullmatch(_BARE_NUMBER, line):
        return [int(bare[1])]
    if not _head(line):
        return []
    return [int(number) for number in re.findall(r"^[0-9]{1,4}(?= )|(?<= )[0-9]{1,4}$", line)]


def _head(line: str) -> str:
    """What stays the same from page to page; empty for what reads as the text itself."""
    if len(line) > _LONGEST_HEAD or "。" in line or line.endswith(("」", "、")):
        return ""
    if re.fullmatch(_BARE_NUMBER, line):
        return ""
    return re.sub(r"^[0-9]{1,4} | [0-9]{1,4}$| ", "", line)


def _with_hidden_numbers(found: list[Furniture]) -> list[Furniture]:
    """The first page of a chapter often shows no number, yet has one."""
    shown = [(index, int(page.number)) for index, page in enumerate(found) if page.number.isdigit()]
    spans = [
        (range(first + 1, last), number - first)
        for (first, number), (last, later) in pairwise(shown)
        if later - number == last - first
    ]
    if len(shown) > 1:
        spans.append((range(shown[0][0]), shown[0][1] - shown[0][0]))
        spans.append((range(shown[-1][0] + 1, len(found))[:1], shown[-1][1] - shown[-1][0]))
    for indexes, offset in spans:
        for index in indexes:
            if not found[index].number and index + offset > 0:
                found[index] = found[index]._replace(number=str(index + offset))
    return found


def _edge_lines(page: Sequence[str]) -> list[int]:
    """The outermost lines, and the next ones where the outermost is only a number."""
    filled = [row for row, line in enumerate(page) if line.strip()]
    edges = set()
    for inward in (filled[:2], filled[:-3:-1]):
        has_number = any(re.fullmatch(_BARE_NUMBER, _normal(page[row])) for row in inward)
        edges.update(inward if has_number else inward[:1])
    return sorted(edges)


def _cut_at_numbers(lines: list[str]) -> list[list[str]]:
    """Numbers that count up on lines of their own may be sections. Pages cut into sentences."""
    chains: dict[int, list[int]] = defaultdict(list)  # rows, by the number that would come next
    for row, line in enumerate(lines):
        if len(line) <= _LONGEST_HEAD and re.search("[0-9０-９]", line):
            for number in _numbers(_normal(line))[:1]:
                chain = chains.pop(number, None) or chains.pop(number - 1, [])
                chain.append(row)
                chains[number + 1] = max(chain, chains[number + 1], key=len)
    rows = max(chains.values(), key=len, default=[])
    if len(rows) < 2 or median(last - first for first, last in pairwise(rows)) < 3:
        return [lines]
    is_dashed = all(
        re.fullmatch(f"[{_DASHES}].*[{_DASHES}]|.*(?:ページ|頁)", _normal(lines[r])) for r in rows
    )
    if not is_dashed and sum(_interrupts(lines, row) for row in rows) < len(rows) / 3:
        return [lines]
    at_top = sum(bool(line.strip()) for line in lines[: rows[0]]) < 2 or (
        sum(bool(line.strip()) for line in lines[rows[-1] :]) > 2
        and not re.fullmatch(_BARE_NUMBER, _normal(lines[rows[0]]))
    )
    cuts = [0, *(row + (not at_top) for row in rows), len(lines)]
    return [lines[start:end] for start, end in pairwise(cuts) if start < end]


def _interrupts(lines: Sequence[str], row: int) -> bool:
    before = [line.strip() for line in lines[max(0, row - 4) : row] if line.strip()][-2:]
    prose = [line for line in before if len(line) > 11 and re.search("[ぁ-ん]|[a-z] ", line)]
    return bool(prose) and not prose[-1].endswith(SENTENCE_ENDS)
