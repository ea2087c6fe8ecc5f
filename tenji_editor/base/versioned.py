"""JSON files that state their format and version."""

import json
from typing import Any

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.base.i18n import tr


def dump(kind: str, version: int, content: dict[str, Any], indent: int | None = None) -> bytes:
    whole = {"format": kind, "version": version, **content}
    separators = None if indent else (",", ":")
    text = json.dumps(whole, ensure_ascii=False, indent=indent, separators=separators)
    # A lone surrogate becomes its JSON escape instead of stopping a save.
    return (text + "\n").encode("utf-8", "backslashreplace")


def load(data: bytes, kind: str, version: int, name: object) -> dict[str, Any]:
    """The content of the file called `name`, if it is a `kind` no newer than `version`."""
    try:
        content = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise damaged(name) from error
    if not isinstance(content, dict) or content.get("format") != kind:
        raise damaged(name)
    if not isinstance(content.get("version"), int):
        raise damaged(name)
    refuse_newer(content["version"], version, name)
    return content


def refuse_newer(found: int, supported: int, name: object) -> None:
    if found > supported:
        raise NewerVersionError(
            tr(
                "{name} was saved by a newer tenji-editor (format {found}; this one reads up to "
                "{supported}). Update the program. The file has not been changed.",
                name=name,
                found=found,
                supported=supported,
            )
        )


def damaged(name: object) -> TenjiError:
    return TenjiError(tr("{name} is damaged or cut short", name=name))
