import pytest

from tenji_editor.formats.manuscripts import parse_manuscript
from tests.formats.samples import STYLES, docx, outline, para, ruby, run

RENDERED = "<w:r><w:lastRenderedPageBreak/></w:r>"
FORCED = '<w:r><w:br w:type="page"/></w:r>'


def field(instruction, result=""):
    def mark(kind):
        return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'

    code = f"<w:r><w:instrText>{instruction}</w:instrText></w:r>"
    return mark("begin") + code + (result and mark("separate") + run(result)) + mark("end")


def item(text, listing, depth=0):
    return para(text, f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="{listing}"/></w:numPr>')


def table(*rows):
    return "<w:tbl>" + "".join(f"<w:tr>{row}</w:tr>" for row in rows) + "</w:tbl>"


def cells(*texts):
    return "".join(f"<w:tc>{para(text)}</w:tc>" for text in texts)


def test_headings_by_name_by_inheritance_and_by_outline_level():
    styles = STYLES + (
        '<w:style w:styleId="a"><w:pPr><w:outlineLvl w:val="1"/></w:pPr></w:style>'
        '<w:style w:styleId="b"><w:name w:val="節"/><w:basedOn w:val="a"/></w:style>'
    )
    body = para("章", '<w:pStyle w:val="1"/>') + para("節", '<w:pStyle w:val="b"/>')
    body += para("　文。") + para("") + para("名", '<w:jc w:val="right"/>')
    body += para("引用", '<w:ind w:left="630"/>')
    assert outline(docx(body, styles), "原稿 1.DOCX") == [
        "[heading1]章",
        "[heading2]節",
        "文。",
        "",
        "[right]名",
        "[quotation]引用",
    ]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (run("朝の") + ruby("港", "みなと") + run("へ"), ["朝の{港|みなと}へ"]),
        (run("港《み") + run("なと》へ"), ["{港|みなと}へ"]),
        (
            field(r'EQ \* jc2 \* "Font:ＭＳ 明朝" \* hps10 \o\ad(\s\up 9(かんじ),漢字)'),
            ["{漢字|かんじ}"],
        ),
        (field(r"eq \o\ac(○,秘)") + field("REF a", "図1"), ["（秘）図1"]),
        (
            f"{run('船は')}<w:del><w:r><w:delText>来た</w:delText></w:r></w:del>"
            f"<w:ins>{run('出た')}</w:ins><w:moveFrom>{run('元')}</w:moveFrom>",
            ["船は出た"],
        ),
        (
            f"<w:r><w:rPr><w:vanish/></w:rPr><w:t>隠</w:t></w:r><w:hyperlink>{run('先')}</w:hyperlink>",
            ["先"],
        ),
        (f"{run('一')}<w:r><w:br/></w:r>{run('二')}", ["一", "二"]),
        ('<w:r><w:sym w:font="Wingdings" w:char="F04A"/></w:r>', ["〓"]),
        (
            "<m:oMath><m:f><m:num><m:r><m:t>a</m:t></m:r></m:num>"
            "<m:den><m:r><m:t>b</m:t></m:r></m:den></m:f></m:oMath>",
            ["(a)/(b)"],
        ),
        (
            f'{run("文")}<w:r><w:drawing><wp:docPr descr="港の写真"/><a:blip/></w:drawing></w:r>',
            ["文", "[note]図　港の写真"],
        ),
    ],
)
def test_the_content_of_a_paragraph(content, expected):
    assert outline(docx(para(content))) == expected


def test_a_deleted_paragraph_end_joins_two_paragraphs():
    assert outline(docx(para("前半", "<w:rPr><w:del/></w:rPr>") + para("後半"))) == ["前半後半"]


def test_a_field_that_never_ends_hides_nothing_after_its_paragraph():
    assert outline(docx(para('<w:r><w:fldChar w:fldCharType="begin"/></w:r>') + para("文"))) == [
        "文"
    ]


