import pytest

from tenji_editor.braille import Role, align, decode, decode_words, to_cells, to_kana
from tenji_editor.braille.nabcc import from_nabcc, to_nabcc


@pytest.mark.parametrize(
    "kana",
    [
        "はる、 たかい",
        "ぱん・ がむ",
        "ほんと？  うん！  ふぁん。  ゔぁいおりん",
        "「はい」と いった。  「えっ？」って",
        "「ほんの 『ゆき』」を 〈よむ〉",
        "かん（ほん｟あ｠）で ［ちゅー］ 〘ず〙 〖ここ〗",
        "「JR」の 「Tしゃつ」 「8れつ」",
        "「JR」の 8れつ",
        "「あの 1れいを",
        "2,480.5とん 5⠼6にん 03-1234 4～6にん 「3～5」 10:30 1/2",
        "8_ほん 25%びき #50 & p62",
        "1. はじめに",
        "NGOs U.S.A. km/h HE-104 AMeDAS mRNA",
        "The Little Garden だ 70's résumé Giftけん",
        "⠦THE END⠴ と ⠰cat",
        "⠦He said “no” (twice).⠴",
        "info@example.org http://a.jp/AB/c1.d?x=1 read_me ⠠⠦a.txt⠠⠴",
        "まさか …… そー ―― あ → い ← う",
        "※ れい： ○○さん ほん†1を",
        "ゑびす ゐなか すーーっと",
    ],
)
def test_ambiguous_cells_are_read_from_their_context(kana):
    assert to_kana(to_cells(kana)) == kana


@pytest.mark.parametrize(
    ("cells", "kana"),
    [
        ("⠃⠩⠤⠞⠀⠃⠉", "いく」と いう"),
        ("⠁⠙⠶⠲", "ある）。"),
        ("⠖⠒⠒⠒⠒⠒⠲", "⠖⠒⠒⠒⠒⠒⠲"),
        ("⠸⠱⠌", "⠸さや"),
        ("⣿⠁", "⣿あ"),
        ("⠦⠮⠀⠉⠁⠞⠴", "⠦⠮ cat⠴"),
        ("⠈⠊⠃⠲⠚⠏⠠⠴", "⠈⠊⠃⠲⠚⠏⠠⠴"),
        ("⠁ ⠃\f⠉", "あ い\fう"),
    ],
)
def test_fragments_and_cells_that_cannot_be_read(cells, kana):
    assert to_kana(cells) == kana


def test_real_files_keep_their_cells_and_are_nearly_all_read(shared):
    for name in ("201806_panf.BES", "rubik-how-to.bes", "ehon.brl", "rokutenkanji_gaido.bes"):
        text = (shared / "data" / "braille" / f"{name}.cells.txt").read_text("utf-8")
        lines = text.replace("\f", "\n").split("\n")
        assert [to_cells(to_kana(line)) for line in lines] == lines
        units = [unit for line in lines for unit in decode(line)]
        unread = [unit for unit in units if unit.role is Role.CELLS]
        assert len(unread) < len(units) * (0.06 if "rokuten" in name else 0.01)


def test_decode_words():
    assert decode_words("⠀⠀⠁⠲⠀⠀⠃") == [(2, "あ。", "⠁⠲"), (2, "い", "⠃")]
    assert decode_words("⠦⠕⠋⠀⠊⠞⠴⠀⠞") == [(0, "of", "⠦⠕⠋"), (1, "it", "⠊⠞⠴"), (1, "と", "⠞")]


def test_align_keeps_what_agrees_around_a_disagreement():
    assert [(unit.kana, unit.cells) for unit in align("あが い", "⠁⠼⠁⠀⠃")] == [
        ("あ", "⠁"),
        ("が", "⠼⠁"),
        (" ", "⠀"),
        ("い", "⠃"),
    ]


def test_nabcc():
    assert to_nabcc("⠼⠁⠀⠪⠿\n") == "#A [=\n"
    assert from_nabcc("#a {=\r\n") == "⠼⠁⠀⠪⠿\r\n"
    every_cell = "".join(chr(0x2800 + dots) for dots in range(64))
    assert from_nabcc(to_nabcc(every_cell)) == every_cell
