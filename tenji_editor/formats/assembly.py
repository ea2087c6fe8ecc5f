"""What every manuscript reader writes into: passages of text, and the manuscript they make up."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto
from itertools import accumulate

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.document.model import Document, Kind, Paragraph, Style
from tenji_editor.formats.limits import check_length
from tenji_editor.translate.pins import ReadingPin

BODY = Style()
QUOTATION = Style(Kind.QUOTATION)
NOTE_TEXT = Style(indent=2)
KANJI = "々〆〇〻\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
JAPANESE = "\u3001-\u30ff\u3400-\u9fff\uf900-\ufaff\uff01-\uff9f\U00020000-\U0003ffff"
UNKNOWN_CHARACTER = "〓"  # has no braille, so the translator asks the transcriber about it
_LINES = (Kind.RULE, Kind.FRAME_TOP, Kind.FRAME_BOTTOM)
_READING = re.compile("[ぁ-ゖゝゞァ-ヺーヽヾ゛゜\u3099\u309a・＝゠ \u3000]+")
_EMPHASIS_DOTS = "・･•●○◎﹅﹆ヽ丶、゛.． \u3000"
_MOST_PICTURE_WORDS = 200
_RAISED = str.maketrans("0123456789０１２３４５６７８９-−－+＋", "⁰¹²³⁴⁵⁶⁷⁸⁹" * 2 + "⁻⁻⁻⁺⁺")


class AngleBrackets(Enum):
    """What kana in 《》 after a word is."""

    RUBY = auto()  # as people type it
    TEXT = auto()  # the reader has dealt with the ruby
    EITHER = auto()  # a publisher also puts titles in them: 名画《ひまわり》


def note_mark(label: object) -> str:
    return f"（注{label}）"


def raised(text: str, after: str) -> str:
    """Superscript text. An exponent stays raised, or 10³ would become 103."""
    is_exponent = after.isdigit() or after in ("⁻", "⁺")
    return text.translate(_RAISED) if is_exponent and re.fullmatch(r"[-−－+＋]?\d*", text) else text


def picture_note(description: str = "") -> Paragraph:
    """The braille is Japanese whatever the language of the menus, and so is this."""
    description = " ".join(description.split())[:_MOST_PICTURE_WORDS]
    if re.search(r"(?i)\.(?:png|jpe?g|gif|svg|bmp|tiff?|emf|wmf)$", description):
        description = ""  # a file name, which programs put there unasked
    return Paragraph(f"図\u3000{description or '説明未記入'}", style=Style(Kind.NOTE))


class Passage:
    """The text of one paragraph as it is gathered, with its ruby and print page numbers."""

    def __init__(self, text: str = "") -> None:
        self._parts = [text]
        self.length = len(text)
        self.pins: list[ReadingPin] = []
        self.print_pages: list[tuple[int, str]] = []
        self.asides: list[Paragraph] = []  # notes and pictures, which follow the paragraph
        self._letter_ruby_end = -1

    @property
    def text(self) -> str:
        self._parts = ["".join(self._parts)]
        return self._parts[0]

    @property
    def last(self) -> str:
        return self._parts[-1][-1:]

    def add(self, text: str) -> None:
        if text:
            self._parts.append(text)
            self.length += len(text)

    def add_ruby(self, base: str, ruby: str) -> None:
        start = self.length
        self.add(base)
        self.annotate(start, ruby)

    def annotate(self, start: int, ruby: str) -> None:
        """Put `ruby` over the text from `start` on. What is no reading goes in brackets."""
        ruby = ruby.strip()
        if not ruby.strip(_EMPHASIS_DOTS):
            return
        if start == self.length or not _READING.fullmatch(ruby):
            self.add(f"（{ruby}）")
            return
        reading = re.sub("[・＝゠ \u3000]+", " ", ruby).strip()
        is_letter = self.length - start == 1
        if self.pins and self.pins[-1].end > start:
            self.add(f"（{ruby}）")  # a second ruby, on the other side
        elif is_letter and self._letter_ruby_end == start:
            # Ruby set letter by letter is still the reading of one word.
            self.lengthen_ruby(reading)
        else:
            self.pins.append(ReadingPin(start, self.length, reading, ruby=True))
        self._letter_ruby_end = self.length if is_letter else -1

    def ends_with_ruby(self) -> bool:
        return bool(self.pins) and self.pins[-1].end == self.length

    def lengthen_ruby(self, reading: str) -> None:
        """The last ruby goes on, over the text added since."""
        last = self.pins[-1]
        self.pins[-1] = replace(last, end=self.length, reading=last.reading + reading)

    def drop_line_end_hyphen(self) -> None:
        """The hyphen of a word that the print divided: transla-tion."""
        if re.search("[a-z]{2}-$", self._parts[-1][-3:]):
            self._parts[-1] = self._parts[-1][:-1]
            self.length -= 1
            self.print_pages = [(min(at, self.length), page) for at, page in self.print_pages]

    def add_note(self, label: str, text: Paragraph, numbered: re.Match[str] | None = None) -> None:
        """The text of a footnote, less the number that it has already, `numbered`."""
        note = Passage(f"注{label}\u3000")
        note.add_paragraph(without(text, [numbered.span()]) if numbered else text)
        self.asides.append(note.paragraph(NOTE_TEXT))

    def add_frame(self, paragraphs: Sequence[Paragraph]) -> None:
        """A box of text that stands beside this paragraph."""
        if paragraphs:
            top, bottom = Style(Kind.FRAME_TOP), Style(Kind.FRAME_BOTTOM)
            self.asides += [Paragraph(style=top), *paragraphs, Paragraph(style=bottom)]

    def add_paragraph(self, paragraph: Paragraph) -> None:
        self._add_pins([pin for pin in paragraph.pins if isinstance(pin, ReadingPin)])
        self.print_pages += [(self.length + at, number) for at, number in paragraph.print_pages]
        self.add(paragraph.source.replace("\t", " "))

    def begin_page(self, number: str) -> None:
        self.print_pages.append((self.length, number))

    def extend(self, other: "Passage") -> None:
        self._add_pins(other.pins)
        self.print_pages += [(self.length + at, number) for at, number in other.print_pages]
        self.asides += other.asides
        self.add(other.text)

    def paragraph(self, style: Style = BODY) -> Paragraph:
        """Without the white space at its ends: indents are the style's business."""
        text = self.text.replace("\n", " ").replace("\r", " ")
        paragraph = Paragraph(text, tuple(self.pins), None, style, tuple(self.print_pages))
        spaces = " \u3000\xa0" if style.kind is Kind.TABLE_ROW else None
        start, end = len(text) - len(text.lstrip(spaces)), len(text.rstrip(spaces))
        if not start and end == len(text):
            return paragraph
        return without(paragraph, [(0, start), (max(start, end), len(text))])

    def _add_pins(self, pins: Sequence[ReadingPin]) -> None:
        shift = self.length
        self.pins += [
            ReadingPin(pin.start + shift, pin.end + shift, pin.reading, True, pin.verbatim)
            for pin in pins
        ]


