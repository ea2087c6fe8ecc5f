"""The National Diet Library's 振り仮名注釈付きコーパス, whose readings come from braille."""

import re

# A spreadsheet that saves the file again may add quotes and columns.
_SENTENCE = re.compile(r'^"?行番号[:：]', re.MULTILINE)
_READING = re.compile(r'^(.*)\[入力[ \u3000]?読み\]"?(?:[\t ].*)?$', re.MULTILINE)


def is_ndl_corpus(text: str) -> bool:
    return bool(_SENTENCE.search(text, 0, 2**16) and _READING.search(text, 0, 2**16))


def ndl_readings(text: str) -> list[str]:
    """The spaced kana of each sentence. The print sentences and token rows are left out."""
    return [reading.strip('\t \u3000"') for reading in _READING.findall(text)]
