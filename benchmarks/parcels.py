"""Time the parcel tools, and score them on Los Santos de la Humosa."""

from __future__ import annotations

import json
import struct
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from zssim.zssim_plugin.core.arrays import Floats
from zssim.zssim_plugin.gis.writers import Records, write_records

from . import DATA
from .measure import has_city, heading, qgis_started, row, run_tool, tool_cost

YEARS = 20
HECTARES_A_YEAR_A_HECTARE = 0.005


def rings(parcels: int, metres: float, random: np.random.Generator) -> Floats:
    """Crooked parcels of 12 corners that share their edges. They are `metres` wide on average, and half to 1½ times."""
    side = int(np.ceil(np.sqrt(parcels)))
    axis = np.arange(3 * side + 1) / 3
    x, y = np.meshgrid(axis, axis, indexing="ij") + random.uniform(-0.12, 0.12, (2, len(axis), len(axis)))
    x, y = x + 2.5 * np.sin(x / 5), y + 2.5 * np.sin(y / 5)
    lattice = np.dstack([500_000 + metres * (0.8 * x - 0.6 * y), 4_400_000 + metres * (0.6 * x + 0.8 * y)])
    across, up = np.array([0, 1, 2, 3, 3, 3, 3, 2, 1, 0, 0, 0, 0]), np.array([0, 0, 0, 0, 1, 2, 3, 3, 3, 3, 2, 1, 0])
    column, line = np.divmod(np.arange(parcels), side)
    return lattice[3 * column[:, None] + across, 3 * line[:, None] + up]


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


def speed(folder: Path) -> None:
    """The parcel tools, and a simulation of 10,000 to a million parcels."""
    heading("Parcels", "Tool", "Parcels", "Width (m)", "CPU seconds", "Times a tenth of them", "Peak GB with QGIS")

    def timed(tool: str, parcels: int, metres: float, suffix: str, tenth: float = 0, **parameters: Any) -> float:
        city = folder / f"city_{parcels}_{metres}.gpkg"
        layer = city if city.exists() else write_city(city, parcels, metres)
        cost = tool_cost(tool, PARCELS=layer, URBAN_FIELD="urban", OUTPUT=folder / f"out.{suffix}", **parameters)
        pieces = f" into {cost.results['PIECES']:,}" if "PIECES" in cost.results else ""
        ratio = f"{cost.seconds / tenth:.1f}" if tenth else ""
        row(tool, f"{parcels:,}{pieces}", metres, f"{cost.seconds:.1f}", ratio, f"{cost.whole_peak / 1e9:.2f}")
        return cost.seconds

    def simulate(parcels: int, metres: float, tenth: float = 0) -> float:
        demand = HECTARES_A_YEAR_A_HECTARE * parcels * metres**2 / 10_000
        run = {"START_YEAR": 2020, "END_YEAR": 2020 + YEARS, "DEMAND": demand, "COEFFICIENTS": "access,2,slope,-0.1"}
        return timed("simulateparcels", parcels, metres, "gpkg", tenth, **run)

    timed("calibrateparcels", 100_000, 40, "json", TARGET_FIELD="planned", FACTOR_FIELDS=["access", "slope"])
    timed("subdivideparcels", 10_000, 40, "gpkg", PIECE_SIZE=0.015)
    simulate(100_000, 20)
    seconds = 0.0
    for parcels in (10_000, 100_000, 1_000_000):
        seconds = simulate(parcels, 40, seconds)


def los_santos(folder: Path) -> None:
    """Print the scores against the scenario for 2050, on the parcels as they are and subdivided."""
    source = DATA / "los_santos_parcels"
    facts = json.loads((source / "dataset.json").read_text(encoding="utf-8"))
    land = {
        "URBAN_FIELD": "USE_2018",
        "URBAN_CLASSES": ",".join(facts["urban_classes"]),
        "EXCLUDED_CLASSES": ",".join(facts["excluded_classes"]),
    }
    whole, pieces, model = source / facts["landuse"], folder / "pieces.gpkg", folder / "model.json"
    split = run_tool("subdivideparcels", PARCELS=whole, OUTPUT=pieces, **land)
    names = ["FIGURE_OF_MERIT", *(f"{kind}_FIGURE_OF_MERIT" for kind in ("HELD_OUT", "NEIGHBOURHOOD", "CHANCE"))]
    names += ["KAPPA", "NO_CHANGE_KAPPA", "W_NEIGHBOURHOOD"]
    heading(
        f"Los Santos: {split['PIECES']:,} pieces of {split['PIECE_HECTARES']:.4f} ha. USE_2050 is a scenario, not an "
        "observation.",
        *("Parcels", *names, "Demand (ha)", "Built (ha)"),
    )
    plan = {"TARGET_FIELD": facts["scenario_field"], "TARGET_KIND": 1, "FACTOR_FIELDS": facts["factor_fields"]}
    store = ogr.Open(str(whole))
    demand = sum(
        parcel.geometry().GetArea() / 10_000
        for parcel in store.GetLayer()
        if parcel["USE_2018"] not in facts["urban_classes"] and parcel["USE_2050"] in facts["urban_classes"]
    )
    run = {"START_YEAR": 2018, "END_YEAR": 2050, "DEMAND": f"{demand:.6f}", "DEMAND_UNIT": 1, "MODEL": model, **land}
    for label, layer in (("As they are", whole), ("Subdivided", pieces)):
        fit = run_tool(
            "calibrateparcels", PARCELS=layer, CLASS_FIELDS=["ZONIF"], STEPS=32, OUTPUT=model, **plan, **land
        )
        grown = run_tool("simulateparcels", PARCELS=layer, REJOIN=layer == pieces, OUTPUT=folder / "out.gpkg", **run)
        row(label, *(f"{fit[name]:.3f}" for name in names), f"{demand:.2f}", f"{grown['NEW_HECTARES']:.2f}")


def main() -> None:
    """Print the scores on Los Santos in Markdown."""
    if has_city("los_santos_parcels"):
        with tempfile.TemporaryDirectory() as folder, qgis_started():
            los_santos(Path(folder))


if __name__ == "__main__":
    main()
