"""Does the main job with an installed or bundled `tenji`, in an empty folder and an empty home.

python packaging/try_install.py dist/tenji-editor/tenji
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

TEXT = "私は３時に学校へ行く。"
KANA = "わたしわ 3じに がっこーえ いく。"
WINDOW_SECONDS = 10


def try_install(program: Path, folder: Path) -> None:
    environment = {**os.environ, "TENJI_HOME": str(folder / "home"), "TENJI_LANG": "en"}

    def tenji(*arguments: str, given: str = "", expect: str = "") -> None:
        done = subprocess.run(
            [program, *arguments],
            input=given,
            capture_output=True,
            encoding="utf-8",
            cwd=folder,
            env=environment,
        )
        if done.returncode or expect not in done.stdout:
            sys.exit(f"tenji {arguments} gave {done.returncode}: {done.stdout!a} {done.stderr!a}")

    (folder / "本 1.txt").write_text(TEXT, "cp932")
    (folder / "本 2.md").write_text(f"# 題\n\n{TEXT}", "utf-8")
    (folder / "本 3.html").write_text(f"<p>{TEXT}</p>", "utf-8")
    (folder / "out").mkdir()
    tenji("translate", "--lines", "--to", "kana", given=TEXT, expect=KANA)
    tenji("translate", "本 1.txt", "-o", "本.bes")
    tenji("translate", "本 1.txt", "本 2.md", "本 3.html", "--to", "bes", "--book", "-o", "out")
    tenji("convert", "本.bes", "本.pef")
    tenji("compare", "本 1.txt", "本.pef", expect="characters: 0 ")
    tenji("segment", given="がっこーえいく", expect="がっこーえ いく")
    tenji("proofread", given="シュミレーションをする。", expect="シミュレーション")
    tenji("hyphenate", given="information", expect="-tion")
    tenji("dict", "add", "月見里", "やまなし")
    tenji("translate", "--lines", "--to", "kana", given="月見里", expect="やまなし")
    tenji("corpus", "add", "本.bes")
    tenji("corpus", "usage", "学校へ", expect="本.bes")
    tenji("devices", expect="esa721")
    tenji("emboss", "本.bes", "--embosser", "generic", "--port", "file:job.bin")
    if b"#C" not in (folder / "job.bin").read_bytes():
        sys.exit("The embosser was not sent the text")

    environment["QT_QPA_PLATFORM"] = "offscreen"
    try:
        subprocess.run([program, "本 1.txt"], cwd=folder, env=environment, timeout=WINDOW_SECONDS)
        sys.exit("The window did not stay open")
    except subprocess.TimeoutExpired:
        if (log := folder / "home" / "errors.log").exists():
            sys.exit(log.read_text("utf-8"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        try_install(Path(sys.argv[1]).absolute(), Path(scratch))
    print("The install works.")
