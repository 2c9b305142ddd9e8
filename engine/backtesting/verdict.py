"""What a backtest comes to: in words, and as the policies to run by."""

from collections.abc import Iterator, Mapping

from engine.analysis.figures import difference
from engine.analysis.suitability import FIXED_DATES_WORTH
from engine.backtesting.results import TRIED_NAMES, Backtest, PolicyResult, Tally, TriedPolicy, summed
from engine.messages import Message, listed
from engine.model.plan import CALENDAR_POLICIES, Policy
from engine.model.scenario import Scenario

RESTOCKS_OWN: tuple[Policy, ...] = ("minmax", "fixed", "hybrid")
# A difference in fill rate that is worth a word beside one in cost.
TELLING_SERVICE = 0.005
ITEMS_NAMED = 3

# A supplier's id with None, or None with the id of an item that has no supplier.
Owner = tuple[str | None, str | None]


def verdict(backtest: Backtest) -> list[Message]:
    """It begins with the policy that the planner runs by, or with the best one if that was not tried."""
    totals, own = _achieved(backtest.totals()), leading_policy(backtest)
    sentences = list(_against(backtest, totals, own, "rule_of_thumb")) if own in totals else []
    if own in CALENDAR_POLICIES and "rule_of_thumb_fixed" in totals:
        sentences.append(_compared(totals, own, "rule_of_thumb_fixed"))
    if better := better_policy(backtest):
        sentences.append(_compared(totals, better, own))
        if totals[own].cost > totals["rule_of_thumb"].cost:
            sentences.append(_compared(totals, better, "rule_of_thumb"))
    elif own != "fixed" and "minmax" in totals and "fixed" in totals:
        sentences.append(_compared(totals, "fixed", "minmax"))
    with_rule = _achieved(backtest.totals("current"))
    if own != "current" and own in with_rule:
        if "current" not in totals:
            count = sum("current" in each for each in backtest.items.values())
            sentences.append(Message("Items with a current rule: {count:,}. On those:", count=count))
        sentences += _against(backtest, with_rule, own, "current")
    return sentences


def leading_policy(backtest: Backtest) -> TriedPolicy:
    totals = _achieved(backtest.totals())
    return backtest.runs_by if backtest.runs_by in totals else _cheapest(totals) or "rule_of_thumb"


def better_policy(backtest: Backtest) -> Policy | None:
    """The cheapest of Restock's policies, if it beats the one that the planner runs by."""
    totals = _achieved(backtest.totals())
    best, own = _cheapest(totals), totals.get(backtest.runs_by)
    return best if best and own and totals[best].cost < own.cost else None


def suggested_policies(backtest: Backtest) -> dict[Owner, Policy]:
    """Fixed dates where they cost little more than the best policy did, and that one elsewhere."""
    parts: dict[Owner, list[dict[TriedPolicy, PolicyResult]]] = {
        (id, None): [fees] for id, fees in backtest.suppliers.items()
    }
    for id, results in backtest.items.items():
        supplier = backtest.supplier_of.get(id)
        parts.setdefault((supplier, None if supplier else id), []).append(results)
    suggested: dict[Owner, Policy] = {}
    for owner, each in parts.items():
        totals = _achieved(summed(each))
        if "fixed" in totals and "minmax" in totals and (best := _cheapest(totals)):
            is_near = totals["fixed"].cost <= totals[best].cost * (1 + FIXED_DATES_WORTH)
            suggested[owner] = "fixed" if is_near else best
    return suggested


def suggestion_in_words(suggested: Mapping[Owner, Policy]) -> Message | None:
    """None unless the suggestion is a mix."""
    fixed = [supplier or item for (supplier, item), policy in suggested.items() if policy == "fixed"]
    if not 0 < len(fixed) < len(suggested):
        return None
    return Message(
        "Fixed dates cost at most {worth:.0f}% more than the best policy for {count:,} of {total:,} "
        "suppliers and items without one ({names}).",
        worth=100 * FIXED_DATES_WORTH,
        count=len(fixed),
        total=len(suggested),
        names=listed(fixed, ITEMS_NAMED),
    )


