import pytest

from tenji_editor.formats.manuscripts import parse_manuscript
from tests.formats.samples import PARAGRAPHS, outline, printed


def test_a_line_is_a_paragraph():
    assert outline("\n　一行目。\n二行目《め》。\n\n\n三行目。\n\n") == [
        "一行目。",
        "{二行目|め}。",
        "",
        "三行目。",
    ]


def test_an_empty_line_after_every_paragraph_means_nothing():
    assert outline("\n\n".join(PARAGRAPHS)) == PARAGRAPHS


def test_headings_rules_and_pasted_tables():
    text = "第1部\n第２章　旅立ち\n第三章では述べる。\n-----\n品\t数\n鯵\t\t\n鯛\t3\n鯖\t4"
    assert outline(text)[:4] == [
        "[heading1]第1部",
        "[heading2]第２章　旅立ち",
        "第三章では述べる。",
        "[rule]",
    ]
    assert outline(text)[-2:] == ["[table row]鯛\t3", "[table row]鯖\t4"]


@pytest.mark.parametrize("width", [14, 18, 25, 30])
@pytest.mark.parametrize("line_end", ["\n", "\n\n"])
def test_hard_line_breaks_are_mended(width, line_end):
    assert outline(line_end.join(printed(width))) == PARAGRAPHS


def test_english_gets_its_spaces_back():
    text = "The boats leave early, when the har-\nbour is dark. They come back before\nnoon."
    text += "\n  Then the market opens, and all the\ntown comes down."
    assert outline(text) == [
        "The boats leave early, when the harbour is dark. They come back before noon.",
        "Then the market opens, and all the town comes down.",
    ]


@pytest.mark.parametrize(
    "lines",
    [
        [
            "朝の港に霧が立ちこめて",
            "白い小舟がひとつ揺れてる",
            "遠い汽笛が胸にひびいて",
            "旅の心がまた目を覚ます",
        ],
        [
            "持ち物は筆記用具と上履きと水筒",
            "集合は午前九時に正門の前の広場",
            "解散は午後三時に駅の北口の予定",
        ],
        ["むかし むかし ある ところに、", "おじいさんが いました。"],
        ["山田 太郎さんが来ました。会は三時に始まり、五時に終わりました。"],
        [
            "1",
            "港に着いた。",
            "船を見た。",
            "宿を探した。",
            "2",
            "朝になった。",
            "海へ出た。",
            "島へ渡った。",
            "3",
            "帰った。",
        ],
    ],
)
def test_clean_text_is_left_alone(lines):
    assert outline("\n".join(lines)) == lines


@pytest.mark.parametrize(
    "text", ["港 の 朝 は 早い 。 船 が 3 隻 出 た 。", "港の 朝は早 い。船が3隻 出た。"]
)
def test_stray_spaces_go(text):
    assert outline(f"{text}New York へ。") == ["港の朝は早い。船が3隻出た。New York へ。"]


@pytest.mark.parametrize(
    "page",
    [
        "港の一日\n\n{text}\n\n{number}\n\f",
        "{text}\n- {number} -\n",
        "{number}　港の一日\n{text}\n",
        "港の一日\n{text}\n{number}\n",
    ],
)
def test_running_heads_go_and_page_numbers_stay(page):
    lines = printed()
    text = "".join(
        page.format(text="\n".join(lines[4 * index : 4 * index + 4]), number=12 + index)
        for index in range(4)
    )
    expected = "\n".join(PARAGRAPHS)
    for index in range(4):
        opening = lines[4 * index].strip()
        expected = expected.replace(opening, f"<{12 + index}>{opening}")
    assert outline(text) == expected.split("\n")
    warnings = parse_manuscript(text.encode(), "a").warnings
    assert warnings == ("Left out as running heads: 港の一日",) * ("港の一日" in page)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("権利剥奪(はくだつ)の話", "権利{剥奪|はくだつ}の話"),
        ("あのガラス細工（ガラスざいく）", "あの{ガラス細工|ガラスざいく}"),
        (
            "森山海（もりやままりん）と山田太郎（やまだ）",
            "{森山海|もりやままりん}と山田太郎（やまだ）",
        ),
        ("諦（あきら）める", "{諦|あきら}める"),
        ("日本（ニッポン）と東京 (とうきょう)", "{日本|ニッポン}と{東京|とうきょう}"),
        ("夏目漱石（なつめ そうせき）", "{夏目漱石|なつめ そうせき}"),
        (
            "彼（あに）は賛成（はい）と答えた（らしい）",
            "彼（あに）は賛成（はい）と答えた（らしい）",
        ),
        ("次の図（ア）と位置（イ）、場合（あ）", "次の図（ア）と位置（イ）、場合（あ）"),
    ],
)
def test_a_reading_in_brackets_is_read_once(text, expected):
    assert outline(text) == [expected]
