import sys
from enum import Enum

import pytest
from PySide6.QtCore import QObject, Signal

from tenji_editor.base.findings import FindingKind
from tenji_editor.document.history import Position
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.translate.dictionaries.files import attach
from tenji_editor.translate.words import Doubt
from tenji_editor.ui.files.controller import Files
from tenji_editor.ui.review import reviewer, speech
from tenji_editor.ui.review.comparing import ComparisonDialog
from tenji_editor.ui.review.panel import FindingsPanel
from tenji_editor.ui.review.scanner import Scanner
from tenji_editor.ui.review.usage import UsagePanel
from tenji_editor.workbench.checkers import Checkers
from tenji_editor.workbench.correction_sheet import Correction, read_sheet
from tenji_editor.workbench.shelves import add_shelf
from tests.ui.driving import click, dialog_of, enter, focused, press

NAMES = "中田さんが来た。\n昨夜は雨だった。中田さんは帰った。\n"


@pytest.fixture
def card(window):
    return window.feature(reviewer.Reviewer).card


@pytest.fixture
def show_only(window):
    def show(*kinds):
        for kind, box in window.findChild(FindingsPanel).filters.items():
            box.setChecked(kind in kinds)

    return show


@pytest.fixture
def shelf(tmp_path):
    path = tmp_path / "仲間の本.txt"
    path.write_text(
        "すぐに とって かえす ことに した。\nあの らんどまーくが みえる。\n" * 40, "utf-8"
    )
    assert add_shelf([path], "仲間").shelf


@pytest.fixture
def typed(window, shelf):
    """Hand-typed braille with one space missing and one too many."""
    window.feature(Scanner).reset()
    enter("すぐに とってかえす ことに した。")
    press("Return")
    enter("あの らんど まーくが みえる。")
    press("Ctrl+Home")
    return window.session


def kana(session):
    return [paragraph.kana for paragraph in session.document.paragraphs]


def rows(card):
    return [card.list.item(row).text() for row in range(card.list.count())]


def test_two_keys_fix_a_reading_and_go_on(open_text, card):
    session = open_text(NAMES)
    press("F8")
    assert "中田" in card.title.text()
    assert card.evidence.text()
    other = "なかだ" if kana(session)[0].startswith("なかた") else "なかた"
    press(next(row[0] for row in rows(card) if other in row))
    assert kana(session)[0] == f"{other} さんが きた。"
    assert card.isVisible()
    assert session.caret.paragraph == 1


def test_enter_keeps_a_doubted_reading_and_the_choice_is_saved(
    window, open_text, card, answers, tmp_path
):
    session = open_text("中田さんが来た。")
    before = kana(session)
    press("F8", "Return")
    assert kana(session) == before
    assert not card.isVisible()
    answers.paths.append(tmp_path / "a.tenji")
    press("Ctrl+S")
    window.feature(Files).open(tmp_path / "a.tenji")
    press("F8")
    assert window.statusBar().currentMessage() == "Nothing is left to look at"
    assert session.paragraph.words[0].doubt is Doubt.NAME


def test_a_dismissal_holds_when_the_text_before_it_changes(open_text, card):
    open_text("中田さんが来た。")
    press("F8", "Space", "F5", "Home")
    enter("そして")
    press("F8")
    assert not card.isVisible()


def test_one_key_keeps_a_name_through_the_book_and_undo_brings_it_back(window, open_text, card):
    open_text(NAMES)

    def names_left():
        scanner = window.feature(Scanner)
        items = [i for p in window.session.document.paragraphs for i in scanner.items(p)]
        return sum(item.finding.found == "中田" for item in items)

    press("F8", "Shift+Return")
    assert names_left() == 0
    press("Esc", "Ctrl+Z")
    assert names_left() == 2


def test_stepping_goes_both_ways_and_round_the_end(typed, card):
    visited = []
    for key in ("F8", "F8", "F8", "Shift+F8", "Shift+F8"):
        press(key)
        visited.append(typed.caret.paragraph)
    assert visited == [0, 1, 0, 1, 0]
    press("Esc", "F8")
    assert typed.caret.paragraph == 1