def test_a_text_box_is_read_once_in_a_frame():
    box = f"<w:txbxContent>{para('囲み')}</w:txbxContent>"
    content = (
        f"{run('前')}<w:r><mc:AlternateContent><mc:Choice><w:drawing>{box}</w:drawing></mc:Choice>"
        f"<mc:Fallback><w:pict>{box}</w:pict></mc:Fallback></mc:AlternateContent></w:r>{run('後')}"
    )
    assert outline(docx(para(content))) == ["前後", "[frame top]", "囲み", "[frame bottom]"]


def test_notes_follow_their_paragraph():
    content = run("港") + '<w:r><w:footnoteReference w:id="5"/></w:r>'
    content += run("と船") + '<w:r><w:endnoteReference w:id="5"/></w:r>'
    data = docx(
        para(content) + para("次"),
        footnotes=f'<w:footnote w:id="5">{para(" 脚")}{para(ruby("注", "ちゅう"))}</w:footnote>',
        endnotes=f'<w:endnote w:id="5">{para("後注")}</w:endnote>',
    )
    assert outline(data) == ["港（注1）と船（注2）", "注1　脚 {注|ちゅう}", "注2　後注", "次"]


def test_lists_show_the_numbers_that_word_shows():
    def level(depth, form, text):
        return (
            f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{form}"/>'
            f'<w:lvlText w:val="{text}"/></w:lvl>'
        )

    numbering = (
        f'<w:abstractNum w:abstractNumId="0">{level(0, "japaneseCounting", "第%1条")}'
        f"{level(1, 'aiueoFullWidth', '(%2)')}{level(2, 'bullet', '●')}</w:abstractNum>"
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
        '<w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0">'
        '<w:startOverride w:val="21"/></w:lvlOverride></w:num>'
    )
    places = [(1, 0), (1, 1), (1, 1), (1, 2), (1, 0), (1, 1), (2, 0), (2, 0), (0, 0)]
    assert outline(docx("".join(item("文", *place) for place in places), numbering=numbering)) == [
        "[list item1]第一条 文",
        "[list item2](ア) 文",
        "[list item2](イ) 文",
        "[list item3]文",
        "[list item1]第二条 文",
        "[list item2](ア) 文",
        "[list item1]第二十一条 文",
        "[list item1]第二十二条 文",
        "文",
    ]


def test_tables():
    merged = f'<w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr>{para("計")}{para("三")}</w:tc>'
    body = table(
        "<w:trPr><w:tblHeader/></w:trPr>" + cells("品", "数", "値"),
        cells(ruby("鯵", "あじ"), "", "3"),
        "<w:trPr><w:del/></w:trPr>" + cells("消", "消", "消"),
        merged + cells("9"),
    )
    assert outline(docx(body + para("後"))) == [
        "[table row1]品\t数\t値",
        "[table row]{鯵|あじ}\t\t3",
        "[table row]計 三\t\t9",
        "後",
    ]


def test_print_pages():
    front = '<w:sectPr><w:pgNumType w:fmt="lowerRoman"/></w:sectPr>'
    body = para("序", front) + para(RENDERED + run("前") + RENDERED + run("後") + FORCED)
    body += para(RENDERED + run("次")) + table(cells(RENDERED + run("甲"), RENDERED + run("乙")))
    body += '<w:sectPr><w:pgNumType w:start="11"/></w:sectPr>'
    assert outline(docx(body)) == ["<i>序", "\f<11>前<12>後", "\f<13>次", "[table row]<14>甲\t乙"]


def test_page_numbers_are_not_made_up_where_word_left_no_record():
    assert outline(docx(para(run("一") + FORCED + run("二")))) == ["<1>一", "\f<2>二"]
    assert outline(docx(para(run("一" * 3000) + FORCED + run("二"))))[1] == "\f二"


def test_the_printed_contents_are_left_out_with_a_warning():
    styles = '<w:style w:styleId="t"><w:name w:val="toc 1"/></w:style>'
    document = parse_manuscript(
        docx(para("章 3", '<w:pStyle w:val="t"/>') + para("文"), styles), "a"
    )
    assert [paragraph.source for paragraph in document.paragraphs] == ["文"]
    assert "table of contents" in document.warnings[0]


def test_an_exponent_does_not_join_its_number():
    power = '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>3</w:t></w:r>'
    assert outline(docx(para(run("10") + power + run("個")))) == ["10³個"]
