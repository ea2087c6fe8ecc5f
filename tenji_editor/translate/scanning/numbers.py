"""A number in the text, with its counter: digits or kana, and which sound."""

import re

from tenji_editor.translate.lists import readings, words
from tenji_editor.translate.morphemes import Kind, Piece, made
from tenji_editor.translate.rules.given import FRACTION, LARGE_NUMBER
from tenji_editor.translate.scanning.counters import (
    LONGEST,
    Counter,
    counters,
    native_reading,
    unlisted_counter,
)
from tenji_editor.translate.scanning.numerals import (
    GROUP,
    LARGE,
    Group,
    by_house_style,
    digits_of,
    in_myriads,
    is_rough,
    read_groups,
)
from tenji_editor.translate.scanning.site import Site
from tenji_editor.translate.spelling import spell
from tenji_editor.translate.words import Doubt

_CODE = re.compile(
    r"[0-9]+(?:[-－‐−ー―][0-9]+){2,}|[0-9]+[-－‐−][0-9]+"
    r"|[0-9]+(?:[.．][0-9]+){2,}|[0-9]+(?:[/／][0-9]+){2,}|[0-9]+(?:[:：][0-9]+)+"
)
_CODE_SIGNS = str.maketrans("－‐−ー―．／：", "-----./:")
_SLASHED = re.compile(r"([0-9]{1,4})([/／⁄])([0-9]{1,4})(?![0-9/／])([(（][月火水木金土日])?")
_VAGUE = re.compile("[数何幾](?:[十百千][万億兆]?|[万億兆])|[数何幾]")
_VAGUE_SOUNDS = {
    "数": "すー",
    "何": "なん",
    "幾": "いく",
    "十": "じゅー",
    "百": "ひゃく",
    "千": "せん",
}
_DOTTED = re.compile("[・.．]([〇○一二三四五六七八九十]+|[0-9]+)")
_SHARED_UNIT = re.compile("[～〜~][0-9一二三四五六七八九十百千,.]{1,8}([万億兆])")
_RANGE_AHEAD = re.compile("[～〜~][0-9一二三四五六七八九十]")
_DATE_NAME = re.compile("事件|運動|事変|革命|宣言|独立|テロ|同時|スト|闘争|以[降後前]|の[記教震]")
_FIRST_OF_MONTH = re.compile(
    "付|から|より|[(（]|午[前後]|未明|現在|時点|施行|発[売行効]|まで|に(?!.{0,5}[0-9一二三四五何数必幾])"
)
_HITO_SPELLED_OUT = re.compile(r"と(?![二三言云思考同呼書ぁ-ヶ0-9A-Za-z])\w")
_MEANS_FULL = re.compile("[にだなであ]|[入詰]")
_DIVIDES = re.compile("の[0-9一二三四五六七八九十百千]|す[るれ]|され|し[てた、]")
_PERIOD_IN_LAW = re.compile("以[内上下]|未満|を(超え|経過)")


def scan_number(site: Site, start: int) -> list[Piece]:
    """Empty when no number starts here."""
    text = site.text
    if code := _CODE.match(text, start, site.limit):
        return _code(site, code)
    if slashed := _SLASHED.match(text, start, site.limit):
        return _slashed(slashed)
    groups = _within_tokens(site, start)
    if not groups:
        return _vague(site, start)
    if _starts_name(site, groups[-1]):
        return []
    groups, doubt = _strung(site, groups)
    last = groups[-1]
    counter = _counter_at(site, last.end)
    printed = text[last.start : last.end]
    if is_rough(last.kana) and printed.isalpha() and "十" not in printed:
        # 四五人 is four or five; after 第, a month or an era's name it is forty-five.
        is_exact = site.char(start - 1) in tuple("第月年時治正和成")
        groups[-1], doubt = (
            last._replace(kana=last.kana if is_exact else "⠼".join(last.kana)),
            Doubt.NUMBER,
        )
    elif len(last.kana) > 4:
        groups[-1:] = _long_run(site, last, counter is not None)
    if last.kana.isdigit() and (shared := _SHARED_UNIT.match(text, last.end)):
        groups[-1] = groups[-1]._replace(kana=groups[-1].kana + LARGE[shared[1]])
    if len(groups) == 1 and (native := _native(site, groups[0], counter)):
        return native
    pieces = [
        _number(group.start, group.end, by_house_style(group.kana, site.options), text, doubt)
        for group in groups
    ]
    pieces[1:] = [piece._replace(rule=LARGE_NUMBER.name) for piece in pieces[1:]]
    vague = site.char(last.end)
    if vague in ("数", "何", "幾") and last.kana.endswith("0") and _counter_at(site, last.end + 1):
        kana = pieces[-1].morpheme.kana + _VAGUE_SOUNDS[vague]
        pieces[-1] = _number(pieces[-1].start, last.end + 1, kana, text)
    counted = _counted(site, pieces[-1])
    if not counted and len(printed) == 1 and not printed.isascii() and len(text) > 1:
        pieces[-1] = pieces[-1]._replace(doubt=doubt or Doubt.NUMBER)  # 八 may be a person
    return pieces + counted


