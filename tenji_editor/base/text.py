"""Text files in any encoding that Japanese users meet, with any line ends."""

import codecs
import re
from pathlib import Path

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.files import read_bytes
from tenji_editor.base.i18n import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Files labelled with a standard's name hold Windows' additions to it, such as ① and 髙.
_SUPERSETS = {"shift_jis": "cp932", "iso2022_jp": "iso2022_jp_ext", "iso8859-1": "cp1252"}
_LABELS = {"windows-31j": "cp932", "x-sjis": "cp932", "x-euc-jp": "euc_jp"}
_LEGACY = ("cp932", "euc_jp", "shift_jis_2004", "euc_jis_2004", "cp1252")
_UTF_16 = ("utf-16-le", "utf-16-be")
_WINDOWS_ADDITIONS = "tenji-windows-additions"
_SAMPLE = 16384
_CONTROLS = "[\x00-\x08\x0e-\x19\x1c-\x1f]"
_JIS_ESCAPE = rb"\x1b(?:\$[@B]|\(I)"


def read_text(path: Path, encoding: str | None = None) -> str:
    return decode_text(read_bytes(path), path, encoding)


def decode_text(data: bytes, name: object, encoding: str | None = None) -> str:
    """The text of the file called `name`, with "\\n" line ends.

    A byte-order mark wins over `encoding`; with neither, the encoding is detected.
    """
    for mark, marked in _MARKS:
        if data.startswith(mark):
            data, encoding = data[len(mark) :], marked
            break
    codec = _codec(encoding) if encoding else detect_encoding(data)
    if codec is None:
        raise _not_text(name)
    try:
        text = data.decode(codec, _errors(codec))
    except UnicodeDecodeError as error:
        raise _undecodable(data, error, codec, name) from error
    if _is_binary(text[:_SAMPLE]):
        raise _not_text(name)
    return tidy_line_ends(text)


def tidy_line_ends(text: str) -> str:
    """Also drops MS-DOS's end mark, and the byte-order marks that joining files leaves inside."""
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\ufeff", "").rstrip("\x1a")


def detect_encoding(data: bytes) -> str | None:
    """The codec in which unmarked `data` reads best, or None if it is no text."""
    if is_utf8(data):
        return "utf-8"
    if data.isascii() and re.search(_JIS_ESCAPE, data):
        return "iso2022_jp_ext"
    # The sample starts at the line of the first byte that tells the encodings apart.
    telling = re.search(rb"[\x00\x80-\xff]", data)
    start = max(0, telling.start() - 64) & ~1 if telling else 0
    sample = data[start : start + _SAMPLE]
    scores = {codec: _plausibility(sample, codec) for codec in ("utf-8", *_LEGACY, *_UTF_16)}
    best = max(scores, key=scores.__getitem__)
    if scores[best] <= 0:
        return None
    if best in ("cp932", "euc_jp") and not _decodes(data, best):
        # A rare kanji far beyond the sample may need the 2004 edition of the encoding.
        wider = "shift_jis_2004" if best == "cp932" else "euc_jis_2004"
        return wider if _decodes(data, wider) else best
    return best


def is_utf8(data: bytes) -> bool:
    """Whether `data` is UTF-8, and not UTF-16 or ISO-2022-JP that happens to pass for it."""
    if data.isascii():
        if b"\x1b" in data and re.search(_JIS_ESCAPE, data):
            return False
        head = data[:_SAMPLE]
        return b"\0" not in head or all(_plausibility(head, codec) <= 0 for codec in _UTF_16)
    return _decodes(data, "utf-8")


