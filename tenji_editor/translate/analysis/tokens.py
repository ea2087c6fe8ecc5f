"""The morphemes that analysis hands to spelling and spacing."""

from dataclasses import dataclass

from tenji_editor.translate.words import Doubt


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    """A dictionary entry with UniDic's fields. Shared, so work on it can be cached by identity."""

    surface: str
    pos1: str
    pos2: str
    pos3: str
    conjugation: str  # cType
    form: str  # cForm
    lemma: str
    kana: str  # hiragana in ordinary spelling; empty for digits, letters and symbols
    pronunciation: str  # hiragana; shows which う is long and which は is a particle
    origin: str  # 和, 漢, 外, 混, 固 or 記号
    known: bool = True


@dataclass(slots=True)
class Token:
    """An entry at a span of the normalised text."""

    start: int
    end: int
    entry: Entry
    doubt: Doubt | None = None
    pinned: bool = False  # a pin or a user's dictionary gave the reading
    verbatim: bool = False  # `entry.kana` is already in braille spelling
    blanks: int | None = None  # before it, where a pin or a dictionary says so
