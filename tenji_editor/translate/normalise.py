"""Brings print text to one form for analysis, and remembers where each character came from."""

import re
import unicodedata
from bisect import bisect_left
from typing import NamedTuple

_KEPT = (
    r"\t\n -~ぁ-ゖァ-ヺ・ー一-鿿　、。々-】〔-〟！-／：-＠［-｀｛-～⠀-⣿―—─…‥“”‘’"
    r"Ⅰ-ⅿ⁰¹²³⁴-⁹⁻¨¯´¸゛゜"  # NFKC would spoil these, or lose what they are
)
_MARKS = "\u0300-\u036f\u3099-\u309cﾞﾟ"
_INVISIBLE = "\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef"
# Old spellings that the dictionary would cut to pieces, and that modern text cannot hold by chance.
_OLD_WORDS = {
    "ませう": "ましょう",
    "でせう": "でしょう",
    "だらう": "だろう",
    "にほひ": "におい",
    "うぐひす": "うぐいす",
    "をんな": "おんな",
}
_OLD_WORD = f"(?:{'|'.join(_OLD_WORDS)})(?![るれ])"
_UNUSUAL = re.compile(f"[^{_KEPT}]|[゛゜]|{_OLD_WORD}")
_CLUSTER = re.compile(f"[^\\s][{_MARKS}{_INVISIBLE}]{{1,8}}|[^{_KEPT}]|{_OLD_WORD}")
_NOT_PRINTED = re.compile(f"[{_INVISIBLE}]")
_COMBINING = str.maketrans("゛゜ﾞﾟ", "\u3099\u309a\u3099\u309a")
_OLD_VOICED = {"ヷ": "ヴァ", "ヸ": "ヴィ", "ヹ": "ヴェ", "ヺ": "ヴォ"}
_SPELLED_OUT = {
    **_OLD_WORDS,
    "㈱": "（株）",
    "㈲": "（有）",
    "㍿": "株式会社",
    "℃": "℃",
    "℉": "℉",
    "№": "No.",
    "〻": "々",
    "𠮷": "吉",
    "𠮟": "叱",
    "\u200b": " ",
    "µ": "μ",
    "･": "・",
}
_CIRCLED = {
    chr(first + step): f"（{value + step}）"
    for first, value, count in (
        (0x2460, 1, 20), (0x3251, 21, 15), (0x32B1, 36, 15), (0x2776, 1, 10), (0x2780, 1, 10),
        (0x278A, 1, 10), (0x24EB, 11, 10), (0x3280, 1, 10),
    )
    for step in range(count)
}  # fmt: skip


class Normalised(NamedTuple):
    """`origins[i]` is where `text[i]` starts in the source; None when nothing moved."""

    text: str
    origins: list[int] | None

    def position(self, source_position: int) -> int:
        """The first position in `text` that comes from `source_position` or later."""
        if self.origins is None:
            return max(0, min(source_position, len(self.text)))
        return min(bisect_left(self.origins, source_position), len(self.text))

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """Pieces of one expanded character, such as ⑮, all get that character's span."""
        origins = self.origins
        if origins is None:
            return start, end
        while start < end < len(self.text) and origins[end] == origins[end - 1]:
            end += 1
        return origins[start], origins[end]


def normalise(source: str) -> Normalised:
    """ASCII digits and letters, full-width kana, composed marks, no invisible characters."""
    if not _UNUSUAL.search(source):
        return Normalised(source, None)
    pieces: list[str] = []
    origins: list[int] = []
    done, moved = 0, False
    for match in _CLUSTER.finditer(source):
        start = match.start()
        plain = _plain(match[0], source[start - 1 : start])
        pieces += source[done:start], plain
        origins += range(done, start)
        origins += [start] * len(plain)
        done = match.end()
        moved = moved or not len(plain) == len(match[0]) == 1
    pieces.append(source[done:])
    origins += range(done, len(source) + 1)
    return Normalised("".join(pieces), origins if moved else None)


def _plain(cluster: str, before: str) -> str:
    if cluster.endswith("\u200b") and len(cluster) > 1:
        return _plain(cluster.rstrip("\u200b"), before) + " "
    if cluster in _SPELLED_OUT:
        return _SPELLED_OUT[cluster]
    visible = _NOT_PRINTED.sub("", cluster)
    if len(visible) == 1 and not _UNUSUAL.match(visible):
        return visible
    if fixed := _CIRCLED.get(visible) or _SPELLED_OUT.get(visible):
        return fixed
    if visible.isspace():
        return " "
    plain = unicodedata.normalize("NFKC", visible.translate(_COMBINING))
    if "⁄" in plain and before.isdigit():
        return "と" + plain  # 1½ is not 11/2
    if plain[:1] == "(":
        return f"（{plain[1:-1]}）"
    return _OLD_VOICED.get(plain, plain)
