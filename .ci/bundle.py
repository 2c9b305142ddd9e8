"""Builds Restock with its own Python, in dist/: uv run --group bundle python .ci/bundle.py"""

import shutil
import sys
from importlib import metadata
from pathlib import Path

import PyInstaller.__main__
from notices import notices
from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

ROOT = Path(__file__).resolve().parents[1]
WORK, DIST = ROOT / "build", ROOT / "dist"


def draw_icon() -> None:
    image = QImage(512, 512, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ROOT / "resources/icons/restock.svg")).render(painter)
    image.save(str(WORK / "restock.png"))


def describe_for_installer(folder: Path) -> None:
    """What .ci/installer.nsi includes. A folder is removed after all that is in it."""
    paths = sorted(folder.rglob("*"), reverse=True)
    lines = [
        f"!define VERSION {metadata.version('restock')}",
        f"!define KILOBYTES {sum(path.stat().st_size for path in paths) // 1024}",
        "!macro RemoveBundle",
        *(
            f'{"RMDir" if path.is_dir() else "Delete"} "$INSTDIR\\{path.relative_to(folder)}"'
            for path in paths
        ),
        "!macroend",
    ]
    (WORK / "bundle.nsh").write_text("\n".join(lines) + "\n", encoding="utf-8")
    Image.open(WORK / "restock.png").save(WORK / "restock.ico")


def main() -> None:
    WORK.mkdir(exist_ok=True)
    draw_icon()
    places = ["--distpath", str(DIST), "--workpath", str(WORK)]
    PyInstaller.__main__.run([str(ROOT / ".ci/restock.spec"), "--noconfirm", "--log-level", "WARN", *places])
    # A signed .app must not change, so on macOS these lie beside it.
    folder = DIST if sys.platform == "darwin" else DIST / "Restock"
    shutil.copy(ROOT / "LICENSE", folder / "LICENSE.txt")
    (folder / "NOTICES.txt").write_text(notices(folder), encoding="utf-8")
    if sys.platform == "linux":
        shutil.copy(ROOT / ".ci/add-to-desktop", folder)
        shutil.copy(WORK / "restock.png", folder)
    if sys.platform == "win32":
        describe_for_installer(folder)
    print(f"Built {folder}")


if __name__ == "__main__":
    main()
