"""The `tenji` command: a subcommand, or else the window."""

import sys
from collections.abc import Sequence
from pathlib import Path

from tenji_editor.base.memory import collect_garbage_rarely
from tenji_editor.cli.main import COMMANDS, FAILED, editor_parser, run_command, use_utf8_streams


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    use_utf8_streams()
    collect_garbage_rarely()
    if arguments and arguments[0] in COMMANDS:
        return run_command(arguments[0], arguments[1:])
    file = editor_parser().parse_args(arguments).file
    return _open_editor(Path(file) if file else None)


def _open_editor(file: Path | None) -> int:
    from tenji_editor.base.errors import TenjiError
    from tenji_editor.base.files import read_bytes
    from tenji_editor.workbench import system_check

    problem = None
    try:
        if file:
            read_bytes(file)
    except TenjiError as error:
        problem = str(error)
    # From a desktop icon nobody sees standard error, so the window reports a bad file itself.
    if not (problem and sys.stderr):
        no_screen = system_check.missing_screen_advice()
        problem = no_screen or system_check.missing_libraries_advice(on_screen=True)
    if problem:
        print(f"tenji: {problem}", file=sys.stderr)
        return FAILED

    from tenji_editor.ui.app import run_editor

    return run_editor(file)


if __name__ == "__main__":
    sys.exit(main())
