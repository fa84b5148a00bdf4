"""Take the pictures of the manual, by following the tutorial in the real desktop."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image

from . import desktop

NAMES = ("city", "dialog", "forecast", "bypass")


def main(target: Path) -> None:
    """Write the pictures into `target`, with few colours so that the zip stays small."""
    target.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        results = desktop.run(Path(__file__).with_name("tutorial_steps.py"), Path(name))
        for picture in NAMES:
            image = Image.open(Path(name) / f"{picture}.png").convert("RGB")
            image.quantize(256, Image.Quantize.FASTOCTREE).save(target / f"{picture}.png", optimize=True)
        shutil.copy(results["OUTPUT"], target / "growth.gif")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
