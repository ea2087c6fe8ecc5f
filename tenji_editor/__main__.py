"""The `tenji` command: a subcommand, or else the window."""

import sys
from collections.abc import Sequence
from pathlib import Path

from tenji_editor.cli.main import COMMANDS, editor_parser, run_command, use_utf8_streams


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    use_utf8_streams()
    if arguments and arguments[0] in COMMANDS:
        return run_command(arguments[0], arguments[1:])
    file = editor_parser().parse_args(arguments).file

    from tenji_editor.ui.app import run_editor

    return run_editor(Path(file) if file else None)


if __name__ == "__main__":
    sys.exit(main())
