"""The word lists and tables under `resources/rules`, read when first needed."""

from collections.abc import Iterator
from functools import cache

from tenji_editor.base.paths import shipped


def rows(name: str) -> Iterator[list[str]]:
    """The tab-separated fields of each line that is no comment."""
    for line in shipped(f"resources/rules/{name}").read_text("utf-8").splitlines():
        if line and line[0] != "#":
            yield line.split("\t")


@cache
def words(name: str) -> frozenset[str]:
    """The list that follows `[name]` in words.txt."""
    return frozenset(_lists()[name])


@cache
def readings(name: str) -> dict[str, str]:
    """A list whose items are written `print=kana`; `_` in the kana is a blank."""
    pairs = (item.rpartition("=") for item in _lists()[name])
    return {printed: kana.replace("_", " ") for printed, _, kana in pairs}


@cache
def _lists() -> dict[str, list[str]]:
    lists: dict[str, list[str]] = {}
    current: list[str] = []
    for line, *_ in rows("words.txt"):
        if line[0] == "[":
            current = lists[line[1:-1]] = []
        else:
            current += line.split()
    return lists
