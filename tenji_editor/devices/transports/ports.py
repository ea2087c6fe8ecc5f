"""Port names: COM3 or /dev/ttyUSB0, file:PATH, tcp:HOST:NUMBER and queue:NAME."""

import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from tenji_editor.base.errors import UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.devices.transports.file import FileTransport
from tenji_editor.devices.transports.interface import Transport
from tenji_editor.devices.transports.network import NetworkTransport, parse_address
from tenji_editor.devices.transports.print_queue import QueueTransport, queue_names
from tenji_editor.devices.transports.serial_port import serial_transport

SERIAL, FILE, NETWORK, QUEUE = "serial", "file", "tcp", "queue"


class Port(NamedTuple):
    name: str
    description: str


def split_port(name: str) -> tuple[str, str]:
    """The kind of port, and its name without the prefix."""
    kind, colon, rest = name.partition(":")
    if not (colon and kind in (FILE, NETWORK, QUEUE)):
        kind, rest = SERIAL, name
    if not rest.strip() or "\0" in rest or (kind == SERIAL and re.match(r"\w\w+://", rest)):
        raise UsageError(
            tr(
                '"{port}" is not a port. Name a serial port, or file:PATH, tcp:HOST or queue:NAME.',
                port=name,
            )
        )
    if kind == NETWORK:
        parse_address(rest)
    return kind, rest


def open_port(name: str, settings: Mapping[str, str], *, backs: bool = False) -> Transport:
    """`backs` is the second pass of a double-sided job, which must not replace the first's file."""
    kind, rest = split_port(name)
    if kind == FILE:
        path = Path(rest).expanduser()
        if backs and path.name and (path.is_file() or not path.exists()):
            path = path.with_stem(f"{path.stem}-backs")
        return FileTransport(path)
    if kind == NETWORK:
        return NetworkTransport(rest)
    if kind == QUEUE:
        return QueueTransport(rest)
    return serial_transport(rest, settings)


def refuse_to_replace(name: str, book: Path) -> None:
    kind, rest = split_port(name)
    with suppress(OSError):
        if kind == FILE and Path(rest).expanduser().samefile(book):
            raise UsageError(tr("The port {port} is the book's own file.", port=name))


def serial_ports() -> list[Port]:
    from serial.tools.list_ports import comports

    return [
        Port(port.device, tr("Serial port") if port.description == "n/a" else port.description)
        for port in sorted(comports())
    ]


def embosser_ports() -> list[Port]:
    return serial_ports() + [Port(f"{QUEUE}:{name}", tr("Print queue")) for name in queue_names()]
