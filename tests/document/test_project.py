import json
from dataclasses import fields, replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.braille.pages import Line, LineEnd
from tenji_editor.document.model import Document, Kind, Note, Paragraph, Style
from tenji_editor.document.project import decode_project, encode_project, is_project
from tenji_editor.document.recovery import Journal, Provenance, read_journal
from tenji_editor.translate.pins import CellsPin, ReadingPin, SpacePin
from tenji_editor.translate.words import Doubt, Part, Word

FULL = Paragraph(
    source="𠮷田\ud800の本",
    pins=(ReadingPin(0, 2, "よしだ", ruby=True), SpacePin(4, 1), CellsPin(2, 3, "⠿")),
    words=(Word(0, 2, "よしだ", "⠜⠳⠐⠕", 0, (Part(0, 2, "よしだ", "name", Doubt.NAME),)),),
    style=Style(Kind.HEADING, 2, 4, page_break_before=True, front_matter=True),
    print_pages=((0, "iv"),),
    by_hand=True,
    kept_lines=(Line("⠜⠳", LineEnd.WRAP, ((1, b"\xf4"),)),),
    origin=0,
    settled=frozenset({"a", "b"}),
    notes=(Note(0, 3, "よしだ", "きった", "名簿で確認", done=True),),
)
BOOK = Document((FULL, Paragraph("未訳"), Paragraph(words=())), {"title": "題"}, {"x": {"y": [1]}})


def content(document):
    names = [field.name for field in fields(Paragraph) if field.name != "identity"]
    paragraphs = [[getattr(paragraph, name) for name in names] for paragraph in document.paragraphs]
    return paragraphs, dict(document.metadata), dict(document.sections)


def test_the_example_sets_every_field():
    assert all(getattr(FULL, f.name) != getattr(Paragraph(), f.name) for f in fields(Paragraph))


def test_a_project_keeps_everything():
    data = encode_project(BOOK)
    assert is_project(data)
    assert content(decode_project(data, "book")) == content(BOOK)


def test_a_project_saved_again_by_a_text_editor_still_opens():
    data = b"\xef\xbb\xbf" + json.dumps(json.loads(encode_project(BOOK)), indent=2).encode()
    assert is_project(data)
    assert content(decode_project(data, "book")) == content(BOOK)


def test_a_newer_project_is_refused():
    with pytest.raises(NewerVersionError, match="newer tenji-editor"):
        decode_project(encode_project(BOOK).replace(b'"version":1', b'"version":2'), "book")


@given(st.data())
def test_a_cut_project_is_called_damaged(data):
    whole = encode_project(BOOK)
    with pytest.raises(TenjiError, match="damaged"):
        decode_project(whole[: data.draw(st.integers(1, len(whole) - 2))], "book")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b'["space",4,1]', b'["space",400,1]'),
        (b'"heading"', b'"poem"'),
        (b'"words":[]', b'"words":[7]'),
    ],
)
def test_nonsense_inside_a_project_is_called_damaged(old, new):
    with pytest.raises(TenjiError, match="damaged"):
        decode_project(encode_project(BOOK).replace(old, new), "book")


def test_a_journal_cut_anywhere_reads_as_some_whole_edit(tmp_path):
    file, provenance = tmp_path / "a.journal", Provenance(tmp_path / "本.tenji", None, "abc")
    longer = replace(BOOK, paragraphs=(FULL, Paragraph("新"), *BOOK.paragraphs[1:]), sections={})
    states = [BOOK, longer, replace(longer, paragraphs=longer.paragraphs[::-1], metadata={})]
    journal, sizes = Journal(file, provenance), []
    for state in states:
        journal.record(state)
        sizes.append(file.stat().st_size - 1)
    whole = file.read_bytes()
    for size in [*range(sizes[0], len(whole), 37), *sizes]:
        file.write_bytes(whole[:size])
        document, found = read_journal(file)
        assert found == provenance
        assert content(document) == content(states[sum(end <= size for end in sizes) - 1])


def test_a_journal_grows_by_the_edit_and_not_by_the_book(tmp_path):
    book = Document(tuple(Paragraph("段落" * 50) for _ in range(200)))
    journal = Journal(tmp_path / "a.journal", Provenance())
    journal.record(book)
    size = journal.file.stat().st_size
    journal.record(replace(book, paragraphs=(*book.paragraphs[:99], FULL, *book.paragraphs[99:])))
    assert journal.file.stat().st_size - size < size / 50
