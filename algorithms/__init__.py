"""The toolbox: one file a tool, named after its id. Each file here is found and registered."""

from __future__ import annotations

from importlib import import_module
from pkgutil import iter_modules

from ..zssim_plugin.processing.tool import Tool

TOOLS: tuple[type[Tool], ...] = tuple(
    tool
    for module in iter_modules(__path__)
    for tool in vars(import_module(f".{module.name}", __name__)).values()
    if isinstance(tool, type) and issubclass(tool, Tool) and getattr(tool, "id", None) == module.name
)
