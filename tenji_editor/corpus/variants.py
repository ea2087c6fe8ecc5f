"""The letters that change when a space is added or taken away."""

from collections.abc import Iterator

from tenji_editor.corpus.letters import ALPHABET, LONG

U = ALPHABET.index("う")
LENGTHENED_BY_U = frozenset(
    map(ALPHABET.index, "うくすつぬふむゆるぐずづぶぷゅおこそとのほもよろごぞどぼぽょ")
)
_PLAIN = map(ALPHABET.index, "かきくけこさしすせそたちつてとはひふへほ")
_VOICED = dict(
    zip(_PLAIN, map(ALPHABET.index, "がぎぐげござじずぜぞだぢづでどばびぶべぼ"), strict=True)
)
_UNVOICED = {voiced: plain for plain, voiced in _VOICED.items()}
# Letters that must stand before 連濁 and from it on, or ひとが would be found in ひと か.
_SHORTEST_FIRST_PART = 2
_SHORTEST_SECOND_PART = 3


def other_letter(phrase: bytes, index: int, after_space: bool) -> int | None:
    """What letter `index` may be where the space before it is not as the phrase has it.

    はらのーちが is はらの うちが, and たまりじょーゆ is たまり しょーゆ.
    """
    if index == 0 or bool(phrase[index - 1] & 1) == after_space:
        return None
    letter = phrase[index] >> 1
    if letter == (LONG if after_space else U):
        if phrase[index - 1] >> 1 not in LENGTHENED_BY_U:
            return None
        return U if after_space else LONG
    if index < _SHORTEST_FIRST_PART or len(phrase) - index < _SHORTEST_SECOND_PART:
        return None
    return (_UNVOICED if after_space else _VOICED).get(letter)


def joined_variants(phrase: bytes) -> Iterator[bytes]:
    """The phrase without one of its spaces, where that changes a letter."""
    for index in range(1, len(phrase)):
        if (letter := other_letter(phrase, index, after_space=False)) is not None:
            pair = bytes([phrase[index - 1] - 1, letter * 2 + phrase[index] % 2])
            yield phrase[: index - 1] + pair + phrase[index + 1 :]


def is_spelling_of(phrase: bytes, spelled: bytes) -> bool:
    """Whether the two differ only in spaces and in what `other_letter` allows."""
    return all(
        byte >> 1 in (phrase[index] >> 1, other_letter(phrase, index, bool(spelled[index - 1] & 1)))
        for index, byte in enumerate(spelled)
    )


def changes_voicing(phrase: bytes, spelled: bytes) -> bool:
    return any(
        one >> 1 != other >> 1 and LONG not in (one >> 1, other >> 1)
        for one, other in zip(phrase, spelled, strict=True)
    )
