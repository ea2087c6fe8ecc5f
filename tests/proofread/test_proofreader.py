import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import Cancelled
from tenji_editor.base.findings import FindingKind
from tenji_editor.proofread.confusables import shipped_confusions
from tenji_editor.proofread.evidence import describe_category
from tenji_editor.proofread.lattice import Category
from tenji_editor.proofread.proofreader import Proofreader


@pytest.fixture(scope="module")
def proofreader():
    return Proofreader(wrong_words={})


def mended(text, findings):
    for finding in sorted(findings, key=lambda finding: -finding.start):
        assert text[finding.start : finding.end] == finding.found
        text = text[: finding.start] + finding.suggested + text[finding.end :]
    return text


SLIPS = [
    ("homophone", "安全保証への影響を考える。", "安全保障への影響を考える。"),
    ("homophone", "北の方角を差し示す。", "北の方角を指し示す。"),
    ("homophone", "私自信の問題だ。", "私自身の問題だ。"),
    ("homophone", "春に人事移動があった。", "春に人事異動があった。"),
    ("homophone", "確定深刻をする。", "確定申告をする。"),
    ("homophone", "絶対絶命の危機だ。", "絶体絶命の危機だ。"),
    ("homophone", "大臣の責任を追求する。", "大臣の責任を追及する。"),
    ("homophone", "以外と簡単だった。", "意外と簡単だった。"),
    ("homophone", "兄は銀行に務めている。", "兄は銀行に勤めている。"),
    ("homophone", "庭で写真を取った。", "庭で写真を撮った。"),
    ("katakana", "ブルトーザーが走る。", "ブルドーザーが走る。"),
    ("katakana", "ヴェトナムの料理だ。", "ベトナムの料理だ。"),
    ("katakana", "コレステロルが高い。", "コレステロールが高い。"),
    ("katakana", "ラヂオを聞く。", "ラジオを聞く。"),
    ("katakana", "ベットで眠る。", "ベッドで眠る。"),
    ("kana", "部屋をかたずける。", "部屋をかたづける。"),
    ("old-kana", "明日は雨でせう。", "明日は雨でしょう。"),
    ("look-alike", "二ュースを見る。", "ニュースを見る。"),
    ("look-alike", "西暦2O20年のこと。", "西暦2020年のこと。"),
    ("look-alike", "ニ人で行く。", "二人で行く。"),
    ("katakana", "テイルランプを点灯する。", "テールランプを点灯する。"),
    ("katakana", "シュミレーションを行う。", "シミュレーションを行う。"),
    ("katakana", "新しいネットワクを作る。", "新しいネットワークを作る。"),
    ("katakana", "ヨーロパを旅する。", "ヨーロッパを旅する。"),
    ("kana", "そのとうりだ。", "そのとおりだ。"),
    ("kana", "少しづつ進む。", "少しずつ進む。"),
    ("kana", "話はまだつずく。", "話はまだつづく。"),
    ("old-kanji", "この學校に通う。", "この学校に通う。"),
    ("old-kana", "庭に猫がゐる。", "庭に猫がいる。"),
    ("look-alike", "力メラを買った。", "カメラを買った。"),
    ("look-alike", "努カを続ける。", "努力を続ける。"),
    ("look-alike", "駅の出ロで待つ。", "駅の出口で待つ。"),
    ("look-alike", "コーヒ一を飲む。", "コーヒーを飲む。"),
    ("look-alike", "タ方に帰る。", "夕方に帰る。"),
]


@pytest.mark.parametrize(("category", "wrong", "right"), SLIPS)
def test_each_kind_of_slip_is_mended_and_the_result_is_clean(proofreader, category, wrong, right):
    findings = proofreader.check_paragraph(wrong)
    assert mended(wrong, findings) == right
    assert [(finding.kind, finding.category) for finding in findings] == [
        (FindingKind.PRINT, category)
    ]
    assert findings[0].evidence.startswith(describe_category(category))
    assert proofreader.check_paragraph(right) == []


