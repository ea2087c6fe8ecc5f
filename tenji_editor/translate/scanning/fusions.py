"""Words that the dictionary divides but that have fused into one: この頃, 何となく."""

from collections.abc import Sequence
from functools import cache

from tenji_editor.translate.lists import words
from tenji_editor.translate.morphemes import KANJI, Kind, Morpheme

_LONGEST_FUSION = 5
_GOES_ON = ("居る", "置く", "呉れる", "遣る", "貰う", "下さる", "頂く", "御座る", "良い", "欲しい")


@cache
def _fusions() -> dict[str, dict[str, str]]:
    """First word → the rest → its marks: ? for a doubt, !の for "not before の"."""
    table: dict[str, dict[str, str]] = {}
    for item in words("fused"):
        first, _, rest = item.partition("+")
        size = len(rest.partition("!")[0].rstrip("?"))
        table.setdefault(first, {})[rest[:size]] = rest[size:]
    return table


def fusing_letters(morpheme: Morpheme) -> str:
    """The first letters of whatever can fuse with this morpheme."""
    table = _fusions()
    if morpheme.kana not in table and morpheme.surface not in table:
        return ""
    rests = [*table.get(morpheme.surface, ())]
    if not _is_kanji_verb(morpheme):
        rests += table.get(morpheme.kana, ())
    return "".join(rest[0] for rest in rests)


def _is_kanji_verb(morpheme: Morpheme) -> bool:
    """Such a verb is itself, whatever it sounds like: 増して is not まして."""
    return morpheme.kind is Kind.VERB and bool(KANJI.match(morpheme.surface))


def fused_length(morphemes: Sequence[Morpheme], index: int) -> tuple[int, bool]:
    """How many morphemes after this one fuse with it, and whether meaning could decide."""
    first = morphemes[index]
    by_print, by_kana = _fusions().get(first.surface, {}), _fusions().get(first.kana, {})
    printed = kana = ""
    found = 0, False
    following = morphemes[index + 1 : index + _LONGEST_FUSION + 2]
    for count, morpheme in enumerate(following[:_LONGEST_FUSION], 1):
        sound = "ない" if morpheme.lemma == "無い" and morpheme.kana != "なし" else morpheme.kana
        printed, kana = printed + morpheme.surface, kana + sound
        rests = by_print if kana in by_print or printed in by_print else by_kana
        marks = rests.get(kana, rests.get(printed))
        if marks is None or (_is_kanji_verb(morpheme) and printed not in rests):
            continue
        after = following[count] if count < len(following) else None
        if after and after.surface in marks.split("!")[1:]:
            continue
        if not (after and kana[-1:] == "て" and after.lemma in _GOES_ON):
            found = count, marks.startswith("?")
    return found
