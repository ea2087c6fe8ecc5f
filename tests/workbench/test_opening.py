import pytest

from tenji_editor.base.errors import TenjiError
from tenji_editor.document.project import save_project
from tenji_editor.formats.braille_files import encode_braille
from tenji_editor.layout.book import lay_out
from tenji_editor.workbench.opening import open_document, open_volumes
from tests.formats.test_braille_files import HEADER, book, record


def test_each_kind_of_file_opens_by_its_content(tmp_path):
    manuscript, project, braille = (tmp_path / name for name in ("a.bes", "b.txt", "c.tenji"))
    manuscript.write_bytes("猫がいる。".encode("cp932"))
    document = open_document(manuscript)
    assert [(p.source, p.words) for p in document.paragraphs] == [("猫がいる。", None)]
    save_project(document, project)
    [volume] = open_volumes(manuscript)
    assert volume.rows()[0][1] == "⠀⠀⠏⠪⠐⠡⠀⠃⠙⠲"
    braille.write_bytes(encode_braille(volume, "bes"))
    assert open_volumes(project)[0].rows() == open_volumes(braille)[0].rows() == volume.rows()
    assert open_document(braille).paragraphs[0].cells.strip("⠀") == "⠏⠪⠐⠡⠀⠃⠙⠲"


def test_opening_and_saving_a_bes_keeps_every_byte(tmp_path):
    body = b"\xa0" * 27 + b"\xdc\xa1\xf4\xfe" + b"\xf5\xa2\xa3\x01\xe7\xa4\r\xfe"
    data = HEADER[:300] + b"\x01\x02" + HEADER[302:] + record(body) + b"\xffmore"
    (tmp_path / "a.bes").write_bytes(data)
    save_project(open_document(tmp_path / "a.bes"), tmp_path / "a.tenji")
    [volume] = lay_out(open_document(tmp_path / "a.tenji"))
    assert encode_braille(volume, "bes") == data


def test_real_bes_files_do_too(shared):
    paths = list((shared / "data/braille").glob("*.[bB][eE][sS]"))
    saved = [encode_braille(lay_out(open_document(path))[0], "bes") for path in paths]
    assert paths and saved == [path.read_bytes() for path in paths]


def test_a_cut_braille_file_opens_only_as_salvage(tmp_path):
    path = tmp_path / "a.bes"
    path.write_bytes(encode_braille(book(), "bes")[:-9])
    with pytest.raises(TenjiError, match="cut short"):
        open_document(path)
    assert "first 2 pages" in open_document(path, salvage=True).warnings[0]


def test_a_cut_project_is_not_taken_for_a_text(tmp_path):
    path = tmp_path / "a.tenji"
    path.write_bytes(b'{"form')
    with pytest.raises(TenjiError, match="cut short"):
        open_document(path)
