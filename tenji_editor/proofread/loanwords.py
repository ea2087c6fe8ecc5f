"""How far apart two katakana spellings are."""

import re
from collections.abc import Iterator
from functools import lru_cache

VARIATION = 1.5  # both spellings are in use: テイル and テール
SLIP = 4.0  # a mark or a shape is wrong, or a kana is doubled or swapped with the next
OMISSION = 8.0  # any other kana is missing
TYPO = 11.5  # any other kana is extra or wrong

_KANA = "".join(map(chr, range(ord("ァ"), ord("ヴ") + 1))) + "ー"
_ROWS = {
    "ア": "アカサタナハマヤラワガザダバパャァ",
    "イ": "イキシチニヒミリギジヂビピィ",
    "ウ": "ウクスツヌフムユルグズヅブプヴュゥ",
    "エ": "エケセテネヘメレゲゼデベペェ",
    "オ": "オコソトノホモヨロゴゾドボポョォ",
}
# Ways of writing one foreign sound. Each is tried in both directions.
_VARIATIONS = """
ヴァ:バ ヴィ:ビ ヴ:ブ ヴェ:ベ ヴォ:ボ ヴュ:ビュ ヴァ:ワ ヴィ:ウィ ヴェ:ウェ ティ:チ
ティ:テ ディ:ジ ディ:デ ディ:ヂ テュ:チュ デュ:ジュ トゥ:ツ トゥ:ト ドゥ:ド ドゥ:ズ
シェ:セ ジェ:ゼ ファ:ハ フィ:ヒ フェ:ヘ フォ:ホ フュ:ヒュ ツィ:チ スィ:シ ズィ:ジ
イェ:エ クァ:カ クァ:クワ クア:クワ グァ:ガ クォ:コ ウィ:イ ウェ:エ ウォ:オ ヂ:ジ ヅ:ズ
ヰ:イ ヱ:エ ヲ:オ ヰ:ウィ ヱ:ウェ キサ:クサ キシ:クシ キス:クス キセ:クセ キソ:クソ
ァ:ア ィ:イ ゥ:ウ ェ:エ ォ:オ ウム:ューム ュウ:ウ ワ:ア
"""
_SLIPS = """
カ:ガ キ:ギ ク:グ ケ:ゲ コ:ゴ サ:ザ シ:ジ ス:ズ セ:ゼ ソ:ゾ タ:ダ チ:ヂ ツ:ヅ
テ:デ ト:ド ハ:バ ヒ:ビ フ:ブ ヘ:ベ ホ:ボ ハ:パ ヒ:ピ フ:プ ヘ:ペ ホ:ポ バ:パ
ビ:ピ ブ:プ ベ:ペ ボ:ポ ウ:ヴ ソ:ン シ:ツ ク:ワ ク:ケ ウ:ワ コ:ユ ア:マ ス:ヌ
チ:テ ン:ム リ:レ ラ:レ カ:キャ ガ:ギャ ツ:ト イ:エ
"""


def _both_ways(pairs: str, cost: float) -> Iterator[tuple[str, str, float]]:
    for pair in pairs.split():
        one, other = pair.split(":")
        yield from ((one, other, cost), (other, one, cost))


def _lengthenings() -> Iterator[tuple[str, str, float]]:
    """A long vowel as ー or as a vowel; ア or ヤ after イ and エ; a vowel in place of ー."""
    for vowel, row in _ROWS.items():
        spellings = {"ア": "アァ", "イ": "イィ", "ウ": "ウゥ", "エ": "エイェィ", "オ": "オウォゥ"}[
            vowel
        ]
        for kana in row:
            pairs = " ".join(f"{kana}ー:{kana}{spelling}" for spelling in spellings)
            yield from _both_ways(pairs, VARIATION)
            if vowel in "イエ":
                yield from _both_ways(f"{kana}ア:{kana}ヤ {kana}ア:{kana}アー", VARIATION)
            if vowel in "エオ":
                yield from _both_ways(f"{kana}:{kana}{spellings[1]}", VARIATION + 2)


def _rules() -> dict[str, list[tuple[str, float]]]:
    rules: dict[str, list[tuple[str, float]]] = {}
    for found, meant, cost in (
        *_both_ways(_VARIATIONS, VARIATION),
        *_both_ways("ャ:ヤ ュ:ユ ョ:ヨ ッ:ツ ー:ッ", VARIATION + 1),
        *_both_ways("ー: ッ:", VARIATION),
        *_both_ways("ィ: ェ:", VARIATION + 1),
        *_lengthenings(),
        *_both_ways(_SLIPS, SLIP),
    ):
        rules.setdefault(found, []).append((meant, cost))
    return rules


_RULES = _rules()

_SAME_SOUND = (
    ("ヴァ", "バ"),
    ("ヴィ", "ビ"),
    ("ヴェ", "ベ"),
    ("ヴォ", "ボ"),
    ("ヴ", "ブ"),
    (f"(?<=[{_ROWS['エ']}])[イエ]|(?<=[{_ROWS['オ']}])[ウオ]|(?<=[{_ROWS['イ']}])イ", "ー"),
    (f"(?<=[{_ROWS['イ']}{_ROWS['エ']}])ヤ", "ア"),
    (f"(?<=[{_ROWS['ウ']}])ウ|(?<=[{_ROWS['ア']}])ア", "ー"),
    ("ティ", "チ"),
    ("ディ", "ジ"),
    ("[ー・]", ""),
)
_FULL_SIZE = str.maketrans("ァィゥェォャュョッヂヅヰヱ", "アイウエオヤユヨツジズイエ")


@lru_cache(maxsize=1 << 14)
def sound_key(spelling: str) -> str:
    """The same for spellings that differ only in how one sound is written."""
    for pattern, plain in _SAME_SOUND:
        spelling = re.sub(pattern, plain, spelling)
    return spelling.translate(_FULL_SIZE)


def differ_at_end(one: str, other: str) -> bool:
    """コンピュータ and コンピューター"""
    return one.rstrip("ー") == other.rstrip("ー")


def respellings(spelling: str) -> Iterator[tuple[str, float]]:
    """Every spelling one variation or slip away, with its cost."""
    for at in range(len(spelling) + 1):
        head = spelling[:at]
        for end in range(at, min(at + 3, len(spelling)) + 1):
            for meant, cost in _RULES.get(spelling[at:end], ()):
                yield head + meant + spelling[end:], cost
        if at + 2 <= len(spelling):
            if spelling[at] == spelling[at + 1]:
                yield head + spelling[at + 1 :], SLIP
            yield head + spelling[at + 1] + spelling[at] + spelling[at + 2 :], SLIP


def completions(spelling: str) -> set[str]:
    """Every spelling with one kana more inside. One at either end makes another word."""
    cuts = [(spelling[:at], spelling[at:]) for at in range(1, len(spelling))]
    return {head + kana + tail for head, tail in cuts for kana in _KANA}


def retypings(spelling: str) -> set[str]:
    """Every spelling with one inner kana less or changed."""
    cuts = [(spelling[:at], spelling[at + 1 :]) for at in range(1, len(spelling) - 1)]
    return {head + kana + tail for head, tail in cuts for kana in ("", *_KANA)}
