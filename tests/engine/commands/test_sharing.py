"""Commands that meet at one file."""

import subprocess
import sys
from pathlib import Path

import pytest

from engine import InputError, load_scenario, save_scenario
from engine.files import changing, reading
from engine.files.locking import ScenarioLock
from resources import FOLDER

IMPORT = "import f.csv --order-cost 9 --holding-cost 1 --shortage-cost 5"


def start(*arguments):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([sys.executable, *map(str, arguments)], cwd=FOLDER.parent, text=True, **pipes)


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_two_commands_at_once_place_two_orders(save, tmp_path):
    save({"supplier": "A"}, {"id": "Q", "supplier": "B"}, suppliers=[{"id": "A"}, {"id": "B"}])
    lock = ScenarioLock(path := tmp_path / "a.json")
    assert lock.take()
    runs = [start("main.py", "orders", path, "--place", "--jobs", 1, "--for-supplier", id) for id in "AB"]
    assert all("Waiting" in run.stderr.readline() for run in runs)
    lock.release()
    for run in runs:
        run.communicate()
        assert run.returncode == 0
    orders = load_scenario(path).purchasing.orders
    assert [order.number for order in orders] == ["PO-0001", "PO-0002"]
    assert {order.supplier for order in orders} == {"A", "B"} and names(tmp_path) == ["a.json"]


def test_a_lock_ends_with_its_process(restock, save, tmp_path, monkeypatch):
    save()
    monkeypatch.setattr(changing, "WAIT_SECONDS", 0.05)
    code = "import sys, engine.files.locking as m; x = m.ScenarioLock(sys.argv[1]); print(x.take()); input()"
    with start("-u", "-c", code, tmp_path / "a.json") as holder:
        assert holder.stdout.readline() == "True\n"
        refused = restock("orders a.json --place")
        assert refused.status == 2 and "in use" in refused.err
        assert restock("orders a.json").status == 0
        holder.kill()
    assert "Placed PO-0001" in restock("orders a.json --place").err and names(tmp_path) == ["a.json"]


def test_what_a_script_wrote_meanwhile_is_not_overwritten(save, tmp_path):
    save()
    with changing.changing(path := tmp_path / "a.json", path, print) as file:
        scenario = file.load()
        save({"on_hand": 5})
        with pytest.raises(InputError, match="meanwhile"):
            file.save(scenario)
    assert load_scenario(path).items[0].on_hand == 5


@pytest.mark.parametrize("line", [IMPORT, f"{IMPORT} --into b.json", "roll b.json --sales s.csv"])
def test_a_replaced_scenario_is_kept_each_time(restock, save, tmp_path, line):
    save()
    Path("f.csv").write_text("item,2027-01-04,2027-01-11\nP,3,4")
    Path("s.csv").write_text("item,sold\nP,3")
    Path("b.json").write_bytes(Path("a.json").read_bytes())
    for count in (1, 2):
        save({"on_hand": count})
        old, run = Path("a.json").read_bytes(), restock(f"{line} --out a.json")
        kept = {path.read_bytes(): path.name for path in tmp_path.glob("a *.json")}
        assert run.status == 0 and len(kept) == count and kept[old] in run.err
    assert restock(f"{IMPORT} --into a.json --out a.json").status == 0
    assert len(list(tmp_path.glob("a *.json"))) == 2


def test_a_backtest_does_not_replace_a_scenario(restock, save):
    save()
    Path("b.json").write_bytes(Path("a.json").read_bytes())
    assert "is a scenario" in restock("backtest a.json --out b.json").err


def test_a_file_too_large_to_open_is_not_saved(save, tmp_path, monkeypatch):
    save()
    scenario = load_scenario(path := tmp_path / "a.json")
    monkeypatch.setattr(reading, "MOST_BYTES", 1000)
    with pytest.raises(InputError, match="could not be opened again"):
        save_scenario(scenario.edited(name="x" * 1000), path)
    assert load_scenario(path) == scenario
