"""The one shape of everything that asks for a person's look."""

from dataclasses import dataclass
from enum import StrEnum


class FindingKind(StrEnum):
    DOUBT = "doubt"  # spans the source
    SPACE = "space"  # spans the spaced kana
    PRINT = "print"  # spans the source
    NOTE = "note"  # a proofreader's note; spans the spaced kana


@dataclass(frozen=True, slots=True)
class Finding:
    kind: FindingKind
    start: int
    end: int
    found: str
    suggested: str | None
    evidence: str  # in the user's language
    warning: str | None = None  # why accepting it may do harm, in the user's language
    category: str = ""  # a stable name for the kind of evidence, such as "homophone"
    found_count: int = 0
    suggested_count: int = 0
    changes_braille: bool = True
