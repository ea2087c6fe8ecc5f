"""標題紙, 目次 and 奥付: the pages that are made from templates and the book's details."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from tenji_editor.braille.pages import BLANK, Line, LineEnd, Page
from tenji_editor.document.model import Document, Kind, Style
from tenji_editor.layout import blocks, signs
from tenji_editor.layout.kept import details_of
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.layout.page_lines import page_line
from tenji_editor.layout.templates import (
    Command,
    TemplateLine,
    fill_in,
    parse_template,
    template_text,
)
from tenji_editor.layout.volumes import Matter
from tenji_editor.translate.words import Word

if TYPE_CHECKING:
    from tenji_editor.translate.translator import Translator

_STYLES = {
    Command.TEXT: Style(Kind.BODY),
    Command.CENTRE: Style(Kind.CENTRE),
    Command.RIGHT: Style(Kind.RIGHT),
    Command.HEADING: Style(Kind.HEADING, 2),
    Command.RULE: Style(Kind.RULE),
}
_FRAME_CELLS = 4  # a side and a blank, left and right
_LEAST_FRAMED_WIDTH = 12
_MOST_VOLUMES = 999  # stands in for numbers that are not known yet


class MatterMaker:
    def __init__(
        self, document: Document, options: LayoutOptions, translator: "Translator | None" = None
    ) -> None:
        self._document = document
        self._options = options
        self._given_translator = translator
        self._words: dict[str, tuple[Word, ...]] = {}

    def measure(self) -> Matter:
        """The most room that the matter of one volume can take."""
        options = self._options
        if not options.volumes:
            return Matter()
        most = _MOST_VOLUMES
        pages = len(self.title_page(most, most)) + len(self.colophon(most, most))
        lines = self._lines("contents", most, most) if options.contents else []
        return Matter(pages, len(lines))

    def title_page(self, volume: int, volumes: int) -> list[Page]:
        if not self._options.title_page:
            return []
        return self._sheets(self._lines("title-page", volume, volumes))

    def contents(self, volume: int, volumes: int, entries: Sequence[Line]) -> list[Page]:
        if not entries:
            return []
        return self._sheets(self._lines("contents", volume, volumes, entries), numbered=True)

    def colophon(self, volume: int, volumes: int) -> list[Page]:
        if not self._options.colophon:
            return []
        return self._sheets(self._lines("colophon", volume, volumes))

    def cells(self, text: str) -> str:
        return "".join(BLANK * word.blanks + word.cells for word in self._translate(text))

    @cached_property
    def _details(self) -> dict[str, str]:
        return details_of(self._document)

    @cached_property
    def _translator(self) -> "Translator":
        # Loading the analyser takes time, and most layouts have nothing to translate.
        from tenji_editor.document.drafting import translator_for

        return self._given_translator or translator_for(self._document)

    def _translate(self, text: str) -> tuple[Word, ...]:
        if text and text not in self._words:
            from tenji_editor.translate.ruby import split_ruby

            self._words[text] = self._translator.translate(*split_ruby(text))
        return self._words.get(text, ())

    def _lines(
        self, name: str, volume: int, volumes: int, entries: Sequence[Line] = ()
    ) -> list[Line]:
        numbers = {"volume": str(volume), "volumes": str(volumes)} if volumes > 1 else {}
        template = parse_template(name, template_text(name, self._document))
        template = fill_in(template, self._details | numbers)
        commands = [line.command for line in template]
        if Command.ENTRIES not in commands:
            template.append(TemplateLine(Command.ENTRIES, ""))
        width = self._options.width
        framed = Command.FRAME in commands and width >= _LEAST_FRAMED_WIDTH and name != "contents"
        inner = replace(self._options, width=width - _FRAME_CELLS * framed)
        parts: list[list[Line]] = [[]]  # what stands between the fills
        for line in template:
            if line.command is Command.FILL:
                parts.append([])
            elif line.command is Command.ENTRIES:
                parts[-1] += entries
                entries = ()
            elif style := _STYLES.get(line.command):
                words = self._translate(line.text)
                block = blocks.set_words(words, style, inner, blocks.FIXED_HEADINGS)
                parts[-1] += (set_line.line for set_line in block)
        lines = _spread(parts, self._options.text_lines - 2 * framed)
        return _in_frame(lines, width) if framed else lines

    def _sheets(self, lines: list[Line], *, numbered: bool = False) -> list[Page]:
        """Whole sheets, so that what follows starts on the front of one."""
        options = self._options
        size = options.text_lines
        texts = [lines[top : top + size] for top in range(0, len(lines), size)]
        if texts:
            texts[-1][-1] = replace(texts[-1][-1], end=LineEnd.PAGE)
        if options.duplex and len(texts) % 2:
            texts.append([Line("", LineEnd.PAGE)])
        if not options.page_lines:
            return [tuple(text) for text in texts]
        return [
            (
                page_line(options, signs.number_cells(number), signs.CONTENTS_PAGE)
                if numbered
                else page_line(options),
                *text,
            )
            for number, text in enumerate(texts, 1)
        ]


def _spread(parts: list[list[Line]], height: int) -> list[Line]:
    """Shares the spare lines of the page among the gaps between the parts."""
    spare = max(0, height - sum(map(len, parts)))
    lines = parts[0]
    for gaps_left, part in zip(range(len(parts) - 1, 0, -1), parts[1:], strict=True):
        share = spare // gaps_left
        spare -= share
        lines += [Line("")] * share + part
    return lines


def _in_frame(lines: list[Line], width: int) -> list[Line]:
    def row(ends: tuple[str, str], middle: str) -> Line:
        return Line(ends[0] + middle + ends[1])

    inside = ((BLANK + line.cells.rstrip(BLANK)).ljust(width - 2, BLANK) for line in lines)
    bar = signs.BAR * (width - 2)
    return [
        row(signs.FRAME_TOP, bar),
        *(row(signs.FRAME_SIDES, cells) for cells in inside),
        row(signs.FRAME_BOTTOM, bar),
    ]
