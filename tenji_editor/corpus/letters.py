"""Spaced kana as the corpus holds it: one byte a letter, whose lowest bit says "a word ends here".

Both scripts and both widths are one alphabet, a whole number is one letter, and a run of
punctuation is one stop.
"""

import itertools
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from string import ascii_lowercase

import numpy as np
from numpy.typing import NDArray

Codes = NDArray[np.uint8]

# What each letter looks like in an example. The index is the letter; its byte is twice that.
ALPHABET = "\n」□#ー" + "".join(map(chr, range(ord("ぁ"), ord("ゖ") + 1))) + ascii_lowercase
STOP, CLOSE, OTHER, NUMBER, LONG = range(5)
LATIN = ALPHABET.index("a")
STOP_BYTE = STOP * 2 + 1

_SPACE, _SILENT, _VOICE, _HALF_VOICE, _SEPARATOR = range(len(ALPHABET), len(ALPHABET) + 5)
_STOPS = "\n\r\t\f\v。！？!?・：:；;…‥―—─～〜~→←※「『（(〈《【〔［[｛{｟〘“‘｡｢･"
# A particle joins a closing sign, so what follows one need not start a word: 「はい」と
_CLOSERS = "」』）)〉》】〕］]｝}｠〙”’｣"
_SHOWN = {byte: ALPHABET[byte >> 1] + " " * (byte & 1) for byte in range(2 * len(ALPHABET))}
_UNSPACED = bytes(byte & ~1 for byte in range(256))


@dataclass(frozen=True, slots=True)
class Letters:
    """A text's bytes, between two stops, and the span of the text that each stands for."""

    text: str
    codes: Codes
    starts: NDArray[np.intp]
    ends: NDArray[np.intp]

    def span(self, start: int, end: int) -> tuple[int, int]:
        return int(self.starts[start]), int(self.ends[end - 1])

    def respell(self, start: int, spelled: bytes) -> str:
        """The text from letter `start`, in its own script and numbers, spaced as `spelled` is."""
        pieces = []
        for index, byte in enumerate(spelled, start):
            piece = self.text[self.starts[index] : self.ends[index]]
            if byte >> 1 != self.codes[index] >> 1:
                piece = ALPHABET[byte >> 1]
            pieces.append(piece + " " * (byte & 1))
        return "".join(pieces).rstrip(" ")


def encode(text: str) -> Letters:
    points = np.frombuffer(f"\n{text}\n".encode("utf-32-le", "surrogatepass"), dtype="<u4")
    kinds = _kinds()[np.minimum(points, 0xFFFF)]
    _join_numbers(kinds)
    _apply_voicing_marks(kinds)
    # Two blanks part sentences, columns, or a heading from its number.
    kinds[1:][(kinds[1:] == _SPACE) & (kinds[:-1] == _SPACE)] = STOP

    starts = np.flatnonzero(kinds != _SILENT)
    kinds = kinds[starts]
    ends = np.append(starts[1:], len(points))
    ends_word = kinds == STOP
    ends_word[:-1] |= (kinds[1:] == _SPACE) | (kinds[1:] <= CLOSE)
    kept = np.flatnonzero(kinds != _SPACE)
    stops = kinds[kept] == STOP
    kept = kept[np.append(True, ~(stops[1:] & stops[:-1]))]
    codes = kinds[kept] * np.uint8(2) + ends_word[kept]
    return Letters(text, codes, starts[kept] - 1, ends[kept] - 1)


def to_bytes(phrase: str) -> bytes:
    """The bytes of a phrase, without the stops around it."""
    return encode(phrase).codes[1:-1].tobytes()


def to_text(spelled: bytes) -> str:
    return spelled.decode("latin-1").translate(_SHOWN).rstrip(" ")


def unspaced(spelled: bytes) -> bytes:
    return spelled.translate(_UNSPACED)


def word_ends(spelled: bytes) -> list[int]:
    return [index for index, byte in enumerate(spelled, 1) if byte & 1]


def split_words(spelled: bytes) -> list[bytes]:
    ends = word_ends(spelled)
    return [spelled[start:end] for start, end in zip([0, *ends], ends, strict=False)]


def clauses(codes: Codes) -> Iterator[tuple[int, int]]:
    """The runs of whole words that hold no punctuation and no character foreign to kana text."""
    breaks = np.flatnonzero(codes < NUMBER * 2).tolist()
    spelled = codes.tobytes()
    for before, end in itertools.pairwise(breaks):
        start = before + 1
        while start < end and not spelled[start - 1] & 1:
            start += 1
        while start < end and not spelled[end - 1] & 1:
            end -= 1
        if start < end:
            yield start, end


def open_gaps(codes: Codes) -> NDArray[np.bool_]:
    """Whether the corpus has a say in the gap after each letter: not in English, not at a sign."""
    letters = codes >> 1
    left, right = letters[:-1], letters[1:]
    left_kana, right_kana = ((side >= LONG) & (side < LATIN) for side in (left, right))
    return np.append((left_kana & (right >= NUMBER)) | (right_kana & (left >= NUMBER)), False)


def _join_numbers(kinds: Codes) -> None:
    separators = kinds == _SEPARATOR
    digits = kinds == NUMBER
    kinds[separators] = STOP
    digits[1:-1] |= separators[1:-1] & digits[:-2] & digits[2:]
    kinds[1:][digits[1:] & digits[:-1]] = _SILENT


def _apply_voicing_marks(kinds: Codes) -> None:
    """Half-width katakana and text from a Mac write が as か and a mark."""
    for index in np.flatnonzero((kinds == _VOICE) | (kinds == _HALF_VOICE)).tolist():
        if kinds[index - 1] < len(ALPHABET):
            mark = "\u3099" if kinds[index] == _VOICE else "\u309a"
            voiced = unicodedata.normalize("NFC", ALPHABET[kinds[index - 1]] + mark)
            if len(voiced) == 1 and voiced in ALPHABET:
                kinds[index - 1] = ALPHABET.index(voiced)
        kinds[index] = _SILENT


@cache
def _kinds() -> Codes:
    kinds = np.full(0x10000, OTHER, dtype=np.uint8)
    for letter, character in enumerate(ALPHABET[LONG:], LONG):
        kinds[ord(character)] = kinds[ord(character.upper())] = letter
    kinds[ord("ァ") : ord("ヶ") + 1] = kinds[ord("ぁ") : ord("ゖ") + 1]
    for characters, kind in (
        ("0123456789⠼", NUMBER),
        (".,、", _SEPARATOR),
        (_STOPS, STOP),
        (_CLOSERS, CLOSE),
        (" \u00a0\u3000\u2800", _SPACE),
        ("_\u200b\ufeff", _SILENT),
        ("\u3099\u309b", _VOICE),
        ("\u309a\u309c", _HALF_VOICE),
    ):
        kinds[list(map(ord, characters))] = kind
    for point in range(ord("！"), ord("ﾟ") + 1):
        kinds[point] = kinds[ord(unicodedata.normalize("NFKC", chr(point)))]
    return kinds
