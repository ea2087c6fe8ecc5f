import io
import os
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

from tenji_editor.__main__ import main
from tenji_editor.base import i18n

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(autouse=True)
def tenji_home(tmp_path_factory, monkeypatch):
    """Every test has an empty home folder and English messages."""
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("TENJI_HOME", str(home))
    monkeypatch.setenv("TENJI_LANG", "en")
    yield home
    i18n.set_language(None)


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "data").is_dir():
        pytest.skip("needs the reference material in ../shared")
    return SHARED


@pytest.fixture
def tenji(monkeypatch, capsys):
    """Run the command in this process: tenji("cells", stdin="あ").out"""

    def run(*arguments, stdin=""):
        data = stdin.encode("utf-8") if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data), encoding="utf-8"))
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        captured = capsys.readouterr()
        return SimpleNamespace(status=status, out=captured.out, err=captured.err)

    return run
