"""Run the main job on the sample city through qgis_process, and print the scores."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from .headless import Headless


def main(folder: Path) -> None:
    """Make the city, forecast it to 2040, and say how the forecast's method did on the past."""
    with tempfile.TemporaryDirectory() as profile:
        qgis = Headless(Path(profile))
        print("Creating the sample city…", flush=True)
        city = qgis.run("samplecity", OUTPUT=folder / "city")
        print("Forecasting it from 2020 to 2040…", flush=True)
        results = qgis.run(
            "forecast",
            MAPS=[city[f"LANDUSE_{year}"] for year in (2000, 2010, 2020)],
            URBAN_CLASSES="1-3",
            END_YEAR=2040,
            ROAD_LINES=city["ROADS"],
            CENTRE_POINTS=city["TOWN_CENTRES"],
            ELEVATION=city["ELEVATION"],
            EXCLUDED_CLASSES="6,7",
            EXCLUDED_AREAS=city["PROTECTED"],
            OUTPUT=folder / "urban_2040.tif",
            YEAR=folder / "year_built.tif",
            PROBABILITY=folder / "probability.tif",
            MODEL=folder / "model.json",
            REPORT=folder / "report.html",
        )
    print(f"\nBy 2040 the city grows by {results['NEW_HECTARES']:,.0f} ha.")
    print("Figures of merit when 2020 is predicted from 2000 and 2010 (1 would be perfect):")
    for name, prefix in (("ZSSIM", ""), ("nearest to urban land", "NEAREST_"), ("chance", "CHANCE_")):
        print(f"  {name:22} {results[prefix + 'FIGURE_OF_MERIT']:.3f}")
    print(f"\nThe results are in {folder}. Open report.html first.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
