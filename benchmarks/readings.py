"""How often readings are wrong, how well doubts and candidates cover that, and how fast it is.

    python -m benchmarks.readings [--show] [--speed]

A third of each gold file is held out: `--show` never lists its rows.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher

from benchmarks.accuracy import HELD_OUT, SHARED, load_scorer, part_of
from tenji_editor.translate.dictionaries import DictionaryEntry, DictionaryStack
from tenji_editor.translate.dictionaries.user import add_entries
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Word

CANDIDATES_SEEN = 5
LARGE_DICTIONARY = 100_000
RUNS = 5

_READ_BOOK = f"""
import re, time
text = open({str(SHARED / "data" / "books" / "kokoro.txt")!r}, encoding="cp932").read()
lines = re.sub("《.*?》|［＃.*?］|｜", "", text).splitlines()
"""
_BARE_LOOP = """
import fugashi
tagger = fugashi.Tagger()
for line in lines:
    for word in tagger(line):
        word.feature
"""
_ANALYSIS = """
from tenji_editor.base.memory import collect_garbage_rarely
from tenji_editor.translate.analysis import Analyser
collect_garbage_rarely()
analyser = Analyser()
for line in lines:
    analyser.analyse(line)
"""


class Judge:
    def __init__(self) -> None:
        self._scorer = load_scorer()
        self._translator = Translator(dictionaries=DictionaryStack())

    def measure(self, file: str, held_out: bool, show: bool = False) -> Counter[str]:
        total: Counter[str] = Counter()
        for row_id, source, gold in self._scorer.read_gold(SHARED / "data" / file):
            if (part_of(file.removesuffix(".tsv"), row_id) == HELD_OUT) != held_out:
                continue
            words = self._translator.translate(source)
            errors = self._errors(gold, " ".join(word.kana for word in words))
            total.update(characters=len(source), errors=errors, words=len(words))
            total.update(flagged=sum(word.doubt is not None for word in words))
            for word in self._misread(gold, words) if errors else ():
                mended = self._has_better_candidate(source, gold, word, errors)
                total.update(misread=1, caught=word.doubt is not None, offered=mended)
                if show and not held_out:
                    print(
                        row_id,
                        source[word.start : word.end],
                        word.kana,
                        word.doubt,
                        mended,
                        sep="\t",
                    )
        return total

    def _errors(self, gold: str, kana: str) -> int:
        return int(self._scorer.score(gold, kana, True)["reading"])

    def _misread(self, gold: str, words: tuple[Word, ...]) -> Iterator[Word]:
        """The draft's words that hold a letter which the scorer counts as wrong."""
        scorer, kana = self._scorer, " ".join(word.kana for word in words)
        while choice := scorer.CHOICE.search(gold):
            options = [
                gold[: choice.start()] + o + gold[choice.end() :] for o in choice[1].split("/")
            ]
            gold = min(options, key=lambda option: self._errors(option, kana))
        wanted, found = scorer.parse(gold, True), scorer.parse(kana, True)
        owners = [word for word in words for _ in scorer.parse(word.kana, True).letters]
        wrong: dict[Word, None] = {}
        matcher = SequenceMatcher(None, wanted.letters, found.letters, autojunk=False)
        for tag, first, last, start, end in matcher.get_opcodes():
            gold_words = set(
                wanted.words[first:last] or wanted.words[max(first - 1, 0) : first + 1]
            )
            is_scored = (
                gold_words - wanted.unscored if last > first else not gold_words & wanted.unscored
            )
            if tag != "equal" and is_scored:
                # A missing letter may belong to the word on either side.
                touched = owners[start:end] or owners[max(start - 1, 0) : start + 1]
                wrong[next((word for word in touched if word.doubt), touched[0])] = None
        return iter(wrong)

    def _has_better_candidate(self, source: str, gold: str, word: Word, errors: int) -> bool:
        """Whether one of the first candidates that change the draft mends an error."""
        seen = {self._translator.kana(source)}
        for candidate in self._translator.candidates(source, (), word):
            kana = self._translator.kana(source, [ReadingPin(*candidate)])
            seen.add(kana)
            if len(seen) > CANDIDATES_SEEN + 1:
                break
            if self._errors(gold, kana) < errors:
                return True
        return False


def report(total: Counter[str]) -> str:
    misread = total["misread"] or 1
    return (
        f"{10_000 * total['errors'] / total['characters']:.1f} misread per 10,000 characters "
        f"({total['errors']} in {total['characters']}); of {total['misread']} wrong braille words "
        f"{total['caught'] / misread:.0%} have a doubt and {total['offered'] / misread:.0%} "
        f"a right candidate in the first {CANDIDATES_SEEN}; "
        f"{total['flagged'] / total['words']:.1%} of words flagged"
    )


def cpu_seconds(program: str, home: str) -> float:
    """Of a new process, start-up included."""
    code = f"{_READ_BOOK}{program}print(time.process_time())"
    environment = {**os.environ, "TENJI_HOME": home}
    return float(subprocess.check_output([sys.executable, "-c", code], env=environment))


def measure_speed() -> None:
    chance = random.Random(0)
    kanji = sorted(
        {
            c
            for c in (SHARED / "data" / "books" / "kokoro.txt").read_text("cp932")
            if "一" <= c <= "鿿"
        }
    )
    words: set[str] = set()
    while len(words) < LARGE_DICTIONARY:
        words.add("".join(chance.choices(kanji, k=chance.randint(2, 6))))
    with tempfile.TemporaryDirectory() as empty, tempfile.TemporaryDirectory() as full:
        os.environ["TENJI_HOME"] = full
        add_entries(DictionaryEntry(word, "よみ" * len(word), "noun") for word in sorted(words))
        print(f"first run after the dictionary changes: {cpu_seconds(_ANALYSIS, full):.2f} s")
        cases = {
            "bare fugashi loop": (_BARE_LOOP, empty),
            "analysis": (_ANALYSIS, empty),
            f"analysis with {LARGE_DICTIONARY:,} entries": (_ANALYSIS, full),
        }
        rounds = [[cpu_seconds(*case) for case in cases.values()] for _ in range(RUNS)]
    best = [min(times) for times in zip(*rounds, strict=True)]
    for name, seconds in zip(cases, best, strict=True):
        print(f"{name}: {seconds:.2f} s, {seconds / best[0]:.2f} loops")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--show", action="store_true", help="list the misread words of tuning rows")
    parser.add_argument("--speed", action="store_true", help="measure time instead of accuracy")
    arguments = parser.parse_args()
    if arguments.speed:
        measure_speed()
        return
    judge = Judge()
    for file in ("readings.tsv", "prose.tsv"):
        tuning, held_out = judge.measure(file, False, arguments.show), judge.measure(file, True)
        for name, total in (("tuning", tuning), ("held out", held_out), ("all", tuning + held_out)):
            print(f"{file}, {name}: {report(total)}")


if __name__ == "__main__":
    main()
