"""Build the wheel that Dask workers install. pip works on a copy, so that nothing stale is packed or left behind."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from . import ROOT


def copy_sources(target: Path) -> Path:
    """Copy the checkout to `target`, without what is hidden or generated."""
    return shutil.copytree(
        ROOT, target, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "*.egg-info")
    )


def build(folder: Path) -> Path:
    """Write the wheel into `folder`. This Python must have pip, which fetches setuptools."""
    with tempfile.TemporaryDirectory() as name:
        sources = copy_sources(Path(name) / "sources")
        subprocess.run(
            [sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", name, sources], check=True
        )
        (wheel,) = Path(name).glob("*.whl")
        folder.mkdir(parents=True, exist_ok=True)
        return Path(shutil.copy(wheel, folder))


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
