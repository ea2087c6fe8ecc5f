"""The pieces that spaced kana and cells have in common."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple


class Role(StrEnum):
    BLANK = "blank"  # one blank cell
    KANA = "kana"  # one mora, with its prefix cell
    APPROXIMATE = "approximate"  # a small kana that has no cell, written as the nearest sound
    NUMBER = "number"  # with its 数符, decimal point and 位取り点
    LETTERS = "letters"  # with their 外字符
    FOREIGN_WORD = "foreign word"  # letters inside 外国語引用符
    ADDRESS = "address"  # part of an address, up to and including a separator
    OPENING = "opening"
    CLOSING = "closing"
    PUNCTUATION = "punctuation"  # never starts a line
    CONNECTOR = "connector"  # つなぎ符, a hyphen or 波線
    LINE = "line"  # 棒線, 点線 or an arrow
    SYMBOL = "symbol"
    CELLS = "cells"  # cells that stand for themselves
    NO_BRAILLE = "no braille"


class Unit(NamedTuple):
    """The smallest piece that cannot be divided. A sign that is only implied has no kana."""

    kana: str
    cells: str
    role: Role


def kana_of(units: Iterable[Unit]) -> str:
    return "".join([unit.kana for unit in units])


def cells_of(units: Iterable[Unit]) -> str:
    return "".join([unit.cells for unit in units])
