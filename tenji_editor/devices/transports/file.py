"""A job kept in a file, to be sent by other means."""

from pathlib import Path

from tenji_editor.base.files import write_atomically
from tenji_editor.devices.transports.interface import Spool


class FileTransport(Spool):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path

    def deliver(self, job: bytes) -> None:
        write_atomically(self._path, job)
