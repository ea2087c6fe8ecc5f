"""Setting up embossers: the model, its port and its settings, saved under a name."""

from collections.abc import Callable
from itertools import pairwise

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QLineEdit,
    QSpinBox,
    QWidget,
)

from tenji_editor.base.errors import UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.devices.embossers import embossers
from tenji_editor.devices.options import Choice, Number, Option
from tenji_editor.devices.profiles import Profile, load_profiles, remove_profile, save_profile
from tenji_editor.devices.transports.ports import SERIAL, embosser_ports, split_port
from tenji_editor.devices.transports.serial_port import SERIAL_OPTIONS
from tenji_editor.ui import prompts
from tenji_editor.ui.announce import announce
from tenji_editor.ui.display.port_box import PortBox
from tenji_editor.ui.forms import Dialog, add_row, choice, number, row_of

_USUAL_MODEL = "esa721"


class OptionsBox(QGroupBox):
    def __init__(self, title: str) -> None:
        super().__init__(title)
        self._form = QFormLayout(self)
        self.fields: dict[str, QComboBox | QSpinBox | QLineEdit] = {}

    def fill(self, options: tuple[Option, ...], values: dict[str, str]) -> None:
        while self._form.rowCount():
            self._form.removeRow(0)
        self.fields = {}
        for option in options:
            value = values.get(option.key, option.default)
            self.fields[option.key] = _field(
                option, value if option.accepts(value) else option.default
            )
            add_row(self._form, tr(option.label), self.fields[option.key])

    def values(self) -> dict[str, str]:
        return {
            key: field.currentData() if isinstance(field, QComboBox) else field.text()
            for key, field in self.fields.items()
        }


class ProfileDialog(Dialog):
    saved = Signal(str)  # the profile to use now; "" after a removal

    def __init__(self, parent: QWidget, name: str, test: Callable[[Profile], None]) -> None:
        self._profiles = load_profiles()
        super().__init__(parent, tr("Set up embossers"), self._save)
        self._test = test
        self.existing = QComboBox()
        self.name = QLineEdit()
        self.name.setPlaceholderText(tr("The model's name, if left empty"))
        models = {key: tr(driver.label) for key, driver in embossers().items()}
        self.model = choice(models, _USUAL_MODEL)
        self.port = PortBox(embosser_ports)
        self.machine = OptionsBox(tr("Machine and paper"))
        self.line = OptionsBox(tr("Serial line, as set on the machine"))
        self.message = prompts.plain_label()
        self.test_button = self.button(tr("Emboss a &test page"), self._emboss_test_page)
        self.remove_button = self.button(tr("Remove this profile"), self._remove)
        self._arrange()
        self.model.currentIndexChanged.connect(lambda: self._show_model({}))
        self.port.currentTextChanged.connect(self._enable_line)
        self._list_profiles(name)
        self.existing.currentIndexChanged.connect(self._show_profile)

    def show_message(self, text: str) -> None:
        self.message.setText(text)
        announce(self, text)

    def _arrange(self) -> None:
        form = QFormLayout()
        form.addRow(tr("P&rofile:"), self.existing)
        form.addRow(tr("&Name:"), self.name)
        form.addRow(tr("&Model:"), self.model)
        form.addRow(tr("&Port:"), self.port)
        hint = tr("Choose one, or type file:PATH for a file or tcp:HOST for a network port.")
        form.addRow("", prompts.plain_label(hint, wrap=False))
        boxes = QHBoxLayout()
        boxes.addWidget(self.machine, 1)
        boxes.addWidget(self.line)
        self.body.addLayout(form)
        self.body.addLayout(boxes, 1)
        self.body.addLayout(row_of(self.test_button, self.remove_button))
        self.body.addWidget(self.message)

    def _list_profiles(self, chosen: str) -> None:
        self.existing.blockSignals(True)
        self.existing.clear()
        for name in self._profiles:
            self.existing.addItem(name, name)
        self.existing.addItem(tr("(a new profile)"), "")
        self.existing.setCurrentIndex(max(self.existing.findData(chosen), 0) if chosen else 0)
        self.existing.blockSignals(False)
        self._show_profile()

    def _show_profile(self) -> None:
        name = self.existing.currentData()
        profile = self._profiles.get(name, Profile(_USUAL_MODEL))
        self.name.setText(name)
        self.model.setCurrentIndex(max(self.model.findData(profile.embosser), 0))
        self.port.set_port(profile.port)
        self.line.fill(SERIAL_OPTIONS, dict(profile.settings))
        self._show_model(dict(profile.settings))
        self.remove_button.setEnabled(bool(name))

    def _show_model(self, values: dict[str, str]) -> None:
        self.machine.fill(embossers()[self.model.currentData()].options, values)
        # New fields would otherwise come after the buttons.
        order: list[QWidget] = [
            self.port,
            *self.machine.fields.values(),
            *self.line.fields.values(),
        ]
        order += [self.test_button, self.remove_button, *self.buttons.buttons()]
        for first, second in pairwise(order):
            self.setTabOrder(first, second)

    def _enable_line(self) -> None:
        try:
            self.line.setEnabled(split_port(self.port.port())[0] == SERIAL)
        except UsageError:
            self.line.setEnabled(True)

    def _profile(self) -> Profile:
        if not self.port.port():
            raise UsageError(tr("Choose the port that the embosser is on."))
        values = self.machine.values() | self.line.values()
        return Profile(self.model.currentData(), self.port.port(), values)

    def _save(self) -> None:
        name, old = (
            self.name.text().strip() or self.model.currentText(),
            self.existing.currentData(),
        )
        if name != old and name in self._profiles:
            raise UsageError(tr('Another profile is already called "{name}".', name=name))
        save_profile(name, self._profile(), replacing=old)
        self.saved.emit(name)

    def _emboss_test_page(self) -> None:
        self._test(self._profile())
        self.show_message(tr("Sending…"))

    def _remove(self) -> None:
        name = self.existing.currentData()
        question = tr('Remove the profile "{name}"?', name=name)
        if prompts.ask(self, question, [tr("Remove this profile")]) is not None:
            remove_profile(name)
            del self._profiles[name]
            self._list_profiles("")
            self.saved.emit("")


def _field(option: Option, value: str) -> QComboBox | QSpinBox | QLineEdit:
    if isinstance(option, Choice):
        return choice({key: tr(label) for key, label in option.choices.items()}, value)
    if isinstance(option, Number):
        return number(int(value), option.least, option.most)
    text = QLineEdit(value)
    text.setPlaceholderText(option.expected())
    text.setMinimumWidth(text.fontMetrics().horizontalAdvance(option.expected() + "   "))
    return text
