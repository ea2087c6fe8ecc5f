"""A Word document's styles and list numbers."""

import re
import unicodedata
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from tenji_editor.document.model import Kind, Style
from tenji_editor.formats.assembly import BODY, QUOTATION
from tenji_editor.formats.numbering import spell_number

NUMBER_STYLES = {
    "aiueo": "katakana",
    "aiueoFullWidth": "katakana",
    "iroha": "katakana-iroha",
    "irohaFullWidth": "katakana-iroha",
    "decimalEnclosedCircle": "circled-decimal",
    "decimalEnclosedCircleChinese": "circled-decimal",
    "decimalEnclosedParen": "parenthesized-decimal",
    "decimalZero": "decimal-leading-zero",
    "ideographDigital": "cjk-decimal",
    "japaneseDigitalTenThousand": "cjk-decimal",
    "japaneseCounting": "japanese-informal",
    "chineseCounting": "japanese-informal",
    "chineseCountingThousand": "japanese-informal",
    "ideographTraditional": "cjk-heavenly-stem",
    "ideographZodiac": "cjk-earthly-branch",
    "lowerLetter": "lower-alpha",
    "upperLetter": "upper-alpha",
    "lowerRoman": "lower-roman",
    "upperRoman": "upper-roman",
}
_LIST_LEVELS = 9
_BODY_OUTLINE_LEVEL = 9
_LONGEST_INHERITANCE = 20
_QUOTATION_INDENT = 400  # twentieths of a point: about two characters


def value_of(element: Element | None, path: str, attribute: str = "val") -> str | None:
    found = None if element is None else element.find(path)
    return None if found is None else found.get(attribute, "")


def number_of(text: str | None, default: int = 0) -> int:
    return int(text) if text and re.fullmatch("-?[0-9]{1,9}", text) else default


def is_on(value: str | None) -> bool:
    return value is not None and value not in ("0", "false", "off")


class Styles:
    def __init__(self, styles: Element, numbering: Element) -> None:
        self._styles = {style.get("styleId"): style for style in styles.iter("style")}
        self._lists = {item.get("numId"): item for item in numbering.iter("num")}
        self._definitions = {
            item.get("abstractNumId"): item for item in numbering.iter("abstractNum")
        }
        self._counts: dict[Element, dict[int, int]] = {}
        self._started: set[tuple[Element, int]] = set()

    def property(self, paragraph: Element, path: str, attribute: str = "val") -> str | None:
        """The paragraph's own value, or else the one its style gives or inherits."""
        for holder in (paragraph, *self._lineage(paragraph)):
            if (value := value_of(holder.find("pPr"), path, attribute)) is not None:
                return value
        return None

    def name_of(self, paragraph: Element) -> str:
        """Such as "heading 1": the built-in names are English in Japanese Word too."""
        style = value_of(paragraph, "pPr/pStyle") or ""
        name = value_of(self._styles.get(style), "name") or style
        return unicodedata.normalize("NFKC", name).lower()

    def style_and_label(self, paragraph: Element) -> tuple[Style, str]:
        """Counts the paragraph in its list, so it is to be called once for each, in order."""
        name = self.name_of(paragraph)
        depth, label = self._count(paragraph)
        outline = number_of(self.property(paragraph, "outlineLvl"), _BODY_OUTLINE_LEVEL)
        alignment = self.property(paragraph, "jc")
        if named := re.fullmatch("(?:heading|見出し) ?([1-9])", name):
            return Style(Kind.HEADING, int(named[1])), label and f"{label.strip()}\u3000"
        if 0 <= outline < _BODY_OUTLINE_LEVEL:
            return Style(Kind.HEADING, outline + 1), label and f"{label.strip()}\u3000"
        if listed := re.fullmatch("list ?(?:bullet|number) ?([2-5]?)", name):
            depth = max(depth, int(listed[1] or 1))
        if depth:
            return Style(Kind.LIST_ITEM, depth), label
        if alignment == "center" or name in ("title", "subtitle"):
            return Style(Kind.CENTRE), ""
        if alignment in ("right", "end"):
            return Style(Kind.RIGHT), ""
        is_quote = re.search("quot|block text|引用", name)
        return QUOTATION if is_quote or self._indent(paragraph) >= _QUOTATION_INDENT else BODY, ""

    def _indent(self, paragraph: Element) -> int:
        left = self.property(paragraph, "ind", "left") or self.property(paragraph, "ind", "start")
        return number_of(left) - number_of(self.property(paragraph, "ind", "hanging"))

    def _lineage(self, paragraph: Element) -> Iterator[Element]:
        identifier = value_of(paragraph, "pPr/pStyle")
        for _ in range(_LONGEST_INHERITANCE):
            if identifier is None or (style := self._styles.get(identifier)) is None:
                return
            yield style
            identifier = value_of(style, "basedOn")

    def _count(self, paragraph: Element) -> tuple[int, str]:
        """The paragraph's depth in a list, 0 outside one, and the number that Word shows."""
        listing = self._lists.get(self.property(paragraph, "numPr/numId"))
        definition = None if listing is None else self._definition(listing)
        if listing is None or definition is None:
            return 0, ""
        depth = min(max(number_of(self.property(paragraph, "numPr/ilvl")), 0), _LIST_LEVELS - 1)
        level = _level(listing, definition, depth)
        # Lists of one definition count on from each other, unless one says that it restarts.
        counts = self._counts.setdefault(definition, {})
        restart = value_of(listing, f"lvlOverride[@ilvl='{depth}']/startOverride")
        if restart is not None and (listing, depth) not in self._started:
            self._started.add((listing, depth))
            counts[depth] = number_of(restart)
        else:
            counts[depth] = counts[depth] + 1 if depth in counts else _start(level)
        for deeper in range(depth + 1, _LIST_LEVELS):
            counts.pop(deeper, None)

        def spelled(place: re.Match[str]) -> str:
            shown = _level(listing, definition, int(place[1]) - 1)
            number = counts.setdefault(int(place[1]) - 1, _start(shown))
            return spell_number(number, NUMBER_STYLES.get(value_of(shown, ".//numFmt") or "", ""))

        pattern = (value_of(level, "lvlText") or "")[:100]
        if value_of(level, "numFmt") == "none":
            return 0, ""
        if value_of(level, "numFmt") == "bullet" or not pattern:
            return depth + 1, ""
        return depth + 1, re.sub("%([1-9])", spelled, pattern) + " "

    def _definition(self, listing: Element) -> Element | None:
        definition = self._definitions.get(value_of(listing, "abstractNumId"))
        if link := value_of(definition, "numStyleLink"):
            linked = self._lists.get(value_of(self._styles.get(link), "pPr/numPr/numId"))
            return self._definitions.get(value_of(linked, "abstractNumId"))
        return definition


def _level(listing: Element, definition: Element, depth: int) -> Element | None:
    overridden = listing.find(f"lvlOverride[@ilvl='{depth}']/lvl")
    return definition.find(f"lvl[@ilvl='{depth}']") if overridden is None else overridden


def _start(level: Element | None) -> int:
    return number_of(value_of(level, "start"), 1)
