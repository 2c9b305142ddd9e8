"""Installs, uses, upgrades and removes the Windows installer in dist/, as a planner without Python would.

It replaces any Restock that this user has installed, so run it under wine or on a machine for tests.
"""

import csv
import ctypes
import datetime
import os
import subprocess
import tempfile
import time
import winreg
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import metadata
from pathlib import Path

import pypdf
import xlsxwriter

VERSION = metadata.version("restock")
SETUP = Path(__file__).parents[1] / "dist" / f"Restock-{VERSION}-setup.exe"
FOLDER = Path(os.environ["LOCALAPPDATA"], "Programs", "Restock")
SHORTCUT = Path(os.environ["APPDATA"], r"Microsoft\Windows\Start Menu\Programs\Restock.lnk")
LOG = Path(os.environ["LOCALAPPDATA"], "restock", "restock.log")
LISTED = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\Restock"
SETTINGS = Path(os.environ["APPDATA"], "Restock", "Restock.ini")
NO_PYTHON = os.environ | {"PATH": os.path.join(os.environ["SYSTEMROOT"], "System32")}
NAME = "Şal 绿茶 شاي"
WM_CLOSE = 0x10


def wait_until(condition: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline, f"Waited in vain until {what}."
        time.sleep(0.5)


def registered(key: str) -> dict[str, object]:
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
            return dict(
                winreg.EnumValue(opened, index)[:2] for index in range(winreg.QueryInfoKey(opened)[1])
            )
    except FileNotFoundError:
        return {}


def restock(line: str, status: int = 0) -> str:
    command = [FOLDER / "restock-cli.exe", *line.split()]
    done = subprocess.run(command, env=NO_PYTHON, capture_output=True, encoding="utf-8", timeout=900)
    assert done.returncode == status, f"restock {line}\n{done.stderr}"
    return done.stdout + done.stderr


def install() -> None:
    assert b'level="asInvoker"' in SETUP.read_bytes()[:1_000_000], "It would ask for an administrator."
    subprocess.run([SETUP, "/S"], check=True)
    assert SHORTCUT.exists() and registered(LISTED)["DisplayVersion"] == VERSION


def buy() -> None:
    weeks = [str(datetime.date(2026, 1, 5) + datetime.timedelta(weeks=week)) for week in range(40)]
    with xlsxwriter.Workbook("sales.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Item", "Name", *weeks])
        for row in range(1, 13):
            sheet.write_row(row, 0, [f"A{row}", NAME, *(5 + (row * week) % 17 for week in range(40))])
    costs = "--order-cost 20 --holding-cost 1 --shortage-cost 9 --unit-cost 3 --supplier Mill"
    restock(f"import sales.xlsx --as history --horizon 8 {costs} --out shop.json")
    restock("plan shop.json --jobs 2 --method milp --out plan.pdf --out plan.xlsx --out plan.ics")
    restock("backtest shop.json --last 4 --policy minmax --out backtest.pdf")
    with open("plan.xlsx", "rb"):
        assert "such as Excel" in restock("orders shop.json --place --out plan.xlsx", status=2)
    said = restock("orders shop.json --place --language tr --out order.pdf --odoo odoo.csv")
    assert NAME in said and "Placed PO-0001" in said and "boxes" not in said, said
    order = " ".join(pypdf.PdfReader("order.pdf").pages[0].extract_text().split())
    assert "Satın alma siparişi" in order and "绿" in order, ascii(order)
    with open("odoo.csv", encoding="utf-8-sig") as file:
        assert [row["name"] for row in csv.DictReader(file)] == ["PO-0001", *[""] * 11]


@contextmanager
def open_window() -> Iterator[None]:
    user32, title = ctypes.windll.user32, ctypes.create_unicode_buffer(200)

    def window() -> int:
        found = 0
        while found := user32.FindWindowExW(0, found, None, None):
            user32.GetWindowTextW(found, title, len(title))
            if title.value.startswith("shop") and user32.IsWindowVisible(found):
                break
        return found

    logged = LOG.stat().st_size
    program = subprocess.Popen([FOLDER / "restock.exe", "shop.json"], env=NO_PYTHON)
    try:
        wait_until(window, "the window opened")
        yield
        user32.PostMessageW(window(), WM_CLOSE, 0, 0)
        assert program.wait(120) == 0
    finally:
        program.kill()
    entries = LOG.read_bytes()[logged:].decode()
    assert "window ended" in entries and "error" not in entries, entries


def main() -> None:
    install()
    notices = (FOLDER / "NOTICES.txt").read_text(encoding="utf-8")
    assert all(
        name in notices
        for name in ("SCIP", "HiGHS", "COIN-OR", "RE2", "Abseil", "Mesa", "LLVM", "three years")
    )
    print("Installed.", flush=True)
    installed = set(FOLDER.rglob("*"))
    buy()
    assert set(FOLDER.rglob("*")) == installed, "It compiled something, or wrote into its own folder."
    print("Went from a sales file to a purchase order.", flush=True)

    with open_window():
        assert subprocess.run([SETUP, "/S"]).returncode == 2, "It replaced a running program."
    settings = SETTINGS.read_bytes()
    assert b"window=" in settings, "The window kept no settings."
    own = FOLDER / "_internal" / "my scenario.json"
    own.write_text("{}")
    install()
    assert SETTINGS.read_bytes() == settings and own.exists()
    assert "Placed earlier in this period: PO-0001" in restock("orders shop.json")
    print("Opened the window, and installed again with its settings kept.", flush=True)

    subprocess.run([FOLDER / "uninstall.exe", "/S"], check=True)
    wait_until(lambda: not registered(LISTED), "it was removed")
    assert set(FOLDER.rglob("*")) == {own.parent, own} and not SHORTCUT.exists()
    assert SETTINGS.read_bytes() == settings and Path("shop.json").exists()
    own.unlink()
    print("Removed it, and the planner's files stayed.")


if __name__ == "__main__":
    os.chdir(tempfile.mkdtemp(prefix="Ürün "))
    main()
