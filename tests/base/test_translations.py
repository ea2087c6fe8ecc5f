import ast
import re
from string import Formatter

import pytest

from tenji_editor.base import i18n
from tools import translations


def fields(text):
    return sorted({name for _, name, _, _ in Formatter().parse(text) if name})


@pytest.mark.parametrize("package", translations.packages())
def test_every_message_has_japanese_with_the_same_fields(package):
    japanese = translations.read(package)
    assert sorted(japanese) == translations.messages(package), "run tools/translations.py"
    assert [text for text in japanese if not japanese[text]] == []
    assert [text for text in japanese if fields(text) != fields(japanese[text])] == []


def test_a_message_has_one_translation_in_the_whole_program():
    seen = {}
    for package in translations.packages():
        for text, japanese in translations.read(package).items():
            assert seen.setdefault(text, japanese) == japanese, (package, text)


def test_no_english_reaches_a_widget_or_an_error_untranslated():
    shows_text = re.compile(
        r"TenjiError|UsageError|Q(Label|PushButton|CheckBox|RadioButton|GroupBox)|plain_label"
        r"|set(Text|ToolTip|WindowTitle|PlaceholderText|Accessible\w+)|add(Menu|Tab|Row|Action)"
        r"|say|warn|tell|ask"
    )
    bare = []
    for path in translations.SOURCE.rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            name = isinstance(call, ast.Call) and getattr(
                call.func, "attr", getattr(call.func, "id", "")
            )
            for argument in call.args if name and shows_text.fullmatch(name) else ():
                for piece in getattr(argument, "values", [argument]):
                    if isinstance(piece, ast.Constant) and re.search(
                        "[A-Z]?[a-z]{2} [a-z]|^[A-Z][a-z]+$", str(piece.value)
                    ):
                        bare.append((path.name, piece.value))
    assert bare == []


def test_messages_follow_the_system_language(monkeypatch, tenji, tmp_path):
    monkeypatch.delenv("TENJI_LANG")
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert "ファイルまたはフォルダーがありません" in tenji("translate", tmp_path / "absent").err
    i18n.set_language("en")
    assert "no such file or folder" in tenji("translate", tmp_path / "absent").err
