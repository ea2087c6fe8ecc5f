"""Read every work in ../shared/data/aozora.tar.xz, and count the notation left in the text."""

import argparse
import re
import tarfile
import time
from collections import Counter
from pathlib import Path

from tenji_editor.base.errors import TenjiError
from tenji_editor.formats.manuscripts import parse_manuscript

ARCHIVE = Path(__file__).resolve().parents[2] / "shared" / "data" / "aozora.tar.xz"
LEFTOVERS = {
    "note": "［＃",
    "ruby": "《[ぁ-ヶー]+》",
    "ruby bar": "｜",
    "header or footer": "テキスト中に現れる記号|青空文庫作成ファイル|^底本[：:]|^入力[：:]",
    "described character": "〓",
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, help="read only every n-th work")
    parser.add_argument("--show", type=int, default=0, help="examples to print of each kind")
    arguments = parser.parse_args()
    totals: Counter[str] = Counter()
    works: Counter[str] = Counter()
    seconds = 0.0

    def count(kind: str, times: int, example: str) -> None:
        totals[kind] += times
        works[kind] += 1
        if works[kind] <= arguments.show:
            print(f"{kind}: {example}")

    with tarfile.open(ARCHIVE) as archive:
        for index, member in enumerate(member for member in archive if member.isfile()):
            if index % arguments.every or not (file := archive.extractfile(member)):
                continue
            data = file.read()
            started = time.process_time()
            try:
                document = parse_manuscript(data, member.name)
            except TenjiError as error:
                count("refused", 1, str(error))
                continue
            seconds += time.process_time() - started
            text = "\n".join(paragraph.source for paragraph in document.paragraphs)
            totals["characters"] += len(text)
            totals["pins"] += sum(len(paragraph.pins) for paragraph in document.paragraphs)
            works["characters"] += 1
            if not {"title", "author", "colophon"} <= document.metadata.keys():
                count("incomplete metadata", 1, f"{member.name} {list(document.metadata)}")
            if len(document.metadata.get("colophon", "")) > 3000:
                count("footer over 3,000 characters", 1, member.name)
            for kind, pattern in LEFTOVERS.items():
                if found := [match.start() for match in re.finditer(pattern, text, re.MULTILINE)]:
                    context = text[max(0, found[0] - 20) : found[0] + 30]
                    count(kind, len(found), f"{member.name} {context!r}")
    print(f"{works['characters']} works, {totals['characters']} characters, {totals['pins']} ruby")
    print(f"{totals['characters'] / seconds:,.0f} characters a second of CPU")
    for kind in ("refused", "incomplete metadata", "footer over 3,000 characters", *LEFTOVERS):
        print(f"{kind}: {totals[kind]} in {works[kind]} works")


if __name__ == "__main__":
    main()
