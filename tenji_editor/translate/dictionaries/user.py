"""The user's own dictionary."""

from collections.abc import Iterable
from pathlib import Path

from tenji_editor.base import versioned
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.locking import locked
from tenji_editor.base.paths import home
from tenji_editor.translate.dictionaries.entries import (
    DictionaryEntry,
    PartOfSpeech,
    checked_entry,
)

FORMAT = "tenji-dictionary"
VERSION = 1


def user_dictionary_path() -> Path:
    return home() / "dictionary.json"


def user_entries() -> list[DictionaryEntry]:
    path = user_dictionary_path()
    return parse_stored(read_bytes(path), path) if path.exists() else []


def add_entries(entries: Iterable[DictionaryEntry]) -> None:
    """Each replaces an earlier entry for its word."""
    change_entries(add=entries)


def remove_word(word: str, reading: str | None = None) -> list[DictionaryEntry]:
    """Returns the entries that were removed."""
    word = word.strip()
    wanted = reading and checked_entry(word, reading).reading.replace(" ", "")
    found = [
        entry
        for entry in user_entries()
        if entry.word == word and wanted in (None, entry.reading.replace(" ", ""))
    ]
    if found:
        change_entries(remove=found)
    return found


def change_entries(
    add: Iterable[DictionaryEntry] = (), remove: Iterable[DictionaryEntry] = ()
) -> None:
    """Remove, then add, in one write. What another window has added meanwhile is kept."""
    added, removed = [checked_entry(*entry) for entry in add], set(remove)
    path = user_dictionary_path()
    with locked(path):
        entries = merged([entry for entry in user_entries() if entry not in removed], added)
        write_atomically(
            path, versioned.dump(FORMAT, VERSION, {"entries": entries}), make_folder=True
        )


def merged(old: Iterable[DictionaryEntry], new: Iterable[DictionaryEntry]) -> list[DictionaryEntry]:
    """A word has one reading and any number of suppressed ones. Also for a book's dictionary."""
    kept: dict[tuple[str, str], DictionaryEntry] = {}
    for entry in (*old, *new):
        word, reading, part = entry
        if part == PartOfSpeech.SUPPRESS:
            if (word, "") in kept and kept[word, ""].reading == reading:
                del kept[word, ""]
            kept[word, reading] = entry
        else:
            kept.pop((word, reading), None)
            kept[word, ""] = entry
    return list(kept.values())


def parse_stored(data: bytes, name: object) -> list[DictionaryEntry]:
    rows = versioned.load(data, FORMAT, VERSION, name).get("entries")
    known = set(PartOfSpeech)
    if not isinstance(rows, list) or not all(
        isinstance(row, list)
        and [type(cell) for cell in row] == [str, str, str]
        and row[0] and row[1] and row[2] in known
        for row in rows
    ):  # fmt: skip
        raise versioned.damaged(name)
    return [DictionaryEntry(*row) for row in rows]
