"""Words that the dictionary holds as one but braille divides, and the other way round."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

from tenji_editor.braille import to_hiragana
from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.lists import rows, words
from tenji_editor.translate.morphemes import KANJI, Kind, Morpheme, Piece, made
from tenji_editor.translate.rules.given import DIVIDED

_LONGEST_LOANWORD = 12
_LONGEST_FUSION = 5
_GOES_ON = ("居る", "置く", "呉れる", "遣る", "貰う", "下さる", "頂く", "御座る", "良い", "欲しい")


@cache
def _divided() -> dict[str, str]:
    """Print without spaces → print with them, a tab, and the kana with them."""
    listed = (*rows("compounds.tsv"), *rows("divided.tsv"))
    return {row[0].replace(" ", ""): "\t".join(row) for row in listed}


@cache
def _loanwords() -> frozenset[str]:
    return frozenset(word for line, *_ in rows("loanwords.txt") for word in line.split())


def division_of(morpheme: Morpheme) -> list[tuple[str, str]]:
    """The print and kana of each part; empty if the word is not divided."""
    entry, kana = morpheme.entry, morpheme.kana
    row = _divided().get(entry.surface) or _divided().get(entry.lemma)
    if row is None:
        if morpheme.morae < 6:
            return []
        return _divided_repeat(morpheme) or _divided_loanword(entry, kana)
    spaced_print, _, spaced_kana = row.partition("\t")
    heads = zip(spaced_print.split()[:-1], (spaced_kana or spaced_print).split(), strict=False)
    surface, parts = entry.surface, []
    for printed, sound in heads:
        sound = to_hiragana(sound)
        if not kana.startswith(sound) or len(surface) < 2 or kana == sound:
            return []
        if not surface.startswith(printed):
            in_kana = to_hiragana(surface[:1]) == sound[0]
            printed = surface[: min(len(sound if in_kana else printed), len(surface) - 1)]
        parts.append((printed, sound))
        surface, kana = surface[len(printed) :], kana[len(sound) :]
    return [*parts, (surface, kana)] if parts else []


def _divided_repeat(morpheme: Morpheme) -> list[tuple[str, str]]:
    """A repeat is divided from three morae: ひらり ひらり, but ひらひら and ぴよぴよぴよぴよ."""
    surface, half = morpheme.surface, morpheme.kana[: len(morpheme.kana) // 2]
    if half * 2 != morpheme.kana or half[: len(half) // 2] * 2 == half:
        return []
    return [(surface[: len(surface) // 2], half), (surface[len(surface) // 2 :], half)]


def _divided_loanword(entry: Entry, kana: str) -> list[tuple[str, str]]:
    """An unknown katakana word that common loanwords make up exactly, in the fewest parts."""
    surface = entry.surface
    is_unlisted = not entry.known or (entry.pos2 == "固有名詞" and entry.pos3 == "一般")
    if not is_unlisted or not 6 <= len(surface) == len(kana) < 60 or not "ァ" <= surface[0] <= "ヺ":
        return []
    best: dict[int, tuple[int, ...]] = {0: (0,)}
    for end in range(3, len(surface) + 1):
        starts = range(max(0, end - _LONGEST_LOANWORD), end - 2)
        ways = [best[at] for at in starts if at in best and surface[at:end] in _loanwords()]
        if ways:
            best[end] = (*min(ways, key=len), end)
    cuts = best.get(len(surface), ())
    if len(cuts) < 3:
        return []
    return [(surface[a:b], kana[a:b]) for a, b in pairwise(cuts)]


def divide(token: Token, morpheme: Morpheme) -> list[Piece]:
    """The parts of a loanword are left to the rules, which know their lengths."""
    pieces: list[Piece] = []
    start, entry = token.start, morpheme.entry
    is_loanword = (
        morpheme.kind is Kind.NOUN
        and "ァ" <= entry.surface[0] <= "ヺ"
        and "ァ" <= entry.surface[-1] <= "ー"
    )
    parts = division_of(morpheme)
    for index, (printed, kana) in enumerate(parts):
        part = made(Kind.NOUN, printed, kana, "外" if is_loanword else entry.origin)
        if index == len(parts) - 1 and not is_loanword:
            part = replace(part, kind=morpheme.kind, entry=entry, lemma=entry.lemma, long=True)
        rule = DIVIDED.name if index and not is_loanword else ""
        doubt = None if index else token.doubt
        pieces.append(Piece(start, min(start + len(printed), token.end), part, doubt, rule))
        start = pieces[-1].end
    return pieces


@cache
def _fusions() -> dict[str, dict[str, str]]:
    """First word → the rest → its marks: ? for a doubt, !の for "not before の"."""
    table: dict[str, dict[str, str]] = {}
    for item in words("fused"):
        first, _, rest = item.partition("+")
        size = len(rest.partition("!")[0].rstrip("?"))
        table.setdefault(first, {})[rest[:size]] = rest[size:]
    return table


def fusing_letters(morpheme: Morpheme) -> str:
    """The first letters of whatever can fuse with this morpheme."""
    table = _fusions()
    if morpheme.kana not in table and morpheme.surface not in table:
        return ""
    rests = [*table.get(morpheme.surface, ())]
    if not _is_kanji_verb(morpheme):
        rests += table.get(morpheme.kana, ())
    return "".join(rest[0] for rest in rests)


def _is_kanji_verb(morpheme: Morpheme) -> bool:
    """Such a verb is itself, whatever it sounds like: 増して is not まして."""
    return morpheme.kind is Kind.VERB and bool(KANJI.match(morpheme.surface))


def fused_length(morphemes: Sequence[Morpheme], index: int) -> tuple[int, bool]:
    """How many morphemes after this one fuse with it, and whether meaning could decide."""
    first = morphemes[index]
    by_print, by_kana = _fusions().get(first.surface, {}), _fusions().get(first.kana, {})
    printed = kana = ""
    found = 0, False
    following = morphemes[index + 1 : index + _LONGEST_FUSION + 2]
    for count, morpheme in enumerate(following[:_LONGEST_FUSION], 1):
        sound = "ない" if morpheme.lemma == "無い" and morpheme.kana != "なし" else morpheme.kana
        printed, kana = printed + morpheme.surface, kana + sound
        rests = by_print if kana in by_print or printed in by_print else by_kana
        marks = rests.get(kana, rests.get(printed))
        if marks is None or (_is_kanji_verb(morpheme) and printed not in rests):
            continue
        after = following[count] if count < len(following) else None
        if after and after.surface in marks.split("!")[1:]:
            continue
        if not (after and kana[-1:] == "て" and after.lemma in _GOES_ON):
            found = count, marks.startswith("?")
    return found
