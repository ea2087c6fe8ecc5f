"""Choosing the pin display and its port."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.devices.displays import displays
from tenji_editor.devices.displays.link import AUTOMATIC, check_choice, is_serial
from tenji_editor.devices.transports.ports import serial_ports
from tenji_editor.ui.announce import announce
from tenji_editor.ui.display.port_box import PortBox
from tenji_editor.ui.prompts import plain_label


class ConnectDialog(QDialog):
    chosen = Signal(str, str)  # the driver and the port

    def __init__(self, parent: QWidget, driver: str, port: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Connect a pin display"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.driver = QComboBox()
        self.driver.addItem(tr("Identify the one on this port"), AUTOMATIC)
        for name in sorted(displays(), key=is_serial, reverse=True):
            self.driver.addItem(tr(displays()[name].label), name)
        self.driver.setCurrentIndex(max(self.driver.findData(driver), 0))
        self.port = PortBox(lambda: serial_ports() if is_serial(self.driver.currentData()) else [])
        self.port.set_port(port)
        self.message = plain_label()
        buttons, role = QDialogButtonBox(), QDialogButtonBox.ButtonRole
        buttons.addButton(tr("Connect"), role.AcceptRole).setDefault(True)
        buttons.addButton(tr("Cancel"), role.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("&Model:"), self.driver)
        form.addRow(tr("&Port:"), self.port)
        form.addRow(self.message)
        form.addRow(buttons)
        self.setMinimumWidth(520)
        self.driver.currentIndexChanged.connect(self._explain)
        self._was_serial = is_serial(self.driver.currentData())
        self._explain()

    def accept(self) -> None:
        try:
            check_choice(self.driver.currentData(), self.port.port())
        except TenjiError as error:
            self.message.setText(str(error))
            announce(self, str(error))
            return
        self.chosen.emit(self.driver.currentData(), self.port.port())
        super().accept()

    def _explain(self) -> None:
        serial = is_serial(self.driver.currentData())
        if serial != self._was_serial:
            self._was_serial = serial
            self.port.set_port("")
        self.message.setText(
            tr("A screen reader must let go of the display first. USB and Bluetooth are ports too.")
            if serial
            else tr("Leave the port empty for the BRLTTY on this computer, or type HOST:NUMBER.")
        )
