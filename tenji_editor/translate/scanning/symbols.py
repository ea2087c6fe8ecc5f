"""Symbols, written by what they do in the sentence and not by how they look."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache

from tenji_editor.braille import has_braille, to_hiragana
from tenji_editor.translate.analysis.tokens import Token
from tenji_editor.translate.lists import readings
from tenji_editor.translate.morphemes import KANJI, Kind, Piece, made
from tenji_editor.translate.scanning.numerals import read_groups
from tenji_editor.translate.scanning.site import Site
from tenji_editor.translate.spelling import expand_repeats, full_size
from tenji_editor.translate.words import Doubt

# What a symbol is written as where nothing round it says otherwise.
PLAIN = {
    char: (kind, kana or char)
    for kind, chars, kana in (
        (Kind.COMMA, "、,，", "、"),
        (Kind.COMMA, ":：", "："),
        (Kind.COMMA, ";；", ";"),
        (Kind.EXCLAMATION, "?？", "？"),
        (Kind.EXCLAMATION, "!！", "！"),
        (Kind.QUOTE, "「『〈《“‘〝〖«", ""),
        (Kind.QUOTE, "<＜≪", "〈"),
        (Kind.QUOTE, "【", "［"),
        (Kind.BRACKET, "(（", "（"),
        (Kind.BRACKET, "[［〔{｛", "［"),
        (Kind.BRACKET, "〘⦅", ""),
        (Kind.CLOSE, "」』〉》”’〟〞〗〙»⦆", ""),
        (Kind.CLOSE, ">＞≫", "〉"),
        (Kind.CLOSE, ")）", "）"),
        (Kind.CLOSE, "]］〕】}｝", "］"),
        (Kind.LINE, "→⇒⇨➡", "→"),
        (Kind.LINE, "←⇐", "←"),
        (Kind.LINE, "↔⇔", "↔"),
        (Kind.LINE, "&＆", "&"),
        (Kind.LETTERS, "%％", "%"),
        (Kind.SIGN, "#＃♯", "#"),
        (Kind.SIGN, "@＠", "@"),
        (Kind.TIE, "÷", ""),
        (Kind.TAIL, "†", ""),
    )
    for char in chars
}
_KATAKANA = re.compile("[ァ-ヺー]")
_IN_FOREIGN_NAME = re.compile("[ァ-ヺーA-Z]")
_KANA = re.compile("[ぁ-ゖァ-ヺー]")
_ALPHANUMERIC = re.compile("[0-9A-Za-z]")
_RAISED = re.compile("⁻?[⁰¹²³⁴-⁹]+")
_BULLETS = "・•‣◦∙·●○◯◎■□◆◇▲△▼▽▶▷►-－*＊"
_IN_BRACKETS = re.compile("[)）・、～〜]")
_ABBREVIATIONS_OPEN = re.compile(r"(\S?)\s?[(（](?:[月火水木金土日][・、～〜])*$")
_STARTS = (Kind.EDGE, Kind.STOP)

# Kind, kana and doubt for the characters that a pattern matched.
_Use = tuple[Kind, str, Doubt | None]
_Decider = Callable[[Site, re.Match[str]], _Use]
_USES: list[tuple[str, _Decider]] = []


def scan_symbol(site: Site, start: int) -> list[Piece]:
    """Always takes at least one character, so nothing can vanish."""
    text = site.text
    char = text[start]
    if site.previous.kind is Kind.EDGE and char in _BULLETS and _is_bullet(site, start):
        doubt = None if char in "・•" else Doubt.SYMBOL
        return [Piece(start, start + 1, made(Kind.COMMA, char, "・"), doubt)]
    if char in PLAIN:
        kind, kana = PLAIN[char]
        return [Piece(start, start + 1, made(kind, char, kana))]
    if raised := _RAISED.match(text, start, site.limit):
        return _raised(site, raised)
    if char in readings("currencies") and (price := _price(site, start)):
        return price
    if name := readings("symbol-names").get(char):
        kind = Kind.COUNTER if site.previous.kind is Kind.NUMBER else Kind.NOUN
        doubt = None if kind is Kind.COUNTER and char in "℃°" else Doubt.SYMBOL
        return [Piece(start, start + 1, made(kind, char, name, long=True), doubt)]
    for pattern, use in _USES:
        if match := _compiled(pattern).match(text, start, site.limit):
            kind, kana, doubt = use(site, match)
            return [Piece(start, match.end(), made(kind, match[0], kana), doubt)]
    raise AssertionError("the last use matches any character")


def scan_abbreviation(site: Site, token: Token) -> list[Piece]:
    """A weekday or a kind of company in brackets: 12日（木） → 12にち（もく）."""
    kana = readings("bracketed").get(token.entry.surface)
    if kana is None or not _IN_BRACKETS.match(site.text, token.end):
        return []
    head = site.text[max(0, token.start - 8) : token.start]
    opened = _ABBREVIATIONS_OPEN.search(head)
    if opened is None:
        return []
    after_words = bool(opened[1]) and opened[1] not in "日0123456789"
    if after_words and token.entry.surface in "月火水木金土日":
        return []
    return [Piece(token.start, token.end, made(Kind.NOUN, token.entry.surface, kana, long=True))]


def _is_bullet(site: Site, start: int) -> bool:
    char, after = site.text[start], site.char(start + 1)
    if char in "-－*＊":
        return after in (" ", "　")
    following = site.token_at(start + 1)
    is_particle = following is not None and following.entry.pos1 in ("助詞", "接尾辞")
    return after not in ("", "×", *_BULLETS) and not is_particle


def _raised(site: Site, match: re.Match[str]) -> list[Piece]:
    """10³ is said 10の 3じょー; m² is m2; after a word, raised digits point to a note."""
    start, end = match.span()
    digits = unicodedata.normalize("NFKC", match[0]).replace("−", "まいなす")
    if site.previous.kind is Kind.NUMBER:
        particle = made(Kind.PARTICLE, match[0], "の")
        power = made(Kind.NATIVE_NUMBER, match[0], f"{digits}じょー")
        return [Piece(start, end, particle), Piece(start, end, power, Doubt.SYMBOL)]
    if site.previous.kind is Kind.LETTERS:
        return [Piece(start, end, made(Kind.NUMBER, match[0], digits), Doubt.SYMBOL)]
    return [Piece(start, end, made(Kind.TAIL, match[0], f"†{digits}"), Doubt.SYMBOL)]


def _price(site: Site, start: int) -> list[Piece]:
    """¥500 is said 500えん."""
    groups = read_groups(site.text, start + 1, site.limit)
    if len(groups) != 1:
        return []
    end = groups[0].end
    kana = groups[0].kana + readings("currencies")[site.text[start]]
    return [Piece(start, end, made(Kind.NATIVE_NUMBER, site.text[start:end], kana), Doubt.SYMBOL)]


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    """Most texts need few of the patterns, and compiling them all would slow every start."""
    return re.compile(pattern, re.DOTALL)


def _use(pattern: str) -> Callable[[_Decider], _Decider]:
    def register(decider: _Decider) -> _Decider:
        _USES.append((pattern, decider))
        return decider

    return register


def _between(site: Site, match: re.Match[str], pattern: re.Pattern[str]) -> bool:
    return bool(
        pattern.match(site.char(match.start() - 1)) and pattern.match(site.char(match.end()))
    )


@_use("[…‥⋯][…‥⋯・.]*|[・.．]{2,}|。{3,}")
def _ellipsis(site: Site, match: re.Match[str]) -> _Use:
    """まさか・・・ → まさか ……"""
    return Kind.LINE, "……", None


@_use("[。.．]+")
def _full_stop(site: Site, match: re.Match[str]) -> _Use:
    """1. 開会 → 1. かいかい, but a full stop after words is 句点."""
    if match[0][0] != "。" and site.previous.kind in (Kind.NUMBER, Kind.LETTERS):
        return Kind.COMMA, ".", None
    return Kind.STOP, "。", None


@_use("[・·=＝゠]")
def _middle_dot(site: Site, match: re.Match[str]) -> _Use:
    """アンナ・ベルク → あんな べるく, but a list keeps its 中点."""
    following = site.token_at(match.end())
    left = site.previous.entry
    if following and _between(site, match, _IN_FOREIGN_NAME):
        right = following.entry
        is_unknown = not (left.known and right.known) and _between(site, match, _KATAKANA)
        is_person = "人名" in (left.pos3, right.pos3) or is_unknown
        if is_person or (match[0] not in "・·" and _between(site, match, _KATAKANA)):
            kana = "・" if site.options.keep_dots_in_names else ""
            return Kind.COMMA, kana, None if "人名" in (left.pos3, right.pos3) else Doubt.SYMBOL
    if match[0] in "・·":
        return Kind.COMMA, "・", None
    if _between(site, match, _ALPHANUMERIC):
        return Kind.TIE, "=", None
    return Kind.LINE, "――", Doubt.SYMBOL


@_use("[～〜~]+")
def _wave(site: Site, match: re.Match[str]) -> _Use:
    """東京～大阪 is a range; ね～ is a long sound; ～副題～ is neither."""
    before, after = site.char(match.start() - 1), site.char(match.end())
    if site.previous.kind in (*_STARTS, Kind.QUOTE, Kind.BRACKET, Kind.COMMA):
        return Kind.LINE, "――", Doubt.SYMBOL
    is_place = site.previous.kind is Kind.NOUN and (KANJI.match(after) or _KATAKANA.match(after))
    is_amount = site.previous.kind in (Kind.COUNTER, Kind.NATIVE_NUMBER) or after.isdigit()
    if _KANA.match(before) and not is_amount and not (is_place and site.previous.long):
        return Kind.TAIL, "" if before == "ー" else "ー", None
    return Kind.TIE, "～", None


@_use("[―—─━‐‑–−－-]+")
def _dash(site: Site, match: re.Match[str]) -> _Use:
    """京都－奈良 is a range, -5 is minus, and a longer dash is 棒線."""
    previous, after = site.previous, site.char(match.end())
    if len(match[0]) > 4:
        return Kind.LINE, "――", Doubt.SYMBOL
    if len(match[0]) > 1:
        if _KANA.match(site.char(match.start() - 1)) and after in ("っ", "ッ"):
            return Kind.TAIL, "ー", None
        return Kind.LINE, "――", None
    is_long_dash = match[0] in "―—─━"
    is_noun = previous.kind in (Kind.NOUN, Kind.SUFFIX, Kind.COUNTER, Kind.NATIVE_NUMBER)
    if _between(site, match, _ALPHANUMERIC):
        return Kind.TIE, "-", None
    if after.isdigit() and not is_long_dash and previous.kind is not Kind.COUNTER:
        return Kind.SIGN, "まいなす", Doubt.SYMBOL
    following = site.token_at(match.end())
    if is_noun and following and following.entry.pos2 in ("固有名詞", "数詞"):
        return Kind.TIE, "～", Doubt.SYMBOL
    if not is_long_dash and _KATAKANA.match(site.char(match.start() - 1)):
        return Kind.TAIL, "ー", Doubt.SYMBOL
    return Kind.LINE, "――", None if is_long_dash else Doubt.SYMBOL


@_use("[○◯〇●△▲□■×✕]+")
def _hidden_or_mark(site: Site, match: re.Match[str]) -> _Use:
    """○○町 hides a name; a ○ or × by itself is a mark, and is written as a word."""
    printed = match[0].replace("✕", "×")
    if printed == "×":
        if _between(site, match, re.compile("[0-9]")):
            return Kind.TIE, "×", None
        if _between(site, match, _ALPHANUMERIC):
            return Kind.TIE, "×", Doubt.SYMBOL
        following = site.token_at(match.end())
        follows_word = site.previous.kind not in (*_STARTS, Kind.PARTICLE, Kind.QUOTE, Kind.COMMA)
        if follows_word and following and following.entry.pos1 in ("名詞", "接頭辞"):
            return Kind.LINE, "×", Doubt.SYMBOL
    is_hidden = site.char(match.end()) in tuple("月日年時町村県市氏子君号")
    if (len(printed) == 1 and not is_hidden) or printed == "○×":
        return Kind.NOUN, "".join(readings("mark-names")[char] for char in printed), Doubt.SYMBOL
    return Kind.NOUN, printed, Doubt.SYMBOL


@_use("[※★☆*＊][0-9]{0,3}")
def _star(site: Site, match: re.Match[str]) -> _Use:
    """A star opens a paragraph or a note; after a word it points to a note."""
    number = match[0][1:]
    if site.previous.kind in (*_STARTS, Kind.BRACKET) or site.char(match.start() - 1).isspace():
        return Kind.COMMA, "※" + number, None if match[0][0] in "※★" else Doubt.SYMBOL
    return Kind.TAIL, "†" + number, Doubt.SYMBOL


@_use("[\"＂'＇]")
def _straight_quote(site: Site, match: re.Match[str]) -> _Use:
    """A straight quotation mark opens and closes by turns; '98 has an apostrophe."""
    if match[0] in "'＇" and not site.in_quotes and site.char(match.end()).isdigit():
        return Kind.SIGN, "'", None
    site.in_quotes = not site.in_quotes
    return (Kind.QUOTE, "「", None) if site.in_quotes else (Kind.CLOSE, "」", None)


