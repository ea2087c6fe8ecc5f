"""Fake pin displays on pseudo-terminals, and a real BRLTTY to check them and BrlAPI against."""

import os
import re
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.devices.fakes import FakeDevice, wait_until

KGS_DOTS = (0x80, 0x40, 0x20, 0x08, 0x04, 0x02, 0x10, 0x01)
BRLTTY = shutil.which("brltty") or shutil.which("brltty", path="/usr/sbin:/sbin")
needs_brltty = pytest.mark.skipif(
    not BRLTTY or os.name != "posix", reason="BRLTTY is not installed"
)


class FakeDisplay(FakeDevice):
    """`cells` is what the pins show. Answers come a byte at a time, after `noise`."""

    def __init__(self, width, noise=b""):
        super().__init__()
        self.width = width
        self.cells = None
        self._noise = noise
        self._read_up_to = 0

    def wait_for(self, cells):
        wait_until(lambda: self.cells == cells.ljust(self.width, "⠀"))

    def step(self):
        self.receive()
        while True:
            matches = [
                (found, act)
                for pattern, act in self.requests().items()
                if (found := re.compile(pattern, re.DOTALL).search(self.data, self._read_up_to))
            ]
            if not matches:
                return
            found, act = min(matches, key=lambda match: match[0].start())
            self._read_up_to = found.end()
            if answer := act(*found.groups()):
                self.send(self._noise + answer, split=True)

    def raise_pins(self, cells):
        self.cells = "".join(chr(0x2800 + cell) for cell in cells)


class FakeKgs(FakeDisplay):
    def __init__(self, width=16, noise=b"", identity=(1, 0x11, b"BMsmart")):
        super().__init__(width, noise)
        kind, model, name = identity
        self._identity = bytes([kind, model, 1, 0, 1, width, 0, 0]) + name.ljust(24, b"\0")
        self.in_display_mode = False

    def requests(self):
        return {
            rb"\xff\xff\x10\0\0\0": lambda: self._identity,
            rb"\xff\xff\x20\0\x02\0\0\0": lambda: self._set_mode(True),
            rb"\xff\xff\x28\0\0\0": lambda: self._set_mode(False),
            rb"\xff\xff\x31\0\x%02x\0(.{%d})" % (self.width, self.width): self._write,
        }

    def press(self, group, value, shift=0):
        self.send(b"\xff\xff\xf0\0\x03\0" + bytes([group, value, shift]))

    def route(self, cell):
        self.press(4, cell + 1)

    def pan_right(self):
        self.press(0, 0, 0x02)

    def _set_mode(self, on):
        self.in_display_mode = on
        return b"\x01" if on else None

    def _write(self, cells):
        if self.in_display_mode:
            dots = list(enumerate(KGS_DOTS))
            self.raise_pins(sum(1 << dot for dot, bit in dots if cell & bit) for cell in cells)


class FakeNotetaker(FakeDisplay):
    def requests(self):
        identity = b"\xff\xff\xa2\x08\x16" + bytes([self.width] * 2) + b"Seika"
        return {
            rb"\xff\xff\xa1": lambda: identity,
            rb"\xff\xff\xa3\x%02x(.{%d})" % (self.width, self.width): self.raise_pins,
        }

    def route(self, cell):
        size = self.width // 8
        self.send(b"\xff\xff\xa4" + bytes([size]) + (1 << cell).to_bytes(size, "little"))

    def pan_right(self):
        self.send(b"\xff\xff\xa6\x03\0\x08\0")


class FakeSeika(FakeDisplay):
    def requests(self):
        if self.width == 80:
            return {
                rb"\xff\xff\x1c": lambda: b"seika80v1.00",
                rb"\xff\xffs80\0\0\0(.{80})": self.raise_pins,
            }
        return {
            rb"\xff\xff\x1c": lambda: b"seika3 v2.00",
            rb"\xff\xffseika\0(.{80})": lambda pairs: self.raise_pins(pairs[1::2]),
        }

    def route(self, cell):
        bitmap = (1 << cell).to_bytes(self.width // 8, "little")
        if self.width == 80:
            self.send(b"\0\x08\x0f\0\0\0\0" + bitmap + bytes(5))
        else:
            self.send(b"\0\x08\x09\0\0\0\0" + bitmap + b"\0\x08\x09\0\0\0\0" + bytes(5))

    def pan_right(self):
        self.send(b"\x64\xe0")


class FakeOldSeika(FakeSeika):
    def requests(self):
        return {
            rb"\xff\xff\x0a": lambda: b"\0\x05\x28\x08v5.0\x01\x01\x01\x01",
            rb"\xff\xff\x04\0\x63\0\x50\0(.{80})": lambda pairs: self.raise_pins(pairs[1::2]),
        }


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def real_brltty(driver, fake, key=None):
    """Start a BRLTTY of our own on `fake`. Yields its BrlAPI address and its key file."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "key").write_bytes(key or b"")
        account = {}
        if os.geteuid() == 0:  # as root it would claim the system's state folders
            account = {"user": 65534, "group": 65534, "extra_groups": []}
            for path in (folder, folder / "key", fake.port):
                os.chown(path, 65534, 65534)
        address = f"127.0.0.1:{free_port() - 4101}"
        authorisation = f"keyfile:{folder / 'key'}" if key else "none"
        command = [BRLTTY, "-n", "-e", "-q", "-f", os.devnull, "-x", "no", "-s", "no"]
        command += ["-U", name, "-W", name, "-F", f"{name}/prefs", "-t", "en-nabcc"]
        command += ["-A", f"host={address},auth={authorisation}"]
        command += ["-b", driver, "-d", f"serial:{fake.port}"]
        environment = {"LANG": "C.UTF-8", "HOME": name}
        server = subprocess.Popen(command, cwd=name, env=environment, **account)
        try:
            # Its first write shows that it has accepted the fake.
            wait_until(lambda: fake.cells is not None or server.poll() is not None)
            assert server.poll() is None
            yield address, folder / "key"
        finally:
            server.kill()
            server.wait()
