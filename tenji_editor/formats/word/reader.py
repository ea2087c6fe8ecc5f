"""The text of a Word document, as it reads with every tracked change accepted."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from tenji_editor.base.i18n import tr
from tenji_editor.base.versioned import damaged
from tenji_editor.document.model import Kind, Style
from tenji_editor.formats.archive import Archive, resolve
from tenji_editor.formats.assembly import (
    BODY,
    UNKNOWN_CHARACTER,
    Manuscript,
    Passage,
    note_mark,
    picture_note,
    raised,
    table_row,
)
from tenji_editor.formats.word.pages import PageCounter
from tenji_editor.formats.word.styles import Styles, is_on, number_of, value_of

_UNREAD = frozenset(("del", "moveFrom", "pPr", "rPr", "sdtPr", "sdtEndPr", "tcPr", "trPr"))
_CHARACTERS = {"tab": "\t", "ptab": "\t", "noBreakHyphen": "-"}
_DRAWINGS = ("drawing", "pict", "object")
_PICTURE_PARTS = frozenset(("blip", "imagedata", "chart", "relIds"))
# Equations are written out on one line: what goes before and after each part.
_EQUATION_PARTS = {"num": ("(", ")/"), "den": ("(", ")"), "sup": ("^", ""), "rad": ("√(", ")")}
_MOST_SPANNED = 63


def main_part(archive: Archive) -> str | None:
    stated = _relations(archive, "").get("officeDocument", "word/document.xml")
    return stated if stated in archive and not stated.startswith(("xl/", "ppt/")) else None


def read(archive: Archive, part: str, manuscript: Manuscript) -> None:
    body = archive.xml(part).find("body")
    if body is None:
        raise damaged(archive.name)
    relations = _relations(archive, part)

    def related(kind: str) -> Element:
        return archive.xml(relations.get(kind) or resolve(part, f"{kind}.xml"))

    notes = {
        (f"{kind}Reference", note.get("id", "")): note
        for kind in ("footnote", "endnote")
        for note in related(f"{kind}s")
    }
    styles = Styles(related("styles"), related("numbering"))
    _Reader(manuscript, styles, notes, PageCounter(body)).read_blocks(body)
    properties = archive.xml("docProps/core.xml")
    manuscript.describe(title=properties.findtext("title"), author=properties.findtext("creator"))


def _relations(archive: Archive, part: str) -> dict[str, str]:
    folder, _, name = part.rpartition("/")
    return {
        relation.get("Type", "").rpartition("/")[2]: resolve(part, relation.get("Target", ""))
        for relation in archive.xml(f"{folder}/_rels/{name}.rels".lstrip("/"))
    }


def _children(parent: Element, tags: tuple[str, ...]) -> Iterator[Element]:
    """Looks through wrappers such as content controls, and takes one of several alternatives."""
    for child in parent[:1] if parent.tag == "AlternateContent" else parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNREAD:
            yield from _children(child, tags)


def _plain_text(element: Element | None) -> str:
    texts = () if element is None else _children(element, ("t",))
    return "".join(text.text or "" for text in texts)


@dataclass(slots=True)
class _Field:
    """Word keeps a field's instruction in the text, before the result that it shows."""

    instruction: list[str] = field(default_factory=list)
    shows_result: bool = False


