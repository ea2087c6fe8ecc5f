"""The cheapest way through a short stretch of text, with MeCab's costs but our own words."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from tenji_editor.translate.analysis.lexicon import Lexeme, Lexicon
from tenji_editor.translate.analysis.tokens import Token

SENTENCE_EDGE = 0  # the connection id of the start and the end of a text


class Stretch(NamedTuple):
    start: int
    end: int
    before: int = SENTENCE_EDGE  # the right id of the word before it
    after: int = SENTENCE_EDGE


class _Path(NamedTuple):
    cost: int
    start: int
    word: Lexeme | None
    earlier: "_Path | None"


def cheapest_path(
    lexicon: Lexicon, text: str, stretch: Stretch, words_at: Callable[[int], Iterable[Lexeme]]
) -> list[Token]:
    """`words_at(position)` gives the words that may start there. White space is passed over."""
    connection = lexicon.connection
    # For each position, the best path that ends there in each right id.
    paths: dict[int, dict[int, _Path]] = {stretch.start: {stretch.before: _Path(0, 0, None, None)}}

    def offer(end: int, right_id: int, path: _Path) -> None:
        rivals = paths.setdefault(end, {})
        if right_id not in rivals or path.cost < rivals[right_id].cost:
            rivals[right_id] = path

    def best_before(arrived: dict[int, _Path], left_id: int) -> tuple[int, _Path]:
        cost, right_id = min(
            [(path.cost + connection(right, left_id), right) for right, path in arrived.items()]
        )
        return cost, arrived[right_id]

    for at in range(stretch.start, stretch.end):
        arrived = paths.pop(at, None)
        if not arrived:
            continue
        words = list(words_at(at))
        if not words and text[at].isspace():
            for right_id, path in arrived.items():
                offer(at + 1, right_id, path)
        for word in words:
            cost, earlier = best_before(arrived, word.left_id)
            offer(at + word.length, word.right_id, _Path(cost + word.cost, at, word, earlier))
    if stretch.end not in paths:
        return []
    return list(_tokens_backwards(best_before(paths[stretch.end], stretch.after)[1]))[::-1]


def words_from(lexicon: Lexicon, text: str, start: int, end: int) -> list[Lexeme]:
    return [
        word
        for surface in lexicon.spellings_at(text, start, end)
        for word in lexicon.lookup(surface)
    ]


def stretch_of(window: list[Token], before: Token | None, after: Token | None) -> Stretch:
    return Stretch(
        window[0].start,
        window[-1].end,
        before.entry.right_id if before else SENTENCE_EDGE,
        after.entry.left_id if after else SENTENCE_EDGE,
    )


def _tokens_backwards(path: _Path | None) -> Iterator[Token]:
    while path and path.word:
        end = path.start + path.word.length
        for entry in reversed(path.word.entries):
            yield Token(end - len(entry.surface), end, entry)
            end -= len(entry.surface)
        path = path.earlier