def table_row(cells: Sequence[Passage]) -> Passage:
    row = Passage()
    for index, cell in enumerate(cells):
        row.add("\t" if index else "")
        row.add_paragraph(cell.paragraph())
        row.asides += cell.asides
    return row


def without(paragraph: Paragraph, spans: Sequence[tuple[int, int]]) -> Paragraph:
    """Cut these spans, given in order, out of a paragraph that has only reading pins."""
    starts = [start for start, _ in spans]
    cut_before = [0, *accumulate(end - start for start, end in spans)]

    def moved(position: int) -> int:
        index = bisect_right(starts, position)
        overhang = max(0, spans[index - 1][1] - position) if index else 0
        return position - cut_before[index] + overhang

    source = paragraph.source
    kept = zip([0, *(end for _, end in spans)], [*starts, len(source)], strict=True)
    pins = [
        ReadingPin(start, end, pin.reading, pin.ruby, pin.verbatim)
        for pin in paragraph.pins
        if isinstance(pin, ReadingPin) and (start := moved(pin.start)) < (end := moved(pin.end))
    ]
    return Paragraph(
        "".join(source[start:end] for start, end in kept),
        tuple(pins),
        style=paragraph.style,
        print_pages=tuple((moved(at), number) for at, number in paragraph.print_pages),
    )


