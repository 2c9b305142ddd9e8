import io
import sys
import threading

from engine.commands import console


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.showed_progress = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        if "3/8" in text:
            self.showed_progress.set()
        return super().write(text)


def test_a_terminal_gets_a_progress_bar(monkeypatch, capsys):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    with console.progress_bar("Planning", " items") as advance:
        advance(3, 8)
        assert terminal.showed_progress.wait(30)
    assert capsys.readouterr().out == ""


def test_columns_line_up_with_wide_and_combining_letters():
    rows = [["Item", "n"], ["亚麻", "10"], ["s\u0327al", "7"]]
    assert console.table(rows, "<>") == ["Item   n", "----  --", "亚麻  10", "s\u0327al    7"]


def test_windows_writes_redirected_output_in_utf8(monkeypatch):
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    for name in ("stdout", "stderr"):
        monkeypatch.setattr(sys, name, io.TextIOWrapper(io.BytesIO(), "cp1252", newline=""))
    with monkeypatch.context() as windows:
        windows.setattr(sys, "platform", "win32")
        console.prepare_streams()
    console.show(["Şal 绿茶"])
    assert sys.stdout.buffer.getvalue().decode() == "Şal 绿茶\n"
