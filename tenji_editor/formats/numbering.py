"""The numbers of list items and pages, in the styles of Word and of CSS."""

_LETTERS = "abcdefghijklmnopqrstuvwxyz"
_AIUEO = (
    "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン"
)
_IROHA = (
    "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス"
)
_CYCLES = {
    "lower-alpha": _LETTERS,
    "upper-alpha": _LETTERS.upper(),
    "katakana": _AIUEO,
    "katakana-iroha": _IROHA,
    "hiragana": "".join(chr(ord(letter) - 0x60) for letter in _AIUEO),
    "hiragana-iroha": "".join(chr(ord(letter) - 0x60) for letter in _IROHA),
    "cjk-heavenly-stem": "甲乙丙丁戊己庚辛壬癸",
    "cjk-earthly-branch": "子丑寅卯辰巳午未申酉戌亥",
}
_KANJI_DIGITS = "〇一二三四五六七八九"
_ROMAN = (
    ("", "M", "MM", "MMM"),
    ("", "C", "CC", "CCC", "CD", "D", "DC", "DCC", "DCCC", "CM"),
    ("", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"),
    ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"),
)


def spell_number(number: int, style: str) -> str:
    """Plain digits where the style is unknown or has run out."""
    if not 0 < number < 4000:
        return str(number)
    digits = [int(digit) for digit in f"{number:04d}"]
    if letters := _CYCLES.get(style):
        rounds, index = divmod(number - 1, len(letters))
        return letters[index] * (rounds + 1)
    if style in ("upper-roman", "lower-roman"):
        roman = "".join(place[digit] for place, digit in zip(_ROMAN, digits, strict=True))
        return roman if style == "upper-roman" else roman.lower()
    if style == "japanese-informal":
        return "".join(
            ("" if digit == 1 and unit else _KANJI_DIGITS[digit]) + unit
            for digit, unit in zip(digits, ("千", "百", "十", ""), strict=True)
            if digit
        )
    if style == "cjk-decimal":
        return "".join(_KANJI_DIGITS[int(digit)] for digit in str(number))
    if style == "circled-decimal" and number <= 20:
        return chr(ord("①") + number - 1)
    if style == "parenthesized-decimal":
        return f"({number})"
    return f"{number:02d}" if style == "decimal-leading-zero" else str(number)