class _Reader:
    def __init__(
        self,
        manuscript: Manuscript,
        styles: Styles,
        notes: dict[tuple[str, str], Element],
        pages: PageCounter | None = None,
        is_one_line: bool = False,
    ) -> None:
        self._manuscript = manuscript
        self._styles = styles
        self._notes = notes
        self._pages = pages
        self._is_one_line = is_one_line
        self._note_numbers: dict[tuple[str, str], int] = {}
        self._passage = Passage()
        self._style = BODY
        self._label = ""
        self._fields: list[_Field] = []
        self._may_turn_page = True

    def read_blocks(self, parent: Element) -> None:
        for block in _children(parent, ("p", "tbl", "altChunk")):
            if block.tag == "p":
                self._paragraph(block)
            elif block.tag == "tbl":
                self._table(block)
            else:
                self._manuscript.warn(
                    tr("An embedded file was not read; save the document again in Word")
                )
        self._end_paragraph()

    def _paragraph(self, paragraph: Element) -> None:
        name = self._styles.name_of(paragraph)
        # Deleting a paragraph's end joins it to the next.
        runs_on = any(paragraph.find(f"pPr/rPr/{tag}") is not None for tag in ("del", "moveFrom"))
        if not runs_on:
            self._style, self._label = self._styles.style_and_label(paragraph)
        if is_on(self._styles.property(paragraph, "pageBreakBefore")):
            self._break_page(is_forced=False)
        self._inline(paragraph)
        if runs_on:
            return
        # Only a result goes on into the next paragraph; a broken field must not hide the rest.
        while self._fields and not self._fields[-1].shows_result:
            self._fields.pop()
        if name in ("title", "subtitle"):
            self._manuscript.describe(**{name: self._passage.text})
        if re.fullmatch("toc ?[1-9]", name) and not self._is_one_line:
            self._passage = Passage()
            self._manuscript.warn(
                tr("The table of contents was left out: the braille one is made from the headings")
            )
        elif next(_children(paragraph, ("t", "br", "instrText", *_DRAWINGS)), None) is None:
            self._gap()
        self._end_paragraph()
        has_ended_section = paragraph.find("pPr/sectPr") is not None
        if has_ended_section and self._pages and self._pages.begin_section():
            self._manuscript.break_page()

    def _gap(self) -> None:
        if not self._is_one_line:
            self._manuscript.gap()

    def _end_paragraph(self) -> None:
        if not self._is_one_line:
            self._manuscript.add(self._passage, self._style)
            self._passage = Passage()
        elif self._passage.last.strip():
            self._passage.add(" ")

    def _break_page(self, is_forced: bool) -> None:
        if self._pages and not self._is_one_line:
            self._end_paragraph()
            self._manuscript.break_page()
            self._pages.turn(is_forced)

    def _begin_text(self) -> None:
        if self._pages and (number := self._pages.page_for_text()):
            self._passage.begin_page(number)
        self._passage.add(self._label)
        self._label = ""

    def _write(self, text: str) -> None:
        if text and (not self._fields or self._fields[-1].shows_result):
            self._begin_text()
            self._passage.add(text)

    def _inline(self, parent: Element) -> None:
        for element in parent[:1] if parent.tag == "AlternateContent" else parent:
            tag = element.tag
            if tag == "t":
                text = element.text or ""
                is_raised = value_of(parent, "rPr/vertAlign") == "superscript"
                self._write(raised(text, self._passage.last) if is_raised else text)
            elif tag in _UNREAD or (tag == "r" and is_on(value_of(element, "rPr/vanish"))):
                continue
            elif tag in _CHARACTERS:
                self._write(_CHARACTERS[tag])
            elif tag in ("br", "cr"):
                self._line_break(element)
            elif tag == "ruby":
                self._ruby(_plain_text(element.find("rubyBase")), _plain_text(element.find("rt")))
            elif tag == "lastRenderedPageBreak":
                if self._pages and self._may_turn_page:
                    self._pages.turn()
            elif tag in ("fldChar", "instrText", "fldSimple"):
                self._field(element)
            elif tag in ("footnoteReference", "endnoteReference"):
                self._note((tag, element.get("id", "")))
            elif tag == "sym":
                code = element.get("char", "")
                # F000 and up are places in a symbol font, not characters.
                is_unicode = re.fullmatch("(?i)(?!00[01])[0-9a-c][0-9a-f]{3}", code)
                self._write(chr(int(code, 16)) if is_unicode else UNKNOWN_CHARACTER)
            elif tag in _DRAWINGS:
                self._drawing(element)
            else:
                before, after = _EQUATION_PARTS.get(tag, ("", "")) if len(element) else ("", "")
                self._write(before)
                self._inline(element)
                self._write(after)

    def _line_break(self, element: Element) -> None:
        if element.get("type") == "page":
            self._break_page(is_forced=True)
        elif self._style.kind is Kind.HEADING:
            self._write("\u3000")
        elif self._passage.length:
            self._end_paragraph()

    def _ruby(self, base: str, ruby: str) -> None:
        self._begin_text()
        self._passage.add_ruby(base, ruby)

    def _field(self, element: Element) -> None:
        kind = element.get("fldCharType")
        if element.tag == "fldSimple":
            if not self._overstrike(element.get("instr", "")):
                self._inline(element)
        elif kind == "begin":
            self._fields.append(_Field())
        elif not self._fields:
            return
        elif element.tag == "instrText":
            self._fields[-1].instruction.append(element.text or "")
        elif kind == "separate":
            current = self._fields[-1]
            current.shows_result = not re.search(r"^\s*EQ.*\\o", "".join(current.instruction), re.I)
        elif kind == "end":
            self._overstrike("".join(self._fields.pop().instruction))

    def _overstrike(self, instruction: str) -> bool:
        r"""Older ruby is EQ \o\ad(\s\up 9(かんじ),漢字); a circled letter is EQ \o\ac(○,秘)."""
        parts = re.match(r"(?i)\s*EQ.*?\\o(?:\\a.)?\s*\((.*)[,;](.*)\)\s*$", instruction[:1000])
        if not parts:
            return False
        ruby = re.fullmatch(r"\\s\\(?:up|do) ?[0-9]*\((.*)\)", parts[1])
        if ruby:
            self._ruby(parts[2], ruby[1])
        else:
            self._write(f"（{parts[2]}）")
        return True

    def _note(self, key: tuple[str, str]) -> None:
        """Footnotes and endnotes are numbered together, and follow their paragraph."""
        is_new = key not in self._note_numbers
        number = self._note_numbers.setdefault(key, len(self._note_numbers) + 1)
        self._write(note_mark(number))
        if is_new and key in self._notes:
            reader = _Reader(self._manuscript, self._styles, {}, is_one_line=True)
            reader.read_blocks(self._notes[key])
            self._passage.add_note(str(number), reader._passage.paragraph())
            self._passage.asides += reader._passage.asides

    def _drawing(self, drawing: Element) -> None:
        boxes = list(_children(drawing, ("txbxContent",)))
        for box in boxes:
            framed = Manuscript(self._manuscript.name)
            _Reader(framed, self._styles, self._notes).read_blocks(box)
            self._passage.add_frame(framed.finished())
        if not boxes and any(part.tag in _PICTURE_PARTS for part in drawing.iter()):
            described = (
                value_of(drawing, path, attribute)
                for path, attribute in (
                    (".//docPr", "descr"),
                    (".//docPr", "title"),
                    ("shape", "alt"),
                )
            )
            self._begin_text()
            self._passage.asides.append(picture_note(next(filter(None, described), "")))

    def _table(self, table: Element) -> None:
        rows = [row for row in _children(table, ("tr",)) if row.find("trPr/del") is None]
        grid = [list(_children(row, ("tc",))) for row in rows]
        if self._is_one_line or all(len(cells) < 2 for cells in grid):
            for cell in (cell for cells in grid for cell in cells):
                self.read_blocks(cell)
            return
        if self._manuscript.ends_with_table():
            self._manuscript.gap()
        for row, cells in zip(rows, grid, strict=True):
            skipped = min(number_of(value_of(row, "trPr/gridBefore")), _MOST_SPANNED)
            entries = [Passage() for _ in range(skipped)]
            for cell in cells:
                entries.append(self._cell(cell))
                # A break inside a row is recorded in each of its cells.
                self._may_turn_page &= cell.find(".//lastRenderedPageBreak") is None
                span = min(number_of(value_of(cell, "tcPr/gridSpan")), _MOST_SPANNED)
                entries += [Passage() for _ in range(span - 1)]
            self._may_turn_page = True
            is_header = row is rows[0] and _heads_columns(row)
            self._manuscript.add(table_row(entries), Style(Kind.TABLE_ROW, int(is_header)))

    def _cell(self, cell: Element) -> Passage:
        outer, self._passage, self._is_one_line = self._passage, Passage(), True
        self.read_blocks(cell)
        entry, self._passage, self._is_one_line = self._passage, outer, False
        return entry


def _heads_columns(row: Element) -> bool:
    """Word calls the first row of every new table a header, so only clearer signs count."""
    if is_on(value_of(row, "trPr/tblHeader")) or is_on(
        value_of(row, "trPr/cnfStyle", "firstRow") or None
    ):
        return True
    runs = [run for run in _children(row, ("r",)) if _plain_text(run).strip()]
    is_shaded = all(
        value_of(cell, "tcPr/shd", "fill") not in (None, "", "auto", "FFFFFF")
        for cell in _children(row, ("tc",))
    )
    return is_shaded or all(is_on(value_of(run, "rPr/b")) for run in runs)
