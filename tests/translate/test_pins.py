import pytest

from tenji_editor.corpus import Corpus
from tenji_editor.translate.pins import CellsPin, ReadingPin, SpacePin
from tenji_editor.translate.translator import Translator


def exact(start, end, reading):
    return ReadingPin(start, end, reading, verbatim=True)


@pytest.mark.parametrize(
    ("source", "pins", "expected"),
    [
        ("深山烏揚羽", [ReadingPin(0, 3, "みやまからす")], "みやま からす あげは"),
        ("深山烏揚羽", [ReadingPin(0, 5, "みやまからすあげは")], "みやま からす あげは"),
        ("工場へ行く", [ReadingPin(0, 2, "こうば")], "こーばえ いく"),
        ("月見里さんの家", [ReadingPin(0, 3, "ヤマナシ")], "やまなし さんの いえ"),
        ("山田太郎が来た", [ReadingPin(0, 4, "やま だたろう")], "やま だたろーが きた"),
        ("十分待つ", [ReadingPin(0, 2, "10ぷん")], "10ぷん まつ"),
        ("七面鳥", [ReadingPin(2, 3, "どり")], "7めんどり"),
        ("一番だ", [ReadingPin(0, 2, "いちばん")], "いちばんだ"),
        ("三匹いる", [ReadingPin(0, 2, "さんびき", ruby=True)], "3びき いる"),
        ("JRで行く", [ReadingPin(0, 2, "じぇいあーる")], "じぇいあーるで いく"),
        ("ｶﾞｽの工場", [ReadingPin(4, 6, "こうば")], "がすの こーば"),
        # Verbatim: no letter changes, whatever the span.
        ("学校へ行く", [exact(0, 2, "がっこう")], "がっこうえ いく"),
        ("学校へ行く", [exact(2, 3, "へ")], "がっこーへ いく"),
        ("春、夏", [exact(1, 2, "。")], "はる。  なつ"),
        ("学校へ行く", [exact(0, 3, "が  っ A⠿")], "が  っ A⠿ いく"),
        ("猫が、屋根", [exact(0, 3, "か")], "か やね"),
        ("行きます", [exact(0, 1, "ゆ")], "ゆきます"),
        ("学校へ", [exact(1, 2, "こう")], "がっこうえ"),
        ("ABCの", [exact(1, 2, "x")], "AxC の"),
        # An empty reading leaves the span out.
        ("春♪が来た", [ReadingPin(1, 2, "")], "はるが きた"),
        ("♪春", [ReadingPin(0, 1, "")], "はる"),
        ("赤い大きな花", [ReadingPin(2, 5, "")], "あかい はな"),
        ("♪", [ReadingPin(0, 1, "")], ""),
        # Spaces win over every rule, also inside a morpheme.
        ("家庭菜園", [SpacePin(2, 0)], "かていさいえん"),
        ("夏が来た", [SpacePin(1, 2)], "なつ  が きた"),
        ("雨だ。帰る", [SpacePin(3, 1)], "あめだ。 かえる"),
        ("ひまわり", [SpacePin(2, 1)], "ひま わり"),
        ("学校", [SpacePin(1, 1)], "がっ こー"),
        ("ゆめ みる", [SpacePin(3, 0)], "ゆめみる"),
        ("名前\t住所", [SpacePin(3, 0)], "なまえ じゅーしょ"),
        ("春", [SpacePin(0, 2)], "はる"),
        # A person's pin wins over ruby, and pins outside the text do nothing.
        ("工場", [ReadingPin(0, 2, "こうば"), ReadingPin(0, 1, "く", ruby=True)], "こーば"),
        ("猫", [ReadingPin(5, 9, "なつ"), SpacePin(7, 1), CellsPin(1, 0, "⠿")], "ねこ"),
    ],
)
def test_pinned(source, pins, expected):
    translator = Translator()
    words = translator.translate(source, pins)
    assert translator.kana(source, pins) == expected
    assert "".join(" " * word.blanks + word.kana for word in words) == expected


def test_a_cells_pin_is_exactly_its_cells():
    first, second, _ = Translator().translate("春が来た", [CellsPin(0, 1, "⠿⠀⠼⠁")])
    assert (first.cells, second.blanks, second.cells[:2]) == ("⠿", 1, "⠼⠁")


def test_a_pinned_reading_raises_no_doubt():
    (word,) = Translator().translate("♪", [ReadingPin(0, 1, "おんぷ")])
    assert word.doubt is None


def test_a_reading_that_no_dictionary_divides_is_spaced_by_the_corpus(monkeypatch):
    monkeypatch.setattr(Corpus, "segment", lambda self, kana: f"{kana[:4]} {kana[4:]}")
    words = Translator().translate("甲乙丙丁", [ReadingPin(0, 4, "ぱぴぷぺらりるれ")])
    assert [(word.start, word.end, word.kana) for word in words] == [
        (0, 2, "ぱぴぷぺ"),
        (2, 4, "らりるれ"),
    ]
    assert words[1].parts[0].rule == "corpus-division"
