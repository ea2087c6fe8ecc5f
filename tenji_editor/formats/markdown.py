"""Markdown: CommonMark with tables, footnotes, front matter and {漢字|かんじ} ruby."""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin

from tenji_editor.formats import web
from tenji_editor.formats.assembly import JAPANESE, Manuscript
from tenji_editor.formats.limits import MAX_NESTING, too_deep
from tenji_editor.formats.markup import parse_html

_INLINE_NESTING = 10
_FRONT_MATTER = r"\A---[ \t]*\n(\w+:.*\n(?:.*\n){0,50}?)(?:---|\.\.\.)[ \t]*(?:\n|\Z)"
_NO_TAG = "<(?:[A-Z][a-z]+){1,9}(?<!<Br)>|<[ACEFHJ-OR-TV-Z]>"  # List<String>, <Enter>
_RUBY = f"\\{{([^{{}}|\n]{{1,60}})\\|((?:[{JAPANESE} ]|\\|){{1,200}})\\}}"


def read(text: str, manuscript: Manuscript) -> None:
    if front := re.match(_FRONT_MATTER, text):
        fields = re.findall(r"(?m)^(title|subtitle|author|publisher):(.*)", front[1])
        manuscript.describe(**{key: value.strip(" \"'") for key, value in fields})
        text = text[front.end() :]
    # Before parsing, since a table would take the ruby's bar for its own.
    text = re.sub(_RUBY, lambda ruby: f"｜{ruby[1]}《{ruby[2].replace('|', '')}》", text)
    text = _with_surplus_cells_kept(_with_unreferenced_notes_as_text(text))
    # The parser drops what lies beyond its own limit, so ours must come first.
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING + 1})
    parser.enable(["table", "strikethrough"]).use(footnote_plugin)
    # [注]: 大事 is a line of text, though it has the shape of a link's definition.
    parser.validateLink = _is_address  # type: ignore[method-assign]
    parser.inline.ruler.before("emphasis", "multiplication", _multiplication)
    parser.core.ruler.after("block", "shallow_inline", _limit_inline_nesting)
    try:
        tokens = parser.parse(text)
    except RecursionError as error:
        raise too_deep(manuscript.name) from error
    for token in tokens:
        _suit_japanese(token.children or [])
    html = parser.renderer.render(tokens, parser.options, {})
    web.read_tree(parse_html(html.encode("utf-8"), manuscript.name), manuscript)


def _with_unreferenced_notes_as_text(text: str) -> str:
    """The parser would drop them."""
    used = set(re.findall(r"\[\^([^]\s]{1,40})](?!:)", text))
    return re.sub(
        r"(?m)^\[\^([^]\s]{1,40})]: *",
        lambda note: note[0] if note[1] in used else f"\n注{note[1]}\u3000",
        text,
    )


def _with_surplus_cells_kept(text: str) -> str:
    """The parser would drop the cells beyond a table's header, so they join the last one."""
    lines, columns = text.split("\n"), 0
    for index, line in enumerate(lines):
        cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|").removesuffix("|"))
        if "|" not in line:
            columns = 0
        elif all(re.fullmatch(":?-+:?", cell.strip()) for cell in cells):
            columns = len(cells)
        elif 0 < columns < len(cells):
            last = " ".join(cells[columns - 1 :])
            lines[index] = "|".join(["", *cells[: columns - 1], last, ""])
    return "\n".join(lines)


def _is_address(url: str) -> bool:
    """Japanese arrives escaped. In an address it goes with a dot, a slash or a hash."""
    return "%" not in url or bool(re.search("[./#]", url))


def _multiplication(state: StateInline, silent: bool) -> bool:
    """The stars of 2*3*4 are no emphasis."""
    if not state.pos or not re.fullmatch(r"\d\*\d", state.src[state.pos - 1 : state.pos + 2]):
        return False
    state.pending += "" if silent else "*"
    state.pos += 1
    return True


def _limit_inline_nesting(state: StateCore) -> None:
    """Deeper brackets stay as text; trying each as a link would take minutes."""
    state.md.options["maxNesting"] = _INLINE_NESTING


def _suit_japanese(tokens: list[Token]) -> None:
    for index, token in enumerate(tokens):
        if token.type == "text":
            # CommonMark misses emphasis next to Japanese punctuation: **「強調」**です.
            token.content = re.sub(r"\*\*([^*\s][^*]*)\*\*", r"\1", token.content)
        elif token.type == "html_inline" and re.fullmatch(_NO_TAG, token.content):
            token.type = "text"
        elif token.type == "softbreak" and index + 1 < len(tokens):
            # Writers start a paragraph or a speech on a new line, with no empty line before it.
            before, after = tokens[index - 1].content, tokens[index + 1].content
            is_speech = before.endswith("」") or (before.endswith("。") and after.startswith("「"))
            if after.startswith("\u3000") or (is_speech and not after.startswith(("と", "って"))):
                token.type = "hardbreak"
