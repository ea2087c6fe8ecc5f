import pytest

from tenji_editor.base.errors import Cancelled, TenjiError
from tenji_editor.document.model import Paragraph
from tenji_editor.workbench.exporting import export
from tests.layout.books import book, lines


def test_a_volume_left_from_a_longer_export_is_pointed_out_not_deleted(tmp_path):
    longer = export(book(*lines(450), volumes=True, volume_pages=10), tmp_path / "book.bes")
    shorter = export(book(*lines(300), volumes=True, volume_pages=10), tmp_path / "book.bes")
    assert (len(longer.paths), longer.warnings, shorter.pages) == (3, [], 18)
    assert shorter.paths == longer.paths[:2]
    assert "book-03.bes" in shorter.warnings[0]
    assert longer.paths[2].exists()


def test_nothing_is_written_if_any_volume_cannot_be_encoded(tmp_path):
    with pytest.raises(TenjiError):
        export(book(*lines(300), "⣿", volumes=True, volume_pages=10), tmp_path / "book.bes")
    assert not list(tmp_path.iterdir())


def test_a_cancelled_export_writes_nothing(tmp_path):
    def cancel(done, total):
        raise Cancelled

    with pytest.raises(Cancelled):
        export(book(Paragraph("猫")), tmp_path / "book.bes", progress=cancel)
    assert not list(tmp_path.iterdir())


def test_a_title_page_without_a_title_is_pointed_out(tmp_path):
    (warning,) = export(book("あ", title_page=True), tmp_path / "book.bes").warnings
    assert "no title" in warning
