"""What a display's keys ask for, whichever display it is."""

from enum import Enum, auto
from typing import NamedTuple


class Action(Enum):
    PAN_LEFT = auto()
    PAN_RIGHT = auto()
    LINE_UP = auto()
    LINE_DOWN = auto()
    PREVIOUS_PAGE = auto()
    NEXT_PAGE = auto()
    TOP = auto()
    BOTTOM = auto()
    LEFT = auto()
    RIGHT = auto()
    PREVIOUS_FINDING = auto()
    NEXT_FINDING = auto()
    ROUTE = auto()  # the value is the cell, from 0
    TYPE = auto()  # the value has dot 1 in bit 0; 0 is a space
    ENTER = auto()
    BACKSPACE = auto()


class Key(NamedTuple):
    action: Action
    value: int = 0


_DOT_7, _DOT_8 = 0x40, 0x80
_WITH_SPACE = {
    sum(1 << int(dot) - 1 for dot in dots): action
    for dots, action in {
        "1": Action.LINE_UP,
        "4": Action.LINE_DOWN,
        "2": Action.PREVIOUS_FINDING,
        "5": Action.NEXT_FINDING,
        "3": Action.LEFT,
        "6": Action.RIGHT,
        "23": Action.PREVIOUS_PAGE,
        "56": Action.NEXT_PAGE,
        "123": Action.TOP,
        "456": Action.BOTTOM,
    }.items()
}


def chord(dots: int, space: bool) -> list[Key]:
    """Dot keys pressed together. Japanese braille has six dots, so 7 erases and 8 is Enter."""
    if space and dots:
        return named(_WITH_SPACE.get(dots))
    if dots & (_DOT_7 | _DOT_8):
        return named({_DOT_7: Action.BACKSPACE, _DOT_8: Action.ENTER}.get(dots))
    return [Key(Action.TYPE, dots)] if dots or space else []


def named(action: Action | None) -> list[Key]:
    return [Key(action)] if action else []
