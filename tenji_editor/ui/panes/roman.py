"""Roman letters to kana, for typing without an IME."""

from functools import cache

_ROWS = {
    "": "あ い う え お",
    "k": "か き く け こ",
    "s": "さ し す せ そ",
    "t": "た ち つ て と",
    "n": "な に ぬ ね の",
    "h": "は ひ ふ へ ほ",
    "m": "ま み む め も",
    "y": "や い ゆ いぇ よ",
    "r": "ら り る れ ろ",
    "w": "わ うぃ う うぇ を",
    "g": "が ぎ ぐ げ ご",
    "z": "ざ じ ず ぜ ぞ",
    "d": "だ ぢ づ で ど",
    "b": "ば び ぶ べ ぼ",
    "p": "ぱ ぴ ぷ ぺ ぽ",
    "c": "か し く せ こ",
    "x": "ぁ ぃ ぅ ぇ ぉ",
    "l": "ぁ ぃ ぅ ぇ ぉ",
    "xy": "ゃ ぃ ゅ ぇ ょ",
    "ly": "ゃ ぃ ゅ ぇ ょ",
    "sh": "しゃ し しゅ しぇ しょ",
    "ch": "ちゃ ち ちゅ ちぇ ちょ",
    "j": "じゃ じ じゅ じぇ じょ",
}
# The first kana of each: kya is きゃ, thi is てぃ.
_WITH_SMALL_YA = dict(
    zip(
        ("ky", "sy", "ty", "cy", "ny", "hy", "my", "ry", "gy", "zy", "jy", "dy", "by", "py"),
        "きしちちにひみりぎじじぢびぴ",
        strict=True,
    )
) | {"th": "て", "dh": "で", "fy": "ふ", "vy": "ゔ"}
# fa is ふぁ, and fu is ふ alone.
_WITH_SMALL_VOWEL = {
    "f": "ふ",
    "v": "ゔ",
    "ts": "つ",
    "q": "く",
    "kw": "く",
    "gw": "ぐ",
    "wh": "う",
}
_OTHERS = {
    "nn": "ん", "n'": "ん", "xn": "ん", "xtu": "っ", "ltu": "っ", "xtsu": "っ", "ltsu": "っ",
    "twu": "とぅ", "dwu": "どぅ", "swi": "すぃ", "zwi": "ずぃ", "wyi": "ゐ", "wye": "ゑ",
    "-": "ー", ",": "、", ".": "。", "/": "・", "[": "「", "]": "」", "{": "『", "}": "』",
    "(": "（", ")": "）", "?": "？", "!": "！", "~": "～",
}  # fmt: skip
_IN_NUMBERS = ".,-"


class RomanLetters:
    """Capitals and digits stand for themselves."""

    def __init__(self) -> None:
        self.pending = ""

    def feed(self, char: str, before: str = "") -> str:
        """The text that this key completes. `before` is the character before the caret."""
        if char in _IN_NUMBERS and before.isdigit() and not self.pending:
            return char
        table, beginnings = _tables()
        typed, done = self.pending + char, ""
        while typed and typed not in beginnings:
            if typed in table:
                done, typed = done + table[typed], ""
            elif typed[0] == "n":
                done, typed = done + "ん", typed[1:]
            elif typed[0] in beginnings and (typed[1:2] == typed[0] or typed[:2] == "tc"):
                done, typed = done + "っ", typed[1:]
            else:
                done, typed = done + typed[0], typed[1:]
        self.pending = typed
        return done

    def flush(self) -> str:
        """Letters that made no kana are kept as letters."""
        typed, self.pending = self.pending, ""
        return "ん" if typed == "n" else typed


@cache
def _tables() -> tuple[dict[str, str], frozenset[str]]:
    rows = {consonant: kana.split() for consonant, kana in _ROWS.items()}
    for consonant, first in _WITH_SMALL_YA.items():
        rows[consonant] = [first + small for small in "ゃぃゅぇょ"]
    for consonant, first in _WITH_SMALL_VOWEL.items():
        rows[consonant] = [first + small for small in ("ぁ", "ぃ", "", "ぇ", "ぉ")]
    table = _OTHERS | {
        consonant + vowel: kana
        for consonant, row in rows.items()
        for vowel, kana in zip("aiueo", row, strict=True)
    }
    return table, frozenset(key[:length] for key in table for length in range(1, len(key)))
