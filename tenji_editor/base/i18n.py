"""Messages in the user's language, from the Qt Linguist files in `resources/translations`.

The files are read here, not by Qt, so that the engine and the command line share them.
"""

import os
import sys
from functools import cache

from tenji_editor.base.paths import shipped

LANGUAGES = ("en", "ja")
_WINDOWS_JAPANESE = 0x11

_chosen: str | None = None


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its `{names}`."""
    translated = _catalogue(language()).get(text, text)
    return translated.format(**values) if values else translated


def mark(text: str) -> str:
    """Put `text` in the translation files now; `tr` translates it when it is shown."""
    return text


def language() -> str:
    return _chosen or system_language()


def set_language(code: str | None) -> None:
    """Use one of `LANGUAGES`, or follow the system for anything else."""
    global _chosen
    _chosen = code if code in LANGUAGES else None


def system_language() -> str:
    for name in ("TENJI_LANG", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(name):
            return "ja" if value.lower().startswith("ja") else "en"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_JAPANESE:
            return "ja"
    return "en"


@cache
def _catalogue(code: str) -> dict[str, str]:
    if code == "en":
        return {}
    from xml.etree import ElementTree

    return {
        message.findtext("source", ""): translation
        for path in sorted(shipped(f"resources/translations/{code}").glob("*.ts"))
        for message in ElementTree.parse(path).iter("message")
        if (translation := message.findtext("translation"))
    }
