"""The forecast and its spread."""

from engine.messages import Message
from engine.model import fields as f
from engine.terms.term import Limits, Term
from engine.terms.units import NONE, UNITS

FORECAST = Term(
    "demand.mean",
    Message("Forecast"),
    Message(
        "The demand that you expect in the period. Type it, or paste a row or a column from a spreadsheet."
    ),
    UNITS,
    limits=Limits(0, f.MOST_DEMAND),
    by_period=True,
    alias="forecast",
    headers="point forecast, yhat, tahmin, demand forecast, sales forecast, talep tahmini, satis tahmini,"
    " fcst, mean demand, expected demand, demand, talep, mean, prediction, quantity, qty, miktar,"
    " sales, satis, satislar, units, units sold, adet, usage, tuketim, beklenen talep, value, y",
    has_flag=False,
)
DEMAND = (
    Term(
        "demand.cv",
        Message("Spread (cv)"),
        Message(
            "How far demand tends to miss the forecast: its standard deviation as a share of the forecast. "
            "With no spread given, Restock assumes one and shows it in the table."
        ),
        Message("% of forecast"),
        limits=Limits(0, 100, percent=True, optional=True),
        blank=NONE,
        by_period=True,
        headers="coefficient of variation, demand cv, degisim katsayisi, degiskenlik katsayisi, varyasyon "
        "katsayisi, sapma cv",
    ),
    Term(
        "demand.sd",
        Message("Spread (sd)"),
        Message("The standard deviation of demand in a period, in units. It replaces a percentage spread."),
        UNITS,
        limits=Limits(0, f.MOST_DEMAND, optional=True),
        blank=NONE,
        by_period=True,
        headers="standard deviation, std, stdev, std dev, stddev, sigma, forecast sd, demand sd, mean se, "
        "spread, standart sapma, std sapma, sapma, sapma sd, yayilim",
    ),
    Term(
        "demand.distribution",
        Message("Shape of demand"),
        Message(
            "The shape of demand around the forecast. Automatic suits both fast and slow sellers. "
            "Poisson takes no spread."
        ),
        kind="choice",
        choices={
            "auto": Message("Automatic"),
            "normal": Message("Normal"),
            "poisson": Message("Poisson"),
            "gamma": Message("Gamma"),
            "negative_binomial": Message("Negative binomial"),
        },
        headers="demand law, dagilim, talep dagilimi",
        spellings={
            "auto": "auto automatic otomatik",
            "normal": "normal gaussian",
            "poisson": "poisson",
            "gamma": "gamma gama",
            "negative_binomial": "negativebinomial negbin nb negatifbinom",
        },
    ),
    Term(
        "lost_sales",
        Message("When short"),
        Message("Whether customers wait for the next delivery or buy elsewhere."),
        kind="choice",
        choices={False: Message("Customers wait"), True: Message("Sales are lost")},
        headers="when short, kayip satis, satis kaybi",
        column_label=Message("Lost sales"),
        spellings={
            True: "yes y true 1 x lost salesarelost evet e dogru kayip satiskaybedilir",
            False: "no n false 0 backorder backordered customerswait hayir h yanlis musteribekler",
        },
        column_help=Message("Yes if customers do not wait for stock."),
    ),
    Term(
        "ending",
        Message("At the end"),
        Message("Whether the item still sells after the last period, or its stock should run down by then."),
        kind="choice",
        choices={"continue": Message("Keeps selling"), "run_out": Message("Runs out")},
        headers="bitis, sonunda, plan sonunda",
        spellings={
            "continue": "continue keepsselling devam satissurer",
            "run_out": "runout runsout tukenir biter stokeritilir",
        },
        column_help=Message("“Keeps selling” if the item does so after the last period, or “Runs out”."),
    ),
)
