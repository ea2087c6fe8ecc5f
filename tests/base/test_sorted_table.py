import pytest
from hypothesis import given
from hypothesis import strategies as st

from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.base.sorted_table import SortedTable, dump_table

KEYS = st.text("a 山あ𠮷ｱ", min_size=1, max_size=3)


@given(st.dictionaries(KEYS, st.text("xあ\t", max_size=4)), KEYS)
def test_a_table_answers_as_a_dict_does(rows, key):
    table = SortedTable(dump_table("t", 1, rows.items()), "t", 1, "name")
    assert table.get(key) == rows.get(key)
    assert dict(table.starting_with(key)) == {k: v for k, v in rows.items() if k.startswith(key)}
    assert list(table.all_keys()) == sorted(rows)


def test_a_newer_or_cut_table_is_refused():
    data = dump_table("t", 2, [("a", "b")])
    with pytest.raises(NewerVersionError):
        SortedTable(data, "t", 1, "name")
    with pytest.raises(TenjiError, match="cut short"):
        SortedTable(data[:-1], "t", 2, "name")
