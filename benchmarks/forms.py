"""Run the seven urban forms through the real tools: compare them on the sample city, and time them on a real one."""

from __future__ import annotations

import csv
import json
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from scipy import ndimage

from . import DATA
from .measure import has_city, heading, qgis_started, row, run_tool, tool_cost
from .region import read, write_like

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


def sample_forms(run: Run, city: dict[str, Any], folder: Path, **more: Any) -> list[dict[str, str]]:
    """The growth of the sample city from 2010 to 2020 in each form, and as it happened: a row of measures for each.

    The valued land is the paper's: good farmland, here flat land, and land near forest.
    """
    start, end, towns = city["LANDUSE_2010"], city["LANDUSE_2020"], city["TOWN_CENTRES"]
    before, after = read(start), read(end)
    flat = run("terrainfactor", INPUT=city["ELEVATION"], OUTPUT=folder / "flat.tif")["OUTPUT"]
    farmland = write_like(start, folder / "farmland.tif", read(flat) * (before == 4))
    cell_km = gdal.Open(start).GetGeoTransform()[1] / 1000
    near_forest = np.exp(-ndimage.distance_transform_edt(before != 5, cell_km)).astype(np.float32)
    forest = write_like(start, folder / "forest.tif", near_forest)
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
        [float(form[name]) for form in rows] for name in ("agglomeration_index", "environmental_cost", "network_load")
    )
    return {
        "compactness falls as α rises": compact[7] > compact[4] > compact[5] > compact[6],
        "the compact forms are more compact than the dispersed": min(compact[:4]) > max(compact[4:7]),
        "the environmental forms lower the environmental cost": valued[2] < valued[0] and valued[3] < valued[1],
        "one centre has a lower network cost than many": network[0] < network[1] and network[2] < network[3],
    }


def _points(path: Path, source: gdal.Dataset, cells: Any) -> Path:
    points = [gdal.ApplyGeoTransform(source.GetGeoTransform(), across + 0.5, down + 0.5) for down, across in cells]
    features = [{"type": "Feature", "geometry": {"type": "Point", "coordinates": point}} for point in points]
    text = json.dumps({"type": "FeatureCollection", "features": features})
    gdal.VectorTranslate(str(path), text, dstSRS=source.GetProjection(), reproject=False)
    return path


def speed(folder: Path) -> None:
    """The seven urban forms on a real city."""
    if not has_city("ben_cat"):
        return
    start = DATA / "ben_cat" / "landuse_2000.tif"
    source = gdal.Open(str(start))
    before, after = source.ReadAsArray(), read(start.with_name("landuse_2020.tif"))
    labels, _ = ndimage.label(before == 3)
    middles = ndimage.center_of_mass(before == 3, labels, 1 + np.argsort(-np.bincount(labels.ravel())[1:])[:8])
    crops = ndimage.uniform_filter((before == 4) * 0.99, 9).clip(0).astype(np.float32)
    inputs = {
        "URBAN": start,
        "URBAN_CLASSES": "3",
        "EXCLUDED_CLASSES": "2",
        "DEMAND": int(((after == 3) > (before == 3)).sum()),
        "DEMAND_UNIT": 3,
        "MAIN_CENTRE": _points(folder / "main.gpkg", source, middles[:1]),
        "SUBCENTRES": _points(folder / "others.gpkg", source, middles[1:]),
        "ENVIRONMENT": [write_like(start, folder / "crops.tif", crops)],
    }
    heading(
        f"Bến Cát from 2000 to 2020: {before.size:,} cells, {inputs['DEMAND']:,} of them new",
        *("Form", "Iterations", "CPU seconds", "Peak MB"),
    )
    total, outputs = 0.0, {key: folder / f"{key.lower()}.tif" for key in ("OUTPUT", "GREY", "ORDER")}
    for preset, name in enumerate(FORMS[:7]):
        cost = tool_cost("simulategreycells", PRESET=preset, **inputs, **outputs)
        total += cost.seconds
        row(name, f"{cost.results['ITERATIONS']:,.0f}", f"{cost.seconds:.1f}", f"{cost.peak / 1e6:.0f}")
    row("all seven", "", f"{total:.1f}", "")


def main() -> None:
    """Print the measures of each form on the sample city, in Markdown."""
    with tempfile.TemporaryDirectory() as name, qgis_started():
        forms = sample_forms(run_tool, run_tool("samplecity", OUTPUT=Path(name) / "city"), Path(name))
    heading("The sample city, 2010 to 2020", "Form", *(column.replace("_", " ") for column in SHOWN))
    for form in forms:
        row(form["scenario"], *(f"{float(form[column]):.4g}" for column in SHOWN))
    print()
    for finding, holds in findings(forms).items():
        print(f"- {finding}: {'holds' if holds else 'does not hold'}")


if __name__ == "__main__":
    main()
