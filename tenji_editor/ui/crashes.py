"""An unexpected exception is logged and shown, and the window carries on."""

import inspect
import re
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from functools import wraps
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.paths import home
from tenji_editor.ui import prompts

_LOG_BYTES = 2**20
# Our own names are in snake case.
_CALLED_BY_QT = re.compile("[a-z]+[A-Z]\\w*|event|data|flags|done")


def log_path() -> Path:
    return home() / "errors.log"


class CrashReporter(QObject):
    _raised = Signal(object)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._showing = False
        self._shown: set[str] = set()
        # Queued, because the exception may come from another thread or from inside a repaint.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self._catch
        threading.excepthook = lambda raised: self._raised.emit(raised.exc_value)

    def _catch(self, _: type, error: BaseException, __: TracebackType | None) -> None:
        self._raised.emit(error)

    def _show(self, error: BaseException) -> None:
        if isinstance(error, KeyboardInterrupt):
            self._window.close()
            return
        if isinstance(error, TenjiError):
            self._warn(str(error))
            return
        details = "".join(traceback.format_exception(error))
        _log(details)
        # A fault in painting comes back at every repaint; a dialog each time would block saving.
        if details not in self._shown:
            self._shown.add(details)
            text = tr(
                "Something went wrong inside the program. Your work is still in the window and can "
                "be saved. The details were written to {path}.",
                path=log_path(),
            )
            self._warn(text, details)

    def _warn(self, text: str, details: str = "") -> None:
        if not self._showing:
            self._showing = True
            prompts.warn(self._window, text, details)
            self._showing = False


def guard_overrides(kind: type[QObject] = QObject) -> None:
    """Make an exception in any of this program's overrides of a Qt method safe to raise.

    PySide 6.12 crashes the process on one that Python 3.11 has not yet made into an object, such as
    an `IndexError` from a list. Catching it and raising it again makes the object.
    """
    for subclass in kind.__subclasses__():
        guard_overrides(subclass)
        if not subclass.__module__.startswith("tenji_editor."):
            continue
        for name, method in list(vars(subclass).items()):
            is_bare = inspect.isfunction(method) and not hasattr(method, "__wrapped__")
            if is_bare and _CALLED_BY_QT.fullmatch(name) and hasattr(subclass.__base__, name):
                setattr(subclass, name, _raising_again(method))


def _raising_again(method: Callable[..., object]) -> Callable[..., object]:
    @wraps(method)
    def guarded(*arguments: object, **keywords: object) -> object:
        try:
            return method(*arguments, **keywords)
        except Exception:
            raise

    return guarded


def _log(details: str) -> None:
    path = log_path()
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LOG_BYTES:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as log:
            log.write(f"{datetime.now():%Y-%m-%d %H:%M:%S}\n{details}\n")