def _number(start: int, end: int, kana: str, text: str, doubt: Doubt | None = None) -> Piece:
    return Piece(start, end, made(Kind.NUMBER, text[start:end], kana, long=True), doubt)


def _within_tokens(site: Site, start: int) -> list[Group]:
    """The numeral, short of any word that only starts like one: 3三振, 十万石."""
    groups = read_groups(site.text, start, site.limit)
    if groups and (last := site.token_at(groups[-1].end - 1)) and last.start > start:
        runs_on = (
            last.end > groups[-1].end
            and last.entry.pos2 != "数詞"
            and last.entry.surface[0] not in LARGE
        )
        if runs_on and not _counter_at(site, groups[-1].end):
            return read_groups(site.text, start, last.start)
    return groups


def _long_run(site: Site, group: Group, is_counted: bool) -> list[Group]:
    """A quantity is written with まん and おく; a run with no comma and no counter is a code."""
    printed = site.text[group.start : group.end].replace("，", ",")
    if not site.options.long_digit_runs:
        return in_myriads(group, site.text) if is_counted or "," in printed else [group]
    return [group._replace(kana=printed) if printed.isascii() else group]


def _starts_name(site: Site, group: Group) -> bool:
    """八五郎, 七造, 三ちゃん: numbers in names are kana."""
    following = site.token_at(group.end)
    if following is None or group.end - group.start > 2 or site.text[group.start].isascii():
        return False
    entry = following.entry
    is_given_name = entry.pos4 == "名" and not _counter_at(site, group.end)
    return (
        is_given_name
        or entry.surface[-1] == "郎"
        or entry.surface in words("after-numerals-in-names")
    )


def _code(site: Site, match: re.Match[str]) -> list[Piece]:
    """Phone numbers, versions and times keep their digits; 3-5人 is a range."""
    kana = match[0].translate(_CODE_SIGNS)
    low, _, high = kana.partition("-")
    doubt = Doubt.SYMBOL if ":" in kana else None
    counter = _counter_at(site, match.end())
    if counter and high.isdigit() and (len(low), low) < (len(high), high) and counter[0] != "号":
        kana, doubt = f"{low}～{high}", Doubt.SYMBOL
    piece = _number(match.start(), match.end(), kana, site.text, doubt)
    return [piece, *_counted(site, piece)]


def _slashed(match: re.Match[str]) -> list[Piece]:
    """1/2 is a fraction; 5/12 is more likely a date, and stays as it is."""
    above, sign, below, weekday = match.groups()
    text, start, end = match.string, match.start(), match.end(3)
    is_common = int(above) < int(below) and below in ("2", "3", "4", "5", "6", "8", "100", "1000")
    if sign != "⁄" and (weekday or not is_common):
        return [_number(start, end, f"{above}/{below}", text, Doubt.SYMBOL)]
    doubt = None if sign == "⁄" else Doubt.SYMBOL
    return [
        _number(start, match.end(2), f"{below}ぶんの", text, doubt),
        _number(match.end(2), end, above, text)._replace(rule=FRACTION.name),
    ]


