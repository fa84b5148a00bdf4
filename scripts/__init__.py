"""What the make targets run. Importing this makes the checkout `zssim`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

_spec = importlib.util.spec_from_file_location("zssim", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
if _spec and _spec.loader and "zssim" not in sys.modules:
    sys.modules["zssim"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["zssim"])
