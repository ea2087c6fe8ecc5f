"""Stretches of a book's text that can be found again after edits and a new layout.

The text is the book's cells without blanks or page lines, so no line or page break moves it.
"""

from collections.abc import Iterable, Sequence

Span = tuple[int, int]
Passage = tuple[int, str]  # where it last was, and its text

_PASSAGE_CELLS = 480
_PROBE_CELLS = 16
_NEARBY_CELLS = 2000
# Up to about two lines may be rewritten inside a stretch without breaking it.
_CORRECTION_CELLS = 80


def remember(text: str, spans: Iterable[Span]) -> list[Passage]:
    passages = []
    for start, end in merged(spans):
        pieces = -(-(end - start) // _PASSAGE_CELLS)
        cuts = [start + (end - start) * piece // pieces for piece in range(pieces)]
        passages += [(at, text[at:to]) for at, to in zip(cuts, [*cuts[1:], end], strict=True)]
    return passages


def locate(text: str, passages: Sequence[Passage]) -> list[Span]:
    """Where the passages are now. One that was mostly rewritten or deleted is gone."""
    spans: list[Span] = []
    drift, previous_end = 0, None
    for offset, passage in passages:
        found = _find_passage(text, passage, offset + drift)
        if found and spans and offset == previous_end:
            gap = found[0][0] - spans[-1][1]
            if 0 < gap <= _CORRECTION_CELLS:
                spans.append((spans[-1][1], found[0][0]))
        if found:
            spans += found
            previous_end = offset + len(passage)
            drift = found[-1][1] - previous_end
    return merged(spans)


def merged(spans: Iterable[Span], gap: int = 0) -> list[Span]:
    result: list[Span] = []
    for start, end in sorted(span for span in spans if span[0] < span[1]):
        if result and start <= result[-1][1] + gap:
            result[-1] = (result[-1][0], max(end, result[-1][1]))
        else:
            result.append((start, end))
    return result


def without(spans: Iterable[Span], holes: Iterable[Span]) -> list[Span]:
    result = list(spans)
    for left, right in merged(holes):
        result = merged(
            piece
            for start, end in result
            for piece in ((start, min(end, left)), (max(start, right), end))
        )
    return result


def _find_passage(text: str, passage: str, expected: int) -> list[Span]:
    if expected >= 0 and text.startswith(passage, expected):
        return [(expected, expected + len(passage))]
    # Looking nearby first keeps an edited passage from being taken for its twin elsewhere.
    return _by_probes(text, passage, expected, _NEARBY_CELLS) or _by_probes(
        text, passage, expected, len(text) + abs(expected)
    )


def _by_probes(text: str, passage: str, expected: int, reach: int) -> list[Span]:
    size = min(_PROBE_CELLS, len(passage))
    offsets = sorted({*range(0, len(passage) - size, size), len(passage) - size})
    hits: list[tuple[int, int]] = []  # offsets in the passage and in the text
    for tried, offset in enumerate(offsets):
        if tried - len(hits) > len(offsets) // 2:
            return []
        at = _nearest(text, passage[offset : offset + size], expected + offset, reach)
        if at is not None:
            hits.append((offset, at))
    if not hits:
        return []
    # A common phrase may also match far away; the true hits agree on how far the text moved.
    shift = sorted(at - offset for offset, at in hits)[len(hits) // 2]
    hits = [(offset, at) for offset, at in hits if abs(at - offset - shift) <= _NEARBY_CELLS]
    if len(hits) * 2 < len(offsets):
        return []
    spans = [(at, at + size) for _, at in hits]
    (first_offset, first_at), (last_offset, last_at) = hits[0], hits[-1]
    head, tail = passage[:first_offset], passage[last_offset + size :]
    end = last_at + size
    spans.append((first_at - _extent(text[:first_at][::-1], head[::-1]), first_at))
    spans.append((end, end + _extent(text[end:], tail)))
    return merged(spans, _CORRECTION_CELLS)


def _extent(text: str, edge: str) -> int:
    """How much of the start of `text` is the corrected `edge` of a passage."""
    if not edge or len(edge) > _CORRECTION_CELLS:
        return 0
    if len(text) <= len(edge) + _PROBE_CELLS:  # the book's own edge
        return len(text)
    for size in (8, 4, 2):
        ending = edge[-size:]
        at = _nearest(text, ending, len(edge) - len(ending), _PROBE_CELLS)
        if at is not None:
            return at + len(ending)
    return len(edge)


def _nearest(text: str, piece: str, expected: int, reach: int) -> int | None:
    expected = max(expected, 0)
    after = text.find(piece, expected, expected + reach + len(piece))
    reach = reach if after < 0 else after - expected
    before = text.rfind(piece, max(expected - reach, 0), expected + len(piece))
    return before if before >= 0 else after if after >= 0 else None
