"""What the file dialogs offer."""

from collections.abc import Iterable

from tenji_editor.base.i18n import tr
from tenji_editor.workbench.opening import OPENABLE_EXTENSIONS


def document_filter() -> str:
    return _filter(tr("Manuscripts, braille and projects"), OPENABLE_EXTENSIONS)


def table_filter() -> str:
    return _filter(tr("Tables"), (".csv", ".tsv", ".txt"))


def table_kinds() -> list[tuple[str, str]]:
    return [(tr("CSV for Excel"), ".csv")]


def _filter(label: str, extensions: Iterable[str]) -> str:
    # Braille files often have upper-case names, and some systems' dialogs mind the case.
    patterns = " ".join(f"*{extension} *{extension.upper()}" for extension in extensions)
    return f"{label} ({patterns});;{tr('All files')} (*)"
