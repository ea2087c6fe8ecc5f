"""Today's public API and command line, as one line for each thing that a program may rely on.

`python -m tests.compatibility.interface` prints them, to be added to `released_interface.txt`.
"""

import argparse
import importlib
import inspect
from enum import Enum

import tenji_editor
from tenji_editor.cli.main import COMMANDS

PROMISED_METHODS = {"Translator": ("translate", "kana", "candidates")}


def interface():
    for name in tenji_editor.__all__:
        value = getattr(tenji_editor, name)
        yield f"api {name}"
        if isinstance(value, type) and issubclass(value, Enum):
            yield from (f"api {name}.{member.name} = {member.value}" for member in value)
        elif not (isinstance(value, type) and issubclass(value, Exception)):
            yield from _parameters(name, value)
        for method in PROMISED_METHODS.get(name, ()):
            yield from _parameters(f"{name}.{method}", getattr(value, method))
    for name in COMMANDS:
        parser = argparse.ArgumentParser()
        importlib.import_module(f"tenji_editor.cli.{name}").configure(parser)
        yield from _arguments(f"tenji {name}", parser)


def _parameters(name, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        where = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else place
        default = "required" if parameter.default is parameter.empty else repr(parameter.default)
        yield f"api {name}({where}: {parameter.name}) {default}"


def _arguments(command, parser):
    yield command
    positionals = (action for action in parser._actions if not action.option_strings)
    for place, action in enumerate(positionals):
        if isinstance(action, argparse._SubParsersAction):
            for name, inner in action.choices.items():
                yield from _arguments(f"{command} {name}", inner)
        else:
            need = "required" if action.nargs in (None, "+") else "optional"
            yield f"{command} <{place}> {action.nargs or 1} {need}"
    for action in parser._actions:
        for flag in set(action.option_strings) - {"-h", "--help"}:
            yield f"{command} {flag}{' VALUE' * (action.nargs != 0)}{' required' * action.required}"
            yield from (f"{command} {flag} {choice}" for choice in action.choices or ())


if __name__ == "__main__":
    print("\n".join(sorted(interface())))
