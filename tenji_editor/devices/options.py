"""Settings described as data: the command line, the profile dialog and the checks share them."""

import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from tenji_editor.base.errors import UsageError
from tenji_editor.base.i18n import mark, tr

YES_OR_NO = {"no": mark("No"), "yes": mark("Yes")}


@dataclass(frozen=True)
class Choice:
    key: str
    label: str
    default: str
    choices: Mapping[str, str]  # each value, and what the user sees for it

    def accepts(self, value: str) -> bool:
        return value in self.choices

    def expected(self) -> str:
        return " | ".join(self.choices)


@dataclass(frozen=True)
class Number:
    key: str
    label: str
    default: str
    least: int
    most: int

    def accepts(self, value: str) -> bool:
        return value.isdecimal() and len(value) < 10 and self.least <= int(value) <= self.most

    def expected(self) -> str:
        return f"{self.least}-{self.most}"


@dataclass(frozen=True)
class Bytes:
    key: str
    label: str
    default: str = ""

    def accepts(self, value: str) -> bool:
        try:
            bytes.fromhex(value)
        except ValueError:
            return False
        return True

    def expected(self) -> str:
        return tr("hexadecimal bytes, such as 1B 40")


Option = Choice | Number | Bytes


def resolve(options: Iterable[Option], given: Mapping[str, str]) -> dict[str, str]:
    """A checked value for every option; one that is not given has its default."""
    values = {}
    for option in options:
        # A Japanese input method types digits and letters at full width.
        value = unicodedata.normalize("NFKC", given.get(option.key, option.default)).strip()
        if not option.accepts(value):
            raise UsageError(
                tr(
                    '{label} ({key}) cannot be "{value}". It takes: {expected}',
                    label=tr(option.label),
                    key=option.key,
                    value=value,
                    expected=option.expected(),
                )
            )
        values[option.key] = value
    return values