def _plausibility(sample: bytes, codec: str) -> float:
    """Up to 1 for what reads as Japanese or a Western language; 0 or less for noise."""
    try:
        text = sample.decode(codec, _errors(codec))
    except UnicodeDecodeError:
        text = sample.decode(codec, "replace")
        if len(text) > 2:
            text = text[:-1] + text[-1].strip("\ufffd")  # cut in the middle of a character
    wide = re.sub("[\t-\r\x1a -~]+", "", text)
    if not wide:
        return 1 if codec in _UTF_16 else 0
    broken = len(re.findall(f"{_CONTROLS}|[\x80-\x9f\ufffd\uf8f0-\uf8f3]", wide))
    if codec == "cp1252":
        # Accents and curly quotes stand alone between plain letters; Japanese bytes come in runs.
        alone = len(re.findall("(?<![^\t-~])[\xa0-\xff‘’“”–—…€•™œ]{1,2}(?![^\t-~])", text))
        return 0.7 * (2 * alone - len(wide) - 8 * broken) / len(wide) * (len(text) > 3 * len(wide))
    kana = len(re.findall("[\u3000-\u30ff\uff01-\uff5e\u2010-\u2bff]", wide))
    kanji = "".join(re.findall("[\u4e00-\u9fff]", wide))
    # Shift_JIS lead bytes 88 to 98 are the first level of JIS X 0208: the everyday kanji.
    everyday = sum(0x88 <= lead <= 0x98 for lead in kanji.encode("cp932", "ignore")[::2])
    half_width = len(re.findall("[\uff61-\uff9f]", wide))
    score = kana + 0.8 * everyday + 0.1 * (len(kanji) - everyday) + 0.4 * half_width
    if codec in _UTF_16:
        # Any two bytes are some character, and most of them a kanji.
        broken += wide.count("\u2020")  # two ASCII spaces
        return (score + len(text) - len(wide) - 4 * broken) / len(text) - 0.45
    if codec == "utf-8":
        score = len(wide) - broken  # valid sequences are hardly ever chance
    return (score - 3 * broken) / len(wide)


def _is_binary(text: str) -> bool:
    controls = len(re.findall(_CONTROLS, text))
    tolerated = len(text) / 20 if text.isascii() else len(text) / 2
    return controls > tolerated and (controls > 2 or controls == len(text))


def _decodes(data: bytes, codec: str) -> bool:
    try:
        data.decode(codec, _errors(codec))
    except UnicodeDecodeError:
        return False
    return True


def _codec(label: str) -> str:
    try:
        codec = codecs.lookup(_LABELS.get(label.lower(), label)).name
        b"    ".decode(codec, "ignore")  # refuses codecs that are not for text
    except (LookupError, ValueError) as error:
        raise TenjiError(tr("Unknown text encoding: {encoding}", encoding=label)) from error
    return _SUPERSETS.get(codec, codec)


def _errors(codec: str) -> str:
    return _WINDOWS_ADDITIONS if codec in ("euc_jp", "iso2022_jp_ext") else "strict"


def _read_windows_addition(error: UnicodeError) -> tuple[str, int]:
    """Windows puts CP932's extra rows into EUC-JP and ISO-2022-JP too."""
    if isinstance(error, UnicodeDecodeError):
        pair = error.object[error.start : error.start + 2]
        if len(pair) == 2 and not (pair[0] ^ pair[1]) & 0x80:
            row, cell = ((byte & 0x7F) - 0x20 for byte in pair)
            if row in (13, 89, 90, 91, 92) and 1 <= cell <= 94:
                lead = (row + 1) // 2 + (0x80 if row < 63 else 0xC0)
                trail = cell + (0x3F + (cell > 63) if row % 2 else 0x9E)
                return bytes((lead, trail)).decode("cp932", "replace"), error.start + 2
    raise error


codecs.register_error(_WINDOWS_ADDITIONS, _read_windows_addition)


def _not_text(name: object) -> TenjiError:
    return TenjiError(tr("{name} is not text, or is in an unknown encoding", name=name))


def _undecodable(data: bytes, error: UnicodeDecodeError, codec: str, name: object) -> TenjiError:
    if error.end >= len(data) and "invalid" not in error.reason:
        return TenjiError(tr("{name} is cut short in the middle of a character", name=name))
    line = tidy_line_ends(data[: error.start].decode(codec, "replace")).count("\n") + 1
    return bad_line(name, line, codec)


def bad_line(name: object, line: int, codec: str) -> TenjiError:
    return TenjiError(
        tr(
            "{name}, line {line}: not valid {encoding}; the file is damaged or mixes encodings",
            name=name,
            line=line,
            encoding=codec.upper().replace("_", "-"),
        )
    )
