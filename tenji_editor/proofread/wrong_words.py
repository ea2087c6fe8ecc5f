"""The wrong words that the user has registered, each with the right one."""

import unicodedata
from pathlib import Path

from tenji_editor.base import versioned
from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.base.locking import locked
from tenji_editor.base.paths import home

FORMAT = "tenji-wrong-words"
VERSION = 1
MAX_LENGTH = 100


def wrong_words_path() -> Path:
    return home() / "wrong-words.json"


def load_wrong_words() -> dict[str, str]:
    path = wrong_words_path()
    if not path.exists():
        return {}
    words = versioned.load(read_bytes(path), FORMAT, VERSION, path).get("words")
    if not isinstance(words, dict) or not all(map(_is_word, (*words, *words.values()))):
        raise versioned.damaged(path)
    return words


def add_wrong_word(wrong: str, right: str) -> None:
    """Replaces what was registered for `wrong` before."""
    wrong, right = wrong.strip(), right.strip()
    if not (_is_word(wrong) and _is_word(right)):
        raise TenjiError(
            tr(
                "The wrong word and the right one must each be 1 to {limit} characters, "
                "without spaces",
                limit=MAX_LENGTH,
            )
        )
    if wrong == right:
        raise TenjiError(tr("The wrong word and the right one are the same: {word}", word=wrong))
    with locked(wrong_words_path()):
        _save(load_wrong_words() | {wrong: right})


def remove_wrong_word(wrong: str) -> None:
    with locked(wrong_words_path()):
        words = load_wrong_words()
        if words.pop(wrong.strip(), None) is None:
            raise TenjiError(tr("{word} is not registered as a wrong word", word=wrong))
        _save(words)


def _is_word(text: object) -> bool:
    if not isinstance(text, str) or not 0 < len(text) <= MAX_LENGTH:
        return False
    return not any(char.isspace() or unicodedata.category(char) in ("Cc", "Cs") for char in text)


def _save(words: dict[str, str]) -> None:
    data = versioned.dump(FORMAT, VERSION, {"words": dict(sorted(words.items()))}, indent=2)
    write_atomically(wrong_words_path(), data, make_folder=True)
