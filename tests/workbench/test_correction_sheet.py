import pytest

from tenji_editor.base import i18n
from tenji_editor.base.errors import TenjiError
from tenji_editor.document.drafting import draft_document
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.workbench.correction_sheet import Correction, read_sheet, write_sheet
from tenji_editor.workbench.notes import with_corrections
from tenji_editor.workbench.places import Places

ROWS = [
    Correction("3", 4, "こーえんえ", "=1+1", '"a",b\nc'),
    Correction("マエ1", 2, "あ", "い", "", 2),
]


@pytest.mark.parametrize("language", i18n.LANGUAGES)
def test_a_sheet_reads_back_in_the_other_language_and_holds_no_formula(language):
    i18n.set_language(language)
    data = write_sheet(ROWS)
    assert data.startswith(b"\xef\xbb\xbf")
    assert b",=1+1" not in data
    i18n.set_language("en" if language == "ja" else "ja")
    assert read_sheet(data, "sheet") == ROWS


def test_a_sheet_as_a_person_keeps_it():
    text = "校正表,,,,\r\n\r\n誤,正,頁,行,備考\r\nあ,い,１２,3.0,\r\nう,え,,5,同じ頁\r\n,,,,\r\n"
    assert read_sheet(text.encode("cp932"), "sheet") == [
        Correction("12", 3, "あ", "い"),
        Correction("12", 5, "う", "え", "同じ頁"),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [("a,b\n1,2\n", "no row with the titles"), ("Page,Line,Wrong,Right\n1,x,a,b\n", "row 2")],
)
def test_a_table_that_is_no_sheet(text, cause):
    with pytest.raises(TenjiError, match=cause):
        read_sheet(text.encode(), "sheet")


def test_rows_find_their_words_and_none_is_lost():
    book = draft_document(
        Document(tuple(Paragraph(text) for text in ["猫がいる。"] * 3 + ["犬がいる。"]))
    )
    rows = [
        Correction("1", 3, "ネコガ□イル", "ネコガ\u00a0オル"),
        Correction("1", 2, "いぬが", "いぬも"),  # the text has moved since
        Correction("9", 2, "とり", "さる"),
    ]
    changed = with_corrections(book, Places(book), rows)
    assert [(n.start, n.end, n.right) for n in changed[1].notes] == [(0, 6, "ねこが おる")]
    assert [note.wrong for note in changed[3].notes] == ["いぬが"]
    assert "no p. 9" in changed[0].notes[0].remark
    noted = Document(tuple(changed.get(i, p) for i, p in enumerate(book.paragraphs)))
    assert with_corrections(noted, Places(noted), rows) == {}


def test_a_sheet_filled_in_as_a_paper_form_is():
    text = (
        "No.,巻,ペ ー ジ,行,誤,正,備　考\n1,第2巻,p.12,5行目,あ,い,\n2,〃,〃,〃,う,え,\n"
        "3,,13,3～4,お,か,\n4,,14,,,,見出しの位置\n5,,,,,,\n校正者,山田,,,,,\n"
    )
    assert read_sheet(text.encode("cp932"), "sheet") == [
        Correction("12", 5, "あ", "い", "", 2),
        Correction("12", 5, "う", "え", "", 2),
        Correction("13", 3, "お", "か", "", 2),
        Correction("14", 1, "", "", "見出しの位置", 2),
    ]


def test_a_second_remark_column_does_not_displace_the_first():
    text = "Page,Line,Wrong,Right,Remark,メモ\n1,2,あ,い,読み,済\n"
    assert read_sheet(text.encode(), "sheet")[0].remark == "読み"
