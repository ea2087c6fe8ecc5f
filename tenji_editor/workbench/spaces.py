"""Asking the corpus about a book's paragraphs, and what the user has told it in return."""

import math
import re
from collections.abc import Container, Iterator
from pathlib import Path

from tenji_editor.base import settings, versioned
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.findings import Finding
from tenji_editor.base.locking import locked
from tenji_editor.base.paths import home
from tenji_editor.corpus import Corpus
from tenji_editor.corpus.checker import rejection_key
from tenji_editor.corpus.library import DEFAULT_RATIO
from tenji_editor.document.model import Paragraph
from tenji_editor.translate.pins import CellsPin, ReadingPin, SpacePin
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Part

LEAST_RATIO = 1
_SECTION = "corpus"
_REJECTIONS_FORMAT = "tenji-rejected-spaces"
_REJECTIONS_VERSION = 1
_KANJI = re.compile("[々〆\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")


def check_paragraph(
    corpus: Corpus,
    paragraph: Paragraph,
    *,
    rejected: Container[tuple[str, str]] = frozenset(),
    ratio: float = DEFAULT_RATIO,
) -> list[Finding]:
    """Findings that span `paragraph.kana`. Pass `load_rejections()` and `load_ratio()`."""
    parts = list(_placed_parts(paragraph))
    if not parts:
        return corpus.check(paragraph.kana, rejected=rejected, ratio=ratio)

    def source_of(start: int, end: int) -> str:
        inside = [part for offset, part in parts if start <= offset < end]
        return paragraph.source[inside[0].start : inside[-1].end] if inside else ""

    return corpus.check(
        paragraph.kana,
        morphemes=_morpheme_starts(paragraph, parts),
        pinned=_pinned_offsets(paragraph, parts),
        source_of=source_of,
        rejected=rejected,
        ratio=ratio,
    )


def phrase_to_kana(phrase: str, translator: Translator | None = None) -> str:
    """What to look up for a typed phrase: its translation if it has kanji, or else itself."""
    return (translator or Translator()).kana(phrase) if _KANJI.search(phrase) else phrase


def load_ratio() -> float:
    """How many to one the corpus must prefer another spacing."""
    ratio = settings.load_section(_SECTION).get("ratio")
    return ratio if isinstance(ratio, int | float) and is_ratio(ratio) else DEFAULT_RATIO


def save_ratio(ratio: float) -> None:
    settings.update_section(_SECTION, {"ratio": ratio})


def is_ratio(number: float) -> bool:
    return LEAST_RATIO <= number < math.inf


def load_rejections() -> frozenset[tuple[str, str]]:
    """The suggestions that the user has turned down, in any book."""
    path = _rejections_path()
    if not path.exists():
        return frozenset()
    content = versioned.load(read_bytes(path), _REJECTIONS_FORMAT, _REJECTIONS_VERSION, path)
    try:
        return frozenset((found, suggested) for found, suggested in content["rejected"])
    except (KeyError, TypeError, ValueError) as error:
        raise versioned.damaged(path) from error


def set_rejected(finding: Finding, rejected: bool = True) -> frozenset[tuple[str, str]]:
    """Remembers a rejection, or forgets it, and returns all of them."""
    key = {rejection_key(finding.found, finding.suggested or "")}
    with locked(_rejections_path()):
        old = load_rejections()
        new = old | key if rejected else old - key
        if new != old:
            data = versioned.dump(
                _REJECTIONS_FORMAT, _REJECTIONS_VERSION, {"rejected": sorted(new)}
            )
            write_atomically(_rejections_path(), data, make_folder=True)
    return new


def _rejections_path() -> Path:
    return home() / "rejected-spaces.json"


def _placed_parts(paragraph: Paragraph) -> Iterator[tuple[int, Part]]:
    """Each part with its offset in the paragraph's kana."""
    start = 0
    for word in paragraph.words or ():
        offset = start = start + word.blanks
        for part in word.parts:
            yield offset, part
            offset += len(part.kana)
        start += len(word.kana)


def _morpheme_starts(paragraph: Paragraph, parts: list[tuple[int, Part]]) -> Iterator[int]:
    yield from (offset for offset, _ in parts)
    # A word that was typed in has no parts, so a morpheme may start anywhere in it.
    start = 0
    for word in paragraph.words or ():
        start += word.blanks
        if not word.parts:
            yield from range(start, start + len(word.kana))
        start += len(word.kana)


def _pinned_offsets(paragraph: Paragraph, parts: list[tuple[int, Part]]) -> Iterator[int]:
    """The offsets in the kana before which the user has decided the spacing."""
    for pin in paragraph.pins:
        if isinstance(pin, SpacePin):
            for offset, part in parts:
                if part.start == pin.position:
                    yield offset
                elif part.start < pin.position < part.end:
                    yield from range(offset + 1, offset + len(part.kana))
        elif isinstance(pin, CellsPin) or _spells_out_spaces(pin):
            inside = [one for one in parts if one[1].start < pin.end and pin.start < one[1].end]
            if inside:
                yield from range(inside[0][0] + 1, inside[-1][0] + len(inside[-1][1].kana))


def _spells_out_spaces(pin: ReadingPin) -> bool:
    return not pin.ruby and (pin.verbatim or " " in pin.reading)
