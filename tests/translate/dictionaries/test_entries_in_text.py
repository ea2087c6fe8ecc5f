import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.translate.analysis import Analyser
from tenji_editor.translate.analysis.book_ruby import entries_from_ruby
from tenji_editor.translate.dictionaries import DictionaryEntry, DictionaryStack, PartOfSpeech
from tenji_editor.translate.dictionaries.entries import checked_entry
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.translate.ruby import split_ruby
from tenji_editor.translate.translator import Translator


def kana(text, *entries, pins=()):
    stack = DictionaryStack.of([checked_entry(*entry) for entry in entries])
    return Translator(dictionaries=stack).kana(text, pins)


@pytest.mark.parametrize(
    ("entry", "text", "expected"),
    [
        (("月見里", "ヤマナシ"), "月見里さんの家", "やまなし さんの いえ"),
        (("青空", "そら", "given-name"), "青空さんが来た", "そら さんが きた"),
        (("青空", "そら", "noun"), "青空が見える", "そらが みえる"),
        (("星月海", "ほし るな", "person"), "星月海さん", "ほし るな さん"),
        (("雪見酒場", "ゆきみ さかば"), "あの雪見酒場で", "あの ゆきみ さかばで"),
        (("国際空港", "こく さいくうこう"), "国際空港へ", "こく さいくーこーえ"),
        (("海底散歩", "かいていさんぽ", "noun"), "海底散歩だ", "かいてい さんぽだ"),
        (("東海林", "とうかいりん"), "東海林さん", "とーかいりん さん"),
        (("卍", "まん じ"), "卍だ", "まん じだ"),
        (("ABC", "えーびーしー"), "ＡＢＣの歌", "えーびーしーの うた"),
        (("New York", "にゅー よーく"), "New Yorkへ", "にゅー よーくえ"),
        (("ｶﾞｽ栓", "がすせん"), "ガス栓を", "がすせんを"),
        (("推参る", "おしまいる", "verb"), "推参らないで推参った", "おしまいらないで おしまいった"),
        (("魅せる", "みしせる", "verb"), "魅せて魅せれば", "みしせて みしせれば"),
        (("笑う", "えまう", "verb"), "笑う人と笑おう", "えまう ひとと えまおー"),
        (("萌い", "もえい", "adjective"), "萌かった", "もえかった"),
        (("蒸着", "じょうちゃっく", "suru-noun"), "蒸着した", "じょーちゃっく した"),
        (("家", "や", "suffix"), "山田家の家", "やまだやの いえ"),
        (("京都", "みやこ"), "東京都と京都", "とーきょーとと みやこ"),
        (("会社", "かいしゃ"), "貿易会社", "ぼーえきがいしゃ"),
        (("私", "わたし", "suppress"), "私は", "わたくしわ"),
        (("描く", "えがく", "suppress"), "絵を描いた", "えを かいた"),
    ],
)
def test_an_entry_acts_inside_longer_text(entry, text, expected):
    assert kana(text, entry) == expected


def test_the_longest_entry_wins_and_a_pin_wins_over_it():
    entries = ("月見", "げっけん"), ("月見里", "やまなし")
    assert kana("月見里と月見", *entries) == "やまなしと げっけん"
    assert kana("月見里", *entries, pins=[ReadingPin(0, 3, "すだち")]) == "すだち"


def test_the_upper_dictionary_wins_and_the_lower_gives_a_candidate():
    stack = DictionaryStack.of(
        [DictionaryEntry("青空", "そら")], [DictionaryEntry("青空", "はるく")]
    )
    readings = [candidate.reading for candidate in Analyser(stack).candidates("青空", 0, 2)]
    assert readings[:3] == ["そら", "はるく", "あおぞら"]


def test_a_suppressed_reading_is_no_candidate():
    stack = DictionaryStack.of([DictionaryEntry("人気", "ひとけ", "suppress")])
    assert "ひとけ" not in [c.reading for c in Analyser(stack).candidates("人気の店", 0, 2)]


@pytest.mark.parametrize(
    ("book", "text", "expected"),
    [
        (["河野《かわの》は来た"], "河野が言う", "かわのが いう"),
        (["紅葉《くれは》さん"], "紅葉は笑った", "くれはわ わらった"),
        (["河《かわ》野《の》は来た"], "河野が言う", "かわのが いう"),
        (["身体《なり》が大きい"], "身体検査", "しんたい けんさ"),
        (["東《あがり》は来た"], "東の空", "ひがしの そら"),
        (["河野《かわの》", "河野《かの》"], "河野が言う", "こーのが いう"),
    ],
)
def test_ruby_on_a_name_applies_through_the_book(book, text, expected):
    stack = DictionaryStack.load(ruby_entries=entries_from_ruby(map(split_ruby, book)))
    assert Translator(dictionaries=stack).kana(text) == expected


ENTRIES = st.builds(
    DictionaryEntry,
    st.text("山田行るいのア A", min_size=1, max_size=3),
    st.text("やまるい ", min_size=1, max_size=5),
    st.sampled_from([part.value for part in PartOfSpeech]),
)


@given(st.text("山田行るいのっアイ A。", max_size=10), st.lists(ENTRIES, max_size=4))
def test_no_entry_makes_a_character_vanish(filler, entries):
    text = filler + filler.join(entry.word for entry in entries)
    tokens = Analyser(DictionaryStack.of(entries)).analyse(text)
    assert "".join(text[t.start : t.end] for t in tokens).replace(" ", "") == text.replace(" ", "")
