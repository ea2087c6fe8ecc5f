"""Unicode braille text: a line end after every line, and a form feed between pages."""

import re

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.text import decode_text
from tenji_editor.braille.pages import BLANK, Line, LineEnd, Volume
from tenji_editor.formats import paging


def looks_like(opening: str) -> bool:
    letters = "".join(opening.split())
    return len(re.findall("[⠀-⣿]", letters)) > 0.9 * len(letters)


def read(data: bytes, name: object) -> Volume:
    text = re.sub("[ \u3000\xa0]", BLANK, decode_text(data, name))
    if foreign := re.search("[^⠀-⣿\n\f]", text):
        raise TenjiError(
            tr(
                "{name}, line {line}: {character} is not a braille cell",
                name=name,
                line=text.count("\n", 0, foreign.start()) + 1,
                character=repr(foreign[0]),
            )
        )
    pages = paging.split_lines(text, name)
    if _feeds_stand_alone(pages):
        pages[1:] = [rows[1:] for rows in pages[1:]]
    return paging.measured([tuple(Line(row, LineEnd.UNKNOWN) for row in rows) for rows in pages])


def write(volume: Volume) -> bytes:
    pages = ("".join(f"{line.cells}\n" for line in page) for page in volume.pages)
    return "\f".join(pages).encode("utf-8")


def _feeds_stand_alone(pages: list[list[str]]) -> bool:
    """MOMO gives each form feed a line of its own, which shows as a gap above the page lines."""
    first, *others = pages
    return any(map(paging.is_numbered, first[:1])) and all(
        len(rows) > 1 and not rows[0] and paging.is_numbered(rows[1]) for rows in others
    )
