"""Keep the Japanese Qt Linguist files in step with the source: one file a package.

    python tools/translations.py ui.review          # update the file; list what lacks Japanese
    python tools/translations.py ui.review --fill   # first read "English<TAB>Japanese" lines

In both, a line break inside a message is written as backslash-n.
"""

import argparse
import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
SOURCE = ROOT / "tenji_editor"
CATALOGUES = ROOT / "resources" / "translations" / "ja"


def packages() -> list[str]:
    folders = (path.parent for path in SOURCE.glob("*/**/__init__.py"))
    return sorted(".".join(folder.relative_to(SOURCE).parts) for folder in folders)


def messages(package: str) -> list[str]:
    """The literal first arguments of `tr` and `mark`."""
    found = {
        node.args[0].value
        for path in SOURCE.joinpath(*package.split(".")).glob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in ("tr", "mark")
        and node.args
        and isinstance(node.args[0], ast.Constant)
    }
    return sorted(map(str, found))


def read(package: str) -> dict[str, str]:
    path = CATALOGUES / f"{package}.ts"
    if not path.exists():
        return {}
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
    }


def write(package: str, translations: dict[str, str]) -> None:
    path = CATALOGUES / f"{package}.ts"
    if not translations:
        path.unlink(missing_ok=True)
        return
    root = ElementTree.Element("TS", version="2.1", language="ja", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = package
    for source, japanese in translations.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if japanese else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = japanese
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_bytes(f"{head}{ElementTree.tostring(root, 'unicode')}\n".encode())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packages", nargs="*", help="default: all")
    parser.add_argument("--fill", action="store_true")
    arguments = parser.parse_args()
    # A message has one translation in the whole program, so other packages' files count too.
    known = {text: ja for name in packages() for text, ja in read(name).items() if ja}
    if arguments.fill:
        for row in filter(None, sys.stdin.buffer.read().decode("utf-8").splitlines()):
            source, japanese = row.replace("\\n", "\n").split("\t")
            known[source] = japanese
    for package in arguments.packages or packages():
        translations = {text: known.get(text, "") for text in messages(package)}
        write(package, translations)
        for text in (text for text, japanese in translations.items() if not japanese):
            print(text.replace("\n", "\\n"))


if __name__ == "__main__":
    main()
