"""The CPU time and peak memory of whole forecasts on real cities, through qgis_process, with every output."""

from __future__ import annotations

import tempfile
from pathlib import Path

from scripts.headless import Headless

from . import DATA
from .accuracy import city_inputs

YEARS_AHEAD = 10


def main() -> None:
    """Print a table in Markdown."""
    if not (DATA / "wuhan").is_dir():
        print("Forecasts skipped: the real cities are absent. Set ZSSIM_DATA to their folder.")
        return
    print(f"\nA forecast {YEARS_AHEAD} years ahead, with its hindcast, probability map and report\n")
    print("| City | Dates | CPU seconds | Peak GB |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as name:
        qgis, folder = Headless(Path(name)), Path(name)
        outputs = {
            "OUTPUT": "urban.tif",
            "YEAR": "year.tif",
            "PROBABILITY": "chance.tif",
            "MODEL": "model.json",
            "REPORT": "report.html",
        }
        for city in ("ben_cat", "wuhan"):
            years, maps, inputs = city_inputs(city)
            seconds, peak = qgis.measure(
                "forecast",
                MAPS=maps,
                END_YEAR=years[-1] + YEARS_AHEAD,
                **inputs,
                **{key: folder / file for key, file in outputs.items()},
            )
            print(f"| {city} | {len(maps)} | {seconds:.1f} | {peak / 1e9:.2f} |", flush=True)


if __name__ == "__main__":
    main()
