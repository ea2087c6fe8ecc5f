import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.spreadsheet import read_table, write_table

ROWS = [["語", "読み"], ["東京, 都", 'と"う'], ["二\n行", ""]]


def test_excel_gets_a_mark_and_its_own_line_ends():
    assert write_table([["語", 1]]) == "\ufeff語,1\r\n".encode()
    assert write_table([["語", 1]], "utf-16").decode("utf-16") == "語\t1\r\n"


@pytest.mark.parametrize("cell", ["=1+1", "+1", "-1", "@SUM(A1)", "＝1", " =1"])
def test_a_formula_stays_text(cell):
    assert write_table([[cell]]).decode("utf-8-sig") == f"'{cell}\r\n"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
@pytest.mark.parametrize("delimiter", [",", "\t", ";"])
def test_every_way_of_saving_reads_alike(encoding, delimiter):
    assert read_table(write_table(ROWS, encoding, delimiter), "a") == ROWS


def test_a_declared_delimiter_and_empty_rows():
    assert read_table(b"sep=|\r\na|b,c\r\n\r\nd", "a") == [["a", "b,c"], [], ["d"]]


@given(st.lists(st.lists(st.text("あa=-'\",;\t\n ", max_size=5), min_size=2, max_size=3)))
def test_any_table_survives(rows):
    assert read_table(write_table(rows), "a") == rows


@pytest.mark.parametrize(
    ("data", "message"), [(b'a,b\nc,"d\ne,f\n', "row 2: a quotation"), (b"PK\x03\x04", "workbook")]
)
def test_what_cannot_be_read_is_named(data, message):
    with pytest.raises(TenjiError, match=message):
        read_table(data, "a")


def test_a_character_outside_the_encoding_is_named():
    with pytest.raises(TenjiError, match=r"⠁.*cp932"):
        write_table([["⠁"]], "cp932")
