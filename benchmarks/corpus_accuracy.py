"""Measures the segmenters and the checker, with the starter alone and with a human shelf.

    python -m benchmarks.corpus_accuracy            # the professional pamphlet, and prose.tsv
    python -m benchmarks.corpus_accuracy --tuning   # the texts that thresholds may be chosen on

The human shelf is the other Japanese braille in ../shared/data/braille. No braille file is part
of the starter.
"""

import argparse
import runpy
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain, islice
from pathlib import Path

import numpy as np

from benchmarks import corpus_measures as measures
from corpus.texts import wikipedia_articles
from tenji_editor.base.findings import Finding
from tenji_editor.base.paths import shipped
from tenji_editor.corpus import Corpus, segmenter
from tenji_editor.corpus.letters import Codes
from tenji_editor.corpus.markov import MarkovModel
from tenji_editor.corpus.model import model_letters
from tenji_editor.corpus.pieces import Source
from tenji_editor.corpus.shelf import Shelf, open_shelves
from tenji_editor.corpus.shelving import Book, new_shelf
from tenji_editor.corpus.starter import Starter
from tenji_editor.document.drafting import draft
from tenji_editor.document.model import Paragraph
from tenji_editor.formats.manuscripts import read_manuscript
from tenji_editor.translate.dictionaries import DictionaryStack
from tenji_editor.translate.translator import Translator
from tenji_editor.workbench.shelves import read_book
from tenji_editor.workbench.spaces import check_paragraph

SHARED = Path(__file__).resolve().parents[2] / "shared"
DATA = SHARED / "data"
OTHER_BRAILLE = ("rokutenkanji_gaido.bes", "rubik-how-to.bes", "ehon.brl")
TRIALS = 1000
MARKOV_SENTENCES = 15_000


def braille_lines(*names: str) -> list[str]:
    return [line for name in names for line in read_book(DATA / "braille" / name)[1].split("\n")]


def shelf_of(lines: Sequence[str], folder: str) -> list[Shelf]:
    with new_shelf(root := Path(tempfile.mkdtemp(dir=folder))) as writer:
        writer.add(Book.from_kana("", "\n".join(lines)))
        writer.commit("human")
    return open_shelves(root)[0]


def markov_of(translator: Translator) -> MarkovModel:
    """From a draft of Wikipedia articles, about as long as the sample that a shelf would give."""
    sentences = islice(chain.from_iterable(wikipedia_articles()), MARKOV_SENTENCES)
    kana = "\n".join(map(translator.kana, sentences))
    return MarkovModel(np.frombuffer(Book.from_kana("", kana).spelled, np.uint8))


def compare_segmenters(starter: Starter, markov: MarkovModel, lines: Sequence[str]) -> None:
    phrases: list[Source] = [(starter.index, starter.count)]
    by_pieces = segmenter.divide_by_pieces

    def by_gaps(codes: Codes) -> np.ndarray:
        return starter.model.gap_scores(model_letters(codes)) > 0

    dividers: dict[str, segmenter.Divider] = {
        "fewest attested pieces": partial(by_pieces, sources=phrases, markov=None),
        "Markov, provisional": markov.provisional,
        "Markov, moved by words": markov.corrected,
        "pieces, Markov where unseen": partial(by_pieces, sources=phrases, markov=markov),
        "n-gram scores alone": by_gaps,
    }
    for name, divide in dividers.items():
        report_segmenter(name, partial(segmenter.segment, divide=divide), lines)


def report_segmenter(name: str, segment: Callable[[str], str], lines: Sequence[str]) -> None:
    precision, recall, f = measures.boundary_scores(segment, lines)
    print(f"  {name:<30} P {precision:.3f}  R {recall:.3f}  F {f:.3f}")


