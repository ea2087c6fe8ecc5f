import ctypes
import errno
import socket
import subprocess
import sys
import threading
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
import serial

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.devices.job import Job, State
from tenji_editor.devices.plan import make_plan
from tenji_editor.devices.profiles import Profile
from tenji_editor.devices.transports import print_queue, serial_port, winspool
from tenji_editor.devices.transports.network import parse_address
from tenji_editor.devices.transports.ports import embosser_ports, split_port
from tests.devices.books import flowed, random_words, short_book
from tests.devices.fakes import FakeEmbosser, needs_pty, parse_pages, wait_until

BOOK = short_book(3)
needs_cups = pytest.mark.skipif(sys.platform == "win32", reason="Windows has its own spooler")


def emboss(port, book=BOOK, notify=Job.proceed, **choices):
    profile = Profile("generic", port)
    job = Job(make_plan(book, profile.driver(), **choices), profile, notify)
    job.run()
    return job


@needs_pty
def test_line_settings_reach_the_port(monkeypatch):
    opened, real = [], serial.Serial
    monkeypatch.setattr(serial, "Serial", lambda *a, **k: opened.append(real(*a, **k)) or opened[0])
    settings = {"baud": "19200", "parity": "even", "stop-bits": "2", "flow": "rtscts"}
    with FakeEmbosser() as fake:
        Profile("generic", fake.port, settings).connect().close()
    [port] = opened
    assert (port.baudrate, port.parity, port.stopbits) == (19200, "E", 2)
    assert (port.rtscts, port.xonxoff, port.is_open) == (True, False, False)


@needs_pty
def test_handshake_lines_hold_the_data_back():
    with FakeEmbosser() as fake, serial.Serial(fake.port) as real:
        # A pseudo-terminal has no such lines. With CTS low, bytes stay in the system's queue.
        port = Mock(fileno=real.fileno, dsrdtr=True, dsr=False, out_waiting=0)
        transport = serial_port.PosixSerialTransport(port)
        assert transport.write(b"A") == 0
        port.dsr, port.out_waiting = True, 5
        assert (transport.write(b"B"), transport.drained()) == (0, False)
        port.out_waiting = 0
        assert transport.write(b"C") == 1
        wait_until(lambda: fake.data)
        assert fake.data == b"C"


@needs_pty
def test_a_page_is_not_sent_while_the_adapter_holds_its_end():
    empty = threading.Event()
    with FakeEmbosser() as fake, serial.Serial(fake.port) as real:
        port = Mock(fileno=real.fileno, out_waiting=0, flush=empty.wait)
        transport = serial_port.PosixSerialTransport(port)
        assert [transport.drained(), transport.drained()] == [False, False]
        empty.set()
        wait_until(transport.drained)


def test_windows_writes_each_chunk_once_however_long_it_is_held():
    ready, written = threading.Event(), []
    port = Mock(out_waiting=0, cancel_write=ready.set)
    port.write = lambda data: ready.wait(30) and (written.append(data) or len(data))
    transport = serial_port.WindowsSerialTransport(port)
    assert [transport.write(b"AB") for _ in range(3)] == [0, 0, 0]
    ready.set()
    wait_until(lambda: transport.write(b"AB") == 2)
    assert written == [b"AB"]
    ready.clear()
    assert transport.write(b"C") == 0
    transport.close()
    assert ready.is_set()


@needs_pty
def test_busy_missing_and_wrong_ports_say_what_to_do(tmp_path):
    with FakeEmbosser() as fake, serial.Serial(fake.port, exclusive=True):
        assert "Close the other program" in emboss(fake.port).error
    missing = emboss(str(tmp_path / "ttyUSB9"))
    assert "Check the cable" in missing.error
    assert not missing.started
    book = tmp_path / "book.bes"
    book.write_bytes(b"months of work")
    assert "put file: before" in emboss(str(book)).error
    assert book.read_bytes() == b"months of work"


@pytest.mark.parametrize(
    ("platform", "error", "advice"),
    [
        ("linux", serial.SerialException(errno.EACCES, "denied"), "dialout"),
        ("win32", serial.SerialException("could not open: PermissionError(13, '拒否')"), "in use"),
        ("win32", serial.SerialException("could not open: FileNotFoundError(2, '')"), "not found"),
    ],
)
def test_advice_for_each_system(platform, error, advice):
    assert advice in serial_port.advice("COM3", error, platform)


def test_a_file_name_given_as_a_port_is_told_its_prefix():
    missing = serial.SerialException(errno.ENOENT, "missing")
    assert "file:job.bin" in serial_port.advice("job.bin", missing, "linux")
    assert "cable" in serial_port.advice("/dev/cu.esa", missing, "darwin")


