from dataclasses import replace

from tenji_editor.document.project import load_project, save_project
from tenji_editor.formats.braille_files import read_braille, write_braille
from tenji_editor.layout.book import lay_out
from tests.layout.books import book, heading, lines

FIRST = [heading("あ"), *lines(20)]
SECOND = [heading("い"), *lines(30)]


def parts(folder):
    write_braille(lay_out(book(*FIRST))[0], folder / "part-01.bes")
    save_project(book(*SECOND), folder / "part-02.tenji")
    return folder / "part-01.bes", folder / "part-02.tenji"


def test_joined_parts_are_the_book_that_one_person_would_have_made(tenji, tmp_path):
    out = tmp_path / "book.bes"
    assert tenji("join", *parts(tmp_path), "--contents", "-o", out).status == 0
    assert read_braille(out).pages == lay_out(book(*FIRST, *SECOND, contents=True))[0].pages


def test_each_part_may_start_a_page(tenji, tmp_path):
    out = tmp_path / "book.bes"
    tenji("join", *parts(tmp_path), "--new-page", "-o", out)
    assert [len(page) for page in read_braille(out).pages] == [18, 5, 18, 15]


def test_details_and_dictionaries_are_merged_and_the_earlier_part_wins(tenji, tmp_path):
    paths = [tmp_path / "a.tenji", tmp_path / "b.tenji"]
    details = [{"title": "いち"}, {"title": "に", "author": "さん"}]
    words = [
        [["三田", "みた", "surname"]],
        [["三田", "さんだ", "surname"], ["東", "あずま", "surname"]],
    ]
    for path, metadata, entries in zip(paths, details, words, strict=True):
        save_project(replace(book("あ", metadata=metadata), sections={"dictionary": entries}), path)
    assert tenji("join", *paths, "-o", tmp_path / "book.tenji").status == 0
    joined = load_project(tmp_path / "book.tenji")
    assert joined.metadata == {"title": "いち", "author": "さん"}
    assert [entry[1] for entry in joined.sections["dictionary"]] == ["みた", "あずま"]


def test_no_volume_replaces_a_part(tenji, tmp_path):
    first, second = parts(tmp_path)
    before = first.read_bytes()
    flags = ("--volumes", "--volume-pages", "10", "--height", "5")
    assert tenji("join", first, second, *flags, "-o", tmp_path / "part.bes").status == 2
    assert first.read_bytes() == before
