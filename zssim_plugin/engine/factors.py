"""The formulas that turn raw measurements into factors between 0 and 1."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from scipy.special import expit

from ..core.arrays import Floats


class Curve(IntEnum):
    """In the order of the standardise tool's METHOD parameter."""

    LINEAR = 0
    POWER = 1
    EXPONENTIAL = 2
    LOGISTIC = 3


class Decay(IntEnum):
    """In the order of the distancedecay tool's FUNCTION parameter."""

    EXPONENTIAL = 0
    POWER = 1


class TerrainKind(IntEnum):
    """In the order of the INPUT_KIND parameter."""

    ELEVATION = 0
    SLOPE_PERCENT = 1
    SLOPE_DEGREES = 2


DEFAULT_STEEPNESS = {Curve.LINEAR: 1.0, Curve.POWER: 2.0, Curve.EXPONENTIAL: 3.0, Curve.LOGISTIC: 10.0}


def standardise(values: Floats, low: float, high: float, curve: Curve, steepness: float, invert: bool) -> Floats:
    """Score values from 0 at `low` to 1 at `high`, or the other way round.

    With x the linear score and k the steepness, the curves are x, x^k, e^(kx) and 1 ÷ (1 + e^(−k(x − ½))),
    each stretched to run from exactly 0 to exactly 1. Inverting puts 1 − x in the place of x.
    """
    x = np.clip((values.astype(np.float64) - low) / (high - low), 0, 1)
    if invert:
        x = 1 - x
    if curve is Curve.POWER:
        return x**steepness
    if curve is Curve.EXPONENTIAL:
        return np.expm1(steepness * x) / np.expm1(steepness)
    if curve is Curve.LOGISTIC:
        foot = expit(-steepness / 2)
        return np.clip((expit(steepness * (x - 0.5)) - foot) / (1 - 2 * foot), 0, 1)
    return x


def score_between(values: Floats, low: float, high: float) -> Floats:
    """A factor on a linear scale from 0 to 1. NoData scores 0."""
    return np.nan_to_num(np.clip((values - np.float32(low)) / np.float32(high - low), 0, 1), copy=False)


def distance_decay(metres: Floats, beta: float, decay: Decay) -> Floats:
    """e^(−βd) or (1 + d)^−β, with d in kilometres."""
    kilometres = metres / 1000
    return np.exp(-beta * kilometres) if decay is Decay.EXPONENTIAL else (1 + kilometres) ** -beta


def slope_percent(elevation: Floats, cell_width: float | Floats, cell_height: float | Floats) -> Floats:
    """Slope by Horn's method, with all lengths in metres.

    GDAL's version flattens the slope beside NoData and takes one cell size for a whole map. This one uses the
    neighbours that exist, so a plane has its true slope right up to an edge, and takes a cell size for each row.
    """
    padded = np.pad(elevation.astype(np.float32), 1, constant_values=np.nan)
    slope = 100 * np.hypot(_rise_along_rows(padded) / cell_width, _rise_along_rows(padded.T).T / cell_height)
    return np.where(np.isnan(elevation), np.nan, slope).astype(np.float32)


def _rise_along_rows(padded: Floats) -> Floats:
    steps = np.diff(padded, axis=1)
    rise = _mean_of_known((steps[:, :-1], steps[:, 1:]), (1, 1))
    return np.nan_to_num(_mean_of_known((rise[:-2], rise[1:-1], rise[2:]), (1, 2, 1)))


def _mean_of_known(layers: tuple[Floats, ...], weights: tuple[int, ...]) -> Floats:
    total, weight_sum = np.zeros_like(layers[0]), np.zeros_like(layers[0])
    for layer, weight in zip(layers, weights):
        known = ~np.isnan(layer)
        total += np.where(known, layer, 0) * weight
        weight_sum += known * np.float32(weight)
    with np.errstate(invalid="ignore"):
        return total / weight_sum


def degrees_to_percent(degrees: Floats) -> Floats:
    """A slope in degrees, as rise over run."""
    return 100 * np.tan(np.radians(np.minimum(degrees, 89.99)))


def terrain_factor(slope: Floats) -> Floats:
    """1 − slope ÷ 100, and 0 above 100 %."""
    return np.clip(1 - slope / 100, 0, 1)


def direction_ramp(shape: tuple[int, int], cell_width: float, cell_height: float, azimuth: float) -> Floats:
    """A ramp from 0 to 1 across the map, rising towards `azimuth` degrees clockwise from the top of the map."""
    east, north = np.round([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))], 12)
    across = np.arange(shape[1]) * cell_width * east
    down = np.arange(shape[0]) * cell_height * -north
    length = np.ptp(across) + np.ptp(down) or 1.0
    across, down = (across - across.min()) / length, (down - down.min()) / length
    ramp = down.astype(np.float32)[:, None] + across.astype(np.float32)
    return np.minimum(ramp, 1, out=ramp)
