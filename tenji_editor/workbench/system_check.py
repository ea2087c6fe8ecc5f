"""What a Linux system must have before Qt can start. Without it Qt aborts with no useful word."""

import ctypes
import os
import sys

from tenji_editor.base.i18n import tr

# Each library, with its package on Debian or Ubuntu and on Fedora.
_ALWAYS = {
    "libEGL.so.1": ("libegl1", "mesa-libEGL"),
    "libGL.so.1": ("libgl1", "mesa-libGL"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
}
_FOR_X11 = {
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
}


def missing_libraries_advice(*, on_screen: bool) -> str | None:
    if sys.platform != "linux":
        return None
    needed = _ALWAYS | _FOR_X11 if on_screen and _platform() == "xcb" else _ALWAYS
    missing = [packages for library, packages in needed.items() if not _loads(library)]
    if not missing:
        return None
    return tr(
        "Qt needs system libraries that are missing. On Debian or Ubuntu: sudo apt install "
        "{debian} (on Fedora: sudo dnf install {fedora})",
        debian=" ".join(debian for debian, _ in missing),
        fedora=" ".join(fedora for _, fedora in missing),
    )


def missing_screen_advice() -> str | None:
    if sys.platform == "linux" and not _platform():
        return tr("There is no screen to open the editor on. See tenji --help for the commands.")
    return None


def missing_font_advice() -> str:
    # Always English: with no Japanese font, a Japanese message could not be read.
    return (
        "No Japanese font is installed, so kana and kanji will show as boxes. On Debian or Ubuntu: "
        "sudo apt install fonts-noto-cjk (on Fedora: sudo dnf install google-noto-sans-cjk-fonts)"
    )


def _platform() -> str:
    if chosen := os.environ.get("QT_QPA_PLATFORM"):
        return chosen
    if os.environ.get("WAYLAND_DISPLAY"):
        return "wayland"
    return "xcb" if os.environ.get("DISPLAY") else ""


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
