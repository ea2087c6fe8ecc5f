import json
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.braille import to_cells
from tenji_editor.braille.pages import BLANK, Line, LineEnd, Volume
from tenji_editor.document.model import Kind
from tenji_editor.document.project import load_project, save_project
from tenji_editor.formats.braille_files import encode_braille, parse_braille, read_braille
from tenji_editor.layout.book import lay_out
from tenji_editor.layout.live import LiveLayout
from tenji_editor.layout.options import with_options
from tenji_editor.layout.unflow import paragraphs_of, to_document
from tests.layout.books import LINE, book, heading, lines, paragraph

PROSE = (
    "わがはいわ ねこで ある。  なまえわ まだ ない。  どこで うまれたか とんと けんとーが つかぬ。"
)
ADDRESS = "https://www.example.org/a/long/path/to/some/page.html"


def retyped(document, index, kana):
    changed = replace(
        document.paragraphs[index], source=kana, words=paragraph(kana).words, kept_lines=()
    )
    old = document.paragraphs
    return replace(document, paragraphs=(*old[:index], changed, *old[index + 1 :]))


def through_project(document, folder):
    save_project(document, folder / "book.tenji")
    return load_project(folder / "book.tenji")


any_line = st.builds(
    Line,
    st.text("⠀⠀⠁⠃⠼⠲⠒", max_size=14),
    st.sampled_from([LineEnd.WRAP, LineEnd.PARAGRAPH, LineEnd.UNKNOWN]),
    st.sampled_from([(), (), ((0, b"\xf4"),)]),
)
any_page = st.builds(
    lambda page, broken: (
        (*page[:-1], replace(page[-1], end=LineEnd.PAGE)) if broken and page else tuple(page)
    ),
    st.lists(any_line, max_size=6),
    st.booleans(),
)


@given(st.lists(any_page, min_size=1, max_size=6), st.booleans())
def test_any_pages_at_all_come_back_exactly(pages, has_page_lines):
    volume = Volume(tuple(pages), 12, 4, has_page_lines, kept={"bes.header": b"\0\xff"})
    document = to_document(volume)
    document = replace(document, sections=json.loads(json.dumps(document.sections)))
    assert lay_out(document) == [volume]
    live = LiveLayout(document)
    assert [live.row(n).cells for n in range(live.row_count)] == [
        row for page in volume.rows() for row in page
    ]


@pytest.mark.parametrize("name", ["bes", "brl", "bse", "brf", "unicode"])
def test_wraps_are_joined_across_pages_whether_or_not_the_format_marks_them(name):
    texts = [" ".join([PROSE + " "] * n).strip() for n in (1, 2, 9, 3)]
    (volume,) = lay_out(book(heading(f"{LINE} {LINE}"), *texts))
    read = parse_braille(encode_braille(volume, name), f"book.{name}")
    found = [cells for cells in paragraphs_of(read) if cells]
    assert found == [to_cells(text) for text in (f"{LINE} {LINE}", *texts)]


def test_an_address_and_a_long_word_are_whole_again():
    (volume,) = lay_out(book(ADDRESS, "あ" * 70))
    assert paragraphs_of(volume) == [to_cells(ADDRESS), "⠁" * 70]


def test_indents_become_styles():
    kinds = [Kind.BODY, Kind.VERSE, Kind.PLAIN, Kind.QUOTATION]
    text = [
        heading("あ", 2),
        *(paragraph(PROSE, kind) for kind in kinds),
        paragraph("あ", Kind.RIGHT),
    ]
    (volume,) = lay_out(book(*text))
    document = to_document(volume)
    assert (document.paragraphs[0].style.kind, document.paragraphs[1].kana) == (Kind.HEADING, PROSE)
    loosened = tuple(replace(each, kept_lines=()) for each in document.paragraphs)
    assert lay_out(replace(document, paragraphs=loosened)) == [volume]


@pytest.mark.parametrize(
    ("text", "kind"), [("あいうえおあいう", Kind.BODY), ("（1） あ", Kind.HEADING)]
)
def test_a_line_that_runs_on_in_an_indented_block_is_no_heading(text, kind):
    block = [paragraph(each, Kind.PLAIN, indent=4) for each in (f"{LINE}あいうえお", text)]
    document = to_document(lay_out(book(*block, "あ"))[0])
    assert document.paragraphs[1].style.kind is kind


