"""The numbers that the forecast rests on. `bench_forecast stages` shows what each stage is worth."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Tuning:
    # Odd histories

    # A run without sales, or an off season, counts once chance would give it less often than this.
    luck: float = 1e-4
    # A freak is at least so many times all the item's other sales, leaving out this share of the highest.
    freak_ratio: float = 2.5
    freak_share: float = 0.02
    # With fewer periods of sales than this, it has to be higher in proportion.
    freak_sales: int = 30
    # Fewer periods with a sale than this, in the year before, set no rate that a silence could break.
    steady_sales: int = 8
    # The chance that a silent item sells again halves in so many years, and is 0 after so many.
    comeback_years: float = 0.08
    dead_years: float = 0.45
    # A new level differs by this factor and this t-score, and has lasted so many periods, or weeks of days.
    change_ratio: float = 2.0
    change_score: float = 7.0
    change_periods: int = 4

    # Prices, promotions and feasts

    # The log of a price over the regular one is cut to this range, and scaled to be as large as a promotion.
    price_range: tuple[float, float] = (-0.7, 0.4)
    price_scale: float = 3.0
    # The limits of the log of a lift, and of a period's relative error in fitting it.
    lift_range: tuple[float, float] = (-2.0, 3.5)
    residual_range: tuple[float, float] = (-1.0, 4.0)
    # In that fit, sales have a variance of mean + this × mean².
    lift_dispersion: float = 0.2
    # The evidence at which a product's or an item's own effect counts as much as its parent's.
    lift_shrinkage: float = 25.0
    # The standard deviation of a lift's log, as a share of that log.
    lift_doubt: float = 0.2
    # With last year's average lift above this, an item's promotions are expected to go on unannounced.
    often_promoted: float = 1.05
    # A feast counts once each of its past occurrences supports this z-score for all together.
    feast_score: float = 4.0

    # Seasons

    # No index is lower, so that one sale in a dead season cannot blow the level up.
    lowest_index: float = 0.1
    # An item's own pattern counts half once it rests on so many units and so many periods, or sooner if
    # its phases differ by over `season_margin` times the variance between its years.
    season_units: float = 6.0
    season_periods: float = 5.0
    season_margin: float = 2.0
    # The share by which the items' own seasons must beat the catalogue's to be the usual choice.
    own_season_handicap: float = 0.05
    # A peak can come a week early or late: each neighbour's share in a week's index before any sales are
    # seen, and the standard deviation of that belief.
    blur: float = 0.15
    blur_doubt: float = 0.05
    # An item says less about the catalogue once its variance is over this many times its mean to the 1.5.
    lumpy: float = 4.0

    # Level and trend

    # The speeds of the exponential averages, and their weights where there are too few errors to go by.
    smoothing: tuple[float, ...] = (0.01, 0.03, 0.08, 0.17, 0.35)
    usual_weights: tuple[float, ...] = (0.3, 0.25, 0.2, 0.15, 0.1)
    # Those weights count as much as this many past forecasts.
    usual_evidence: float = 400
    # A trend, and a kind's bias, fade by this factor in each period.
    damping: float = 0.9
    # The past forecasts that are judged for each item. Its first `settled` periods are not.
    origins: int = 104
    settled: int = 20
    # Weights are fitted to the sales of this many periods, from now and from `far` periods on.
    fitted_span: int = 4
    far: int = 8

    # Rare sellers

    # They sell in less than this share of periods, and are sorted by the time since their last sale, in
    # usual gaps. A kind's bias counts half once it rests on so much demand.
    rare: float = 0.5
    quiet: tuple[float, ...] = (0.5, 2, 4)
    bias_evidence: float = 200

    # Spread

    # It is fitted to errors of sums of this many periods, and its growth to those of `long_span`.
    error_span: int = 2
    long_span: int = 8
    # Over that span, periods are widened until the first point would have covered the second share.
    # That is the lower, since past forecasts had less to learn from than today's.
    covered: tuple[float, float] = (15 / 16, 0.92)
    # An error counts half after this many periods.
    error_half_life: float = 39
    # With no errors to go by: Poisson noise, a level known to within 30%, and a season to within half.
    usual_spread: tuple[float, float, float] = (1.0, 0.09, 0.25)
    # The speed of the average of an item's own squared errors, and the shares that it may have.
    own_smoothing: float = 0.04
    own_shares: tuple[float, ...] = (0, 1 / 3, 2 / 3, 1)
    # The points whose pinball loss chooses the share and the widening. A choice that loses this share more
    # than the best has 1/e of its say, and the widening counts half on so many independent errors.
    quantiles: tuple[float, ...] = (0.8, 0.94)
    tolerance: float = 0.005
    spread_evidence: float = 30
    # Past errors flatter the method, which was fitted to them. The variance grows by this over their periods.
    inflation: float = 3


TUNING = Tuning()
