"""Several dictionaries searched as one."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count

from tenji_editor.base.errors import TenjiError
from tenji_editor.translate.dictionaries.entries import DictionaryEntry, Form, PartOfSpeech
from tenji_editor.translate.dictionaries.files import USER, dictionary_files
from tenji_editor.translate.dictionaries.index import (
    HEAD_LENGTH,
    Index,
    compile_index,
    index_of_file,
)


class DictionaryStack:
    """The dictionaries as they were when it was made. Load a new one after a change."""

    def __init__(self, indexes: Sequence[Index] = (), problems: Sequence[str] = ()) -> None:
        self._indexes = [index for index in indexes if index.heads]
        self.problems = list(problems)  # why a shared file had to be left out; show these

    @classmethod
    def of(cls, *dictionaries: Iterable[DictionaryEntry]) -> "DictionaryStack":
        """Only these, the first winning."""
        return cls([Index(compile_index(entries)) for entries in dictionaries])

    @classmethod
    def load(
        cls,
        book_entries: Iterable[DictionaryEntry] = (),
        ruby_entries: Iterable[DictionaryEntry] = (),
    ) -> "DictionaryStack":
        """The book's dictionary, the names in its ruby, then every file that is switched on."""
        indexes = [Index(compile_index(entries)) for entries in (book_entries, ruby_entries)]
        problems = []
        for file in dictionary_files():
            try:
                if file.enabled:
                    indexes.append(index_of_file(file.name, file.read(), file.parse))
            except TenjiError as error:
                if file.name == USER:
                    raise
                problems.append(str(error))  # a shared folder may be out of reach today
        return cls(indexes, problems)

    def __bool__(self) -> bool:
        return bool(self._indexes)

    def matches(self, text: str) -> dict[int, list[Form]]:
        """The forms found at each position: longest first, then in the order of the stack."""
        found: dict[int, list[Form]] = {}
        for index in self._indexes:
            heads = index.heads
            for start in compress(count(), map(index.initials.__contains__, text)):
                pair = text[start : start + HEAD_LENGTH]
                for head in (pair, pair[0]) if len(pair) > 1 else (pair,):
                    if head in heads:
                        for length, spelled in index.with_head(head).items():
                            if same := spelled.get(text[start : start + length]):
                                found.setdefault(start, []).extend(same)
        for same_start in found.values():
            same_start.sort(key=lambda form: -len(form.surface))
        return dict(sorted(found.items()))

    def suppressed(self, surface: str) -> set[str]:
        return {
            form.reading.replace(" ", "")
            for form in self._forms_of(surface)
            if form.part_of_speech == PartOfSpeech.SUPPRESS
        }

    def _forms_of(self, surface: str) -> Iterator[Form]:
        for index in self._indexes:
            if surface[:HEAD_LENGTH] in index.heads:
                yield from (
                    index.with_head(surface[:HEAD_LENGTH]).get(len(surface), {}).get(surface, ())
                )