@_use("[+＋]")
def _plus(site: Site, match: re.Match[str]) -> _Use:
    if _between(site, match, _ALPHANUMERIC):
        return Kind.TIE, "+", None
    return Kind.NOUN, "ぷらす", Doubt.SYMBOL


@_use("／(′′)?＼|[〳〴]〵|[〱〲]")
def _long_repeat(site: Site, match: re.Match[str]) -> _Use:
    """くの字点 repeats two kana, or the word before: いろ〳〵 → いろいろ."""
    previous = site.previous
    printed = site.text[max(match.start() - 2, 0) : match.start()]
    is_kana = len(_KANA.findall(printed)) == 2
    kana = to_hiragana(printed) if is_kana and previous.morae != 3 else previous.kana
    if not _KANA.match(kana):
        return Kind.NOUN, "〱", Doubt.NO_BRAILLE
    if not set(match[0]).isdisjoint("′〴〲"):
        kana = expand_repeats(kana[0] + "ゞ")[1] + kana[1:]
    return Kind.TAIL, kana, Doubt.SYMBOL


@_use("[/／_＿]")
def _slash(site: Site, match: re.Match[str]) -> _Use:
    doubt = None if _between(site, match, _ALPHANUMERIC) else Doubt.SYMBOL
    return Kind.TIE, "/" if match[0] in "/／" else "_", doubt


