"""The entries of a 目次: a heading, a leader and a page number."""

from collections.abc import Sequence

from tenji_editor.braille.pages import BLANK, Line
from tenji_editor.layout import signs
from tenji_editor.layout.blocks import STEP
from tenji_editor.layout.lines import deepest_indent, wrap
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.translate.words import Word

_BEFORE_LEADER = 2
_LEAST_LEADER = 2


def entry_lines(
    words: Sequence[Word], depth: int, number: str, options: LayoutOptions
) -> list[Line]:
    """Each level steps in by two cells, and the number ends in the last cell of the line."""
    runover = STEP * (depth + 2)
    unindented = (words[0]._replace(blanks=0), *words[1:])
    lines = [line.line for line in wrap(unindented, STEP * depth, runover, options)]
    if not number:
        return lines
    ending = BLANK + number
    room = options.width - len(ending)
    text = lines[-1].cells + BLANK * _BEFORE_LEADER
    if len(text) + _LEAST_LEADER <= room:
        lines.pop()
    else:
        text = BLANK * min(runover, deepest_indent(options.width))
    return [*lines, Line((text.ljust(room, signs.LEADER) + ending)[-options.width :])]


def most_lines(words: Sequence[Word], depth: int, options: LayoutOptions) -> int:
    """How long the entry can be, before its page number is known."""
    longest = signs.number_cells(options.first_page + options.volume_pages)
    return len(entry_lines(words, depth, longest, options))
