"""Time the tools for many land uses, and score a hindcast of Madrid. All runs go through the real tools."""

from __future__ import annotations

import argparse
import importlib
import os
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from scipy import ndimage
from zssim.zssim_plugin.core.arrays import Array

from . import DATA

MADRID = DATA / "madrid"
BUILT = {5: "Residential", 6: "Industry", 7: "Recreation", 9: "Road and rail", 11: "Airports", 12: "Mines"}
WATER = 13
SEEDS = (1, 2, 3)


def run(tool: str, **parameters: Any) -> dict[str, Any]:
    """The results of a tool, with its CPU time under `seconds`."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"zssim:{tool}")
    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    feedback, start = QgsProcessingFeedback(), time.process_time()
    results, succeeded = algorithm.run(values, QgsProcessingContext(), feedback)
    if not succeeded:
        raise RuntimeError(feedback.textLog())
    return {**results, "seconds": time.process_time() - start}


def read(path: Path) -> Array:
    """The first band."""
    return gdal.Open(str(path)).ReadAsArray()


def write(path: Path, land: Array, transform: Sequence[float], crs: str = "") -> Path:
    """A GeoTIFF of bytes."""
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *land.shape[::-1])
    dataset.SetGeoTransform(transform)
    dataset.SetProjection(crs)
    dataset.GetRasterBand(1).WriteArray(land)
    return path


def coastal_city(shape: tuple[int, int]) -> Array:
    """A made-up map in the classes of the Salonica preset: villages, a grid of roads, a coast, forest and industry."""
    random = np.random.default_rng(1)

    def patches(knots: int, share: float) -> Array:
        field = ndimage.zoom(random.random((knots, knots)), np.divide(shape, knots), order=1)
        return field > np.quantile(field, 1 - share)

    land = np.zeros(shape, np.uint8)
    for code, knots, share in ((1, 40, 0.06), (2, 60, 0.01), (6, 12, 0.08), (7, 30, 0.02)):
        land[patches(knots, share)] = code
    land[::90], land[:, ::110] = 3, 3
    land[200::450], land[:, 300::500] = 4, 4
    land[-shape[0] // 6 :] = 5
    return land


def demand_table(path: Path, year: int, totals: Mapping[int, float]) -> Path:
    """A demand table of one date."""
    path.write_text("year,class,cells\n" + "".join(f"{year},{code},{cells}\n" for code, cells in totals.items()))
    return path


def totals_of(year: int) -> Array:
    """The cells of each class of Madrid."""
    return np.bincount(read(MADRID / f"landuse_{year}.tif").ravel())


def simulate_madrid(folder: Path, end_year: int, totals: Mapping[int, float], **settings: Any) -> dict[str, Any]:
    """Run from the map of 2000. Water is fixed, unless it has a demand."""
    return run(
        "simulatelanduse",
        LAND_USE=MADRID / "landuse_2000.tif",
        START_YEAR=2000,
        END_YEAR=end_year,
        DEMAND_TABLE=demand_table(folder / "demand.csv", end_year, totals),
        FIXED_CLASSES=None if WATER in totals else str(WATER),
        OUTPUT=folder / "simulated.tif",
        TABLE=folder / "years.csv",
        **settings,
    )


def random_allocation(folder: Path, totals: Mapping[int, float], seed: int) -> Path:
    """The map of 2000 with the same totals, reached by the fewest changes, in places drawn at random."""
    source, random = gdal.Open(str(MADRID / "landuse_2000.tif")), np.random.default_rng(seed)
    land = source.ReadAsArray()
    gains = {code: int(cells) - np.count_nonzero(land == code) for code, cells in totals.items()}
    pool = [np.flatnonzero(~np.isin(land, [*totals, WATER]))]
    pool += [random.choice(np.flatnonzero(land == code), -gain, False) for code, gain in gains.items() if gain < 0]
    new = np.repeat(list(gains), np.maximum(list(gains.values()), 0))
    land.put(random.choice(np.concatenate(pool), len(new), False), new)
    return write(folder / "random.tif", land, source.GetGeoTransform(), source.GetProjection())


def score(folder: Path, simulated: Path | str) -> list[float]:
    """Against the map of 2006: the figure of merit, fuzzy similarity, kappa, and the kappa of each built class."""
    results = run(
        "evaluate",
        SIMULATED=simulated,
        OBSERVED=MADRID / "landuse_2006.tif",
        INITIAL=MADRID / "landuse_2000.tif",
        MODE=1,
        OUTPUT=folder / "errors.tif",
        TABLE=folder / "scores.csv",
    )
    rows = [line.split(",") for line in (folder / "scores.csv").read_text().splitlines()]
    kappas = {int(row[1].split()[0]): float(row[3]) for row in rows if row[0] == "class_kappa"}
    return [
        *(results[name] for name in ("FIGURE_OF_MERIT", "FUZZY_SIMILARITY", "KAPPA")),
        *map(kappas.__getitem__, BUILT),
    ]


def speed(folder: Path) -> None:
    """Print the table of times."""
    print("| Run | Cells changed | CPU seconds |\n| --- | --- | --- |")

    def show(name: str, results: Mapping[str, Any]) -> None:
        print(f"| {name} | {results['NEW_CELLS']:,} | {results['seconds']:.1f} |", flush=True)

    city = write(folder / "city.tif", coastal_city((1632, 1500)), (0, 16.76, 0, 0, 0, -16.76))
    outputs = {"OUTPUT": folder / "grown.tif", "TABLE": folder / "generations.csv", "AREAS": folder / "areas.csv"}
    for name, shape, radius in (("square of radius 1", 0, 1), ("circle of radius 2", 1, 2)):
        results = run("simulaterules", LAND_USE=city, PRESET=1, GENERATIONS=120, SHAPE=shape, RADIUS=radius, **outputs)
        show(f"120 Salonica generations on 1500 × 1632 cells, {name}", results)
    if not MADRID.is_dir():
        return
    before, now = totals_of(1990), totals_of(2000)
    trend = {code: now[code] + 2 * (now[code] - before[code]) for code in BUILT}
    source = gdal.Open(str(MADRID / "landuse_2000.tif"))
    rows, columns = np.indices((source.RasterYSize, source.RasterXSize))
    squares = (rows // 131 * 5 + columns // 121).astype(np.uint8)
    regions = write(folder / "regions.tif", squares, source.GetGeoTransform(), source.GetProjection())
    for name, settings in (
        ("and roads", {}),
        ("roads and a disturbance of 1", {"ALPHA": 1}),
        ("roads and 25 tightly linked regions", {"REGIONS": regions, "LINK": 1}),
    ):
        results = simulate_madrid(folder, 2020, trend, ROAD_LINES=MADRID / "roads.gpkg", **settings)
        show(f"20 years of Madrid with six active uses{', ' if settings else ' '}{name}", results)


def scaling(folder: Path) -> None:
    """Print how the time grows with the cells. The larger map is ten copies of the smaller, so all work is tenfold."""
    print("\n| Run | CPU seconds, 1 million cells | 10 million | Ratio |\n| --- | --- | --- | --- |")
    tile, outputs = coastal_city((1000, 1000)), {"OUTPUT": folder / "grown.tif", "TABLE": folder / "table.csv"}
    seconds: dict[str, list[float]] = {}
    for copies in ((1, 1), (2, 5)):
        land, transform = np.tile(tile, copies), (0, 20, 0, 0, 0, -20)
        start = {"LAND_USE": write(folder / "city.tif", land, transform), **outputs}
        demand = demand_table(folder / "demand.csv", 2020, {code: 1.4 * (land == code).sum() for code in (1, 2, 7)})
        uses = {"START_YEAR": 2000, "END_YEAR": 2020, "DEMAND_TABLE": demand, "FIXED_CLASSES": "3-5", "PRESET": 1}
        uses["CLASS_NAMES"] = "industry,7"
        quarters = np.tile(np.add.outer(np.arange(1000) // 500 * 2, np.arange(1000) // 500).astype(np.uint8), copies)
        regions = {"REGIONS": write(folder / "regions.tif", quarters, transform), "LINK": 1, "ALPHA": 1}
        for name, tool, settings in (
            ("120 Salonica generations", "simulaterules", {"PRESET": 1, "GENERATIONS": 120}),
            ("20 years of three uses", "simulatelanduse", uses),
            ("The same, with a disturbance and tightly linked regions", "simulatelanduse", {**uses, **regions}),
        ):
            seconds.setdefault(name, []).append(run(tool, **start, **settings)["seconds"])
    for name, (fewer, more) in seconds.items():
        print(f"| {name} | {fewer:.1f} | {more:.1f} | {more / fewer:.1f} |", flush=True)


def hindcast(folder: Path) -> None:
    """Print the table of scores. The runs know nothing of 2006 but its totals."""
    if not MADRID.is_dir():
        print("\nMadrid was skipped: set ZSSIM_DATA to the folder of the real cities.")
        return
    headings = ["Map of 2006", "Figure of merit", "Fuzzy similarity", "Kappa", *BUILT.values()]
    print(f"\n| {' | '.join(headings)} |\n|{' --- |' * len(headings)}")

    def show(name: str, scores: Sequence[Sequence[float]]) -> None:
        print(f"| {name} | {' | '.join(f'{value:.3f}' for value in np.mean(scores, axis=0))} |", flush=True)

    show("No change", [score(folder, MADRID / "landuse_2000.tif")])
    observed = {code: cells for code, cells in enumerate(totals_of(2006).tolist()) if cells}
    for name, totals in (("Six active uses", {code: observed[code] for code in BUILT}), ("All 13 active", observed)):
        show(f"{name}: at random", [score(folder, random_allocation(folder, totals, seed)) for seed in SEEDS])
        roads = {"ROAD_LINES": MADRID / "roads.gpkg"}
        for label, settings in (
            ("defaults", {}),
            ("roads", roads),
            ("roads, δ = 1 km", {**roads, "ROAD_DISTANCE": 1000}),
        ):
            maps = (simulate_madrid(folder, 2006, totals, SEED=seed, **settings)["OUTPUT"] for seed in SEEDS)
            show(f"{name}: {label}", [score(folder, simulated) for simulated in maps])


def main() -> None:
    """Print the tables in Markdown."""
    parts = {"speed": speed, "scaling": scaling, "hindcast": hindcast}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=list(parts), help="print just this table")
    only = parser.parse_args().only
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        application = QgsApplication([], False, folder)
        application.initQgis()
        plugin = importlib.import_module("zssim").classFactory(None)
        plugin.initProcessing()
        for name in [only] if only else parts:
            parts[name](Path(folder))
        plugin.unload()
        application.exitQgis()


if __name__ == "__main__":
    main()
