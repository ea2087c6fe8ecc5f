"""Fake embossers on pseudo-terminals. They share no code with the drivers they check."""

import os
import re
import select
import sys
import threading
import time

import pytest

needs_pty = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminals")

XON, XOFF = b"\x11", b"\x13"
NABCC = " A1B'K2L@CIF/MSP\"E3H9O6R^DJG>NTQ,*5<-U8V.%[$+X!&;:4\\0Z7(_?W]#Y)="
HEADERS = {
    "generic": rb"",
    "esa721": rb"(?:\x1b\x1bSF)?",
    "index": rb"\x1bD[A-Z0-9,]+;",
    "enabling": rb"\x1bA@@(?:\x1b[KWisLRT].){7}\x1bQ(.)",
    "braillo": rb"(?:\x1b(?:[AB]\d\d|[SJNRCHQ]\d|[\x1e\x1f].|[EA6]))+",
}


def wait_until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.005)


def parse_pages(data, kind="generic"):
    """The whole pages in one job's bytes, as rows of cells."""
    header = re.match(HEADERS[kind], data)
    if not header:
        return []
    full = header[1][0] - 0x40 if kind == "enabling" else None
    pages, rows, row, at = [], [], "", header.end()
    while at < len(data):
        byte, at = data[at], at + 1
        if kind == "index" and data[at - 1 : at + 1] == b"\x1b\\":
            count = int.from_bytes(data[at + 1 : at + 3], "little")
            row += "".join(chr(0x2800 + (b & 7 | b >> 1 & 0x38)) for b in data[at + 3 :][:count])
            at += 3 + count
        elif byte in b"\n\x0c":
            rows, row = [*rows, row], ""
            if byte == 0x0C or len(rows) == full:
                pages, rows = [*pages, trimmed(rows)], []
        elif byte not in b"\r\x1a":
            row += chr(0x2800 + NABCC.index(chr(byte)))
    return pages


def trimmed(rows):
    """Empty lines at a page's end leave no mark on paper."""
    rows = list(rows)
    while rows and not rows[-1]:
        rows.pop()
    return rows


class FakeDevice:
    """The far end of a pseudo-terminal; `port` is the name a program opens."""

    def __init__(self):
        import tty

        self._master, self._slave = os.openpty()
        tty.setraw(self._slave)
        self.port = os.ttyname(self._slave)
        self.data = b""
        self._unplugged = threading.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)

    def __enter__(self):
        self._thread.start()
        return self

    def __exit__(self, *error):
        self.unplug()

    def send(self, data, split=False):
        for piece in [bytes([byte]) for byte in data] if split else [data]:
            os.write(self._master, piece)
            time.sleep(0.001)

    def unplug(self):
        self._unplugged.set()
        self._thread.join()

    def receive(self, most=4096, wait=0.01):
        ready = select.select([self._master], [], [], wait)[0]
        data = os.read(self._master, most) if ready else b""
        self.data += data
        return data

    def step(self):
        self.receive()

    def _run(self):
        try:
            while not self._unplugged.is_set():
                self.step()
        finally:
            os.close(self._master)
            os.close(self._slave)


class FakeEmbosser(FakeDevice):
    """With a `buffer`, it says XOFF when that is full and XON when it has slowly drained."""

    def __init__(self, kind="generic", buffer=None):
        super().__init__()
        self.kind = kind
        self.stops = 0
        self.overrun = b""  # what came although it had said stop
        self._buffer = buffer
        self._held = 0

    @property
    def pages(self):
        return parse_pages(self.data, self.kind)

    def wait_for_pages(self, count):
        wait_until(lambda: len(self.pages) >= count)
        return self.pages

    def go_off_line(self):
        """Say XOFF, and wait until the computer has heard."""
        self.send(XOFF)
        wait_until(lambda: not select.select([], [self._slave], [], 0)[1], 10)

    def go_on_line(self):
        self.send(XON)

    def step(self):
        self._held += len(self.receive(7))
        if self._buffer and self._held >= self._buffer:
            self.go_off_line()
            self.stops += 1
            while self.receive():
                pass  # what was already on its way
            self.send(b"\x00\x06?")  # stray bytes are no XON
            self.overrun += self.receive(wait=0.03)
            self._held = 0
            self.go_on_line()