def test_a_suspicious_space_shows_its_counts_and_enter_mends_it(typed, card, monkeypatch):
    spoken = []
    monkeypatch.setattr("tenji_editor.ui.review.card.announce", lambda _, text: spoken.append(text))
    press("F8")
    assert "40" in card.evidence.text()
    assert card.evidence.text() in spoken[0]
    press("F9", "Return")
    assert kana(typed) == ["すぐに とって かえす ことに した。", "あの らんどまーくが みえる。"]


def test_accept_all_leaves_what_is_warned_and_is_one_step(window, typed, card):
    before = kana(typed)
    press("F8", "F12", "Esc", "Ctrl+Z", "Ctrl+Home", "F8")
    assert "rejected" in card.warning.text()
    assert card.list.currentRow() == 0
    window.commands["review.accept_all"].trigger()
    assert kana(typed) == [before[0], "あの らんどまーくが みえる。"]
    press("Ctrl+Z")
    assert kana(typed) == before


def test_the_list_counts_filters_and_jumps(window, typed, card, qtbot, show_only):
    panel = window.findChild(FindingsPanel)
    press("F7")
    qtbot.waitUntil(lambda: len(panel.table.rows) == 2, timeout=30_000)
    assert panel.filters[FindingKind.SPACE].text().endswith("(2)")
    panel.table.selectRow(1)
    press("Return")
    assert card.isVisible()
    assert typed.caret.paragraph == 1
    show_only(FindingKind.DOUBT)
    assert not panel.table.rows


def test_a_print_error_redoes_the_paragraph_and_goes_on_the_sheet(
    window, open_text, answers, tmp_path, show_only
):
    session = open_text("予定のとうりに進んだ。")
    show_only(FindingKind.PRINT)
    press("F8", "Return")
    assert session.paragraph.source == "予定のとおりに進んだ。"
    assert session.paragraph.kana == "よていの とおりに すすんだ。"
    answers.paths.append(tmp_path / "sheet.csv")
    window.commands["review.export_sheet"].trigger()
    [row] = read_sheet((tmp_path / "sheet.csv").read_bytes(), "sheet")
    assert ("とう" in row.wrong, "とお" in row.right, row.page, row.line) == (True, True, "1", 2)


def test_a_sheet_goes_from_the_proofreader_to_the_transcriber(
    window, open_text, answers, tmp_path, show_only
):
    text = "山が高い。\n海が広い。"
    open_text(text)
    press("Down", "Ctrl+M")
    enter("うみも")
    press("Tab")
    enter("<b>原本</b>を確認")
    press("Return")
    answers.paths.append(tmp_path / "sheet.csv")
    window.commands["review.export_sheet"].trigger()
    assert read_sheet((tmp_path / "sheet.csv").read_bytes(), "sheet") == [
        Correction("1", 3, "うみが", "うみも", "<b>原本</b>を確認")
    ]
    answers.choices.append(1)  # don't save
    session = open_text(text)
    show_only(FindingKind.NOTE)
    answers.paths.append(tmp_path / "sheet.csv")
    window.commands["review.load_sheet"].trigger()
    press("F8", "Return")
    assert kana(session) == ["やまが たかい。", "うみも ひろい。"]
    assert session.document.paragraphs[1].notes[0].done


def test_exporting_with_findings_left_says_so(open_text, answers, card, tmp_path):
    open_text(NAMES)
    answers.choices.append(1)
    answers.paths.append(tmp_path / "a.bes")
    press("Ctrl+E")
    assert "have not been looked at" in answers.shown[-1]
    assert card.isVisible()
    assert not (tmp_path / "a.bes").exists()


def test_the_next_finding_does_not_wait_for_the_rest_of_the_book(window, card, monkeypatch):
    session = window.session
    with monkeypatch.context() as patch:
        patch.setattr(session, "_start_drafting", lambda: None)
        session.load(Document(tuple(map(Paragraph, ["はい。", "これは🦑です。", "はい。"]))))
    press("F8")
    assert (card.isVisible(), session.caret.paragraph) == (True, 1)
    assert session.document.paragraphs[2].words is None


