"""Run the main job on the sample city through qgis_process, and print the scores."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

from .headless import Headless


def main(folder: Path) -> None:
    """Prepare the factors, simulate 2010 to 2020, and compare the result with the map of 2020."""
    with tempfile.TemporaryDirectory() as profile:
        qgis = Headless(Path(profile))

        def run(tool: str, output: str, **parameters: Any) -> dict[str, Any]:
            print(f"{tool:16} → {output}", flush=True)
            return qgis.run(tool, OUTPUT=folder / output, **parameters)

        city = run("samplecity", "city")
        start, end = city["LANDUSE_2010"], city["LANDUSE_2020"]
        roads = run(
            "distancedecay",
            "roads.tif",
            INPUT=city["ROADS"],
            GRID=start,
            CLASS_FIELD="class",
            CLASS_WEIGHTS="main,0.7,secondary,0.3",
        )
        centres = run("distancedecay", "centres.tif", INPUT=city["TOWN_CENTRES"], GRID=start)
        terrain = run("terrainfactor", "terrain.tif", INPUT=city["ELEVATION"])
        excluded = run(
            "constraint", "excluded.tif", LAND_USE=start, EXCLUDED_CLASSES="6,7", EXCLUDED_AREAS=city["PROTECTED"]
        )
        demand = run("demand", "demand.csv", MAPS=[city["LANDUSE_2000"], start], URBAN_CLASSES="1-3", END_YEAR=2020)
        factors = {
            "ROADS": roads["OUTPUT"],
            "CENTRES": centres["OUTPUT"],
            "TERRAIN": terrain["OUTPUT"],
            "EXCLUDED": excluded["OUTPUT"],
        }
        simulated = run(
            "simulate",
            "urban_2020.tif",
            URBAN=start,
            URBAN_CLASSES="1-3",
            START_YEAR=2010,
            END_YEAR=2020,
            DEMAND_TABLE=demand["OUTPUT"],
            POTENTIAL=folder / "potential.tif",
            **factors,
        )
        scores = run(
            "evaluate",
            "hits_and_misses.tif",
            SIMULATED=simulated["OUTPUT"],
            OBSERVED=end,
            INITIAL=start,
            URBAN_CLASSES="1-3",
            POTENTIAL=simulated["POTENTIAL"],
            REPORT=folder / "report.html",
        )
    print(f"\n{simulated['NEW_HECTARES']:,.0f} ha were built on from 2010 to 2020. Against the map of 2020:")
    for name in (
        "FIGURE_OF_MERIT",
        "NEAREST_FIGURE_OF_MERIT",
        "CHANCE_FIGURE_OF_MERIT",
        "AUC",
        "KAPPA",
        "NO_CHANGE_KAPPA",
    ):
        print(f"  {name:24} {scores[name]:.3f}")
    print(f"\nThe results are in {folder}. Open report.html first.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
