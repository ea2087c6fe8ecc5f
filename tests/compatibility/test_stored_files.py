"""What a release stored opens whole in every later one. The files in `data` are never edited."""

import re
import shutil
from pathlib import Path

import pytest

from tenji_editor.base.errors import NewerVersionError
from tenji_editor.devices.profiles import load_profiles
from tenji_editor.document.drafting import translator_for
from tenji_editor.document.model import Kind, Note, Style
from tenji_editor.document.project import load_project
from tenji_editor.document.recovery import read_journal
from tenji_editor.layout.options import options_of
from tenji_editor.layout.templates import template_text
from tenji_editor.proofread.wrong_words import load_wrong_words
from tenji_editor.translate.dictionaries.files import dictionary_file
from tenji_editor.translate.pins import CellsPin, ReadingPin, SpacePin
from tenji_editor.ui.panes.options import PaneOptions
from tenji_editor.ui.preferences import load_preferences
from tenji_editor.workbench import spaces
from tenji_editor.workbench.review import open_items

STORED = Path(__file__).with_name("data") / "version-1"
KANA = [
    "だい1しょー  あさ",
    "みやま からす あげはが かていさいえんに きた。",
    "なかた さんわ ⠔⠔と かいた。",
]


@pytest.fixture
def home(tenji_home):
    shutil.copytree(STORED / "home", tenji_home, dirs_exist_ok=True)
    shutil.copy(STORED / "book.tenji", tenji_home)
    return tenji_home


def test_a_project():
    book = load_project(STORED / "book.tenji")
    heading, first, second = book.paragraphs
    assert [paragraph.kana for paragraph in book.paragraphs] == KANA
    assert heading.cells == "⠐⠕⠃⠼⠁⠈⠺⠒⠀⠀⠁⠱"
    assert heading.style == Style(Kind.HEADING, 1)
    assert first.source == "深山烏揚羽が家庭菜園に来た。"
    assert first.pins == (ReadingPin(0, 3, "みやまからす"), SpacePin(8, 0))
    assert first.notes == (Note(0, 3, "みやま", "しんざん", "図鑑で確認"),)
    assert first.print_pages == ((0, "12"),)
    assert second.pins == (CellsPin(5, 6, "⠔⠔"),)
    assert second.words[0].doubt
    assert open_items(second) == []  # it was dismissed
    assert book.metadata == {"title": "蝶の庭", "author": "見本"}
    assert (options_of(book).width, options_of(book).height) == (30, 22)
    assert translator_for(book).kana("7000円") == "7せんえん"
    assert book.sections["dictionary"] == [["菜園", "さいえん", "noun"]]


def test_its_finished_pages_are_still_marked(tenji, home):
    job = home / "job"
    arguments = ("--embosser", "generic", "--port", f"file:{job}", "--only", "finished")
    assert tenji("emboss", home / "book.tenji", *arguments).status == 0
    assert job.read_bytes().count(b"#A") == 2  # page 1, and chapter 1


def test_a_project_made_from_a_braille_file_gives_that_file_back(tenji, tmp_path):
    assert tenji("translate", STORED / "opened-braille.tenji", "-o", tmp_path / "a.bes").status == 0
    assert (tmp_path / "a.bes").read_bytes() == (STORED / "opened-braille.bes").read_bytes()


def test_a_recovery_journal(home):
    document, _ = read_journal(next(home.glob("recovery/*.journal")))
    assert [paragraph.kana for paragraph in document.paragraphs] == KANA[1:]


def test_a_dictionary(tenji, home):
    done = tenji("translate", "--lines", "--to", "kana", stdin="月見里さん")
    assert done.out == "つきみさと さん\n"


def test_a_shelf(tenji, home):
    assert (
        '"spacing": "とって かえす", "count": 12'
        in tenji("corpus", "usage", "とってかえす", "--json").out
    )


def test_settings_and_the_smaller_stores(home):
    preferences = load_preferences()
    assert (preferences.language, preferences.look, preferences.text_size) == ("ja", "dark", 14)
    assert (PaneOptions.load().view, PaneOptions.load().six_keys) == ("cells", "DSAKL;")
    assert dictionary_file("law").enabled
    assert load_profiles()["作業室"].port == "COM3"
    assert spaces.load_ratio() == 20
    assert spaces.load_rejections() == {("みな さん", "みなさん")}
    assert load_wrong_words() == {"講習回": "講習会"}
    assert template_text("colophon").endswith("{書名}\n")


@pytest.mark.parametrize(
    ("pattern", "arguments"),
    [
        ("book.tenji", ["emboss", "{file}", "--mark", "finished"]),
        ("dictionary.json", ["dict", "add", "語", "ご"]),
        ("settings.json", ["dict", "enable", "medicine"]),
        ("wrong-words.json", ["proofread", "--add", "誤り", "正し"]),
        ("corpus/*/shelf.json", ["corpus", "list"]),
    ],
)
def test_a_newer_file_is_refused_and_left_untouched(tenji, home, pattern, arguments):
    file = next(home.glob(pattern))
    newer = make_newer(file)
    done = tenji(*(argument.format(file=file) for argument in arguments))
    assert "newer tenji-editor" in done.err
    assert file.read_bytes() == newer


def test_a_newer_journal_is_refused(home):
    file = next(home.glob("recovery/*.journal"))
    make_newer(file)
    with pytest.raises(NewerVersionError):
        read_journal(file)


def make_newer(file):
    newer = re.sub(rb'("version": ?)1', rb"\g<1>99", file.read_bytes(), count=1)
    file.write_bytes(newer)
    return newer
