"""The Overview as sheets of the workbook."""

from engine.exporting.report import Report
from engine.exporting.sheets import ANY, DATE, MONEY, Book, ExportColumn
from engine.messages import Message
from engine.overview.alerts import KIND_NAMES


def add_overview(book: Book, report: Report) -> None:
    found, dated = report.overview, report.scenario.calendar is not None
    if (outlook := found.outlook) is None or found.curve is None:
        return
    stock = Message("Stock value") if outlook.is_priced else Message("Units in stock")
    facts = [
        (Message("Policy"), report.policy_name),
        (Message("Items planned"), outlook.items),
        (Message("{figure}, now", figure=stock), outlook.stock_now),
        (Message("{figure}, at the end", figure=stock), float(outlook.stock[-1])),
        (Message("Weeks of cover") if dated else Message("Periods of cover"), outlook.cover),
        (Message("Spend"), outlook.total_spend),
        (Message("Running cost"), outlook.running_cost),
        (Message("Fill rate, %"), 100 * outlook.fill_rate),
        (Message("Periods in stock, %"), 100 * outlook.in_stock),
        (Message("Stock for one more point, estimated"), found.curve.one_more_point),
    ]
    if outlook.waste_share is not None:
        facts.append((Message("Wasted of goods that expire, %"), 100 * outlook.waste_share))
    months = [ExportColumn(month, MONEY) for month in outlook.months]
    columns = [
        ExportColumn(Message("Spend by month and supplier"), width=34),
        ExportColumn(Message("Total"), MONEY, 16),
        *months,
    ]
    rows = [
        [id or Message("No supplier"), round(float(each.sum()), 2), *each.tolist()]
        for id, each in outlook.spend.items()
    ]
    total = [
        Message("Total"),
        outlook.total_spend,
        *(round(sum(column), 2) for column in zip(*outlook.spend.values(), strict=True)),
    ]
    book.add_form(
        Message("Overview"),
        Message("Stock, spend and service"),
        [fact for fact in facts if fact[1] is not None],
        columns,
        rows,
        total,
    )
    when = ExportColumn(Message("Date"), DATE) if dated else ExportColumn(Message("Period"), ANY)
    projected = ((report.moments[period], value) for period, value in enumerate(outlook.stock.tolist(), 1))
    book.add_table(Message("Projected stock"), [when, ExportColumn(stock, MONEY, 16)], projected)
    headings = ((Message("What"), 16), (Message("Item"), 16), (Message("Class"), 8), (Message("Details"), 70))
    book.add_table(
        Message("Needs attention"),
        [
            *(ExportColumn(title, width=width) for title, width in headings),
            ExportColumn(Message("At stake"), MONEY),
        ],
        (
            (KIND_NAMES[each.kind], each.id, found.classes.get(each.id), each.text, each.money)
            for each in found.alerts
        ),
    )
