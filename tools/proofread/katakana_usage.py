"""Builds resources/proofread/katakana.zip:  python -m tools.proofread.katakana_usage

It needs the `data` extra. The reference texts have too few loanwords to tell a rare word from a
misspelled one, so frequencies come from wordfreq and standard spellings from SudachiDict.
"""

import io
import zipfile
from collections import defaultdict
from math import log10

import sudachipy
import wordfreq

from tenji_editor.base import versioned
from tenji_editor.base.files import write_atomically
from tenji_editor.proofread import usage
from tenji_editor.translate.analysis.sounds import all_katakana

_CREDITS = """\
frequencies: from wordfreq by Robyn Speer (https://github.com/rspeer/wordfreq), CC BY-SA 4.0.
  It counts Wikipedia, OpenSubtitles, OSCAR and Twitter. Only katakana words are kept, rounded.
standards: from SudachiDict by Works Applications, Apache-2.0.
"""


def zipf_frequencies() -> dict[str, float]:
    shares = wordfreq.get_frequency_dict("ja", "large")
    return {word: log10(share) + 9 for word, share in shares.items() if all_katakana(word)}


def standard_spellings() -> dict[str, str]:
    """For each spelling that is only ever a variant, and of one word only."""
    forms = defaultdict(set)
    for entry in sudachipy.Dictionary().entries():
        if all_katakana(entry.surface()):
            forms[entry.surface()].add(entry.normalized_form())
    return {
        spelling: standard
        for spelling, (standard, *others) in forms.items()
        if not others and standard != spelling and all_katakana(standard)
    }


def main() -> None:
    frequencies, standards = zipf_frequencies(), standard_spellings()
    spellings = sorted({*frequencies, *standards})
    members = {
        "format.json": versioned.dump(usage.FORMAT, usage.VERSION, {}),
        "CREDITS": _CREDITS.encode("utf-8"),
        "spellings": "\n".join(spellings).encode("utf-8"),
        "frequencies": bytes(round(frequencies.get(s, 0) * usage.STEPS) for s in spellings),
        "standards": "\n".join(standards.get(s, "") for s in spellings).encode("utf-8"),
    }
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
    write_atomically(usage.USAGE_PATH, data.getvalue())
    print(f"{usage.USAGE_PATH.name}: {len(spellings):,} spellings, {data.tell():,} bytes")


if __name__ == "__main__":
    main()
