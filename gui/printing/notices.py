"""The tinted boxes of a printout: the ordering rule, and the warnings."""

from collections.abc import Iterator, Sequence

from engine.analysis.present import past_start
from engine.catalogue.left_out import terms_left_out
from engine.exporting.report import Report
from engine.inventory.advice import ONLY_A_GUIDE, always_tops_up, position_in_words, rule_in_words
from engine.messages import Message, listed
from engine.model.item import Item
from engine.model.plan import POLICY_NAMES
from gui.core.text import period_unit, tr, translated
from gui.printing.blocks import callout
from gui.printing.canvas import BODY, SMALL, STRONG
from gui.printing.pages import PageSetter, Strip
from gui.printing.wording import order_sizes

MOST_WARNINGS = 12
MOST_UNPLANNED_IDS = 40
# Of one kind, with figures of their own.
MOST_SPELLED_OUT = 4


def rule_box(layout: PageSetter, report: Report, items: Sequence[Item]) -> Iterator[Strip]:
    tops_up = all(always_tops_up(plan) for item in items if (plan := report.plan_of(item)))
    rule, *limits = map(translated, rule_in_words(items[0], tops_up=tops_up))
    if len(items) > 1:
        limits = [tr("Then keep to the item's order sizes.")] * any(map(order_sizes, items))
        limits += [translated(ONLY_A_GUIDE)] * any(item.perishes for item in items)
    if all(map(report.watches_stock, items)):
        reviews = tr("Review the stock every {unit}.", unit=period_unit(report.scenario.calendar))
    elif extras := [plan for item in items if (plan := report.plan_of(item)) and plan.table.extra_S]:
        reviews = tr(
            "Between the dates, place an extra order if the position falls to its line: about "
            "{count:,.1f} are expected.",
            count=sum(plan.extra_orders for plan in extras),
        )
    else:
        reviews = tr("Review the stock on the listed dates only.")
    position = translated(
        position_in_words(
            max(
                map(report.planned, items),
                key=lambda item: (
                    item.longest_lead_time > item.lead_time,
                    not item.lost_sales,
                    item.lead_time,
                ),
            )
        )
    )
    if warehouse := next((item for item in items if item.id in report.scenario.links.chains), None):
        position = " ".join(
            dict.fromkeys((position, translated(position_in_words(report.planned(warehouse)))))
        )
    return callout(layout, [(" ".join([rule, *limits]), STRONG), (f"{reviews} {position}", BODY)])


def warning_box(layout: PageSetter, report: Report, items: Sequence[Item]) -> Iterator[Strip]:
    """Items that have no plan come first. A warning that several items share is given once."""
    unplanned = [item for item in items if report.plan_of(item) is None]
    problems = [(item, report.why_no_plan(item)) for item in unplanned]
    problems += [
        (item, text)
        for item in items
        for text in report.warnings_of(item, of_slight_risks=False)
        if _applies(report, item, text)
    ]
    suppliers = map(report.result.suppliers.get, dict.fromkeys(item.supplier or "" for item in items))
    texts = [translated(past)] if (past := past_start(report.scenario.calendar)) else []
    texts += [translated(supplier.error) for supplier in suppliers if supplier and supplier.error]
    texts += map(translated, terms_left_out(report.scenario, report.followed, report.policy, items))
    if len(items) == 1:
        texts += [translated(text) for _, text in problems]
        return callout(layout, [(text, SMALL) for text in texts], warning=True)
    alike: dict[str, list[tuple[Item, str]]] = {}
    for item, text in problems:
        alike.setdefault(text.template if isinstance(text, Message) else text, []).append((item, text))
    texts += [text for group in alike.values() for text in _of_one_kind(group)]
    if len(texts) > MOST_WARNINGS:
        texts[MOST_WARNINGS:] = [tr("… and {count} more", count=len(texts) - MOST_WARNINGS)]
    return callout(layout, [(text, SMALL) for text in texts], warning=True)


def unplanned_box(layout: PageSetter, report: Report) -> Iterator[Strip]:
    """The items that are missing from a printout must be seen on its first page."""
    unplanned = [item.id for item in report.items if report.plan_of(item) is None]
    text = tr(
        "Not planned ({count:,}): {items}", count=len(unplanned), items=listed(unplanned, MOST_UNPLANNED_IDS)
    )
    return callout(layout, [(text, STRONG)] * bool(unplanned), warning=True)


def _applies(report: Report, item: Item, warning: str) -> bool:
    """False for a warning about another policy's plan."""
    printed = POLICY_NAMES[plan.policy if (plan := report.plan_of(item)) else report.policy]
    return not isinstance(warning, Message) or warning.values.get("policy", printed) == printed


def _of_one_kind(group: Sequence[tuple[Item, str]]) -> Iterator[str]:
    """Items share a sentence only if it is true of each. The likeliest shortages are spelled out first."""
    same: dict[str, list[tuple[Item, str]]] = {}
    for item, text in sorted(group, key=lambda pair: -getattr(pair[1], "values", {}).get("chance", 0)):
        same.setdefault(text.replace(f"“{item.id}”", ""), []).append((item, text))
    variants = list(same.values())
    yield from map(_shared_warning, variants[:MOST_SPELLED_OUT])
    if rest := [item.id for variant in variants[MOST_SPELLED_OUT:] for item, _ in variant]:
        yield tr(
            "The same kind of warning, with other figures, for {count:,} more: {items}",
            count=len(rest),
            items=listed(rest, 12),
        )


def _shared_warning(group: Sequence[tuple[Item, str]]) -> str:
    (item, text), *others = group
    said = translated(text)
    if f"“{item.id}”" not in text:
        said = tr("Item “{item}”: {problem}", item=item.id, problem=said)
    if not others:
        return said
    ids = listed((other.id for other, _ in others), 12)
    return tr("{warning} Likewise for {count:,} more: {items}", warning=said, count=len(others), items=ids)
