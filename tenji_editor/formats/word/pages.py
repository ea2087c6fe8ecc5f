"""Print page numbers, from the page breaks that Word recorded when it last saved the file."""

from xml.etree.ElementTree import Element

from tenji_editor.formats.numbering import spell_number
from tenji_editor.formats.word.styles import NUMBER_STYLES, number_of, value_of

_FULLEST_PAGE = 2000  # characters


class PageCounter:
    def __init__(self, body: Element) -> None:
        self._sections = body.iterfind(".//p/pPr/sectPr")
        self._last_section = body.find("sectPr")
        self._is_known = _shows_every_break(body)
        self._number = 0
        self._style = ""
        self._turn_is_due = True
        self._restart: int | None = None
        self.begin_section()

    def begin_section(self) -> bool:
        """Returns whether it starts a new page."""
        section = next(self._sections, self._last_section)
        if value_of(section, "type") in ("continuous", "nextColumn") and self._number:
            return False
        start = value_of(section, "pgNumType", "start")
        self._restart = number_of(start) if start else None
        self._style = NUMBER_STYLES.get(value_of(section, "pgNumType", "fmt") or "", "")
        self._turn_is_due = True
        return True

    def turn(self, is_forced: bool = False) -> None:
        """Word records a break after a forced one too, so with no text between they are one."""
        if is_forced and self._turn_is_due and self._restart is None:
            self._number += 1  # an empty page
        self._turn_is_due = True

    def page_for_text(self) -> str | None:
        """The number of the page that the next text opens, if it opens one."""
        if not self._turn_is_due:
            return None
        self._number = self._number + 1 if self._restart is None else self._restart
        self._turn_is_due, self._restart = False, None
        return spell_number(self._number, self._style) if self._is_known else None


def _shows_every_break(body: Element) -> bool:
    """Other programs record only forced breaks, which are all there are if no page is overfull."""
    if body.find(".//lastRenderedPageBreak") is not None:
        return True
    lengths = [0]
    for element in body.iter():
        if element.tag == "t":
            lengths[-1] += len(element.text or "")
        elif element.tag in ("pageBreakBefore", "sectPr") or element.get("type") == "page":
            lengths.append(0)
    if body.find("sectPr") is not None:
        lengths.pop()  # the last section ends the document, not a page
    return len(lengths) > 1 and max(lengths) <= _FULLEST_PAGE
