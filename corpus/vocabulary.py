"""The words, stems, morphemes and tails of the drafts, and how they are usually printed."""

import re
from collections import Counter
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from corpus.drafts import HIRAGANA, PART, PRINT
from tenji_editor.corpus import lexicon
from tenji_editor.corpus.arrays import Arrays, pack_strings
from tenji_editor.corpus.hashing import hash_of
from tenji_editor.corpus.letters import ALPHABET, LATIN, LONG, NUMBER
from tenji_editor.corpus.model import LONGEST_WORD
from tenji_editor.corpus.starter import print_key

_KANA = re.compile("[ぁ-ゖー]+")
_SIGN = re.compile(r"\W*")
_READABLE = re.compile("[ぁ-ゖー#A-Za-z]+")
_NUMBER = re.compile("[0-9]+(?:[.,][0-9]+)*")
# A particle stands alone after letters or a symbol, which does not make it a word elsewhere.
_DETACHED_PARTICLE = re.compile(
    f"(?<=[A-Za-zＡ-Ｚａ-ｚ%％―…⠴]) [がをにのわともえやでだ](?:[{PART}{PRINT}]\\S*)?(?!\\S)"
)
_TO_LETTERS = {
    **{
        ord(character): min(letter, LATIN) for letter, character in enumerate(ALPHABET[LONG:], LONG)
    },
    ord("#"): NUMBER,
}


class Vocabulary:
    def __init__(self, drafts: Iterable[str]) -> None:
        self._words: Counter[str] = Counter()
        self._stems: Counter[str] = Counter()
        self._morphemes: Counter[str] = Counter()
        self._tails: Counter[str] = Counter()
        self._prints: Counter[tuple[str, bool, str]] = Counter()
        marked_words: Counter[str] = Counter()
        for draft in drafts:
            marked_words.update(_DETACHED_PARTICLE.sub("", draft).split())
        for marked, count in marked_words.items():
            self._add(marked, count)

    def lexicon_table(self, size: int) -> NDArray[np.uint32]:
        # A word seen once says no more than its stem and tail do.
        words = Counter({word: count for word, count in self._words.items() if count > 1})
        columns = (words, self._stems, self._morphemes, self._tails)
        counts: dict[bytes, list[int]] = {}
        for number, column in enumerate(columns):
            for kana, count in column.items():
                if len(kana) <= LONGEST_WORD:
                    key = _letters(kana).translate(lexicon.FOLDED)
                    counts.setdefault(key, [0] * len(columns))[number] += count
        hashes = np.array(list(map(hash_of, counts)), np.uint64)
        return lexicon.make_table(hashes, np.array(list(counts.values()), np.int64), size)

    def print_tables(self, limit: int) -> Arrays:
        """The most frequent print of the most frequent stems and tails."""
        prints: dict[int, str] = {}
        for (kana, is_tail, printed), _ in self._prints.most_common():
            if len(prints) < limit:
                prints.setdefault(print_key(_letters(kana), is_tail), printed)
        keys = sorted(prints)
        packed, offsets = pack_strings(prints[key] for key in keys)
        return {"print_keys": np.array(keys, np.uint32), "prints": packed, "print_offsets": offsets}

    def _add(self, marked: str, count: int) -> None:
        parts = []
        for part in marked.split(PART):
            kana, _, printed = part.partition(PRINT)
            if not _SIGN.fullmatch(kana):
                parts.append((_NUMBER.sub("#", kana), printed or kana))
            elif parts and kana not in "。、？！":
                return  # a bracket or a symbol inside the word
        word = "".join(kana for kana, _ in parts)
        if not _READABLE.fullmatch(word):
            return
        # The tail is the morphemes at the end that print has in hiragana.
        cut = len(parts)
        while cut > 1 and HIRAGANA.fullmatch(parts[cut - 1][1]):
            cut -= 1
        self._words[word] += count
        for kana, _ in parts[:cut]:
            self._morphemes[kana] += count
        for is_tail, counter, half in (
            (False, self._stems, parts[:cut]),
            (True, self._tails, parts[cut:]),
        ):
            if half:
                kana, printed = map("".join, zip(*half, strict=True))
                counter[kana] += count
                if is_tail and printed != kana.replace("ー", "う"):
                    counter[printed] += count  # には as well as にわ
                if _KANA.fullmatch(kana):
                    self._prints[kana, is_tail, printed] += count


def _letters(kana: str) -> bytes:
    return kana.lower().translate(_TO_LETTERS).encode("latin-1")
