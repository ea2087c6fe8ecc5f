"""Blanks round punctuation, brackets and other symbols."""

from tenji_editor.base.i18n import mark
from tenji_editor.translate.morphemes import Kind
from tenji_editor.translate.rules.book import BLANK, DEPENDENT, JOIN, TWO_BLANKS, Gap, RuleBook

rules = RuleBook()
_SENTENCE_ENDS = (Kind.STOP, Kind.EXCLAMATION)

rules.always(
    "before-punctuation",
    JOIN,
    mark("No blank stands before punctuation or a closing sign"),
    "はい、そうです。 → はい、 そーです。",
    right=(*_SENTENCE_ENDS, Kind.COMMA, Kind.CLOSE),
)
rules.always(
    "inside-enclosure",
    JOIN,
    mark("No blank follows an opening sign"),
    "「春」 → 「はる」",
    left=(Kind.QUOTE, Kind.BRACKET),
)


@rules.when(
    BLANK,
    mark("？ and ！ inside a sentence take one blank"),
    "えっ？と思う → えっ？ と おもう",
    left=[Kind.EXCLAMATION],
)
def exclamation_in_sentence(gap: Gap) -> bool:
    return gap.right.kind in (*DEPENDENT, Kind.LINE) or gap.right.surface in ("と", "って")


rules.always(
    "sentence-end",
    TWO_BLANKS,
    mark("Two blanks follow the end of a sentence"),
    "雨だ。帰る。 → あめだ。  かえる。",
    left=_SENTENCE_ENDS,
)


@rules.when(
    BLANK,
    mark("A 中点 inside a foreign name becomes a blank"),
    "アンナ・ベルク → あんな べるく",
    left=[Kind.COMMA],
)
def foreign_name(gap: Gap) -> bool:
    return not gap.left.kana


@rules.when(
    JOIN,
    mark("A word goes on after a drawn-out sound"),
    "すごぉい → すごおい",
    left=[Kind.TAIL],
)
def after_drawn_out(gap: Gap) -> bool:
    right = gap.right
    return right.morae == 1 and right.surface == right.kana and right.kind is not Kind.PREFIX


rules.always(
    "after-comma",
    BLANK,
    mark("One blank follows 読点, 中点 and a label's sign"),
    "春、夏 → はる、 なつ",
    left=[Kind.COMMA],
)
rules.always(
    "before-line",
    BLANK,
    mark("A blank stands before 棒線, 点線, an arrow or an address"),
    "それは…… → それわ ……",
    right=(Kind.LINE, Kind.ADDRESS),
)
rules.always(
    "after-line",
    BLANK,
    mark("A blank follows 棒線, 点線, an arrow or an address"),
    "……困る → …… こまる",
    left=(Kind.LINE, Kind.ADDRESS),
)
rules.always(
    "before-tie",
    JOIN,
    mark("波線, a hyphen or a drawn-out sound joins what is before it"),
    "東京～大阪 → とーきょー～おおさか",
    right=(Kind.TIE, Kind.TAIL),
)
rules.always(
    "after-tie",
    JOIN,
    mark("波線, a hyphen or a leading sign joins what follows it"),
    "4～6人 → 4～6にん",
    left=(Kind.TIE, Kind.SIGN),
)


@rules.when(
    TWO_BLANKS,
    mark("A new sentence after a closing sign takes two blanks"),
    "「行こう。」彼は立った → 「いこー。」  かれわ たった",
    left=[Kind.CLOSE],
)
def sentence_after_quote(gap: Gap) -> bool:
    continues = gap.right.kind in DEPENDENT or gap.right.surface in ("と", "って")
    last = gap.before()
    if gap.right.kind in (Kind.QUOTE, Kind.PRONOUN, Kind.ADVERB) or gap.right.entry.pos3 == "人名":
        is_speech = last.entry.pos2 == "終助詞" or last.entry.form.startswith(
            ("終止", "命令", "意志")
        )
        if is_speech and gap.left.kana == "」" and last.kind is not Kind.ADJECTIVE:
            return not continues
    return last.kind in _SENTENCE_ENDS and not continues


@rules.when(
    JOIN,
    mark("Brackets join the word they explain"),
    "公民館（本館）で → こーみんかん（ほんかん）で",
    right=[Kind.BRACKET],
)
def explaining_bracket(gap: Gap) -> bool:
    is_item_number = gap.after().kind is Kind.NUMBER and gap.after(2).kind is Kind.CLOSE
    return not (is_item_number and gap.left.kind in DEPENDENT)


@rules.when(
    JOIN,
    mark("A particle or suffix joins a closing sign"),
    "「春」を歌う → 「はる」を うたう",
    left=[Kind.CLOSE],
)
def particle_after_quote(gap: Gap) -> bool:
    right = gap.right
    if right.kind is Kind.SUFFIX:
        return right.kana not in ("とー", "さん", "さま", "し") and not right.long
    return right.kind in DEPENDENT or right.surface in ("と", "で", "って")


rules.always(
    "after-braille",
    JOIN,
    mark("Braille in the print joins what touches it"),
    "⠿の字 → ⠿の じ",
    left=[Kind.CELLS],
)
