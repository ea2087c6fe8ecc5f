"""Giving braille that was typed by hand its print text, word by word. No cell changes."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.braille import to_hiragana
from tenji_editor.document.alignment import is_letter_for_letter
from tenji_editor.document.matching import paired_letters
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.pieces import pieces_of
from tenji_editor.document.pinning import is_ruby, shifted, text_pins

Span = tuple[int, int]

_BETWEEN_PARAGRAPHS = "\u3000"
_LEAST_AGREEMENT = 0.4


class Attachment(NamedTuple):
    paragraphs: dict[int, Paragraph]  # the changed ones, by their index
    agreement: float  # the share of the braille's letters that the print gives too


def attach(braille: Document, drafted: Document, progress: Progress = no_progress) -> Attachment:
    """`drafted` is the print with its machine translation, which serves only to match by.

    Print that the braille leaves out stays with the paragraph before it, so that it is seen. Print
    before the first match and after the last is dropped, as it belongs to other volumes.
    """
    printed = _Print([paragraph for paragraph in drafted.paragraphs if paragraph.source])
    typed = {index: each for index, each in enumerate(braille.paragraphs) if each.by_hand}
    letters = to_hiragana("".join(word.kana for p in typed.values() for word in p.words or ()))
    pairs = paired_letters(letters, printed.letters, progress)
    agreeing = {here for here, there in pairs.items() if letters[here] == printed.letters[there]}
    if not agreeing or len(agreeing) < _LEAST_AGREEMENT * min(len(letters), len(printed.letters)):
        raise TenjiError(tr("That text does not seem to be the print of this braille"))

    spans: dict[int, list[Span | None]] = {}
    end = 0
    for index, paragraph in typed.items():
        bounds = list(accumulate((len(word.kana) for word in paragraph.words or ()), initial=end))
        start, end = end, bounds[-1]
        same = sum(at in agreeing for at in range(start, end))
        # A title page, say, is not in the print, and shares only a few letters with it by chance.
        is_printed = same >= _LEAST_AGREEMENT * (end - start)
        spans[index] = [
            printed.span_of([pairs[at] for at in range(*word) if is_printed and at in pairs])
            for word in pairwise(bounds)
        ]

    matched = {index: known for index in spans if (known := list(filter(None, spans[index])))}
    cuts, reached = [], 0
    for known in matched.values():
        opening = printed.start_of_paragraph(known[0][0])
        cuts.append(opening if opening >= reached else known[0][0])
        reached = known[-1][1]
    cuts.append(printed.end_of_paragraph(reached - 1))
    extents = dict(zip(matched, pairwise(cuts), strict=True))
    return Attachment(
        {
            index: printed.attached(typed[index], spans[index], *extents.get(index, (0, 0)))
            for index in typed
        },
        len(agreeing) / len(letters),
    )


class _Print:
    """The whole print as one text, with the source span of each letter of its translation."""

    def __init__(self, paragraphs: Sequence[Paragraph]) -> None:
        self._paragraphs = paragraphs
        self._text = "".join(paragraph.source + _BETWEEN_PARAGRAPHS for paragraph in paragraphs)
        self._starts = list(accumulate((len(p.source) + 1 for p in paragraphs), initial=0))
        self.letters = "".join(word.kana for p in paragraphs for word in p.words or ())
        self.spans: list[Span] = []
        for paragraph, base in zip(paragraphs, self._starts, strict=False):
            for piece in pieces_of(paragraph.words):
                start, end = base + piece.start, base + piece.end
                if is_letter_for_letter(paragraph, piece):
                    self.spans += ((at, at + 1) for at in range(start, end))
                else:
                    self.spans += [(start, end)] * len(piece.kana)

    def span_of(self, letters: list[int]) -> Span | None:
        return (self.spans[letters[0]][0], self.spans[letters[-1]][1]) if letters else None

    def start_of_paragraph(self, offset: int) -> int:
        return self._starts[bisect_right(self._starts, offset) - 1]

    def end_of_paragraph(self, offset: int) -> int:
        return self._starts[bisect_right(self._starts, offset)]

    def attached(
        self, paragraph: Paragraph, spans: list[Span | None], start: int, end: int
    ) -> Paragraph:
        source = self._text[start:end].removesuffix(_BETWEEN_PARAGRAPHS)
        words, reached = [], start
        for word, span in zip(paragraph.words or (), spans, strict=True):
            first, reached = span or (reached, reached)
            first, last = (min(max(at - start, 0), len(source)) for at in (first, reached))
            words.append(word._replace(start=first, end=last, parts=()))
        covered = range(bisect_right(self._starts, start) - 1, bisect_right(self._starts, end - 1))
        ruby = tuple(
            shifted(pin, self._starts[index] - start)
            for index in covered
            for pin in text_pins(self._paragraphs[index].pins)
            if is_ruby(pin)
            and start <= self._starts[index] + pin.start
            and self._starts[index] + pin.end <= start + len(source)
        )
        pages = tuple((min(at, len(source)), number) for at, number in paragraph.print_pages)
        return replace(paragraph, source=source, words=tuple(words), pins=ruby, print_pages=pages)
