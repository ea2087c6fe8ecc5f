import threading
import time
from contextlib import contextmanager

import pytest

from tenji_editor.devices import job as job_module
from tenji_editor.devices.embossers import embossers
from tenji_editor.devices.job import ENDED, Job, State
from tenji_editor.devices.plan import Side, make_plan
from tenji_editor.devices.profiles import Profile
from tests.devices.books import flowed, random_words, short_book
from tests.devices.fakes import FakeEmbosser, needs_pty, wait_until

pytestmark = needs_pty
BOOK = short_book(5)
PAGES = BOOK.rows()


@pytest.fixture(autouse=True)
def quick_stalls(monkeypatch):
    monkeypatch.setattr(job_module, "STALL_SECONDS", 0.2)


def job_for(fake, after_page=None, then=None, book=BOOK, **choices):
    """A job that calls `then(job)` once, when that many pages have been sent."""
    pending = [then]

    def notify(job):
        if len(job.sent) == after_page and pending:
            pending.pop()(job)

    profile = Profile(fake.kind, fake.port)
    return Job(make_plan(book, profile.driver(), **choices), profile, notify)


@contextmanager
def running(job):
    thread = threading.Thread(target=job.run)
    thread.start()
    try:
        yield job
        wait_until(lambda: job.state in ENDED)
    finally:
        job.abort()
        thread.join()


@pytest.mark.parametrize("kind", embossers())
def test_a_slow_machine_with_a_small_buffer_loses_nothing(kind):
    book = flowed(random_words(150))
    with FakeEmbosser(kind, buffer=128) as fake:
        job = job_for(fake, book=book)
        job.run()
        assert fake.wait_for_pages(len(book.pages)) == book.rows()
    assert (job.state, fake.overrun) == (State.DONE, b"")
    assert fake.stops > 0


def test_a_stall_is_reported_and_waited_out():
    with FakeEmbosser() as fake:
        with running(job_for(fake, 2, lambda job: fake.go_off_line())) as job:
            wait_until(lambda: job.state is State.STALLED and len(job.sent) == 2)
            assert "The last one sent whole was page 2." in job.stall_notice()
            time.sleep(0.3)
            assert fake.wait_for_pages(2) == PAGES[:2]
            fake.go_on_line()
        assert fake.wait_for_pages(5) == PAGES


def test_a_stalled_job_can_be_given_up():
    with FakeEmbosser() as fake, running(job_for(fake, 2, lambda job: fake.go_off_line())) as job:
        wait_until(lambda: job.state is State.STALLED and len(job.sent) == 2)
        job.abort()
    assert (job.state, job.next_page()) == (State.CANCELLED, Side(3, 1))


def test_pause_holds_at_a_page_end():
    with FakeEmbosser() as fake:
        with running(job_for(fake, 1, Job.pause)) as job:
            wait_until(lambda: job.state is State.PAUSED)
            time.sleep(0.1)
            assert fake.wait_for_pages(1) == PAGES[:1]
            assert fake.data.endswith(b"\x0c")
            job.proceed()
        assert fake.wait_for_pages(5) == PAGES


def test_cancel_finishes_the_sheet_and_closes_the_job():
    with FakeEmbosser("index") as fake:
        job = job_for(fake, 3, Job.cancel, double_sided=True)
        job.run()
        wait_until(lambda: fake.data.endswith(b"\x1a"))
        assert fake.pages == PAGES[:4]
    assert (job.state, job.complete_pages()) == (State.CANCELLED, {1, 2, 3, 4})


def test_double_sided_by_hand_waits_between_odd_and_even_pages():
    with FakeEmbosser() as fake:
        with running(job_for(fake, double_sided=True)) as job:
            wait_until(lambda: job.state is State.TURN_PAPER)
            time.sleep(0.1)
            assert fake.wait_for_pages(3) == PAGES[0::2]
            assert job.complete_pages() == {5}
            job.proceed()
        assert fake.wait_for_pages(5) == PAGES[0::2] + PAGES[1::2]


def test_a_pulled_cable_names_the_last_whole_page_and_the_rest_can_follow():
    with FakeEmbosser() as first:

        def pull(job):
            first.wait_for_pages(2)
            first.unplug()

        broken = job_for(first, 2, pull)
        broken.run()
    assert broken.state is State.FAILED
    assert "was lost" in broken.error
    assert broken.last_whole_page() == "The last one sent whole was page 2."
    with FakeEmbosser() as second:
        rest = broken.plan.resumed(broken.next_page().page)
        Job(rest, Profile("generic", second.port)).run()
        assert first.pages + second.wait_for_pages(3) == PAGES
