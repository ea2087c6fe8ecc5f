import doctest
import subprocess
import sys
from pathlib import Path

import pytest

import tenji_editor


def test_the_examples_in_the_documentation_hold():
    page = Path(__file__).parents[2] / "docs" / "api.md"
    results = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert results.attempted > 0
    assert results.failed == doctest.testmod(tenji_editor).failed == 0


def test_every_public_name_exists_and_no_other():
    assert all(getattr(tenji_editor, name).__name__ == name for name in tenji_editor.__all__)
    with pytest.raises(AttributeError):
        _ = tenji_editor.Analyser


def test_importing_loads_nothing_and_translating_loads_no_qt():
    program = (
        "import sys, tenji_editor\n"
        "assert 'fugashi' not in sys.modules\n"
        "tenji_editor.to_braille('\\u6625')\n"
        "assert 'fugashi' in sys.modules and not {'PySide6', 'numpy'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
