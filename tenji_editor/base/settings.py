"""The user's settings: one versioned JSON file, in sections that their owners name."""

import threading
from pathlib import Path
from typing import Any

from tenji_editor.base import versioned
from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.i18n import tr
from tenji_editor.base.paths import home

FORMAT = "tenji-settings"
VERSION = 1

_lock = threading.Lock()
# Settings held in memory instead of a file that must not be touched.
_stand_ins: dict[Path, dict[str, Any]] = {}


def settings_path() -> Path:
    return home() / "settings.json"


def load_section(name: str) -> dict[str, Any]:
    section = _load().get(name)
    return section if isinstance(section, dict) else {}


def update_section(name: str, values: dict[str, Any]) -> None:
    """Store `values`, and keep every other key, known to this release or not."""
    with _lock:
        sections = _load()
        old = sections.get(name)
        sections[name] = {**old, **values} if isinstance(old, dict) else values
        if settings_path() in _stand_ins:
            return
        data = versioned.dump(FORMAT, VERSION, {"sections": sections}, indent=2)
        write_atomically(settings_path(), data, make_folder=True)


def start_with_usable_settings() -> str | None:
    """Fall back on the defaults if the file cannot be used, and return the reason to tell."""
    path = settings_path()
    try:
        _load()
    except NewerVersionError as error:
        _stand_ins[path] = {}
        return tr("{error} The default settings are used this time.", error=error)
    except TenjiError as error:
        aside = path.with_name("settings.damaged.json")
        try:
            path.replace(aside)
        except OSError:
            _stand_ins[path] = {}
            aside = path
        return tr(
            "{error}. The default settings are used; the old file is kept as {name}.",
            error=error,
            name=aside.name,
        )
    return None


def _load() -> dict[str, Any]:
    path = settings_path()
    if path in _stand_ins:
        return _stand_ins[path]
    if not path.exists():
        return {}
    sections = versioned.load(read_bytes(path), FORMAT, VERSION, path).get("sections")
    if not isinstance(sections, dict):
        raise versioned.damaged(path)
    return sections
