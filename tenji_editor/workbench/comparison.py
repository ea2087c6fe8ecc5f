"""The differences between two transcriptions of one text, whatever their line and page breaks.

The cells are matched with the blanks left out. A stretch between two spaces that both sides have
is one difference, as a 校正表 would quote it.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from itertools import accumulate
from typing import NamedTuple

from tenji_editor.base.i18n import mark, tr
from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.braille.pages import BLANK
from tenji_editor.document.history import Position
from tenji_editor.document.model import Document, Kind
from tenji_editor.workbench.correction_sheet import Correction
from tenji_editor.workbench.places import Place, Places
from tenji_editor.workbench.shared_runs import shared_runs


class DifferenceKind(StrEnum):
    """What the second transcription has, taking the first as right."""

    EXTRA_SPACE = "extra space"
    MISSING_SPACE = "missing space"
    MISPLACED_SPACE = "misplaced space"
    READING = "reading"
    SYMBOL = "symbol"
    LAYOUT = "layout"


KIND_NAMES = {
    DifferenceKind.EXTRA_SPACE: mark("A space too many"),
    DifferenceKind.MISSING_SPACE: mark("A space missing"),
    DifferenceKind.MISPLACED_SPACE: mark("A misplaced space"),
    DifferenceKind.READING: mark("Reading"),
    DifferenceKind.SYMBOL: mark("Symbol"),
    DifferenceKind.LAYOUT: mark("Layout"),
}


class Quote(NamedTuple):
    kana: str
    place: Place
    start: Position
    end: Position


class Difference(NamedTuple):
    kind: DifferenceKind
    first: Quote
    second: Quote

    def as_correction(self) -> Correction:
        """For the second transcription's 校正表."""
        volume, page, line = self.second.place
        remark = tr(KIND_NAMES[self.kind])
        return Correction(page, line, self.second.kana, self.first.kana, remark, volume)


@dataclass(frozen=True, slots=True)
class Comparison:
    differences: list[Difference]
    characters: int  # of the print where a side has it, else of the first side's kana

    def summary(self) -> list[str]:
        """The totals, of each kind and of all."""
        counts = Counter(difference.kind for difference in self.differences)
        totals = [(tr(name), counts[kind]) for kind, name in KIND_NAMES.items()]
        totals.append((tr("Total in {size:,} characters", size=self.characters), counts.total()))
        return [
            tr(
                "{name}: {count} ({rate:.1f} per 10,000 characters)",
                name=name,
                count=count,
                rate=10_000 * count / max(self.characters, 1),
            )
            for name, count in totals
        ]


class _Word(NamedTuple):
    start: Position
    kana: str
    cells: str
    blanks: int
    indent: int | None  # only on the word that opens a paragraph
    opens_line: bool  # in its file, which may then not have kept the blanks before it


class _Side:
    def __init__(self, transcription: Document) -> None:
        self.places = Places(transcription)
        self.words = list(self._read(transcription))
        self.is_kana_text = all(
            each.by_hand and not each.kept_lines and each.style.kind is Kind.PLAIN
            for each in transcription.paragraphs
        )
        self.has_indents = any(word.indent for word in self.words)
        self.cells = "".join(word.cells for word in self.words)
        self.word_at: dict[int, int] = {}  # where each word starts in `cells`
        offset = 0
        for index, word in enumerate(self.words):
            self.word_at[offset] = index
            offset += len(word.cells)
        self.word_at[offset] = len(self.words)

    def _read(self, transcription: Document) -> Iterator[_Word]:
        for index, paragraph in enumerate(transcription.paragraphs):
            offset, cells, opening = 0, 0, True
            # Blanks are left out of the count, as a line break may have lost some.
            lines = (line.cells.replace(BLANK, "") for line in paragraph.kept_lines)
            line_starts = {0, *accumulate(map(len, lines))}
            for word in paragraph.words or ():
                offset += word.blanks
                if word.cells:
                    start = Position(index, offset)
                    indent = self.places.column(start) if opening else None
                    yield _Word(
                        start, word.kana, word.cells, word.blanks, indent, cells in line_starts
                    )
                    opening = False
                offset += len(word.kana)
                cells += len(word.cells) - word.cells.count(BLANK)

    def quote(self, first: int, last: int, show_indent: bool = False) -> Quote:
        words = self.words[first:last]
        if not words:
            near = (
                self.words[min(first, len(self.words) - 1)].start if self.words else Position(0, 0)
            )
            return Quote("", self.places.place(near), near, near)
        kana = "".join(_gap(word, show_indent) + word.kana for word in words)
        if first or not show_indent:
            kana = kana.removeprefix(_gap(words[0], show_indent))
        end = Position(words[-1].start.paragraph, words[-1].start.offset + len(words[-1].kana))
        return Quote(kana, self.places.place(words[0].start), words[0].start, end)


