"""Choosing what to emboss, with a preview and the sheet count."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from tenji_editor.base import settings
from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import mark, tr
from tenji_editor.braille.pages import Volume
from tenji_editor.devices.marks import Marks
from tenji_editor.devices.pages import parse_pages
from tenji_editor.devices.plan import MAX_COPIES, Plan, make_plan
from tenji_editor.devices.profiles import SECTION, Profile, load_profiles
from tenji_editor.ui.embossing.pages import PageList, PagePreview
from tenji_editor.ui.embossing.profile_dialog import ProfileDialog
from tenji_editor.ui.forms import Dialog, choice, number
from tenji_editor.ui.prompts import plain_label

_SELECTIONS = {
    "all": mark("All pages"),
    "current": mark("The page at the caret"),
    "range": mark("The pages listed below"),
    "finished": mark("Finished pages"),
    "changed": mark("Changed or finished since last embossed"),
}


class Order(NamedTuple):
    plan: Plan
    volume: int
    profile_name: str
    profile: Profile


class EmbossDialog(Dialog):
    marks_changed = Signal()

    def __init__(
        self,
        parent: QWidget,
        volumes: Sequence[Volume],
        marks: Marks,
        caret: tuple[int, int],
        set_up: Callable[[QWidget, str], ProfileDialog],
        start: Callable[[Order], None],
    ) -> None:
        self._profiles = load_profiles()
        super().__init__(parent, tr("Emboss"), self._place_order)
        self._volumes, self._marks, self._caret, self._set_up = volumes, marks, caret, set_up
        self._start = start
        self._order: Order | None = None
        self.profile = QComboBox()
        self.set_up_button = self.button(tr("&Set up embossers…"), self._open_set_up)
        self.volume = QComboBox()
        self.volume.addItems([str(index + 1) for index in range(len(volumes))])
        self.volume.setCurrentIndex(caret[0])
        self.selection = choice({key: tr(label) for key, label in _SELECTIONS.items()}, "all")
        self.range = QLineEdit()
        self.range.setPlaceholderText("1-4, 7, 10-")
        self.copies = number(1, 1, MAX_COPIES)
        self.double_sided = QCheckBox(tr("&Double-sided"))
        self.pages = PageList()
        self.preview = PagePreview()
        self.summary = plain_label()
        self.emboss_button = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.emboss_button.setText(tr("Emboss"))
        # Marks are kept at once, so there is nothing to cancel.
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(tr("Close"))
        self._arrange()
        self._list_profiles(settings.load_section(SECTION).get("last"))
        self._show_volume()
        self._connect()

    def _place_order(self) -> None:
        if order := self._order:
            self._start(order)
            sides = "double" if self.double_sided.isChecked() else "single"
            with suppress(TenjiError):
                settings.update_section(SECTION, {"last": order.profile_name, "last sides": sides})

    def _arrange(self) -> None:
        form = QFormLayout()
        form.addRow(tr("&Embosser:"), self.profile)
        form.addRow("", self.set_up_button)
        form.addRow(tr("&Volume:"), self.volume)
        form.setRowVisible(self.volume, len(self._volumes) > 1)
        form.addRow(tr("&Pages:"), self.selection)
        form.addRow(tr("Page &list:"), self.range)
        form.addRow(tr("&Copies:"), self.copies)
        form.addRow("", self.double_sided)
        left = QVBoxLayout()
        left.addLayout(form)
        left.addWidget(self.pages, 1)
        middle = QHBoxLayout()
        middle.addLayout(left, 1)
        middle.addWidget(self.preview, 1)
        self.body.addLayout(middle, 1)
        self.body.addWidget(self.summary)
        self.size_in_letters(68, 43)

    def _connect(self) -> None:
        self.volume.currentIndexChanged.connect(self._show_volume)
        self.range.textEdited.connect(self._use_range)
        self.pages.page_chosen.connect(self._show_page)
        self.pages.finished_toggled.connect(self._mark)
        for changed in (
            self.profile.currentIndexChanged,
            self.selection.currentIndexChanged,
            self.copies.valueChanged,
            self.double_sided.toggled,
        ):
            changed.connect(self._make_order)

    def _open_set_up(self) -> None:
        self._set_up(self, self.profile.currentText()).saved.connect(self._profiles_changed)

    def _profiles_changed(self, name: str) -> None:
        self._profiles = load_profiles()
        self._list_profiles(name)
        self._make_order()

    def _list_profiles(self, chosen: object) -> None:
        self.profile.clear()
        self.profile.addItems(list(self._profiles))
        self.profile.setCurrentText(str(chosen))
        sides = settings.load_section(SECTION).get("last sides")
        self.double_sided.setChecked(sides == "double" and self._volume().duplex)
        self.emboss_button.setDefault(bool(self._profiles))
        self.set_up_button.setDefault(not self._profiles)
        (self.selection if self._profiles else self.set_up_button).setFocus()

    def _volume(self) -> Volume:
        return self._volumes[self.volume.currentIndex()]

    def _show_volume(self) -> None:
        index = self.volume.currentIndex()
        page = self._caret[1] if index == self._caret[0] else 1
        self.pages.show_volume(self._volume(), page)
        self._show_page(page)
        self._make_order()

    def _show_page(self, page: int) -> None:
        self.preview.show_page(self._volume(), page)

    def _use_range(self) -> None:
        self.selection.setCurrentIndex(self.selection.findData("range"))
        self._make_order()

    def _mark(self, pages: list[int], finished: bool) -> None:
        self._marks.set_finished(self.volume.currentIndex(), pages, finished)
        self.marks_changed.emit()
        self._make_order()

    def _chosen_pages(self) -> set[int]:
        index, count = self.volume.currentIndex(), len(self._volume().pages)
        selection = self.selection.currentData()
        if selection == "current":
            return {self._caret[1]} if index == self._caret[0] else set()
        if selection == "range":
            return set(parse_pages(self.range.text(), count))
        if selection == "finished":
            return self._marks.finished(index)
        if selection == "changed":
            return self._marks.changed(index, self.double_sided.isChecked())
        return set(range(1, count + 1))

    def _make_order(self) -> None:
        self._order, pages = None, set[int]()
        index, name = self.volume.currentIndex(), self.profile.currentText()
        try:
            pages = self._chosen_pages()
            if name not in self._profiles:
                raise TenjiError(tr("No embosser has been set up yet."))
            profile, both = self._profiles[name], self.double_sided.isChecked()
            plan = make_plan(self._volume(), profile.driver(), pages, self.copies.value(), both)
            self._order = Order(plan, index, name, profile)
            self.summary.setText(plan.summary())
        except TenjiError as error:
            self.summary.setText(str(error))
        self.emboss_button.setEnabled(self._order is not None)
        self.emboss_button.setAccessibleDescription(self.summary.text())
        self.pages.show_marks(self._marks, index, pages)
