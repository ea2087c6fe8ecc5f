"""The ZIP files that Word and EPUB documents are, read within a limit and never onto the disk."""

import io
import posixpath
import zipfile
import zlib
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.versioned import damaged
from tenji_editor.formats.limits import MAX_UNPACKED_BYTES
from tenji_editor.formats.markup import parse_xml

_ENCRYPTED = 0x1
_FAILURES = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    NotImplementedError,
    OSError,
    OverflowError,
    ValueError,
)


class Archive:
    def __init__(self, data: bytes, name: object) -> None:
        self.name = name
        self._allowance = MAX_UNPACKED_BYTES
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _FAILURES as error:
            raise damaged(name) from error
        self._members = {_key(member.filename): member for member in self._zip.infolist()}

    def __contains__(self, member: str) -> bool:
        return _key(member) in self._members

    def names(self) -> list[str]:
        return [member.filename for member in self._members.values()]

    def read(self, member: str) -> bytes | None:
        found = self._members.get(_key(member))
        if found is None:
            return None
        if found.flag_bits & _ENCRYPTED:
            raise password_protected(self.name)
        self._allowance -= found.file_size
        if self._allowance < 0:
            raise TenjiError(
                tr(
                    "{name} unpacks to more than the limit of {size} MB",
                    name=self.name,
                    size=MAX_UNPACKED_BYTES // 2**20,
                )
            )
        if found.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise damaged(self.name)  # neither format allows another, and they unpack unbounded
        try:
            with self._zip.open(found) as file:
                return file.read(found.file_size + 1)
        except _FAILURES as error:
            raise damaged(self.name) from error

    def xml(self, member: str) -> Element:
        """A member's tree; an empty element if there is no such member."""
        data = self.read(member)
        return Element("") if data is None else parse_xml(data, self.name)


def resolve(base: str, reference: str) -> str:
    """The member that a link inside the member `base` points to."""
    path = unquote(reference.partition("#")[0])
    joined = posixpath.join(posixpath.dirname(base), path) if path else base
    return posixpath.normpath(joined).lstrip("/")


def password_protected(name: object) -> TenjiError:
    return TenjiError(
        tr("{name} is encrypted with a password; save a copy without the password", name=name)
    )


def _key(member: str) -> str:
    return member.replace("\\", "/").lower()