def with_suggested(scenario: Scenario, suggested: Mapping[Owner, Policy]) -> Scenario:
    """Each supplier, and each item without one, gets its policy where that is not the scenario's."""

    def own(owner: Owner) -> dict[str, Policy | None]:
        return {"policy": None if suggested.get(owner) == scenario.settings.policy else suggested.get(owner)}

    suppliers = tuple(
        each.model_copy(update=own((each.id, None))) if (each.id, None) in suggested else each
        for each in scenario.suppliers
    )
    items = tuple(
        item.model_copy(update=own((None, item.id)))
        if (None, item.id) in suggested or (item.policy and (item.supplier, None) in suggested)
        else item
        for item in scenario.items
    )
    return scenario.model_copy(update={"suppliers": suppliers, "items": items})


def _achieved(results: Mapping[TriedPolicy, PolicyResult]) -> dict[TriedPolicy, Tally]:
    return {name: result.achieved for name, result in results.items()}


def _cheapest(totals: Mapping[TriedPolicy, Tally]) -> Policy | None:
    return min(
        (name for name in RESTOCKS_OWN if name in totals), key=lambda name: totals[name].cost, default=None
    )


def _against(
    backtest: Backtest, totals: Mapping[TriedPolicy, Tally], own: TriedPolicy, rival: TriedPolicy
) -> Iterator[Message]:
    if own == rival:
        return
    ours, theirs = totals[own], totals[rival]
    sentence = _compared(totals, own, rival, is_in_use=own == backtest.runs_by and rival == "rule_of_thumb")
    if ours.cost <= theirs.cost:
        yield sentence
    else:
        yield Message("{comparison} It does not win here.", comparison=sentence)
        losses = {
            id: each[own].achieved.cost - each[rival].achieved.cost
            for id, each in backtest.items.items()
            if rival in each
        }
        worst = [id for id in sorted(losses, key=lambda id: -losses[id])[:ITEMS_NAMED] if losses[id] > 0]
        yield _cause(ours, theirs, own)
        if worst:
            yield Message("It loses the most on {items}.", items=listed(worst))
    if abs(ours.fill_rate - theirs.fill_rate) > TELLING_SERVICE:
        yield Message(
            "It would have served {own:.1f}% of demand from stock, against {other:.1f}%.",
            own=100 * ours.fill_rate,
            other=100 * theirs.fill_rate,
        )


def _compared(
    totals: Mapping[TriedPolicy, Tally], own: TriedPolicy, rival: TriedPolicy, *, is_in_use: bool = False
) -> Message:
    amount, share = difference(totals[own].cost, totals[rival].cost)
    others = {
        "minmax": Message("min-max"),
        "fixed": Message("the fixed calendar"),
        "hybrid": Message("hybrid"),
        "current": Message("your current rule"),
        "chosen": Message("your mix of policies"),
        "rule_of_thumb": Message("the rule of thumb"),
        "rule_of_thumb_fixed": Message("the rule of thumb on fixed dates"),
    }
    name = Message("{policy}, which you run by,", policy=TRIED_NAMES[own]) if is_in_use else TRIED_NAMES[own]
    if not amount:
        return Message("{policy} would have cost the same as {rival}.", policy=name, rival=others[rival])
    values = {"policy": name, "rival": others[rival], "amount": abs(amount), "share": 100 * abs(share)}
    if amount < 0:
        return Message("{policy} would have cost {amount:,.2f} ({share:.1f}%) less than {rival}.", **values)
    return Message("{policy} would have cost {amount:,.2f} ({share:.1f}%) more than {rival}.", **values)


def _cause(ours: Tally, theirs: Tally, own: TriedPolicy) -> Message:
    shortage, holding = ours.shortage_cost - theirs.shortage_cost, ours.holding_cost - theirs.holding_cost
    waste = ours.waste_cost - theirs.waste_cost
    ordering = ours.cost - theirs.cost - shortage - holding - waste
    if waste > max(shortage, holding, ordering, 0):
        return Message("The main cause is waste, which costs {amount:,.2f} more.", amount=waste)
    if shortage >= max(holding, ordering):
        if own in CALENDAR_POLICIES and not ours.extra_orders:
            return Message(
                "The main cause is running short between its dates, which costs {amount:,.2f} more. "
                "An extra order cost lets it order between them.",
                amount=shortage,
            )
        return Message("The main cause is running short, which costs {amount:,.2f} more.", amount=shortage)
    if holding >= ordering:
        return Message("The main cause is holding stock, which costs {amount:,.2f} more.", amount=holding)
    return Message("The main cause is ordering, which costs {amount:,.2f} more.", amount=ordering)
