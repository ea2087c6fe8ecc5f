"""Messages and questions. Their text is never read as markup."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLabel, QMessageBox, QWidget

from tenji_editor.base.i18n import tr

APPLICATION = "tenji-editor"
_WARNINGS_SHOWN = 5


def plain_label(text: str = "", *, wrap: bool = True) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    return label


def tell(parent: QWidget | None, text: str, details: str = "") -> None:
    _show(_box(parent, QMessageBox.Icon.Information, text), details)


def warn(parent: QWidget | None, text: str, details: str = "") -> None:
    _show(_box(parent, QMessageBox.Icon.Warning, text), details)


def warn_of_all(parent: QWidget | None, warnings: Sequence[str], heading: str = "") -> None:
    """The first few in the message, and the rest under Details. Nothing if there are none."""
    if warnings:
        shown = "\n".join(warnings[:_WARNINGS_SHOWN])
        details = "\n".join(warnings) if len(warnings) > _WARNINGS_SHOWN else ""
        warn(parent, f"{heading}\n\n{shown}".strip(), details)


def ask(parent: QWidget | None, text: str, answers: Sequence[str]) -> int | None:
    """The index of the chosen answer, or None for Cancel. The first is the default."""
    box = _box(parent, QMessageBox.Icon.Question, text)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setEscapeButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    box.exec()
    chosen = next((i for i, button in enumerate(buttons) if button is box.clickedButton()), None)
    box.deleteLater()
    return chosen


def choose_files(
    parent: QWidget, title: str, filters: str, folder: Path | None = None
) -> list[Path]:
    names, _ = QFileDialog.getOpenFileNames(parent, title, str(folder or ""), filters)
    return [Path(name) for name in names]


def choose_file(
    parent: QWidget, title: str, filters: str, folder: Path | None = None
) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder or ""), filters)
    return Path(name) if name else None


def choose_folder(parent: QWidget, title: str) -> Path | None:
    name = QFileDialog.getExistingDirectory(parent, title)
    return Path(name) if name else None


def choose_target(
    parent: QWidget, title: str, suggested: Path, kinds: Sequence[tuple[str, str]]
) -> Path | None:
    """Where to save. `kinds` are (label, extension); a name without one gets the chosen kind's."""
    extensions = {f"{label} (*{extension})": extension for label, extension in kinds}
    name, kind = QFileDialog.getSaveFileName(parent, title, str(suggested), ";;".join(extensions))
    if not name:
        return None
    if name.lower().endswith(tuple(extensions.values())):
        return Path(name)
    target = Path(name + extensions.get(kind, kinds[0][1]))
    # The dialog asked about overwriting the name as typed, not this one.
    question = tr("{name} already exists. Replace it?", name=target.name)
    if target.exists() and ask(parent, question, [tr("Replace")]) is None:
        return None
    return target


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, APPLICATION, text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def _show(box: QMessageBox, details: str) -> None:
    box.setStandardButtons(QMessageBox.StandardButton.Ok)
    if details:
        box.setDetailedText(details)
    box.exec()
    box.deleteLater()