def _strung(site: Site, groups: list[Group]) -> tuple[list[Group], Doubt | None]:
    """Adds what follows a comma or a dot: 五、六人, 二・二六事件, 三・五倍."""
    text, last = site.text, groups[-1]
    if "." in last.kana:
        month, _, day = last.kana.partition(".")
        if len(month) <= 2 and len(day) <= 2 and _DATE_NAME.match(text, last.end):
            return [*groups[:-1], last._replace(kana=f"{month}⠼{day}")], Doubt.NUMBER
    elif site.char(last.end) in tuple("、，,") and last.kana[-1].isdigit():
        more = GROUP.match(text, last.end + 1, site.limit)
        high = digits_of(more[1]) if more else ""
        if more and is_rough(last.kana[-1] + high[0]) and not high[1:].strip("0"):
            is_list = site.char(more.end()) in tuple("、，,") or site.char(last.start - 1) == "、"
            is_list = is_list and not _counter_at(site, more.end())
            if not is_list and (len(high) == 1 or not more[1].isascii()):
                low = last.kana
                if len(low) == 3 and low[1] == "0" and len(high) == 2:
                    hundred = {"3": "びゃく", "6": "ぴゃく", "8": "ぴゃく"}.get(low[0], "ひゃく")
                    groups = [*groups[:-1], Group(last.start, last.end - 1, low[0] + hundred), last]
                    last, low = last._replace(start=last.end - 1), low[2]
                kana = f"{low}⠼{high}{LARGE.get(more[2], '')}"
                return [*groups[:-1], Group(last.start, more.end(), kana)], None
    elif last.kana.isdigit() and (more := _DOTTED.match(text, last.end, site.limit)):
        is_name = _DATE_NAME.match(text, more.end())
        if is_name or not more[1].isascii():
            is_pair = is_rough(last.kana + digits_of(more[1]))
            sign = "." if _counter_at(site, more.end()) and not (is_name or is_pair) else "⠼"
            sign = "." if site.char(more.end()) in tuple("%％") else sign
            kana = last.kana + sign + digits_of(more[1])
            return [*groups[:-1], Group(last.start, more.end(), kana)], Doubt.NUMBER
    return groups, None


def _vague(site: Site, start: int) -> list[Piece]:
    """十, 百 and 千 after 数 or 何 are kana: 何千羽 → なんぜんば. So is 万 by itself."""
    text = site.text
    match = _VAGUE.match(text, start, site.limit)
    if match is None:
        if text[start] not in LARGE:
            return []
        piece = _number(start, start + 1, LARGE[text[start]], text)
        return [piece, *_counted(site, piece)]
    kana = "".join(_VAGUE_SOUNDS.get(char) or LARGE[char] for char in match[0])
    kana = kana.replace("なんひゃ", "なんびゃ").replace("なんせ", "なんぜ")
    counter = _counter_at(site, match.end())
    if len(match[0]) == 1 and not (counter and counter[0] not in words("not-counted-vaguely")):
        return []
    if counter and counter[1].kana[0] in "かきくけこさしすせそたちつてとはひふへほぱぴぷぺぽ":
        is_chinese = not counter[1].native_up_to
        kana = re.sub("じゅー$", "じっ", kana) if is_chinese else kana
        kana = re.sub("ゃく$", "ゃっ", kana) if counter[1].after_stop else kana
    piece = _number(start, match.end(), kana, text)
    return [piece, *_counted(site, piece)]


def _counter_at(site: Site, start: int) -> tuple[str, Counter] | None:
    """The longest listed counter here that is not merely the start of another word."""
    text, table = site.text, counters()
    for end in range(min(start + LONGEST, site.limit), start, -1):
        if counter := table.get(text[start:end]):
            if text[start] in "男女" and site.char(start - 1) in ("十", "0"):
                break  # 四十男 is a man of forty, not a fortieth son
            token = site.token_at(end - 1)
            if token is None or token.end == end or text[end : token.end] in readings("tails"):
                return text[start:end], counter
            if token.start < start or text[start:end] in words("sure-counters"):
                return text[start:end], counter
    return None


def _native(site: Site, group: Group, found: tuple[str, Counter] | None) -> list[Piece]:
    """Native numbers are kana, even if printed in digits: 2人 → ふたり."""
    text, start = site.text, group.start
    in_range = site.char(start - 1) in tuple("～〜~") and site.char(start - 2).isnumeric()
    if site.previous.surface == "第" or _RANGE_AHEAD.match(text, group.end):
        return []
    if found is None:
        return _native_prefix(site, group)
    printed, counter = found[0].replace("ツ", "つ"), found[1]
    end = group.end + len(printed)
    kana, doubt = native_reading(group.kana, printed, counter), None
    if in_range and printed != "つ":
        return []
    if printed == "日" and group.kana in ("1", "01"):
        is_date = site.char(start - 1) == "月" or (
            _FIRST_OF_MONTH.match(text, end)
            or (site.previous.kind is Kind.EDGE and end == len(text))
            or (site.char(end) == "、" and text[start] == "1" and site.previous.surface == "は")
        )
        kana = "ついたち" if is_date else None
        doubt = None if site.char(start - 1) == "月" else Doubt.NUMBER
    elif text[start:end] in ("二十歳", "二十才"):
        kana, doubt = "はたち", Doubt.NUMBER
    elif printed == "月" and group.kana == "1" and text[start] == "一":
        if re.match(
            "[半余程]|ほど|あまり|ばかり|[くぐ]らい|も|[経た]っ|前|後|足らず", text[end : end + 4]
        ):
            kana, doubt = "ひとつき", Doubt.NUMBER
    elif text[start:end] == "一円" and site.previous.kind in (Kind.NOUN, Kind.SUFFIX):
        kana, doubt = "いちえん", Doubt.NUMBER  # 関東一円 is a region
    elif text[start:end] == "一杯" and _MEANS_FULL.match(text, end):
        is_cup = site.previous.surface in words("measured-in-cups")
        kana, doubt = None if is_cup else "いっぱい", Doubt.NUMBER
    elif printed in words("doubtful-counters"):
        doubt = Doubt.NUMBER
    if kana is None:
        return []
    whole = made(Kind.NATIVE_NUMBER, text[start:end], kana, long=True)
    return [Piece(start, end, whole, doubt), *_tail(site, end)]


