import shutil

import pytest

from tenji_editor.base.errors import Cancelled
from tenji_editor.corpus import Corpus
from tenji_editor.corpus.shelf import corpus_folder
from tenji_editor.document.drafting import draft_document
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.project import save_project
from tenji_editor.formats.braille_files import WRITABLE, write_braille
from tenji_editor.layout.book import lay_out
from tenji_editor.workbench.shelves import add_shelf, list_shelves, remove_shelf
from tests.corpus.shelving import spacings

NDL = (
    "行番号: 1\t\t\r\n"
    "猫が屋根で眠る。\t\t[入力文]\r\n"
    "\tねこが やねで ねむる。\t[入力 読み]\r\n"
    "猫\tねこ\t漢字\r\nが\tが\tひらがな\r\n \t \t分かち書き\r\n屋根\tやね\t漢字\r\n"
)


def counted(phrase):
    return spacings(Corpus.open(with_starter=False), phrase)


def write(path, text, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


@pytest.fixture(scope="module")
def book():
    paragraph = Paragraph("猫が屋根で眠る、" * 150)
    return draft_document(Document((paragraph,), {"title": "猫の本"}))


@pytest.mark.parametrize("form", WRITABLE, ids=lambda form: form.name)
def test_page_lines_are_dropped_and_wrapped_lines_joined(book, form, tmp_path):
    path = tmp_path / f"book{form.extension}"
    write_braille(lay_out(book)[0], path)
    assert add_shelf([path]).set_aside == ()
    assert counted("ねこがやねでねむる") == {"ねこが やねで ねむる": 150}


def test_a_project_goes_by_its_title(book, tmp_path):
    save_project(book, tmp_path / "done.tenji")
    assert add_shelf([tmp_path / "done.tenji"]).shelf.name == "done"
    assert Corpus.open().usage("やねでねむる")[0].examples[0].book == "猫の本"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
def test_only_the_readings_of_the_ndl_corpus_count(tmp_path, encoding):
    add_shelf([write(tmp_path / "ndl.txt", NDL * 2, encoding)])
    assert counted("ねこがやねで") == {"ねこが やねで": 2}
    assert counted("ねこ") == {}


def test_the_ndl_corpus_is_read_after_a_spreadsheet_has_quoted_it(tmp_path):
    quoted = "\n".join('"' + row.replace("\t", '"\t"') + '"\t""' for row in NDL.splitlines())
    add_shelf([write(tmp_path / "ndl.tsv", quoted)])
    assert counted("ねこがやねで") == {"ねこが やねで": 1}


def test_bad_files_are_set_aside_with_their_reasons_and_the_rest_is_added(tmp_path):
    write(tmp_path / "a.txt", "ねこが ねむる。")
    write(tmp_path / "b copy.txt", "ネコガ　ネムル。\r\n", "cp932")
    write(tmp_path / "c old.txt", "べんきょーする ひと。")
    write(tmp_path / "d print.txt", "猫が眠る。")
    write(tmp_path / "e.bes", "\0\1\2")
    write(tmp_path / "f empty.txt", "")
    write(tmp_path / "g unspaced.txt", "ねこがやねでねむる" * 9)
    write(tmp_path / ".hidden" / "h.txt", "かくれた ほん。")
    write(tmp_path / "inner" / "i.txt", "いぬが はしる。")
    added = add_shelf([tmp_path, tmp_path / "missing.txt"], "mixed")
    assert added.shelf.books == 2
    reasons = ["duplicate of a.txt", "pre-2001", "print text", "e.bes", "no kana", "not divided"]
    for one, reason in zip(added.set_aside, [*reasons, "no such file"], strict=True):
        assert reason in one.reason
        assert one.path.name in one.reason
    assert [one.can_insist for one in added.set_aside] == [True] * 2 + [False] * 5


def test_the_user_can_insist(tmp_path):
    path = write(tmp_path / "old.txt", "べんきょーする ひと。")
    assert add_shelf([path]).shelf is None
    assert add_shelf([path], insist=True).shelf.name == "old"
    assert "duplicate of old.txt (old)" in add_shelf([path]).set_aside[0].reason
    remove_shelf("old")
    assert [shelf.name for shelf in list_shelves()] == ["starter"]


@pytest.mark.parametrize("step", range(4))
def test_cancelling_at_any_step_leaves_nothing(tmp_path, step):
    def progress(done, total):
        assert total == 3
        if done == step:
            raise Cancelled

    paths = [write(tmp_path / "a.txt", "ねこが いる"), write(tmp_path / "b.txt", "いぬが いる")]
    with pytest.raises(Cancelled):
        add_shelf(paths, progress=progress)
    assert list(corpus_folder().glob("shelf-*")) == []


def test_real_braille_is_taken_and_the_same_book_in_another_format_is_a_duplicate(shared, tmp_path):
    for name in ("201806_panf.BES", "rokutenkanji_gaido.bes", "rokutenkanji_gaido.brl"):
        shutil.copyfile(shared / "data" / "braille" / name, tmp_path / name)
    added = add_shelf([tmp_path])
    assert [one.path.name for one in added.set_aside] == ["rokutenkanji_gaido.brl"]
    assert list(counted("こくりつこっかいとしょかん")) == ["こくりつ こっかい としょかん"]
