import pytest

from tenji_editor.base.errors import TenjiError
from tenji_editor.formats.manuscripts import parse_manuscript
from tests.formats.pdf_samples import HEIGHT, WIDTH, Press
from tests.formats.samples import PARAGRAPHS, outline, printed


@pytest.fixture(params=[False, True], ids=["horizontal", "vertical"])
def press(request):
    return Press(vertical=request.param)


def test_paragraphs_run_on_over_heads_and_page_numbers(press):
    lines = printed(28)
    press.put("港の一日", 0, size=16)
    press.lines(lines[:3], first=2)
    press.end_page()
    for number, page in enumerate((lines[3:5], lines[5:8], lines[8:]), 12):
        press.lines(page)
        press.end_page("港の一日", number)
    expected = "\n".join(["[heading1]<11>港の一日", *PARAGRAPHS])
    for number, line in zip((12, 13, 14), (3, 5, 8), strict=True):
        expected = expected.replace(lines[line], f"<{number}>{lines[line]}")
    assert outline(press.pdf(), "misnamed.txt") == expected.split("\n")


def test_ruby_finds_its_word(press):
    press.lines(["　朝の港から漁師が沖へ出る。", "　私の船だ。"])
    press.ruby("みなと", 0, 3, 1)
    press.ruby("りょうし", 0, 6, 2)
    press.ruby("わたくし", 1, 1, 1)
    assert outline(press.pdf()) == [
        "朝の{港|みなと}から{漁師|りょうし}が沖へ出る。",
        "{私|わたくし}の船だ。",
    ]


def test_letters_drawn_one_by_one(press):
    for line, text in enumerate(printed(28)):
        for letter, character in enumerate(text):
            press.put(character, line, letter)
    assert outline(press.pdf()) == PARAGRAPHS


def test_two_columns_under_a_title(press):
    lines = printed(14)
    press.put("港の一日と、そこで働く人々", 0, letter=4, size=15)
    press.lines(lines[8:], first=2, letter=16)
    press.lines(lines[:8], first=2)
    assert outline(press.pdf()) == ["[heading1]港の一日と、そこで働く人々", *PARAGRAPHS]


def test_short_lines_stay_apart(press):
    verse = ["朝の港に霧が立ちこめて", "白い小舟がひとつ揺れる", "遠い汽笛が胸にひびいて"]
    press.lines(verse)
    assert outline(press.pdf()) == verse


def test_lists_tables_and_footnotes(press):
    press.lines(["　今朝の水揚げは次のとおりだった。", "・網を調べる", "（2）氷を積む"])
    press.put("1", -0.12, letter=17, size=6)
    for line, row in enumerate(
        [("品名", "箱数", "値段"), ("鯵", "", "高い"), ("鯖", "三", "安い")], 3
    ):
        for column, text in enumerate(row):
            press.put(text, line, 6 * column)
    press.put("1 市場の記録による。", 12, size=8)
    assert outline(press.pdf()) == [
        "今朝の水揚げは次のとおりだった。（注1）",
        "[list item1]網を調べる",
        "[list item1]（2）氷を積む",
        "[table row]品名\t箱数\t値段",
        "[table row]鯵\t\t高い",
        "[table row]鯖\t三\t安い",
        "注1　市場の記録による。",
    ]


def test_a_note_mark_inside_a_line_and_a_nested_list(press):
    press.put("朝は早い", 0)
    press.put("1", -0.15, letter=4, size=6)
    press.put("と聞く。", 0, letter=4.6)
    press.put("・網", 1)
    press.put("・小さい網", 2, letter=2)
    press.put("1", 9.85, size=6)
    press.put("四時ごろ。", 10, letter=0.6)
    assert outline(press.pdf()) == [
        "朝は早い（注1）と聞く。",
        "[list item1]網",
        "[list item2]小さい網",
        "注1　四時ごろ。",
    ]


def test_digits_side_by_side_in_a_vertical_line():
    press = Press(vertical=True)
    press.put("船は朝の", 0)
    press.canvas.setFont("Helvetica", 9)
    press.canvas.drawCentredString(WIDTH - 70, HEIGHT - 118, "10")
    press.put("時に出た。", 0, letter=5)
    assert outline(press.pdf()) == ["船は朝の10時に出た。"]


def test_english_words_and_hyphens():
    press = Press()
    press.canvas.setFont("Courier", 10)
    lines = ["The boats leave early, when the har-", "bour is dark. They come back before", "noon."]
    for index, line in enumerate(lines):
        press.canvas.drawString(70, 300 - 14 * index, line)
    assert outline(press.pdf()) == [
        "The boats leave early, when the harbour is dark. They come back before noon."
    ]


def test_a_page_stored_on_its_side():
    press = Press()
    press.canvas.setPageRotation(90)
    press.lines(printed(28))
    assert outline(press.pdf()) == PARAGRAPHS


def test_a_bookmark_makes_a_heading(press):
    press.lines(["市場", "　声が聞こえる。"])
    press.canvas.bookmarkPage("a")
    press.canvas.addOutlineEntry("市場", "a")
    assert outline(press.pdf()) == ["[heading1]市場", "声が聞こえる。"]


def test_a_picture_leaves_a_note_but_the_scan_under_ocr_text_does_not():
    press = Press()
    press.picture(0, 0, WIDTH, HEIGHT)
    press.put("前の文。", 0)
    press.picture(70, 250, 80, 60)
    press.put("後の文。", 8)
    assert outline(press.pdf()) == ["前の文。", "[note]図　説明未記入", "後の文。"]


def test_a_scan_is_named():
    press = Press()
    press.picture(0, 0, WIDTH, HEIGHT)
    with pytest.raises(TenjiError, match=r"scanned pages.*OCR"):
        outline(press.pdf())


def test_one_scanned_page_among_others_is_flagged():
    press = Press()
    press.put("文。", 0)
    press.end_page()
    press.picture(0, 0, WIDTH, HEIGHT)
    assert "only a picture or a scan: 1" in parse_manuscript(press.pdf(), "a").warnings[0]


def test_a_password_is_named():
    press = Press(encrypt="secret")
    press.put("文。", 0)
    with pytest.raises(TenjiError, match="encrypted with a password"):
        outline(press.pdf())