def test_print_pasted_later_is_proofread_as_a_book(window, open_text, monkeypatch):
    books = []
    monkeypatch.setattr(Checkers, "proofread_book", lambda _, book, __: books.append(book) or set())
    session = open_text("はい。")
    assert window.confirm_output()
    press("F5", "End")
    enter("山が高い。海が広い。")
    assert window.confirm_output()
    assert books[-1] == [session.paragraph.source]


def test_a_faulty_checker_does_not_stop_an_export(
    window, open_text, answers, tmp_path, monkeypatch
):
    reported = []
    open_text("山が高い。")
    window.feature(Scanner).reset()
    monkeypatch.setattr(Scanner, "check_all", lambda *_: 1 / 0)
    monkeypatch.setattr(Scanner, "complete", False)
    monkeypatch.setattr(sys, "excepthook", lambda kind, *_: reported.append(kind))
    answers.paths.append(tmp_path / "a.bes")
    press("Ctrl+E")
    assert reported == [ZeroDivisionError]
    assert (tmp_path / "a.bes").exists()


def test_a_shared_dictionary_out_of_reach_is_named(open_text, answers, tmp_path, qtbot):
    shared = tmp_path / "group.csv"
    shared.write_text("猫,にゃん\n", "utf-8")
    attach(shared)
    shared.unlink()
    open_text("猫だ。")
    qtbot.waitUntil(lambda: any("group.csv" in text for text in answers.shown), timeout=30_000)


def test_usage_follows_the_caret_and_takes_kanji(window, typed):
    panel = window.findChild(UsagePanel)
    typed.move_caret(Position(0, 5))
    press("Ctrl+U")
    assert focused() is panel.phrase
    assert panel.phrase.text() == "とってかえす"
    press("Ctrl+A")
    enter("取って返す")
    first = panel.spacings.topLevelItem(0)
    assert (first.text(0), first.text(1)) == ("とって かえす", "40")
    assert panel.spacings.itemWidget(first, 2).value() == 100
    assert "仲間の本.txt / 仲間" in panel.examples.item(0).text()


def test_comparing_points_at_both_sides(window, answers, tmp_path):
    enter("ねこが やねで ねむっている。")
    (tmp_path / "print.txt").write_text("猫が屋根で眠っている。", "utf-8")
    answers.paths.append(tmp_path / "print.txt")
    window.commands["review.compare"].trigger()
    dialog = dialog_of(window, ComparisonDialog)
    marked = [text.extraSelections() for text in dialog.texts]
    assert [side[0].cursor.selectedText() for side in marked] == [
        "ねむって いる。",
        "ねむっている。",
    ]
    answers.paths.append(tmp_path / "sheet.csv")
    click(dialog.export)
    assert read_sheet((tmp_path / "sheet.csv").read_bytes(), "sheet")[0].right == "ねむって いる。"


class Voice(QObject):
    stateChanged = Signal(object)
    State = Enum("State", "Ready")

    def __init__(self):
        super().__init__()
        self.said = []

    def say(self, text):
        self.said.append(text)

    def setRate(self, rate):
        pass

    def stop(self):
        self.said.append(None)


def test_reading_aloud_moves_the_caret_and_a_key_stops_it(open_text, monkeypatch, qtbot):
    voice = Voice()
    monkeypatch.setattr(speech, "japanese_speaker", lambda _: voice)
    session = open_text("母は来た。\n父も来た。\n兄もだ。")
    press("Ctrl+R")
    voice.stateChanged.emit(Voice.State.Ready)
    qtbot.waitUntil(lambda: session.caret.paragraph == 1, timeout=30_000)
    press("Right")
    assert voice.said == ["ハハワ キタ。", "チチモ キタ。", None]


def test_no_japanese_voice_is_said(open_text, answers, monkeypatch):
    monkeypatch.setattr(speech, "japanese_speaker", lambda _: None)
    open_text("母は来た。")
    press("Ctrl+R")
    assert "no Japanese voice" in answers.shown[-1]


def test_the_card_shows_the_blank_that_two_spacings_differ_by(typed, card, show_only):
    show_only(FindingKind.SPACE)
    press("F8")
    assert "とってかえす" in rows(card)[0]
    assert "とって□かえす" in rows(card)[1]
