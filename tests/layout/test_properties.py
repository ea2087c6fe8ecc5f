from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tenji_editor.braille.pages import BLANK
from tenji_editor.document.model import Kind, Paragraph
from tenji_editor.formats.braille_files import WRITABLE, encode_braille, parse_braille
from tenji_editor.layout.book import lay_out
from tenji_editor.layout.live import LiveLayout
from tenji_editor.layout.options import options_of, with_options
from tenji_editor.layout.unflow import to_document
from tests.layout.books import book, documents, heading, lines, paragraph, paragraphs


def all_rows(live):
    return [live.row(index) for index in range(live.row_count)]


def live_pages(live):
    volumes = [[] for _ in range(live.volume_count)]
    for index, row in enumerate(all_rows(live)):
        if row.line == 0:
            assert live.first_row(row.page) == index
            volumes[row.volume].append([])
        assert row.line == len(volumes[row.volume][-1])
        volumes[row.volume][-1].append(row.cells)
    assert sum(map(len, volumes)) == live.page_count
    return volumes


@given(documents, st.booleans())
def test_nothing_exceeds_the_page_or_the_volume(document, contents):
    options = options_of(document)
    for volume in lay_out(with_options(document, contents=contents)):
        assert all(len(row) <= options.width for page in volume.rows() for row in page)
        assert all(0 < len(page) <= options.height for page in volume.pages)
        assert not options.volumes or len(volume.pages) <= options.volume_pages


@given(documents)
def test_every_cell_is_shown_once_in_order_and_can_be_located(document):
    live = LiveLayout(document)
    rows = all_rows(live)
    assert live_pages(live) == [volume.rows() for volume in lay_out(document)]
    for number, each in enumerate(document.paragraphs):
        cells = each.cells
        own = [rows[index] for index in live.rows_of(number) if rows[index].paragraph == number]
        shown = [
            offset
            for row in own
            for piece in row.pieces
            for offset in range(piece.start, piece.end)
        ]
        offsets = [offset for offset, cell in enumerate(cells) if cell != BLANK]
        assert [offset for offset in shown if cells[offset] != BLANK] == offsets
        for offset in offsets[::3]:
            index, column = live.locate(number, offset)
            assert rows[index].cells[column] == cells[offset]
            assert rows[index].offset_at(column) == offset


splices = st.lists(
    st.tuples(st.integers(0, 25), st.integers(0, 3), st.lists(paragraphs, max_size=3)), max_size=4
)


@given(documents, splices, st.booleans())
def test_edits_leave_the_live_layout_as_a_fresh_one_would_be(document, edits, opened):
    if opened:
        document = to_document(lay_out(document)[0])
    told, finding = LiveLayout(document), LiveLayout(document)
    for start, removed, inserted in edits:
        assert told.row_count == finding.row_count
        old = document.paragraphs
        start = min(start, len(old))
        removed = min(removed, len(old) - start)
        document = replace(document, paragraphs=(*old[:start], *inserted, *old[start + removed :]))
        told.replace(document, start, removed, len(inserted))
        finding.update(document)
        assert all_rows(told) == all_rows(finding) == all_rows(LiveLayout(document))
    assert live_pages(told) == [volume.rows() for volume in lay_out(document)]


@given(documents)
def test_laid_out_pages_come_back_from_their_paragraphs(document):
    for volume in lay_out(document):
        assert lay_out(to_document(volume)) == [volume]


@pytest.mark.parametrize("form", WRITABLE, ids=lambda form: form.name)
@settings(max_examples=20)
@given(document=documents)
def test_any_document_survives_each_format(form, document):
    def text(volume):
        # Some formats fill a short page with empty lines.
        return ["\n".join(page).rstrip("\n") for page in volume.rows()]

    volume = lay_out(replace(document, paragraphs=(paragraph("あ"), *document.paragraphs)))[0]
    read = parse_braille(encode_braille(volume, form.name), f"book{form.extension}")
    assert text(read) == text(volume)
    assert lay_out(to_document(read)) == [read]


def test_a_paragraph_that_is_not_yet_translated_takes_one_empty_row():
    live = LiveLayout(book(Paragraph("未訳"), "あ"))
    assert [(row.paragraph, row.cells) for row in all_rows(live)[1:]] == [(0, ""), (1, "⠀⠀⠁")]
    assert live.locate(0, 0) == (1, 0)


def test_a_row_says_where_it_is_and_what_it_shows():
    live = LiveLayout(book(*lines(17), paragraph("あい", Kind.NOTE)))
    assert live.row(18).is_page_line
    row = live.row(19)
    assert (row.paragraph, row.indent, row.start, row.end) == (17, 4, 0, 2)
    assert (row.volume, row.page, row.label, row.line) == (0, 1, "2", 1)
    with pytest.raises(IndexError):
        live.row(20)


def test_the_live_layout_follows_the_page_setup_and_leaves_room_for_the_matter():
    document = book(heading("あ"), *lines(400), metadata={"title": "ほん"})
    live = LiveLayout(document)
    document = with_options(
        document, volumes=True, volume_pages=12, title_page=True, contents=True, colophon=True
    )
    live.update(document)
    for shown, volume in zip(live_pages(live), lay_out(document), strict=True):
        assert shown == volume.rows()[4 : 4 + len(shown)]
