"""The transfers in the output of `restock orders`."""

from collections.abc import Iterator, Sequence
from typing import Any

from engine.commands import console
from engine.model.purchasing import Transfer
from engine.routine.week import Decision


def transfers_as_json(
    transfers: Sequence[Transfer], decision: Decision | None, is_sent: bool
) -> list[dict[str, Any]]:
    advice = {
        line.item.id: {"advised": line.advised, "reason": line.reason or None}
        for line in (decision.transfers if decision else ())
    }
    return [
        {"from": line.source, "to": line.id, "quantity": line.quantity}
        | {"number": transfer.number if is_sent else None, "date": transfer.date and str(transfer.date)}
        | {"delivery_date": line.due_date and str(line.due_date)}
        | advice.get(line.id, {})
        for transfer in transfers
        for line in transfer.lines
    ]


def transfers_as_lines(transfers: Sequence[Transfer], decision: Decision, is_sent: bool) -> Iterator[str]:
    notes = {
        line.item.id: f"{line.reason} (the plan says {line.advised:,})"
        for line in decision.transfers
        if line.quantity != line.advised
    }
    for transfer in transfers:
        details = [
            f"Transfer from {transfer.origin} to {transfer.destination}",
            transfer.number * is_sent,
            transfer.date,
        ]
        yield ", ".join(map(str, filter(None, details)))
        rows = [
            [line.product, line.name, f"{line.quantity:,}", notes.get(line.id, "")] for line in transfer.lines
        ]
        yield from console.table([["Product", "Name", "Quantity", ""], *rows], "<<><")
        yield ""
