"""The morphemes that analysis hands to spelling and spacing."""

from dataclasses import dataclass

from tenji_editor.translate.words import Doubt


# Never changed once made, but not frozen: that would make it five times slower to create.
@dataclass(slots=True, eq=False)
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
    pos4: str = ""  # of a personal name: 姓, 名 or 一般; of a place: 国 or 一般
    voiced: bool = False  # its first sound is voiced by 連濁: the がいしゃ of 貿易会社
    settled: bool = False  # part of a listed word, so its neighbours do not change its reading
    left_id: int = 0  # MeCab's classes for the cost of standing next to another entry
    right_id: int = 0
    cost: int = 0  # higher is rarer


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
