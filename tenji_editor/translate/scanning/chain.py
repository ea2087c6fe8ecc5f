"""The walk along a paragraph's tokens that calls each scanner."""

import re
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from operator import attrgetter

from tenji_editor.braille import has_braille
from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.lists import readings
from tenji_editor.translate.morphemes import EDGE, Kind, Morpheme, Piece, made, of_entry
from tenji_editor.translate.options import HouseOptions
from tenji_editor.translate.rules import RULES, Rule
from tenji_editor.translate.rules.book import DEPENDENT
from tenji_editor.translate.rules.given import FUSED
from tenji_editor.translate.scanning.divisions import divide, division_of, scan_naku_naru
from tenji_editor.translate.scanning.fusions import fused_length, fusing_letters
from tenji_editor.translate.scanning.latin import scan_latin
from tenji_editor.translate.scanning.numbers import scan_number
from tenji_editor.translate.scanning.numeral_words import is_numeral_word, scan_numeral_word
from tenji_editor.translate.scanning.set_words import find_set_words
from tenji_editor.translate.scanning.site import Site
from tenji_editor.translate.scanning.symbols import PLAIN, scan_abbreviation, scan_symbol
from tenji_editor.translate.spelling import lengthen, spell
from tenji_editor.translate.words import Doubt

_CACHE_LIMIT = 40_000
_ENTRY, _FUSES = attrgetter("entry"), attrgetter("fuses")
_WORD = re.compile(r"[^\W0-9A-Za-z_²-ӿ⁰-⁹Ⅰ-ⅿ〇][^0-9A-Za-z]*")
_BRAILLE_KANA = re.compile("[ぁ-ゔー]+")
_DRAWN_OUT = re.compile("[ーっッぁぃぅぇぉゃゅょァィゥェォャュョゝゞヽヾ々]+")
_BEFORE_TA_OR_TE = re.compile("う(?=[たて])")
_NUMERAL = re.compile("[0-9〇零一二三四五六七八九壱弐十百千万億兆数何幾]")


@dataclass(slots=True)
class Chain:
    """A paragraph's morphemes, each with its span, and the gaps that are already decided."""

    spans: list[Token | Piece] = field(default_factory=list)
    morphemes: list[Morpheme] = field(default_factory=list)
    fixed: dict[int, Rule] = field(default_factory=dict)

    def add(self, piece: Piece) -> None:
        if piece.rule:
            self.fixed[len(self.spans)] = RULES.rules[piece.rule]
        self.spans.append(piece)
        self.morphemes.append(piece.morpheme)


class _Morphemes(dict[Entry, Morpheme]):
    """Entries are shared, so each is spelled and sorted once. A race only repeats the work."""

    def __missing__(self, entry: Entry) -> Morpheme:
        if len(self) > _CACHE_LIMIT:
            self.clear()
        surface = entry.surface
        if surface in PLAIN:
            morpheme = made(PLAIN[surface][0], surface, PLAIN[surface][1])
        else:
            morpheme = of_entry(entry, spell(entry))
            morpheme.fuses = fusing_letters(morpheme)
            morpheme.rescan = bool(
                not _is_word(morpheme)
                or (_NUMERAL.match(surface) and (entry.pos2 == "数詞" or len(surface) == 1))
                or is_numeral_word(entry)
                or surface in readings("bracketed")
                or entry.lemma == "無くなる"
                or (len(surface) > 1 and division_of(morpheme))
            )
        self[entry] = morpheme
        return morpheme


_morphemes = _Morphemes()
_FULL_STOP = made(Kind.STOP, "。", "。")


def _is_word(morpheme: Morpheme) -> bool:
    surface = morpheme.surface
    return bool(
        _BRAILLE_KANA.fullmatch(morpheme.kana)
        and _WORD.fullmatch(surface)
        and not _DRAWN_OUT.fullmatch(surface)
        and surface not in readings("symbol-names")
    )


