"""tenji devices: list devices and ports, keep profiles, emboss a test page, read on a display."""

import argparse
import queue
import sys
from contextlib import closing, suppress
from pathlib import Path

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.cli.embossing import add_embosser_arguments, profile_from, send
from tenji_editor.devices.displays import displays
from tenji_editor.devices.displays.keys import Key
from tenji_editor.devices.displays.link import AUTOMATIC, Link, Status
from tenji_editor.devices.displays.reading import FinishedText, Viewport
from tenji_editor.devices.embossers import embossers
from tenji_editor.devices.plan import make_plan
from tenji_editor.devices.profiles import load_profiles, remove_profile, save_profile
from tenji_editor.devices.transports.ports import embosser_ports
from tenji_editor.devices.trial_page import trial_page

_WAKE_SECONDS = 0.2  # on Windows, Ctrl+C does not end a wait


def configure(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(action=_list)
    actions = parser.add_subparsers(metavar="ACTION")
    save = actions.add_parser("save", help=tr("save an embosser's port and settings as a profile"))
    save.add_argument("name", metavar="NAME")
    add_embosser_arguments(save)
    save.set_defaults(action=lambda given: save_profile(given.name, profile_from(given)))
    remove = actions.add_parser("remove", help=tr("remove a profile"))
    remove.add_argument("name", metavar="NAME")
    remove.set_defaults(action=lambda given: remove_profile(given.name))
    test = actions.add_parser("test", help=tr("emboss a test page"))
    add_embosser_arguments(test)
    test.set_defaults(action=_test)
    read = actions.add_parser("read", help=tr("read a file on a pin display, until Ctrl+C"))
    read.add_argument("file", type=Path, metavar="FILE")
    read.add_argument(
        "--display", default=AUTOMATIC, choices=[AUTOMATIC, *displays()], help=tr("default: auto")
    )
    read.add_argument("--port", default="", help=tr("a serial port, or BRLTTY's HOST:NUMBER"))
    read.add_argument("--page", type=int, default=1, metavar="N", help=tr("the page to start on"))
    read.set_defaults(action=_read)


def run(arguments: argparse.Namespace) -> int | None:
    status: int | None = arguments.action(arguments)
    return status


def _list(arguments: argparse.Namespace) -> None:
    print(tr("Embossers (--embosser), with their settings (--set):"))
    for name, driver in embossers().items():
        print(f"  {name:<10}{tr(driver.label)}")
        for option in driver.options:
            setting = f"{option.key}={option.default}"
            print(f"      {setting:<22}{tr(option.label)}: {option.expected()}")
    profiles = [f"{name}  ({each.embosser}, {each.port})" for name, each in load_profiles().items()]
    _print_list(tr("Saved profiles (--embosser):"), profiles)
    drivers = [f"{name:<10}{tr(driver.label)}" for name, driver in displays().items()]
    _print_list(tr("Pin displays (--display):"), drivers)
    ports = [f"{port.name:<16}  {port.description}" for port in embosser_ports()]
    _print_list(tr("Ports (--port), besides file:PATH and tcp:HOST:"), ports)


def _print_list(title: str, items: list[str]) -> None:
    print(f"\n{title}", *(items or [tr("(none)")]), sep="\n  ")


def _test(arguments: argparse.Namespace) -> int | None:
    profile = profile_from(arguments)
    return send(make_plan(trial_page(profile.driver()), profile.driver()), profile)


def _read(arguments: argparse.Namespace) -> None:
    from tenji_editor.workbench.opening import open_volumes

    events: queue.Queue[Status | Key] = queue.Queue()
    link = Link(arguments.display, arguments.port, events.put, events.put)
    text = FinishedText(open_volumes(arguments.file))
    if not 1 <= arguments.page <= text.page_count:
        raise UsageError(tr("Choose a page from 1 to {last}.", last=text.page_count))
    link.start()
    with closing(link), suppress(KeyboardInterrupt):
        event = _next_event(events)
        if not (isinstance(event, Status) and event.width):
            raise TenjiError(event[1])
        view = Viewport(text, event.width)
        view.go_to_page(arguments.page - 1)
        announced = None
        while True:
            if isinstance(event, Key):
                view.move(event.action)
            else:
                print(event.text, file=sys.stderr, flush=True)
                view.width = event.width or view.width
            link.show(view.cells())
            if (page := text.page_of(view.row) + 1) != announced:
                announced = page
                print(tr("Page {page} of {last}", page=page, last=text.page_count), flush=True)
            event = _next_event(events)


def _next_event(events: queue.Queue[Status | Key]) -> Status | Key:
    while True:
        with suppress(queue.Empty):
            return events.get(timeout=_WAKE_SECONDS)
