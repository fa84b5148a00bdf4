"""Time the parcel tools through qgis_process, and score them on Los Santos de la Humosa."""

from __future__ import annotations

import argparse
import json
import os
import struct
import subprocess
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr
from zssim.scripts.headless import Headless
from zssim.zssim_plugin.core.arrays import Floats
from zssim.zssim_plugin.gis.writers import Records, write_records

from . import DATA

YEARS = 20
HECTARES_A_YEAR_A_HECTARE = 0.005


class Run(NamedTuple):
    """What a run of a tool took and gave. Starting QGIS is part of it."""

    seconds: float
    gigabytes: float
    results: dict[str, Any]


def measure(qgis: Headless, tool: str, **parameters: Any) -> Run:
    """Run a tool in a process of its own."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(qgis.command(tool, **parameters), env=qgis.environment, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            raise SystemExit(errors.read().decode())
        return Run(usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e9, json.load(output)["results"])


def rings(parcels: int, metres: float, random: np.random.Generator) -> Floats:
    """Crooked parcels of 12 corners that share their edges. They are `metres` wide on average, and half to 1½ times."""
    side = int(np.ceil(np.sqrt(parcels)))
    axis = np.arange(3 * side + 1) / 3
    x, y = np.meshgrid(axis, axis, indexing="ij") + random.uniform(-0.12, 0.12, (2, len(axis), len(axis)))
    x, y = x + 2.5 * np.sin(x / 5), y + 2.5 * np.sin(y / 5)
    lattice = np.dstack([500_000 + metres * (0.8 * x - 0.6 * y), 4_400_000 + metres * (0.6 * x + 0.8 * y)])
    across, up = np.array([0, 1, 2, 3, 3, 3, 3, 2, 1, 0, 0, 0, 0]), np.array([0, 0, 0, 0, 1, 2, 3, 3, 3, 3, 2, 1, 0])
    column, row = np.divmod(np.arange(parcels), side)
    return lattice[3 * column[:, None] + across, 3 * row[:, None] + up]


def write_city(path: Path, parcels: int, metres: float) -> Path:
    """Parcels with two factors, of which 15 % are urban in scattered towns, and 10 % more are planned to be."""
    random = np.random.default_rng(1)
    outlines = rings(parcels, metres, random)
    x, y = outlines[:, 0].T / metres
    access, slope = np.sin(x / 9) * np.sin(y / 11), random.gamma(2, 3, parcels)
    pull = access - 0.03 * slope + random.normal(0, 0.15, parcels)
    urban, planned = ((pull > np.quantile(pull, share)).astype(int) for share in (0.85, 0.75))
    header = struct.pack("<BIII", 1, ogr.wkbPolygon, 1, outlines.shape[1])
    shapes = [ogr.CreateGeometryFromWkb(header + ring.tobytes()) for ring in outlines]
    rows = list(zip(*(values.tolist() for values in (urban, planned, access, slope))))
    write_records(path, Records(("urban", "planned", "access", "slope"), rows, shapes, "EPSG:32630"))
    return path


def speed(qgis: Headless, folder: Path, sizes: list[int]) -> None:
    """Print the cost of each tool, and how that of a simulation grows with the parcels."""
    print("| Tool | Parcels | Width (m) | CPU seconds | Peak GB |\n| --- | --- | --- | --- | --- |")

    def timed(tool: str, parcels: int, metres: float, suffix: str, **parameters: Any) -> float:
        city = folder / f"city_{parcels}_{metres}.gpkg"
        layer = city if city.exists() else write_city(city, parcels, metres)
        run = measure(qgis, tool, PARCELS=layer, URBAN_FIELD="urban", OUTPUT=folder / f"out.{suffix}", **parameters)
        pieces = f" into {run.results['PIECES']:,}" if "PIECES" in run.results else ""
        print(f"| {tool} | {parcels:,}{pieces} | {metres} | {run.seconds:.1f} | {run.gigabytes:.2f} |", flush=True)
        return run.seconds

    def simulate(parcels: int, metres: float) -> float:
        demand = HECTARES_A_YEAR_A_HECTARE * parcels * metres**2 / 10_000
        run = {"START_YEAR": 2020, "END_YEAR": 2020 + YEARS, "DEMAND": demand, "COEFFICIENTS": "access,2,slope,-0.1"}
        return timed("simulateparcels", parcels, metres, "gpkg", **run)

    timed("calibrateparcels", 100_000, 40, "json", TARGET_FIELD="planned", FACTOR_FIELDS=["access", "slope"])
    timed("subdivideparcels", 10_000, 40, "gpkg", PIECE_SIZE=0.015)
    simulate(100_000, 20)
    # The largest comes last, since a child's peak memory is never below what this process has used to write a city.
    start_up, *seconds = (simulate(parcels, 40) for parcels in (100, *sizes))
    print()
    for parcels, fewer, more in zip(sizes[1:], seconds, seconds[1:]):
        print(
            f"{parcels:,} parcels take {more / fewer:.1f} times as long as a tenth of them, or "
            f"{(more - start_up) / (fewer - start_up):.1f} times without the time that 100 parcels take."
        )


def los_santos(qgis: Headless, folder: Path) -> None:
    """Print the scores against the scenario for 2050, on the parcels as they are and subdivided."""
    source = DATA / "los_santos_parcels"
    if not source.is_dir():
        print("Los Santos is skipped, because it is absent: set ZSSIM_DATA to the folder of the real cities.")
        return
    facts = json.loads((source / "dataset.json").read_text(encoding="utf-8"))
    land = {
        "URBAN_FIELD": "USE_2018",
        "URBAN_CLASSES": ",".join(facts["urban_classes"]),
        "EXCLUDED_CLASSES": ",".join(facts["excluded_classes"]),
    }
    whole, pieces, model = source / facts["landuse"], folder / "pieces.gpkg", folder / "model.json"
    split = measure(qgis, "subdivideparcels", PARCELS=whole, OUTPUT=pieces, **land)
    print(
        f"\nLos Santos: {split.results['PIECES']:,} pieces of {split.results['PIECE_HECTARES']:.4f} ha, in "
        f"{split.seconds:.1f} CPU seconds. USE_2050 is a scenario, not an observation.\n"
    )
    names = ["FIGURE_OF_MERIT", *(f"{kind}_FIGURE_OF_MERIT" for kind in ("HELD_OUT", "NEIGHBOURHOOD", "CHANCE"))]
    names += ["KAPPA", "NO_CHANGE_KAPPA", "W_NEIGHBOURHOOD"]
    print("| Parcels |", " | ".join(names), "| Demand (ha) | Built (ha) | CPU seconds, calibrate + simulate |")
    print("| --- " * (len(names) + 4) + "|")
    plan = {"TARGET_FIELD": facts["scenario_field"], "TARGET_KIND": 1, "FACTOR_FIELDS": facts["factor_fields"]}
    store = ogr.Open(str(whole))
    demand = sum(
        parcel.geometry().GetArea() / 10_000
        for parcel in store.GetLayer()
        if parcel["USE_2018"] not in facts["urban_classes"] and parcel["USE_2050"] in facts["urban_classes"]
    )
    run = {"START_YEAR": 2018, "END_YEAR": 2050, "DEMAND": f"{demand:.6f}", "DEMAND_UNIT": 1, "MODEL": model, **land}
    for label, layer in (("As they are", whole), ("Subdivided", pieces)):
        fit = measure(
            qgis, "calibrateparcels", PARCELS=layer, CLASS_FIELDS="ZONIF", STEPS=32, OUTPUT=model, **plan, **land
        )
        grown = measure(
            qgis, "simulateparcels", PARCELS=layer, REJOIN=layer == pieces, OUTPUT=folder / "out.gpkg", **run
        )
        scores = " | ".join(f"{fit.results[name]:.3f}" for name in names)
        built = grown.results["NEW_HECTARES"]
        print(
            f"| {label} | {scores} | {demand:.2f} | {built:.2f} | {fit.seconds:.1f} + {grown.seconds:.1f} |", flush=True
        )


def main() -> None:
    """Print tables in Markdown."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--million", action="store_true", help="also simulate a million parcels, which takes minutes")
    sizes = [10_000, 100_000] + [1_000_000] * parser.parse_args().million
    with tempfile.TemporaryDirectory() as name:
        qgis = Headless(Path(name) / "qgis")
        speed(qgis, Path(name), sizes)
        los_santos(qgis, Path(name))


if __name__ == "__main__":
    main()
