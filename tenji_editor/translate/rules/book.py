"""How a spacing rule is declared, and how the rules are applied to a paragraph.

Rules are tried in the order they are declared, and the first that holds decides the gap. Each
names the kinds of morpheme it stands between, so most gaps are settled by one look-up.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tenji_editor.translate.morphemes import EDGE, Kind, Morpheme
from tenji_editor.translate.options import HouseOptions

JOIN, BLANK, TWO_BLANKS = 0, 1, 2
ANY = tuple(Kind)
AMOUNTS = (Kind.NUMBER, Kind.COUNTER, Kind.NATIVE_NUMBER)
NOUNS = (Kind.NOUN, Kind.PRONOUN, Kind.SUFFIX, Kind.LETTERS, *AMOUNTS)
DEPENDENT = (Kind.PARTICLE, Kind.AUXILIARY)


@dataclass(frozen=True, slots=True)
class Rule:
    name: str
    blanks: int
    description: str  # English; `tr` gives the user's language
    example: str  # print → spaced kana


class Gap:
    """The place between `left` and `right`, with the paragraph round it."""

    __slots__ = ("_decided", "_morphemes", "index", "left", "options", "right")
    left: Morpheme
    right: Morpheme
    index: int

    def __init__(
        self, morphemes: Sequence[Morpheme], decided: Sequence[Rule], options: HouseOptions
    ) -> None:
        self._morphemes, self._decided, self.options = morphemes, decided, options

    def before(self, steps: int = 1) -> Morpheme:
        """The morpheme so many steps before `left`."""
        index = self.index - 1 - steps
        return self._morphemes[index] if index >= 0 else EDGE

    def after(self, steps: int = 1) -> Morpheme:
        """The morpheme so many steps after `right`."""
        index = self.index + steps
        return self._morphemes[index] if index < len(self._morphemes) else EDGE

    @property
    def left_starts_word(self) -> bool:
        return self.index == 1 or self._decided[-1].blanks > 0 or self.before().kind in _OPENING


_OPENING = (Kind.QUOTE, Kind.BRACKET, Kind.TIE, Kind.CLOSE, Kind.SIGN)
Test = Callable[[Gap], object]
_Choice = tuple[tuple[tuple[Test, Rule], ...], Rule]


class RuleBook:
    def __init__(self) -> None:
        self.rules: dict[str, Rule] = {}
        self._order: list[tuple[Rule, Collection[Kind], Collection[Kind], Test | None]] = []
        self._table: list[list[_Choice | None]] = [[None] * len(Kind) for _ in Kind]

    def name(self, name: str, blanks: int, description: str, example: str) -> Rule:
        """A rule that a scanner or a pin applies by itself."""
        rule = self.rules[name] = Rule(name, blanks, description, example)
        return rule

    def always(
        self,
        name: str,
        blanks: int,
        description: str,
        example: str,
        left: Collection[Kind] = ANY,
        right: Collection[Kind] = ANY,
    ) -> None:
        """A rule that holds between any morphemes of these kinds."""
        self._order.append((self.name(name, blanks, description, example), left, right, None))

    def when(
        self,
        blanks: int,
        description: str,
        example: str,
        left: Collection[Kind] = ANY,
        right: Collection[Kind] = ANY,
    ) -> Callable[[Test], Test]:
        """Makes a rule of a function, which gives the rule its name."""

        def declare(test: Test) -> Test:
            rule = self.name(test.__name__.replace("_", "-"), blanks, description, example)
            self._order.append((rule, left, right, test))
            return test

        return declare

    def extend(self, other: "RuleBook") -> None:
        self.rules |= other.rules
        self._order += other._order

    def decide(
        self, morphemes: Sequence[Morpheme], fixed: Mapping[int, Rule], options: HouseOptions
    ) -> list[Rule]:
        """The rule for the gap before each morpheme; `fixed` has those already settled."""
        decided = [START]
        gap = Gap(morphemes, decided, options)
        table = self._table
        for index, (left, right) in enumerate(pairwise(morphemes), 1):
            tests, rule = table[left.kind][right.kind] or self._choice(left.kind, right.kind)
            if index in fixed:
                rule = fixed[index]
            elif tests:
                gap.index, gap.left, gap.right = index, left, right
                for test, conditional in tests:
                    if test(gap):
                        rule = conditional
                        break
            decided.append(rule)
        return decided

    def _choice(self, left: Kind, right: Kind) -> _Choice:
        tests: list[tuple[Test, Rule]] = []
        for rule, lefts, rights, test in self._order:
            if left in lefts and right in rights:
                if test is None:
                    choice = self._table[left][right] = tuple(tests), rule
                    return choice
                tests.append((test, rule))
        raise LookupError(f"no rule between {left.name} and {right.name}")


START = Rule("", JOIN, "", "")
