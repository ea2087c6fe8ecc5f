"""Words that the dictionary holds as one but braille divides."""

import re
from dataclasses import replace
from functools import cache
from itertools import pairwise, product

from tenji_editor.braille import count_morae, to_hiragana
from tenji_editor.translate.analysis.kanji import readings_of
from tenji_editor.translate.analysis.lexicon import shipped_lexicon
from tenji_editor.translate.analysis.sounds import compound_forms, unvoiced
from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.lists import common_loanwords, lines, readings
from tenji_editor.translate.morphemes import KANJI, Kind, Morpheme, Piece, made, of_entry
from tenji_editor.translate.rules.given import DIVIDED
from tenji_editor.translate.scanning.site import Site
from tenji_editor.translate.spelling import lengthen, spell
from tenji_editor.translate.words import Doubt

_LONGEST_LOANWORD = 12


@cache
def _divided() -> dict[str, str]:
    """Print without spaces → print with them, a tab, and the kana with them."""
    listed = (*lines("compounds.tsv"), *lines("divided.tsv"))
    return {row.partition("\t")[0].replace(" ", ""): row for row in listed}


def division_of(morpheme: Morpheme) -> list[tuple[str, str]]:
    """The print and kana of each part; empty if the word is not divided."""
    entry, kana = morpheme.entry, morpheme.kana
    row = _divided().get(entry.surface) or _divided().get(entry.lemma)
    if row is None:
        if entry.pos3 == "人名":
            return _divided_full_name(entry, kana)
        if morpheme.morae < 5:
            return []
        return _divided_repeat(morpheme) or _divided_loanword(entry, kana) or _two_words(morpheme)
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


def _divided_full_name(entry: Entry, kana: str) -> list[tuple[str, str]]:
    """周恩来 → しゅー おんらい. Names of two kanji, such as 孫文, stay whole."""
    surface = entry.surface
    if entry.pos4 == "一般" and len(surface) > 2 and all(map(KANJI.match, surface)):
        for family in readings("one-kanji-family-names").get(surface[0], "-").split("/"):
            if kana.startswith(family) and len(kana) > len(family) + 1:
                return [(surface[0], family), (surface[1:], kana[len(family) :])]
    return []


def _two_words(morpheme: Morpheme) -> list[tuple[str, str]]:
    """A noun that compounds.tsv has not seen, where two long nouns make it up."""
    entry, surface, kana = morpheme.entry, morpheme.surface, morpheme.kana
    is_idiom = len(surface) == 4 and all(map(KANJI.match, surface)) and entry.pos2 != "固有名詞"
    if (
        morpheme.kind is not Kind.NOUN
        or len(surface) > 24
        or not (entry.settled or is_idiom or not entry.known)
    ):
        return []
    if is_idiom and _has_word_of_three(surface, kana):
        return []
    for cut in range(1, len(surface)):
        head, tail = surface[:cut], surface[cut:]
        tails = _long_nouns(tail)
        for first in _long_nouns(head):
            rest = kana.removeprefix(first)
            if (
                rest != kana
                and rest in tails
                and (KANJI.match(head) or common_loanwords() & {head, tail})
            ):
                return [(head, first), (tail, rest)]
    return halves_of_idiom(surface, kana) if is_idiom and entry.origin == "漢" else []


def _has_word_of_three(surface: str, kana: str) -> bool:
    """Whether four kanji are a word and its suffix or prefix: 破廉恥漢, 大風呂敷."""
    return any(map(kana.startswith, _long_nouns(surface[:3]))) or any(
        kana.endswith(word[1:]) for word in _long_nouns(surface[1:])
    )


def _long_nouns(surface: str) -> list[str]:
    entries = [
        word.entries[0] for word in shipped_lexicon().lookup(surface) if len(word.entries) == 1
    ]
    nouns = [
        e for e in entries if e.pos1 in ("名詞", "形状詞") and e.pos3 != "人名" and not e.voiced
    ]
    morphemes = [of_entry(noun, spell(noun)) for noun in nouns]
    return [m.kana for m in morphemes if m.morae >= 3 or (m.long and m.entry.origin == "漢")]


def halves_of_idiom(surface: str, kana: str) -> list[tuple[str, str]]:
    """Four kanji are two and two, unless the third is voiced by 連濁: 五里 霧中, 一本調子."""
    if _has_word_of_three(surface, kana):
        return []
    surface, printed = re.sub("(.)々", r"\1\1", surface), surface
    first, second, third = ([lengthen(r.kana) for r in readings_of(char)] for char in surface[:3])
    for sounds in product(first, second):
        for head in map("".join, product(*([sound, *compound_forms(sound)] for sound in sounds))):
            rest = kana.removeprefix(head)
            starts = (start for sound in third for start in (sound, f"{sound[:-1]}っ"))
            is_long = min(count_morae(head), count_morae(rest)) >= 2
            is_voiced = unvoiced(rest) != rest and unvoiced(rest).startswith(tuple(third))
            if rest != kana and is_long and rest.startswith(tuple(starts)) and not is_voiced:
                return [(printed[:2], head), (printed[2:], rest)]
    return []


def _divided_repeat(morpheme: Morpheme) -> list[tuple[str, str]]:
    """A repeat is divided from three morae: ひらり ひらり, but ひらひら and ぴよぴよぴよぴよ."""
    surface, half = morpheme.surface, morpheme.kana[: len(morpheme.kana) // 2]
    if morpheme.morae < 6 or half * 2 != morpheme.kana or half[: len(half) // 2] * 2 == half:
        return []
    return [(surface[: len(surface) // 2], half), (surface[len(surface) // 2 :], half)]


def _divided_loanword(entry: Entry, kana: str) -> list[tuple[str, str]]:
    """An unknown katakana word that common loanwords make up exactly, in the fewest parts."""
    surface = entry.surface
    is_unlisted = not entry.known or (entry.settled and entry.pos3 not in ("人名", "地名"))
    if not is_unlisted or not 6 <= len(surface) == len(kana) < 60 or not "ァ" <= surface[0] <= "ヺ":
        return []
    best: dict[int, tuple[int, ...]] = {0: (0,)}
    for end in range(2, len(surface) + 1):
        starts = range(max(0, end - _LONGEST_LOANWORD), end - 1)
        ways = [best[at] for at in starts if at in best and surface[at:end] in common_loanwords()]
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


def scan_naku_naru(site: Site, token: Token, morpheme: Morpheme) -> list[Piece]:
    """After では or an adjective, なくなる is ない and なる, and not the verb "to be lost"."""
    start = token.start
    denies = site.text.endswith(("では", "でも", "じゃ", "くは", "くも"), 0, start) or (
        site.previous.entry.form.startswith("連用形") and site.previous.kana.endswith(("く", "で"))
    )
    if morpheme.lemma != "無くなる" or not denies or morpheme.surface[1] != "く":
        return []
    return [
        Piece(start, start + 2, made(Kind.ADVERB, morpheme.surface[:2], "なく"), Doubt.SPACING),
        Piece(start + 2, token.end, replace(morpheme, kana=morpheme.kana[2:]), None, DIVIDED.name),
    ]
