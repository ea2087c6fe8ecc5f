import pytest

from tenji_editor.document.model import Kind
from tenji_editor.formats.manuscripts import parse_manuscript, read_manuscript
from tests.formats.samples import outline, zipped

WORK = """港の朝
ある船の話
作者名
訳者名訳

-------------------------------------------------------
【テキスト中に現れる記号について】

《》：ルビ
（例）港《みなと》
-------------------------------------------------------

［＃３字下げ］一［＃「一」は中見出し］

　朝の港《みなと》。


　船が出た。

底本：「港集」海文庫、海書房
入力：某
青空文庫作成ファイル：
"""


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp", "iso2022_jp", "utf-8-sig", "utf-16"])
def test_header_and_footer_are_metadata(encoding):
    data = WORK.replace("\n", "\r\n").encode(encoding)
    assert outline(data) == ["[heading2]一", "朝の{港|みなと}。", "", "船が出た。"]
    assert parse_manuscript(data, "a").metadata == {
        "title": "港の朝",
        "subtitle": "ある船の話",
        "author": "作者名",
        "translator": "訳者名",
        "edition": "港集",
        "publisher": "海書房",
        "colophon": WORK[WORK.index("底本") :].strip(),
    }


def test_a_work_may_have_no_legend_or_come_zipped():
    assert outline("題\n作者\n\n　本文。\n\n底本：「本」\n青空文庫作成ファイル：\n") == ["本文。"]
    assert outline(zipped({"a.txt": WORK.encode("cp932"), "fig.png": "x"})) == outline(WORK)


def test_works_joined_into_one_file_are_all_read():
    work = WORK + "このファイルは、インターネットの図書館、青空文庫で作られました。\n"
    title = "[heading1]港の朝\u3000ある船の話\u3000作者名\u3000訳者名訳"
    assert outline(work * 2) == [title, *outline(WORK), f"\f{title}", *outline(WORK)]


def test_a_line_like_a_footer_far_from_the_end_is_text():
    assert outline("底本：「本」\n" + "文。" * 6000 + "［＃注］")[0] == "底本：「本」"


def test_a_missing_footer_is_flagged():
    [warning] = parse_manuscript(WORK[: WORK.index("底本")].encode(), "a").warnings
    assert "cut short" in warning


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("疲労｜困憊《こんぱい》と人々《ひとびと》", ["疲労{困憊|こんぱい}と{人々|ひとびと}"]),
        ("あのPARIS《パリ》のキス《せっぷん》", ["あの{PARIS|パリ}の{キス|せっぷん}"]),
        ("書名は《こころ》だ", ["書名は《こころ》だ"]),
        ("｜火星《Mars》へ", ["火星（Mars）へ"]),
        ("本当［＃「本当」に傍点］《ほんと》だ", ["{本当|ほんと}だ"]),
        ("草を※［＃「てへん＋劣」、第3水準1-84-77］《むし》る", ["草を{挘|むし}る"]),
        ("※［＃「口＋世」、U+546D、12-3］", ["呭"]),
        ("※［＃「魚＋花」、第4水準2-93-44］", ["𩸽"]),
        ("※［＃小書き平仮名ん、12-3］※［＃ローマ数字13、5-上-1］", ["んXIII"]),
        ("大※［＃「謎＋謎」、12-3］《おおなぞ》", ["{大〓|おおなぞ}"]),
        ("本※［＃始め二重山括弧、1-1-52］あ※［＃終わり二重山括弧、1-1-53］", ["本《あ》"]),
        ("〔cafe'〕と〔補〕", ["caféと〔補〕"]),
        ("字［＃「※［＃「木＋世」、U+67BB］」は底本では「字」］だ", ["字だ"]),
        ("学［＃二］而［＃（テ）］習［＃レ］", ["学而習"]),
        ("京［＃割り注］都の［＃改行］こと［＃割り注終わり］へ", ["京（都の　こと）へ"]),
        ("京（［＃割り注］都［＃割り注終わり］）へ", ["京（都）へ"]),
        ("［＃大見出し］序《じょ》［＃大見出し終わり］", ["[heading1]{序|じょ}"]),
        ("春［＃「春」は同行小見出し］　花が咲く。", ["[heading3]春", "花が咲く。"]),
        ("［＃ここから中見出し］\n上\n［＃ここで中見出し終わり］\n文。", ["[heading2]上", "文。"]),
        ("［＃５字下げ］第二章", ["[heading2]第二章"]),
        ("［＃２字下げ］歌\n文。", ["[quotation]歌", "文。"]),
        (
            "［＃ここから２字下げ］\n甲\n［＃地付き］乙\n丙\n［＃ここで字下げ終わり］\n丁",
            ["[quotation]甲", "[right]乙", "[quotation]丙", "丁"],
        ),
        ("終わり。［＃地から１字上げ］（某日）", ["終わり。", "[right]（某日）"]),
        ("前\n\n［＃改ページ］\n\n後", ["前", "\f後"]),
        (
            "［＃ここから４字下げ、中央揃え、罫囲み］\n札\n［＃ここで字下げ終わり］\n文",
            ["[frame top]", "[centre]札", "[frame bottom]", "文"],
        ),
        ("文\n［＃港の図（fig1_01.png、横3×縦4）入る］", ["文", "[note]図　港の図"]),
    ],
)
def test_notation(text, expected):
    assert outline(f"{text}［＃注記］") == expected


def test_a_character_that_is_only_described_is_flagged():
    [warning] = parse_manuscript("※［＃「謎＋謎」、12-3］".encode(), "a").warnings
    assert "謎＋謎" in warning


def test_a_real_novel(shared):
    book = read_manuscript(shared / "data/books/kokoro.txt")
    levels = [p.style.level for p in book.paragraphs if p.style.kind is Kind.HEADING]
    assert (levels.count(1), levels.count(2)) == (3, 110)
    assert (book.metadata["title"], book.metadata["author"]) == ("こころ", "夏目漱石")
    assert not set("《》｜＃※〓") & set("".join(p.source for p in book.paragraphs))
