"""Counters: their sound changes, and the numbers that are read the native way with them."""

import re
from functools import cache
from typing import NamedTuple

from tenji_editor.translate.lists import lines, readings, words

LONGEST = 6
_HALF_VOICED = str.maketrans("はひふへほ", "ぱぴぷぺぽ")
_NATIVE = ("", "ひと", "ふた", "み", "よ", "いつ", "む", "なな", "や", "ここの", "と")
_LAST_RUN = re.compile("[0-9]+$")


class Counter(NamedTuple):
    kana: str
    after_stop: str = ""  # after いっ, ろっ, はっ, じゅっ and ひゃっ
    after_n: str = ""  # after さん, せん, まん and なん
    after_four: str = ""
    native_up_to: int = 0

    def after(self, number: str) -> str:
        """六匹 → ぴき, 三階 → がい. `number` is digits, or kana as in 何千."""
        run = _LAST_RUN.search(number[-20:])
        if run is None:
            if number.endswith("ん"):
                return self.after_n or self.kana
            return self.after_stop if self.after_stop and number.endswith("っ") else self.kana
        digits = run[0]
        if digits.endswith(("3", "000")) and digits.strip("0"):
            return self.after_n or self.kana
        if digits[-1] == "4":
            return self.after_four or self.kana
        if digits[-1] == "8" and self.kana in words("unchanged-after-eight"):
            return self.kana
        if digits[-1] in "1680" and digits.strip("0"):
            return self.after_stop or self.kana
        return self.kana


@cache
def counters() -> dict[str, Counter]:
    table = {printed: Counter(kana) for printed, kana in readings("plain-counters").items()}
    for printed, kana in readings("native-counters").items():
        table[printed] = Counter(kana, native_up_to=2)
    for line in lines("counters.tsv"):
        spellings, *forms, native = line.split("\t")
        plain, stop, nasal, four = (form.strip("-") for form in forms)
        table |= dict.fromkeys(spellings.split(), Counter(plain, stop, nasal, four, int(native)))
    return table


def unlisted_counter(kana: str) -> Counter:
    """A Chinese-derived counter of the は row is half-voiced after っ and ん: 1派, 3敗."""
    changed = kana[:1].translate(_HALF_VOICED) + kana[1:]
    return Counter(kana, changed, changed)


def native_reading(digits: str, printed: str, counter: Counter) -> str | None:
    """2, 人 → ふたり; 5, つ → いつつ; None where the number stays in digits."""
    if irregular := readings("native-numbers").get(digits.lstrip("0") + printed):
        return irregular
    if len(digits) <= 2 and digits.isdigit() and 0 < int(digits) <= counter.native_up_to:
        return _NATIVE[int(digits)] + counter.kana
    return None
