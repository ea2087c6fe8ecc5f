"""Reading and writing files so that a failure names its cause and loses nothing."""

import errno
import os
import stat
import time
from contextlib import suppress
from pathlib import Path

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr

MAX_FILE_BYTES = 512 * 2**20
_REPLACE_ATTEMPTS = 5


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            # A pipe reports no size, so the read is bounded too.
            data = b"" if size > limit else file.read() if size else file.read(limit + 1)
    except OSError as error:
        raise cannot_read(path, error) from error
    if max(size, len(data)) > limit:
        raise TenjiError(
            tr("{path} is larger than the limit of {size} MB", path=path, size=limit // 2**20)
        )
    return data


def write_atomically(path: Path, data: bytes, *, make_folder: bool = False) -> None:
    """Afterwards `path` holds all of `data`, or is as it was."""
    try:
        if make_folder:
            path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a device or a pipe must not be replaced
        else:
            _write_beside_and_replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise cannot_write(path, error) from error


def cannot_read(path: Path, error: OSError) -> TenjiError:
    return TenjiError(tr("Cannot read {path}: {cause}", path=path, cause=describe(error, path)))


def cannot_write(path: Path, error: OSError) -> TenjiError:
    return TenjiError(tr("Cannot write {path}: {cause}", path=path, cause=describe(error, path)))


def describe(error: OSError, path: Path) -> str:
    """The cause of a file error in the user's language."""
    if os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises where access is denied
        return tr("it is a folder")
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr("no such file or folder")
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return tr("the disk is full")
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return tr("it is read-only, forbidden or open in another program")
    return error.strerror or str(error)


def _write_beside_and_replace(path: Path, data: bytes) -> None:
    exists = path.exists()
    if exists and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    temporary = path.with_name(f".tenji-{os.urandom(6).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if exists:
            with suppress(OSError):  # memory sticks and shares may have no modes
                temporary.chmod(stat.S_IMODE(path.stat().st_mode))
        _replace(temporary, path)
    except BaseException:
        with suppress(OSError):
            temporary.unlink()
        raise


def _replace(temporary: Path, path: Path) -> None:
    # On Windows a virus scanner or an indexer holds a new file for a moment.
    for _ in range(_REPLACE_ATTEMPTS - 1):
        try:
            temporary.replace(path)
            return
        except PermissionError:
            time.sleep(0.1)
    temporary.replace(path)
