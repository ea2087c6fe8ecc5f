"""Where shipped data and the user's own data live."""

import os
import sys
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


def shipped(relative: str) -> Path:
    """A file under `resources/` or `corpus/`, in a checkout, a wheel or a bundle alike."""
    installed = _PACKAGE / "_data"
    return (installed if installed.is_dir() else _PACKAGE.parent) / relative


def home() -> Path:
    """The folder of the user's dictionaries, corpus, settings and recovery files."""
    if override := os.environ.get("TENJI_HOME"):
        return Path(override).expanduser()
    if sys.platform == "win32":
        parent = Path(os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming")
    elif sys.platform == "darwin":
        parent = Path.home() / "Library" / "Application Support"
    else:
        parent = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    return parent / "tenji-editor"
