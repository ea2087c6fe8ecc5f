"""Finds likely errors in print text. It only suggests: nothing is changed."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

from tenji_editor.base.findings import Finding
from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.confusables import Confusables
from tenji_editor.proofread.evidence import explain
from tenji_editor.proofread.homophones import Homophones
from tenji_editor.proofread.katakana import Katakana
from tenji_editor.proofread.lattice import Category, Edge, verify
from tenji_editor.proofread.markup import MarkedText
from tenji_editor.proofread.model import shipped_model
from tenji_editor.proofread.passage import Passage, Splitter
from tenji_editor.proofread.rewriting import Rewriter
from tenji_editor.proofread.spellings import TwoSpellings
from tenji_editor.proofread.wrong_words import load_wrong_words
from tenji_editor.translate.translator import Translator

_OLD_STYLES = (Category.OLD_KANJI, Category.OLD_KANA)
_MAX_STRAYS = 20  # more old forms than this are the book's style
_COMMON_WORD = 200
_CONTEXT = 2  # words on each side that are translated with a finding
_NEAR = 40
_NAMING = re.compile(
    "[一-鿿]{0,2}[」』]?(?:と(?:も?表記|も(?:呼|称|いう|言う|いわれ|言われ|書[かきく]|綴|。))|の表記)"
)
_OR = "[」』]?、?(?:または|又は|あるいは|もしくは)、?[「『]?"


class Proofreader:
    """`wrong_words` maps wrong to right; None takes the user's own, as they are now."""

    def __init__(
        self, wrong_words: Mapping[str, str] | None = None, translator: Translator | None = None
    ) -> None:
        self._model = shipped_model()
        self._splitter = Splitter(self._model)
        self._generators = (
            Homophones(self._model, self._splitter),
            Confusables(self._splitter),
            Katakana(self._model, self._splitter),
            Rewriter(self._splitter, load_wrong_words() if wrong_words is None else wrong_words),
        )
        self._given_translator = translator
        self._kana = lru_cache(maxsize=4096)(lambda text: self._translator.kana(text))

    @cached_property
    def _translator(self) -> Translator:
        return self._given_translator or Translator()

    def check(
        self, paragraphs: Sequence[str], progress: Progress = no_progress
    ) -> list[list[Finding]]:
        """The findings of each paragraph of one book; those that change the braille come first."""
        total = 2 * len(paragraphs)
        texts = [MarkedText(paragraph) for paragraph in paragraphs]
        passages = []
        for text in texts:
            passages.append(Passage(text.plain, self._splitter.split(text.plain), self._model))
            progress(len(passages), total)
        book = Book(passages, self._model)
        spellings = TwoSpellings(book, self._model, self._splitter)
        findings = []
        for text, passage in zip(texts, passages, strict=True):
            edges = verify(passage, self._proposals(passage, book, spellings))
            found = (self._finding(passage, edge, book) for edge in edges)
            located = (text.locate(one) for one in found if not _is_quoted(one, passage.text))
            findings.append(ranked(filter(None, located)))
            progress(len(passages) + len(findings), total)
        return _without_harmless_old_forms(findings)

    def check_paragraph(self, text: str) -> list[Finding]:
        """Without the evidence of the rest of the book."""
        return self.check([text])[0]

    def _proposals(self, passage: Passage, book: Book, spellings: TwoSpellings) -> Iterator[Edge]:
        pair_counts = passage.pair_counts()
        for generator in self._generators:
            yield from generator.propose(passage, pair_counts, book)
        yield from spellings.propose(passage)

    def _finding(self, passage: Passage, edge: Edge, book: Book) -> Finding:
        finding = explain(passage, edge, book)
        start = passage.starts[max(edge.first - _CONTEXT, 0)]
        end = passage.starts[min(edge.stop + _CONTEXT, len(passage.words))]
        before, after = passage.text[start : finding.start], passage.text[finding.end : end]
        old, new = (f"{before}{middle}{after}" for middle in (finding.found, finding.suggested))
        return replace(finding, changes_braille=self._kana(old) != self._kana(new))


def _is_quoted(finding: Finding, text: str) -> bool:
    """A text may be telling of another spelling: マドリッドとも呼ぶ, ボイラーまたはボイラ."""
    if finding.category == Category.REGISTERED:
        return False
    before, after = (
        text[max(finding.start - _NEAR, 0) : finding.start],
        text[finding.end : finding.end + _NEAR],
    )
    other = re.escape(finding.suggested or "")
    return bool(
        _NAMING.match(after)
        or re.match(f"{_OR}{other}", after)
        or re.search(f"{other}{_OR}$", before)
    )


def ranked(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: (not finding.changes_braille, finding.start))


def _without_harmless_old_forms(findings: list[list[Finding]]) -> list[list[Finding]]:
    """An old form that is read rightly is worth a look only as a stray in a common word."""

    def is_harmless(finding: Finding) -> bool:
        return finding.category in _OLD_STYLES and not finding.changes_braille

    harmless = Counter(one.found for found in findings for one in found if is_harmless(one))

    def is_stray(finding: Finding) -> bool:
        is_common = finding.suggested_count >= _COMMON_WORD and len(finding.found) > 1
        is_alone = harmless[finding.found] <= 2 and harmless.total() <= _MAX_STRAYS
        return is_common and is_alone and not finding.warning

    return [[one for one in found if not is_harmless(one) or is_stray(one)] for found in findings]
