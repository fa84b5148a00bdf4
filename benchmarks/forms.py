"""Run the seven urban forms through the real tools: compare them on the sample city, and time them on a real one."""

from __future__ import annotations

import csv
import json
import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array
from scipy import ndimage
from zssim.scripts.headless import Headless

from . import DATA

Run = Callable[..., dict[str, Any]]
FORMS = (
    "monocentric",
    "polycentric",
    "monocentric environmental",
    "polycentric environmental",
    "dispersed 1",
    "dispersed 5",
    "dispersed 10",
    "even",
)
"""In the order of PRESET. The last is a control, with α = 0 and no centres: only α sets it apart from the dispersed."""
SHOWN = ("agglomeration_index", "patches", "radial_dimension", "environmental_cost", "connection_load", "network_load")


def write_like(source: Path | str, path: Path, values: Any) -> Path:
    """Save values from 0 to 1 on the grid of a raster."""
    dataset = gdal_array.SaveArray(values.astype(np.float32), str(path))
    gdal_array.CopyDatasetInfo(gdal.Open(str(source)), dataset)
    return path


def sample_forms(run: Run, city: dict[str, Any], folder: Path, **more: Any) -> list[dict[str, str]]:
    """The growth of the sample city from 2010 to 2020 in each form, and as it happened: a row of measures for each.

    The valued land is the paper's: good farmland, here flat land, and land near forest.
    """
    start, end, towns = city["LANDUSE_2010"], city["LANDUSE_2020"], city["TOWN_CENTRES"]
    before, after = (gdal.Open(path).ReadAsArray() for path in (start, end))
    flat = run("terrainfactor", INPUT=city["ELEVATION"], OUTPUT=folder / "flat.tif")["OUTPUT"]
    farmland = write_like(start, folder / "farmland.tif", gdal.Open(flat).ReadAsArray() * (before == 4))
    cell_km = gdal.Open(start).GetGeoTransform()[1] / 1000
    forest = write_like(start, folder / "forest.tif", np.exp(-ndimage.distance_transform_edt(before != 5, cell_km)))
    common = {"URBAN_CLASSES": "1-3", "ENVIRONMENT": [str(farmland), str(forest)]}
    growth = {
        "URBAN": start,
        "DEMAND": int(((after <= 3) > (before <= 3)).sum()),
        "DEMAND_UNIT": 3,
        "EXCLUDED_CLASSES": "6 7",
    }
    centres = {"MAIN_CENTRE": f"{towns}|subset=class = 'main'", "SUBCENTRES": f"{towns}|subset=class != 'main'"}
    given = [{**common, **centres}] * 7 + [{"URBAN_CLASSES": "1-3"}]
    maps = [
        run("simulategreycells", PRESET=preset, OUTPUT=folder / f"{name}.tif", **growth, **given[preset])["OUTPUT"]
        for preset, name in enumerate(FORMS)
    ]
    layers = {"INITIAL": start, "REFERENCE": end, "ROAD_LINES": city["ROADS"], "CENTRE_POINTS": towns}
    table = run("comparescenarios", MAPS=maps, OUTPUT=folder / "forms.csv", **common, **layers, **more)["OUTPUT"]
    with open(table, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def findings(rows: list[dict[str, str]]) -> dict[str, bool]:
    """Whether each finding of Yeh and Li (2001) holds."""
    compact, valued, network = (
        [float(row[name]) for row in rows] for name in ("agglomeration_index", "environmental_cost", "network_load")
    )
    return {
        "compactness falls as α rises": compact[7] > compact[4] > compact[5] > compact[6],
        "the compact forms are more compact than the dispersed": min(compact[:4]) > max(compact[4:7]),
        "the environmental forms lower the environmental cost": valued[2] < valued[0] and valued[3] < valued[1],
        "one centre has a lower network cost than many": network[0] < network[1] and network[2] < network[3],
    }


def _points(path: Path, source: gdal.Dataset, cells: Any) -> Path:
    points = [gdal.ApplyGeoTransform(source.GetGeoTransform(), column + 0.5, row + 0.5) for row, column in cells]
    features = [{"type": "Feature", "geometry": {"type": "Point", "coordinates": point}} for point in points]
    text = json.dumps({"type": "FeatureCollection", "features": features})
    gdal.VectorTranslate(str(path), text, dstSRS=source.GetProjection(), reproject=False)
    return path


def time_ben_cat(run: Run, folder: Path) -> None:
    """The real growth from 2000 to 2020. The centres are those of the eight largest patches, and cropland is valued."""
    start = DATA / "ben_cat" / "landuse_2000.tif"
    source = gdal.Open(str(start))
    before, after = source.ReadAsArray(), gdal.Open(str(start.with_name("landuse_2020.tif"))).ReadAsArray()
    labels, _ = ndimage.label(before == 3)
    middles = ndimage.center_of_mass(before == 3, labels, 1 + np.argsort(-np.bincount(labels.ravel())[1:])[:8])
    inputs = {
        "URBAN": start,
        "URBAN_CLASSES": 3,
        "EXCLUDED_CLASSES": 2,
        "DEMAND": int(((after == 3) > (before == 3)).sum()),
        "DEMAND_UNIT": 3,
        "MAIN_CENTRE": _points(folder / "main.gpkg", source, middles[:1]),
        "SUBCENTRES": _points(folder / "others.gpkg", source, middles[1:]),
        "ENVIRONMENT": write_like(start, folder / "crops.tif", ndimage.uniform_filter((before == 4) * 0.99, 9).clip(0)),
    }
    print(f"\nBến Cát: {before.size:,} cells, {inputs['DEMAND']:,} of them new. Each time includes starting QGIS.\n")
    print("| Form | New cells | Iterations | CPU seconds |\n| --- | --- | --- | --- |")
    total = 0.0
    for preset, name in enumerate(FORMS[:7]):
        outputs = {key: folder / f"{key}.tif" for key in ("OUTPUT", "GREY", "ORDER")}
        spent = sum(os.times()[2:4])
        found = run("simulategreycells", PRESET=preset, **inputs, **outputs)
        spent = sum(os.times()[2:4]) - spent
        total += spent
        print(f"| {name} | {found['NEW_CELLS']:,} | {found['ITERATIONS']:,.0f} | {spent:.1f} |", flush=True)
    print(f"| all seven | | | {total:.1f} |")


def main() -> None:
    """Print tables in Markdown."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run = Headless(folder / "profile").run
        rows = sample_forms(run, run("samplecity", OUTPUT=folder / "city"), folder)
        print("The sample city, 2010 to 2020\n")
        print("| Form | " + " | ".join(SHOWN).replace("_", " ") + " |\n" + "| --- " * (len(SHOWN) + 1) + "|")
        for row in rows:
            print(f"| {row['scenario']} | " + " | ".join(f"{float(row[column]):.4g}" for column in SHOWN) + " |")
        print(
            "",
            *(f"- {finding}: {'holds' if holds else 'does not hold'}" for finding, holds in findings(rows).items()),
            sep="\n",
        )
        if (DATA / "ben_cat").is_dir():
            time_ben_cat(run, folder)
        else:
            print("\nThe timing is skipped, because the real cities are absent: set ZSSIM_DATA to their folder.")


if __name__ == "__main__":
    main()
