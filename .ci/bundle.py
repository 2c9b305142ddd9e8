"""Builds Restock with its own Python, in dist/: uv run --group bundle python .ci/bundle.py"""

import shutil
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

import PyInstaller.__main__
from packaging.requirements import Requirement
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

ROOT = Path(__file__).resolve().parents[1]
WORK, DIST = ROOT / "build", ROOT / "dist"
QT_NOTICE = """\
Qt and PySide6 are used under the GNU Lesser General Public License 3, which follows with the General Public
License that it refers to. They are separate files in this folder, which you may replace with your own builds.
Their source, with the notices of the parts that Qt includes, is at https://download.qt.io/official_releases/.
"""


def draw_icon() -> None:
    image = QImage(512, 512, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ROOT / "resources/icons/restock.svg")).render(painter)
    image.save(str(WORK / "restock.png"))


def libraries(name: str, found: dict[str, metadata.Distribution]) -> dict[str, metadata.Distribution]:
    for requirement in map(Requirement, metadata.requires(name) or ()):
        if not requirement.marker or requirement.marker.evaluate(
            {"extra": "database" if name == "restock" else ""}
        ):
            library = metadata.distribution(requirement.name)
            if found.setdefault(library.name, library) is library:
                libraries(library.name, found)
    return found


def notices() -> Iterator[str]:
    for name, library in sorted(libraries("restock", {}).items()):
        stated = library.metadata.get("License-Expression") or library.metadata.get("License") or ""
        yield f"{name} {library.version}\n{stated}"
        for file in library.files or ():
            is_notice = file.name.upper().startswith(("LICEN", "COPYING", "NOTICE"))
            if is_notice and file.suffix not in (".py", ".pyc"):
                yield Path(file.locate()).read_text(encoding="utf-8", errors="replace")
    yield QT_NOTICE
    python = (Path(folder, "LICENSE.txt") for folder in (sysconfig.get_path("stdlib"), sys.base_prefix))
    texts = [*sorted((ROOT / "resources/licenses").iterdir()), ROOT / "resources/fonts/OFL.txt"]
    for file in (*texts, *filter(Path.exists, python)):
        yield file.read_text(encoding="utf-8")
    # On Debian, those of the system libraries that were copied in.
    bundled = {file.name for file in (DIST / "Restock/_internal").glob("lib*.so*")}
    for listing in sorted(Path("/var/lib/dpkg/info").glob("lib*.list")):
        notice = Path("/usr/share/doc", listing.stem.partition(":")[0], "copyright")
        if bundled & {Path(line).name for line in listing.read_text().splitlines()} and notice.exists():
            yield f"{notice.parent.name}\n{notice.read_text(errors='replace')}"


def main() -> None:
    WORK.mkdir(exist_ok=True)
    draw_icon()
    places = ["--distpath", str(DIST), "--workpath", str(WORK)]
    PyInstaller.__main__.run([str(ROOT / ".ci/restock.spec"), "--noconfirm", "--log-level", "WARN", *places])
    # A signed .app must not change, so on macOS these lie beside it.
    folder = DIST if sys.platform == "darwin" else DIST / "Restock"
    shutil.copy(ROOT / "LICENSE", folder / "LICENSE.txt")
    (folder / "NOTICES.txt").write_text(f"\n\n{'=' * 78}\n\n".join(notices()), encoding="utf-8")
    if sys.platform == "linux":
        shutil.copy(ROOT / ".ci/add-to-desktop", folder)
        shutil.copy(WORK / "restock.png", folder)
    print(f"Built {folder}")


if __name__ == "__main__":
    main()
