import random
import zipfile
from io import BytesIO

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import TenjiError
from tenji_editor.braille.pages import Line, Volume
from tenji_editor.formats import archive, limits
from tenji_editor.formats.braille_files import WRITABLE, encode_braille, is_braille, parse_braille
from tenji_editor.formats.manuscripts import parse_manuscript
from tests.formats import test_aozora, test_braille_files, test_web
from tests.formats.pdf_samples import Press
from tests.formats.samples import docx, epub, outline, para, printed, ruby, xhtml, zipped


def sound_files():
    press = Press(pageCompression=0)
    press.lines(printed())
    press.ruby("みなと", 0, 1, 1)
    book = test_braille_files.book()
    return {
        **{f"a{form.extension}": encode_braille(book, form.name) for form in WRITABLE},
        "a.bmt": test_braille_files.bmt([b"\0\x10\x80\x20", b"\0\x20"]),
        "a.txt": test_aozora.WORK.encode("cp932"),
        "a.md": test_web.MARKDOWN.encode(),
        "a.html": xhtml("".join(test_web.CHAPTERS)).encode(),
        "a.epub": epub(test_web.CHAPTERS),
        "a.docx": docx(para(ruby("港", "みなと"))),
        "a.pdf": press.pdf(),
    }


FILES = sound_files()


def assert_reads_or_is_refused_clearly(data, name):
    try:
        if is_braille(data, name):
            volume = parse_braille(data, name, salvage=True)
            assert all("⠀" <= cell <= "⣿" for rows in volume.rows() for cell in "".join(rows))
            for form in WRITABLE:
                encode_braille(volume, form.name)
        else:
            for paragraph in parse_manuscript(data, name).paragraphs:
                length, done = len(paragraph.source), 0
                assert "\n" not in paragraph.source
                assert all(0 <= at <= length for at, _ in paragraph.print_pages)
                for pin in paragraph.pins:
                    assert done <= pin.start < pin.end <= length
                    done = pin.end
    except TenjiError as error:
        assert "\n" not in str(error)


def corrupted(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data))
        data[at : at + chance.choice((0, 1, 1, 1, 9))] = chance.randbytes(
            chance.choice((0, 1, 1, 3))
        )
    return bytes(data)


@pytest.mark.parametrize("name", FILES)
def test_a_cut_or_corrupted_file_never_gives_a_traceback(name):
    data, chance = FILES[name], random.Random(name)
    for _ in range(40):
        assert_reads_or_is_refused_clearly(data[: chance.randrange(len(data))], name)
        assert_reads_or_is_refused_clearly(corrupted(data, chance), name)


@pytest.mark.parametrize("name", ["a.docx", "a.epub"])
def test_nor_does_a_corrupted_part_in_a_sound_archive(name):
    chance = random.Random(name)
    with zipfile.ZipFile(BytesIO(FILES[name])) as source:
        members = {member: source.read(member) for member in source.namelist()}
    for member, data in members.items():
        for _ in range(10):
            changed = zipped({**members, member: corrupted(data, chance)})
            assert_reads_or_is_refused_clearly(changed, name)


TEXT_PIECES = [
    *"港の、。 　\n\n\f\t《》｜［］※〔〕(（）1-a#*|>",
    "［＃",
    "《みなと》",
    "港（みなと）",
    "［＃割り注］",
]
TAGS = ["p", "ruby", "rt", "rb", "rp", "table", "tr", "td", "ol", "li", "pre", "h1", "br", "img"]
HTML_PIECES = [
    "港",
    "みなと",
    " ",
    "\n",
    *(f"<{slash}{tag}>" for tag in TAGS for slash in ("", "/")),
]


@given(st.lists(st.sampled_from(TEXT_PIECES), max_size=60), st.sampled_from(["a.txt", "a.md"]))
def test_any_notation_gives_sound_paragraphs(pieces, name):
    assert_reads_or_is_refused_clearly("".join(pieces).encode(), name)


