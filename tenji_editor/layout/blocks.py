"""How each kind of paragraph is indented and set."""

from collections.abc import Collection, Sequence

from tenji_editor.braille.pages import BLANK, Line
from tenji_editor.document.model import Kind, Paragraph, Style
from tenji_editor.layout import signs
from tenji_editor.layout.lines import Block, Piece, SetLine, made_up, shifted, trimmed, wrap
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.translate.words import Word

STEP = 2
FIXED_HEADINGS = {1: 8, 2: 6, 3: 4}
EMPTY: Block = (SetLine(Line(""), (Piece(0, 0, 0),)),)

# Blanks before the first line and before the run-over lines.
_INDENTS = {
    Kind.BODY: (2, 0),
    Kind.NOTE: (2, 0),
    Kind.QUOTATION: (4, 2),
    Kind.VERSE: (0, 2),
}
_RIGHT_MARGIN = 10
_CENTRE_MARGINS = 4
_BEFORE_FRAME_LABEL = 4  # the corner, two bars and a blank


def heading_level(style: Style) -> int:
    return min(max(style.level, 1), 3)


def heading_indents(levels: Collection[int], options: LayoutOptions) -> dict[int, int]:
    """One level starts in cell 7, two in cells 7 and 5, three in cells 9, 7 and 5."""
    if options.fixed_headings or len(levels) == len(FIXED_HEADINGS):
        return FIXED_HEADINGS
    return dict(zip(sorted(levels), (6, 4), strict=False))


def indents_of(style: Style, headings: dict[int, int]) -> tuple[int, int]:
    if style.kind is Kind.HEADING:
        first = headings[heading_level(style)]
        runover = first + STEP
    elif style.kind is Kind.LIST_ITEM:
        first = STEP * min(max(style.level, 1), 50)
        runover = first - STEP
    else:
        first, runover = _INDENTS.get(style.kind, (0, 0))
    further = max(0, style.indent)
    return first + further, runover + further


def set_words(
    words: Sequence[Word], style: Style, options: LayoutOptions, headings: dict[int, int]
) -> Block:
    kind = style.kind
    if kind in (Kind.FRAME_TOP, Kind.FRAME_BOTTOM):
        return _frame(words, kind, options)
    has_cells = any(word.cells.strip(BLANK) for word in words)
    if kind is Kind.RULE and not has_cells:
        length = options.width // 2
        return (made_up(BLANK * ((options.width - length) // 2) + signs.BAR * length),)
    if not has_cells:
        return EMPTY
    if kind in (Kind.CENTRE, Kind.RIGHT, Kind.RULE):
        return _aligned(words, kind is Kind.RIGHT, options)
    first, runover = indents_of(style, headings)
    if kind is Kind.NOTE:
        return _note(words, first, runover, options)
    return wrap(words, first, runover, options)


def as_kept(paragraph: Paragraph) -> Block:
    """The lines that a braille file had, each with the span of the paragraph that it shows."""
    cells = paragraph.cells
    contents = [line.cells.strip(BLANK) for line in paragraph.kept_lines]
    starts, position = [], 0
    for content in contents:
        position = max(position, cells.find(content, position))
        starts.append(position)
        position = min(position + len(content), len(cells))
    return tuple(
        SetLine(line, (Piece(line.cells.find(content), start, end),))
        for line, content, start, end in zip(
            paragraph.kept_lines, contents, starts, [*starts[1:], len(cells)], strict=True
        )
    )


def cell_count(words: Sequence[Word]) -> int:
    return sum(word.blanks + len(word.cells) for word in words)


def _note(words: Sequence[Word], first: int, runover: int, options: LayoutOptions) -> Block:
    bracket = signs.NOTE_BRACKET
    if words[0].cells.startswith(bracket) and words[-1].cells.endswith(bracket):
        return wrap(words, first, runover, options)
    enclosed = list(words)
    head = enclosed[0]
    enclosed[0] = head._replace(kana=bracket + head.kana, cells=bracket + head.cells, blanks=0)
    tail = enclosed[-1]
    enclosed[-1] = tail._replace(kana=tail.kana + bracket, cells=tail.cells + bracket)
    last = cell_count(enclosed) - len(bracket)
    return trimmed(wrap(enclosed, first, runover, options), len(bracket), last, head.blanks)


def _aligned(words: Sequence[Word], right: bool, options: LayoutOptions) -> Block:
    # The margin gives way to a word that would otherwise have to be cut.
    spare = max(0, options.width - max(len(word.cells) for word in words))
    margin = min(spare, _RIGHT_MARGIN if right else _CENTRE_MARGINS)
    lines = []
    for line in wrap(words, margin, margin, options):
        cells = line.line.cells
        indent = len(cells) - len(cells.lstrip(BLANK))
        free = options.width - len(cells.strip(BLANK))
        lines.append(shifted(line, (free if right else free // 2) - indent, options.width))
    return tuple(lines)


def _frame(words: Sequence[Word], kind: Kind, options: LayoutOptions) -> Block:
    """⠖⠒⠒ label ⠒⠒⠒⠲. A label too long for the line goes inside the frame."""
    left, right = signs.FRAME_TOP if kind is Kind.FRAME_TOP else signs.FRAME_BOTTOM
    width = options.width
    bare = made_up((left + signs.BAR * (width - 2) + right)[:width])
    label = "".join(BLANK * word.blanks + word.cells for word in words)
    if not label.strip(BLANK):
        return (bare,)
    if len(label) > width - 2 * _BEFORE_FRAME_LABEL:
        inside = wrap(words, STEP, 0, options)
        return (bare, *inside) if kind is Kind.FRAME_TOP else (*inside, bare)
    opening = (left + signs.BAR * 2 + BLANK + label + BLANK).ljust(width - 1, signs.BAR)
    return (SetLine(Line(opening + right), (Piece(_BEFORE_FRAME_LABEL, 0, len(label)),)),)
