"""Spaced kana to cells. No blank is added or removed here."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import accumulate, groupby

from tenji_editor.braille import latin
from tenji_editor.braille.foreign import Stretch, find_stretches
from tenji_editor.braille.numbers import NUMBER, NUMBER_SIGN, continues_number, number_cells
from tenji_editor.braille.pages import BLANK
from tenji_editor.braille.scripts import to_hiragana
from tenji_editor.braille.syllables import FULL_SIZE, LENGTHENED_BY_U, RESPELLED, SYLLABLES
from tenji_editor.braille.symbols import (
    BETWEEN_NUMBERS,
    BY_CHARACTER,
    CLOSER_OF,
    CONNECTOR,
    LIKE_LETTERS,
    NESTED,
    NO_BRAILLE,
)
from tenji_editor.braille.units import Role, Unit, cells_of, kana_of

_KANA_CELLS = SYLLABLES | {spelling: SYLLABLES[sound] for spelling, sound in RESPELLED.items()}
_VOICING = "\u3099"
_LETTER_ROLES = (Role.LETTERS, Role.FOREIGN_WORD, Role.ADDRESS)
_KANA_ROLES = (Role.KANA, Role.APPROXIMATE)

_TOKEN = (
    "(?P<kana>[ぁ-ゖヷ-ヺーゝゞ][\u3099\u309a]?)(?P<small>[ぁぃぅぇぉゃゅょゎ])?"
    "|(?P<blank>\\s)"
    f"|⠼?(?P<number>{NUMBER})"
    f"|⠰?(?P<letters>{latin.LETTER_RUN})"
    "|†(?P<note>[0-9]+)"
    "|(?P<dash>[―—─━]+)"
    "|(?P<dots>[…‥⋯]+|\\.{3,}|・{3,})"
    "|(?P<cell>[⠁-⣿])"
    "|(?P<invisible>[\u00ad\u200b-\u200f\u2060\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef])"
    "|(?P<other>.)"
)
_LATIN = re.compile("[A-Za-zÀ-ÖØ-öø-ſⅠ-ⅿＡ-Ｚａ-ｚ⠦]")
_IN_PHRASE = re.compile("[&0-9A-Za-zÀ-ſⅠ-ⅿ＆０-９Ａ-Ｚａ-ｚ]")
_NESTING = re.compile("[「“〝｢][^」”〟〞｣]*[「“〝｢]|[（(][^）)]*[（(]")
_SYLLABLE = re.compile(".[ぁぃぅぇぉゃゅょ]?", re.DOTALL)
_CONTEXT_FREE = SYLLABLES | {char: BY_CHARACTER[char].cells for char in "。、「」『』（）？！"}


def to_cells(kana: str) -> str:
    if _needs_context(kana):
        return cells_of(encode(kana))
    return BLANK.join(map(_word_cells, kana.split(" ")))


def encode_words(words: Sequence[tuple[int, str]]) -> list[str]:
    """The cells of each (blanks before, kana) word of a paragraph."""
    kanas = [kana for _, kana in words]
    whole = "".join(kanas)
    if not _needs_context(whole):
        return list(map(_word_cells, kanas))
    if "⠦" in whole or _NESTING.search(whole):
        return _encode_together(words)
    # A foreign phrase cannot reach across a word that has no letter or digit.
    cells: list[str] = []
    for may_be_phrase, group in groupby(words, lambda word: bool(_IN_PHRASE.search(word[1]))):
        run = list(group)
        together = may_be_phrase and len(run) > 1
        cells += _encode_together(run) if together else [_word_cells(kana) for _, kana in run]
    return cells


def _encode_together(words: Sequence[tuple[int, str]]) -> list[str]:
    # A word with no blanks before it still ends the one before.
    spaced = [" " * max(blanks, 1) + kana for blanks, kana in words]
    ends = list(accumulate(map(len, spaced)))
    cells = [""] * len(words)
    index = position = 0
    for unit in encode("".join(spaced)):
        if unit.kana and position >= ends[index]:
            index += 1
        if position >= ends[index] - len(words[index][1]):
            cells[index] += unit.cells
        position += len(unit.kana)
    return cells


def encode(kana: str) -> list[Unit]:
    """Units whose kana, joined, is exactly `kana`."""
    text = kana.translate(_folding())
    units: list[Unit] = []
    position = 0
    for stretch in find_stretches(text) if _LATIN.search(text) else ():
        units += _japanese_units(text, kana, position, stretch.outer_start)
        units += _enclosed_units(text, kana, stretch)
        position = stretch.outer_end
    units += _japanese_units(text, kana, position, len(text))
    if _NESTING.search(kana):
        _double_nested(units)
    return _with_connectors(units)


def has_braille(char: str) -> bool:
    return all(unit.role is not Role.NO_BRAILLE for unit in encode(char))


def _needs_context(kana: str) -> bool:
    return bool(_LATIN.search(kana) or _NESTING.search(kana))


@lru_cache(maxsize=1 << 16)
def _word_cells(word: str) -> str:
    try:
        return "".join([_CONTEXT_FREE[syllable] for syllable in _SYLLABLE.findall(word)])
    except KeyError:
        return cells_of(encode(word))


@cache
def _folding() -> dict[int, str]:
    """One character for one, so that offsets hold: to hiragana and to ASCII."""
    wide = (chr(code) for code in (*range(0xFF01, 0xFF5F), *range(0xFF61, 0xFFA0)))
    table = {
        ord(char): to_hiragana(unicodedata.normalize("NFKC", char))
        for char in wide
        if char not in "？！：（）～"  # wide, they are Japanese even beside English
    }
    table |= {code: to_hiragana(chr(code)) for code in range(ord("ァ"), ord("ヾ") + 1)}
    return table | str.maketrans({"゛": _VOICING, "゜": "\u309a", BLANK: " ", "\u3000": " "})


def _japanese_units(text: str, original: str, position: int, end: int) -> Iterator[Unit]:
    tokens = re.compile(_TOKEN, re.DOTALL)
    previous = ""
    while match := tokens.match(text, position, end):
        start, position = match.span()
        if match["kana"]:
            sound = _sound(match["kana"], previous)
            if sound + (match["small"] or "") in _KANA_CELLS:
                sound += match["small"] or ""
            else:
                position = match.end("kana")
            cells, role = _kana_cells(sound, previous)
            previous = sound
        else:
            cells, role = _other_cells(match)
            previous = ""
        yield Unit(original[start:position], cells, role)


def _sound(kana: str, previous: str) -> str:
    """Composes voicing marks, and expands ゝ and ゞ: いすゞ is いすず."""
    if kana[0] in "ゝゞ" and previous:
        unvoiced = unicodedata.normalize("NFD", previous)[0]
        kana = unvoiced + _VOICING * (kana != "ゝ")
    return kana if len(kana) == 1 else unicodedata.normalize("NFC", kana)


def _kana_cells(sound: str, previous: str) -> tuple[str, Role]:
    if sound in _KANA_CELLS:
        return _KANA_CELLS[sound], Role.KANA
    if sound == "ぅ" and previous[-1:] in LENGTHENED_BY_U:
        return SYLLABLES["ー"], Role.APPROXIMATE
    if nearest := SYLLABLES.get(FULL_SIZE.get(sound[0], sound[0])):
        return nearest, Role.APPROXIMATE
    return NO_BRAILLE, Role.NO_BRAILLE


def _other_cells(match: re.Match[str]) -> tuple[str, Role]:
    kind = match.lastgroup or ""
    found = match[kind]
    if kind == "blank":
        return BLANK, Role.BLANK
    if kind == "number":
        return number_cells(found), Role.NUMBER
    if kind == "letters":
        return latin.letters_cells(found), Role.LETTERS
    if kind == "note":  # its number stands between the two cells of 文中注記符
        return number_cells(found).join(BY_CHARACTER["†"].cells), Role.PUNCTUATION
    if kind in ("dash", "dots"):
        return BY_CHARACTER["―" if kind == "dash" else "…"].cells, Role.LINE
    if kind == "cell":
        return found, Role.CELLS
    if kind == "invisible":
        return "", Role.SYMBOL
    before = match.string[match.start() - 1 : match.start()]
    after = match.string[match.end() : match.end() + 1]
    if found in BETWEEN_NUMBERS and before.isdigit() and after.isdigit():
        return BETWEEN_NUMBERS[found], Role.SYMBOL
    if found == '"':
        found = "」" if before.strip() else "「"
    symbol = BY_CHARACTER.get(found)
    return (symbol.cells, symbol.role) if symbol else (NO_BRAILLE, Role.NO_BRAILLE)


def _enclosed_units(text: str, original: str, stretch: Stretch) -> Iterator[Unit]:
    inside = slice(stretch.start, stretch.end)
    if stretch.is_address:
        opening, closing, spell = latin.OPEN_ADDRESS, latin.CLOSE_ADDRESS, latin.address_units
    else:
        opening, closing, spell = latin.OPEN_QUOTE, latin.CLOSE_QUOTE, latin.english_units
    yield Unit(original[stretch.outer_start : stretch.start], opening, Role.OPENING)
    yield from spell(text[inside], original[inside])
    if stretch.is_closed:
        yield Unit(original[stretch.end : stretch.outer_end], closing, Role.CLOSING)


def _double_nested(units: list[Unit]) -> None:
    """A pair directly inside a pair of its own kind takes the double form: 「あ『い』」."""
    for opener in ("「", "（"):
        closer = CLOSER_OF[opener]
        opened: list[tuple[int, list[tuple[int, int]]]] = []  # each with the pairs inside it
        for index, unit in enumerate(units):
            symbol = BY_CHARACTER.get(unit.kana.translate(_folding()))
            if symbol is None or symbol.cells != unit.cells:
                continue
            if symbol.kana == opener:
                opened.append((index, []))
            elif symbol.kana == closer and opened:
                start, inner = opened.pop()
                for pair in inner:
                    for at, sign in zip(pair, (opener, closer), strict=True):
                        units[at] = units[at]._replace(cells=BY_CHARACTER[NESTED[sign]].cells)
                if opened:
                    opened[-1][1].append((start, index))


def _with_connectors(units: list[Unit]) -> list[Unit]:
    """Adds つなぎ符 where kana would be read as more of a number or of letters; joins gaps."""
    joined: list[Unit] = []
    last: Unit | None = None
    for index, unit in enumerate(units):
        if last and unit.role in _KANA_ROLES and last.role not in _KANA_ROLES:
            if _needs_connector(last, units[index : index + 4]):
                joined.append(Unit("", CONNECTOR, Role.CONNECTOR))
        elif last and unit.role is last.role is Role.NO_BRAILLE:
            joined[-1] = joined[-1]._replace(kana=kana_of((joined[-1], unit)))
            continue
        joined.append(unit)
        last = unit if unit.cells else last
    return joined


def _needs_connector(last: Unit, following: list[Unit]) -> bool:
    if last.role is Role.NUMBER and last.cells.startswith(NUMBER_SIGN):
        return continues_number(cells_of(following))
    if last.role is Role.CLOSING:
        return last.cells.endswith(latin.CLOSE_QUOTE)
    return last.role in _LETTER_ROLES or last.kana.translate(_folding()) in LIKE_LETTERS
