"""ZSSIM: urban growth by cellular automata, as QGIS Processing tools."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import Any

# When QGIS unloads or upgrades a plugin, it forgets only some of its modules. The rest would be mixed with new ones.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls. QGIS is imported here, so that the engine can be imported without it."""
    from .zssim_plugin.processing.plugin import Plugin  # noqa: PLC0415

    return Plugin(iface, _tools)


def _tools() -> Sequence[Any]:
    from .algorithms import TOOLS  # noqa: PLC0415 - after the translation is installed and the packages are checked

    return TOOLS
