"""What a transport provides."""

from abc import ABC, abstractmethod

POLL_SECONDS = 0.05


class Transport(ABC):
    """No call waits much longer than `POLL_SECONDS`, so a job can be stopped during a stall.

    A lost connection is an `OSError`.
    """

    # True if nothing leaves before `finish`, so that no page counts as sent until then.
    delivers_at_end = False

    @abstractmethod
    def write(self, data: bytes) -> int:
        """Take what there is room for, perhaps nothing, and say how many bytes that was."""

    def drained(self) -> bool:
        """Whether all that was written has left the computer."""
        return True

    def finish(self) -> bool:
        """End the job; called again until it says True."""
        return True

    @abstractmethod
    def close(self) -> None:
        """Let go, and drop whatever has not left."""


class Spool(Transport):
    """A destination that takes a job all at once."""

    delivers_at_end = True

    def __init__(self) -> None:
        self._job = bytearray()

    def write(self, data: bytes) -> int:
        self._job += data
        return len(data)

    def finish(self) -> bool:
        self.deliver(bytes(self._job))
        return True

    def close(self) -> None:
        self._job.clear()

    @abstractmethod
    def deliver(self, job: bytes) -> None:
        """Hand over the job, or raise `TenjiError`."""
