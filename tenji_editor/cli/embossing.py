"""What `tenji emboss` and `tenji devices` share: naming an embosser, and watching a job."""

import argparse
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from tenji_editor.base.errors import TenjiError, UsageError
from tenji_editor.base.i18n import tr
from tenji_editor.cli.main import INTERRUPTED
from tenji_editor.devices.embossers import embossers
from tenji_editor.devices.job import Job, State
from tenji_editor.devices.plan import Plan, Sides
from tenji_editor.devices.profiles import Profile, load_profiles
from tenji_editor.devices.transports.ports import split_port
from tenji_editor.devices.transports.serial_port import SERIAL_OPTIONS


def add_embosser_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--embosser",
        metavar="NAME",
        help=tr("a saved profile, or one of: {names}", names=", ".join(embossers())),
    )
    parser.add_argument(
        "--port", help=tr("a serial port such as COM3, or file:PATH, tcp:HOST or queue:NAME")
    )
    for option in SERIAL_OPTIONS:
        parser.add_argument(
            f"--{option.key}",
            dest=option.key,
            help=f"{tr(option.label)}: {option.expected()} ({option.default})",
        )
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help=tr("a setting of the embosser; tenji devices lists them"),
    )


def profile_from(arguments: argparse.Namespace, need_port: bool = True) -> Profile:
    """The named profile or driver, with whatever the command line changes in it."""
    name = arguments.embosser
    if not name:
        raise UsageError(tr("Name the embosser with --embosser; tenji devices lists them."))
    saved = Profile(name) if name in embossers() else load_profiles().get(name, Profile(name))
    keys = [option.key for option in saved.options()]
    settings = dict(saved.settings)
    for option in SERIAL_OPTIONS:
        if (value := getattr(arguments, option.key)) is not None:
            settings[option.key] = value
    for item in arguments.set:
        key, equals, value = item.partition("=")
        if not equals or key not in keys:
            raise UsageError(tr("--set takes KEY=VALUE. The keys: {keys}", keys=", ".join(keys)))
        settings[key] = value
    profile = Profile(saved.embosser, arguments.port or saved.port, settings)
    profile.driver()
    if need_port:
        if not profile.port:
            raise UsageError(tr("Name the port with --port; tenji devices lists them."))
        split_port(profile.port)
    return profile


def send(
    plan: Plan, profile: Profile, record: Callable[[set[int]], None] = lambda pages: None
) -> int | None:
    """Run the job to its end, then pass the pages that are now on paper to `record`."""
    watcher = _Watcher()
    job = Job(plan, profile, watcher.notice)
    with _on_interrupt(lambda: watcher.interrupt(job)):
        job.run()
    try:
        record(job.complete_pages())
    except TenjiError as error:
        _say(tr("The embossed pages could not be noted in the project: {cause}", cause=error))
    if job.state is State.FAILED:
        raise TenjiError(f"{job.error} {_how_to_resume(job)}" if job.started else job.error)
    if job.state is State.CANCELLED:
        _say(f"{tr('Stopped.')} {_how_to_resume(job)}")
        return INTERRUPTED
    _say(f"{tr('All pages have been sent.')} {plan.summary()}")
    return None


class _Watcher:
    def __init__(self) -> None:
        self._reported = 0
        self._asking = False

    def notice(self, job: Job) -> None:
        if job.state is State.SENDING and len(job.sent) > self._reported:
            self._reported = len(job.sent)
            _say(job.progress())
        elif job.state is State.STALLED:
            _say(f"{job.stall_notice()} {tr('Ctrl+C gives up.')}")
        elif job.state is State.TURN_PAPER:
            self._ask(job, f"{job.turning_notice()} {tr('Then press Enter.')}")
        elif job.state is State.PAUSED:
            self._ask(job, tr("Paused. Enter goes on; Ctrl+C stops the job."))

    def interrupt(self, job: Job) -> None:
        if self._asking:
            raise KeyboardInterrupt
        if job.state is State.STALLED or job.pause_asked or job.cancel_asked:
            job.abort()
        elif sys.stdin.isatty():
            job.pause()
            _say(tr("Pausing at the end of this page. Ctrl+C again stops at once."))
        else:
            job.cancel()

    def _ask(self, job: Job, prompt: str) -> None:
        try:
            self._asking = True
            _forget_earlier_keys()
            _say(prompt)
            answered = bool(sys.stdin.buffer.readline())
        except KeyboardInterrupt:
            answered = False
        finally:
            self._asking = False
        if answered:
            job.proceed()
        else:  # with nobody there, backs must not be embossed on fresh paper
            job.cancel()


@contextmanager
def _on_interrupt(handle: Callable[[], None]) -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, lambda *_: handle())
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


def _forget_earlier_keys() -> None:
    """An Enter pressed during the fronts must not start the backs on paper not yet turned."""
    if sys.platform == "win32":
        import msvcrt

        while msvcrt.kbhit():
            msvcrt.getwch()
    else:
        import termios

        with suppress(OSError, termios.error):  # input that is no terminal is meant as it is
            termios.tcflush(sys.stdin, termios.TCIFLUSH)


def _how_to_resume(job: Job) -> str:
    side = job.next_page() or job.plan.pages[-1]
    place = f"{side.copy}:{side.page}" if job.plan.copies > 1 else side.page
    at_the_turn = job.plan.sides is Sides.BY_HAND and job.sent and job.sent[-1].page % 2
    if at_the_turn and side.page % 2 == 0 and job.state is State.CANCELLED:
        return tr(
            "The fronts have been sent. For the backs, turn the paper over and run the same "
            "command with --resume {place}",
            place=place,
        )
    advice = tr(
        "See which page is the last good one on paper, then run the same command with the page "
        "after it, such as --resume {place}",
        place=place,
    )
    return f"{job.last_whole_page()} {advice}"


def _say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)
