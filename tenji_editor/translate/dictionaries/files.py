"""The dictionaries below the book's: which there are, in what order, and which are switched on."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.i18n import mark, tr
from tenji_editor.base.paths import shipped
from tenji_editor.base.settings import load_section, update_section
from tenji_editor.translate.dictionaries.entries import DictionaryEntry
from tenji_editor.translate.dictionaries.user import parse_stored, user_dictionary_path

USER = "user"

_SECTION = "dictionaries"
_BUILT_IN = {
    USER: mark("My dictionary"),
    "medicine": mark("Acupuncture and medicine"),
    "law": mark("Law and administration"),
}


class DictionaryFile(NamedTuple):
    name: str
    path: Path
    enabled: bool

    @property
    def label(self) -> str:
        return tr(_BUILT_IN[self.name]) if self.built_in else self.name

    @property
    def built_in(self) -> bool:
        """It can be switched off, but not detached."""
        return self.name in _BUILT_IN

    def read(self) -> bytes:
        return b"" if self.name == USER and not self.path.exists() else read_bytes(self.path)

    def entries(self) -> list[DictionaryEntry]:
        return self.parse(self.read())

    def parse(self, data: bytes) -> list[DictionaryEntry]:
        if self.name == USER and not self.path.exists():
            return []
        if self.name == USER or data.lstrip().startswith(b'{"format"'):
            return parse_stored(data, self.path)
        from tenji_editor.translate.dictionaries.exchange import import_entries

        return import_entries(data, self.path).entries


def dictionary_files() -> list[DictionaryFile]:
    """From the one that wins to the one that yields."""
    stored = load_section(_SECTION).get("stack")
    files: dict[str, DictionaryFile] = {}
    for row in stored if isinstance(stored, list) else ():
        if isinstance(row, dict) and isinstance(name := row.get("name"), str):
            path = _built_in_path(name) if name in _BUILT_IN else Path(str(row.get("path")))
            files[name] = DictionaryFile(name, path, bool(row.get("enabled")))
    for name in _BUILT_IN:
        files.setdefault(name, DictionaryFile(name, _built_in_path(name), name == USER))
    return list(files.values())


def dictionary_file(name: str) -> DictionaryFile:
    files = dictionary_files()
    for file in files:
        if file.name == name:
            return file
    names = ", ".join(file.name for file in files)
    raise TenjiError(
        tr("No dictionary is called {name}; there are {names}", name=name, names=names)
    )


def attach(path: Path, name: str | None = None) -> DictionaryFile:
    """Use a file where it lies, so that a group's changes to it reach everyone."""
    files = dictionary_files()
    new = DictionaryFile(name or path.stem, path.absolute(), True)
    if any(file.name == new.name for file in files):
        raise TenjiError(tr("A dictionary is already called {name}", name=new.name))
    new.entries()
    starters = [at for at, file in enumerate(files) if file.built_in and file.name != USER]
    files.insert(starters[0] or len(files), new)
    _store(files)
    return new


def detach(name: str) -> None:
    """The file itself stays."""
    if dictionary_file(name).built_in:
        raise TenjiError(tr("{name} is built in; it can only be switched off", name=name))
    _store([file for file in dictionary_files() if file.name != name])


def set_enabled(name: str, enabled: bool) -> None:
    changed = dictionary_file(name)._replace(enabled=enabled)
    _store([changed if file.name == name else file for file in dictionary_files()])


def move(name: str, position: int) -> None:
    """Position 0 wins over all the others."""
    files = [file for file in dictionary_files() if file.name != name]
    files.insert(max(position, 0), dictionary_file(name))
    _store(files)


def _built_in_path(name: str) -> Path:
    return user_dictionary_path() if name == USER else shipped(f"resources/dictionaries/{name}.csv")


def _store(files: Sequence[DictionaryFile]) -> None:
    rows = [
        {
            "name": file.name,
            "enabled": file.enabled,
            **({} if file.built_in else {"path": str(file.path)}),
        }
        for file in files
    ]
    update_section(_SECTION, {"stack": rows})