def build_chain(
    text: str,
    tokens: Sequence[Token],
    options: HouseOptions,
    analyse: Callable[[str], list[Token]],
    exact: Callable[[Token, Morpheme], list[Piece]],
) -> Chain:
    """`analyse` reads what a scanner leaves of a token; `exact` writes a pinned one."""
    chain = Chain()
    morphemes = list(map(_morphemes.__getitem__, map(_ENTRY, tokens)))
    marked = [at for at, token in enumerate(tokens) if morphemes[at].rescan or token.pinned]
    if set_words := find_set_words(text, tokens):
        marked = sorted({*marked, *set_words})
    limits = [tokens[at].start for at in reversed(marked) if tokens[at].pinned]
    site = Site(text, tokens, options, EDGE)
    done = 0
    for index in marked:
        if index < done:
            continue
        chain.spans += tokens[done:index]
        chain.morphemes += morphemes[done:index]
        token, done = tokens[index], index + 1
        if token.pinned:
            limits.pop()
            for piece in exact(token, morphemes[index]):
                chain.add(piece)
        elif index in set_words:
            for piece in set_words[index]:
                chain.add(piece)
            while done < len(tokens) and tokens[done].start < chain.spans[-1].end:
                done += 1
        elif token.entry.surface == "。" != text[token.end : token.end + 1]:
            chain.spans.append(token)
            chain.morphemes.append(_FULL_STOP)
        else:
            site.limit = limits[-1] if limits else len(text)
            position = _scan(chain, site, token, morphemes[index])
            while True:
                while done < len(tokens) and tokens[done].start < position:
                    done += 1
                if position >= tokens[done - 1].end:
                    break
                position = _scan_rest(chain, site, position, tokens[done - 1].end, analyse)
    chain.spans += tokens[done:]
    chain.morphemes += morphemes[done:]
    _fuse(chain)
    _lengthen_euphonic_u(chain, text)
    return chain


def _scan(chain: Chain, site: Site, token: Token, morpheme: Morpheme) -> int:
    """Adds the pieces that start at this token, and returns where they end."""
    site.previous = chain.morphemes[-1] if chain.morphemes else EDGE
    start, entry = token.start, token.entry
    if not _is_word(morpheme):
        pieces = _scan_text(site, start)
    else:
        is_numeral = _NUMERAL.match(entry.surface) and (
            entry.pos2 == "数詞" or entry.surface in "数何幾"
        )
        pieces = (
            (is_numeral_word(entry) and scan_numeral_word(site, token, morpheme))
            or (is_numeral and scan_number(site, start))
            or scan_abbreviation(site, token)
            or scan_naku_naru(site, token, morpheme)
            or divide(token, morpheme)
            or [Piece(start, token.end, morpheme, token.doubt)]
        )
    for piece in pieces:
        chain.add(piece)
    return pieces[-1].end


def _scan_text(site: Site, start: int) -> list[Piece]:
    char = site.text[start]
    # 〇 starts a number only before other digits; 〇〇町 hides a name.
    is_numeral = _NUMERAL.match(
        site.text[start : start + 8].lstrip("〇・") if char == "〇" else char
    )
    return (
        scan_latin(site, start)
        or (scan_number(site, start) if is_numeral else [])
        or scan_symbol(site, start)
    )


def _scan_rest(
    chain: Chain, site: Site, start: int, end: int, analyse: Callable[[str], list[Token]]
) -> int:
    """Takes the next piece of a token that a scanner stopped inside."""
    if site.text[start].isspace():
        return start + 1
    site.previous = chain.morphemes[-1]
    if _WORD.match(site.text[start]):
        first = next(iter(analyse(site.text[start : min(end, start + 64)])), None)
        if first and _is_word(morpheme := _morphemes[first.entry]):
            chain.add(Piece(start, start + first.end, morpheme, first.doubt))
            return start + first.end
    for piece in _scan_text(site, start):
        chain.add(piece)
    return chain.spans[-1].end


def _fuse(chain: Chain) -> None:
    morphemes = chain.morphemes
    for index in compress(range(len(morphemes) - 1), map(_FUSES, morphemes)):
        letters, following = morphemes[index].fuses, morphemes[index + 1]
        if following.kana[:1] not in letters and following.surface[0] not in letters:
            continue
        count, doubtful = fused_length(morphemes, index)
        for later in range(index + 1, index + count + 1):
            chain.fixed.setdefault(later, FUSED)
        span = chain.spans[index]
        if doubtful and not span.doubt:
            chain.spans[index] = Piece(span.start, span.end, morphemes[index], Doubt.SPACING)


def _lengthen_euphonic_u(chain: Chain, text: str) -> None:
    """ウ音便 is long, though the dictionary takes it for the verb's ending: 吸うた → すーた."""
    for match in _BEFORE_TA_OR_TE.finditer(text):
        index = bisect_left(chain.spans, match.end(), key=attrgetter("start"))
        if 0 < index < len(chain.spans) and isinstance(token := chain.spans[index - 1], Token):
            verb, ending = chain.morphemes[index - 1 : index + 1]
            is_ending = ending.kind in DEPENDENT and ending.surface in ("た", "たり", "たら", "て")
            if verb.kind is Kind.VERB and is_ending and not token.pinned:
                kana = verb.kana[:-2] + lengthen(verb.kana[-2:])
                chain.morphemes[index - 1] = replace(verb, kana=kana)


def unwritable(kana: str) -> Doubt | None:
    """The doubt for kana that holds a character with no braille."""
    if _BRAILLE_KANA.fullmatch(kana) or all(char == " " or has_braille(char) for char in kana):
        return None
    return Doubt.NO_BRAILLE
