"""The licences that must go with a bundle."""

import os
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

import PySide6
from packaging.requirements import Requirement
from PySide6.QtCore import qVersion

ROOT = Path(__file__).resolve().parents[1]
QT_NOTICE = """\
Qt {qt} and PySide6 {pyside} are used unchanged under the GNU Lesser General Public License 3, which follows
with the General Public License that it refers to. They are separate files in this program's folder, which you
may replace with your own builds. Their source, with the notices of the parts that Qt includes, is at
    https://download.qt.io/archive/qt/{series}/{qt}/single/
    https://download.qt.io/official_releases/QtForPython/pyside6/PySide6-{pyside}-src/

Written offer: for three years from the day you received this program, anyone who has it may ask for the
complete source of these versions of Qt and PySide6, and will get it for no more than the cost of sending it.
Ask {contact}.
"""


def notices(bundle: Path) -> str:
    return f"\n\n{'=' * 78}\n\n".join([*_of_libraries(), _of_qt(), *_texts(), *_of_debian(bundle)])


def _libraries(name: str, found: dict[str, metadata.Distribution]) -> dict[str, metadata.Distribution]:
    extra = "database" if name == "restock" else ""
    for requirement in map(Requirement, metadata.requires(name) or ()):
        if not requirement.marker or requirement.marker.evaluate({"extra": extra}):
            library = metadata.distribution(requirement.name)
            if found.setdefault(library.name, library) is library:
                _libraries(library.name, found)
    return found


def _of_libraries() -> Iterator[str]:
    for name, library in sorted(_libraries("restock", {}).items()):
        stated = library.metadata.get("License-Expression") or library.metadata.get("License") or ""
        yield f"{name} {library.version}\n{stated}"
        for file in library.files or ():
            is_notice = file.name.upper().startswith(("LICEN", "COPYING", "NOTICE"))
            if is_notice and file.suffix not in (".py", ".pyc"):
                yield Path(file.locate()).read_text(encoding="utf-8", errors="replace")


def _of_qt() -> str:
    contact = os.environ.get("RESTOCK_SOURCE_CONTACT")
    return QT_NOTICE.format(
        qt=qVersion(),
        series=qVersion().rpartition(".")[0],
        pyside=PySide6.__version__,
        contact=f"at {contact}" if contact else "whoever gave you this program",
    )


def _texts() -> Iterator[str]:
    licences = sorted((ROOT / "resources/licenses").iterdir(), key=lambda file: (file.name != "PARTS", file))
    python = [
        Path(folder, name)
        for folder in (sysconfig.get_path("stdlib"), sys.base_prefix)
        for name in ("LICENSE.txt", "LICENSE_PYTHON.txt")
    ]
    for file in (*licences, ROOT / "resources/fonts/OFL.txt", *filter(Path.exists, python)):
        yield file.read_text(encoding="utf-8")


def _of_debian(bundle: Path) -> Iterator[str]:
    """Those of the system libraries that were copied in."""
    bundled = {file.name for file in (bundle / "_internal").glob("lib*.so*")}
    for listing in sorted(Path("/var/lib/dpkg/info").glob("lib*.list")) if bundled else ():
        notice = Path("/usr/share/doc", listing.stem.partition(":")[0], "copyright")
        if bundled & {Path(line).name for line in listing.read_text().splitlines()} and notice.exists():
            yield f"{notice.parent.name}\n{notice.read_text(errors='replace')}"
