"""The terms of an order as a whole that the plans for later periods leave out or cannot meet."""

from collections.abc import Iterable

from engine.messages import Message
from engine.model.item import Item
from engine.model.plan import Policy
from engine.model.results import ScenarioResult
from engine.model.scenario import Scenario


def terms_left_out(
    scenario: Scenario, result: ScenarioResult, policy: Policy, items: Iterable[Item] | None = None
) -> list[str]:
    """The warnings of the suppliers of `items`, or of all, and one about the budget."""
    ids = dict.fromkeys(item.supplier or "" for item in (scenario.items if items is None else items))
    plans = (supplier.plans.get(policy) for id in ids if (supplier := result.suppliers.get(id)))
    warnings = [warning for plan in plans if plan for warning in plan.warnings]
    if scenario.calendar is None and (
        scenario.settings.holidays or any(each.shutdowns for each in scenario.suppliers)
    ):
        warnings.append(
            Message("The periods have no dates, so the plans leave out shutdowns and public holidays.")
        )
    if scenario.purchasing.budget is not None:
        warnings.append(Message("The budget limits only this period's orders. The plans leave it out."))
    return warnings
