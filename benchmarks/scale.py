"""How every raster tool grows with the map: at two sizes a factor of ten apart, and on a whole region."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from osgeo import gdal

from .land_uses import coastal_runs
from .measure import Runs, capped_cost, heading, medians, row, tool_cost
from .region import URBAN, URBAN_SHARES, WATER, Region
from .speed import growth

SIDES = (1265, 4000)
REGION_SIDE, CAP = 20_000, 6_000_000_000


def _large_runs(region: Region) -> Runs:
    """The tools that are meant for a whole region. The map of 2000 stands for the start, and 2020 for a simulation."""
    out, first, second, third = region.folder, *map(region.land_use, URBAN_SHARES)
    simulate = {**growth(region), "OUTPUT": out / "out.tif"}
    more = {"EXCLUDED_CLASSES": str(WATER), "YEAR": out / "year.tif", "POTENTIAL": out / "potential.tif"}
    decay = {"GRID": second, "OUTPUT": out / "out.tif"}
    evaluate = {"INITIAL": first, "OBSERVED": second, "SIMULATED": third, "OUTPUT": out / "out.tif"}
    evaluate.update(POTENTIAL=region.factor("ROADS"), REPORT=out / "report.html")
    return {
        "simulate": ("simulate", simulate),
        "simulate: disturbance, exclusion, three maps out": ("simulate", {**simulate, **more, "ALPHA": 1}),
        "distancedecay: roads": ("distancedecay", {**decay, "INPUT": region.roads()}),
        "distancedecay: a class": ("distancedecay", {**decay, "INPUT_RASTER": second, "INPUT_CLASSES": str(URBAN)}),
        "evaluate, with AUC and report": ("evaluate", {**evaluate, "URBAN_CLASSES": str(URBAN)}),
        "evaluate: all classes": ("evaluate", {**evaluate, "MODE": 1}),
    }


def _growth_runs(region: Region) -> Runs:
    out, first, second = region.folder, region.land_use(2000), region.land_use(2010)
    urban, output = {"URBAN_CLASSES": str(URBAN)}, {"OUTPUT": out / "out.tif"}
    dates = {"EARLIER": first, "LATER": second, "EARLIER_YEAR": 2000, "LATER_YEAR": 2010}
    factors = {"FACTORS": [region.factor("ROADS"), region.factor("CENTRES")], **urban}
    forecast = {"MAPS": [first, second], "YEARS": "2000, 2010", "END_YEAR": 2020, "REPORT": out / "report.html"}
    grey = {"URBAN": second, "DEMAND": region.cells // 40, "DEMAND_UNIT": 3, **urban, **output}
    centres = {"MAIN_CENTRE": f"{region.centres()}|subset=number = 0", "SUBCENTRES": region.centres()}
    return {
        "simulate: negative weight": ("simulate", {**growth(region), "W_NEIGHBOURHOOD": -0.1, **output}),
        "calibrate": ("calibrate", {**dates, **factors, "OUTPUT": out / "model.json"}),
        "forecast, with report": ("forecast", {**forecast, **factors, **output}),
        "simulategreycells: polycentric": ("simulategreycells", {**grey, **centres, "PRESET": 1}),
        "simulategreycells: dispersed": ("simulategreycells", {**grey, "PRESET": 5}),
    }


def _runs(side: int, folder: Path) -> Runs:
    region = Region(folder, side)
    return {**_large_runs(region), **_growth_runs(region)}


def _compare(smaller: Runs, larger: Runs, cells: tuple[int, int]) -> None:
    heading(
        f"Ten times the cells: {cells[0] / 1e6:.1f} and {cells[1] / 1e6:.1f} million",
        *("Run", "CPU seconds, smaller", "CPU seconds, larger", "Ratio", "Peak MB, smaller", "Peak MB, larger"),
    )
    for name, (tool, parameters) in smaller.items():
        fewer, more = medians(partial(tool_cost, tool, **parameters), partial(tool_cost, tool, **larger[name][1]))
        seconds = (f"{fewer.seconds:.2f}", f"{more.seconds:.2f}", f"{more.seconds / fewer.seconds:.1f}")
        row(name, *seconds, *(f"{cost.peak / 1e6:,.0f}" for cost in (fewer, more)))


def scaling(folder: Path) -> None:
    """Every raster model at two sizes."""
    _compare(_runs(SIDES[0], folder), _runs(SIDES[1], folder), (SIDES[0] ** 2, SIDES[1] ** 2))
    _compare(coastal_runs(folder, (1, 1)), coastal_runs(folder, (2, 5)), (10**6, 10**7))


def _storage(path: Path) -> str:
    dataset = gdal.Open(str(path))
    width, height = dataset.GetRasterBand(1).GetBlockSize()
    with path.open("rb") as file:
        kind = "BigTIFF" if b"+" in file.read(4) else "TIFF"
    return f"{kind}, {width} × {height}, {dataset.GetMetadataItem('COMPRESSION', 'IMAGE_STRUCTURE')}"


def whole_region(folder: Path) -> None:
    """20,000 × 20,000 cells under a cap of 6 GB. It takes 10 GB of disk."""
    region = Region(folder, REGION_SIDE)
    heading(
        f"{REGION_SIDE:,} × {REGION_SIDE:,} cells, with the address space capped at {CAP / 1e9:g} GB",
        *("Run", "CPU seconds", "Bytes a cell", "Peak GB with QGIS", "Longest wait for a cancel (s)", "Output"),
    )
    for name, (tool, parameters) in _large_runs(region).items():
        cost = capped_cost(CAP, tool, **parameters)
        memory = (f"{cost.peak / region.cells:.1f}", f"{cost.whole_peak / 1e9:.2f}")
        row(name, f"{cost.seconds:.1f}", *memory, f"{cost.deaf:.1f}", _storage(parameters["OUTPUT"]))
