from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base import i18n
from tenji_editor.corpus import Corpus
from tenji_editor.corpus.checker import rejection_key
from tests.corpus.shelving import changes, corpus_of, shelve, starter_alone

with_and_without_starter = pytest.mark.parametrize("starter", [False, True])


@with_and_without_starter
@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("とってかえす", "とって かえす"),
        ("らんど まーく", "らんどまーく"),
        ("むけ てこの", "むけて この"),
        ("はらのーちが", "はらの うちが"),
        ("しょーろーびょーし", "しょー ろー びょー し"),
    ],
)
def test_a_spacing_that_people_never_use_is_flagged(wrong, right, starter):
    line = f"さて、 {wrong}。"
    (finding,) = corpus_of({right: 30}, starter).check(line)
    assert (line[finding.start : finding.end], finding.suggested) == (wrong, right)
    assert (finding.found_count, finding.suggested_count, finding.warning) == (0, 30, None)
    assert "human braille (group): 30 as suggested, 0 as it is" in finding.evidence


@with_and_without_starter
def test_the_ratio_can_be_set(starter):
    corpus = corpus_of({"とって かえす": 18, "とってかえす": 2}, starter)
    assert corpus.check("とってかえす") == []
    (finding,) = corpus.check("とってかえす", ratio=9)
    assert (finding.found_count, finding.suggested_count) == (2, 18)


def test_a_compound_is_spaced_alike_before_any_particle():
    corpus = corpus_of({"らんどまーくが": 6, "らんどまーく": 4, "らんどまーくたわー": 50})
    (finding,) = corpus.check("らんど まーくを")
    assert (finding.suggested, finding.suggested_count) == ("らんどまーくを", 10)


def test_the_wider_context_can_clear_a_spacing():
    corpus = corpus_of({"きたあめりか": 99, "ひがしから きた あめりか": 1})
    assert corpus.check("ひがしから きた あめりか") == []
    assert changes(corpus.check("ひろい きた あめりか")) == [("きた あめりか", "きたあめりか")]


def test_one_human_book_outranks_machine_shelves_and_the_starter():
    line = "ほんを よんでいる"
    shelve({"よんで いる": 99}, "drafts", machine_made=True)
    assert [finding.category for finding in Corpus.open().check(line)] == ["machine counts"]
    assert corpus_of({"よんでいる": 1}, True).check(line) == []


def test_a_pinned_gap_is_left_alone():
    corpus = corpus_of({"らんどまーく": 30, "とって かえす": 30}, True)
    assert corpus.check("らんど まーく、 とってかえす", pinned=[4, 12]) == []


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("わたしわ まいにち ほんを よんでいます。", "わたしわ まいにち ほんを よんで います。"),
        ("あしたわ あめが ふるで しょー。", "あしたわ あめが ふるでしょー。"),
        ("21せいきに むけ てこの まちを かえる。", "21せいきに むけて この まちを かえる。"),
        ("かれの はらのーちが わからない。", "かれの はらの うちが わからない。"),
        ("キョーワテンキガヨイノデデカケタ。", "キョーワ テンキガ ヨイノデ デカケタ。"),
    ],
)
def test_the_starter_alone_mends_plain_errors_and_says_that_it_is_machine_made(wrong, right):
    (finding,) = starter_alone().check(wrong)
    assert wrong[: finding.start] + finding.suggested + wrong[finding.end :] == right
    assert "machine-made braille (starter)" in finding.evidence
    assert starter_alone().check(right) == []


def test_a_suggestion_without_examples_gives_both_counts_and_says_that_it_is_a_guess():
    (finding,) = starter_alone().check("キョーワテンキガヨイノデデカケタ。")
    assert finding.evidence == (
        "Examples in machine-made braille (starter): 0 as suggested, 0 as it is."
        " The suggestion is a guess from how similar kana are spaced."
    )


def test_a_missing_blank_after_punctuation_is_found():
    assert changes(starter_alone().check("はい、そーです。では 5、6にん")[:2]) == [
        ("はい、", "はい、 "),
        ("そーです。", "そーです。  "),
    ]


