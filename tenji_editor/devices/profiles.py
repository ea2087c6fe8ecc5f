"""An embosser as a workroom has it set up, and the saved list of such set-ups."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from tenji_editor.base import versioned
from tenji_editor.base.errors import UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.base.settings import load_section, settings_path, update_section
from tenji_editor.devices.embossers import embossers
from tenji_editor.devices.embossers.interface import Embosser
from tenji_editor.devices.options import Option, resolve
from tenji_editor.devices.transports.interface import Transport
from tenji_editor.devices.transports.ports import open_port, split_port
from tenji_editor.devices.transports.serial_port import SERIAL_OPTIONS

SECTION = "embossers"


@dataclass(frozen=True)
class Profile:
    embosser: str
    port: str = ""
    settings: Mapping[str, str] = field(default_factory=dict)

    def options(self) -> tuple[Option, ...]:
        if self.embosser not in embossers():
            raise UsageError(
                tr(
                    'There is no embosser "{name}". Choose from: {names}',
                    name=self.embosser,
                    names=", ".join([*embossers(), *load_profiles()]),
                )
            )
        return (*embossers()[self.embosser].options, *SERIAL_OPTIONS)

    def driver(self) -> Embosser:
        settings = resolve(self.options(), self.settings)
        return embossers()[self.embosser](settings)

    def connected_as(self, other: "Profile") -> "Profile":
        """The same machine and paper, on the port and serial line of `other`."""
        line = resolve(SERIAL_OPTIONS, other.settings)
        return Profile(self.embosser, other.port, {**self.settings, **line})

    def connect(self, *, backs: bool = False) -> Transport:
        return open_port(self.port, resolve(SERIAL_OPTIONS, self.settings), backs=backs)


def load_profiles() -> dict[str, Profile]:
    try:
        return {
            name: Profile(
                str(stored["embosser"]),
                str(stored["port"]),
                {key: str(value) for key, value in stored["settings"].items()},
            )
            for name, stored in load_section(SECTION).get("profiles", {}).items()
        }
    except (AttributeError, KeyError, TypeError) as error:
        raise versioned.damaged(settings_path()) from error


def save_profile(name: str, profile: Profile, replacing: str | None = None) -> None:
    if not name.strip() or name in embossers():
        raise UsageError(tr("Give the profile a name of its own, not empty and not a driver's."))
    profile.driver()
    split_port(profile.port)
    others = {key: old for key, old in load_profiles().items() if key != replacing}
    _store({**others, name: profile})


def remove_profile(name: str) -> None:
    profiles = load_profiles()
    if profiles.pop(name, None) is None:
        raise UsageError(tr('There is no profile "{name}".', name=name))
    _store(profiles)


def _store(profiles: Mapping[str, Profile]) -> None:
    stored = {
        name: {"embosser": each.embosser, "port": each.port, "settings": dict(each.settings)}
        for name, each in profiles.items()
    }
    update_section(SECTION, {"profiles": stored})
