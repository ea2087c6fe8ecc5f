"""Small files of each manuscript format, built as the usual programs build them."""

import io
import zipfile

from tenji_editor.document.model import Kind
from tenji_editor.formats.manuscripts import parse_manuscript

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_NAMESPACES = (
    f'xmlns:w="{WORD}" xmlns:r="{RELATIONS}" xmlns:v="urn:schemas-microsoft-com:vml" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"'
)
# Japanese Word names its styles by number.
STYLES = "".join(
    f'<w:style w:type="paragraph" w:styleId="{level}"><w:name w:val="heading {level}"/></w:style>'
    for level in (1, 2, 3)
)
PARAGRAPHS = [
    "港の朝は早い。まだ暗いうちから漁師たちが集まり、網を調べ、氷を積み、静かに船を出していく。",
    "「今日は風が強くなるぞ」と、年を取った船長が空を見上げながら若い者に言った。",
    "昼前に船が戻ると、市場は急ににぎやかになり、値を呼ぶ声があちらこちらから聞こえてくる。",
    "夕方には誰もいなくなる。",
    "残されたかもめだけが、岸壁の上を行ったり来たりして、明日の朝を気長に待っているのだった。",
]


def printed(width=18):
    indented = [text if text[0] == "「" else f"　{text}" for text in PARAGRAPHS]
    return [text[at : at + width] for text in indented for at in range(0, len(text), width)]


def shown(paragraph):
    """The source with its ruby as {base|reading} and its print pages as <12>."""
    marks = [(at, 1, f"<{number}>") for at, number in paragraph.print_pages]
    for pin in paragraph.pins:
        marks += [(pin.start, 2, "{"), (pin.end, 0, f"|{pin.reading}}}")]
    text = paragraph.source
    for at, _, mark in reversed(sorted(marks, key=lambda mark: mark[:2])):
        text = text[:at] + mark + text[at:]
    style = paragraph.style
    kind = "" if style.kind is Kind.BODY else f"[{style.kind}{style.level or ''}]"
    return "\f" * style.page_break_before + kind + text


def outline(data, name="sample.txt"):
    data = data.encode("utf-8") if isinstance(data, str) else data
    return [shown(paragraph) for paragraph in parse_manuscript(data, name).paragraphs]


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def run(text):
    return f'<w:r><w:t xml:space="preserve">{text}</w:t></w:r>'


def para(content, properties=""):
    content = content if content.startswith("<") or not content else run(content)
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def ruby(base, reading):
    size = '<w:rPr><w:sz w:val="10"/></w:rPr>'
    return (
        '<w:r><w:ruby><w:rubyPr><w:rubyAlign w:val="distributeSpace"/><w:hps w:val="10"/>'
        f"</w:rubyPr><w:rt><w:r>{size}<w:t>{reading}</w:t></w:r></w:rt>"
        f"<w:rubyBase>{run(base)}</w:rubyBase></w:ruby></w:r>"
    )


def docx(body, styles=STYLES, **parts):
    parts = {"styles": styles, **parts}
    roots = {"header": "hdr", "footer": "ftr"}
    package = "http://schemas.openxmlformats.org/package/2006"
    content_type = "application/vnd.openxmlformats-officedocument.wordprocessingml"

    def relations(targets):
        listed = "".join(
            f'<Relationship Id="{kind}" Type="{RELATIONS}/{kind}" Target="{target}"/>'
            for kind, target in targets.items()
        )
        return f'<Relationships xmlns="{package}/relationships">{listed}</Relationships>'

    types = "".join(
        f'<Override PartName="/word/{kind.removesuffix(".main")}.xml" '
        f'ContentType="{content_type}.{kind}+xml"/>'
        for kind in ("document.main", *parts)
    )
    members = {
        "[Content_Types].xml": f'<Types xmlns="{package}/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
        "_rels/.rels": relations({"officeDocument": "word/document.xml"}),
        "word/_rels/document.xml.rels": relations({kind: f"{kind}.xml" for kind in parts}),
        "word/document.xml": f"<w:document {_NAMESPACES}><w:body>{body}</w:body></w:document>",
    }
    for kind, content in parts.items():
        root = roots.get(kind, kind)
        members[f"word/{kind}.xml"] = f"<w:{root} {_NAMESPACES}>{content}</w:{root}>"
    return zipped(members)


def xhtml(body):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE html>\n'
        '<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops">'
        f"<head><title/></head><body>{body}</body></html>"
    )


def epub(chapters, nav="", members=None):
    items = "".join(
        f'<item id="c{n}" href="text/part%20{n}.xhtml" media-type="application/xhtml+xml"/>'
        for n in reversed(range(len(chapters)))
    )
    if nav:
        items += '<item id="nav" href="nav.xhtml" properties="nav"/>'
    else:
        items += '<item id="ncx" href="toc.ncx" media-type="application/x-dtbncx+xml"/>'
    spine = "".join(f'<itemref idref="c{n}"/>' for n in range(len(chapters)))
    return zipped(
        {
            "mimetype": "application/epub+zip",
            "META-INF/container.xml": '<container><rootfiles><rootfile full-path="item/a.opf"/>'
            "</rootfiles></container>",
            "item/a.opf": '<package xmlns="http://www.idpf.org/2007/opf">'
            '<metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>港の朝</dc:title>'
            '<dc:creator id="b">訳者</dc:creator><meta refines="#b" property="role">trl</meta>'
            "<dc:creator>作者</dc:creator><dc:identifier>urn:isbn:9784000000000</dc:identifier>"
            f"</metadata><manifest>{items}</manifest><spine>{spine}</spine></package>",
            "item/nav.xhtml": xhtml(nav),
            **{f"item/text/part {n}.xhtml": xhtml(body) for n, body in enumerate(chapters)},
            **(members or {}),
        }
    )
