"""Aozora Bunko texts: a header and a footer, ruby in 《》, and notes in ［＃］."""

import re

from tenji_editor.base.i18n import tr
from tenji_editor.document.model import Kind, Style
from tenji_editor.formats.aozora_characters import described_character, with_accents
from tenji_editor.formats.assembly import (
    BODY,
    KANJI,
    QUOTATION,
    UNKNOWN_CHARACTER,
    AngleBrackets,
    Manuscript,
    Passage,
    picture_note,
)
from tenji_editor.formats.plain import heading_level

_LEGEND = (
    r"(?m)^-{10,}[ \t]*\n(?:.*\n){0,3}?.*(?:記号について|《》[：:]|［＃］[：:]|表記について)"
    "|^［表記について］$"
)
_FOOTER = re.compile(
    "(?m)^(?:(?:翻訳の)?底本(?:・初出)?[ \u3000]?[：:「]|［＃本文終わり］|入力者注$|作業履歴：)"
)
_LAST_LINE = "(?m)^(このファイルは、インターネットの図書館、青空文庫.*)\n"
_LONGEST_LEGEND, _LONGEST_FOOTER = 4000, 10000
_MOST_HEADER_LINES = 8
_HEADING_LEVELS = {"大": 1, "中": 2, "小": 3}
_RIGHT, _CENTRE = Style(Kind.RIGHT), Style(Kind.CENTRE)
# Characters of the notation stand in the text only by description. These hold their places.
_LITERALS = {literal: chr(0xFDD0 + index) for index, literal in enumerate("《》｜［］〔〕")}
_RESTORED = {ord(stand_in): literal for literal, stand_in in _LITERALS.items()}
_RUBY = re.compile("《([^《》]*)》")
# Without ｜, ruby covers the run of like characters before it. This matches it backwards.
_RUBY_BASE = re.compile(
    f"[{KANJI}ヶ※〓\ufe00-\ufe0f]+|[ァ-ヺー・ヽヾ]+|[ぁ-ゖゝゞ]+|[０-９Ａ-Ｚａ-ｚΑ-ωА-я＆’．－]+"
    "|[!-~À-ɏͰ-Ͽἀ-῿]+|."
)
_LONGEST_BASE = 64
_TAKE_NO_RUBY = frozenset("はがをにのとでも、。「")


def looks_like(text: str) -> bool:
    return "［＃" in text or bool(re.search(_LEGEND, text[:_LONGEST_LEGEND]) or _is_signed(text))


def read(text: str, manuscript: Manuscript) -> None:
    manuscript.angle_brackets = AngleBrackets.TEXT
    reader = _Reader(manuscript)
    # Someone may have joined several works into one file.
    parts = re.split(_LAST_LINE, text) if "青空文庫" in text else [text]
    works = [body + last for body, last in zip(parts[::2], [*parts[1::2], ""], strict=True)]
    works = [work for work in works if work.strip()]
    for work in works:
        header, body = _header_and_body(work, manuscript)
        if header and len(works) > 1:
            manuscript.break_page()
            manuscript.add(Passage("\u3000".join(header)), Style(Kind.HEADING, 1))
        _describe_header(header, manuscript)
        for line in body.split("\n"):
            reader.read_line(line)
    reader.finish()


def _is_signed(text: str) -> bool:
    return "青空文庫" in text[-2000:] and bool(_FOOTER.search(text[-_LONGEST_FOOTER:]))


def _header_and_body(text: str, manuscript: Manuscript) -> tuple[list[str], str]:
    """The footer goes into the metadata."""
    legend = re.search(_LEGEND, text[:_LONGEST_LEGEND])
    footer = _FOOTER.search(text, max(0, len(text) - _LONGEST_FOOTER))
    header, start = "", 0
    if legend:
        closing = re.compile(r"(?m)^-{10,}[ \t]*$").search(text, legend.end(), 2 * _LONGEST_LEGEND)
        header, start = text[: legend.start()], (closing or legend).end()
    elif footer:
        opening = text.lstrip().partition("\n\n")[0]
        if opening.count("\n") < _MOST_HEADER_LINES and not opening.endswith("。"):
            header, start = opening, text.index(opening) + len(opening)
    if footer and footer.start() < start:
        footer = _FOOTER.search(text, start)
    if footer:
        colophon = text[footer.start() :].removeprefix("［＃本文終わり］").strip()
        manuscript.metadata.setdefault("colophon", colophon)
        if edition := re.search("(?m)^底本[：:]?「(.{1,99})」(?:.{0,99}、)?(.*)", colophon):
            manuscript.describe(edition=edition[1], publisher=edition[2])
    elif legend:
        manuscript.warn(
            tr("{name} lacks Aozora Bunko's footer; it may be cut short", name=manuscript.name)
        )
    lines = [_plain(line).strip() for line in header.split("\n") if line.strip()]
    return lines, text[start : footer.start() if footer else None]


