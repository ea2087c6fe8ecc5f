import re
from pathlib import Path

import pytest

from tenji_editor.base import i18n
from tenji_editor.translate.options import HouseOptions
from tenji_editor.translate.rules import RULES, describe_doubt, describe_rule
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Doubt


@pytest.mark.parametrize("name", [name for name, rule in RULES.rules.items() if rule.example])
def test_each_rule_makes_its_own_example(name):
    source, expected = RULES.rules[name].example.split(" → ")
    translator = Translator()
    assert translator.kana(source) == expected
    assert name in [part.rule for word in translator.translate(source) for part in word.parts]


def test_every_rule_and_doubt_is_described_in_both_languages():
    def descriptions():
        return [*map(describe_rule, RULES.rules), *map(describe_doubt, Doubt)]

    english = descriptions()
    i18n.set_language("ja")
    assert all(english)
    assert [text for text in descriptions() if text in english] == []


def test_the_manual_lists_the_rules_in_order_and_its_examples_hold():
    page = (Path(__file__).parents[2] / "docs" / "translation.md").read_text("utf-8")
    assert re.findall(r"^\| ([a-z-]+) \| (?:\d|any) \|", page, re.MULTILINE) == list(RULES.rules)
    examples = re.findall(r"\| `([^`]*[^`a-z_][^`]*)` \| `([^`]+)` \|", page.split("## House")[0])
    translator = Translator()
    assert len(examples) > len(RULES.rules)
    assert [(source, translator.kana(source)) for source, _ in examples] == examples


def test_a_description_shows_the_example():
    assert describe_rule("suru").endswith("(掃除する → そーじ する)")


def test_a_rule_from_another_release_has_no_description():
    assert describe_rule("long-forgotten") == describe_rule("") == ""


@pytest.mark.parametrize(
    ("option", "source", "usual", "changed"),
    [
        ("thousands_in_kana", "7000円と3000円", "7000えんと 3000えん", "7せんえんと 3ぜんえん"),
        ("long_digit_runs", "86,400円", "8まん 6400えん", "86,400えん"),
        ("prefixes_apart", "各家庭", "かく かてい", "かくかてい"),
        ("short_loanwords_apart", "ガス測定器", "がす そくていき", "がすそくていき"),
        ("blank_after_amounts", "5年前", "5ねん まえ", "5ねんまえ"),
        ("keep_dots_in_names", "アンナ・ベルク", "あんな べるく", "あんな・ べるく"),
    ],
)
def test_house_option(option, source, usual, changed):
    flipped = HouseOptions(**{option: not getattr(HouseOptions(), option)})
    assert Translator().kana(source) == usual
    assert Translator(flipped).kana(source) == changed


def test_house_options_survive_a_project_and_ignore_what_they_cannot_use():
    options = HouseOptions(thousands_in_kana=True, prefixes_apart=False)
    assert HouseOptions.from_section(options.to_section()) == options
    assert HouseOptions.from_section({"prefixes_apart": "no", "later": True}) == HouseOptions()
    assert HouseOptions.from_section(None) == HouseOptions()
