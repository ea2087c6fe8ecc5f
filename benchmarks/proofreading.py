"""Planted errors mended, false alarms and time:  python -m benchmarks.proofreading

The texts were kept out of the mining. Costs were chosen on the tuning share (--tuning), so only
the default, the test share, gives figures to quote.
"""

import argparse
import subprocess
import sys
from collections import Counter
from random import Random

from tenji_editor.base.findings import Finding
from tenji_editor.proofread.proofreader import Proofreader
from tenji_editor.translate.translator import Translator
from tools.proofread.planting import Error, Planter, plant
from tools.proofread.texts import DATA, Share, held_out

_ONE_ERROR_IN = 500
_TIMED = """
import sys, time
from pathlib import Path
from tenji_editor.__main__ import main
main(sys.argv[1:])
print(time.process_time(), file=sys.stderr)
"""


def outcome(text: str, error: Error, findings: list[Finding]) -> tuple[str, Finding | None]:
    """What the first suggestion that touches the error does to it."""
    start, end = error.start, error.start + len(error.wrong)
    for finding in findings:
        if finding.start < end and start < finding.end:
            mended = f"{text[: finding.start]}{finding.suggested}{text[finding.end :]}"
            is_right = mended == text[:start] + error.right + text[end:]
            return "mended" if is_right else "wrongly", finding
    return "missed", None


def planted_errors(proofreader: Proofreader, texts: list[list[str]], only: str, show: bool) -> None:
    planter, translator = Planter(), Translator()
    print(f"{'':26}{'':8}{'in its text':>18}{'paragraph alone':>20}")
    print(f"{'kind':26}{'planted':>8}{'mended':>9}{'wrongly':>9}{'mended':>11}{'wrongly':>9}")
    overall: Counter[tuple[bool, str]] = Counter()
    in_scope = overall.copy()
    for kind in (kind for kind in planter.kinds if only in kind):
        random = Random(kind)
        tally: Counter[tuple[bool, str]] = Counter()
        for text in texts:
            planted, errors = plant(planter, kind, text, random, _ONE_ERROR_IN)
            findings = proofreader.check(planted) if errors else []
            for index, error in errors.items():
                paragraph = planted[index]
                if kind.startswith("old") and translator.kana(paragraph) == translator.kana(
                    text[index]
                ):
                    continue  # only old forms that are misread need a finding
                result, finding = outcome(paragraph, error, findings[index])
                tally[False, result] += 1
                tally[
                    True, outcome(paragraph, error, proofreader.check_paragraph(paragraph))[0]
                ] += 1
                if show and result != "mended":
                    around = paragraph[max(error.start - 5, 0) : error.start + len(error.wrong) + 5]
                    suggested = finding.suggested if finding else ""
                    print(f"  {result} {around} {error.wrong}>{error.right} {suggested}")
        _print_row(kind, tally)
        overall += tally
        in_scope += tally if "lone" not in kind else Counter()
    _print_row("all", overall)
    _print_row("all but lone homophones", in_scope)


def _print_row(kind: str, tally: Counter[tuple[bool, str]]) -> None:
    total = tally.total() // 2
    shares = [
        tally[alone, key] / max(total, 1) for alone in (0, 1) for key in ("mended", "wrongly")
    ]
    print(f"{kind:26}{total:8}" + "{:9.1%}{:9.1%}{:11.1%}{:9.1%}".format(*shares), flush=True)


def false_alarms(proofreader: Proofreader, name: str, texts: list[list[str]], show: bool) -> None:
    """Every finding counts as false, although published text has some real errors."""
    kinds: Counter[str] = Counter()
    for text in texts:
        for paragraph, findings in zip(text, proofreader.check(text), strict=True):
            for finding in findings:
                kinds[finding.category] += 1
                if show:
                    around = paragraph[max(finding.start - 5, 0) : finding.end + 5]
                    print(f"  {finding.category} {around} {finding.found}>{finding.suggested}")
    size = sum(len(paragraph) for text in texts for paragraph in text)
    by_kind = ", ".join(f"{kind} {1e4 * n / size:.1f}" for kind, n in kinds.most_common())
    print(f"{name}: {1e4 * kinds.total() / size:.1f} per 10,000 of {size:,} characters ({by_kind})")


def timing() -> None:
    book = str(DATA / "books" / "kokoro.txt")
    commands = {"proofread": ["proofread", book], "translate": ["translate", book, "--to", "bes"]}
    seconds: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(3):
        for name, arguments in commands.items():
            done = subprocess.run(
                [sys.executable, "-c", _TIMED, *arguments], capture_output=True, check=True
            )
            seconds[name].append(float(done.stderr.split()[-1]))
    ours, theirs = (min(found) for found in seconds.values())
    print(
        f"CPU for a novel: proofread {ours:.2f} s, translate {theirs:.2f} s, {ours / theirs:.2f}x"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["errors", "alarms", "time"])
    parser.add_argument("--tuning", action="store_true", help="use the tuning share")
    parser.add_argument("--kind", default="", help="only kinds of error with this in their name")
    parser.add_argument("--show", action="store_true", help="print each miss and false alarm")
    arguments = parser.parse_args()
    if "time" in arguments.parts:
        timing()
    if arguments.parts == ["time"]:
        return
    articles, works = held_out(Share.TUNING if arguments.tuning else Share.TEST)
    proofreader = Proofreader(wrong_words={})
    if "errors" in arguments.parts:
        planted_errors(proofreader, articles, arguments.kind, arguments.show)
    if "alarms" in arguments.parts:
        rows = [row.split("\t") for row in (DATA / "readings.tsv").read_text("utf-8").splitlines()]
        news = [row[1] for row in rows if row[0].startswith("gsd")]
        leads = [row[1] for row in rows if row[0].startswith("wikipedia")]
        samples = {
            "encyclopaedia articles": articles,
            "their paragraphs alone": [[paragraph] for text in articles for paragraph in text],
            "older literature": works,
        }
        if not arguments.tuning:
            samples["news and blog sentences, as one text"] = [news]
            samples["opening sentences of articles, as one text"] = [leads]
        for name, texts in samples.items():
            false_alarms(proofreader, name, texts, arguments.show)


if __name__ == "__main__":
    main()
