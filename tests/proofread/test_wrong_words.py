import pytest

from tenji_editor.base import versioned
from tenji_editor.base.errors import NewerVersionError, TenjiError
from tenji_editor.proofread.wrong_words import (
    FORMAT,
    VERSION,
    add_wrong_word,
    load_wrong_words,
    remove_wrong_word,
    wrong_words_path,
)


def test_add_replace_and_remove():
    assert load_wrong_words() == {}
    add_wrong_word("子供", "こども")
    add_wrong_word(" 子供 ", "子ども")
    add_wrong_word("障碍", "障害")
    remove_wrong_word("障碍")
    assert load_wrong_words() == {"子供": "子ども"}
    with pytest.raises(TenjiError, match="not registered"):
        remove_wrong_word("障碍")


@pytest.mark.parametrize("pair", [("", "あ"), ("あ", " "), ("あ", "あ"), ("あ\nい", "う")])
def test_a_pair_that_makes_no_sense_is_refused(pair):
    with pytest.raises(TenjiError):
        add_wrong_word(*pair)
    assert not wrong_words_path().exists()


@pytest.mark.parametrize(
    ("data", "error"),
    [
        (versioned.dump(FORMAT, VERSION + 1, {"words": {}}), NewerVersionError),
        (versioned.dump(FORMAT, VERSION, {"words": {"あ": 1}}), TenjiError),
        (b'{"format": "tenji-wr', TenjiError),
    ],
)
def test_a_newer_or_damaged_list_is_left_untouched(data, error):
    wrong_words_path().write_bytes(data)
    with pytest.raises(error):
        add_wrong_word("子供", "子ども")
    assert wrong_words_path().read_bytes() == data
