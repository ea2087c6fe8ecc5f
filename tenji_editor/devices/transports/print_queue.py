"""The system's print queue, used raw: no printer driver touches the bytes."""

import subprocess
import sys

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.devices.transports import winspool
from tenji_editor.devices.transports.interface import Spool

JOB_NAME = "tenji-editor"
_SUBMIT_SECONDS, _LIST_SECONDS = 60, 3


class QueueTransport(Spool):
    def __init__(self, queue: str) -> None:
        super().__init__()
        self._queue = queue

    def deliver(self, job: bytes) -> None:
        try:
            if sys.platform == "win32":
                winspool.submit(winspool.library(), self._queue, JOB_NAME, job)
            else:
                _cups(["lp", "-d", self._queue, "-o", "raw", "-t", JOB_NAME], _SUBMIT_SECONDS, job)
        except OSError as error:
            raise TenjiError(
                tr(
                    "The print queue {queue} did not take the job ({cause}). Check its name and "
                    "state in the system's printer settings.",
                    queue=self._queue,
                    cause=error,
                )
            ) from error


def queue_names() -> list[str]:
    try:
        if sys.platform == "win32":
            return winspool.printers(winspool.library())
        return _cups(["lpstat", "-e"], _LIST_SECONDS).split()
    except OSError:
        return []


def _cups(command: list[str], seconds: int, data: bytes = b"") -> str:
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=seconds)
    except FileNotFoundError as error:
        raise OSError(tr("{program} is missing; install CUPS", program=command[0])) from error
    except subprocess.TimeoutExpired as error:
        raise OSError(tr("no answer")) from error
    if done.returncode:
        raise OSError(" ".join(done.stderr.decode("utf-8", "replace").split()))
    return done.stdout.decode("utf-8", "replace")
