"""Words in kanji that people have read in one way: in ruby, and in the annotated Wikipedia."""

import re
from collections import Counter, defaultdict
from typing import NamedTuple

from tenji_editor.translate.analysis.sounds import all_kana, all_kanji, ruby_key
from tools.readings.sources import annotated_wikipedia, aozora_works, is_gold, split_ruby

_LEAST_WORKS = 4
_LEAST_SHARE = 0.75
# Kana that cannot start a particle: the ruby of 申上げる is not the reading of a noun.
_OKURIGANA = re.compile("(?![はがをにのともでへやだ]|から|まで|など|さん|より)[ぁ-ん]").match
_LENGTHS = range(2, 7)


class Attested(NamedTuple):
    kana: str
    count: int


def attested_words() -> dict[str, Attested]:
    works: dict[str, Counter[str]] = defaultdict(Counter)
    uses: Counter[str] = Counter()
    for work in aozora_works():
        sentences = (split_ruby(marked) for marked in work if "《" in marked)
        found = [
            (sentence.text[start:end], kana)
            for sentence in sentences
            for start, end, kana in sentence.readings
            if not _OKURIGANA(sentence.text, end) and "ー" not in kana
        ]
        uses.update(word for word, _ in found)
        for word, kana in set(found):
            works[word][kana] += 1
    for sentence in annotated_wikipedia():
        if not is_gold(sentence.text):
            for start, end, kana in sentence.readings:
                # Checked by people and not chosen for being unusual, so one use is enough.
                works[sentence.text[start:end]][kana] += _LEAST_WORKS
                uses[sentence.text[start:end]] += _LEAST_WORKS**2
    attested = {}
    for word, readings in sorted(works.items()):
        if len(word) in _LENGTHS and all_kanji(word) and word[0] != "々":
            kana = min(readings, key=lambda kana: (-readings[kana], kana))
            alike = [other for other in readings if ruby_key(other) == ruby_key(kana)]
            count = sum(readings[other] for other in alike)
            if all_kana(kana) and count >= max(_LEAST_WORKS, _LEAST_SHARE * readings.total()):
                attested[word] = Attested(kana, uses[word])
    return attested
