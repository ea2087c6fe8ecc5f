"""The dictionaries that people keep: the book's, the user's, and shared or specialist files."""

from tenji_editor.translate.dictionaries.entries import DictionaryEntry, PartOfSpeech
from tenji_editor.translate.dictionaries.stack import DictionaryStack

__all__ = ["DictionaryEntry", "DictionaryStack", "PartOfSpeech"]
