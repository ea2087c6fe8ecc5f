"""What a new word must cost to win, and the MeCab dictionary that holds such words."""

import shlex
import tempfile
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import fugashi

from tenji_editor.base.files import write_atomically
from tenji_editor.translate.analysis.lattice import SENTENCE_EDGE
from tenji_editor.translate.analysis.lexicon import PARTS_MARK, UNIDIC, Lexicon
from tenji_editor.translate.analysis.tagger import Tagger
from tenji_editor.translate.analysis.tokens import Entry
from tools.readings.parts import Morpheme, Part, PartMaker
from tools.readings.sources import aozora_works, split_ruby, wikipedia_sentences

_HIGHEST_COST = 30000
_AOZORA_SHARE = 4  # one work in so many
# The text around a word when its cost is measured.
_SETTINGS = {
    "姓": [("", "さん")],
    "名": [("佐藤", "は")],
    "名詞": [("", "を"), ("の", "は"), ("", "")],
}


class Word(NamedTuple):
    surface: str
    left_id: int
    right_id: int
    cost: int
    features: str
    needs_evidence: bool  # too rare or too short to keep unless the open texts have it


class Pricer:
    def __init__(self, parts: PartMaker, lexicon: Lexicon) -> None:
        self._parts = parts
        self._lexicon = lexicon
        self._tagger = Tagger(lexicon)

    def analyses(
        self, surface: str, morphemes: list[Morpheme]
    ) -> dict[tuple[str, str], list[Entry]]:
        """What the lexicon makes of `surface` with each usual text before and after it."""
        kind = morphemes[-1].kind
        settings = _SETTINGS.get(kind[3] if len(morphemes) == 1 else "") or _SETTINGS.get(kind[0])
        return {
            (before, after): [
                token.entry for token in self._tagger.tag(f"{before} {surface} {after}")
            ]
            for before, after in settings or [("", _follower(kind[5]))]
        }

    def word(
        self,
        morphemes: list[Morpheme],
        analyses: dict[tuple[str, str], list[Entry]],
        margin: int,
        rare: bool,
    ) -> Word | None:
        parts: list[Part] = [part for m in morphemes if (part := self._parts.part(m))]
        if len(parts) < len(morphemes):
            return None
        left_id, right_id = parts[0].left_id, parts[-1].right_id
        costs = []
        for (before, after), entries in analyses.items():
            stand_in = Entry(
                "", "", "", "", "", "", "", "", "", "", left_id=left_id, right_id=right_id
            )
            around = [*entries[: bool(before)], stand_in, *entries[len(entries) - bool(after) :]]
            costs.append(self._path_cost(entries) - self._path_cost(around))
        cost = max(-_HIGHEST_COST, min(min(costs) - margin, _HIGHEST_COST))
        features = PARTS_MARK + " ".join(part.code for part in parts)
        return Word("".join(m.surface for m in morphemes), left_id, right_id, cost, features, rare)

    def _path_cost(self, entries: list[Entry]) -> int:
        return self._lexicon.path_cost(entries, SENTENCE_EDGE, SENTENCE_EDGE)


def compile_words(words: Iterable[Word], path: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "words.csv"
        source.write_text("".join(",".join(map(str, word[:5])) + "\n" for word in words), "utf-8")
        compiled = Path(folder) / "words.dic"
        options = ["-d", UNIDIC, "-u", compiled, "-f", "utf8", "-t", "utf8", source]
        fugashi.build_dictionary(shlex.join(["mecab-dict-index", *map(str, options)]))
        write_atomically(path, compiled.read_bytes())


def open_text() -> Iterator[str]:
    sentences = wikipedia_sentences()
    yield from (sentence.strip()[:1000] for sentence in sentences)
    for work in islice(aozora_works(), 0, None, _AOZORA_SHARE):
        yield from (split_ruby(sentence.strip()[:1000]).text for sentence in work)


def _follower(form: str) -> str:
    """A word that comes after an inflected form."""
    followers = {
        "未然形": "ない",
        "連用形-一般": "、",
        "連用形": "て",
        "連体形": "時",
        "仮定形": "ば",
        "語幹": "さ",
    }
    return next(
        (word for name, word in followers.items() if form.startswith(name)), "。" if form else "、"
    )
