"""The few calls of Windows' print spooler that a raw job needs."""

import ctypes
import sys
from ctypes import byref, c_uint32, c_void_p, c_wchar_p
from typing import Any

_LOCAL_AND_CONNECTED = 0x02 | 0x04
_NAMES_ONLY = 4


class DocumentInfo(ctypes.Structure):
    _fields_ = (("name", c_wchar_p), ("output_file", c_wchar_p), ("data_type", c_wchar_p))


class PrinterInfo(ctypes.Structure):
    _fields_ = (("name", c_wchar_p), ("server", c_wchar_p), ("attributes", c_uint32))


if sys.platform == "win32":

    def library() -> Any:
        return ctypes.WinDLL("winspool.drv", use_last_error=True)


def submit(spooler: Any, printer: str, title: str, job: bytes) -> None:
    handle = c_void_p()
    _check(spooler.OpenPrinterW(printer, byref(handle), None))
    try:
        _check(spooler.StartDocPrinterW(handle, 1, byref(DocumentInfo(title, None, "RAW"))))
        try:
            _check(spooler.StartPagePrinter(handle))
            while job:
                written = c_uint32()
                _check(spooler.WritePrinter(handle, job, len(job), byref(written)))
                _check(written.value)
                job = job[written.value :]
            _check(spooler.EndPagePrinter(handle))
        except OSError:
            spooler.AbortPrinter(handle)  # half a job must not be embossed
            raise
        _check(spooler.EndDocPrinter(handle))
    finally:
        spooler.ClosePrinter(handle)


def printers(spooler: Any) -> list[str]:
    size, count = c_uint32(), c_uint32()
    which = (_LOCAL_AND_CONNECTED, None, _NAMES_ONLY)
    spooler.EnumPrintersW(*which, None, 0, byref(size), byref(count))
    if not size.value:
        return []
    buffer = ctypes.create_string_buffer(size.value)
    _check(spooler.EnumPrintersW(*which, buffer, size.value, byref(size), byref(count)))
    return [printer.name for printer in (PrinterInfo * count.value).from_buffer(buffer)]


def _check(result: int) -> None:
    if not result:
        if sys.platform == "win32":
            raise ctypes.WinError(ctypes.get_last_error())
        raise OSError
