"""A page's letters joined into runs, and the runs in its margins told from the rest.

From here on a place is `along` the line or `across` the lines, in reading order, so that vertical
and horizontal writing are alike.
"""

from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tenji_editor.formats.pdf.letters import Letter, Sheet

_MARGIN = 0.2  # of the page: where a running head may stand
_WIDEST_GAP = 1.2  # letters


@dataclass(slots=True, eq=False)
class Run:
    """Neighbouring letters of one size."""

    text: str
    starts: "array[float]"
    ends: "array[float]"
    across: float
    size: float

    @property
    def start(self) -> float:
        return self.starts[0]

    @property
    def end(self) -> float:
        return self.ends[-1]


@dataclass(slots=True)
class PageRuns:
    is_vertical: bool
    length: float  # of the page, along its lines
    body: list[Run]
    margins: list[list[Run]]  # each could be a running head or a page number
    crosswise: list[Run]  # horizontal captions on a vertical page
    pictures: list[float]  # where each stands across the lines
    label: str
    bookmarks: list[tuple[int, str]]


def page_runs(sheet: Sheet) -> PageRuns:
    letters = [
        letter
        for letter in sheet.letters
        if letter.right > 0 and letter.left < sheet.width
        if letter.bottom > 0 and letter.top < sheet.height
    ]
    is_vertical = _is_vertical(letters)
    size = commonest_size((letter.size, 1) for letter in letters)
    margins: list[list[Run]] = []
    crosswise: list[Run] = []
    for from_top in (True, False):
        for _ in range(2):  # a head, and a number on a line of its own
            band = _margin_band(letters, sheet.height, size, from_top, is_vertical)
            taken = set(band)
            letters = [letter for letter in letters if letter not in taken] if band else letters
            margins += _phrases(_runs(band, is_vertical=False))
    if is_vertical:
        letters, crosswise = _without_crosswise(letters)
    body = _runs(letters, is_vertical)
    if is_vertical and len(body) > 1:
        # A head may also run down the outer margin, in smaller type.
        for side in (min, max):
            outermost = side(body, key=lambda run: run.across).across
            column = [run for run in body if abs(run.across - outermost) < size / 2]
            others = [run for run in body if abs(run.across - outermost) >= size / 2]
            gap = min((abs(run.across - outermost) for run in others), default=0)
            if gap > 1.5 * size and all(run.size < 0.95 * size for run in column):
                body = others
                margins.append(column)
    # A picture as large as the page is the scan that lies under recognised text.
    pictures = [
        _in_flow(picture, is_vertical)[2]
        for picture in sheet.pictures
        if not letters
        or (picture.right - picture.left) * (picture.bottom - picture.top)
        < 0.8 * sheet.width * sheet.height
    ]
    length = sheet.height if is_vertical else sheet.width
    return PageRuns(
        is_vertical, length, body, margins, crosswise, pictures, sheet.label, sheet.bookmarks
    )


def commonest_size(sizes: Iterable[tuple[float, int]]) -> float:
    counts: Counter[float] = Counter()
    for size, count in sizes:
        counts[round(size, 1)] += count
    return max(counts, key=lambda size: counts[size] * size, default=10.0)


def _in_flow(letter: Letter, is_vertical: bool) -> tuple[float, float, float]:
    """Where the letter starts and ends along its line, and its middle across."""
    if not is_vertical:
        return letter.left, letter.right, (letter.top + letter.bottom) / 2
    # A font's box is taller than the square in which an upright letter is set.
    excess = max(0, letter.bottom - letter.top - letter.size) / 2
    return letter.top + excess, letter.bottom - excess, -(letter.left + letter.right) / 2


def _step(first: Letter, second: Letter) -> str:
    """Whether the second letter follows to the "right", "down", or neither."""
    right = (second.left + second.right - first.left - first.right) / 2
    down = (second.top + second.bottom - first.top - first.bottom) / 2
    size = max(first.size, second.size)
    if 0.1 * size < right < 2 * size and abs(down) < 0.3 * size:
        return "right"
    return "down" if 0.1 * size < down < 2 * size and abs(right) < 0.3 * size else ""


