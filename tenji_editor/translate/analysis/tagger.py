"""MeCab's best analysis of a text, as tokens."""

import os
import re
import shlex
import threading
from collections.abc import Iterator, Sequence
from contextlib import chdir
from pathlib import Path

import fugashi

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.translate.analysis.lexicon import UNIDIC, Lexicon
from tenji_editor.translate.analysis.tokens import Entry, Token

# One string for a whole text is several times faster than a node object for each word.
_NODE_FORMAT = r"%M\t%phl\t%phr\t%c\t%H\n"
_PIECE_LENGTH = 1000  # MeCab takes quadratic time on a long run of one kind of character
_REMEMBERED_WORDS = 20_000
_OTHER_SPACE = re.compile(r"[^\S ]")
_UNSAFE = re.compile("[\0\ud800-\udfff]")
_STAND_IN = "\ufffd"
_LAST_BREAK = re.compile(r".*[。！？!?]|.*[、,\s]|.*[ぁ-ん](?=[^ぁ-んー])", re.DOTALL)

_Step = tuple[int, int, Entry]  # the blanks skipped before an entry, and its length


class Tagger:
    """Safe to share between threads."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._mecab = open_mecab(UNIDIC, lexicon.supplements, _NODE_FORMAT)
        self._lock = threading.Lock()
        self._steps: dict[str, tuple[_Step, ...]] = {}

    def tag(self, text: str) -> list[Token]:
        safe, unsafe_count = _UNSAFE.subn(_STAND_IN, _OTHER_SPACE.sub(" ", text))
        tokens: list[Token] = []
        append, remembered = tokens.append, self._steps.get
        for end, piece in _pieces(safe):
            with self._lock:
                output = self._mecab.parse(piece)
            for line in output.split("\n") if output else ():
                for skipped, length, entry in remembered(line) or self._read(line):
                    start = end + skipped
                    end = start + length
                    append(Token(start, end, entry))
        if unsafe_count:
            _restore_surfaces(tokens, text)
        return tokens

    def _read(self, line: str) -> tuple[_Step, ...]:
        spaced, left, right, cost, features = line.split("\t")
        surface = spaced.lstrip(" ")
        first, *rest = self._lexicon.lexeme(
            surface, int(left), int(right), int(cost), features
        ).entries
        steps = (
            (len(spaced) - len(surface), len(first.surface), first),
            *[(0, len(entry.surface), entry) for entry in rest],
        )
        if len(self._steps) >= _REMEMBERED_WORDS:
            self._steps.clear()
        self._steps[line] = steps
        return steps


def open_mecab(
    unidic: Path, supplements: Sequence[Path] | None, node_format: str
) -> fugashi.GenericTagger:
    try:
        return fugashi.GenericTagger(_options(unidic, supplements or (), node_format))
    except RuntimeError:
        pass
    # MeCab on Windows may not open a path with Japanese in it, such as the user's own folder.
    try:
        with chdir(unidic):
            nearby = [Path(os.path.relpath(path)) for path in supplements or ()]
            return fugashi.GenericTagger(_options(Path(), nearby, node_format))
    except (RuntimeError, OSError, ValueError) as error:
        raise TenjiError(
            tr(
                "Cannot open the built-in dictionary in {path}. Install the program again.",
                path=unidic,
            )
        ) from error


def _options(unidic: Path, supplements: Sequence[Path], node_format: str) -> str:
    options = ["-d", str(unidic), "-r", str(unidic / "mecabrc")]
    if supplements:
        quoted = ['"{}"'.format(str(path).replace('"', '""')) for path in supplements]
        options += ["-u", ",".join(quoted)]  # a CSV list
    return shlex.join([*options, "-O", "", "-F", node_format, "-U", node_format, "-E", r"\n"])


def _pieces(text: str) -> Iterator[tuple[int, str]]:
    """Where each piece starts, and its text. Pieces end with a sentence if they can."""
    start = 0
    while len(text) - start > _PIECE_LENGTH:
        found = _LAST_BREAK.match(text, start + _PIECE_LENGTH // 2, start + _PIECE_LENGTH)
        end = found.end() if found else start + _PIECE_LENGTH
        yield start, text[start:end]
        start = end
    yield start, text[start:]


def _restore_surfaces(tokens: list[Token], text: str) -> None:
    for token in tokens:
        if _STAND_IN in token.entry.surface:
            surface = text[token.start : token.end]
            token.entry = Entry(surface, "補助記号", "一般", "", "", "", surface, "", "", "", False)
