import json
import statistics

import pytest

from engine import StopRule
from engine.study import paper
from engine.study.report import study_json, summary, tables
from engine.study.run import run_study


@pytest.fixture(scope="module")
def study():
    return run_study(jobs=1)


@pytest.mark.parametrize("factor", ["pattern", "order", "shortage", "cv"])
def test_the_restated_appendix_gives_the_restated_tables(factor):
    for level, printed in paper.printed_table(factor).items():
        gaps = [case.printed_gap for case in paper.cases() if getattr(case, factor) == level]
        assert statistics.fmean(gaps) == pytest.approx(printed.mean, abs=0.00006)


def test_all_144_min_max_costs_are_within_0_9_percent_of_the_paper(study):
    assert study.complete
    assert len(study.results) == 144
    for result in study.results:
        assert result.minmax.expected_cost == pytest.approx(result.case.printed_minmax, rel=0.009)


def test_all_144_calendars_are_proven_optimal(study):
    assert [result.case.name for result in study.results if not result.fixed.proven_optimal] == []
    assert min(result.gap for result in study.results) > -1e-9


def test_the_mean_gaps_are_those_of_an_independent_prototype(study):
    assert study.overall.recomputed.mean == pytest.approx(0.0236, abs=0.0001)
    means = [group.recomputed.mean for group in study.groups("pattern")]
    assert means == pytest.approx([0.0098, 0.0222, 0.0164, 0.0460], abs=0.0001)


def test_tables_and_json_hold_printed_and_recomputed_figures(study):
    cases, patterns, *others = tables(study)
    assert cases.rows[0][:6] == ("D1", "64", "9", "0.1", "1,630", "1,630.9")
    assert patterns.rows[0][:3] == ("D, steady", "1.23%", "0.98%")
    assert [len(table.rows) for table in (cases, patterns, *others)] == [144, 5, 6, 3, 2]
    data = json.loads(json.dumps(study_json(study), allow_nan=False))
    assert data["cases"][135]["case"] == "O28"
    assert data["cases"][135]["recomputed"]["fixed"] == pytest.approx(5168.77, abs=0.01)
    assert data["tables"]["3"]["rows"][0]["printed"]["mean"] == 0.0177
    assert "144 of 144 calendars are proven optimal." in summary(study)


def test_a_cancelled_study_says_so_and_holds_only_finished_cases():
    steps = []
    stop = StopRule(cancelled=lambda: any(step.done for step in steps))
    study = run_study(stop=stop, progress=steps.append, jobs=1)
    assert not study.complete
    assert 0 < len(study.results) < 144
    assert all(result.fixed.proven_optimal for result in study.results)
    assert "incomplete" in summary(study)[0]
    assert all(len(row) == len(table.headers) for table in tables(study) for row in table.rows)


def test_the_papers_milp_is_set_beside_the_optimum():
    study = run_study(paper_milp=True, cases=paper.cases()[:1])
    (result,) = study.results
    assert result.paper_milp.method == "paper"
    assert result.paper_milp.expected_cost >= result.fixed.expected_cost - 1e-6
    assert tables(study)[0].rows[0][-2] == f"{result.paper_milp.model_objective:,.1f}"
