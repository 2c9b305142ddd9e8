"""Keeps an item's sales record in step when periods pass or are rearranged."""

from collections.abc import Sequence

from engine.forecasting.past import uncorrected
from engine.forecasting.promotions import moved
from engine.forecasting.refreshing import made_before_override, standing_override
from engine.model.item import Item
from engine.model.sales import MOST_PAST_PERIODS, Sales


def sales_after_period(item: Item, sold: float | None, *, out_of_stock: bool = False) -> Sales | None:
    """The record once period 1 has passed. `item` is as it was before, and `sold` is None if not known."""
    if (sales := item.sales) is None:
        return None

    def older(marks: Sequence[int]) -> tuple[int, ...]:
        return tuple(ago + 1 for ago in marks if ago < MOST_PAST_PERIODS)

    made = list(sales.made_mean)
    if standing := standing_override(item):
        made[standing[0] - 1 :] = [made_before_override(item, period) for period in (*standing, standing[-1])]
    said = None if sales.drives_forecast else uncorrected(item)[0]
    changes = {
        "sold": (*sales.sold, None if sold is None else float(sold))[-MOST_PAST_PERIODS:],
        "forecast": (*sales.forecast, said)[-MOST_PAST_PERIODS:]
        if sales.forecast or said is not None
        else (),
        "one_offs": older(sales.one_offs),
        "out_of_stock": (1,) * out_of_stock + older(sales.out_of_stock),
        "days_out": (*sales.days_out, None)[-MOST_PAST_PERIODS:] if sales.days_out else (),
        "confirmed": older(sales.confirmed),
        "promotions": sales.promotions and moved(sales.promotions, 1),
        "oddities": (),
        "made_lift": sales.made_lift[1:],
        "made_mean": tuple(made[1:]),
        "made_sd": sales.made_sd[1:],
    }
    # Checking years of sales again would make rolling a large catalogue slow.
    return sales.model_copy(update=changes)


def sales_rearranged(item: Item, sources: Sequence[int]) -> Sales | None:
    """The record for a horizon whose periods are now these of the old one, counted from 0."""
    if (sales := item.sales) is None or not sales.made_mean:
        return sales
    lifts = dict(enumerate(sales.made_lift))
    changes = {"made_lift": tuple(lifts.get(index, 1.0) for index in sources) if lifts else ()}
    for name, now in (("made_mean", item.demand.mean), ("made_sd", item.demand.sd)):
        made = getattr(sales, name)
        whole = (*made, *now[len(made) :]) if made and isinstance(now, tuple) else ()
        changes[name] = tuple(whole[index] for index in sources) if whole else made[: len(sources)]
    return sales.model_copy(update=changes)
