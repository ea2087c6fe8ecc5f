"""Punctuation, enclosures and other symbols."""

from typing import NamedTuple

from tenji_editor.braille.units import Role

CONNECTOR = "⠤"
NO_BRAILLE = "⠿⠿"  # めめ, which transcribers leave where something is still to be written


class Symbol(NamedTuple):
    name: str
    kana: str  # how reading back writes it
    cells: str
    role: Role
    also: str = ""  # other characters that give the same cells


SYMBOLS = (
    Symbol("句点", "。", "⠲", Role.PUNCTUATION, "."),
    Symbol("読点", "、", "⠰", Role.PUNCTUATION, ","),
    Symbol("中点", "・", "⠐", Role.PUNCTUATION, "·"),
    Symbol("疑問符", "？", "⠢", Role.PUNCTUATION, "?"),
    Symbol("感嘆符", "！", "⠖", Role.PUNCTUATION, "!"),
    Symbol("セミコロン", ";", "⠆", Role.PUNCTUATION),
    Symbol("第1小見出し符", "：", "⠠⠤", Role.PUNCTUATION, ":"),
    Symbol("文中注記符", "†", "⠰⠆", Role.PUNCTUATION),
    Symbol("第1カギ", "「", "⠤", Role.OPENING, "“〝"),
    Symbol("第1カギ", "」", "⠤", Role.CLOSING, "”〟〞"),
    Symbol("ふたえカギ", "『", "⠰⠤", Role.OPENING),
    Symbol("ふたえカギ", "』", "⠤⠆", Role.CLOSING),
    Symbol("第2カギ", "〈", "⠰⠄", Role.OPENING, "《<‘«"),
    Symbol("第2カギ", "〉", "⠠⠆", Role.CLOSING, "》>’»"),
    Symbol("第1カッコ", "（", "⠶", Role.OPENING, "("),
    Symbol("第1カッコ", "）", "⠶", Role.CLOSING, ")"),
    Symbol("二重カッコ", "｟", "⠰⠶", Role.OPENING, "⦅"),
    Symbol("二重カッコ", "｠", "⠶⠆", Role.CLOSING, "⦆"),
    Symbol("第2カッコ", "［", "⠐⠶", Role.OPENING, "[〔【{"),
    Symbol("第2カッコ", "］", "⠶⠂", Role.CLOSING, "]〕】}"),
    Symbol("点訳挿入符", "〘", "⠶⠶", Role.OPENING),
    Symbol("点訳挿入符", "〙", "⠶⠶", Role.CLOSING),
    Symbol("第1指示符", "〖", "⠐⠤", Role.OPENING),
    Symbol("第1指示符", "〗", "⠤⠂", Role.CLOSING),
    Symbol("棒線", "――", "⠒⠒", Role.LINE, "―—─━"),
    Symbol("点線", "……", "⠂⠂⠂", Role.LINE, "…‥⋯"),
    Symbol("右向き矢印", "→", "⠒⠒⠕", Role.LINE, "⇒"),
    Symbol("左向き矢印", "←", "⠪⠒⠒", Role.LINE, "⇐"),
    Symbol("両向き矢印", "↔", "⠪⠒⠒⠕", Role.LINE, "⇔"),
    Symbol("第1つなぎ符", "_", CONNECTOR, Role.CONNECTOR),
    Symbol("ハイフン", "-", "⠤", Role.CONNECTOR, "‐‑–−"),
    Symbol("波線", "～", "⠤⠤", Role.CONNECTOR, "〜~"),
    Symbol("第1星印", "※", "⠔⠔", Role.SYMBOL, "★☆"),
    Symbol("伏せ字", "○", "⠐⠵", Role.SYMBOL, "〇◯●"),
    Symbol("伏せ字", "△", "⠐⠷", Role.SYMBOL, "▲"),
    Symbol("伏せ字", "□", "⠐⠽", Role.SYMBOL, "■"),
    Symbol("伏せ字", "×", "⠐⠿", Role.SYMBOL),
    Symbol("パーセント", "%", "⠰⠏", Role.SYMBOL),
    Symbol("アンドマーク", "&", "⠰⠯", Role.SYMBOL),
    Symbol("ナンバーマーク", "#", "⠰⠩", Role.SYMBOL),
    Symbol("アステリスク", "*", "⠰⠡", Role.SYMBOL),
    Symbol("アットマーク", "@", "⠰⠪", Role.SYMBOL),
    Symbol("スラッシュ", "/", "⠌", Role.SYMBOL),
    Symbol("アポストロフィ", "'", "⠄", Role.SYMBOL),
    Symbol("プラス", "+", "⠢", Role.SYMBOL),
    Symbol("わる", "÷", "⠌⠌", Role.SYMBOL),
    Symbol("イコール", "=", "⠒⠒", Role.SYMBOL),
)

BY_CHARACTER = {key: symbol for symbol in SYMBOLS for key in (symbol.kana, *symbol.also)}

# Between two numbers these are not 小見出し符 and 伏せ字: 10:30, 3×4.
BETWEEN_NUMBERS = {":": "⠐⠂", "：": "⠐⠂", "×": "⠡", ",": ""}

# They begin with 外字符, so kana after them needs つなぎ符 as it does after a letter: 25%_びき.
LIKE_LETTERS = frozenset("%&#*@")

# An enclosure inside another of its kind takes the double form: （あ｟い｠）.
NESTED = {"「": "『", "」": "』", "（": "｟", "）": "｠"}
CLOSER_OF = dict(zip("「『〈（｟［〘〖", "」』〉）｠］〙〗", strict=True))
