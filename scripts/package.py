"""Build the zip that QGIS installs: one folder named zssim, with only what the plugin needs to run."""

from __future__ import annotations

import sys
import zipfile
from configparser import ConfigParser
from pathlib import Path

from . import ROOT

_PATTERNS = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "algorithms/*.py",
    "zssim_plugin/**/*.py",
    "resources/**/*.*",
    "i18n/*.qm",
    "docs/**/*.*",
)


def build(folder: Path) -> Path:
    """Write the zip into `folder`. The same sources give the same bytes."""
    metadata = ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"zssim-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for file in sorted(
            file for pattern in _PATTERNS for file in ROOT.glob(pattern) if not file.name.startswith(".")
        ):
            entry = zipfile.ZipInfo(f"zssim/{file.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
