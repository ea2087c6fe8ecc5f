"""Long work off the UI thread, with progress and cancel."""

import threading
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from tenji_editor.base.errors import Cancelled
from tenji_editor.base.i18n import tr
from tenji_editor.base.progress import Progress
from tenji_editor.ui.prompts import APPLICATION, plain_label

Result = TypeVar("Result")

_QUIET_SECONDS = 0.4  # work that ends sooner shows no dialog
_POLL_MILLISECONDS = 20


def wait_for(parent: QWidget, label: str, work: Callable[[Progress], Result]) -> Result | None:
    """Run `work` in a thread while the window stays painted. None means it was cancelled.

    What `work` raises is raised here. No key or click reaches the window meanwhile, so the result
    still fits the document when it arrives.
    """
    results: list[Result] = []
    errors: list[BaseException] = []
    cancelled = threading.Event()
    steps = (0, 0)

    def progress(done: int, total: int) -> None:
        nonlocal steps
        steps = (done, total)
        if cancelled.is_set():
            raise Cancelled

    def run() -> None:
        try:
            results.append(work(progress))
        except Cancelled:
            pass
        except BaseException as error:
            errors.append(error)

    thread = threading.Thread(target=run, name=label, daemon=True)
    thread.start()
    thread.join(_QUIET_SECONDS)
    if thread.is_alive():
        _show_progress(parent, label, thread, cancelled, lambda: steps)
    if errors:
        raise errors[0]
    return results[0] if results else None


def _show_progress(
    parent: QWidget,
    label: str,
    thread: threading.Thread,
    cancelled: threading.Event,
    steps: Callable[[], tuple[int, int]],
) -> None:
    dialog = QProgressDialog("", tr("Cancel"), 0, 0, parent)
    dialog.setLabel(plain_label(label))
    dialog.setWindowTitle(APPLICATION)
    dialog.setAccessibleName(label)
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setAutoClose(False)
    dialog.setAutoReset(False)
    dialog.canceled.connect(cancelled.set)
    loop, timer = QEventLoop(), QTimer()

    def poll() -> None:
        if not thread.is_alive():
            loop.quit()
            return
        done, total = steps()
        dialog.show()  # Cancel hides it, but the window must stay shut until the work has stopped
        dialog.setMaximum(1000 if total else 0)
        dialog.setValue(1000 * done // total if total else 0)

    timer.timeout.connect(poll)
    timer.start(_POLL_MILLISECONDS)
    dialog.show()
    loop.exec()
    timer.stop()
    had_the_keys = dialog.isActiveWindow()
    dialog.hide()
    if had_the_keys:  # not every window system hands them back
        parent.activateWindow()
    dialog.deleteLater()
    thread.join()
