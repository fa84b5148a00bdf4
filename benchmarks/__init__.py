"""Measurements of speed, memory and accuracy. They import the checkout as `zssim`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("ZSSIM_DATA", ROOT.parent / "shared" / "data"))


def import_checkout() -> None:
    """Make `import zssim` find this checkout."""
    spec = importlib.util.spec_from_file_location("zssim", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
    if spec and spec.loader and "zssim" not in sys.modules:
        sys.modules["zssim"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["zssim"])


import_checkout()
