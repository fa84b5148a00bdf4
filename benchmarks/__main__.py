"""Measure speed and memory, and print the figures of docs/speed.md."""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

from . import forecast, forms, land_uses, parcels, scale, speed

PARTS = {
    "simulate": speed.whole_job,
    "engine": speed.engine_alone,
    "forecast": forecast.speed,
    "forms": forms.speed,
    "uses": land_uses.speed,
    "parcels": parcels.speed,
    "scaling": scale.scaling,
    "region": scale.whole_region,
}


def main() -> None:
    """Run the parts that are named, or all."""
    parser = argparse.ArgumentParser(
        "python3 -m benchmarks",
        description=__doc__,
        epilog="\n".join(f"  {name:10}{part.__doc__}" for name, part in PARTS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("parts", nargs="*", metavar="part", help="any of those below; all if none is named")
    names = parser.parse_args().parts or list(PARTS)
    if unknown := [name for name in names if name not in PARTS]:
        parser.error(f"there is no part {', '.join(unknown)}: choose from {', '.join(PARTS)}")
    with tempfile.TemporaryDirectory() as folder:
        for name in names:
            PARTS[name](Path(folder))


if __name__ == "__main__":
    main()
