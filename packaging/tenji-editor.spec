# PyInstaller recipe: `tenji-editor` opens the window, and `tenji` is the command line.
#
#     pyinstaller --noconfirm packaging/tenji-editor.spec

import re
import shutil
import sys
import tomllib
from pathlib import Path

from PyInstaller.utils.hooks import (
    collect_data_files,
    collect_dynamic_libs,
    collect_submodules,
    copy_metadata,
)

ROOT = Path(SPECPATH).parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
ICON = str(ROOT / "resources/icons/tenji-editor.png")
# What Qt's plug-ins would pull in, though the program never uses it.
UNUSED_QT = re.compile(
    r"Qt6?(Qml|Quick|Pdf|VirtualKeyboard|EglFS|EglFs|Svg|WebEngine)|opengl32sw"
    r"|plugins[/\\](multimedia|imageformats|iconengines|egldeviceintegrations|generic|tls"
    r"|networkinformation)|virtualkeyboard|qeglfs|qgtk3|qvnc|qlinuxfb|qminimal|qvkkhr|speech_mock"
    r"|translations[/\\](?!qtbase_ja|ja[/\\])|FFmpegStub|^lib(gtk|gdk|pango|cairo|atk|epoxy)"
    r"|^(.*[/\\])?(lib)?(avcodec|avformat|avutil|swresample|swscale)[-.]"
)


def shipped_files():
    """The same files as the wheel has."""
    included = PROJECT["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    for source, target in included.items():
        yield str(ROOT / source), target if (ROOT / source).is_dir() else str(Path(target).parent)


def used(entries):
    return [entry for entry in entries if "tenji_editor" in entry[0] or not UNUSED_QT.search(entry[0])]


analysis = Analysis(
    [str(ROOT / "packaging/launch.py")],
    pathex=[str(ROOT)],
    binaries=collect_dynamic_libs("pydivsufsort", search_patterns=["*.so*", "*.dll", "*.dylib"]),
    datas=[
        *shipped_files(),
        *collect_data_files("unidic_lite"),
        *copy_metadata("tenji-editor", recursive=True),  # the version, and every licence
    ],
    # Commands, formats and drivers are imported by name.
    hiddenimports=[*collect_submodules("tenji_editor"), *collect_submodules("pydivsufsort")],
    excludes=["tkinter", "PIL", "setuptools", "pygments", "yaml"],
)
binaries, datas = used(analysis.binaries), used(analysis.datas)
modules = PYZ(analysis.pure)
programs = [
    EXE(
        modules,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=None if sys.platform == "linux" else ICON,
    )
    for name, console in (("tenji-editor", False), ("tenji", True))
]
folder = COLLECT(*programs, binaries, datas, name="tenji-editor")

extras = [ROOT / "LICENSE", ROOT / "NOTICE"]
if sys.platform == "linux":
    extras += [Path(ICON), *(ROOT / "packaging/linux").iterdir()]
for extra in extras:
    shutil.copy(extra, Path(DISTPATH, "tenji-editor"))

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="tenji-editor.app",
        icon=ICON,
        bundle_identifier="tenji-editor",
        version=PROJECT["project"]["version"],
        info_plist={
            "LSBackgroundOnly": False,
            "CFBundleLocalizations": ["en", "ja"],
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "Braille",
                    "CFBundleTypeExtensions": ["tenji", "bes", "bse", "brl", "brf", "pef"],
                    "CFBundleTypeRole": "Editor",
                }
            ],
        },
    )
