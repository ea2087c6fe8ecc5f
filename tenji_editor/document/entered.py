"""Making what an IME or the clipboard hands over fit for the braille pane or the source."""

import re
import unicodedata

from tenji_editor.braille import to_hiragana
from tenji_editor.braille.pages import BLANK
from tenji_editor.translate.translator import Translator

_KANJI = re.compile("[々〆\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")
_OTHER_WIDTH = re.compile("[０-９Ａ-Ｚａ-ｚ｡-ﾟ]+")
_LINE_END = re.compile("\r\n|[\r\v\f\x85\u2028\u2029]")
_CONTROL = re.compile("[\0-\x08\x0e-\x1f\x7f\ufeff\ud800-\udfff]")
_BLANKS = re.compile(f"[^\\S\n]|{BLANK}")


def as_plain_text(text: str) -> str:
    return _CONTROL.sub("", _LINE_END.sub("\n", text))


def has_kanji(text: str) -> bool:
    return _KANJI.search(text) is not None


def as_spaced_kana(text: str, translator: Translator) -> str:
    """Kana stays as it is spelled. Kanji have no cells, so a line that has some is translated."""
    lines = as_plain_text(text).split("\n")
    text = "\n".join(translator.kana(line) if has_kanji(line) else line for line in lines)
    text = _OTHER_WIDTH.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    return _BLANKS.sub(" ", to_hiragana(text))
