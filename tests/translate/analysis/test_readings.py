import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.paths import shipped
from tenji_editor.translate.analysis import Analyser, context_rules
from tenji_editor.translate.analysis.context_model import model_of
from tenji_editor.translate.analysis.lexicon import SUPPLEMENT, UNIDIC, Lexicon
from tenji_editor.translate.analysis.sounds import HIRAGANA, unvoiced
from tenji_editor.translate.analysis.tagger import Tagger, open_mecab
from tenji_editor.translate.dictionaries import DictionaryStack
from tenji_editor.translate.words import Doubt

ANALYSER = Analyser(DictionaryStack())


def under(marked):
    """The text, and the tokens between its brackets."""
    start, end = marked.index("["), marked.index("]") - 1
    text = marked.replace("[", "").replace("]", "")
    return text, [t for t in ANALYSER.analyse(text) if t.start < end and start < t.end]


@pytest.mark.parametrize(
    ("marked", "kana"),
    [
        ("参加される[方]は", "かた"),
        ("休んだ[方]がいい", "ほう"),
        ("あっという[間]に", "ま"),
        ("家と家の[間]に", "あいだ"),
        ("[人気]のない夜道", "ひとけ"),
        ("[人気]の店", "にんき"),
        ("株式[市場]で買った", "しじょう"),
        ("[何]を食べる", "なに"),
        ("[何]の本", "なん"),
        ("その[他]の例", "た"),
        ("食べた[後]で", "あと"),
        ("使用[後]に", "ご"),
        ("法律[上]の問題", "じょう"),
        ("世界[中]の人", "じゅう"),
        ("工事[中]の道", "ちゅう"),
        ("[辛い]カレー", "からい"),
        ("[辛い]別れ", "つらい"),
        ("調査を[行っ]た", "おこなっ"),
        ("学校へ[行っ]た", "いっ"),
        ("関東[平野]", "へいや"),
        ("[平野]社長", "ひらの"),
        ("[私]は", "わたし"),
        ("[日本]の", "にほん"),
        ("[犬]は走る。", "いぬ"),
        ("ペルー[人]", "じん"),
        ("メディチ[家]の", "け"),
        ("清掃[会社]", "がいしゃ"),
        ("[富士山]に登る", "ふじさん"),
        ("血糖[値]を下げる", "ち"),
        ("[不味い]酒", "まずい"),
        ("民主[々義]の", "しゅぎ"),
        ("我慢[強い]人", "づよい"),
        ("[高師直]の軍", "こうのもろなお"),
        ("[氏より育ち]だ", "うじよりそだち"),
        ("65歳以上の[方]を対象に", "かた"),
        ("[辛い]思い", "つらい"),
        ("[鶏]もも肉", "とり"),
        ("1 [秋]の訓練", "あき"),
        ("[令和]の世", "れいわ"),
        ("[お母さん]", "おかあさん"),
        ("[四角い]箱", "しかくい"),
    ],
)
def test_reading_follows_the_context(marked, kana):
    assert "".join(token.entry.kana for token in under(marked)[1]) == kana


def test_voicing_is_marked_for_the_spacing_rules():
    assert under("清掃[会社]")[1][0].entry.voiced
    assert not under("その[会社]")[1][0].entry.voiced


def test_the_learned_model_weighs_neighbours():
    def chance_of_suffix_reading(marked):
        text, (token,) = under(marked)
        tokens = ANALYSER.analyse(text)
        model, at = model_of("川"), [t.start for t in tokens].index(token.start)
        return model.probabilities(tokens, at)[model.readings.index("がわ")]

    assert (
        chance_of_suffix_reading("オカバンゴ[川]の") > 0.5 > chance_of_suffix_reading("その[川]の")
    )


@pytest.mark.parametrize(
    ("marked", "doubt"),
    [
        ("[河野]さん", Doubt.NAME),
        ("[市場]に出る", Doubt.SEVERAL_READINGS),
        ("[鰓膠]を見る", Doubt.UNKNOWN_WORD),
        ("[学校]へ行く", None),
        ("[汗]をかく", None),
        ("[日本]の", None),
    ],
)
def test_doubts_give_their_reason(marked, doubt):
    assert {token.doubt for token in under(marked)[1]} == {doubt}


def test_voicing_between_two_words_is_doubted_but_not_inside_one():
    assert under("製紙[会社]の人")[1][-1].doubt is Doubt.SEVERAL_READINGS
    assert under("[花火]を見る")[1][-1].doubt is None


def test_an_unknown_word_is_read_as_chinese():
    assert "".join(token.entry.kana for token in under("[鰓膠]を見る")[1]) == "さいこう"


@pytest.mark.parametrize(
    ("marked", "wanted"),
    [
        ("[人気]の店", "ひとけ"),
        ("[河野]さん", "かわの"),
        ("[角]がある", "つの"),
        ("清掃[会社]", "かいしゃ"),
    ],
)
def test_rivals_are_among_the_first_candidates(marked, wanted):
    text, (token,) = under(marked)
    readings = [c.reading for c in ANALYSER.candidates(text, token.start, token.end)]
    assert readings[0] == token.entry.kana
    assert wanted in readings[:5]
    assert len(set(readings)) == len(readings)


def test_a_known_word_is_offered_no_far_fetched_reading():
    assert "あいっ" not in [c.reading for c in ANALYSER.candidates("友に逢った", 2, 4)]
    assert "こ" not in [c.reading for c in ANALYSER.candidates("この市の", 2, 3)]


def test_every_rule_is_well_formed():
    for word in context_rules.rule_lines():
        for rule in context_rules._parsed(word):
            assert rule.reading
            assert not rule.reading.strip(HIRAGANA), word


def test_a_line_longer_than_mecab_takes_at_once_loses_nothing():
    for text in ("今日は晴れ。" * 700, "ア" * 2500, "a" + " " * 70_000 + "b"):
        tokens = ANALYSER.analyse(text)
        assert "".join(text[t.start : t.end] for t in tokens) == text.replace(" ", "")
        assert all(token.entry.surface == text[token.start : token.end] for token in tokens)


def test_threads_get_the_same_answers():
    texts = [f"{number}人の方が市場へ行った。" * number for number in range(1, 40)]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(ANALYSER.analyse, texts))
    assert together == [ANALYSER.analyse(text) for text in texts]


def test_the_dictionary_opens_from_an_awkward_folder(tmp_path):
    folder = tmp_path / "点訳 用, it's"
    folder.mkdir()
    tagger = Tagger(Lexicon([shutil.copy(SUPPLEMENT, folder / "s.dic")] * 2))
    assert [token.entry.kana for token in tagger.tag("株式会社")] == ["かぶしき", "がいしゃ"]


def test_a_missing_dictionary_is_one_clear_error(tmp_path):
    with pytest.raises(TenjiError, match="built-in dictionary"):
        open_mecab(UNIDIC, [tmp_path / "missing.dic"], "%m")


def test_a_rule_and_the_kana_that_end_its_word_make_a_known_reading():
    """暮らし is ぐ + らし, but 暮し needs ぐら + し."""
    lexicon, wrong = Lexicon(), []
    for line in shipped("resources/readings/contexts.txt").read_text("utf-8").splitlines():
        words, reading = [*line.split(), "", ""][:2]
        for word in words.split("|") if reading.rstrip("?") and words != "#" else ():
            ending = word[len(word.rstrip(HIRAGANA)) :]
            known = {unvoiced(entry.kana) for entry in lexicon.lookup(word)} if ending else ()
            if known and unvoiced(reading.rstrip("?") + ending) not in known:
                wrong.append(word)
    assert wrong == []
