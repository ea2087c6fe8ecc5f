"""A book's unknown words and names, to look up before the work starts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.document.drafting import translator_for
from tenji_editor.document.model import Document
from tenji_editor.translate.analysis.sounds import has_kanji
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Doubt, Part, Word

_CONTEXT = 12  # characters on each side
_WANTED = (Doubt.UNKNOWN_WORD, Doubt.NAME, Doubt.NO_BRAILLE)


@dataclass(frozen=True, slots=True)
class UnknownWord:
    word: str
    reading: str  # the draft's guess
    doubt: Doubt  # NAME or UNKNOWN_WORD
    count: int
    context: str  # around its first use
    paragraph: int  # the index of the one that has its first use
    start: int


def unknown_words(
    document: Document, translator: Translator | None = None, progress: Progress = no_progress
) -> list[UnknownWord]:
    """The commonest first. A word that ruby, a pin or a dictionary settles is not listed."""
    translator = translator or translator_for(document)
    found: dict[str, UnknownWord] = {}
    for index, paragraph in enumerate(document.paragraphs):
        progress(index, len(document.paragraphs))
        source = "" if paragraph.by_hand else paragraph.source
        for start, end, kana, _, doubt in _doubtful(
            source, translator.translate(source, paragraph.pins) if source else ()
        ):
            word = source[start:end]
            if known := found.get(word):
                found[word] = replace(known, count=known.count + 1)
            else:
                context = " ".join(source[max(start - _CONTEXT, 0) : end + _CONTEXT].split())
                kind = Doubt.NAME if doubt is Doubt.NAME else Doubt.UNKNOWN_WORD
                found[word] = UnknownWord(word, kana, kind, 1, context, index, start)
    progress(len(document.paragraphs), len(document.paragraphs))
    return sorted(found.values(), key=lambda each: -each.count)


def _doubtful(source: str, words: Sequence[Word]) -> Iterator[Part]:
    """The pieces into which an unknown word has been cut come back as one."""
    run: Part | None = None
    for part in (part for word in words for part in word.parts):
        if part.doubt not in _WANTED or not has_kanji(source[part.start : part.end]):
            continue
        if run and run.end == part.start and not _are_two_names(run, part):
            run = run._replace(end=part.end, kana=run.kana + part.kana)
            continue
        if run:
            yield run
        run = part
    if run:
        yield run


def _are_two_names(first: Part, second: Part) -> bool:
    return first.doubt is second.doubt is Doubt.NAME and first.end - first.start > 1
