"""The errors that are shown to the user as they are, without a traceback."""


class TenjiError(Exception):
    """A failure whose message is one translated line that names the cause."""


class UsageError(TenjiError):
    """The command line asked for something that makes no sense."""


class NewerVersionError(TenjiError):
    """A stored file comes from a later release, and must be left untouched."""


class Cancelled(Exception):
    """Raised by a progress callback to stop long work."""
