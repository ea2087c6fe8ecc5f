"""What an output file must not replace."""

from collections.abc import Iterable
from pathlib import Path

from tenji_editor.base.errors import UsageError
from tenji_editor.base.i18n import tr


def refuse_overwriting(sources: Iterable[Path], target: Path) -> None:
    if target.is_file() and any(path.exists() and path.samefile(target) for path in sources):
        raise UsageError(tr("{path} is an input, and would be overwritten", path=target))
