import pytest

from tenji_editor.translate.ruby import split_ruby


@pytest.mark.parametrize(
    ("line", "text", "ruby"),
    [
        ("その工場《こうば》へ", "その工場へ", [("工場", "こうば")]),
        ("大｜工場《こうば》", "大工場", [("工場", "こうば")]),
        ("｜お茶《ちゃ》と菓子《かし》", "お茶と菓子", [("お茶", "ちゃ"), ("菓子", "かし")]),
        ("𠮷田《よしだ》", "𠮷田", [("𠮷田", "よしだ")]),
        ("これはpen《ペン》", "これはpen", [("pen", "ペン")]),
        ("絵画《最後の晩餐》", "絵画《最後の晩餐》", []),
        ("曲は《ボレロ》だ", "曲は《ボレロ》だ", []),
        ("春｜夏《", "春｜夏《", []),
    ],
)
def test_split_ruby(line, text, ruby):
    source, pins = split_ruby(line)
    assert source == text
    assert [(source[pin.start : pin.end], pin.reading) for pin in pins] == ruby
    assert all(pin.ruby for pin in pins)
