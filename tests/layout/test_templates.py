import pytest

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.braille import to_cells
from tenji_editor.braille.pages import BLANK
from tenji_editor.layout import templates
from tenji_editor.layout.book import lay_out
from tests.layout.books import book, heading, indent

DETAILS = {"title": "猫の本", "author": "三田《さんだ》", "transcriber": "はなこ"}


def first_page(document):
    return [row.strip(BLANK) for row in lay_out(document)[0].rows()[0] if row]


def test_the_title_page_is_framed_centred_and_unnumbered():
    (volume,) = lay_out(book("あ", metadata=DETAILS, title_page=True))
    page, back, text = volume.rows()
    assert (page[0], back, len(page)) == ("", ["", ""], 18)
    assert (page[1][0], page[1][-1], page[-1][0], page[-1][-1]) == tuple("⠖⠲⠓⠚")
    inside = [row[1:-1] for row in page[2:-1] if row[1:-1].strip(BLANK)]
    assert [row.strip(BLANK) for row in inside] == [
        to_cells("ねこの ほん"),
        to_cells("さんだ ちょ"),
    ]
    assert all(abs(indent(row) - indent(row[::-1])) <= 1 for row in inside)
    assert text[0].endswith("⠼⠁")
    assert volume.braille_fields["title"] == to_cells("ねこの ほん")


def test_the_colophon_has_its_own_sheet_and_only_the_details_that_are_given():
    pages = lay_out(book("あ", metadata=DETAILS, colophon=True))[0].rows()
    assert [page[0].strip(BLANK) for page in pages] == ["⠼⠁", "⠼⠃", "", ""]
    assert [row.strip(BLANK) for row in pages[2] if row][1:-1] == [
        to_cells(text) for text in ("ねこの ほん", "ちょしゃ⠠⠤ さんだ", "てんやく⠠⠤ はなこ")
    ]


def test_the_books_template_comes_before_the_users_and_that_before_the_shipped_one():
    document = book("あ", metadata=DETAILS, title_page=True)
    shipped = first_page(document)
    templates.save_user_template("title-page", "[right]{transcriber}")
    assert first_page(document) == [to_cells("はなこ")]
    own = templates.with_template(document, "title-page", "［中央］｛書名｝")
    assert first_page(own) == [to_cells("ねこの ほん")]
    assert first_page(templates.with_template(own, "title-page", None)) == [to_cells("はなこ")]
    templates.save_user_template("title-page", None)
    assert first_page(document) == shipped


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig", "utf-16"])
def test_a_template_may_be_saved_as_notepad_saves_it(encoding):
    path = templates.user_template_path("contents")
    path.parent.mkdir()
    path.write_bytes("# tenji-template 1\r\n[見出し]この巻の目次\r\n".encode(encoding))
    page = first_page(book(heading("あ"), "い", contents=True))
    assert page[1].endswith(to_cells("もくじ"))
    assert page[2].endswith("⠂⠀⠼⠁")


def test_a_detail_that_looks_like_a_command_or_a_field_stays_text():
    lines = templates.parse_template("colophon", "{title}")
    (line,) = templates.fill_in(lines, {"title": "[枠]{author}\n2", "author": "x"})
    assert line == (templates.Command.TEXT, "[枠]{author} 2")


@pytest.mark.parametrize("line", ["[左]あ", "{題名}"])
def test_an_unknown_name_is_reported_with_its_line(line):
    with pytest.raises(TenjiError, match=r"Line 2 .*Colophon"):
        templates.with_template(book(), "colophon", f"あ\n{line}")


def test_an_empty_template_is_an_error_not_a_missing_page():
    with pytest.raises(TenjiError, match="empty"):
        templates.save_user_template("colophon", "# tenji-template 1\n")


def test_a_newer_template_is_refused_and_left_alone():
    path = templates.user_template_path("colophon")
    path.parent.mkdir()
    path.write_text("# tenji-template 2\n", "utf-8")
    with pytest.raises(NewerVersionError):
        lay_out(book("あ", colophon=True))
    with pytest.raises(NewerVersionError):
        templates.save_user_template("colophon", "あ")
    assert path.read_text("utf-8") == "# tenji-template 2\n"
