from engine.catalogue.worker import attempt
from engine.commands.run import run_command
from engine.files import log


def test_an_error_is_logged_by_its_place_and_not_its_text(tmp_path, monkeypatch, capsys):
    def fail(arguments, loader):
        try:
            open(arguments.input)  # noqa: SIM115
        except OSError as error:
            raise KeyError("Secret linen") from error

    monkeypatch.setattr("engine.commands.plan.run", fail)
    assert run_command(["plan", str(tmp_path / "Secret firm.json"), "--item", "Secret id"], None) == 2
    assert str(log.log_file()) in capsys.readouterr().err
    attempt(float, "Secret price")
    report = log.bug_report()
    for words in (
        "plan started",
        "KeyError",
        "FileNotFoundError 2",
        "in fail",
        "status 2",
        "ValueError",
        "numpy",
    ):
        assert words in report
    assert "Secret" not in report and str(tmp_path.parent) not in report


def test_it_stays_small_and_keeps_the_latest(monkeypatch):
    monkeypatch.setattr(log, "MOST_BYTES", 500)
    for count in range(100):
        log.record(f"event {count}")
    sizes = [file.stat().st_size for file in log.log_file().parent.iterdir()]
    assert len(sizes) == 2 and max(sizes) < 600
    assert "event 90" in log.bug_report() and log.bug_report().endswith("event 99")


def test_a_log_that_cannot_be_written_stops_nothing(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "file"))
    log.record("lost")
    assert "lost" not in log.bug_report()