def _describe_header(lines: list[str], manuscript: Manuscript) -> None:
    """The title, any subtitles and original titles, the author, and any translator."""
    if len(lines) > 2 and re.search("(?:訳|編|校訂|補)$", lines[-1]):
        manuscript.describe(translator=lines.pop().removesuffix("訳"))
    if len(lines) > 1:
        manuscript.describe(author=lines.pop())
    if lines:
        manuscript.describe(title=lines[0], subtitle="\u3000".join(lines[1:]))


def _plain(line: str) -> str:
    pieces = [
        piece if index % 2 == 0 else "" for index, piece in enumerate(_with_characters(line, []))
    ]
    return _RUBY.sub("", "".join(pieces)).replace("｜", "").translate(_RESTORED)


def _split_notes(line: str) -> list[str]:
    """Text and notes by turns. A note may quote another note, or a bracket."""
    pieces, position = [], 0
    while (start := line.find("［＃", position)) >= 0:
        depth = 0
        for bracket in re.compile("「[［］]」|[［］]").finditer(line, start):
            depth += {"［": 1, "］": -1}.get(bracket[0], 0)
            if not depth:
                end = bracket.start()
                break
        else:
            end = line.rfind("］", start)
            if end < 0:
                break
        pieces += [line[position:start], line[start + 2 : end]]
        position = end + 1
    return [*pieces, line[position:]]


def _with_characters(line: str, unknown: list[str]) -> list[str]:
    """Like `_split_notes`, but the notes that describe a character have become that character."""
    first, *others = _split_notes(line)
    pieces, text = [], [first]
    for note, following in zip(others[::2], others[1::2], strict=True):
        if text[-1].endswith("※") and not note.startswith("「※」"):
            character = described_character(note)
            if character is None:
                unknown.append(note)
            character = character or UNKNOWN_CHARACTER
            text[-1] = text[-1][:-1] + _LITERALS.get(character, character)
            text.append(following)
        else:
            pieces += ["".join(text), note]
            text = [following]
    return [*pieces, "".join(text)]


def _passage(text: str) -> Passage:
    if "〔" in text:
        text = with_accents(text)
    if "＼" in text:
        text = text.replace("／″＼", "〴〵").replace("／＼", "〳〵")
    passage = Passage()
    *pieces, rest = _RUBY.split(text)
    for before, ruby in zip(pieces[::2], pieces[1::2], strict=True):
        plain, bar, base = before.rpartition("｜")
        if not bar and before[-1:] in _TAKE_NO_RUBY and len(ruby) > 1:
            # The brackets are the writer's own: 書名は《こころ》だ.
            passage.add(_restored(f"{before}《{ruby}》"))
            continue
        if not bar:
            run = _RUBY_BASE.match(before[: -_LONGEST_BASE - 1 : -1])
            cut = len(before) - (run.end() if run else 0)
            plain, base = before[:cut], before[cut:]
        passage.add(_restored(plain))
        passage.add_ruby(_restored(base), _restored(ruby))
    passage.add(_restored(rest))
    return passage


def _restored(text: str) -> str:
    return text.translate(_RESTORED) if re.search("[\ufdd0-\ufdd6]", text) else text


