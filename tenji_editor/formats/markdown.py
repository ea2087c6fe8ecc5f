"""Markdown: CommonMark with tables, footnotes, front matter and {漢字|かんじ} ruby."""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin

from tenji_editor.formats import web
from tenji_editor.formats.assembly import JAPANESE, Manuscript
from tenji_editor.formats.limits import MAX_NESTING, too_deep
from tenji_editor.formats.markup import parse_html

_INLINE_NESTING = 10
_FRONT_MATTER = r"\A---[ \t]*\n(\w+:.*\n(?:.*\n){0,50}?)(?:---|\.\.\.)[ \t]*(?:\n|\Z)"
_RUBY = f"\\{{([^{{}}|\n]{{1,60}})\\|((?:[{JAPANESE} ]|\\|){{1,200}})\\}}"


def read(text: str, manuscript: Manuscript) -> None:
    if front := re.match(_FRONT_MATTER, text):
        fields = re.findall(r"(?m)^(title|subtitle|author|publisher):(.*)", front[1])
        manuscript.describe(**{key: value.strip(" \"'") for key, value in fields})
        text = text[front.end() :]
    # Before parsing, since a table would take the ruby's bar for its own.
    text = re.sub(_RUBY, lambda ruby: f"｜{ruby[1]}《{ruby[2].replace('|', '')}》", text)
    # The parser drops what lies beyond its own limit, so ours must come first.
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING + 1})
    parser.enable(["table", "strikethrough"]).use(footnote_plugin)
    parser.core.ruler.after("block", "shallow_inline", _limit_inline_nesting)
    try:
        tokens = parser.parse(text)
    except RecursionError as error:
        raise too_deep(manuscript.name) from error
    for token in tokens:
        _suit_japanese(token.children or [])
    html = parser.renderer.render(tokens, parser.options, {})
    web.read_tree(parse_html(html.encode("utf-8"), manuscript.name), manuscript)


def _limit_inline_nesting(state: StateCore) -> None:
    """Deeper brackets stay as text; trying each as a link would take minutes."""
    state.md.options["maxNesting"] = _INLINE_NESTING


def _suit_japanese(tokens: list[Token]) -> None:
    for index, token in enumerate(tokens):
        if token.type == "text":
            # CommonMark misses emphasis next to Japanese punctuation: **「強調」**です.
            token.content = re.sub(r"\*\*([^*\s][^*]*)\*\*", r"\1", token.content)
        elif token.type == "softbreak" and index + 1 < len(tokens):
            # Writers start a paragraph or a speech on a new line, with no empty line before it.
            before, after = tokens[index - 1].content, tokens[index + 1].content
            is_speech = before.endswith("」") or (before.endswith("。") and after.startswith("「"))
            if after.startswith("\u3000") or (is_speech and not after.startswith(("と", "って"))):
                token.type = "hardbreak"
