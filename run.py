"""Set up `.venv` and run tenji-editor from this folder. Needs nothing but Python.

python run.py            open the editor
python run.py test       run the tests; further arguments go to pytest
python run.py ARGUMENTS  run `tenji ARGUMENTS`
"""

import hashlib
import io
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "installed-from"
OLDEST_PYTHON = (3, 11)


def install() -> None:
    # The folder is part of the stamp because an editable install does not survive a move.
    wanted = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if PYTHON.exists() and STAMP.exists() and STAMP.read_text("ascii") == wanted:
        return
    print(
        "Installing; this takes a few minutes. / インストール中です。数分かかります。",
        file=sys.stderr,
    )
    if not has_pip():
        try:
            venv.create(VENV, with_pip=True, clear=True, symlinks=os.name != "nt")
        except (OSError, SystemExit, subprocess.CalledProcessError) as error:
            sys.exit(f"Cannot make {VENV} ({error}). On Debian or Ubuntu, install python3-venv.")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    # Standard input and output belong to the command that runs afterwards.
    done = subprocess.run(
        [*pip, "--editable", ".[test]"], cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr
    )
    if done.returncode:
        sys.exit("Installing failed; see above. The first run needs an internet connection.")
    subprocess.run([str(PYTHON), "-m", "compileall", "-qq", "tenji_editor"], cwd=ROOT)
    STAMP.write_text(wanted, "ascii")


def has_pip() -> bool:
    probe = [str(PYTHON), "-c", "import pip"]
    return PYTHON.exists() and subprocess.run(probe, capture_output=True).returncode == 0


def run_tests(arguments: list[str]) -> int:
    from tenji_editor.workbench.system_check import missing_libraries_advice

    if advice := missing_libraries_advice(on_screen=False):
        sys.exit(advice)
    return subprocess.call([str(PYTHON), "-m", "pytest", *arguments], cwd=ROOT)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("tenji-editor needs Python 3.11 or later; this is " + sys.version.split()[0])
    if isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr.reconfigure(errors="replace")
    install()
    if arguments[:1] == ["test"]:
        return run_tests(arguments[1:])
    return subprocess.call([str(PYTHON), "-m", "tenji_editor", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