@pytest.mark.parametrize(
    "text",
    [
        "品質保証の担当者に会う。",
        "バレエとバレーを習う。",
        "スーパーコンピュータのセキュリティを守る。",
        "アンリ・ド・ロチルドから手紙が来た。",
        "コーヒー一杯とケーキ二個。",
        "バイオリンとクォークの話。",
        "マドリッドとも呼ばれる。",
        "ボイラーまたはボイラを使う。",
        "彼以外とは話さない。",
        "利益を追求し、責任を追及する。",
        "チベットで眠る。",
        "ホストコンピュータとコンピュータウイルス。",
        "ネイティブスピーカーと話す。",
        "酸化鉄はFe2O3と書く。",
        "特に精密化学を中心に発展した。",
        "附属の小学校で行なう。",
        "",
        "　 \t",
    ],
)
def test_good_text_is_left_alone(proofreader, text):
    assert proofreader.check_paragraph(text) == []


def test_the_rarer_of_two_spellings_in_a_book_gives_way(proofreader):
    book = ["コンピューターを買う。", "コンピュータを売る。", "コンピューターを直す。"]
    first, (finding,), last = proofreader.check(book)
    assert first == last == []
    assert (finding.category, finding.suggested) == (Category.TWO_SPELLINGS, "コンピューター")
    assert (finding.found_count, finding.suggested_count) == (1, 2)
    assert proofreader.check_paragraph(book[1]) == []


def test_a_set_phrase_is_given_as_the_reason(proofreader):
    (finding,) = proofreader.check_paragraph("大臣の責任を追求する。")
    assert "責任を追及" in finding.evidence


def test_every_set_of_confusables_has_rivals_and_a_sound_cue():
    for confusions in shipped_confusions().values():
        for ending, members in confusions:
            patterns = [cue for member in members for cue in member[1:] if cue]
            assert len(members) > 1
            assert patterns
            assert not any(re.fullmatch(cue, "") for cue in [*patterns, ending] if cue)


def test_what_changes_the_braille_comes_first(proofreader):
    findings = proofreader.check_paragraph("安全保証のシュミレーションを行う。")
    assert [(finding.found, finding.changes_braille) for finding in findings] == [
        ("シュミレーション", True),
        ("保証", False),
    ]
    assert "安全保障" in findings[1].evidence
    assert findings[1].suggested_count > findings[1].found_count


def test_a_book_in_old_forms_is_told_only_of_those_that_are_misread(proofreader):
    findings = proofreader.check(["この學校に通う。"] * 30)
    assert not any(findings)


def test_ruby_and_notes_keep_their_offsets_and_settle_their_words(proofreader):
    text = "［＃「とうり」はママ］𠮷田《よしだ》の｜安全保証《あんぜんほしょう》のとうりだ。"
    (finding,) = proofreader.check_paragraph(text)
    assert (finding.start, finding.found) == (text.rindex("とうり"), "とうり")


def test_a_registered_word_is_found_only_as_a_word():
    proofreader = Proofreader(wrong_words={"京都": "今日", "子供": "子ども", "サーバ": "サーバー"})
    text = "東京都の子供がサーバーを使う。"
    (finding,) = proofreader.check_paragraph(text)
    assert (finding.found, finding.suggested, finding.category) == ("子供", "子ども", "registered")


def test_progress_is_reported_and_can_cancel(proofreader):
    steps = []
    proofreader.check(["あ", "い"], lambda done, total: steps.append(done / total))
    assert steps == sorted(steps)
    assert steps[-1] == 1

    def cancel(done, total):
        raise Cancelled

    with pytest.raises(Cancelled):
        proofreader.check(["あ"], cancel)


PIECES = [
    "保証",
    "安全",
    "力",
    "カ",
    "ー",
    "一",
    "づ",
    "テイル",
    "ランプ",
    "國",
    "ゐ",
    "・",
    "《あ》",
]


@given(st.lists(st.sampled_from([*PIECES, *" \n\0\ud800〓"]) | st.text(max_size=3)).map("".join))
def test_findings_match_their_text_and_never_overlap(proofreader, text):
    findings = sorted(proofreader.check_paragraph(text), key=lambda finding: finding.start)
    end = 0
    for finding in findings:
        assert finding.start >= end
        assert text[finding.start : finding.end] == finding.found != finding.suggested
        end = finding.end


def test_a_long_run_of_one_kind_of_character(proofreader):
    text = "ア" * 3000 + "。そのとうりだ。"
    assert [finding.start for finding in proofreader.check_paragraph(text)] == [3003]
