"""The study as sentences and tables for people, and as JSON."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from engine.messages import Message
from engine.model.plan import Plan
from engine.study.paper import PATTERN_NAMES, Factor, Gaps
from engine.study.run import CaseGroup, CaseResult, Study

# The paper's number for each table, its title, and what it groups the cases by.
PAPER_TABLES: dict[Factor, tuple[int, Message, Message]] = {
    "pattern": (2, Message("Table 2: gap by demand pattern"), Message("Demand pattern")),
    "order": (3, Message("Table 3: gap by order cost"), Message("Order cost")),
    "shortage": (4, Message("Table 4: gap by shortage cost"), Message("Shortage cost")),
    "cv": (5, Message("Table 5: gap by uncertainty"), Message("Uncertainty (cv)")),
}


@dataclass(frozen=True)
class TextTable:
    """The first column names the row, and the others hold figures."""

    title: str
    headers: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


def tables(study: Study) -> list[TextTable]:
    """The cases, then Tables 2 to 5."""
    return [case_table(study), *(group_table(study, factor) for factor in PAPER_TABLES)]


def case_table(study: Study) -> TextTable:
    headers = [
        Message("Case"),
        Message("Order cost"),
        Message("Shortage cost"),
        Message("cv"),
        Message("(s,S) printed"),
        Message("(s,S) here"),
        Message("(R,S) printed"),
        Message("(R,S) here"),
        Message("Gap printed"),
        Message("Gap here"),
        Message("Calendar"),
    ]
    if study.with_paper_milp:
        headers += [Message("MILP objective"), Message("MILP true cost")]
    rows = (_case_row(result)[: len(headers)] for result in study.results)
    return TextTable(Message("The cases"), tuple(headers), tuple(rows))


def group_table(study: Study, factor: Factor) -> TextTable:
    _, title, heading = PAPER_TABLES[factor]
    headers = [
        heading,
        Message("Mean printed"),
        Message("Mean here"),
        Message("sd printed"),
        Message("sd here"),
    ]
    groups = study.groups(factor)
    if factor == "pattern":
        headers += [
            Message("Under 5% printed"),
            Message("Under 5% here"),
            Message("Under 1% printed"),
            Message("Under 1% here"),
        ]
        groups.append(study.overall)
    return TextTable(title, tuple(headers), tuple(_group_row(group)[: len(headers)] for group in groups))


def level_label(group: CaseGroup) -> str:
    if isinstance(group.level, str):
        return PATTERN_NAMES.get(group.level, group.level)
    return _general(group.level)


def summary(study: Study) -> list[Message]:
    results, overall = study.results, study.overall
    if overall.recomputed is None:
        return [Message("No case was finished.")]
    minmax = [r.minmax.expected_cost / r.case.printed_minmax - 1 for r in results]
    fixed = [r.fixed.expected_cost / r.case.printed_fixed - 1 for r in results]
    sentences = [
        Message(
            "The gap is what a fixed calendar (R,S) costs above min-max (s,S), as a share of its own cost. "
            "Its mean is {here} here and {printed} in the paper.",
            here=_percent(overall.recomputed.mean),
            printed=_percent(overall.printed.mean),
        ),
        Message(
            "Costs here differ from the printed ones by {minmax} for (s,S) and by {fixed} for (R,S).",
            minmax=_range(minmax),
            fixed=_range(fixed),
        ),
        Message(
            "{proven} of {cases} calendars are proven optimal.",
            proven=sum(result.fixed.proven_optimal for result in results),
            cases=len(results),
        ),
    ]
    if pairs := [(r.paper_milp, r.fixed) for r in results if r.paper_milp]:
        losses = [milp.expected_cost / best.expected_cost - 1 for milp, best in pairs]
        sentences.append(
            Message(
                "The paper's MILP plans cost {mean} above the optimum on average, and {most} at most.",
                mean=_percent(sum(losses) / len(losses)),
                most=_percent(max(losses)),
            )
        )
    if not study.complete:
        sentences.insert(
            0, Message("The study is incomplete: the figures here cover only the finished cases.")
        )
    return sentences


def study_json(study: Study) -> dict[str, Any]:
    """Gaps are shares: 0.024 is 2.4%."""
    return {
        "complete": study.complete,
        "errors": list(study.errors),
        "cases": [_case_json(result) for result in study.results],
        "tables": {
            str(number): {"by": factor, "rows": [asdict(group) for group in study.groups(factor)]}
            for factor, (number, _, _) in PAPER_TABLES.items()
        },
        "overall": {key: value for key, value in asdict(study.overall).items() if key != "level"},
    }


def _case_json(result: CaseResult) -> dict[str, Any]:
    case, milp = result.case, result.paper_milp
    return {
        "case": case.name,
        "pattern": case.pattern,
        "order": case.order,
        "shortage": case.shortage,
        "cv": case.cv,
        "printed": {"minmax": case.printed_minmax, "fixed": case.printed_fixed, "gap": case.printed_gap},
        "recomputed": {
            "minmax": result.minmax.expected_cost,
            "fixed": result.fixed.expected_cost,
            "gap": result.gap,
            "proven_optimal": bool(result.fixed.proven_optimal),
            "order_periods": list(result.fixed.table.review_periods),
        },
        "paper_milp": milp and _milp_json(milp),
    }


def _milp_json(plan: Plan) -> dict[str, Any]:
    return {
        "objective": plan.model_objective,
        "expected_cost": plan.expected_cost,
        "order_periods": list(plan.table.review_periods),
    }


def _case_row(result: CaseResult) -> tuple[str, ...]:
    case, milp = result.case, result.paper_milp
    return (
        case.name,
        _general(case.order),
        _general(case.shortage),
        _general(case.cv),
        _general(case.printed_minmax),
        _cost(result.minmax.expected_cost),
        _general(case.printed_fixed),
        _cost(result.fixed.expected_cost),
        _percent(case.printed_gap),
        _percent(result.gap),
        result.fixed.status,
        _cost(milp.model_objective if milp else None),
        _cost(milp.expected_cost if milp else None),
    )


def _group_row(group: CaseGroup) -> tuple[str, ...]:
    def cells(gaps: Gaps | None, sd: str) -> tuple[str, ...]:
        if gaps is None:
            return ("",) * 4
        return _percent(gaps.mean), sd, _general(gaps.under_5_percent), _general(gaps.under_1_percent)

    here = group.recomputed
    printed_cells = cells(group.printed, _general(group.printed.sd))
    here_cells = cells(here, Message("{value:.3f}", value=here.sd) if here and here.sd is not None else "")
    return level_label(group), *(
        cell for pair in zip(printed_cells, here_cells, strict=True) for cell in pair
    )


def _general(value: float | None) -> str:
    return "" if value is None else Message("{value:,g}", value=value)


def _cost(value: float | None) -> str:
    return "" if value is None else Message("{value:,.1f}", value=value)


def _percent(share: float) -> Message:
    return Message("{value:z.2f}%", value=100 * share)


def _range(shares: Sequence[float]) -> Message:
    return Message("{low:+.2f}% to {high:+.2f}%", low=100 * min(shares), high=100 * max(shares))