@given(st.lists(st.sampled_from(HTML_PIECES), max_size=60))
def test_any_tags_give_sound_paragraphs(pieces):
    assert_reads_or_is_refused_clearly(("<html>" + "".join(pieces)).encode(), "a.html")


@pytest.mark.parametrize("name", ["a.docx", "a.epub", "a.pdf"])
@pytest.mark.parametrize("size", [3, 100, -30])
def test_a_cut_is_named(name, size):
    with pytest.raises(TenjiError, match="cut short"):
        outline(FILES[name][:size], name)


def with_password(data):
    flags = data.index(b"PK\x01\x02") + 8
    return data[:flags] + b"\x01" + data[flags + 1 :]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        ("\ufeff \n　\n".encode(), "no text"),
        (random.Random(0).randbytes(999), "not text"),
        (b"\x89PNG\r\n", "OCR"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (with_password(zipped({"word/document.xml": "x"})), "password"),
        (b"\xd0\xcf\x11\xe0", "Word 97-2003"),
        (b"{\\rtf1", "RTF"),
        (zipped({"xl/workbook.xml": ""}), "Excel"),
        (b"<html>" + b"<div>" * 5000 + b"a", "nested deeper"),
        (b"# a\n" + b">" * 5000 + b"a", "nested deeper"),
        (docx("<w:sdt>" * 5000 + "</w:sdt>" * 5000), "nested deeper"),
        (b"a\n" * (limits.MAX_LINES + 1), "1,000,000 lines"),
        (b"a\f" * (limits.MAX_PAGES + 1), "50,000 pages"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_cause_is_named(data, cause):
    with pytest.raises(TenjiError, match=cause):
        outline(data, "a.docx")


def test_nesting_up_to_the_limit_is_read():
    depth = limits.MAX_NESTING - 5
    assert outline("<html>" + "<div>" * depth + "文") == ["文"]
    assert outline("<html>" + "<ul><li>" * (depth // 2) + "文") == [f"[list item{depth // 2}]文"]
    cell = "<w:tbl><w:tr><w:tc>" * (depth // 3 - 1), "</w:tc></w:tr></w:tbl>" * (depth // 3 - 1)
    assert outline(docx(para("文").join(cell))) == ["文"]


def test_an_archive_is_refused_by_its_unpacked_size(monkeypatch):
    monkeypatch.setattr(archive, "MAX_UNPACKED_BYTES", 2**20)
    with pytest.raises(TenjiError, match="unpacks to more than the limit of 1 MB"):
        outline(docx(para(" " * 2**20)))


def test_no_entity_is_expanded(tmp_path):
    secret = tmp_path / "secret.txt"
    secret.write_text("⠿", "utf-8")
    pef = encode_braille(Volume(((Line("⠁"),),)), "pef").decode().partition("\n")[2]
    for definition in ('"⠿"', f'SYSTEM "{secret.as_uri()}"'):
        doctype = f"<!DOCTYPE pef [<!ENTITY a {definition}>]>"
        with pytest.raises(TenjiError, match="entities"):
            parse_braille((doctype + pef.replace("⠁", "&a;")).encode("utf-16"), "a.pef")
        with pytest.raises(TenjiError, match="entities"):
            outline(zipped({"word/document.xml": f"{doctype}<a>&a;</a>"}))
        with pytest.raises(TenjiError, match="entities"):
            outline(f'<?xml version="1.0"?>{doctype}<html><p>&a;</p></html>')


def test_nothing_is_fetched(tmp_path):
    definitions = tmp_path / "a.dtd"
    definitions.write_text('<!ENTITY a "secret">', "utf-8")
    doctype = f'<!DOCTYPE html SYSTEM "{definitions.as_uri()}">'
    assert outline(f'{doctype}<p>文&a;<iframe src="{definitions.as_uri()}"></iframe>') == ["文&a;"]
