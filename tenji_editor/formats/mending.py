"""Mending text that came off a printed page: its line breaks and its stray spaces."""

import re
from collections.abc import Sequence

from tenji_editor.document.model import Kind, Paragraph
from tenji_editor.formats.assembly import JAPANESE, KANJI, Passage, without

SENTENCE_ENDS = tuple("。！？!?」』）)…―．.")
LIST_MARK = r"[・•●○■□◆◇▪◦※＊*]|[-–]\s|[(（]?[0-9０-９]{1,2}[)）.．](?![0-9０-９])|[①-⑳]"
_NARROWEST, _WIDEST = 24, 200  # in half-width columns
_STRAY_SPACE = f"(?<=[{JAPANESE}])(?<![！？]) +(?=[{JAPANESE}])"
_SPACE_BY_NUMBER = f"(?<=[{JAPANESE}]) (?=[0-9])|(?<=[0-9]) (?=[{JAPANESE}])"
# No typist puts a space here.
_TELLING_SPACE = (
    f"[{JAPANESE}] [。、」）ぁぃぅぇぉっゃゅょんァィゥェォッャュョンー]|[「（] [{JAPANESE}]"
)


def wrap_width(lines: Sequence[str]) -> int:
    """The width at which the lines were broken in mid-sentence; 0 if they were not.

    Verse and lists also have lines of one length, but no sentences that end inside them.
    """
    filled = [line.rstrip() for line in lines if line.strip()]
    cut = [line for line in filled[:-1] if not line.endswith(SENTENCE_ENDS)]
    if not cut or len(cut) < len(filled) / 4:
        return 0
    widths = [_width(line) for line in cut]
    width = sorted(widths)[len(widths) * 3 // 4]
    full = [
        line
        for line, own in zip(cut, widths, strict=True)
        if abs(own - width) <= _slack(line, width)
    ]
    if not _NARROWEST <= width <= _WIDEST or len(full) < max(len(cut), len(filled) / 2) / 2:
        return 0
    if sum(_width(line) > 1.25 * width for line in filled) > len(filled) / 10:
        return 0
    with_stops = sum(bool(re.search("[。．、，]|[a-z][.,] ", line[:-1])) for line in full)
    ends_sentences = any(re.search(r"[。．]|[a-z]\.", line) for line in filled)
    enough = len(full) > 1 or (len(filled) == 2 and filled[1].endswith("。"))
    return width if enough and ends_sentences and with_stops >= len(full) / 5 else 0


def runs_on(line: str, following: str, width: int) -> bool:
    """Whether `following` goes on with the paragraph of `line`, in text broken at `width`."""
    line = line.rstrip()
    if not line or not following.strip():
        return False
    if _width(line) < width - _slack(line, width):
        return (
            _width(line) > width / 2
            and not _is_indented(following)
            and _must_go_on(line, following)
        )
    had_room = _width(line) + unbreakable_width(following.lstrip()) <= width
    if had_room and (line.endswith(SENTENCE_ENDS) or following.startswith("「")):
        return False
    return not starts_paragraph(line, following, _is_indented(following))


def starts_paragraph(full_line: str, following: str, is_indented: bool) -> bool:
    """A paragraph may happen to fill its last line."""
    if is_indented:
        return True
    opens = re.match(f"[「『]|{LIST_MARK}|第.{{1,4}}[章節部]\\s", following.lstrip())
    return full_line.endswith(SENTENCE_ENDS) and bool(opens)


def unbreakable_width(line: str) -> float:
    """In half-width columns: the start of the line that had to move down in one piece."""
    piece = re.match(
        "[「『（]*(?:[!-~]+|.)[、。，．」』）！？ーっゃゅょッャュョァィゥェォ…―々]*", line
    )
    return _width(piece[0]) * (1.1 if piece[0].isascii() else 1) if piece else 0


def is_cut_off(line: str, following: str) -> bool:
    """Whether a page ended in the middle of a sentence."""
    line = line.rstrip()
    is_prose = bool(re.search("[。、]", line)) and not line.endswith(SENTENCE_ENDS)
    return is_prose and bool(following.strip()) and not _is_indented(following)


def join(passage: Passage, line: Passage) -> None:
    """Japanese runs on with nothing between; Western words need their space back."""
    first = line.text[:1]
    if first.isascii() and first.strip() and passage.last.isascii() and passage.last.strip():
        if passage.last == "-" and first.islower():
            passage.drop_line_end_hyphen()
        elif passage.last not in "-/" and not (passage.last.isdigit() and first.isdigit()):
            passage.add(" ")
    passage.extend(line)


def without_stray_spaces(paragraphs: list[Paragraph], is_from_print: bool) -> list[Paragraph]:
    """Half-width spaces inside Japanese sentences go, where the text as a whole shows OCR's hand.

    Kana that an author has spaced for children keeps its spaces, and so does a name by itself.
    """
    text = "\n".join(p.source for p in paragraphs if " " in p.source and _is_prose(p))
    spaces = len(re.findall(_STRAY_SPACE, text))
    if not spaces:
        return paragraphs
    is_telling = len(re.findall(_TELLING_SPACE, text)) > spaces / 50
    is_kana = len(re.findall(f"[{KANJI}]", text)) < len(text) / 20
    is_dense = spaces > 2 and spaces > sum(len(p.source) for p in paragraphs) / 40
    if not is_telling and (is_kana or not (is_dense or is_from_print)):
        return paragraphs
    return [_closed_up(paragraph) for paragraph in paragraphs]


def _closed_up(paragraph: Paragraph) -> Paragraph:
    source = paragraph.source
    is_letter_spaced = source.count(" ") > max(2, len(source) / 3)
    if " " not in source or not (_is_prose(paragraph) or is_letter_spaced):
        return paragraph
    stray = re.finditer(f"{_STRAY_SPACE}|{_SPACE_BY_NUMBER}", source)
    return without(paragraph, [space.span() for space in stray])


def _is_prose(paragraph: Paragraph) -> bool:
    is_text = paragraph.style.kind not in (Kind.HEADING, Kind.TABLE_ROW)
    return is_text and bool(re.search("[。、，．」]", paragraph.source))


def _must_go_on(line: str, following: str) -> bool:
    """A short line, as where OCR lost letters, still joins when its sentence is plainly open."""
    is_open = bool(re.search("[、。]", line)) and not line.endswith(SENTENCE_ENDS)
    return is_open and not re.match(f"[「『]|{LIST_MARK}", following)


def _is_indented(line: str) -> bool:
    return line.startswith(("\u3000", "\t", "  "))


def _width(line: str) -> int:
    if line.isascii():
        return len(line)
    line = re.sub("《[^《》]*》|[ ｜]", "", line)
    return 2 * len(line) - len(line.encode("ascii", "ignore"))


def _slack(line: str, width: int) -> int:
    """Japanese lines give or take a character or two; Western ones a word."""
    return max(4, width // (4 if re.search("[A-Za-z]{3}", line) else 10))
