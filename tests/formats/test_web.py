import pytest

from tenji_editor.base.errors import TenjiError
from tenji_editor.formats.manuscripts import parse_manuscript
from tests.formats.samples import epub, outline, xhtml


@pytest.mark.parametrize(
    ("html", "expected"),
    [
        ("<p>一行\n  二行 one\ntwo &amp; <b>太</b>字<p>次", ["一行二行 one two & 太字", "次"]),
        ("10<sup>3</sup>個と10<sup>-12</sup>と1<sup>st</sup>", ["10³個と10⁻¹²と1st"]),
        ("一<br>二<br>\n<br>三", ["一", "二", "", "三"]),
        (
            "<h2>章<br>題</h2><h4>節</h4><h5>項</h5><h6>目</h6>",
            ["[heading1]章 題", "[heading2]節", "[heading3]項", "[heading3]目"],
        ),
        ("あ<ruby>港<rp>(</rp><rt>みなと</rt><rp>)</rp></ruby>へ", ["あ{港|みなと}へ"]),
        ("<ruby>漢<rt>かん</rt>字<rt>じ</rt></ruby>", ["{漢字|かんじ}"]),
        ("<ruby><rb>漢<rb>字<rt>かん<rt>じ</ruby>だ", ["{漢字|かんじ}だ"]),
        ("<ruby>漢<rt>かん</rt></ruby><ruby>字<rt>じ</rt></ruby>", ["{漢字|かんじ}"]),
        ("<ruby>漢字<rp>(<rt>かんじ<rp>)</ruby>だ", ["{漢字|かんじ}だ"]),
        ("<ruby>強<rt>﹅</rt></ruby>く<ruby>星<rt>star</rt></ruby>", ["強く星（star）"]),
        (
            "<ol start=3><li>甲<ul><li>乙</ul><li><p>丙</ol>"
            "<ol type=a><li><ruby>丁<rt>てい</ruby></ol>",
            [
                "[list item1]3. 甲",
                "[list item2]乙",
                "[list item1]4. 丙",
                "[list item1]a. {丁|てい}",
            ],
        ),
        (
            "<table><caption>表</caption><tr><th>品<th>数<th>値<tr><td rowspan=2>鯵<td colspan=2>"
            "<p>無<p>し<tr><td>2<td></table>",
            ["表", "[table row1]品\t数\t値", "[table row]鯵\t無 し\t", "[table row]\t2\t"],
        ),
        ("<table><tr><td><h1>題</h1>文<td>横</table>", ["[heading1]題", "文", "横"]),
        (
            "<blockquote><p>引用</blockquote><p align=right>名<hr>",
            ["[quotation]引用", "[right]名", "[rule]"],
        ),
        (
            "名画《ひまわり》と港《みなと》と｜空《うみ》",
            ["名画《ひまわり》と{港|みなと}と{空|うみ}"],
        ),
        ("<ruby><rb>漢<rt>かん<rb>字<rt>じ</ruby>", ["{漢字|かんじ}"]),
        ("<ruby>星<rt>a\nstar</rt></ruby>", ["星（a star）"]),
        ("<pre>a  b\nc</pre>", ["[plain]a  b", "[plain]c"]),
        (
            "<p>前<img src=a.png alt=港>後<p><img src=b.png>",
            ["前後", "[note]図　港", "[note]図　説明未記入"],
        ),
        ('<img class="gaiji" alt="※(「てへん＋劣」、第3水準1-84-77)">る', ["挘る"]),
        ("<script>a</script><style>b</style><!-- c --><p hidden>d</p><nav>e</nav>文", ["文"]),
        ('<p>前<span role="doc-pagebreak" aria-label="12"></span>後', ["前<12>後"]),
        (
            '<p>語<a role="doc-noteref" href="#n">*1</a>だ<p>次<aside id=n><p>*1 説明</aside>',
            ["語（注1）だ", "注1　説明", "次"],
        ),
    ],
)
def test_html(html, expected):
    assert outline(f"<!DOCTYPE html><title>題</title><body>{html}", "misnamed.txt") == expected


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp", "utf-16", "utf-8-sig"])
def test_a_wrong_declared_encoding_does_no_harm(encoding):
    html = '<html><meta charset="iso-8859-1"><title>港の朝</title><p>船が出た。'
    document = parse_manuscript(html.encode(encoding), "a.HTM")
    assert (document.metadata["title"], document.paragraphs[0].source) == ("港の朝", "船が出た。")


