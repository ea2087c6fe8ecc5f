"""Plain text: a paragraph a line, or lines broken as the print had them, as OCR leaves it."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from tenji_editor.document.model import Kind, Style
from tenji_editor.formats import mending
from tenji_editor.formats.assembly import BODY, Manuscript, Passage
from tenji_editor.formats.running_heads import PrintLine, text_without_furniture

_NUMBER = "[0-9０-９一二三四五六七八九十百〇]{1,4}"
_NUMBERED_HEADING = (
    f"(?:第 ?{_NUMBER} ?([部編篇巻章話回幕節])|{_NUMBER}(章)|[序終](章))(?:$|[\\s：:．.「『])"
)
_NAMED_HEADING = (
    "まえがき|はしがき|はじめに|あとがき|おわりに|序文?|プロローグ|エピローグ"
    "|[一二三四五六七八九十]{1,3}"
)
_LEVELS = {"部": 1, "編": 1, "篇": 1, "巻": 1, "節": 3}
_LONGEST_HEADING = 40


def heading_level(line: str) -> int:
    """The level of a line that says it is a heading, such as 第2章　旅立ち; else 0."""
    if len(line) > _LONGEST_HEADING or line.endswith(("。", "、")):
        return 0
    if numbered := re.match(_NUMBERED_HEADING, line):
        return _LEVELS.get(numbered[numbered.lastindex or 0], 2)
    return 2 if re.fullmatch(_NAMED_HEADING, line) else 0


def read(text: str, manuscript: Manuscript) -> None:
    lines = text_without_furniture(text, manuscript)
    if _is_double_spaced([line.text for line in lines]):
        lines = list(_single_spaced(lines))
    width = mending.wrap_width([line.text for line in lines])
    tables = _table_lines([line.text for line in lines])
    passage, style, previous = Passage(), BODY, ""
    for index, line in enumerate(lines):
        joins = bool(width) and style is BODY and mending.runs_on(previous, line.text, width)
        if line.begins_page and not joins and style is BODY and not width:
            joins = mending.is_cut_off(previous, line.text)
        if not joins or index in tables:
            _add(passage, style, manuscript)
            passage, style = Passage(), _style(line.text, index in tables)
        if line.begins_page and not joins and not line.number and not width:
            manuscript.break_page()
        if line.number:
            passage.begin_page(line.number)
        if not line.text.strip():
            manuscript.gap()
        mending.join(passage, Passage(line.text if index in tables else line.text.strip()))
        previous = line.text
    _add(passage, style, manuscript)
    manuscript.paragraphs = mending.without_stray_spaces(manuscript.finished(), bool(width))


def _add(passage: Passage, style: Style, manuscript: Manuscript) -> None:
    if style.kind is Kind.RULE:  # layout draws its own line
        numbers, passage = passage.print_pages, Passage()
        passage.print_pages = numbers
    manuscript.add(passage, style)


def _style(line: str, is_in_table: bool) -> Style:
    if is_in_table:
        return Style(Kind.TABLE_ROW)
    if level := heading_level(line.strip()):
        return Style(Kind.HEADING, level)
    return Style(Kind.RULE) if re.fullmatch("[-=_＝─━]{5,}", line.strip()) else BODY


def _table_lines(lines: Sequence[str]) -> set[int]:
    """Neighbours with as many tabs inside them, as a table pasted from a spreadsheet has."""
    tabs = [line.count("\t") if "\t" in line.strip() else 0 for line in lines]
    alike = (index for index, pair in enumerate(pairwise(tabs)) if pair[0] == pair[1] != 0)
    return {row for index in alike for row in (index, index + 1)}


def _is_double_spaced(lines: Sequence[str]) -> bool:
    """Whether an empty line follows every line, and so means nothing."""
    filled = [bool(line.strip()) for line in lines]
    touching = sum(first and second for first, second in pairwise(filled))
    return sum(filled) > 3 and touching <= sum(filled) / 10


def _single_spaced(lines: Sequence[PrintLine]) -> Iterator[PrintLine]:
    after_text = False
    for line in lines:
        if line.text.strip() or not after_text:
            yield line
        after_text = bool(line.text.strip())
