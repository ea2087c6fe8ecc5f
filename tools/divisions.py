"""Find the dictionary words that braille divides, and the common loanwords.

    python -m tools.divisions

Writes compounds.tsv and loanwords.txt in resources/rules, from unidic-lite and the Wikipedia text
in ../shared/data. A word is divided where both sides are words of their own, read the same way
(so 連濁 keeps a word whole), and long enough to stand alone.
"""

import lzma
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import unidic_lite

from tenji_editor.braille import count_morae, to_hiragana
from tenji_editor.translate.analysis.tokens import Entry
from tenji_editor.translate.spelling import spell

ROOT = Path(__file__).resolve().parent.parent
RULES = ROOT / "resources" / "rules"
WIKIPEDIA = ROOT.parent / "shared" / "data" / "wikipedia.txt.xz"
KATAKANA = re.compile("[ァ-ヺー]+")
KANJI = re.compile("[一-鿿々]")
FEATURES = re.compile("(?<=\0)(?:名詞|動詞|形容詞|形状詞|副詞),[^\0]+".encode())
# English affixes that are also words.
AFFIXES = {
    "ship", "less", "ness", "ful", "man", "men", "able", "ant", "inter", "trans", "pro", "con",
    "ex", "re", "in", "is", "it", "or", "age", "ion", "ate", "per", "ism", "ist", "ling", "let",
    "graph", "gram", "logy", "sub", "pre", "de", "dis", "anti", "tele", "ward", "hood", "plat",
    "ing", "ad", "iso", "poly", "para", "non", "neo", "tri", "mono", "meta", "land", "ton", "ford",
    "tic", "chick", "ridge", "nation", "hetero", "mat",
}  # fmt: skip
# Three morae, but they lean on the word before.
BOUND_TAILS = {"らしい", "がましい", "くさい", "っぽい", "だらけ", "ぱなし", "まみれ", "たらしい"}
SEEN_ENOUGH = 3


class Word(NamedTuple):
    entry: Entry
    kana: str
    gloss: str
    voiced: bool


def dictionary_words() -> Iterator[Word]:
    data = (Path(unidic_lite.DICDIR) / "sys.dic").read_bytes()
    for match in FEATURES.finditer(data):
        f = [field.strip("*") for field in match[0].decode().split(",")[:18]]
        is_plain_form = not f[5] or f[5] in ("終止形-一般", "連用形-一般")
        if len(f) == 18 and is_plain_form:
            lemma, _, gloss = f[7].partition("-")
            kana, sound = to_hiragana(f[17]), to_hiragana(f[9])
            entry = Entry(f[8], f[0], f[1], f[2], f[4], f[5], lemma, kana, sound, f[12])
            gloss = re.sub("[^a-z]", "", gloss.lower())
            yield Word(entry, spell(entry), gloss, f[14] in ("濁音形", "半濁音形"))


def is_long(surface: str, kana: str, origin: str) -> bool:
    return count_morae(kana) >= 3 or (origin == "漢" and len(KANJI.findall(surface)) == 2)


