import pytest

from tenji_editor.base.errors import Cancelled
from tenji_editor.document.drafting import draft, draft_document, translator_for
from tenji_editor.document.model import Document, Kind, Paragraph, Style
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Word

OLD_WORDS = (Word(0, 1, "ふるい", "⠭⠙⠃", 0),)


def kana(document):
    return [paragraph.kana for paragraph in draft_document(document).paragraphs]


def test_only_paragraphs_without_words_are_translated():
    document = Document((Paragraph("春", words=OLD_WORDS), Paragraph("夏が来た")))
    assert kana(document) == ["ふるい", "なつが きた"]


def test_a_draft_keeps_the_paragraphs_identity_and_drops_its_old_lines():
    paragraph = Paragraph("春", words=OLD_WORDS, kept_lines=("⠭⠙⠃",))
    drafted = draft(paragraph, Translator())
    assert (drafted.kana, drafted.identity, drafted.kept_lines) == ("はる", paragraph.identity, ())


def test_cells_made_by_hand_are_never_derived():
    paragraph = Paragraph("春", words=OLD_WORDS, by_hand=True)
    assert draft(paragraph, Translator()) is paragraph


def test_a_heading_has_two_blanks_after_its_number():
    heading = Paragraph("第1章　春", style=Style(Kind.HEADING, 1))
    assert kana(Document((heading, Paragraph("第1章　春")))) == [
        "だい1しょー  はる",
        "だい1しょー はる",
    ]


def test_the_books_options_and_dictionary_apply():
    sections = {"house": {"thousands_in_kana": True}, "dictionary": [["工場", "こうば", "noun"]]}
    translator = translator_for(Document(sections=sections))
    assert translator.kana("工場で7000円") == "こーばで 7せんえん"


def test_ruby_given_once_holds_through_the_book():
    first = Paragraph("河野さんが来た", (ReadingPin(0, 2, "かわの", ruby=True),))
    assert kana(Document((first, Paragraph("河野さんは帰った"))))[1].startswith("かわの さん")


def test_progress_is_reported_and_can_cancel():
    document = Document((Paragraph("春"), Paragraph("夏")))
    steps = []
    draft_document(document, progress=lambda *step: steps.append(step))
    assert steps == [(0, 2), (1, 2), (2, 2)]

    def cancel(done, total):
        raise Cancelled

    with pytest.raises(Cancelled):
        draft_document(document, progress=cancel)
