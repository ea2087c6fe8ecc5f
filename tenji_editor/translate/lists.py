"""The word lists and tables under `resources/rules`, read when first needed."""

from functools import cache

from tenji_editor.base.paths import shipped


def lines(name: str) -> list[str]:
    """The lines of a file that are no comments."""
    text = shipped(f"resources/rules/{name}").read_text("utf-8")
    return [line for line in text.split("\n") if line and line[0] != "#"]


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
def common_loanwords() -> frozenset[str]:
    return words("short-loanwords").union(" ".join(lines("loanwords.txt")).split())


@cache
def _lists() -> dict[str, list[str]]:
    lists: dict[str, list[str]] = {}
    current: list[str] = []
    for line in lines("words.txt"):
        if line[0] == "[":
            current = lists[line[1:-1]] = []
        else:
            current += line.split()
    return lists
