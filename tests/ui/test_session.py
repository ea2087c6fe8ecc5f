import random
import threading

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QAccessible, QGuiApplication

from tenji_editor.base.errors import TenjiError
from tenji_editor.document import background
from tenji_editor.document.history import Edit, Position, Splice
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.project import load_project, save_project
from tenji_editor.document.selection import Selection, Side, text_of
from tenji_editor.document.stored import paragraph_to_json
from tenji_editor.layout.live import LiveLayout
from tenji_editor.ui.editing.status import Status
from tests.document.editing_support import SENTENCES, assert_in_step
from tests.ui.driving import click, enter, press
from tests.ui.editing_support import kanas, sources

BOOK = Document(tuple(Paragraph(text) for text in ("猫は眠る。", "熊は走る。", "鳥は飛ぶ。")))


@pytest.fixture
def held(monkeypatch):
    """Background drafting holds its first result until this is set."""
    release, draft = threading.Event(), background.draft

    def slowly(paragraph, translator):
        drafted = draft(paragraph, translator)
        release.wait(30)
        return drafted

    monkeypatch.setattr(background, "draft", slowly)
    yield release
    release.set()


def test_a_late_draft_never_overwrites_an_edit(window, held, qtbot):
    session = window.session
    session.load(BOOK)
    enter("こ")
    session.select(Selection.at(Side.SOURCE, 1, 0))
    session.type_text("あの", Side.SOURCE)
    session.apply(Edit([Splice(0, 0, [Paragraph("山")])]), "")
    assert session.drafting
    with qtbot.waitSignal(session.drafting_finished, timeout=30_000):
        held.set()
    assert kanas(session) == ["やま", "こねこわ ねむる。", "あの くまわ はしる。", "とりわ とぶ。"]
    for _ in range(3):
        session.undo()
    assert session.finish_drafting(window)
    assert kanas(session) == ["ねこわ ねむる。", "くまわ はしる。", "とりわ とぶ。"]
    assert not session.modified


def test_drafting_can_be_stopped_and_taken_up_again(window, held):
    session = window.session
    session.load(BOOK)
    held.set()
    click(window.feature(Status).stop)
    assert not session.drafting
    session.move_caret(Position(2, 0))
    assert kanas(session)[1:] == ["", "とりわ とぶ。"]
    assert session.finish_drafting(window)
    assert kanas(session)[1] == "くまわ はしる。"


def test_drafting_above_the_view_does_not_move_it(window, held, qtbot):
    session, pane = window.session, window.panes.braille
    session.load(Document(tuple(Paragraph("猫は屋根の上でのんびり眠る。" * 3) for _ in range(40))))
    session.move_caret(Position(35, 0))
    qtbot.waitUntil(lambda: session.document.paragraphs[34].words is not None)
    top = pane.selection_at(QPoint()).caret.paragraph
    held.set()
    assert session.finish_drafting(window)
    assert pane.selection_at(QPoint()).caret.paragraph == top > 30
    assert pane.viewport().rect().contains(pane.caret_box().center())


def test_a_failed_draft_is_reported(window, monkeypatch, answers, qtbot):
    def fail(paragraph, translator):
        raise TenjiError("The dictionary is damaged")

    monkeypatch.setattr(background, "draft", fail)
    window.session.load(BOOK)
    qtbot.waitUntil(lambda: answers.shown == ["The dictionary is damaged"], timeout=30_000)
    with pytest.raises(TenjiError):
        window.session.finish_drafting(window)


def test_modified_follows_undo_and_saving(window, tmp_path):
    session = window.session
    enter("あ")
    session.mark_saved(tmp_path / "book.tenji")
    states = []
    for act in (lambda: enter("い"), session.undo, session.undo, session.redo):
        act()
        states.append(session.modified)
    assert states == [True, False, True, False]


KEYS = ["Backspace"] * 3 + [
    "Delete",
    "Return",
    "F4",
    "F6",
    "Ctrl+1",
    "Ctrl+0",
    "Ctrl+]",
    "Ctrl+X",
    "Ctrl+V",
    "Ctrl+J",
    "Ctrl+T",
    "Down",
    "End",
]
TEXTS = {
    Side.BRAILLE: ["か", "きゃ", " ", "ねこ わ", "3", "。", "⠐", "⠼⠁"],
    Side.SOURCE: ["熊", "の", "、", "𠮷", "7"],
}


def contents(session):
    return [paragraph_to_json(paragraph) for paragraph in session.document.paragraphs]


def rows(layout):
    return [layout.row(index) for index in range(layout.row_count)]


def act_at_random(window, chance):
    session, side = window.session, chance.choice(list(Side))
    (window.panes.source if side is Side.SOURCE else window.panes.braille).setFocus()
    paragraphs = session.document.paragraphs

    def somewhere(index):
        return Position(index, chance.randint(0, len(text_of(paragraphs[index], side))))

    index = chance.randrange(len(paragraphs))
    caret = somewhere(index)
    anchor = chance.choice([caret] * 5 + [somewhere(index), somewhere(max(0, index - 1))])
    session.select(Selection(side, caret, anchor))
    for _ in range(chance.randint(1, 3)):
        if chance.random() < 0.1:
            press("F2", chance.choice(["Return", "Escape"]))
        elif chance.random() < 0.5:
            enter(chance.choice(TEXTS[side]))
        else:
            press(chance.choice(KEYS))


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_undos_saves_and_reopenings_stay_in_step(window, open_text, tmp_path, seed):
    session, chance = open_text("\n".join(SENTENCES)), random.Random(seed)
    QGuiApplication.clipboard().clear()
    path, opened = tmp_path / "book.tenji", contents(session)
    for _ in range(40):
        before, choice = contents(session), chance.random()
        if choice < 0.8:
            act_at_random(window, chance)
        elif choice < 0.92:
            steps = 0
            while session.history.undo_label is not None:
                session.undo()
                steps += 1
            assert contents(session) == opened
            for _ in range(steps):
                session.redo()
            assert contents(session) == before
        else:
            save_project(session.document, path)
            session.load(load_project(path), path)
            assert contents(session) == before
            opened = before
        for paragraph in session.document.paragraphs:
            assert_in_step(paragraph)
        identities = [paragraph.identity for paragraph in session.document.paragraphs]
        assert len(set(identities)) == len(identities)
        assert rows(session.layout) == rows(LiveLayout(session.document))
        for pane, texts in ((window.panes.source, sources), (window.panes.braille, kanas)):
            read = QAccessible.queryAccessibleInterface(pane).text(QAccessible.Text.Value)
            assert read.replace("\n", " ") == " ".join(texts(session))
