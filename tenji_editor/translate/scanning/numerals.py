"""Numerals in digits or kanji, as the groups of digits that braille writes."""

import re
from typing import NamedTuple

from tenji_editor.translate.options import HouseOptions

_DIGITS = str.maketrans("〇○零一二三四五六七八九壱弐参拾．", "000123456789123十.")
_SMALL = {"十": 10, "百": 100, "千": 1000}
LARGE = {"万": "まん", "萬": "まん", "億": "おく", "兆": "ちょー"}
_D = "[一二三四五六七八九]"
_FIGURES = r"(?:[1-9][0-9]{0,2}(?:[,，][0-9]{3})+(?![0-9])|[0-9]+)(?:[.．][0-9]+)?"
_COUNTED = "[一二三四五六七八九1-9]"
# 四五十 and 十四五 hold a 概数, so two digits may stand where one belongs.
_WITH_UNITS = (
    rf"(?=(?:{_D}{_D}|{_COUNTED})?[十拾百千])(?:(?:{_D}{_D}|{_COUNTED})?千)?"
    rf"(?:(?:{_D}{_D}|{_COUNTED})?百)?(?:(?:{_D}{_D}|{_COUNTED})?[十拾])?(?:{_D}{{1,2}}|[0-9]{{1,3}})?"
)
_POSITIONAL = "[〇零一二三四五六七八九壱弐][〇○一二三四五六七八九]*"
GROUP = re.compile(f"({_WITH_UNITS}|{_FIGURES}|{_POSITIONAL})([万萬億兆]?)")
_TERM = re.compile("([0-9]*)([十百千]?)")
_SOUNDS = {
    "一": "い[ちっつ]",
    "二": "に|じ",
    "三": "さん",
    "四": "し|よん?",
    "五": "ご",
    "六": "ろ[くっ]|りく",
    "七": "しち|なな",
    "八": "は[ちっ]",
    "九": "きゅ[うー]|く",
    "十": "じゅ[うーっ]|じっ",
    "百": "[ひびぴ]ゃ[くっ]",
    "千": "[せぜ]ん",
}
_SPOKEN = (
    "いち/いっ",
    "に",
    "さん",
    "し",
    "ご",
    "ろく/ろっ",
    "しち",
    "はち/はっ",
    "きゅう",
    "じゅう/じっ",
)
_NUMERAL_RUN = re.compile(f"([{''.join(_SOUNDS)}]+)")


class Group(NamedTuple):
    """Up to four digits, and the まん, おく or ちょー after them."""

    start: int
    end: int
    kana: str


def read_groups(text: str, start: int, limit: int) -> list[Group]:
    """八万六千四百 → 8まん, 6400. Empty when no numeral starts here."""
    groups: list[Group] = []
    allowed = "兆億万"
    while match := GROUP.match(text, start, limit):
        unit = match[2].replace("萬", "万")
        if unit not in allowed:
            break
        groups.append(Group(start, match.end(), digits_of(match[1]) + LARGE.get(unit, "")))
        if not unit:
            break
        start, allowed = match.end(), allowed[allowed.index(unit) + 1 :]
    return groups


def digits_of(numeral: str) -> str:
    """三百五 → 305; 二三百 → 2⠼300; 十四五 → 14⠼5; 1,200 → 1200."""
    plain = numeral.translate(_DIGITS).replace(",", "").replace("，", "")
    if _SMALL.keys().isdisjoint(plain):
        return plain
    total, rough = 0, ""
    for count, unit in _TERM.findall(plain):
        size = _SMALL.get(unit, 1)
        if len(count) == 2 and not numeral[-1].isascii() and is_rough(count):
            if unit and not total:
                rough, count = f"{count[0]}⠼", count[1]
            else:
                return f"{rough}{total + int(count[0]) * size}⠼{int(count[1]) * size}"
        if count or unit:
            total += int(count or 1) * size
    return f"{rough}{total}"


def is_rough(digits: str) -> bool:
    """Whether two digits are neighbours, as in 四五人: a 概数."""
    return len(digits) == 2 and digits in "123456789"


def in_myriads(group: Group, text: str) -> list[Group]:
    """86,400 → 8まん, 6400, each with the span of its own digits."""
    whole, point, fraction = group.kana.partition(".")
    if not whole.isdigit() or not 4 < len(whole) <= 16 or whole[0] == "0":
        return [group]
    places = [at for at in range(group.start, group.end) if text[at] not in ",，"]
    groups: list[Group] = []
    for power, unit in ((12, "ちょー"), (8, "おく"), (4, "まん"), (0, point + fraction)):
        low, high = max(len(whole) - power - 4, 0), len(whole) - power
        if high > 0 and (int(whole[low:high]) or (not power and point)):
            if groups:
                groups[-1] = groups[-1]._replace(end=places[low])
            groups.append(Group(places[low], group.end, f"{int(whole[low:high])}{unit}"))
    return groups


def by_house_style(kana: str, options: HouseOptions) -> str:
    if options.thousands_in_kana and (match := re.fullmatch(r"([1-9])000([^0-9.⠼]*)", kana)):
        return match[1] + ("ぜん" if match[1] == "3" else "せん") + match[2]
    return kana


def with_digits(surface: str, kana: str) -> str | None:
    """一流, いちりゅー → 1りゅー. None unless every numeral has its Chinese reading."""
    runs = _NUMERAL_RUN.split(surface)
    if not 1 < len(runs) < 12 or len(surface) > 24:
        return None
    pattern = "".join(
        "".join(f"(?:{_SOUNDS[char]})" for char in run) if index % 2 else "(.+?)" if run else "()"
        for index, run in enumerate(runs)
    )
    match = re.fullmatch(pattern, kana)
    if match is None:
        return None
    numerals = [*map(digits_of, runs[1::2]), ""]
    return "".join(part + digits for part, digits in zip(match.groups(), numerals, strict=True))


def in_kana(written: str) -> str | None:
    """1ぱい → いっぱい, 10ぷん → じっぷん. None unless it is 1 to 10 and a counter."""
    match = re.fullmatch("([1-9]|10)([ぁ-ゖー]*)", written)
    if match is None:
        return None
    whole, _, clipped = _SPOKEN[int(match[1]) - 1].partition("/")
    clips = (
        "かきくけこぱぴぷぺぽ" if whole == "ろく" else "かきくけこさしすせそたちつてとぱぴぷぺぽ"
    )
    return (clipped if clipped and match[2].startswith(tuple(clips)) else whole) + match[2]