@_use("[⠀-⣿]+")
def _braille(site: Site, match: re.Match[str]) -> _Use:
    return Kind.CELLS, match[0], None


@_use("ー+|[っッ]+|[ぁぃぅぇぉゃゅょァィゥェォャュョゝゞヽヾ]")
def _drawn_out(site: Site, match: re.Match[str]) -> _Use:
    """A sound that cannot start a word goes with the one before: ですー, あらっ, づゝ."""
    last = site.previous.kana[-1:]
    if not _KANA.match(last):
        if match[0][0] == "ー":
            is_range = site.previous.kind is Kind.NUMBER
            return (Kind.TIE, "-", Doubt.SYMBOL) if is_range else (Kind.LINE, "――", Doubt.SYMBOL)
        if match[0] in "ゝゞヽヾ":
            return Kind.TAIL, match[0], Doubt.NO_BRAILLE
    kana = to_hiragana(match[0][0]).replace("ヽ", "ゝ").replace("ヾ", "ゞ")
    if last == "い" and kana == "ぇ":
        return Kind.TAIL, "え", None
    return Kind.TAIL, full_size(expand_repeats(last + kana))[len(last) :], None


@_use("々")
def _repeated_kanji(site: Site, match: re.Match[str]) -> _Use:
    """A 々 that no dictionary word holds repeats the kanji before it."""
    previous = site.previous
    if not KANJI.match(previous.surface[-1:]) or not _KANA.match(previous.kana[-1:]):
        return Kind.NOUN, "々", Doubt.NO_BRAILLE
    kanji_count = len(previous.surface)
    size = max(1, round(len(previous.kana) / kanji_count))
    return Kind.TAIL, previous.kana[-size:], Doubt.UNKNOWN_WORD


@_use("[ぁ-ゖァ-ヺー]+")
def _stray_kana(site: Site, match: re.Match[str]) -> _Use:
    return Kind.NOUN, to_hiragana(match[0]).translate(str.maketrans("ゕゖゎ", "かかわ")), None


@_use("[Ѐ-ӿ]+|.")
def _anything_else(site: Site, match: re.Match[str]) -> _Use:
    """Kept as it is, so that the editor shows it and a person decides."""
    printed = match[0]
    doubt = Doubt.SYMBOL if all(map(has_braille, printed)) else Doubt.NO_BRAILLE
    return Kind.NOUN if printed.isalpha() else Kind.LINE, printed, doubt
