"""Which pages are finished, and which differ from the paper already embossed.

"Finished" belongs to the text, so it follows the text to other pages. "Embossed" belongs to the
paper, so it holds only while a page is the same cell for cell.
"""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from tenji_editor.base import versioned
from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import BLANK, Volume
from tenji_editor.devices.pages import other_side
from tenji_editor.devices.passages import Passage, Span, locate, merged, remember, without

SECTION = "embossing"
VERSION = 1
# One ASCII character a cell keeps the project file small.
_COMPACT = {ord(BLANK): None} | {ord(BLANK) + dots: 0x23 + dots for dots in range(1, 64)}


class Marks:
    """The marks of a book, applied to its volumes as they are laid out now.

    Volumes are counted from 0 and pages from 1.
    """

    def __init__(self, section: Mapping[str, Any] | None, volumes: Sequence[Volume]) -> None:
        self._spans: list[list[Span]] = []
        self._digests: list[list[str]] = []
        texts, offset = [], 0
        for volume in volumes:
            self._spans.append([])
            self._digests.append([])
            for rows in volume.rows():
                texts.append("".join(rows[volume.has_page_lines :]).translate(_COMPACT))
                self._spans[-1].append((offset, offset + len(texts[-1])))
                self._digests[-1].append(_digest(rows))
                offset += len(texts[-1])
        self._text = "".join(texts)
        # Each list is rewritten only when it changes: a job may end on an older text.
        self._finished_text, self._embossed_text, self._paper = _read(section or {})
        self._finished = locate(self._text, self._finished_text)
        self._embossed = locate(self._text, self._embossed_text)

    def to_section(self) -> dict[str, Any]:
        return {
            "version": VERSION,
            "finished": [list(each) for each in self._finished_text],
            "embossed": [list(each) for each in self._embossed_text],
            "paper": [[*place, digest] for place, digest in sorted(self._paper.items())],
        }

    def finished(self, volume: int) -> set[int]:
        """The pages that hold nothing but finished text."""
        return {
            page
            for page, (start, end) in enumerate(self._spans[volume], 1)
            if any(left <= start and end <= right for left, right in self._finished)
        }

    def on_paper(self, volume: int) -> set[int]:
        """The pages that were embossed just as they are now, and on the same side of a sheet."""
        paper = {(page % 2, digest) for (at, page), digest in self._paper.items() if at == volume}
        pages = enumerate(self._digests[volume], 1)
        return {page for page, digest in pages if (page % 2, digest) in paper}

    def outdated(self, volume: int) -> set[int]:
        """The pages whose place or text has been embossed, but not as it is now."""
        return {
            page
            for page, (start, end) in enumerate(self._spans[volume], 1)
            if (volume, page) in self._paper
            or any(left < end and start < right for left, right in self._embossed)
        } - self.on_paper(volume)

    def changed(self, volume: int, double_sided: bool) -> set[int]:
        """What to emboss to bring the paper up to date: outdated and newly finished pages."""
        on_paper = self.on_paper(volume)
        pages = self.outdated(volume) | (self.finished(volume) - on_paper)
        if double_sided:  # a new sheet replaces both sides of the old one
            pages |= set(map(other_side, pages)) & on_paper
        return pages

    def set_finished(self, volume: int, pages: Iterable[int], finished: bool) -> None:
        spans = [self._spans[volume][page - 1] for page in pages]
        self._finished = (
            merged(self._finished + spans) if finished else without(self._finished, spans)
        )
        self._finished_text = remember(self._text, self._finished)

    def record_embossed(self, volume: int, pages: Iterable[int]) -> None:
        pages = set(pages)
        # Pages that only moved are entered again, lest a new page take their old number.
        for page in pages | self.on_paper(volume):
            self._paper[volume, page] = self._digests[volume][page - 1]
        self._embossed = merged(self._embossed + [self._spans[volume][page - 1] for page in pages])
        self._embossed_text = remember(self._text, self._embossed)


def _digest(rows: list[str]) -> str:
    text = "\n".join(rows).rstrip("\n")
    return hashlib.blake2s(text.encode("utf-8", "replace"), digest_size=8).hexdigest()


def _read(
    section: Mapping[str, Any],
) -> tuple[list[Passage], list[Passage], dict[tuple[int, int], str]]:
    name = tr("The record of finished and embossed pages")
    try:
        versioned.refuse_newer(section.get("version", VERSION), VERSION, name)
        finished, embossed = (
            [(int(offset), str(text)) for offset, text in section.get(key, ())]
            for key in ("finished", "embossed")
        )
        paper = {(int(at), int(page)): str(mark) for at, page, mark in section.get("paper", ())}
    except (AttributeError, TypeError, ValueError) as error:
        raise versioned.damaged(name) from error
    return finished, embossed, paper
