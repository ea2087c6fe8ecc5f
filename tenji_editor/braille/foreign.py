"""Which Latin text is an address, which is words, and which is only letters."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tenji_editor.braille.latin import (
    ADDRESS_SYMBOLS,
    ALPHABET,
    ENGLISH_PUNCTUATION,
    LETTER,
    LETTER_RUN,
    LETTERS,
)

_SHORT_WORDS = frozenset(
    re.findall("..", "amanasatbebydogohehiifinisitmemynoofohonorsotoupuswedelale")
)
_UNITS_AND_ABBREVIATIONS = frozenset(
    re.findall(
        r"\w+", "atm bar cal cos dpi etc fig gal kcal log max min mmol mol sec sin tan tel ver vol"
    )
)
_DOMAINS = "com|org|net|edu|gov|info|biz|jp|io|uk|us|de|fr|cn|kr|tw|tv|dev|app"

_URL_PART = r"[A-Za-z0-9._~:/?#@!$&*+,;=%\-]*[A-Za-z0-9/=#_]"
_ADDRESS = (
    r"(?<![A-Za-z0-9._+\-])(?:"
    rf"(?:[A-Za-z]+://|www\.){_URL_PART}"
    r"|[A-Za-z0-9][A-Za-z0-9._+\-]*@[A-Za-z0-9\-]+(?:\.[A-Za-z0-9\-]+)+"
    rf"|(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+(?:{_DOMAINS})(?![A-Za-z0-9])(?:/(?:{_URL_PART})?)?"
    r"|(?=[0-9_]*[A-Za-z])[A-Za-z0-9]+(?:_+[A-Za-z0-9]+)+(?:\.[A-Za-z0-9]+)*)"
)
_TOKEN = f"(?:{LETTERS}|[0-9]+)++(?:['’.&/-](?:{LETTERS}|[0-9]+)++)*"
_IN_ADDRESS = f"[A-Za-z0-9{re.escape(''.join(ADDRESS_SYMBOLS))}]"
_IN_QUOTES = f'(?:{LETTERS}|[0-9 "{re.escape("".join(ENGLISH_PUNCTUATION))}])'

_STRETCH = (
    f"⠠⠦(?P<marked_address>{_IN_ADDRESS}(?:{_IN_ADDRESS}|(?!⠠⠴|⠠⠦)[⠁-⣿])*+)(?P<end_address>⠠⠴)?"
    f"|⠦(?P<marked_words>(?=[^⠴⠦A-Za-z0-9À-ſ]*[A-Za-z0-9À-ſ])(?:{_IN_QUOTES}|(?![⠴⠦])[⠁-⣿])++)"
    "(?P<end_words>⠴)?"
    f"|⠰{LETTER_RUN}"
    f"|(?P<address>{_ADDRESS})"
    f"|(?P<chain>{_TOKEN}(?:(?:[,.;:!?]? | & )(?!{_ADDRESS}){_TOKEN})*)"
)


class Stretch(NamedTuple):
    """`start` to `end` is the text; the signs around it, where written out, reach further."""

    is_address: bool
    outer_start: int
    start: int
    end: int
    outer_end: int
    is_closed: bool = True


def find_stretches(text: str) -> Iterator[Stretch]:
    """The addresses and the runs of foreign words in folded spaced kana."""
    # `re` compiles on first use, which a text without Latin letters never pays for.
    for match in re.finditer(_STRETCH, text):
        start, end = match.span()
        if match["marked_address"]:
            closed = bool(match["end_address"])
            yield Stretch(True, start, *match.span("marked_address"), end, closed)
        elif match["marked_words"]:
            closed = bool(match["end_words"])
            yield Stretch(False, start, *match.span("marked_words"), end, closed)
        elif match["address"]:
            yield Stretch(True, start, start, end, end)
        elif match["chain"] and (words := _words_in(text, start, end)):
            yield words


def _words_in(text: str, start: int, end: int) -> Stretch | None:
    """One word makes its Latin neighbours words too; numbers at either end stay outside."""
    tokens = [
        token for token in re.compile(_TOKEN).finditer(text, start, end) if _is_latin(token[0])
    ]
    if not any(_is_word(token[0]) for token in tokens):
        return None
    start, end = tokens[0].start(), tokens[-1].end()
    while text[end : end + 1] in (".", "!", "?"):
        end += 1
    return Stretch(False, start, start, end, end)


def _is_latin(token: str) -> bool:
    """Not a number, nor a number with its unit: 12kg."""
    return re.match(LETTER, token) is not None or _is_word(token)


def _is_word(token: str) -> bool:
    """Garden, iPhone, of, résumé and 70's are words; PTA, kcal, abc and 12ab34 are not."""
    if token.lower() in _SHORT_WORDS:
        return not token.isupper()
    if re.search("[À-ſ\u0300-\u036f]|['’][a-z]", token):
        return True
    return any(
        re.search("[aeiouy]", piece) and piece not in ALPHABET
        for found in re.findall("(?<![0-9a-z])[a-z]{3,}|[A-Z][a-z]{2,}", token)
        if (piece := found.lower()) not in _UNITS_AND_ABBREVIATIONS
    )