def compare(first: Document, second: Document, progress: Progress = no_progress) -> Comparison:
    a, b = _Side(first), _Side(second)
    differences = []
    previous: tuple[int, int] | None = None
    for i, j in _shared_word_starts(a, b, progress):
        if previous and (kind := _classify(a.words[previous[0] : i], b.words[previous[1] : j])):
            differences.append(Difference(kind, a.quote(previous[0], i), b.quote(previous[1], j)))
        previous = i, j
        if i < len(a.words) and j < len(b.words) and (kind := _classify_gap(a, i, b, j)):
            layout = kind == DifferenceKind.LAYOUT
            quotes = a.quote(max(i - 1, 0), i + 1, layout), b.quote(max(j - 1, 0), j + 1, layout)
            differences.append(Difference(kind, *quotes))
    print_size = _print_size(first) or _print_size(second)
    return Comparison(differences, print_size or sum(len(word.kana) for word in a.words))


def _shared_word_starts(a: _Side, b: _Side, progress: Progress) -> list[tuple[int, int]]:
    """Pairs of words that start at the same point of the text, and the two ends."""
    pairs = [(0, 0)]
    for start, other, length in shared_runs(a.cells, b.cells, progress):
        shift = other - start
        points = (i for i in range(start, start + length + 1) if i in a.word_at)
        pairs += [(a.word_at[i], b.word_at[i + shift]) for i in points if i + shift in b.word_at]
    pairs.append((len(a.words), len(b.words)))
    return list(dict.fromkeys(pairs))


def _classify(first: list[_Word], second: list[_Word]) -> DifferenceKind | None:
    if _cells(first) == _cells(second):
        if len(first) == len(second) <= 1:
            return None
        if any(word.indent for word in first[1:] + second[1:]):
            return DifferenceKind.LAYOUT
    elif _letters(first) != _letters(second):
        return DifferenceKind.READING
    elif len(first) == len(second) or _kana(first) != _kana(second):
        return DifferenceKind.SYMBOL
    # Here the cells differ at most by a つなぎ符 or the like that follows from the spacing.
    if len(first) > 1 and len(second) > 1:
        return DifferenceKind.MISPLACED_SPACE
    return DifferenceKind.EXTRA_SPACE if len(second) > 1 else DifferenceKind.MISSING_SPACE


def _classify_gap(a: _Side, i: int, b: _Side, j: int) -> DifferenceKind | None:
    first, second = a.words[i], b.words[j]
    # A text of kana seldom has indents, so any paragraph may start where one of its lines does.
    for side, word, other in ((a, first, b), (b, second, a)):
        if side.is_kana_text and word.opens_line and not (side.has_indents or other.is_kana_text):
            return None
    # A paragraph with no indent cannot be told from a line that runs over.
    if (first.indent or 0) != (second.indent or 0):
        return DifferenceKind.LAYOUT
    if first.opens_line or second.opens_line or first.blanks == second.blanks:
        return None
    more = second.blanks > first.blanks
    return DifferenceKind.EXTRA_SPACE if more else DifferenceKind.MISSING_SPACE


def _gap(word: _Word, show_indent: bool) -> str:
    if word.indent is None:
        return " " * word.blanks
    return "¶" + "□" * word.indent if show_indent else " "


def _cells(words: list[_Word]) -> str:
    return "".join(word.cells for word in words)


def _kana(words: list[_Word]) -> str:
    return "".join(word.kana for word in words)


def _letters(words: list[_Word]) -> str:
    return "".join(filter(str.isalnum, _kana(words))).lower()


def _print_size(transcription: Document) -> int:
    return sum(len(paragraph.source) for paragraph in transcription.paragraphs)
