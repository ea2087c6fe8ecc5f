"""How katakana words are spelled today, far beyond the reference texts."""

import zipfile
import zlib
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from tenji_editor.base import versioned
from tenji_editor.base.paths import shipped
from tenji_editor.proofread.tables import Lines

USAGE_PATH = shipped("resources/proofread/katakana.zip")
FORMAT = "tenji-katakana-usage"
VERSION = 1
STEPS = 10  # a stored frequency is one byte, in tenths


class Use(NamedTuple):
    frequency: float  # the common logarithm of its uses in a billion words; 0 under ten
    standard: str  # the dictionary's spelling, if this one is a variant


class Usage:
    def __init__(self, path: Path) -> None:
        try:
            with zipfile.ZipFile(path) as archive:
                versioned.load(archive.read("format.json"), FORMAT, VERSION, path)
                self._spellings = Lines(archive, "spellings")
                self._standards = Lines(archive, "standards")
                self._frequencies = archive.read("frequencies")
        except (OSError, KeyError, zipfile.BadZipFile, zlib.error) as error:
            raise versioned.damaged(path) from error
        self.of = lru_cache(maxsize=1 << 14)(self._of)

    def used(self, frequency: float) -> Iterator[str]:
        """The spellings that are at least so frequent."""
        least = frequency * STEPS
        return (self._spellings[at] for at, own in enumerate(self._frequencies) if own >= least)

    def _of(self, spelling: str) -> Use:
        index = self._spellings.find(spelling)
        if index < 0:
            return Use(0.0, "")
        return Use(self._frequencies[index] / STEPS, self._standards[index])


@cache
def shipped_usage() -> Usage:
    return Usage(USAGE_PATH)