def _is_vertical(letters: Sequence[Letter]) -> bool:
    steps: Counter[str] = Counter()
    for first, second in pairwise(letters):
        steps[_step(first, second)] += 1 if first.text.isascii() else 3
    return steps["down"] > steps["right"]


def _margin_band(
    letters: Sequence[Letter], height: float, size: float, from_top: bool, is_vertical: bool
) -> list[Letter]:
    """The outermost row of letters, if it stands apart in the margin and is no heading."""

    def depth(letter: Letter) -> float:
        middle = (letter.top + letter.bottom) / 2
        return middle if from_top else height - middle

    outermost = min((depth(letter) for letter in letters if letter.text.strip()), default=height)
    if outermost > _MARGIN * height:
        return []
    band = [letter for letter in letters if abs(depth(letter) - outermost) < size / 2]
    further = (depth(letter) for letter in letters if depth(letter) - outermost >= size / 2)
    gap = min(further, default=2 * height) - max(map(depth, band))
    largest = max(letter.size for letter in band if letter.text.strip())
    if largest > 1.25 * size or (largest > 1.1 * size and len(band) > 8):
        return []
    is_small = largest < 0.95 * size and not is_vertical
    return band if gap > (1.3 if is_small else 1.9) * size else []


def _phrases(row: list[Run]) -> list[list[Run]]:
    """A head at one end of a row is apart from the number at the other."""
    phrases: list[list[Run]] = []
    for run in sorted(row, key=lambda run: run.start):
        if phrases and run.start - phrases[-1][-1].end < _WIDEST_GAP * run.size:
            phrases[-1].append(run)
        else:
            phrases.append([run])
    return phrases


def _without_crosswise(letters: Sequence[Letter]) -> tuple[list[Letter], list[Run]]:
    """Up to three digits stand side by side in one square of a vertical line; more is a caption."""
    rows: list[list[Letter]] = []
    for letter in letters:
        last = rows[-1][-1] if rows else None
        if last and _step(last, letter) == "right":
            rows[-1].append(letter)
        else:
            rows.append([letter])
    upright = [letter for row in rows if len(row) <= 3 for letter in row]
    return upright, [run for row in rows if len(row) > 3 for run in _runs(row, is_vertical=False)]


def _runs(letters: Sequence[Letter], is_vertical: bool) -> list[Run]:
    """Letters are not always drawn in reading order, so pieces that touch are joined again."""
    rows: list[list[Run]] = []
    for run in sorted(_as_drawn(letters, is_vertical), key=lambda r: (round(r.size), r.across)):
        last = rows[-1][-1] if rows else None
        if last and round(last.size) == round(run.size) and run.across - last.across < run.size / 4:
            rows[-1].append(run)
        else:
            rows.append([run])
    runs = []
    for row in rows:
        first, *others = sorted(row, key=lambda run: run.start)
        runs.append(first)
        for run in others:
            if -run.size / 2 < run.start - runs[-1].end < run.size / 2:
                runs[-1].text += run.text
                runs[-1].starts += run.starts
                runs[-1].ends += run.ends
            else:
                runs.append(run)
    return [run for run in runs if run.text.strip()]


def _as_drawn(letters: Sequence[Letter], is_vertical: bool) -> Iterator[Run]:
    run: Run | None = None
    for letter in letters:
        start, end, across = _in_flow(letter, is_vertical)
        if not (
            run
            and 0.8 < letter.size / run.size < 1.25
            and abs(across - run.across) < 0.7 * run.size
            and run.starts[-1] - 0.6 * run.size < start < run.end + _WIDEST_GAP * run.size
        ):
            if run:
                yield run
            run = Run("", array("f"), array("f"), across, letter.size)
        count = len(letter.text)
        run.across += (across - run.across) / (len(run.text) + 1)
        run.text += letter.text
        run.starts.extend([start] * count)
        run.ends.extend([end] * count)
    if run:
        yield run
