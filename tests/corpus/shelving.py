"""Small corpora for tests."""

from functools import cache

from tenji_editor.base.paths import shipped
from tenji_editor.corpus import Corpus
from tenji_editor.corpus.shelf import corpus_folder
from tenji_editor.corpus.shelving import SECTION_LETTERS, Book, new_shelf
from tenji_editor.corpus.starter import Starter


def shelve(counts, name="group", machine_made=False, section_letters=SECTION_LETTERS):
    """Adds a shelf with each sentence so many times, in a book called after the sentence."""
    with new_shelf(corpus_folder(), section_letters) as writer:
        for sentence, count in counts.items():
            writer.add(Book.from_kana(f"book of {sentence}", f"{sentence}。\n" * count))
        return writer.commit(name, machine_made=machine_made)


def corpus_of(counts, with_starter=False, **options):
    shelve(counts, **options)
    return Corpus.open(with_starter=with_starter)


@cache
def starter_alone():
    return Corpus((), Starter.open(shipped("corpus/starter")))


def spacings(corpus, phrase):
    return {spacing.spacing: spacing.count for spacing in corpus.usage(phrase)}


def changes(findings):
    return [(finding.found, finding.suggested) for finding in findings]
