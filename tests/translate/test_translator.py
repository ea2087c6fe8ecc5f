import unicodedata
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tenji_editor.braille import has_braille
from tenji_editor.translate.pins import CellsPin, ReadingPin, SpacePin
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Doubt

FRAGMENTS = [
    *"私は学校へ行く一二三十百千万億数何人日月分本つ第",
    *"々ゝーっぁヶ〇○×、。・「」（）？！…―～※％＆／：－ 　\t",
    *"0123456789aBz.,-/:@_'\"+=#*¥℃①²⁻㈱½ｶﾞ𠮷\ufe0f\u200b\u3099\ufffd♪βЖ⠿⠀\0",
    *(
        "する",
        "という",
        "この",
        "まま",
        "さん",
        "スーパーマーケット",
        "仕方ない",
        "www.",
        "一番",
        "山田",
    ),
]
TEXTS = st.lists(st.sampled_from(FRAGMENTS), max_size=14).map("".join) | st.text(max_size=20)
PLACES = st.integers(0, 16)
READINGS = st.text("あうかんー 1A。⠿", max_size=6)
PINS = st.lists(
    st.builds(ReadingPin, PLACES, PLACES, READINGS, st.booleans(), st.booleans())
    | st.builds(SpacePin, PLACES, st.integers(0, 3))
    | st.builds(CellsPin, PLACES, PLACES, st.text("⠁⠿⠀", max_size=4)),
    max_size=3,
)


def spans(source):
    return [(source[word.start : word.end], word.kana) for word in Translator().translate(source)]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("ﾊﾟﾝを買う", [("ﾊﾟﾝを", "ぱんを"), ("買う", "かう")]),
        ("⑮かさを持つ", [("⑮", "（15）"), ("かさを", "かさを"), ("持つ", "もつ")]),
        ("㋿元年に", [("㋿", "れいわ"), ("元年に", "がんねんに")]),
        ("𠮷田さんが来た", [("𠮷田", "よしだ"), ("さんが", "さんが"), ("来た", "きた")]),
        ("葛\U000e0100飾区に住む", [("葛\U000e0100飾区に", "かつしかくに"), ("住む", "すむ")]),
        ("か\u3099っこうへ行く", [("か\u3099っこうへ", "がっこーえ"), ("行く", "いく")]),
        ("それは…困る", [("それは", "それわ"), ("…", "……"), ("困る", "こまる")]),
        ("86,400人", [("8", "8まん"), ("6,400人", "6400にん")]),
        ("　春が　来た", [("春が", "はるが"), ("来た", "きた")]),
    ],
)
def test_words_keep_their_source_spans(source, expected):
    assert spans(source) == expected


@pytest.mark.parametrize(
    ("source", "printed", "doubt"),
    [
        ("本日は\ufffd晴れです", "\ufffd", Doubt.NO_BRAILLE),
        ("看板にМоскваとある", "Москва", Doubt.NO_BRAILLE),
        ("Tea×Jazzの夕べ", "×", Doubt.SYMBOL),
        ("β版を試す", "β", Doubt.SYMBOL),
        ("3.11の記録", "3.11", Doubt.NUMBER),
        ("十分だ", "十分", Doubt.NUMBER),
        ("そのうち帰る", "その", Doubt.SPACING),
    ],
)
def test_doubt(source, printed, doubt):
    parts = [part for word in Translator().translate(source) for part in word.parts]
    assert (printed, doubt) in [(source[part.start : part.end], part.doubt) for part in parts]


def test_plain_text_raises_no_doubt():
    assert not any(word.doubt for word in Translator().translate("猫が3匹、屋根で眠る。"))


@pytest.mark.parametrize(
    ("source", "rival"),
    [
        ("十分だ", "10ぷん"),
        ("一日かかる", "ついたち"),
        ("一杯飲む", "いっぱい"),
        ("市場へ", "いちば"),
    ],
)
def test_candidates_can_be_pinned(source, rival):
    translator = Translator()
    word = translator.translate(source)[0]
    results = [
        translator.kana(source, [ReadingPin(*candidate)])
        for candidate in translator.candidates(source, (), word)[:5]
    ]
    assert any(result.startswith(rival) for result in results)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("第2章　春の海", [0, 2, 1]),
        ("第二章春の海", [0, 2, 1]),
        ("三　春の海", [0, 2, 1]),
        ("2. 春の海", [0, 1, 1]),
        ("第2章の要点", [0, 1]),
    ],
)
def test_blanks_after_a_heading_number(source, expected):
    assert [word.blanks for word in Translator().translate(source, heading=True)] == expected


@pytest.mark.parametrize("source", ["", " ", "\u3000\t", "\ufeff"])
def test_nothing_gives_no_words(source):
    assert Translator().translate(source) == ()
    assert Translator().kana(source) == ""


def test_a_tab_always_parts_words():
    assert [kana for _, kana in spans("3\t傘\t「\tを\t。")] == ["3", "かさ", "「", "を", "。"]


def check_shape(source, pins):
    translator = Translator()
    words = translator.translate(source, pins)
    parts = [part for word in words for part in word.parts]
    assert [bool(word.blanks) for word in words] == [index > 0 for index in range(len(words))]
    assert all(word.kana == "".join(part.kana for part in word.parts) for word in words)
    assert all(word.kana and " " not in word.kana for word in words)
    assert all(0 <= part.start <= part.end <= len(source) for part in parts)
    assert all(a.start <= b.start and a.end <= b.end for a, b in pairwise(parts))
    assert translator.kana(source, pins) == "".join(" " * w.blanks + w.kana for w in words)
    return parts


@settings(max_examples=400)
@given(TEXTS)
def test_no_character_vanishes_unnoticed(source):
    parts = check_shape(source, ())
    covered = {place for part in parts for place in range(part.start, part.end)}
    for place, char in enumerate(source):
        is_invisible = char.isspace() or unicodedata.category(char) in ("Cf", "Cc", "Mn")
        assert is_invisible or place in covered
    for part in parts:
        assert part.doubt is Doubt.NO_BRAILLE or all(map(has_braille, part.kana))


@settings(max_examples=300)
@given(TEXTS, PINS)
def test_any_pins_give_well_formed_words(source, pins):
    check_shape(source, pins)


def test_threads_share_one_translator():
    translator = Translator()
    lines = [
        f"山田さんは{count}本の鉛筆を「東京」で買った。" * (count % 7 + 1) for count in range(120)
    ]
    with ThreadPoolExecutor(6) as pool:
        together = list(pool.map(translator.translate, lines))
    assert together == [translator.translate(line) for line in lines]
