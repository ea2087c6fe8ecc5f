"""Turns a verified proposal into a finding, with the reason in the user's language."""

from tenji_editor.base.findings import Finding, FindingKind
from tenji_editor.base.i18n import mark, tr
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.homophones import best_companion
from tenji_editor.proofread.lattice import Category, Edge
from tenji_editor.proofread.model import MAX_PAIR_COUNT, STAND_INS, Part
from tenji_editor.proofread.passage import Passage

_DESCRIPTIONS = {
    Category.HOMOPHONE: mark("Homophone"),
    Category.KATAKANA: mark("Katakana spelling"),
    Category.TWO_SPELLINGS: mark("Spelled two ways"),
    Category.KANA: mark("Kana spelling"),
    Category.OLD_KANA: mark("Old kana spelling"),
    Category.OLD_KANJI: mark("Old form of a kanji"),
    Category.LOOK_ALIKE: mark("Look-alike character"),
    Category.REGISTERED: mark("Registered wrong word"),
}


def describe_category(category: str) -> str:
    """The name of a finding's `category` in the user's language."""
    return tr(_DESCRIPTIONS[Category(category)])


def explain(passage: Passage, edge: Edge, book: Book) -> Finding:
    """The finding spans the passage, and does not yet say whether the braille changes."""
    edge = _trimmed(passage, edge)
    found = passage.surface(edge.first, edge.stop)
    suggested = "".join(word.surface for word in edge.words)
    if edge.category is Category.REGISTERED:
        reason, counts = tr("it is on your list of wrong words"), (0, 0)
    elif edge.wording:
        usual = tr("the usual wording is {wording}", wording=edge.wording), (0, 0)
        reason, counts = _compound(passage, edge, found, suggested) or usual
    elif edge.category is Category.TWO_SPELLINGS:
        reason, counts = _in_book(found, suggested, book)
    else:
        reason, counts = _best_reason(passage, edge, book, found, suggested)
    category = str(edge.category)
    is_name = any(
        passage.model.parts[word.number] == Part.NAME and not word.spelling_cost
        for word in (*passage.words[edge.first : edge.stop], *edge.words)
    )
    return Finding(
        FindingKind.PRINT,
        passage.starts[edge.first],
        passage.starts[edge.stop],
        found,
        suggested,
        evidence=tr("{category}: {reason}", category=describe_category(category), reason=reason),
        warning=tr("This may be a name, which keeps its own spelling") if is_name else None,
        category=category,
        found_count=counts[0],
        suggested_count=counts[1],
    )


def _trimmed(passage: Passage, edge: Edge) -> Edge:
    """Without the words at either end that stay as they are."""
    first, stop, words = edge.first, edge.stop, edge.words
    while min(len(words), stop - first) > 1 and words[0] == passage.words[first]:
        first, words = first + 1, words[1:]
    while min(len(words), stop - first) > 1 and words[-1] == passage.words[stop - 1]:
        stop, words = stop - 1, words[:-1]
    return edge._replace(first=first, stop=stop, words=words)


def _best_reason(
    passage: Passage, edge: Edge, book: Book, found: str, suggested: str
) -> tuple[str, tuple[int, int]]:
    model = passage.model
    if edge.category is Category.HOMOPHONE:
        if compound := _compound(passage, edge, found, suggested):
            return compound
        if listed := _listed_compound(passage, edge, suggested):
            return tr("a dictionary lists {compound}", compound=listed), (0, 0)
        call, companion = best_companion(passage, edge.first, edge.stop, edge.words[0])
        if call:
            reason = tr(
                "{suggested} often stands near {companion}",
                suggested=suggested,
                companion=companion.surface,
            )
            return reason, (model.count(found), model.count(suggested))
    if book.words[suggested] > book.words[found] > 0:
        return _in_book(found, suggested, book)
    counts = model.count(found), model.count(suggested)
    if counts[1] > counts[0] and edge.stop - edge.first == 1:
        return _in_reference(found, suggested, *map(str, counts)), counts
    return tr("{suggested} fits the words beside it far better", suggested=suggested), counts


def _compound(
    passage: Passage, edge: Edge, found: str, suggested: str
) -> tuple[str, tuple[int, int]] | None:
    count, parts = passage.model.neighbours.count, passage.model.parts
    before, after = passage.words[edge.first - 1], passage.words[edge.stop]
    own, rival = passage.numbers[edge.first], edge.words[0].number
    sides = (
        (count(before.number, rival), count(before.number, own), before, before.surface, ""),
        (count(rival, after.number), count(own, after.number), after, "", after.surface),
    )
    for rival_count, own_count, side, head, tail in sorted(sides, reverse=True):
        is_counted = edge.stop - edge.first == 1 and side.number >= len(STAND_INS)
        if is_counted and parts[side.number] and rival_count > own_count:
            own_count *= own >= len(STAND_INS)
            shown = (f"{n}+" if n == MAX_PAIR_COUNT else str(n) for n in (own_count, rival_count))
            reason = _in_reference(head + found + tail, head + suggested + tail, *shown)
            return reason, (own_count, rival_count)
    return None


def _listed_compound(passage: Passage, edge: Edge, suggested: str) -> str | None:
    find, rival = passage.model.compounds.find, edge.words[0].number
    before, after = passage.words[edge.first - 1], passage.words[edge.stop]
    if find(before.number, rival) >= 0:
        return before.surface + suggested
    return suggested + after.surface if find(rival, after.number) >= 0 else None


def _in_reference(found: str, suggested: str, found_count: str, suggested_count: str) -> str:
    # The rarest words and pairs are not kept, so no count does not mean none.
    if found_count == "0":
        return tr(
            "the reference texts have {suggested} {count} times, and {found} seldom or never",
            found=found,
            suggested=suggested,
            count=suggested_count,
        )
    return tr(
        "the reference texts have {suggested} {count} times, and {found} {found_count} times",
        found=found,
        suggested=suggested,
        count=suggested_count,
        found_count=found_count,
    )


def _in_book(found: str, suggested: str, book: Book) -> tuple[str, tuple[int, int]]:
    counts = book.words[found], book.words[suggested]
    reason = tr(
        "this text has {suggested} {count} times, and {found} {found_count} times",
        found=found,
        suggested=suggested,
        count=counts[1],
        found_count=counts[0],
    )
    return reason, counts
