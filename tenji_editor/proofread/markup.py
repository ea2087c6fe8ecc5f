"""Ruby, readings in brackets and Aozora Bunko notes, which are not proofread."""

import re
from dataclasses import replace

from tenji_editor.base.findings import Finding

_MARKUP = re.compile(
    "［＃[^［］]*］|｜(?=[^｜《》]{1,40}《)"
    "|(?P<reading>《[ぁ-ゖァ-ヺーゝゞヽヾ・ 　]+》|(?<=[一-鿿々])[（(][ぁ-ゖー・ 　]{2,}[）)])"
)


class MarkedText:
    def __init__(self, marked: str) -> None:
        self._marks = list(_MARKUP.finditer(marked))
        self.plain = _MARKUP.sub("", marked) if self._marks else marked

    def locate(self, finding: Finding) -> Finding | None:
        """The finding with offsets into the marked text; None where ruby settles the reading."""
        start, end = finding.start, finding.end
        for mark in self._marks:
            if mark.start() <= start:
                start, end = start + len(mark[0]), end + len(mark[0])
            elif mark.start() < end or (mark.start() == end and mark["reading"]):
                return None
            else:
                break
        return replace(finding, start=start, end=end)
