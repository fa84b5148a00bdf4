"""A growth model as JSON. docs/forecast.md describes the format."""

from __future__ import annotations

import base64
import zlib
from dataclasses import asdict
from typing import Any

import numpy as np

from ..core.limits import LAST_YEAR, MAX_CELLS, MAX_RADIUS, MAX_WEIGHT
from ..core.text import tr
from ..engine.neighbourhood import Shape, Window
from .document import Node, dump_document, load_document
from .features import COVER_KINDS, FACTOR_KINDS, URBAN_KINDS, Measure
from .model import CurveModel, Model, Momentum, Origin, Term, WeightedFactor, WeightModel

KIND = "zssim growth model"
FORMAT_VERSION = 1
_SHAPES = ("square", "circle")
_WIDEST_WINDOW = 2 * MAX_RADIUS + 1
_LARGEST_VALUE = 1e38
"""Of a factor. A raster is read as NoData beyond it."""


def dump_model(model: Model) -> str:
    """The text of a model file. Loading it gives the same model, to the last digit."""
    body: dict[str, Any] = {
        "method": "curves" if isinstance(model, CurveModel) else "weights",
        "origin": asdict(model.origin),
        "radius": model.window.radius,
        "shape": _SHAPES[model.window.shape],
        "disturbance": model.disturbance,
    }
    if isinstance(model, WeightModel):
        body |= {
            "neighbourhood_weight": model.neighbourhood_weight,
            "factors": [asdict(factor) for factor in model.weighted],
        }
    else:
        curves = [_curve_fields(term) for term in model.terms]
        body |= {"yearly_weight": model.yearly_weight, "intercept": model.intercept, "curves": curves, "momentum": None}
        if model.momentum:
            rows, columns = model.momentum.steps.shape
            packed = base64.b64encode(zlib.compress(model.momentum.steps.tobytes())).decode()
            body["momentum"] = {"rows": rows, "columns": columns, "cells": packed}
    return dump_document(KIND, FORMAT_VERSION, body)


def _curve_fields(term: Term) -> dict[str, Any]:
    measure = term.measure
    subject = (
        {"factor": measure.factor} if measure.factor else {"class": measure.code} if measure.kind in COVER_KINDS else {}
    )
    return {
        "measure": measure.kind,
        **subject,
        "window": measure.window,
        "x": term.x.tolist(),
        "log_odds": term.log_odds.tolist(),
    }


def load_model(data: bytes, file: str) -> Model:
    """Read and check a model file."""
    root = load_document(data, file, KIND, FORMAT_VERSION)
    origin, disturbance = _origin(root["origin"]), root["disturbance"].number(0, MAX_WEIGHT)
    window = Window(root["radius"].integer(1, MAX_RADIUS), Shape(_SHAPES.index(root["shape"].text(*_SHAPES))))
    if root["method"].text("curves", "weights") == "weights":
        factors = tuple(map(_weighted_factor, root["factors"].each()))
        return WeightModel(origin, factors, _weight(root["neighbourhood_weight"]), window, disturbance)
    terms = tuple(map(_term, root["curves"].each()))
    momentum = None if root["momentum"].value is None else _momentum(root["momentum"])
    return CurveModel(
        origin, _weight(root["intercept"]), terms, _weight(root["yearly_weight"]), window, disturbance, momentum
    )


def _weight(node: Node) -> float:
    return node.number(-MAX_WEIGHT, MAX_WEIGHT)


def _origin(node: Node) -> Origin:
    earlier, importance, merit = node["earlier_year"].integer(0, LAST_YEAR), node["importance"], node["figure_of_merit"]
    if not isinstance(importance.value, dict):
        raise importance.damaged(tr("is not a set of names and numbers"))
    return Origin(
        earlier,
        node["later_year"].integer(earlier + 1, LAST_YEAR),
        node["cell_metres"].number(1e-9),
        tuple(code.integer() for code in node["urban_codes"].each()),
        None if merit.value is None else merit.number(0, 1),
        {name: importance[name].number(0, 1) for name in importance.value},
    )


def _weighted_factor(node: Node) -> WeightedFactor:
    limits = (node[key].number(-_LARGEST_VALUE, _LARGEST_VALUE) for key in ("minimum", "maximum"))
    factor = WeightedFactor(node["name"].text(), _weight(node["weight"]), *limits)
    if factor.maximum <= factor.minimum:
        raise node["maximum"].damaged(tr("is not above the minimum"))
    return factor


def _term(node: Node) -> Term:
    kind = node["measure"].text(*URBAN_KINDS, *COVER_KINDS, *FACTOR_KINDS)
    measure = Measure(
        kind,
        node["window"].integer(1 if kind.endswith(("share", "density", "contrast")) else 0, _WIDEST_WINDOW),
        node["class"].integer() if kind in COVER_KINDS else 0,
        node["factor"].text() if kind in FACTOR_KINDS else "",
    )
    x, log_odds = node["x"].numbers(-_LARGEST_VALUE, _LARGEST_VALUE), node["log_odds"].numbers(-MAX_WEIGHT, MAX_WEIGHT)
    if (
        len(x) < 2
        or len(x) != len(log_odds)
        or (np.diff(x) <= 0).any()
        or (kind in FACTOR_KINDS and not measure.factor)
    ):
        raise node.damaged(tr("is not a curve of two or more points in rising order"))
    return Term(measure, x, log_odds)


def _momentum(node: Node) -> Momentum:
    rows = node["rows"].integer(1, MAX_CELLS)
    columns = node["columns"].integer(1, MAX_CELLS // rows)
    try:
        unpacker = zlib.decompressobj()
        cells = unpacker.decompress(base64.b64decode(node["cells"].text(), validate=True), rows * columns + 1)
        if unpacker.eof:  # and so its checksum was right
            return Momentum(np.frombuffer(cells, np.int8).reshape(rows, columns))
    except (ValueError, zlib.error) as error:
        raise node["cells"].damaged(tr("cannot be unpacked")) from error
    raise node["cells"].damaged(tr("cannot be unpacked"))
