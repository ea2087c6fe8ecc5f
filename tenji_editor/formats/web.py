"""HTML and XHTML. EPUB and Markdown are read through this too."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from tenji_editor.document.model import Kind, Style
from tenji_editor.formats import web_elements as elements
from tenji_editor.formats.aozora_characters import described_character
from tenji_editor.formats.assembly import (
    BODY,
    JAPANESE,
    NOTE_TEXT,
    UNKNOWN_CHARACTER,
    AngleBrackets,
    Manuscript,
    Passage,
    note_mark,
    picture_note,
    raised,
    table_row,
)
from tenji_editor.formats.markup import parse_html
from tenji_editor.formats.numbering import spell_number

_WIDE = re.compile(f"[{JAPANESE}\u3000…―]")
_MOST_SPANNED = 100


@dataclass(slots=True)
class Landmarks:
    """What an EPUB's navigation says of the elements with these ids; "" is the file's start."""

    pages: dict[str, str] = field(default_factory=dict)
    headings: dict[str, list[tuple[int, str]]] = field(default_factory=dict)  # level and text


def read(data: bytes, manuscript: Manuscript) -> None:
    manuscript.angle_brackets = AngleBrackets.EITHER
    root = parse_html(data, manuscript.name)
    named = {meta.get("name", "").lower(): meta.get("content") for meta in root.iter("meta")}
    manuscript.describe(
        title=named.get("dc.title") or root.findtext(".//title"),
        author=named.get("dc.creator") or named.get("author"),
    )
    read_tree(root, manuscript)


def read_tree(root: Element, manuscript: Manuscript, landmarks: Landmarks | None = None) -> None:
    landmarks = landmarks or Landmarks()
    reader = _Reader(manuscript, elements.notes_of(root), landmarks)
    reader.arrive_at("")
    reader.read_content(root)
    reader.end_paragraph()


class _Reader:
    def __init__(
        self, manuscript: Manuscript, notes: Mapping[str, Element], landmarks: Landmarks
    ) -> None:
        self._manuscript = manuscript
        self._notes = dict(notes)
        self._moved = set(notes.values())
        self._landmarks = landmarks
        self._passage = Passage()
        self._style = BODY
        self._has_text = False
        self._space = ""  # white space that is written only if more text follows
        self._label = ""  # a list item's or a note's number, for its first text
        self._is_one_line = self._is_preformatted = False
        self._list_depth = 0
        self._expected_headings: list[tuple[int, str]] = []

    def read_content(self, element: Element) -> None:
        self._text(element.text)
        for child in element:
            self._element(child)
            self._text(child.tail)

    def arrive_at(self, identifier: str) -> None:
        if number := self._landmarks.pages.get(identifier):
            self._passage.begin_page(number)
        if headings := self._landmarks.headings.get(identifier):
            self._expected_headings = list(headings)

    def end_paragraph(self) -> None:
        if self._is_one_line:
            self._space = " "
            return
        style = self._style
        if self._expected_headings and self._has_text:
            # Many publishers set headings as plain paragraphs, and only the contents tell.
            level, text = self._expected_headings.pop(0)
            own, listed = "".join(self._passage.text.split()), "".join(text.split())
            if style.kind is not Kind.HEADING and own == listed:
                style = Style(Kind.HEADING, level)
        self._manuscript.add(self._passage, style)
        self._passage, self._space, self._has_text = Passage(), "", False

    def _element(self, element: Element) -> None:
        tag = element.tag
        identifier = element.get("id") or (element.get("name") if tag == "a" else None)
        if identifier:
            self.arrive_at(identifier)
        if (number := elements.page_number(element)) is not None:
            if number and identifier not in self._landmarks.pages:
                self._passage.begin_page(number)
        elif element in self._moved or elements.is_unread(element):
            return
        elif elements.is_note_reference(element):
            self._note(element)
        elif tag == "ruby":
            self._ruby(element, self._passage.length)
        elif tag == "sup" and not len(element) and not self._space:
            self._text(raised(element.text or "", self._passage.last))
        elif tag == "br":
            self._line_break()
        elif tag in elements.PICTURES:
            self._picture(element)
        elif tag in ("ul", "ol", "menu"):
            self._list(element)
        elif tag == "table" and not self._is_one_line and elements.holds_data(element):
            self._table(element)
        elif tag == "hr":
            self.end_paragraph()
            if not self._is_one_line and "footnotes-sep" not in element.get("class", ""):
                self._manuscript.add(Passage(), Style(Kind.RULE))
        elif tag in elements.BLOCKS:
            self._block(element)
        else:
            self._text("「" if tag == "q" else "")
            self.read_content(element)
            self._text("」" if tag == "q" else "")

    def _text(self, text: str | None) -> None:
        if not text:
            return
        if self._is_preformatted:
            first, *others = text.split("\n")
            self._write(first)
            for line in others:
                self._line_break()
                self._write(line)
            return
        for index, piece in enumerate(re.split("([ \t\n\r\f]+)", text.replace("\xad", ""))):
            if index % 2:
                self._space = "\n" if "\n" in piece or self._space == "\n" else " "
            else:
                self._write(piece.replace("\xa0", " "))

    def _write(self, text: str) -> None:
        if text:
            self._begin_text(text[0])
            self._has_text = self._has_text or not text.isspace()
            self._passage.add(text)

    def _begin_text(self, first: str) -> None:
        last = self._passage.last
        # A line break in the source is no space between Japanese characters.
        if self._space and last and (self._space == " " or not _WIDE.search(last + first)):
            self._passage.add(" ")
        self._passage.add(self._label)
        self._space = self._label = ""

    def _line_break(self) -> None:
        if self._style.kind is Kind.HEADING:
            self._space = " "
        elif self._has_text or self._is_one_line:
            self.end_paragraph()
        else:
            self._manuscript.gap()

    @contextmanager
    def _styled(self, style: Style) -> Iterator[None]:
        self.end_paragraph()
        outer, self._style = self._style, style
        yield
        self.end_paragraph()
        self._style = outer

    def _block(self, element: Element) -> None:
        if "footnotes" in elements.roles_of(element):
            self._moved.update(element.findall("hr"))  # the rule above notes that have moved
        was_preformatted = self._is_preformatted
        self._is_preformatted |= element.tag == "pre"
        with self._styled(elements.style_of(element, self._style)):
            if elements.breaks_page(element, "before"):
                self._manuscript.break_page()
            if element.tag == "p" and not len(element) and element.text in ("\xa0", "\u3000"):
                self._manuscript.gap()
            self.read_content(element)
        if elements.breaks_page(element, "after"):
            self._manuscript.break_page()
        self._is_preformatted = was_preformatted

    def _list(self, element: Element) -> None:
        numbering = elements.numbering_of(element)
        step = -1 if "reversed" in element.attrib else 1
        first = len(element.findall("li")) if step < 0 else 1
        number = elements.integer(element.get("start"), first)
        self._list_depth += 1
        with self._styled(Style(Kind.LIST_ITEM, self._list_depth)):
            self._text(element.text)
            for child in element:
                if child.tag == "li" and numbering and child not in self._moved:
                    self.end_paragraph()
                    number = elements.integer(child.get("value"), number)
                    self._label = f"{spell_number(number, numbering)}. "
                    number += step
                self._element(child)
                self._label = ""
                self._text(child.tail)
        self._list_depth -= 1

    def _table(self, table: Element) -> None:
        self.end_paragraph()
        for caption in table.findall("caption"):
            self._element(caption)
        if self._manuscript.ends_with_table():
            self._manuscript.gap()
        covered: dict[int, int] = {}  # column: the last row that a cell above it spans
        for index, (row, is_header) in enumerate(elements.rows_of(table)):
            cells: list[Passage] = []
            for cell in row:
                while covered.get(len(cells), -1) >= index:
                    cells.append(Passage())
                columns = min(elements.integer(cell.get("colspan"), 1), _MOST_SPANNED)
                last_row = index + elements.integer(cell.get("rowspan"), 1) - 1
                for column in range(max(columns, 1)):
                    if len(cells) < _MOST_SPANNED:
                        covered[len(cells)] = last_row
                    cells.append(Passage() if column else self._one_line(cell))
            self._manuscript.add(table_row(cells), Style(Kind.TABLE_ROW, int(is_header)))

    def _one_line(self, element: Element) -> Passage:
        """The element's content by itself, leaving the paragraph in hand as it is."""
        outer = self._passage, self._space, self._label, self._has_text, self._is_one_line
        self._passage, self._space, self._label, self._is_one_line = Passage(), "", "", True
        self.read_content(element)
        line = self._passage
        self._passage, self._space, self._label, self._has_text, self._is_one_line = outer
        return line

    def _note(self, reference: Element) -> None:
        label = elements.note_label(reference)
        self._write(note_mark(label))
        note = self._notes.pop(reference.get("href", "").removeprefix("#"), None)
        if note is not None:
            # Another reader, with no notes of its own: a chain of notes must not nest for ever.
            text = _Reader(self._manuscript, {}, Landmarks())._one_line(note)
            paragraph = text.paragraph(NOTE_TEXT)
            own_number = (
                f"[\\[［(（]?[*＊※注]* ?{re.escape(label)}(?![0-9０-９])[]］)）.．:：]?\\s*"
            )
            self._passage.add_note(label, paragraph, re.match(own_number, paragraph.source))
            self._passage.asides += text.asides

    def _ruby(self, element: Element, start: int) -> int:
        """Bases and their readings come by turns. Returns where the next base starts."""
        if start == self._passage.length:
            self._begin_text("".join(element.itertext()).strip()[:1])
            start = self._passage.length
        passage = self._passage
        self._text((element.text or "").strip())
        for child in element:
            if child.tag in ("rt", "rtc"):
                self._space = ""
                reading = elements.ruby_text(child)
                if child.tag == "rt" and start == passage.length and passage.ends_with_ruby():
                    passage.lengthen_ruby(reading.strip())  # the bases came first, all together
                elif passage is self._passage:
                    passage.annotate(start, reading)
                start = passage.length
            elif child.tag == "rb":
                start = self._ruby(child, start)
            else:
                self._element(child)
            self._text((child.tail or "").strip())
        return start

    def _picture(self, element: Element) -> None:
        description = element.get("alt") or element.get("aria-label") or element.findtext("title")
        if "gaiji" in element.get("class", ""):  # a character drawn as a picture
            alt = (description or "").strip()
            described = described_character(alt.removeprefix("※").strip("()（）"))
            self._write(described or (alt if 0 < len(alt) <= 3 else UNKNOWN_CHARACTER))
        elif not elements.is_decoration(element):
            self._passage.asides.append(picture_note(description or ""))
