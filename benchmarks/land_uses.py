"""Time the tools for many land uses, and score a hindcast of Madrid. All runs go through the real tools."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from scipy import ndimage
from zssim.zssim_plugin.core.arrays import Array

from . import DATA
from .measure import Runs, has_city, heading, qgis_started, row, run_tool, tool_cost
from .region import read, write, write_like

MADRID = DATA / "madrid"
BUILT = {5: "Residential", 6: "Industry", 7: "Recreation", 9: "Road and rail", 11: "Airports", 12: "Mines"}
WATER = 13
SEEDS = (1, 2, 3)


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


def _madrid_inputs(folder: Path, end_year: int, totals: Mapping[int, float]) -> dict[str, Any]:
    return {
        "LAND_USE": MADRID / "landuse_2000.tif",
        "START_YEAR": 2000,
        "END_YEAR": end_year,
        "DEMAND_TABLE": demand_table(folder / "demand.csv", end_year, totals),
        "FIXED_CLASSES": None if WATER in totals else str(WATER),
        "OUTPUT": folder / "simulated.tif",
        "TABLE": folder / "years.csv",
    }


def simulate_madrid(folder: Path, end_year: int, totals: Mapping[int, float], **settings: Any) -> dict[str, Any]:
    """Run from the map of 2000. Water is fixed, unless it has a demand."""
    return run_tool("simulatelanduse", **_madrid_inputs(folder, end_year, totals), **settings)


def random_allocation(folder: Path, totals: Mapping[int, float], seed: int) -> Path:
    """The map of 2000 with the same totals, reached by the fewest changes, in places drawn at random."""
    land, random = read(MADRID / "landuse_2000.tif"), np.random.default_rng(seed)
    gains = {code: int(cells) - np.count_nonzero(land == code) for code, cells in totals.items()}
    pool = [np.flatnonzero(~np.isin(land, [*totals, WATER]))]
    pool += [random.choice(np.flatnonzero(land == code), -gain, False) for code, gain in gains.items() if gain < 0]
    new = np.repeat(list(gains), np.maximum(list(gains.values()), 0))
    land.put(random.choice(np.concatenate(pool), len(new), False), new)
    return write_like(MADRID / "landuse_2000.tif", folder / "random.tif", land)


def score(folder: Path, simulated: Path | str) -> list[float]:
    """Against the map of 2006: the figure of merit, fuzzy similarity, kappa, and the kappa of each built class."""
    results = run_tool(
        "evaluate",
        SIMULATED=simulated,
        OBSERVED=MADRID / "landuse_2006.tif",
        INITIAL=MADRID / "landuse_2000.tif",
        MODE=1,
        OUTPUT=folder / "errors.tif",
        TABLE=folder / "scores.csv",
    )
    rows = [line.split(",") for line in (folder / "scores.csv").read_text().splitlines()]
    kappas = {int(line[1].split()[0]): float(line[3]) for line in rows if line[0] == "class_kappa"}
    return [
        *(results[name] for name in ("FIGURE_OF_MERIT", "FUZZY_SIMILARITY", "KAPPA")),
        *map(kappas.__getitem__, BUILT),
    ]


def speed(folder: Path) -> None:
    """The Salonica rules, and many land uses on Madrid."""
    heading("Many land uses", "Run", "Cells changed", "CPU seconds", "Peak MB")

    def show(name: str, tool: str, **parameters: Any) -> None:
        cost = tool_cost(tool, **parameters)
        row(name, f"{cost.results['NEW_CELLS']:,}", f"{cost.seconds:.1f}", f"{cost.peak / 1e6:.0f}")

    city = write(folder / "city.tif", coastal_city((1632, 1500)), (0, 16.76, 0, 0, 0, -16.76))
    outputs = {"OUTPUT": folder / "grown.tif", "TABLE": folder / "generations.csv", "AREAS": folder / "areas.csv"}
    for name, shape, radius in (("square of radius 1", 0, 1), ("circle of radius 2", 1, 2)):
        rules = {"LAND_USE": city, "PRESET": 1, "GENERATIONS": 120, "SHAPE": shape, "RADIUS": radius}
        show(f"120 Salonica generations on 1500 × 1632 cells, {name}", "simulaterules", **rules, **outputs)
    if not has_city("madrid"):
        return
    before, now = totals_of(1990), totals_of(2000)
    trend = {code: now[code] + 2 * (now[code] - before[code]) for code in BUILT}
    inputs = {**_madrid_inputs(folder, 2020, trend), "ROAD_LINES": MADRID / "roads.gpkg"}
    rows, columns = np.indices(read(inputs["LAND_USE"]).shape)
    squares = (rows // 131 * 5 + columns // 121).astype(np.uint8)
    regions = write_like(inputs["LAND_USE"], folder / "regions.tif", squares)
    for name, settings in (
        ("20 years of Madrid with six active uses and roads", {}),
        ("The same, with a disturbance of 1", {"ALPHA": 1}),
        ("The same, with 25 tightly linked regions", {"REGIONS": regions, "LINK": 1}),
    ):
        show(name, "simulatelanduse", **inputs, **settings)


def coastal_runs(folder: Path, copies: tuple[int, int]) -> Runs:
    """Runs on copies of one map of 1000 × 1000 cells, so that all the work grows with their number."""
    land, transform = np.tile(coastal_city((1000, 1000)), copies), (0, 20, 0, 0, 0, -20)
    city = write(folder / f"city_{land.size}.tif", land, transform)
    start = {"LAND_USE": city, "PRESET": 1, "OUTPUT": folder / "grown.tif", "TABLE": folder / "table.csv"}
    totals = {code: 1.4 * (land == code).sum() for code in (1, 2, 7)}
    uses = {"START_YEAR": 2000, "END_YEAR": 2020, "FIXED_CLASSES": "3-5", "CLASS_NAMES": "industry,7", **start}
    uses["DEMAND_TABLE"] = demand_table(folder / f"demand_{land.size}.csv", 2020, totals)
    quarters = np.tile(np.add.outer(np.arange(1000) // 500 * 2, np.arange(1000) // 500).astype(np.uint8), copies)
    regions = {"REGIONS": write(folder / f"regions_{land.size}.tif", quarters, transform), "LINK": 1, "ALPHA": 1}
    return {
        "simulaterules: 120 Salonica generations": ("simulaterules", {**start, "GENERATIONS": 120}),
        "simulatelanduse: 20 years of three uses": ("simulatelanduse", uses),
        "simulatelanduse: disturbance and linked regions": ("simulatelanduse", {**uses, **regions}),
    }


def hindcast(folder: Path) -> None:
    """Print the table of scores. The runs know nothing of 2006 but its totals."""
    heading("Madrid, 2000 to 2006", "Map of 2006", "Figure of merit", "Fuzzy similarity", "Kappa", *BUILT.values())

    def show(name: str, scores: Sequence[Sequence[float]]) -> None:
        row(name, *(f"{value:.3f}" for value in np.mean(scores, axis=0)))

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
    """Print the scores of the hindcast in Markdown."""
    if has_city("madrid"):
        with tempfile.TemporaryDirectory() as folder, qgis_started():
            hindcast(Path(folder))


if __name__ == "__main__":
    main()
