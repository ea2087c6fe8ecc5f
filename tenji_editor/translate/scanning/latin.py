"""Latin words, abbreviations and addresses, which the dictionary would cut anywhere."""

import re
import unicodedata

from tenji_editor.translate.morphemes import Kind, Piece, made
from tenji_editor.translate.scanning.site import Site

_LETTER = "A-Za-zÀ-ÖØ-öø-ž"
_IN_NAME = "-A-Za-z0-9.+%_－．＋＿"
_DOMAIN = "[A-Za-z0-9][-A-Za-z0-9－]*+"
_PATH = "[-A-Za-z0-9._~:/?#@!$&*+,;=%－．／：＿～＝＆＃％]*[A-Za-z0-9/／=_-]"
_ADDRESS = re.compile(
    f"(?<![{_IN_NAME}])(?:"
    f"(?:(?:https?|ftp|file)[:：][/／]{{2}}|www[.．]){_PATH}"
    f"|[{_IN_NAME}]++[@＠]{_DOMAIN}(?:[.．]{_DOMAIN})+"
    f"|(?:{_DOMAIN}[.．])+(?:com|org|net|edu|gov|info|jp|io)(?![A-Za-z0-9])(?:[/／](?:{_PATH})?)?"
    f"|[A-Za-z0-9]++(?:[_＿]++[A-Za-z0-9]++)+(?:[.．][A-Za-z0-9]+)*"
    ")"
)
_WORD = re.compile(
    f"(?:[{_LETTER}Ⅰ-ⅿ]|[0-9]++['’](?=s))[{_LETTER}0-9Ⅰ-ⅿ]*+"
    f"(?:[-－‐.．'’/／][{_LETTER}0-9]++)*+(?:[+＋]{{2}})?"
)
_ERA = re.compile("[MTSHR](?=[0-9]{1,2}年)")
_PAGE = re.compile(r"(?:pp?|PP?)[.．] ?(?=[0-9])")
_ENGLISH_GOES_ON = re.compile(f"[.,!?:;]+(?= +[{_LETTER}0-9])")
_ENGLISH_ENDS = re.compile("[.!?]+")


def scan_latin(site: Site, start: int) -> list[Piece]:
    """Empty when no Latin word or address starts here."""
    text, limit = site.text, site.limit
    if address := _ADDRESS.match(text, start, limit):
        return [Piece(start, address.end(), made(Kind.ADDRESS, address[0], _ascii(address[0])))]
    if page := _PAGE.match(text, start, limit):
        printed = page[0].rstrip(" .．")
        return [Piece(start, page.end(), made(Kind.LETTERS, printed, printed.lower()))]
    word = _ERA.match(text, start, limit) or _WORD.match(text, start, limit)
    if word is None:
        return []
    end = word.end()
    punctuation = _ENGLISH_GOES_ON.match(text, end, limit)
    is_initials = site.char(end - 2) in tuple(".．") and site.char(end) in tuple(".．")
    if punctuation is None and site.previous.kind is Kind.LETTERS:
        punctuation = _ENGLISH_ENDS.match(text, end, limit)
    end = punctuation.end() if punctuation else min(end + is_initials, limit)
    printed = text[start:end]
    return [Piece(start, end, made(Kind.LETTERS, printed, _ascii(printed), long=True))]


def _ascii(printed: str) -> str:
    return unicodedata.normalize("NFKC", printed).replace("’", "'").replace("‐", "-")
