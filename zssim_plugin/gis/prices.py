"""The table of what each service costs to connect."""

from __future__ import annotations

import math
from functools import partial

from ..core.errors import ZssimError, gather_both
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from .parsing import name_key
from .tables import Column, Table

PRICE_COLUMNS = (
    Column("service", ("services", "name", "type", "infrastructure", "servicio")),
    Column("price", ("prices", "unit price", "cost", "precio", "单价")),
)
MAX_MONEY = 1e18
_TOTALS = ("total", "totals", "grand total", "sum", "suma", "合计", "总计")


def read_prices(table: Table, progress: Progress) -> dict[str, float]:
    """The price of each service. A row of totals is left out, since it would double the cost."""
    names = table.columns["service"]
    services = [name or f"#{row}" for row, name in enumerate(names, 1)]
    numbers, _ = gather_both(
        partial(table.numbers, "price", negative=False),
        partial(table.check_unique, list(map(name_key, services)), "service"),
    )
    prices = {}
    for row, price in enumerate(numbers):
        where, rest = table.where(row, "price"), sum(numbers) - price
        if price > MAX_MONEY:
            raise ZssimError(
                tr(
                    "{where}: {value:,.10g} is too large. The limit is {limit:,.10g}.",
                    where=where,
                    value=price,
                    limit=MAX_MONEY,
                )
            )
        is_named_total = len(names) > 1 and name_key(names[row]).rstrip(":") in _TOTALS
        may_be_total = is_named_total or (not names[row] and row == len(names) - 1 and any(names))
        if may_be_total and math.isclose(price, rest, rel_tol=1e-3):
            progress.warn(tr("{where} is the total of the other rows, and was left out.", where=where))
        elif is_named_total:
            raise ZssimError(
                tr(
                    "{where} is called a total, but the other rows add up to {rest:,.10g}. Delete the row, or name its "
                    "service.",
                    where=where,
                    rest=rest,
                )
            )
        else:
            prices[services[row]] = price
    pairs = listing(f"{quoted(service)} {price:.10g}" for service, price in prices.items())
    progress.note(tr("Prices for a hectare and kilometre: {prices}.", prices=pairs))
    return prices
