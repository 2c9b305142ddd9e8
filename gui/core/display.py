"""Says what to do when Qt cannot start. It is asked only after a failure, and imports no Qt itself."""

import importlib.util
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

# What the window loads on Linux, within PySide6.
QT_FILES = ("Qt/lib/libQt6Widgets.so.6", "Qt/plugins/platforms/libqxcb.so")
WITHOUT_A_WINDOW = "The commands, such as restock plan, need no window (see restock --help)."


def advice(qt_said: str) -> str:
    """Qt's own message blames libxcb-cursor0 whatever is wrong, so the cause is looked for afresh."""
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    uses_x11 = sys.platform not in ("win32", "darwin") and re.match("$|xcb|wayland", platform)
    display = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    lines = []
    if uses_x11 and not display:
        lines.append("There is no display. Start Restock from a desktop, or connect with `ssh -X`.")
    if missing := missing_libraries(qt_said):
        packages = " ".join(dict.fromkeys(debian_package(library) for library in missing))
        lines.append(f"Qt needs system libraries that are not installed: {', '.join(missing)}.")
        lines.append(f"On Debian or Ubuntu: sudo apt-get install {packages}")
    if not lines and uses_x11:
        lines.append(
            f"The display “{display}” does not answer. Start Restock from a desktop, or use `ssh -X`."
        )
    if not lines:
        lines.append(f"Qt says: {qt_said.strip()}")
        if platform:
            lines.append(f"QT_QPA_PLATFORM is set to “{platform}”; try without it.")
    return "\n".join(["Restock cannot open its window.", *lines, WITHOUT_A_WINDOW])


def missing_libraries(qt_said: str) -> list[str]:
    names = re.findall(r"(lib[\w.+-]+\.so[\d.]*): cannot open shared object", qt_said)
    package = importlib.util.find_spec("PySide6")
    if package and package.origin and (ldd := shutil.which("ldd")):
        files = [str(Path(package.origin).parent / file) for file in QT_FILES]
        listing = subprocess.run([ldd, *files], capture_output=True, text=True, errors="replace", check=False)
        names += re.findall(r"(\S+) => not found", listing.stdout)
    return sorted(set(names))


def debian_package(library: str) -> str:
    """By Debian's naming rule: libEGL.so.1 is in libegl1, and libdbus-1.so.3 in libdbus-1-3."""
    name, _, version = library.lower().partition(".so.")
    if name in ("libglib-2.0", "libgthread-2.0"):
        return "libglib2.0-0"
    return f"{name}-{version}" if name[-1].isdigit() else name + version
