import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.translate.analysis import Analyser
from tenji_editor.translate.dictionaries import DictionaryStack
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.translate.ruby import split_ruby
from tenji_editor.translate.translator import Translator

ANALYSER = Analyser(DictionaryStack())
TRANSLATOR = Translator(dictionaries=DictionaryStack())


def pinned(text, word, reading, **flags):
    start = text.index(word)
    return ANALYSER.analyse(text, [ReadingPin(start, start + len(word), reading, **flags)])


def sounds(tokens):
    return "|".join(" " * (token.blanks or 0) + token.entry.kana for token in tokens)


@pytest.mark.parametrize(
    ("marked", "kana"),
    [
        ("｜深山烏《みやまからす》揚羽", "みやま からす あげは"),
        ("｜深山烏揚羽《みやまからすあげは》", "みやま からす あげは"),
        ("貿易会社《ぼうえきがいしゃ》", "ぼーえきがいしゃ"),
        ("貿易会社《ぼうえきかいしゃ》", "ぼーえき かいしゃ"),
        ("学校《がつこう》へ", "がっこーえ"),
        ("今日《けふ》は", "きょーわ"),
        ("蝶々《てふてふ》が", "ちょーちょーが"),
        ("器用《きよう》だ", "きよーだ"),
        ("五月蠅《うるさ》い音", "うるさい おと"),
        ("親｜切《せつ》な人", "しんせつな ひと"),
        ("町へ行《おこな》った", "まちえ おこなった"),
        ("取《と》り扱《あつか》い", "とりあつかい"),
        ("本気《まじ》で言う", "まじで いう"),
        ("硝子《ガラス》を割る", "がらすを わる"),
        ("小牛《こうし》と講師《こうし》", "こうしと こーし"),
        ("栗花落谷《つゆりや》さんの家", "つゆりや さんの いえ"),
        ("東海林《とうかいりん》さん", "とーかいりん さん"),
        ("今｜上大岡《かみおおおか》に", "いま かみおおおかに"),
    ],
)
def test_ruby_gives_the_reading_and_the_rules_give_the_spacing(marked, kana):
    assert TRANSLATOR.kana(*split_ruby(marked)) == kana


def test_a_pin_is_divided_among_its_morphemes():
    assert (
        sounds(pinned("国際空港線", "国際空港線", "こくさいくうこうせん"))
        == "こくさい|くうこう|せん"
    )


def test_a_verb_stays_a_verb_under_a_reading_that_no_dictionary_has():
    verb, ending = pinned("走った", "走", "かけ")
    assert (verb.entry.kana, verb.entry.pos1, verb.pinned) == ("かけっ", "動詞", True)
    assert not ending.pinned


def test_spaces_in_a_pin_part_its_tokens():
    assert sounds(pinned("花嫁姿", "花嫁姿", "はなよめ  すがた")) == "はなよめ|  すがた"


def test_a_pin_may_have_more_parts_than_characters():
    assert TRANSLATOR.kana("卍だ", [ReadingPin(0, 1, "まん じ")]) == "まん じだ"


def test_a_persons_pin_is_never_respelled_as_ruby_is():
    assert sounds(pinned("今日", "今日", "きよう")) == "きよう"
    assert sounds(pinned("今日", "今日", "きよう", ruby=True)) == "きょう"


def test_a_verbatim_pin_keeps_its_letters_and_the_rest_of_the_word_is_spelled():
    assert TRANSLATOR.kana("高校", [ReadingPin(0, 1, "こう", verbatim=True)]) == "こうこー"


def test_a_person_outranks_ruby_and_a_later_pin_an_earlier_one():
    pins = [
        ReadingPin(0, 2, "ひとけ"),
        ReadingPin(0, 2, "じんき"),
        ReadingPin(0, 2, "にんき", True),
    ]
    assert sounds(ANALYSER.analyse("人気", pins)) == "じんき"


def test_a_pinned_word_has_no_doubt():
    assert ANALYSER.analyse("河野さん")[0].doubt
    assert not pinned("河野さん", "河野", "かわの")[0].doubt


TEXT = st.text("山田行っ今日はのを東京ヴァイ々ー、 　\tA1\0\ud800𠮷", max_size=14)
PINS = st.builds(
    ReadingPin,
    st.integers(-1, 14),
    st.integers(0, 15),
    st.text("やまだいっきょうはわーカ 1a", max_size=8),
    st.booleans(),
    st.booleans(),
)


@given(TEXT, st.lists(PINS, max_size=3))
def test_tokens_cover_every_printed_character_once(text, pins):
    tokens = ANALYSER.analyse(text, pins)
    covered = [at for token in tokens for at in range(token.start, token.end)]
    printed = [at for at, char in enumerate(text) if not char.isspace()]
    assert [at for at in covered if not text[at].isspace()] == printed


@given(
    st.text("山田行今日東京烏生", min_size=1, max_size=6),
    st.text("やまだいきょうんは", min_size=1, max_size=12),
)
def test_a_persons_reading_comes_out_letter_for_letter(word, reading):
    tokens = pinned(f"{word}。", word, reading)
    assert "".join(token.entry.kana for token in tokens) == reading
