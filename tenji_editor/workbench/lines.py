"""Translation line by line, with no layout: what `tenji translate --lines` prints."""

import json
import re
from collections.abc import Sequence
from functools import cache

from tenji_editor.braille.pages import BLANK
from tenji_editor.translate.pins import Pin
from tenji_editor.translate.ruby import ruby_positions, split_ruby
from tenji_editor.translate.spelling import lengthen
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Word


def to_kana(text: str) -> str:
    """Print text as spaced kana, line for line."""
    return _translate_text(text, "kana")


def to_braille(text: str) -> str:
    """Print text as Unicode braille, line for line."""
    return _translate_text(text, "cells")


def _translate_text(text: str, to: str) -> str:
    lines = re.split("\r\n?|\n", text)
    return "\n".join(translate_line(_usual_translator(), line, to) for line in lines)


@cache
def _usual_translator() -> Translator:
    return Translator()


def translate_line(translator: Translator, line: str, to: str) -> str:
    """One line of "kana", "cells" or "json". Ruby in `line` pins a reading."""
    source, pins = split_ruby(line)
    if to == "kana":
        return translator.kana(source, pins)
    words = translator.translate(source, pins)
    if to == "cells":
        return "".join(BLANK * word.blanks + word.cells for word in words)
    span_in_line = ruby_positions(line)
    described = [
        {
            **dict(zip(("start", "end"), span_in_line(word.start, word.end), strict=True)),
            "kana": word.kana,
            "cells": word.cells,
            "blanks": word.blanks,
            "rule": word.parts[0].rule,
            "doubt": word.doubt,
            "candidates": other_spellings(translator, source, pins, word),
        }
        for word in words
    ]
    return json.dumps({"words": described}, ensure_ascii=False)


def other_spellings(
    translator: Translator, source: str, pins: Sequence[Pin], word: Word
) -> list[str]:
    """The whole word's kana under each of its other readings, best first."""
    spellings: dict[str, None] = {}
    for start, end, reading in translator.candidates(source, pins, word):
        before = "".join(part.kana for part in word.parts if part.end <= start)
        after = "".join(part.kana for part in word.parts if part.start >= end)
        # The う that ends a verb is printed, and stays.
        ending = len(reading) - (source[start:end].endswith("う") and reading.endswith("う"))
        spellings[before + lengthen(reading[:ending]) + reading[ending:] + after] = None
    spellings.pop(word.kana, None)
    return list(spellings)
