"""A shared dictionary that is out of reach changes the braille, so the user must hear of it."""

from tenji_editor.base.errors import TenjiError
from tenji_editor.translate.dictionaries import DictionaryStack


def dictionary_problems() -> list[str]:
    """One message for each dictionary that a translation would have to do without."""
    try:
        return DictionaryStack.load().problems
    except TenjiError:
        return []  # this one stops a translation, which then says why