def test_a_page_added_by_an_edit_renumbers_only_its_own_series():
    text = [*lines(17, front_matter=True), *lines(17), paragraph(LINE, page_break_before=True)]
    document = to_document(lay_out(book(*text, duplex=False))[0])

    def numbers(edited):
        return [page[0].strip(BLANK) for page in lay_out(edited)[0].rows()]

    assert numbers(retyped(document, 0, PROSE)) == ["⠼⠂", "⠼⠆", "⠼⠁", "⠼⠃"]
    assert numbers(retyped(document, 17, PROSE)) == ["⠼⠂", "⠼⠁", "⠼⠃", "⠼⠉"]


def test_unknown_bytes_stay_in_the_paragraph_that_is_edited(tmp_path):
    top = Line(BLANK * 27 + "⠼⠁", LineEnd.WRAP, ((29, b"\xf4"),))
    marks = ((0, b"\xf5\x02"), (5, b"\xe1"), (7, b"\xe2"))
    volume = Volume(((top, Line(to_cells("  あい うえ"), LineEnd.PAGE, marks)),))
    (edited,) = lay_out(through_project(retyped(to_document(volume), 0, "かあい うえ"), tmp_path))
    moved = ((0, b"\xf5\x02"), (6, b"\xe1"), (8, b"\xe2"))
    assert edited.pages == ((top, Line(to_cells("  かあい うえ"), LineEnd.PAGE, moved)),)


def test_a_page_break_can_be_taken_out_and_put_in():
    (volume,) = lay_out(book("あ", paragraph("い", page_break_before=True), "う"))
    first, *others = to_document(volume).paragraphs
    others = [
        replace(p, style=replace(p.style, page_break_before=not p.style.page_break_before))
        for p in others
    ]
    changed = lay_out(replace(to_document(volume), paragraphs=(first, *others)))
    assert changed == lay_out(book("あ", "い", paragraph("う", page_break_before=True)))


def test_another_page_size_sets_the_text_afresh():
    document = with_options(to_document(lay_out(book(*[PROSE] * 12))[0]), width=40, height=22)
    assert lay_out(document) == lay_out(book(*[PROSE] * 12, width=40, height=22))


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"version": 2}, NewerVersionError),
        ({"page_lines": 3}, TenjiError),
        ({"starts": [[0, 99, 0, 17]]}, TenjiError),
        ({"header": {"bes.header": "zz"}}, TenjiError),
    ],
)
def test_a_damaged_or_newer_record_is_refused(change, error):
    document = to_document(lay_out(book("あ"))[0])
    section = {**document.sections["braille_file"], **change}
    with pytest.raises(error):
        lay_out(replace(document, sections={**document.sections, "braille_file": section}))


def test_every_real_file_comes_back_exactly(shared, tmp_path):
    paths = [p for p in (shared / "data" / "braille").iterdir() if p.suffix != ".txt"]
    assert paths
    for path in paths:
        volume = read_braille(path)
        assert lay_out(through_project(to_document(volume), tmp_path)) == [volume], path.name


@pytest.mark.parametrize("name", ["201806_panf.BES", "rokutenkanji_gaido.bes", "rubik-how-to.bes"])
def test_changing_one_cell_of_a_real_bes_file_changes_one_byte(shared, tmp_path, name):
    path = shared / "data" / "braille" / name
    document = to_document(read_braille(path))
    index, old = next(
        (index, each)
        for index, each in enumerate(document.paragraphs)
        if index > 40 and len(each.kept_lines) == 1 and each.kept_lines[0].cells.endswith("⠲")
    )
    word = old.words[-1]._replace(cells=old.words[-1].cells[:-1] + "⠢")
    edited = list(document.paragraphs)
    edited[index] = replace(old, words=(*old.words[:-1], word), kept_lines=())
    (volume,) = lay_out(through_project(replace(document, paragraphs=tuple(edited)), tmp_path))
    pairs = zip(encode_braille(volume, "bes"), path.read_bytes(), strict=True)
    assert sum(ours != theirs for ours, theirs in pairs) == 1
