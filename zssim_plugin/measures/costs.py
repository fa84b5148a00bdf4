"""What an urban form costs in valued land, in connections to the network, and in traffic between towns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Mask, strips


def hectare_sum(values: Floats, land: Mask, row_areas: Floats) -> float:
    """Σ value × hectares over the cells of `land`."""
    parts = (values[rows].sum(axis=1, dtype=float, where=land[rows]) @ row_areas[rows] for rows in strips(land.shape))
    return float(sum(parts)) / 10_000


def gravity_flows(hectares: Floats, kilometres: Floats) -> Floats | None:
    """T_ij = κ·O_i·O_j ÷ d_ij², in hectares, with κ such that ΣT = ΣO. None if no two towns with land are joined."""
    pull = np.zeros_like(kilometres)
    np.divide(np.outer(hectares, hectares), kilometres**2, out=pull, where=kilometres > 0)
    return pull * (hectares.sum() / pull.sum()) if pull.any() else None


@dataclass(frozen=True)
class Traffic:
    """The towns of one map: their urban hectares, and the kilometres of road between them."""

    hectares: Floats
    kilometres: Floats

    @property
    def flows(self) -> Floats | None:
        """From each town to each other."""
        return gravity_flows(self.hectares, self.kilometres)

    @property
    def load(self) -> float | None:
        """Σ T_ij·d_ij, in hectare-kilometres: the urban area times the mean trip."""
        flows = self.flows
        return None if flows is None else float(flows[flows > 0] @ self.kilometres[flows > 0])


@dataclass(frozen=True)
class Burden:
    """What one map asks of its land and networks, before any price. A part whose layers were not given is None."""

    new_hectares: float
    valued_hectares: tuple[float, ...]
    """Σ E × hectares over the new land, for each environmental layer."""
    connection_load: float | None
    """Σ kilometres to the nearest road × hectares over the new land."""
    traffic: Traffic | None

    @property
    def network_load(self) -> float | None:
        """The load of the traffic, if there is any."""
        return self.traffic.load if self.traffic else None

    def per_hectare(self, amount: float | None) -> float | None:
        """A sum over the new land as a mean, which is undefined where there is no new land."""
        return amount / self.new_hectares if amount is not None and self.new_hectares else None


@dataclass(frozen=True)
class Tariff:
    """What turns a burden into costs."""

    layer_weights: tuple[float, ...]
    """They sum to 1."""
    prices: Mapping[str, float]
    """Of each service, for a hectare a kilometre from the road."""
    reference_cost: float | None
    """The known network cost of the reference map."""
    reference_load: float | None

    def scores(self, burden: Burden) -> dict[str, float | None]:
        """The costs, by the names of the tool's outputs. The environmental cost is a mean of E, from 0 to 1."""
        valued = float(np.dot(self.layer_weights, burden.valued_hectares)) if self.layer_weights else None
        parts = {}
        if self.prices:
            parts["CONNECTION_COST"] = _product(sum(self.prices.values()), burden.connection_load)
        if self.reference_cost is not None:
            price = self.reference_cost / self.reference_load if self.reference_load else None
            parts["NETWORK_COST"] = _product(price, burden.network_load)
        known = [cost for cost in parts.values() if cost is not None]
        return {
            "NEW_HECTARES": burden.new_hectares,
            "ENVIRONMENTAL_COST": burden.per_hectare(valued),
            "MEAN_CONNECTION_KM": burden.per_hectare(burden.connection_load),
            "CONNECTION_LOAD": burden.connection_load,
            "CONNECTION_COST": parts.get("CONNECTION_COST"),
            "NETWORK_LOAD": burden.network_load,
            "NETWORK_COST": parts.get("NETWORK_COST"),
            "TOTAL_COST": sum(known) if known and len(known) == len(parts) else None,
        }


def _product(price: float | None, load: float | None) -> float | None:
    return None if price is None or load is None else price * load


SAVINGS = {
    "ENVIRONMENTAL_SAVING": "ENVIRONMENTAL_COST",
    "CONNECTION_SAVING": "CONNECTION_LOAD",
    "NETWORK_SAVING": "NETWORK_LOAD",
    "TOTAL_SAVING": "TOTAL_COST",
}
"""Each saving, and the score that it is taken on."""


def savings(scores: Mapping[str, float | None], reference: Mapping[str, float | None]) -> dict[str, float | None]:
    """1 − cost ÷ the reference's cost. It is at most 1, negative for a dearer map, and undefined if that cost is 0."""
    pairs = {name: (scores[cost], reference[cost]) for name, cost in SAVINGS.items()}
    return {name: 1 - own / other if own is not None and other else None for name, (own, other) in pairs.items()}
