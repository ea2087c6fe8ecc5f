"""Naming the pages of a volume. They are counted from 1 by their place, title page included."""

import re
import unicodedata
from collections.abc import Iterable

from tenji_editor.base.errors import UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import BLANK, Volume
from tenji_editor.layout.signs import DIGITS, FRONT_LABEL, LOWERED_DIGITS

_RANGE = re.compile(r"(\d{1,6})|(\d{0,6})-(\d{0,6})")
_PAGE_NUMBER = re.compile(f"⠼(?:([{DIGITS}]+)|([{LOWERED_DIGITS}]+)){BLANK}*$")
_AS_ASCII = str.maketrans(DIGITS + LOWERED_DIGITS, "0123456789" * 2)


def page_numbers(volume: Volume) -> list[str]:
    """The number at the right of each page line, or "" for none."""
    numbers = []
    for page in volume.pages:
        found = _PAGE_NUMBER.search(page[0].cells) if page and volume.has_page_lines else None
        number = (found[1] or FRONT_LABEL + found[2]) if found else ""
        numbers.append(number.translate(_AS_ASCII))
    return numbers


def other_side(page: int) -> int:
    return page + 1 if page % 2 else page - 1


def parse_pages(text: str, page_count: int) -> list[int]:
    """The pages in a list such as "1-4, 7, 10-", however an input method typed it."""
    plain = unicodedata.normalize("NFKC", text).replace("、", ",")
    plain = re.sub(r"\s*[-~〜ー−–‐]\s*", "-", plain)
    pages: set[int] = set()
    for item in plain.replace(",", " ").split() or [""]:
        found = _RANGE.fullmatch(item)
        if not found or item == "-":
            raise UsageError(tr("Write the pages like 1-4, 7, 10-"))
        first = int(found[1] or found[2] or 1)
        last = int(found[1] or found[3] or page_count)
        if not 1 <= first <= last <= page_count:
            raise UsageError(
                tr('"{item}" is not a range within pages 1 to {last}.', item=item, last=page_count)
            )
        pages.update(range(first, last + 1))
    return sorted(pages)


def format_pages(pages: Iterable[int]) -> str:
    runs: list[list[int]] = []
    for page in sorted(set(pages)):
        if runs and runs[-1][1] == page - 1:
            runs[-1][1] = page
        else:
            runs.append([page, page])
    return ",".join(f"{first}-{last}" if last > first else f"{first}" for first, last in runs)