def test_english_kanji_and_cells_are_not_judged():
    line = "the internationalization of ⠿⠿⠿ 図書館で本を読んでいる"
    assert starter_alone().check(line) == []


def test_a_paragraph_of_any_length_keeps_its_positions():
    sentence = "ほんを よんでいます。  "
    findings = starter_alone().check(sentence * 700)
    assert [one.start for one in findings] == [4 + n * len(sentence) for n in range(700)]


def test_threads_share_a_corpus():
    corpus = corpus_of({"とって かえす": 30}, True)
    lines = ["とってかえす", "ほんを よんでいます"] * 20
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(corpus.check, lines)) == list(map(corpus.check, lines))


@given(st.text("のーうちがはらしたとってかえす 、。」1a漢ﾞ_", max_size=60) | st.text())
def test_findings_quote_any_text_and_never_overlap(text):
    position = 0
    for finding in starter_alone().check(text, ratio=1):
        assert finding.start >= position
        assert text[finding.start : finding.end] == finding.found != finding.suggested
        position = finding.end


SIDE_EFFECTS = [
    ("もー がっこーにわ", "もーがっこーにわ"),
    ("みな さんわ", "みなさんわ"),
    ("したため", "した ため"),
    ("した ため", "したため"),
    ("むす こと", "むすこと"),
    ("この みの", "このみの"),
]


@pytest.mark.parametrize(("right", "other"), SIDE_EFFECTS)
class TestTheSameKanaCanBeOtherWords:
    def test_the_starter_never_changes_them_unwarned(self, right, other):
        for line in (right, f"それから {right}、 いかない。"):
            assert all(finding.warning for finding in starter_alone().check(line, ratio=1))

    def test_nor_does_a_shelf_that_knows_only_the_other_words(self, right, other):
        (finding,) = corpus_of({other: 50}, True).check(right)
        assert f"「{right}」" in finding.warning
        assert f"「{other}」" in finding.warning

    def test_a_shelf_predicts_its_own_side_effects(self, right, other):
        (finding,) = corpus_of({other: 50, right: 1}).check(right)
        assert finding.warning


def test_a_warning_shows_both_readings_in_print():
    (finding,) = corpus_of({"むすこと": 50}, True).check(
        "むす こと", source_of=lambda *_: "蒸すこと"
    )
    assert "other words than the source" in finding.warning
    assert "「むす こと」（蒸すこと）" in finding.warning
    assert "「むすこと」（息子と）" in finding.warning


def test_a_space_inside_a_morpheme_is_warned_of():
    corpus = corpus_of({"とって かえす": 30})
    assert corpus.check("とってかえす", morphemes=[0, 2, 3])[0].warning is None
    assert "The source has one word" in corpus.check("とってかえす", morphemes=[0])[0].warning


def test_a_weak_guess_without_any_example_is_warned_of(monkeypatch):
    line = "ほんを よんでいます"
    assert starter_alone().check("むけ てこの")[0].warning is None
    monkeypatch.setattr("tenji_editor.corpus.side_effects.CONVINCING", 99)
    assert "no example" in starter_alone().check("むけ てこの")[0].warning
    assert starter_alone().check(line)[0].warning is None


def test_lists_of_kana_and_repeated_words_are_left_alone():
    assert starter_alone().check("か ね、 の に、 が ぎ ぐ げ ご、 どさっ どさっ どさっ") == []


def test_a_change_of_voicing_is_warned_of():
    (finding,) = corpus_of({"たまり しょーゆ": 30}).check("たまりじょーゆ")
    assert finding.suggested == "たまり しょーゆ"
    assert "連濁" in finding.warning


def test_a_rejection_holds_for_any_script_and_number():
    rejected = {rejection_key("だい1じたいせん", "だい1じ たいせん")}
    (finding,) = corpus_of({"だい1じ たいせん": 30}).check("ダイ2ジタイセン", rejected=rejected)
    assert "rejected" in finding.warning


def test_the_starter_has_a_japanese_name_in_japanese_evidence():
    i18n.set_language("ja")
    (finding,) = starter_alone().check("あしたわ あめが ふるで しょー。")
    assert "機械点訳（付属のコーパス）" in finding.evidence