@pytest.mark.parametrize("name", ["loop://", "spy://x?file=y", "", "file:", "tcp:", "tcp:a:b"])
def test_urls_and_empty_names_are_no_ports(name):
    with pytest.raises(UsageError):
        split_port(name)


def test_port_names():
    assert split_port(r"file:C:\点字\a.prn") == ("file", r"C:\点字\a.prn")
    assert split_port("/dev/serial/by-path/pci-0:1")[0] == "serial"
    assert parse_address("embosser") == ("embosser", 9100)
    assert parse_address("//[::1]:9101") == ("::1", 9101)


def test_a_file_for_each_pass(tmp_path):
    assert emboss(f"file:{tmp_path / 'job.prn'}", double_sided=True).state is State.DONE
    assert parse_pages((tmp_path / "job.prn").read_bytes()) == BOOK.rows()[0::2]
    assert parse_pages((tmp_path / "job-backs.prn").read_bytes()) == BOOK.rows()[1::2]


def test_no_page_counts_as_sent_when_the_file_cannot_be_written(tmp_path):
    job = emboss(f"file:{tmp_path / 'missing' / 'job.prn'}")
    assert (job.state, job.sent, job.started) == (State.FAILED, [], False)


@pytest.fixture
def server():
    with socket.socket() as listener:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
        listener.bind(("127.0.0.1", 0))
        listener.settimeout(30)
        yield SimpleNamespace(socket=listener, port=f"tcp:127.0.0.1:{listener.getsockname()[1]}")


def test_a_network_port_with_a_small_window_gets_every_page(server):
    book, received = flowed(random_words(2000)), bytearray()

    def serve():
        with server.socket.accept()[0] as connection:
            connection.sendall(b"READY")
            while data := connection.recv(100):
                received.extend(data)

    server.socket.listen()
    thread = threading.Thread(target=serve)
    thread.start()
    assert emboss(server.port, book).state is State.DONE
    thread.join()
    assert parse_pages(bytes(received)) == book.rows()


def test_a_network_port_that_refuses_or_drops_the_job(server):
    assert "Cannot connect" in emboss(server.port).error

    def drop(job):
        if len(job.sent) == 1 and job.state is State.SENDING and not dropped:
            dropped.append(server.socket.accept()[0])
            dropped[0].close()  # with unread bytes, which resets the connection

    dropped = []
    server.socket.listen()
    job = emboss(server.port, notify=drop)
    assert job.state is State.FAILED
    assert "was lost" in job.error


@needs_cups
def test_the_print_queue_gets_the_job_raw(monkeypatch):
    run = Mock(return_value=SimpleNamespace(returncode=0, stdout=b"ESA\nDOG\n"))
    monkeypatch.setattr(subprocess, "run", run)
    assert emboss("queue:点字; x").state is State.DONE
    assert run.call_args.args[0][:5] == ["lp", "-d", "点字; x", "-o", "raw"]
    assert parse_pages(run.call_args.kwargs["input"]) == BOOK.rows()
    assert embosser_ports()[-2:] == [("queue:ESA", "Print queue"), ("queue:DOG", "Print queue")]
    run.return_value = SimpleNamespace(returncode=1, stderr=b"lp: no such\nprinter\n")
    with pytest.raises(TenjiError, match="lp: no such printer"):
        print_queue.QueueTransport("x").finish()
    run.side_effect = FileNotFoundError
    assert "install CUPS" in emboss("queue:x").error
    assert print_queue.queue_names() == []


def test_the_windows_spooler_gets_all_of_a_job_or_none():
    spooler, received = Mock(), []

    def write(handle, data, size, written):
        received.append(data[:3])
        written._obj.value = len(received[-1])
        return 1

    spooler.WritePrinter = write
    winspool.submit(spooler, "ESA", "book", b"ABCD\0EF")
    assert b"".join(received) == b"ABCD\0EF"
    assert spooler.StartDocPrinterW.call_args.args[2]._obj.data_type == "RAW"
    assert (spooler.EndDocPrinter.call_count, spooler.AbortPrinter.call_count) == (1, 0)
    spooler.WritePrinter = Mock(return_value=0)
    with pytest.raises(OSError):
        winspool.submit(spooler, "ESA", "book", b"A")
    assert (spooler.EndDocPrinter.call_count, spooler.AbortPrinter.call_count) == (1, 1)
    assert spooler.ClosePrinter.call_count == 2


def test_the_windows_spooler_lists_its_printers():
    printers = (winspool.PrinterInfo * 2)(("ESA",), ("点字",))

    def enumerate_printers(flags, name, level, buffer, room, size, count):
        size._obj.value = ctypes.sizeof(printers)
        if buffer is not None:
            ctypes.memmove(buffer, printers, room)
            count._obj.value = 2
        return buffer is not None

    assert winspool.printers(Mock(EnumPrintersW=enumerate_printers)) == ["ESA", "点字"]