class _Reader:
    def __init__(self, manuscript: Manuscript) -> None:
        self._manuscript = manuscript
        self._unknown: list[str] = []
        # The styles of the open ここから notes, by the word that closes each.
        self._blocks: dict[str, Style] = {}
        self._is_framed = False
        self._text: list[str] = []
        self._style: Style | None = None

    def read_line(self, line: str) -> None:
        if not line.strip():
            self._manuscript.gap()
            return
        for index, piece in enumerate(_with_characters(line, self._unknown)):
            if index % 2:
                self._note(piece)
            elif piece:
                self._text.append(piece)
        self._end_paragraph()

    def finish(self) -> None:
        self._frame(False)
        if self._unknown:
            self._manuscript.warn(
                tr(
                    "Characters that the file only describes: {count}. They are shown as 〓; "
                    "the first is {description}",
                    count=len(self._unknown),
                    description=self._unknown[0],
                )
            )

    def _note(self, note: str) -> None:
        if heading := re.search("(?:^|」は)(?:同行|窓)?([大中小])見出し(終わり)?$", note):
            self._style = Style(Kind.HEADING, _HEADING_LEVELS[heading[1]])
            if heading[2] or note.startswith("「"):
                self._end_paragraph()
        elif note.startswith("「") and ".png" not in note:
            return  # emphasis, type sizes and remarks on the edition
        elif note.startswith("ここから"):
            self._open_block(note)
        elif re.search("(?:字下げ|字上げ|地付き|見出し|罫囲み)終わ?り$", note):
            self._close_block(note)
        elif re.fullmatch("(?:天から)?[0-9０-９一二三四五六七八九十]+字下げ", note):
            self._style = self._style or QUOTATION
        elif re.fullmatch("地付き|右寄せ|地(?:から|より).{1,3}字(?:上げ|アキ|あき)", note):
            self._end_paragraph()
            self._style = _RIGHT
        elif note in ("改ページ", "改頁", "改丁", "改見開き"):
            self._end_paragraph()
            self._manuscript.break_page()
        elif note == "割り注":
            self._text.append("\ufddf")
        elif note == "割り注終わり":
            self._text.append("\ufde0")
        elif note == "改行":
            self._text.append("\u3000")
        elif picture := re.fullmatch(
            r"(.*)（[^（）]*\.(?:png|jpe?g|gif)[^（）]*）入る", note[-400:]
        ):
            self._picture(_plain(picture[1]))

    def _picture(self, description: str) -> None:
        if any(text.strip() for text in self._text):
            self._text.append(UNKNOWN_CHARACTER)  # a drawn sign, read as part of the sentence
            self._unknown.append(description)
        else:
            passage = Passage()
            is_bare = description in ("図", "挿絵", "挿し絵", "写真")
            passage.asides.append(picture_note("" if is_bare else description))
            self._manuscript.add(passage)

    def _open_block(self, note: str) -> None:
        self._end_paragraph()
        if heading := re.search("([大中小])見出し", note):
            self._blocks["見出し"] = Style(Kind.HEADING, _HEADING_LEVELS[heading[1]])
        elif "地付き" in note or "字上げ" in note:
            self._blocks["地"] = _RIGHT
        elif "字下げ" in note:
            # 改行天付き only makes run-over lines hang, as in the speeches of a play.
            indented = BODY if "天付き" in note else QUOTATION
            self._blocks["字下げ"] = _CENTRE if "中央" in note else indented
        if "罫囲み" in note:
            self._frame(True)
            if "字下げ" in note:
                self._blocks["罫囲み"] = self._blocks.pop("字下げ", BODY)

    def _close_block(self, note: str) -> None:
        if note == "罫囲み終わり":
            return  # a box round a few words
        self._end_paragraph()
        if "罫囲み" in note or ("字下げ" in note and "罫囲み" in self._blocks):
            self._blocks.pop("罫囲み", None)
            self._frame(False)
        for word in ("見出し", "字下げ"):
            if word in note:
                self._blocks.pop(word, None)
        if "地付き" in note or "字上げ" in note:
            self._blocks.pop("地", None)

    def _frame(self, is_open: bool) -> None:
        if is_open != self._is_framed:
            self._is_framed = is_open
            self._manuscript.add(Passage(), Style(Kind.FRAME_TOP if is_open else Kind.FRAME_BOTTOM))

    def _end_paragraph(self) -> None:
        text = "".join(self._text)
        if "\ufddf" in text or "\ufde0" in text:
            # A 割り注 reads as an aside in brackets, which the print may have already.
            text = re.sub("\ufde0）?", "）", re.sub("（?\ufddf", "（", text))
        if text.strip():
            passage = _passage(text)
            style = self._style or self._blocks.get("見出し") or self._block_style()
            if self._style is QUOTATION and (level := heading_level(passage.text.strip())):
                style = Style(Kind.HEADING, level)  # older files only indent their headings
            self._manuscript.add(passage, style)
        self._text, self._style = [], None

    def _block_style(self) -> Style:
        return next(reversed(self._blocks.values()), BODY)