def _native_prefix(site: Site, group: Group) -> list[Piece]:
    """一 and 二 before a native word are ひと and ふた: 一休み → ひとやすみ."""
    own, following = site.token_at(group.start), site.token_at(group.end)
    printed = site.text[group.start : group.end]
    if own is None or following is None or own.end != group.end or printed.isascii():
        return []
    if printed == "一" and _HITO_SPELLED_OUT.match(site.text, group.end, site.limit):
        return [Piece(group.start, group.end + 1, made(Kind.PREFIX, "一と", "ひと"), Doubt.NUMBER)]
    entry = following.entry
    if entry.pos1 not in ("名詞", "接尾辞", "動詞") or entry.origin != "和":
        return []
    if own.entry.kana in words("native-numerals"):
        kana = spell(own.entry)
    elif (
        printed == "一"
        and entry.pos3 != "副詞可能"
        and entry.pos1 == "名詞"
        and entry.surface[0] != "割"
    ):
        kana = "ひと"
    else:
        return []
    return [Piece(group.start, group.end, made(Kind.PREFIX, printed, kana), Doubt.NUMBER)]


def _counted(site: Site, number: Piece) -> list[Piece]:
    text, kana = site.text, number.morpheme.kana
    start = number.end + (site.char(number.end) == " " and kana[-1].isdigit())
    found = _counter_at(site, start)
    if found is None:
        token = site.token_at(number.end)
        if token is None or token.start != number.end or token.end > site.limit:
            return []
        entry = token.entry
        if len(entry.surface) > 1 or entry.origin != "漢" or entry.pos1 not in ("名詞", "接尾辞"):
            return []
        if entry.pos2 == "数詞" or entry.surface in words("apart-after-amounts"):
            return []
        start, found = token.start, (entry.surface, unlisted_counter(spell(entry)))
    printed, counter = found
    end = start + len(printed)
    sound, doubt = counter.after(kana), None
    if printed == "分" and _DIVIDES.match(text, end):
        sound = "ぶん"
    elif printed == "日" and kana == "すー":
        sound = "じつ"
    elif printed == "対" and site.char(end).isnumeric():
        sound = "たい"
    elif printed == "月" and _PERIOD_IN_LAW.match(text, end):
        sound, doubt = "げつ", Doubt.SEVERAL_READINGS
    elif printed == "分" and (
        site.previous.surface == "割" or re.match("咲|粥|袖|丈", site.char(end))
    ):
        sound = "ぶ"
    elif printed == "日" and re.search("(?<![0-9⠼])[12]4$", kana[-4:]):
        sound = "か"
    elif printed == "月" and not (kana[-1].isdigit() and len(kana.rpartition("⠼")[2]) <= 5):
        sound = "つき"
    elif text[number.start : end] in words("numbers-read-two-ways"):
        doubt = Doubt.NUMBER
    return [Piece(start, end, made(Kind.COUNTER, printed, sound, "漢"), doubt), *_tail(site, end)]


def _tail(site: Site, start: int) -> list[Piece]:
    """目, 間, 中 and the like after a counter, which the dictionary may have read otherwise."""
    token = site.token_at(start)
    if token is None or token.end > site.limit:
        return []
    printed = site.text[start : token.end]
    kana = readings("tails").get(printed)
    if kana is None:
        return []
    if printed == "中" and site.text[start - 2 : start] in ("一日", "1日", "一年", "1年", "一晩"):
        kana = "じゅー"
    return [Piece(start, token.end, made(Kind.SUFFIX, printed, kana, "漢"))]
