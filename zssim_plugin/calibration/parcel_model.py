"""The coefficients of the parcel model, and their file."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.text import tr
from .document import Node, dump_document, load_document

FORMAT, FORMAT_VERSION = "zssim-parcel-model", 1
NUMBER, CLASS, DISTANCE = "number", "class", "distance"
MIN_METRES, MAX_METRES = 0.01, 10_000.0


@dataclass(frozen=True)
class Factor:
    """What a coefficient multiplies: a field of numbers, 1 for one class of a field, or kilometres to a layer."""

    kind: str
    name: str
    value: str = ""

    @property
    def label(self) -> str:
        """How the log and the report name it."""
        if self.kind == DISTANCE:
            return tr("km to {layer}", layer=self.name)
        return f"{self.name} = {self.value}" if self.kind == CLASS else self.name


@dataclass(frozen=True)
class Term:
    """A factor with its coefficient."""

    factor: Factor
    coefficient: float
    if_null: float = 0.0
    """What stands in for a missing value."""


@dataclass(frozen=True)
class ParcelModel:
    """The score s = intercept + Σ coefficient · factor + neighbourhood weight · developed share."""

    intercept: float
    terms: tuple[Term, ...]
    neighbourhood_weight: float
    metres: float
    """How far the neighbourhood reaches."""

    def suitability(self, parcels: int, columns: Iterable[Floats]) -> Floats:
        """The score without the neighbourhood, from the values of each term in turn. NaN is a missing value."""
        total = np.full(parcels, self.intercept)
        for term, values in zip(self.terms, columns):
            total += term.coefficient * np.where(np.isnan(values), term.if_null, values)
        return total


def dump_model(model: ParcelModel, calibration: dict[str, Any]) -> str:
    """The text of a model file. `calibration` says where it came from, and is never read back."""
    terms = [
        {
            "kind": term.factor.kind,
            "name": term.factor.name,
            **({"value": term.factor.value} if term.factor.kind == CLASS else {}),
            "coefficient": term.coefficient,
            "if_null": term.if_null,
        }
        for term in model.terms
    ]
    body = {
        "intercept": model.intercept,
        "terms": terms,
        "neighbourhood": {"weight": model.neighbourhood_weight, "metres": model.metres},
        "calibration": calibration,
    }
    return dump_document(FORMAT, FORMAT_VERSION, body)


def load_model(data: bytes, file: str) -> ParcelModel:
    """The model in a file."""
    root = load_document(data, file, FORMAT, FORMAT_VERSION)
    neighbourhood = root["neighbourhood"]
    return ParcelModel(
        root["intercept"].number(),
        tuple(map(_term, root["terms"].each())),
        neighbourhood["weight"].number(),
        neighbourhood["metres"].number(MIN_METRES, MAX_METRES),
    )


def _term(node: Node) -> Term:
    kind = node["kind"].text(NUMBER, CLASS, DISTANCE)
    factor = Factor(kind, node["name"].text(), node["value"].text() if kind == CLASS else "")
    return Term(factor, node["coefficient"].number(), node["if_null"].number())