def test_an_encoding_that_cannot_be_detected_is_taken_as_declared():
    assert outline('<meta charset="euc-kr"><p>점자'.encode("euc_kr")) == ["점자"]


def test_xhtml_has_empty_tags():
    body = '<script src="a.js"/><p>前<span epub:type="pagebreak" title="3"/>後<![CDATA[<&>]]></p>'
    assert outline(xhtml(body), "a.xhtml") == ["前<3>後<&>"]


MARKDOWN = """---
title: 港の朝
---
# 第一章

{港|みなと}の**「朝」**は
早い[^a]。船《ふね》が出る。
　次の段落。

1. 網
   - 小
2. 氷

> 引用

| 品 | 数 |
|---|---|
| {鯵|あじ} | 3 |

![市場](a.png)

[^a]: 四時ごろ。
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2*3*4は*大きい*", ["2*3*4は大きい"]),
        ("<Enter>とList<String>と<B>太字</B>", ["<Enter>とList<String>と太字"]),
        ("本文\n\n[^2]: 参照のない注", ["本文", "注2　参照のない注"]),
        ("[注]: これは大事\n\n[港][1]\n\n[1]: ./港.html", ["[注]: これは大事", "港"]),
    ],
)
def test_markdown_keeps_text_that_only_looks_like_markup(text, expected):
    assert outline(text, "a.md") == expected


def test_markdown():
    assert outline(MARKDOWN, "原稿.MD") == [
        "[heading1]第一章",
        "{港|みなと}の「朝」は早い（注1）。{船|ふね}が出る。",
        "注1　四時ごろ。",
        "次の段落。",
        "[list item1]1. 網",
        "[list item2]小",
        "[list item1]2. 氷",
        "[quotation]引用",
        "[table row1]品\t数",
        "[table row]{鯵|あじ}\t3",
        "[note]図　市場",
    ]
    assert parse_manuscript(MARKDOWN.encode(), "a.md").metadata == {"title": "港の朝"}
    assert outline("# 題\n\n文。", "a.txt") == ["[heading1]題", "文。"]


CHAPTERS = ['<p id="t">第一の 話</p><p>前<a id="p7"/>後</p>', "<h2>次の話</h2><p>文&nbsp;章</p>"]
EXPECTED = ["[heading1]第一の 話", "前<7>後", "[heading2]次の話", "文 章"]


def test_epub_3():
    nav = (
        '<nav epub:type="toc"><ol><li><a href="text/part%200.xhtml#t">第一の話</a></li></ol></nav>'
        '<nav epub:type="page-list"><ol><li><a href="text/part%200.xhtml#p7">7</a></li></ol></nav>'
    )
    data = epub(CHAPTERS, nav)
    assert outline(data, "misnamed.docx") == EXPECTED
    assert parse_manuscript(data, "a").metadata == {
        "title": "港の朝",
        "author": "作者",
        "translator": "訳者",
        "isbn": "9784000000000",
    }


def test_epub_2():
    def link(tag, text, target):
        label = f"<navLabel><text>{text}</text></navLabel>"
        return f'<{tag}>{label}<content src="text/part%200.xhtml{target}"/></{tag}>'

    ncx = f"<ncx><navMap>{link('navPoint', '第一の話', '')}</navMap>"
    ncx += f"<pageList>{link('pageTarget', 7, '#p7')}</pageList></ncx>"
    assert outline(epub(CHAPTERS, members={"item/toc.ncx": ncx})) == EXPECTED


def test_encrypted_text_is_named_but_an_encrypted_font_is_no_matter():
    def locked(member):
        listing = f'<encryption><CipherReference URI="{member}"/></encryption>'
        return epub(["<p>文</p>"], members={"META-INF/encryption.xml": listing})

    assert outline(locked("item/font.otf")) == ["文"]
    with pytest.raises(TenjiError, match="encrypted"):
        outline(locked("item/text/part%200.xhtml"))


def test_a_book_of_pictures_is_named():
    with pytest.raises(TenjiError, match="OCR"):
        outline(epub(['<svg><image href="1.jpg"/></svg>']))
