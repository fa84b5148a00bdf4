"""The tables and the report of what one map costs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..core import legends
from ..core.arrays import Mask
from ..core.legends import Entry, Legend
from ..core.progress import Progress
from ..core.text import number_text, quoted, tr
from ..gis.scenarios import Setting
from ..gis.writers import Map, Records
from ..measures.costs import SAVINGS, Burden, Traffic
from ..measures.network import cut_off
from .measures import COSTS, Measure, Scores, explained, figures
from .page import Block, Listing, Picture, Report, Section, Verdict
from .pictures import map_picture

_AMOUNT = Measure("")
_MOST_TOWNS = 50


@dataclass(frozen=True)
class Costed:
    """One scenario with its costs."""

    name: str
    urban: Mask
    burden: Burden
    scores: Scores


def growth_map(urban: Mask, setting: Setting) -> Map:
    """Old and new urban land, or only urban land if there is no start map."""
    if not setting.initial.any():
        return Map(setting.grid, urban, legends.urban(), setting.valid)
    entries = (
        Entry(0, tr("Not urban"), legends.OPEN_LAND),
        Entry(1, tr("Urban at the start"), legends.OLD_URBAN),
        Entry(2, tr("New urban land"), legends.NEW_URBAN),
    )
    return Map(setting.grid, urban.astype(np.uint8) + (urban > setting.initial), Legend(entries), setting.valid)


def cost_columns(costed: Costed, setting: Setting, prices: Mapping[str, float]) -> dict[str, float | None]:
    """The scores, then the cost of each environmental layer and of each service."""
    burden, columns = costed.burden, {name.lower(): value for name, value in costed.scores.items()}
    for number, (layer, valued) in enumerate(zip(setting.environment, burden.valued_hectares), 1):
        columns[f"environment_{number}_{layer.name}"] = burden.per_hectare(valued)
    columns.update(
        {f"connection_cost_{service}": price * (burden.connection_load or 0) for service, price in prices.items()}
    )
    return columns


def flow_records(names: list[str], traffic: Traffic | None, progress: Progress) -> Records:
    """A row for each two towns, with the flow in both directions together. It is empty where no road joins them."""
    columns = ("from_town", "to_town", "from_hectares", "to_hectares", "road_km", "flow_hectares", "load_hectare_km")
    if traffic is None:
        return Records(columns, [])
    flows, hectares, rows = traffic.flows, traffic.hectares.tolist(), []
    for one, other in zip(*np.triu_indices(len(names), 1)):
        progress.check()
        kilometres = float(traffic.kilometres[one, other]) if np.isfinite(traffic.kilometres[one, other]) else None
        flow = None if kilometres is None or flows is None else 2 * float(flows[one, other])
        load = None if flow is None or kilometres is None else flow * kilometres
        rows.append([names[one], names[other], hectares[one], hectares[other], kilometres, flow, load])
    return Records(columns, rows)


def _town_listing(names: list[str], traffic: Traffic) -> Listing:
    apart, flows = set(cut_off(traffic.kilometres).tolist()), traffic.flows
    rows = []
    for town in np.argsort(-traffic.hectares, kind="stable")[:_MOST_TOWNS].tolist():
        trips = np.zeros(len(names)) if flows is None else flows[town]
        mean = float(np.average(traffic.kilometres[town, trips > 0], weights=trips[trips > 0])) if trips.any() else None
        joined = tr("No") if town in apart else tr("Yes")
        rows.append([names[town], _AMOUNT.text(traffic.hectares[town]), _AMOUNT.text(mean), joined])
    columns = [tr("Town"), tr("Urban land (ha)"), tr("Mean trip (km)"), tr("Joined to the rest by road")]
    title = tr("Towns") if len(rows) == len(names) else tr("The {count} largest towns", count=len(rows))
    return Listing(columns, rows, [1, 2], title)


def _parts(costed: Costed, setting: Setting, prices: Mapping[str, float]) -> list[Block]:
    burden = costed.burden
    blocks: list[Block] = []
    if setting.environment:
        rows = [
            [layer.name, f"{layer.weight:.3g}", COSTS["ENVIRONMENTAL_COST"].text(burden.per_hectare(valued))]
            for layer, valued in zip(setting.environment, burden.valued_hectares)
        ]
        blocks.append(
            Listing([tr("Layer"), tr("Weight"), tr("Mean value of the new land")], rows, [1, 2], tr("Environment"))
        )
    if prices:
        rows = [
            [name, number_text(price, ",.10g"), _AMOUNT.text(price * (burden.connection_load or 0))]
            for name, price in prices.items()
        ]
        blocks.append(
            Listing([tr("Service"), tr("Price for a hectare and km"), tr("Cost")], rows, [1, 2], tr("Connections"))
        )
    if setting.towns and burden.traffic:
        blocks.append(_town_listing(setting.towns.names, burden.traffic))
    return blocks


def has_unjoined_towns(setting: Setting) -> bool:
    """Whether the network figures leave out some trips."""
    return setting.town_kilometres is not None and cut_off(setting.town_kilometres).size > 0


def missing_costs(setting: Setting, scores: Scores) -> list[str]:
    """What was not costed, and what it would take."""
    reasons = {
        tr("There is no environmental cost without environmental layers."): not setting.environment,
        tr("There is no connection cost without roads."): setting.road_metres is None,
        tr("Connections have no unit prices, so they are given as a load and not in money."): setting.road_metres
        is not None
        and scores["CONNECTION_COST"] is None,
        tr("There is no network cost without both roads and towns."): setting.towns is None,
        tr("The network has no known cost to scale, so it is given as a load and not in money."): scores["NETWORK_LOAD"]
        is not None
        and scores["NETWORK_COST"] is None,
    }
    missing = [reason for reason, holds in reasons.items() if holds]
    if has_unjoined_towns(setting):
        missing.insert(
            0,
            tr(
                "Some towns have no road to the rest, so do not rely on the network figures. They are named under "
                "Warnings."
            ),
        )
    return missing


def cost_report(
    costed: Costed, reference: Costed, setting: Setting, prices: Mapping[str, float], progress: Progress
) -> Report:
    """The report of the costs tool."""
    scores, missing = costed.scores, missing_costs(setting, costed.scores)
    texts = {name.lower(): COSTS[name].text(scores[name]) for name in COSTS}
    headline = (
        tr("This map builds on {new_hectares} ha of new land.", **texts)
        if scores["TOTAL_COST"] is None
        else tr("This map builds on {new_hectares} ha of new land, at a priced cost of {total_cost}.", **texts)
    )
    shown = [
        "ENVIRONMENTAL_COST",
        *(f"{part}_LOAD" if scores[f"{part}_COST"] is None else f"{part}_COST" for part in ("CONNECTION", "NETWORK")),
        "TOTAL_SAVING",
    ]
    caution = tr("These costs are for weighing one form against another. They are not a budget.")
    against = [] if reference is costed else [tr("Savings are against {name}.", name=quoted(reference.name))]
    columns = {tr("This map"): scores}
    if against:
        columns[tr("Reference map")] = {name: reference.scores[name] for name in COSTS if name not in SAVINGS}
    growth = growth_map(costed.urban, setting)
    picture = Picture(map_picture(growth, progress), tr("The land that was costed"), legend=growth.legend)
    return Report(
        tr("What {name} costs", name=quoted(costed.name)),
        Verdict(
            "mixed" if has_unjoined_towns(setting) else "good",
            headline,
            [*against, " ".join([*missing, caution])],
            figures(scores, shown),
        ),
        [
            Section(
                tr("Costs"),
                [
                    explained(columns, [name for name in COSTS if scores[name] is not None]),
                    *_parts(costed, setting, prices),
                ],
            ),
            Section(tr("Map"), [picture]),
        ],
    )
