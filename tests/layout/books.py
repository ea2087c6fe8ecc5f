"""Documents made from spaced kana, so that layout is tested without the translator."""

import re
from dataclasses import replace

from hypothesis import strategies as st

from tenji_editor.braille import encode_words
from tenji_editor.document.model import Document, Kind, Paragraph, Style
from tenji_editor.layout.book import lay_out
from tenji_editor.layout.options import LayoutOptions
from tenji_editor.translate.words import Part, Word

LINE = "あいうえおあいうえお あいうえおあいうえお"  # a paragraph of one line


def paragraph(text, kind=Kind.BODY, level=0, print_pages=(), **style):
    """A tab parts columns, and | the parts of a word."""
    found = list(re.finditer(r"([ \t]*)([^ \t]+)", text))
    pairs = [(len(match[1]), match[2].replace("|", "")) for match in found]
    words = tuple(
        Word(*match.span(2), kana, cells, blanks, tuple(Part(0, 0, p) for p in match[2].split("|")))
        for match, (blanks, kana), cells in zip(found, pairs, encode_words(pairs), strict=True)
    )
    return Paragraph(text, (), words, Style(kind, level, **style), print_pages)


def heading(text, level=1, **style):
    return paragraph(text, Kind.HEADING, level, **style)


def lines(count, **style):
    return [paragraph(LINE, **style)] * count


def book(*paragraphs, metadata=None, **options):
    paragraphs = [paragraph(p) if isinstance(p, str) else replace(p) for p in paragraphs]
    section = LayoutOptions(**options).to_section()
    return Document(tuple(paragraphs), metadata or {}, {"layout": section})


def pages_of(*paragraphs, **options):
    (volume,) = lay_out(book(*paragraphs, **options))
    return volume.rows()


def text_of(*paragraphs, **options):
    return [row for page in pages_of(*paragraphs, **options) for row in page[1:]]


def indent(row):
    return len(row) - len(row.lstrip("⠀"))


_WORDS = st.sampled_from(
    [
        *(
            "あ",
            "ねこが",
            "とーきょーえ",
            "きょーかしょを、",
            "「はい」",
            "おわり。 ",
            "1987ねん",
            "――",
        ),
        *("「", "。", "international", "たんご|（せつめい）", "ながい|よーだ"),
        "じゅげむ|じゅげむ|ごこーの|すりきれ|かいじゃり|すいぎょの|すいぎょーまつ",
        "https://www.example.org/a/long/path/to/some/page.html",
        "1" * 45,
    ]
)
_TEXTS = st.lists(st.tuples(st.sampled_from("    \t"), _WORDS), max_size=12).map(
    lambda words: "".join(gap + word for gap, word in words).strip(" ")
)
paragraphs = st.one_of(
    st.builds(paragraph, _TEXTS),
    st.builds(heading, _TEXTS.map(lambda text: text[:14]), st.integers(1, 3)),
    st.builds(paragraph, _TEXTS, st.just(Kind.TABLE_ROW), st.integers(0, 1)),
    st.builds(
        paragraph,
        _TEXTS,
        st.sampled_from(Kind),
        st.integers(0, 4),
        st.sampled_from([(), ((0, "7"),), ((3, "xii"), (9, "1000"))]),
        indent=st.sampled_from([0, 0, 2, 40]),
        page_break_before=st.booleans(),
        front_matter=st.sampled_from([False, False, True]),
    ),
)
setups = st.fixed_dictionaries(
    {"width": st.sampled_from([12, 20, 32, 40]), "height": st.sampled_from([4, 7, 18])},
    optional={
        **dict.fromkeys(
            ["duplex", "page_lines", "page_numbers", "print_page_numbers", "volumes"], st.booleans()
        ),
        **dict.fromkeys(["hyphenate", "fill_gaps", "fixed_headings"], st.booleans()),
        "volume_pages": st.just(10),
    },
)
documents = st.builds(
    lambda content, setup: book(*content, **setup), st.lists(paragraphs, max_size=25), setups
)
