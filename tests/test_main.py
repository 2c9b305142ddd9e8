"""The program as a shell starts it, with no display."""

import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest

import main

ROOT = Path(main.__file__).parent
COMMAND = [sys.executable, str(ROOT / "main.py")]
NO_DISPLAY = {
    k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
}
ITEM = {
    "id": "Şal",
    "demand": {"distribution": "poisson", "mean": [20, 40, 60, 40]},
    "costs": {"order": 100, "holding": 1, "shortage": 10},
}
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs named pipes and signals")


@pytest.fixture
def scenario_path(tmp_path):
    path = tmp_path / "a.json"
    path.write_text(json.dumps({"format": 1, "items": [ITEM]}))
    return path


@pytest.fixture
def opened(monkeypatch):
    """The files with which the window was asked to open."""
    paths = []
    monkeypatch.setattr("gui.shell.app.run", lambda path: paths.append(path) or 0)
    return paths


def test_no_command_opens_the_window(opened, scenario_path):
    assert main.main([]) == main.main([str(scenario_path)]) == 0
    assert opened == [None, str(scenario_path)]


def test_a_mistyped_command_opens_no_window(opened, capsys):
    assert main.main(["studdy"]) == 2
    assert "study" in capsys.readouterr().err and not opened


def test_version(capsys):
    assert main.main(["--version"]) == 0
    assert capsys.readouterr().out.startswith("restock ")


@pytest.mark.parametrize("command", main.COMMANDS)
def test_help(capsys, command):
    assert main.main([command, "--help"]) == 0
    assert f"restock {command}" in capsys.readouterr().out


def test_importing_it_loads_nothing_heavy():
    code = "import sys, main; print({'numpy', 'PySide6', 'engine'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).strip() == "set()"


def test_a_pdf_needs_no_display_and_a_console_need_not_be_utf8(scenario_path, tmp_path):
    line = [
        *COMMAND,
        "plan",
        scenario_path,
        "--policy",
        "minmax",
        "--out",
        tmp_path / "a.pdf",
        "--language",
        "en",
    ]
    run = subprocess.run(
        line,
        env=NO_DISPLAY | {"PYTHONIOENCODING": "ascii", "QT_QPA_PLATFORMTHEME": "gtk3"},
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr
    assert run.stdout.startswith(r"\u015eal") and '"order"' in run.stdout
    assert len(run.stderr.splitlines()) == 1
    text = pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    assert "Şal" in text and "109" in text


def test_a_pdf_has_the_systems_fonts_and_warns_of_what_none_has(tmp_path):
    # U+0378 is not assigned, so no font has it. Windows comes with fonts for Arabic and Chinese.
    name = "\u0378 شاي 绿茶" if sys.platform == "win32" else "\u0378"
    (path := tmp_path / "a.json").write_text(json.dumps({"format": 1, "items": [ITEM | {"name": name}]}))
    line = [*COMMAND, "plan", path, "--policy", "minmax", "--out", tmp_path / "a.pdf"]
    run = subprocess.run(line, env=NO_DISPLAY, capture_output=True, encoding="utf-8")
    assert run.returncode == 0 and "printed as boxes: \u0378. " in run.stderr and name in run.stdout


@posix_only
def test_a_reader_that_leaves_causes_no_noise(scenario_path):
    with subprocess.Popen(
        [*COMMAND, "plan", scenario_path], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as run:
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 0)


@posix_only
def test_ctrl_c_ends_it_quietly(tmp_path):
    os.mkfifo(pipe := tmp_path / "slow.json")
    run = subprocess.Popen(
        [*COMMAND, "plan", pipe],
        stderr=subprocess.PIPE,
        text=True,
        # A test runner in the background passes on its deafness to the signal.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    # Opening returns once the command has begun to read.
    with run, pipe.open("w"):
        run.send_signal(signal.SIGINT)
        assert (run.stderr.read(), run.wait()) == ("Interrupted.\n", 130)


def test_the_python_example_in_the_manual_prints_what_it_shows(tmp_path, monkeypatch, capsys):
    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    code, shown = re.search(r"```python\n(.*?)```\s+```text\n(.*?)```", manual, re.DOTALL).groups()
    monkeypatch.chdir(tmp_path)
    exec(code, {"__name__": "__main__"})
    assert capsys.readouterr().out == shown


def test_the_manual_names_all_that_the_engine_offers():
    import engine

    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert [name for name in engine.__all__ if not re.search(rf"\| .*`{name}[`(]", manual)] == []


def test_the_window_loads_without_the_slowest_libraries():
    slowest = {"scipy.special", "scipy.optimize", "ortools", "numba"}
    code = f"import sys, gui.shell.desktop; print({slowest} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).strip() == "set()"


def test_the_example_is_planned_and_explained_without_scipys_functions():
    code = """if True:
        import sys, engine
        from engine.buying.explaining import explain
        from gui.shell.examples import example
        scenario = example()
        assert explain(engine.decide(scenario).lines[0], scenario.items[0]).parts
        assert "scipy.special" not in sys.modules
    """
    subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)
