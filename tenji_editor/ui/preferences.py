"""The settings of the window itself."""

from contextlib import suppress
from dataclasses import asdict, dataclass, fields

from tenji_editor.base import settings
from tenji_editor.base.errors import TenjiError

SECTION = "window"


@dataclass(frozen=True, slots=True)
class Preferences:
    language: str = "system"
    look: str = "system"
    text_size: int = 11  # points, in menus and dialogs
    speech_rate: int = 0  # percent faster than the voice's own
    geometry: str = ""
    docks: str = ""
    recent: tuple[str, ...] = ()
    hidden_findings: tuple[str, ...] = ()


def load_preferences() -> Preferences:
    stored = settings.load_section(SECTION)
    values = asdict(Preferences())
    for field in fields(Preferences):
        value = stored.get(field.name)
        value = tuple(map(str, value)) if isinstance(value, list) else value
        if type(value) is type(field.default):
            values[field.name] = value
    return Preferences(**values)


def remember(**values: object) -> None:
    """Store what the user did not ask to have stored; a failure is not worth a message."""
    with suppress(TenjiError):
        settings.update_section(SECTION, values)
