"""The user's settings: one versioned JSON file, in sections that their owners name."""

import threading
from pathlib import Path
from typing import Any

from tenji_editor.base import versioned
from tenji_editor.base.files import read_bytes, write_atomically
from tenji_editor.base.paths import home

FORMAT = "tenji-settings"
VERSION = 1

_lock = threading.Lock()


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
        data = versioned.dump(FORMAT, VERSION, {"sections": sections}, indent=2)
        write_atomically(settings_path(), data, make_folder=True)


def _load() -> dict[str, Any]:
    path = settings_path()
    if not path.exists():
        return {}
    sections = versioned.load(read_bytes(path), FORMAT, VERSION, path).get("sections")
    if not isinstance(sections, dict):
        raise versioned.damaged(path)
    return sections
