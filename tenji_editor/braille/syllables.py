"""The cells of every kana: 清音, 濁音, 半濁音, 拗音 and 特殊音."""

_PLAIN = dict(
    zip(
        "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをんっー",
        "⠁⠃⠉⠋⠊⠡⠣⠩⠫⠪⠱⠳⠹⠻⠺⠕⠗⠝⠟⠞⠅⠇⠍⠏⠎⠥⠧⠭⠯⠮⠵⠷⠽⠿⠾⠌⠬⠜⠑⠓⠙⠛⠚⠄⠆⠖⠔⠴⠂⠒",
        strict=True,
    )
)

# A prefix cell, the sounds it makes, and the plain kana that follows it in each.
_PREFIXED = (
    ("⠐", "が ぎ ぐ げ ご ざ じ ず ぜ ぞ", "かきくけこさしすせそ"),
    ("⠐", "だ ぢ づ で ど ば び ぶ べ ぼ ゔ", "たちつてとはひふへほう"),
    ("⠠", "ぱ ぴ ぷ ぺ ぽ", "はひふへほ"),
    (
        "⠈",
        "きゃ きゅ きょ しゃ しゅ しょ ちゃ ちゅ ちょ にゃ にゅ にょ",
        "かくこさすそたつとなぬの",
    ),
    ("⠈", "ひゃ ひゅ ひょ みゃ みゅ みょ りゃ りゅ りょ", "はふほまむもらるろ"),
    (
        "⠘",
        "ぎゃ ぎゅ ぎょ じゃ じゅ じょ ぢゃ ぢゅ ぢょ びゃ びゅ びょ",
        "かくこさすそたつとはふほ",
    ),
    ("⠨", "ぴゃ ぴゅ ぴょ", "はふほ"),
    ("⠈", "いぇ きぇ しぇ ちぇ にぇ ひぇ すぃ てぃ", "えけせてねへしち"),
    ("⠘", "じぇ ずぃ でぃ", "せしち"),
    ("⠢", "うぃ うぇ うぉ くぁ くぃ くぇ くぉ", "いえおかきけこ"),
    ("⠢", "つぁ つぃ つぇ つぉ とぅ ふぁ ふぃ ふぇ ふぉ", "たちてとつはひへほ"),
    ("⠲", "ぐぁ ぐぃ ぐぇ ぐぉ どぅ ゔぁ ゔぃ ゔぇ ゔぉ", "かきけこつはひへほ"),
    ("⠨", "てゅ ふゅ ふょ", "つゆよ"),
    ("⠸", "でゅ ゔゅ ゔょ", "つゆよ"),
)

SYLLABLES = _PLAIN | {
    sound: prefix + _PLAIN[base]
    for prefix, sounds, bases in _PREFIXED
    for sound, base in zip(sounds.split(), bases, strict=True)
}

# Other print spellings of a sound that has cells.
RESPELLED = {
    "くゎ": "くぁ",
    "ぐゎ": "ぐぁ",
    "ぢぇ": "じぇ",
    "ヷ": "ゔぁ",
    "ヸ": "ゔぃ",
    "ヹ": "ゔぇ",
    "ヺ": "ゔぉ",
}

# A small kana that forms no 拗音 or 特殊音 is written full size: すごぉい is すごおい.
FULL_SIZE = dict(zip("ぁぃぅぇぉゃゅょゎゕゖ", "あいうえおやゆよわかけ", strict=True))

# After these a small う only lengthens: ふぅ is ふー.
LENGTHENED_BY_U = frozenset("うくすつぬふむゆるぐずづぶぷゔゅぅおこそとのほもよろをごぞどぼぽょぉ")
