"""The characters that Aozora Bunko describes because Shift_JIS lacks them."""

import re
import unicodedata

from tenji_editor.formats.numbering import spell_number

_ACCENTS = {
    "`": "\u0300",
    "'": "\u0301",
    "^": "\u0302",
    "~": "\u0303",
    "_": "\u0304",
    ":": "\u0308",
    "&": "\u030a",
}
_ACCENTED = "àáâãäåèéêëìíîïñòóôõöùúûüýÿāēīōū"
_SPELLED = {"AE&": "Æ", "ae&": "æ", "OE&": "Œ", "oe&": "œ", "s&": "ß", "!@": "¡", "?@": "¿"}
_SPELLED |= {"c,": "ç", "C,": "Ç", "o/": "ø", "O/": "Ø"}
_SPELLED |= {
    letter + sign: composed
    for letter in "aeinouyAEINOUY"
    for sign, accent in _ACCENTS.items()
    if len(composed := unicodedata.normalize("NFC", letter + accent)) == 1
    and composed.lower() in _ACCENTED
}
_DESCRIBED = {"感嘆符三つ": "！！！", "感嘆符四つ": "！！！！", "まいらせそろ": "まいらせそろ"}


def described_character(description: str) -> str | None:
    """「てへん＋劣」、第3水準1-84-77 is 挘: a place in JIS X 0213, a code point or a name."""
    if code := re.search(r"U\+([0-9A-Fa-f]{4,5})", description):
        character = chr(int(code[1], 16))
        return character if character.isprintable() else None
    if place := re.search(
        r"(?:水準|、|面区点番号)([12])-([0-9]{1,2})-([0-9]{1,2})(?![0-9])", description
    ):
        plane, row, cell = map(int, place.groups())
        if 1 <= row <= 94 and 1 <= cell <= 94:
            stored = b"\x8f" * (plane - 1) + bytes((0xA0 + row, 0xA0 + cell))
            if character := stored.decode("euc_jis_2004", "ignore"):
                return character
    name = unicodedata.normalize("NFKC", description.partition("、")[0])
    if small := re.fullmatch("小書き(?:平|片)仮名「?(.)」?", name):
        return small[1]
    if voiced := re.fullmatch("(半?)濁点付き(?:平|片)仮名「?(.)」?", name):
        return unicodedata.normalize("NFC", voiced[2] + ("\u309a" if voiced[1] else "\u3099"))
    if roman := re.fullmatch("ローマ数字([0-9]{1,3})(小文字)?", name):
        return spell_number(int(roman[1]), "lower-roman" if roman[2] else "upper-roman")
    if circled := re.fullmatch("丸(?:付き)?「?([0-9]+|[^印」])」?", name):
        return f"（{circled[1]}）"
    return _DESCRIBED.get(name)


def with_accents(line: str) -> str:
    """〔cafe'〕 is café. Brackets that hold no such spelling are the author's, and stay."""
    spellings = "|".join(map(re.escape, _SPELLED))

    def composed(bracketed: re.Match[str]) -> str:
        text, count = re.subn(spellings, lambda spelled: _SPELLED[spelled[0]], bracketed[1])
        return text if count else bracketed[0]

    return re.sub("〔([^〔〕]*)〕", composed, line)