class Manuscript:
    def __init__(self, name: object) -> None:
        self.name = name
        self.paragraphs: list[Paragraph] = []
        self.metadata: dict[str, str] = {}
        self.warnings: list[str] = []
        self.angle_brackets = AngleBrackets.RUBY
        self._characters = 0
        self._asides: list[Paragraph] = []
        self._pages: list[str] = []
        self._break_is_due = self._gap_is_due = False

    def add(self, passage: Passage, style: Style = BODY) -> None:
        """A passage with no text leaves only its page numbers and asides."""
        paragraph = passage.paragraph(style)
        if paragraph.source.strip() or style.kind in _LINES:
            if self._gap_is_due or not (style.kind is Kind.TABLE_ROW and self.ends_with_table()):
                self._place_asides()
            self._place(paragraph)
            self._asides += passage.asides
        else:
            self._pages += [number for _, number in paragraph.print_pages]
            if passage.asides:
                self._place_asides()
                for aside in passage.asides:
                    self._place(aside)

    def gap(self) -> None:
        """An empty line. Several count as one, and headings and page breaks need none."""
        self._gap_is_due = True

    def break_page(self) -> None:
        self._break_is_due = True

    def describe(self, **fields: str | None) -> None:
        for key, value in fields.items():
            if value and value.strip():
                self.metadata.setdefault(key, " ".join(value.split()))

    def warn(self, warning: str) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)

    def ends_with_table(self) -> bool:
        return self._last_kind() is Kind.TABLE_ROW

    def finished(self) -> list[Paragraph]:
        self._place_asides()
        return self.paragraphs

    def document(self) -> Document:
        paragraphs = _within_three_levels(self.finished())
        pictures = sum(paragraph.style.kind is Kind.NOTE for paragraph in paragraphs)
        if pictures == sum(bool(paragraph.source) for paragraph in paragraphs):
            raise only_pictures(self.name) if pictures else no_text(self.name)
        if pictures:
            self.warn(
                tr(
                    "Pictures: {count}. Each has left a transcriber's note to fill in",
                    count=pictures,
                )
            )
        return Document(tuple(paragraphs), self.metadata, warnings=tuple(self.warnings))

    def _last_kind(self) -> Kind | None:
        return self.paragraphs[-1].style.kind if self.paragraphs else None

    def _place_asides(self) -> None:
        self.paragraphs += self._asides
        self._asides = []

    def _place(self, paragraph: Paragraph) -> None:
        self._characters += len(paragraph.source)
        check_length(self.name, characters=self._characters, lines=len(self.paragraphs) + 1)
        kinds = (self._last_kind(), paragraph.style.kind)
        if self._break_is_due and self.paragraphs:
            paragraph = replace(paragraph, style=replace(paragraph.style, page_break_before=True))
        elif self._gap_is_due and self.paragraphs and Kind.HEADING not in kinds:
            self.paragraphs.append(Paragraph())
        if self._pages:
            waiting = tuple((0, number) for number in self._pages)
            paragraph = replace(paragraph, print_pages=waiting + paragraph.print_pages)
        self._break_is_due = self._gap_is_due = False
        self._pages = []
        self.paragraphs.append(paragraph)


def no_text(name: object) -> TenjiError:
    return TenjiError(tr("{name} has no text to translate", name=name))


def only_pictures(name: object) -> TenjiError:
    return TenjiError(
        tr("{name} holds only scanned pages or pictures, with no text; run OCR on it", name=name)
    )


def _within_three_levels(paragraphs: list[Paragraph]) -> list[Paragraph]:
    levels = sorted({p.style.level for p in paragraphs if p.style.kind is Kind.HEADING})
    if not levels or levels[-1] <= 3:
        return paragraphs
    ranks = {level: min(rank, 3) for rank, level in enumerate(levels, 1)}
    return [
        replace(paragraph, style=replace(paragraph.style, level=ranks[paragraph.style.level]))
        if paragraph.style.kind is Kind.HEADING
        else paragraph
        for paragraph in paragraphs
    ]
