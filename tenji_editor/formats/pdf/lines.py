"""Runs in reading order: columns, then lines, each with its ruby."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, repeat
from typing import NamedTuple

from tenji_editor.formats.assembly import KANJI, Passage, note_mark
from tenji_editor.formats.pdf.runs import Run, commonest_size

_RUBY_SIZE = 0.72  # of its base's, at most
_COLUMN_GAP = 1.2  # letters, between the columns of a table
_NARROWEST_COLUMN = 9  # letters
_NEARBY_RUNS = 200
_NOTE_LABEL = "[(（*＊※注 ]*([0-9０-９]{1,3})[)） ]*"


class _Piece(NamedTuple):
    text: str
    start: float
    end: float
    has_ruby: bool


@dataclass(slots=True)
class TextLine:
    passage: Passage  # a tab stands for each wide gap
    start: float
    end: float
    across: float
    size: float
    stops: list[tuple[float, float]]  # the stretches between the wide gaps
    opens_note: bool  # it starts with a raised number


def columns_of(runs: Sequence[Run]) -> list[list[TextLine]]:
    ruby = _ruby_of(runs)
    annotations = {run for runs_above in ruby.values() for run in runs_above}
    text = [run for run in runs if run not in annotations]
    return [[_line(row, ruby) for row in _rows(column)] for column in _columns(text, 3) if column]


def _ruby_of(runs: Sequence[Run]) -> dict[Run, list[Run]]:
    """For each run, the small runs that stand just before it across the lines."""
    ordered = sorted(runs, key=lambda run: run.across)
    largest = max((run.size for run in runs), default=0)
    found = defaultdict(list)
    for index, small in enumerate(ordered):
        if small.size > _RUBY_SIZE * largest:
            continue
        overlaps = {
            base: min(base.end, small.end) - max(base.start, small.start)
            for base in ordered[index + 1 : index + _NEARBY_RUNS]
            if small.size <= _RUBY_SIZE * base.size
            and 0.4 * base.size < base.across - small.across < 0.75 * (base.size + small.size) + 1
        }
        base = max(overlaps, key=overlaps.__getitem__, default=None)
        if base and overlaps[base] > small.size / 3:
            found[base].append(small)
    return found


def _columns(runs: list[Run], depth: int) -> Iterator[list[Run]]:
    """What crosses the gutter, such as a title, parts the columns above it from those below."""
    gutter = _gutter(runs) if depth else None
    if gutter is None:
        yield runs
        return
    sides: tuple[list[Run], list[Run]] = ([], [])
    crossing: list[Run] = []
    for row in _rows(runs):
        if any(run.start < gutter < run.end for run in row):
            for side in sides:
                yield from _columns(side, depth - 1)
            sides = ([], [])
            crossing += row
        else:
            yield crossing
            crossing = []
            for run in row:
                sides[run.start >= gutter].append(run)
    yield crossing
    for side in sides:
        yield from _columns(side, depth - 1)


def _gutter(runs: Sequence[Run]) -> float | None:
    """A place where several long runs end, or start, side by side with others, and few cross."""
    long = [run for run in runs if run.end - run.start > _NARROWEST_COLUMN * run.size]
    starts, ends = sorted(run.start for run in long), sorted(run.end for run in long)
    best, fewest = None, len(long) / 2
    for run in long:
        place = run.start - run.size / 2
        before, after = bisect_right(ends, place), len(long) - bisect_left(starts, place)
        crossing = len(long) - before - after
        reaching = before - bisect_left(ends, place - 8 * run.size)
        if reaching >= 3 and reaching > before / 3 and after >= 2 and crossing < fewest:
            best, fewest = place, crossing
    return best


def _rows(runs: Sequence[Run]) -> list[list[Run]]:
    rows: list[list[Run]] = []
    leader: Run | None = None
    for run in sorted(runs, key=lambda run: run.across):
        if leader and run.across - leader.across < 0.6 * max(run.size, leader.size):
            rows[-1].append(run)
            leader = run if run.size > leader.size else leader
        else:
            rows.append([run])
            leader = run
    return rows


def _line(row: list[Run], ruby: dict[Run, list[Run]]) -> TextLine:
    size = commonest_size((run.size, len(run.text)) for run in row)
    across = max(row, key=lambda run: run.size * len(run.text)).across
    pieces: list[_Piece] = []
    opens_note = False
    for run in sorted(row, key=lambda run: run.start):
        # A raised number is a run of its own, inside the stretch of another.
        place = bisect_right(pieces, run.start, key=lambda piece: piece.start)
        is_raised = run.size < 0.8 * size and across - run.across > 0.1 * size
        label = re.fullmatch(_NOTE_LABEL, run.text) if is_raised else None
        if label and place and not pieces[place - 1].text.isascii():  # not the 2 of m²
            pieces.insert(place, _Piece(note_mark(label[1]), run.start, run.end, False))
        else:
            opens_note |= bool(label) and not pieces
            has_ruby = repeat(run in ruby)
            pieces[place:place] = map(_Piece, run.text, run.starts, run.ends, has_ruby)
    spaces = ["", *(_space(before, after, size) for before, after in pairwise(pieces))]
    if "\t" in spaces:  # in a table, a narrower gap parts columns too
        spaces = [space.replace("\u3000", "\t") for space in spaces]
    middles: list[float] = []
    stops: list[tuple[float, float]] = []
    for space, (text, start, end, _) in zip(spaces, pieces, strict=True):
        stops.append((start if space == "\t" or not stops else stops.pop()[0], end))
        middles += [start] * len(space) + [(start + end) / 2] * len(text)
    text = "".join(space + piece.text for space, piece in zip(spaces, pieces, strict=True))
    above = sorted((small for run in row for small in ruby.get(run, ())), key=lambda run: run.start)
    passage = _with_ruby(text, middles, above, size)
    return TextLine(passage, stops[0][0], stops[-1][1], across, size, stops, opens_note)


def _space(before: _Piece, after: _Piece, size: float) -> str:
    """Justification and long ruby also part letters, so only a clear gap is a space."""
    gap = (after.start - before.end) / size
    if gap < 0.15:
        return ""
    if gap > _COLUMN_GAP * (1 + after.has_ruby):
        return "\t"
    if before.text.isspace() or after.text.isspace():
        return ""
    if before.text.isascii() and after.text.isascii():
        return " "
    is_own_room = before.text in "、。，．」』）・" or after.text in "「『（・"
    is_for_ruby = after.has_ruby and before.text not in "！？"
    return "\u3000" if gap > 0.8 and not is_for_ruby and not is_own_room else ""


def _with_ruby(text: str, middles: list[float], above: list[Run], size: float) -> Passage:
    passage, done = Passage(), 0
    for reading, start, end in (word for run in above for word in _ruby_words(run, text, middles)):
        first = max(done, bisect_left(middles, start - 0.3 * size))
        last = bisect_right(middles, end + 0.3 * size)
        # Long ruby hangs over the kana on either side, and short ruby stops before its word ends.
        covered = text[first:last]
        if kanji := re.search(f"[{KANJI}](?:.*[{KANJI}])?", covered):
            first, last = first + kanji.start(), first + kanji.end()
        if first >= last and passage.ends_with_ruby():
            passage.lengthen_ruby(reading)
            continue
        last = max(first, last)
        passage.add(text[done:first])
        if number := re.fullmatch(_NOTE_LABEL, reading):
            passage.add(text[first:last] + note_mark(number[1]))
        else:
            passage.add_ruby(text[first:last], reading)
        done = last
    passage.add(text[done:])
    return passage


def _ruby_words(run: Run, text: str, middles: list[float]) -> Iterator[tuple[str, float, float]]:
    """The ruby of two words can all but touch. It parts at a gap that has no kanji under it."""
    first = 0
    for index in range(1, len(run.text) + 1):
        if index < len(run.text):
            left, right = run.ends[index - 1], run.starts[index]
            low = bisect_left(middles, left - run.size / 2)
            under = text[low : bisect_right(middles, right + run.size / 2)]
            if right - left < run.size / 4 or not re.search(f"[^{KANJI}ヶァ-ヺー]", under):
                continue
        yield "".join(run.text[first:index].split()), run.starts[first], run.ends[index - 1]
        first = index
