from engine import Scenario
from engine.forecasting import method
from engine.forecasting.history import History
from engine.forecasting.refreshing import refreshed
from engine.model.calendar import Calendar

COSTS = {"order": 20, "holding": 1, "shortage": 9}
START = "2027-01-04"


def forecast(sales, cycle, horizon, start=START):
    period = {7: "day", 52: "week", 12: "month"}.get(cycle)
    return method.forecast(History(sales, period and Calendar(start=start, period=period)), horizon)


def shop(*histories, periods=9, period="week", start=START):
    """A history is a list of sales, or all the fields of an item's sales record."""
    items = [
        {
            "id": str(k),
            "demand": {"mean": [0] * periods},
            "costs": COSTS,
            "sales": {"drives_forecast": True, **(sold if isinstance(sold, dict) else {"sold": sold})},
        }
        for k, sold in enumerate(histories)
    ]
    return refreshed(Scenario(calendar={"start": start, "period": period}, items=items))
