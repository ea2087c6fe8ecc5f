import json

import pytest

from tenji_editor.base import settings
from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.document.model import Paragraph
from tenji_editor.translate.pins import CellsPin, ReadingPin, SpacePin
from tenji_editor.translate.words import Part, Word
from tenji_editor.workbench import spaces
from tests.corpus.shelving import changes, corpus_of


def landmark(*pins):
    words = (
        Word(0, 2, "あの", "", 0, (Part(0, 2, "あの"),)),
        Word(2, 5, "らんど", "", 1, (Part(2, 5, "らんど"),)),
        Word(5, 9, "まーくだ", "", 1, (Part(5, 8, "まーく"), Part(8, 9, "だ"))),
    )
    return Paragraph("あのランドマークだ", pins, words)


@pytest.fixture
def corpus():
    return corpus_of({"らんどまーくだ": 30, "した ため": 30, "もーがっこー": 30}, True)


def test_findings_span_the_kana(corpus):
    (finding,) = spaces.check_paragraph(corpus, landmark())
    assert landmark().kana[finding.start : finding.end] == "らんど まーくだ"
    assert finding.warning is None


@pytest.mark.parametrize(
    "pin", [SpacePin(5, 1), ReadingPin(2, 8, "らんど まーく"), CellsPin(2, 8, "⠑⠴⠐⠞⠀⠵⠒⠩")]
)
def test_a_space_that_the_user_pinned_is_never_flagged(corpus, pin):
    assert spaces.check_paragraph(corpus, landmark(pin)) == []


@pytest.mark.parametrize("pin", [SpacePin(2, 1), ReadingPin(2, 8, "らんどまーく")])
def test_other_pins_settle_nothing(corpus, pin):
    assert len(spaces.check_paragraph(corpus, landmark(pin))) == 1


def test_the_source_contradicts_a_cut_inside_its_word(corpus):
    word = Word(0, 2, "したため", "", 0, (Part(0, 2, "したため"),))
    (finding,) = spaces.check_paragraph(corpus, Paragraph("認め", (), (word,)))
    assert "The source has one word" in finding.warning
    assert "「したため」（認め）" in finding.warning


def test_braille_without_a_source_is_checked(corpus):
    words = (Word(0, 0, "らんど", "", 2), Word(0, 0, "まーくだ", "", 1))
    findings = spaces.check_paragraph(corpus, Paragraph(words=words, by_hand=True))
    assert changes(findings) == [("らんど まーくだ", "らんどまーくだ")]
    assert spaces.check_paragraph(corpus, Paragraph("まだ")) == []


def test_a_rejection_is_remembered_and_can_be_forgotten(corpus):
    (finding,) = spaces.check_paragraph(corpus, landmark())
    spaces.set_rejected(finding)
    (again,) = spaces.check_paragraph(corpus, landmark(), rejected=spaces.load_rejections())
    assert "rejected" in again.warning
    assert spaces.set_rejected(finding, False) == spaces.load_rejections() == frozenset()


@pytest.mark.parametrize(
    ("content", "error"),
    [({"version": 9}, NewerVersionError), ({"version": 1, "rejected": [1]}, TenjiError)],
)
def test_rejections_that_cannot_be_read_are_not_overwritten(corpus, tenji_home, content, error):
    path, text = tenji_home / "rejected-spaces.json", {"format": "tenji-rejected-spaces", **content}
    path.write_text(json.dumps(text), "utf-8")
    with pytest.raises(error):
        spaces.set_rejected(spaces.check_paragraph(corpus, landmark())[0])
    assert json.loads(path.read_text("utf-8")) == text


def test_the_ratio_is_a_setting():
    assert spaces.load_ratio() == 10
    spaces.save_ratio(4)
    assert spaces.load_ratio() == 4
    settings.update_section("corpus", {"ratio": 0})
    assert spaces.load_ratio() == 10