class Divider:
    def __init__(self, listed: list[Word], loanwords: set[str]) -> None:
        self.loanwords = loanwords
        self.by_surface: dict[str, list[Word]] = defaultdict(list)
        for word in listed:
            if not word.voiced:
                self.by_surface[word.entry.surface].append(word)
        self.verb_stems = {
            (word.entry.surface, word.kana) for word in listed if word.entry.pos1 == "動詞"
        }

    def loanword(self, surface: str, gloss: str) -> list[str]:
        """The parts, where their English spellings make up the whole word's."""
        for cut in range(2, len(surface) - 1):
            head, tail = surface[:cut], surface[cut:]
            for first in self._glosses(head):
                rest = gloss.removeprefix(first)
                if rest == gloss or not rest:
                    continue
                if deeper := self.loanword(tail, rest):
                    return [head, *deeper]
                lengths = sorted(count_morae(to_hiragana(part)) for part in (head, tail))
                is_word = {rest, rest.removesuffix("s")} & self._glosses(tail)
                if is_word and lengths[0] >= 2 and sum(lengths) >= 6:
                    return [head, tail]
        return []

    def _glosses(self, surface: str) -> set[str]:
        glosses = {word.gloss for word in self.by_surface.get(surface, ())}
        return {gloss for gloss in glosses if len(gloss) > 1} - AFFIXES

    def unglossed(self, surface: str, is_name: bool) -> list[str]:
        """With no English to go by, both parts must be loanwords, and one of them common."""
        for cut in range(3, len(surface) - 2):
            parts = [surface[:cut], surface[cut:]]
            are_words = all(
                self._glosses(part) and count_morae(to_hiragana(part)) > 2 for part in parts
            )
            common = self.loanwords.intersection(parts)
            if are_words and len(common) > is_name and parts[1] not in ("ランド", "リング"):
                return parts
        return []

    def native(self, word: Word) -> tuple[str, str] | None:
        entry, kana = word.entry, word.kana
        if entry.pos1 == "名詞" and (entry.surface, kana) in self.verb_stems:
            return None  # made from a compound verb: 生まれ変わり
        for cut in range(1, len(entry.surface)):
            head, tail = entry.surface[:cut], entry.surface[cut:]
            for second in self.by_surface.get(tail, ()):
                first_kana = kana.removesuffix(second.kana)
                if first_kana != kana and self._stand_apart(entry, head, first_kana, second):
                    return f"{head} {tail}", f"{first_kana} {second.kana}"
        return None

    def _is_phrase(self, whole: Entry, head: str, kana: str, second: Word) -> bool:
        """雲の峰, but not the short 絵の具 nor a plant or creature such as 茸の子."""
        is_noun = any(
            w.kana == kana and w.entry.pos1 == "名詞" for w in self.by_surface.get(head, ())
        )
        tail = second.entry
        is_word = tail.pos1 == "名詞" and tail.surface[-1] not in "木草花葉実子虫貝鳥外丸中上"
        lengths = count_morae(kana), count_morae(second.kana)
        return is_noun and is_word and whole.pos2 != "固有名詞" and min(lengths) >= 2

    def _stand_apart(self, whole: Entry, head: str, kana: str, second: Word) -> bool:
        tail = second.entry
        if head in ("市町", "都道", "都府", "市区") or tail.pos2 == "固有名詞":
            return False
        if second.kana in BOUND_TAILS or not KANJI.search(head):
            return False
        inflects = bool(whole.form)
        if inflects and tail.form != whole.form:
            return False
        if whole.pos1 == "動詞" and re.search("(って|[いし]て|んで)$", head):
            return count_morae(second.kana) >= 2  # 取って代わる
        if len(head) > 1 and head[-1] == kana[-1] == "の" and whole.pos1 == "名詞":
            return self._is_phrase(whole, head[:-1], kana[:-1], second)
        if not is_long(tail.surface, second.kana, tail.origin) or tail.pos1 == "副詞":
            return False
        if not inflects and not (KANJI.match(tail.surface) and tail.form != "終止形-一般"):
            return False
        firsts = [first.entry for first in self.by_surface.get(head, ()) if first.kana == kana]
        if inflects and any(first.form for first in firsts):
            return False  # a compound verb or adjective
        return any(
            (first.pos1 in ("名詞", "形状詞") or first.form == "連用形-一般")
            and (whole.pos2 == "固有名詞" or first.pos2 != "固有名詞")
            and is_long(head, kana, first.origin)
            for first in firsts
        )


def main() -> None:
    listed = list(dictionary_words())
    with lzma.open(WIKIPEDIA, "rt", encoding="utf-8") as text:
        seen = Counter(run for line in text for run in KATAKANA.findall(line))
    loanwords = {
        word.entry.surface
        for word in listed
        if word.entry.origin == "外"
        and len(word.gloss) > 2
        and word.gloss not in AFFIXES
        and count_morae(word.kana) >= 3
        and seen[word.entry.surface] >= SEEN_ENOUGH
    }
    divider = Divider(listed, loanwords)
    rows: dict[str, str] = {}
    for word in listed:
        entry = word.entry
        if entry.pos3 == "人名" or entry.form == "連用形-一般" or word.voiced:
            continue
        if KATAKANA.fullmatch(entry.surface):
            parts = divider.loanword(entry.surface, word.gloss)
            if (
                not parts
                and entry.origin in "外固"
                and (not word.gloss or entry.pos2 == "固有名詞")
            ):
                parts = divider.unglossed(entry.surface, entry.pos2 == "固有名詞")
            is_name = entry.pos2 == "固有名詞"
            if parts and not (is_name and min(map(len, parts)) < 4):
                rows[entry.surface] = " ".join(parts)
            continue
        # Other spellings are found through their lemma.
        is_headword = entry.surface == entry.lemma or entry.pos2 == "固有名詞"
        if is_headword and entry.pos3 != "地名" and (found := divider.native(word)):
            rows[entry.surface] = "\t".join(found)
    header = "# Made by `python -m tools.divisions`. Do not edit: put corrections in divided.tsv.\n"
    table = "".join(f"{rows[surface]}\n" for surface in sorted(rows))
    (RULES / "compounds.tsv").write_text(header + table, "utf-8", newline="\n")
    ordered = sorted(loanwords - rows.keys())
    lines = "".join(" ".join(ordered[at : at + 8]) + "\n" for at in range(0, len(ordered), 8))
    (RULES / "loanwords.txt").write_text(header + lines, "utf-8", newline="\n")
    print(f"{len(rows)} compounds, {len(ordered)} loanwords")


if __name__ == "__main__":
    main()
