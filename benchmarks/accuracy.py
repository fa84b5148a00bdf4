"""Hindcasts of five real cities through the forecast tool at its defaults, beside the best of the other simulators."""

from __future__ import annotations

import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from scripts.headless import Headless

from . import DATA

MARKS = {"plum_island": 0.038, "madrid": 0.125, "ben_cat": 0.261, "valledupar": 0.458, "wuhan": 0.244}
"""The best figure of merit of FUTURES, MOLUSCE, lulcc and “nearest to urban land”. docs/accuracy.md has the details."""
SEEDS = (1, 2, 3)


def city_inputs(city: str) -> tuple[list[int], list[Path], dict[str, Any]]:
    """The three dates of a city's hindcast, their maps, and its other inputs as parameters of forecast."""
    folder = DATA / city
    about = json.loads((folder / "dataset.json").read_text(encoding="utf-8"))
    inputs = {
        "URBAN_CLASSES": ",".join(map(str, about["urban_classes"])),
        "FACTORS": [folder / file for file in about["factors"].values()],
    }
    if about["roads"]:
        inputs["ROAD_LINES"] = folder / about["roads"]["file"]
    return about["hindcast"], [folder / about["landuse"].format(year=year) for year in about["hindcast"]], inputs


def _read(path: Path) -> np.ma.MaskedArray[Any, Any]:
    dataset = gdal.Open(str(path))
    return np.ma.masked_equal(dataset.ReadAsArray(), dataset.GetRasterBand(1).GetNoDataValue())


def hindcast(qgis: Headless, city: str, folder: Path) -> tuple[int, list[float]]:
    """The cells to place, and the figure of merit for each seed. The tool is never given the third map."""
    years, maps, inputs = city_inputs(city)
    land = [_read(path) for path in maps]
    start, end = (np.isin(values.data, list(map(int, inputs["URBAN_CLASSES"].split(",")))) for values in land[1:])
    scored = ~np.any([np.ma.getmaskarray(values) for values in land], axis=0) & ~start
    built, merits = end & scored, []
    for seed in SEEDS:
        output = folder / f"{city}.tif"
        qgis.run(
            "forecast",
            MAPS=maps[:2],
            END_YEAR=years[2],
            DEMAND=int(built.sum()),
            DEMAND_UNIT=3,
            SEED=seed,
            OUTPUT=output,
            **inputs,
        )
        simulated = (_read(output).data == 1) & scored
        merits.append(float((simulated & built).sum() / (simulated | built).sum()))
    return int(built.sum()), merits


def main() -> int:
    """Print a table in Markdown. Fail if the geometric mean is under 1.10 or any city is under 0.95."""
    if not all((DATA / city).is_dir() for city in MARKS):
        print("Skipped: the real cities are absent. Set ZSSIM_DATA to their folder.")
        return 0
    print(
        "| City | Cells to place | ZSSIM | Range over seeds | Mark to beat | Ratio |\n"
        "| --- | --- | --- | --- | --- | --- |"
    )
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        qgis = Headless(Path(folder))
        for city, mark in MARKS.items():
            cells, merits = hindcast(qgis, city, Path(folder))
            ratios.append(np.mean(merits) / mark)
            ours = f"{np.mean(merits):.3f} | {min(merits):.3f}–{max(merits):.3f}"
            print(f"| {city} | {cells:,} | {ours} | {mark:.3f} | {ratios[-1]:.2f} |", flush=True)
    mean = float(np.exp(np.log(ratios).mean()))
    print(f"| Geometric mean | | | | | {mean:.2f} |")
    return int(mean < 1.10 or min(ratios) < 0.95)


if __name__ == "__main__":
    sys.exit(main())
