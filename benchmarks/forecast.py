"""The CPU time and peak memory of whole forecasts on real cities, with every output."""

from __future__ import annotations

from pathlib import Path

from .accuracy import city_inputs
from .measure import has_city, heading, row, tool_cost
from .region import read

YEARS_AHEAD = 10
OUTPUTS = {"OUTPUT": "tif", "YEAR": "tif", "PROBABILITY": "tif", "MODEL": "json", "REPORT": "html"}


def speed(folder: Path) -> None:
    """Forecasts of two real cities."""
    cities = [city for city in ("ben_cat", "wuhan") if has_city(city)]
    if not cities:
        return
    heading(
        f"A forecast {YEARS_AHEAD} years ahead, with its hindcast, probability map and report",
        *("City", "Cells", "Dates", "CPU seconds", "Peak GB with QGIS"),
    )
    outputs = {name: folder / f"{name.lower()}.{suffix}" for name, suffix in OUTPUTS.items()}
    for city in cities:
        years, maps, inputs = city_inputs(city)
        cost = tool_cost("forecast", MAPS=maps, END_YEAR=years[-1] + YEARS_AHEAD, **inputs, **outputs)
        row(city, f"{read(maps[0]).size:,}", len(maps), f"{cost.seconds:.1f}", f"{cost.whole_peak / 1e9:.2f}")