def report_checker(name: str, check: Callable[[str], list[Finding]], lines: Sequence[str]) -> None:
    shares = {kind: measures.mended_shares(check, lines, kind, TRIALS) for kind in measures.KINDS}
    mended = "  ".join(f"{kind} {one:.1%} ({safe:.1%})" for kind, (one, safe) in shares.items())
    alarms, unwarned = measures.false_alarms(check, lines)
    print(f"  {name:<30} {mended}  false alarms {alarms:.1f} ({unwarned:.1f})")


def report(title: str, corpora: dict[str, Corpus], lines: Sequence[str]) -> None:
    print(f"{title}: {measures.count_words(lines):,} words; in brackets, unwarned findings only")
    for name, corpus in corpora.items():
        report_checker(name, corpus.check, lines)
    for name, corpus in corpora.items():
        report_segmenter(name, corpus.segment, lines)


def check_kana(corpus: Corpus, paragraph: Paragraph) -> list[Finding]:
    return corpus.check(paragraph.kana)


def report_prose(corpora: dict[str, Corpus], translator: Translator) -> None:
    scorer = runpy.run_path(str(SHARED / "score.py"))
    rows = scorer["read_gold"](DATA / "prose.tsv")
    drafts = [draft(Paragraph(source), translator) for _, source, _ in rows]
    print("prose.tsv: errors before and after accepting every unwarned finding")
    for name, corpus in corpora.items():
        ways: dict[str, Callable[[Paragraph], list[Finding]]] = {
            "with its source": partial(check_paragraph, corpus),
            "kana alone": partial(check_kana, corpus),
        }
        for way, check in ways.items():
            total: Counter[str] = Counter()
            for (_, _, gold), paragraph in zip(rows, drafts, strict=True):
                findings = check(paragraph)
                safe = [finding for finding in findings if not finding.warning]
                before = scorer["score"](gold, paragraph.kana).total()
                after = scorer["score"](gold, measures.accept(paragraph.kana, safe)).total()
                total.update(before=before, after=after, findings=len(findings), unwarned=len(safe))
            print(f"  {name}, {way}: {dict(total)}")


def report_speed(corpus: Corpus, novel: Sequence[Paragraph]) -> None:
    times, findings = [], 0
    for paragraph in novel:
        began = time.process_time()
        findings += len(check_paragraph(corpus, paragraph))
        times.append(time.process_time() - began)
    words = measures.count_words(paragraph.kana for paragraph in novel)
    print(
        f"a draft of こころ, {words:,} words: checked in {sum(times):.1f} s, {findings} findings; "
        f"a paragraph in {np.percentile(times, 95) * 1e3:.1f} ms (95th percentile)"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--tuning", action="store_true")
    tuning = parser.parse_args().tuning
    starter = Starter.open(shipped("corpus/starter"))
    if starter is None:
        raise SystemExit("Build the starter first: python -m corpus.build")
    translator, alone = Translator(dictionaries=DictionaryStack()), Corpus((), starter)
    book = read_manuscript(DATA / "books" / "kokoro.txt").paragraphs
    novel = [draft(paragraph, translator) for paragraph in book]
    others = braille_lines(*OTHER_BRAILLE)
    if tuning:
        report("the other braille", {"starter": alone}, others)
        report("a draft of こころ", {"starter": alone}, [one.kana for one in novel[:300]])
        return

    pamphlet = braille_lines("201806_panf.BES")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        corpora = {
            "starter": alone,
            "with a human shelf": Corpus(shelf_of(others, folder), starter),
        }
        report("201806_panf.BES", corpora, pamphlet)
        compare_segmenters(starter, markov_of(translator), pamphlet)
        # What a group's own books do for the next one in the same field.
        first, second = pamphlet[: len(pamphlet) // 2], pamphlet[len(pamphlet) // 2 :]
        shelved = Corpus(shelf_of(first, folder), starter)
        report("its second half", {"starter": alone, "with its first half": shelved}, second)
        report_prose(corpora, translator)
    report_speed(alone, novel)


if __name__ == "__main__":
    main()
