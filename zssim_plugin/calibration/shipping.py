"""What travels between the plugin and a Dask worker.

Dask names a function or class by its module, and the plugin's modules are named after a folder that may be called
anything. So ours travel under the names that they have in the wheel, inside bytes that the scheduler never opens.
"""

from __future__ import annotations

import hashlib
import io
from functools import cache
from pkgutil import resolve_name
from types import FunctionType
from typing import Any

import cloudpickle

from ..core.about import PROVIDER_ID, ROOT, version
from ..core.progress import Progress

_PACKAGE = __name__.rpartition(".zssim_plugin.")[0]
_LAYERS = ("core", "engine", "measures", "calibration")


def installed_name(item: Any) -> str:
    """The name by which a worker finds one of our functions or classes."""
    return f"{PROVIDER_ID}{item.__module__.removeprefix(_PACKAGE)}:{item.__qualname__}"


class _Packer(cloudpickle.Pickler):
    def reducer_override(self, item: Any) -> Any:
        if isinstance(item, (type, FunctionType)) and item.__module__.startswith(f"{_PACKAGE}.zssim_plugin."):
            return resolve_name, (installed_name(item),)
        return super().reducer_override(item)


def pack(value: Any) -> bytes:
    """A value as bytes for `unpack`. An array that it holds many times is packed once."""
    buffer = io.BytesIO()
    _Packer(buffer).dump(value)
    return buffer.getvalue()


def unpack(packed: bytes) -> Any:
    """Runs on a worker."""
    return cloudpickle.loads(packed)


@cache
def edition() -> str:
    """The version, with a digest of the code that workers run: two commits can share a version, and differ."""
    digest = hashlib.sha256()
    for layer in _LAYERS:
        for file in sorted((ROOT / "zssim_plugin" / layer).glob("[a-z]*.py"), key=lambda file: file.name):
            digest.update(file.read_text(encoding="utf-8").encode())  # as text, so that line endings do not count
    return f"{version()} ({digest.hexdigest()[:8]})"


def run_job(shared: Any, packed: bytes) -> tuple[str, Any]:
    """Runs on a worker. The result is signed, since a worker may join after the others were checked."""
    task, job = unpack(packed)
    return edition(), task(shared, job, Progress())
