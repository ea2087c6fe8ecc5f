"""The choices that the braille rules leave to each library or group."""

from dataclasses import asdict, dataclass, field, fields
from typing import Any, Self

from tenji_editor.base.i18n import mark


def _option(default: bool, label: str) -> bool:
    return field(default=default, metadata={"label": label})


@dataclass(frozen=True, slots=True)
class HouseOptions:
    """Each field's `metadata["label"]` describes it; pass that to `tr` to show it."""

    thousands_in_kana: bool = _option(False, mark("Write round thousands as 7せん, not 7000"))
    long_digit_runs: bool = _option(
        False, mark("Keep numbers of five or more digits as printed, as in accounts")
    )
    prefixes_apart: bool = _option(
        True, mark("Leave a blank after a prefix said with a pause (かく かてい)")
    )
    short_loanwords_apart: bool = _option(
        True, mark("Let a two-mora loanword stand alone in a long compound (がす そくていき)")
    )
    blank_after_amounts: bool = _option(
        True, mark("Leave a blank between an amount and a short word (5ねん まえ)")
    )
    keep_dots_in_names: bool = _option(False, mark("Keep the 中点 inside foreign names"))
    contracted_english: bool = _option(False, mark("Contract English (UEB grade 2)"))

    @classmethod
    def from_section(cls, section: object) -> Self:
        """The options a project holds; anything missing or unusable takes its default."""
        stored = section if isinstance(section, dict) else {}
        names = (option.name for option in fields(cls))
        return cls(**{name: stored[name] for name in names if isinstance(stored.get(name), bool)})

    def to_section(self) -> dict[str, Any]:
        return asdict(self)
