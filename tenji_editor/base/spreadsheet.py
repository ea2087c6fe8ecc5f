"""CSV and tab-separated tables, as Excel opens and saves them."""

import csv
import io
import re
from collections.abc import Iterable

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.base.text import decode_text

# A spreadsheet would run a cell that starts so, unless an apostrophe stands before it.
_FORMULA = "'*(?:[\t\r\n]|\\s*[-=+@＝＋－＠])"
_DELIMITERS = "\t,;"
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def write_table(
    rows: Iterable[Iterable[object]], encoding: str = "utf-8-sig", delimiter: str | None = None
) -> bytes:
    """Commas part the cells; in UTF-16 tabs do, since Excel expects that."""
    if delimiter is None:
        delimiter = "\t" if encoding.lower().startswith("utf-16") else ","
    lines = (delimiter.join(_written(str(cell)) for cell in row) for row in rows)
    text = "".join(f"{line}\r\n" for line in lines)
    try:
        return text.encode(encoding)
    except UnicodeEncodeError as error:
        raise TenjiError(
            tr(
                "{character} cannot be written in {encoding}; choose UTF-8",
                character=repr(text[error.start]),
                encoding=encoding,
            )
        ) from error


def read_table(data: bytes, name: object, encoding: str | None = None) -> list[list[str]]:
    """Every row, empty ones too, so that a row's index tells the user where it is."""
    if data.startswith(_WORKBOOKS):
        raise TenjiError(tr("{name} is a workbook; save it as CSV first", name=name))
    text = decode_text(data, name, encoding)
    if declared := re.match(r'"?sep=([^"\n])"?\n', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _delimiter(text)
    # An unclosed quote would swallow the rows after it; then this one does not come out alone.
    reader = csv.reader(io.StringIO(text.removesuffix("\n") + "\n\n"), delimiter=delimiter)
    rows: list[list[str]] = []
    try:
        rows.extend([_read(cell) for cell in row] for row in reader)
    except csv.Error as error:
        raise _unclosed_quote(name, len(rows) + 1) from error
    if rows[-1]:
        raise _unclosed_quote(name, len(rows))
    return rows[:-1] if text else []


def _written(cell: str) -> str:
    if re.match(_FORMULA, cell):
        cell = f"'{cell}"
    # Every possible delimiter is quoted, so that reading back cannot take the wrong one.
    if re.search(f'["\r\n{_DELIMITERS}]|^sep=', cell):
        return '"' + cell.replace('"', '""') + '"'
    return cell


def _read(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and re.match(_FORMULA, cell) else cell


def _delimiter(text: str) -> str:
    """The one that stands outside quotes on the most lines."""
    lines = re.sub('"[^"]*"', "", text[:65536]).split("\n")
    counts = {mark: sum(mark in line for line in lines) for mark in _DELIMITERS}
    return max(counts, key=counts.__getitem__)


def _unclosed_quote(name: object, row: int) -> TenjiError:
    return TenjiError(tr("{name}, row {row}: a quotation mark is not closed", name=name, row=row))
