"""Pairs kana with cells that were stored beside it, and may no longer agree with it."""

from tenji_editor.braille.decoding import decode
from tenji_editor.braille.encoding import encode
from tenji_editor.braille.units import Unit, cells_of, kana_of


def align(kana: str, cells: str) -> list[Unit]:
    """Units whose kana and cells join to exactly the arguments. The cells decide the roles."""
    written = encode(kana)
    if cells_of(written) == cells:
        return written
    read = decode(cells)
    if kana_of(read) == kana:
        return read
    from difflib import SequenceMatcher

    matcher = SequenceMatcher(None, [u.cells for u in written], [u.cells for u in read])
    units: list[Unit] = []
    for tag, start, end, read_start, read_end in matcher.get_opcodes():
        ours, theirs = written[start:end], read[read_start:read_end]
        if tag == "equal":
            units += ours
        elif not theirs:
            units += (unit._replace(cells="") for unit in ours)
        else:
            # One for one as far as they go; the last unit takes the kana that is left.
            last = len(theirs) - 1
            units += (
                unit._replace(kana=kana_of(ours[index : None if index == last else index + 1]))
                for index, unit in enumerate(theirs)
            )
    return units
