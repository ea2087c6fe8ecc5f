"""The tables of examples, which a transcriber can read and extend."""

from pathlib import Path

import pytest

from tenji_editor.translate.translator import Translator


def cases():
    for path in sorted((Path(__file__).parent / "tables").glob("*.tsv")):
        for line in path.read_text("utf-8").splitlines():
            if line and not line.startswith("#"):
                source, expected, *miss = line.split("\t")
                marks = [pytest.mark.xfail(reason=miss[0], strict=True)] if miss else []
                yield pytest.param(source, expected, marks=marks, id=f"{path.stem}-{source}")


@pytest.mark.parametrize(("source", "expected"), list(cases()))
def test_example(source, expected):
    assert Translator().kana(source) == expected
