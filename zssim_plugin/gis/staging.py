"""Safe writing: every output of a run is finished beside its target, and only then takes the target's name."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterable
from contextlib import AbstractContextManager, suppress
from pathlib import Path

from osgeo import gdal

from ..core.errors import ZssimError
from ..core.text import listing, quoted, tr
from .calls import gdal_calls

_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
"""Statistics, overviews and journals of an earlier file, which would misdescribe the new one."""
_SHAPEFILE_EXTRAS = (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
"""The same for a shapefile, whose side files have these in place of its suffix."""


def writing(target: Path, **options: str) -> AbstractContextManager[None]:
    """Calls whose failure means that an output cannot be written."""
    return gdal_calls(
        lambda cause: tr(
            "{path} cannot be written: {cause}. Check that the disk is not full, that the folder is not read-only and "
            "that no program has the file open. Any earlier file of that name is unchanged.",
            path=target,
            cause=cause,
        ),
        **options,
    )


def same_file(first: str | Path, second: str | Path) -> bool:
    """Whether two paths lead to one file, through links or otherwise."""
    with suppress(OSError, ValueError):
        return os.path.samefile(first, second)
    return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


def check_target(target: Path, label: str, inputs: Iterable[str]) -> None:
    """Refuse, before any work is done, an output that would destroy something or could not be written."""
    values = {"label": label, "path": target}
    if any(same_file(target, path) for path in inputs):
        raise ZssimError(tr("{label} would overwrite {path}, which is also an input. Choose another name.", **values))
    if os.path.isdir(target):
        raise ZssimError(tr("{label}: {path} is a folder. Give the name of a file.", **values))
    folder = next((parent for parent in target.parents if os.path.exists(parent)), target.parent)
    if (
        not os.path.isdir(folder)
        or not os.access(folder, os.W_OK)
        or (os.path.exists(target) and not os.access(target, os.W_OK))
    ):
        raise ZssimError(
            tr(
                "{label}: {path} cannot be written, because it or its folder is read-only. Choose another place.",
                **values,
            )
        )
    if others := _other_layers(target):
        raise ZssimError(
            tr(
                "{label}: {path} holds other layers, which would be lost: {names}. Choose a new file.",
                names=listing(map(quoted, others)),
                **values,
            )
        )


def _other_layers(target: Path) -> list[str]:
    """The layers of an existing GeoPackage, but for the one that an earlier run wrote there."""
    names: list[str] = []
    if target.suffix.lower() == ".gpkg" and os.path.exists(target):
        with gdal_calls(None):
            dataset = gdal.OpenEx(str(target), gdal.OF_VERBOSE_ERROR)
            rows = dataset.ExecuteSQL("SELECT table_name FROM gpkg_contents")
            names = [row.GetField(0) for row in rows]
            dataset.ReleaseResultSet(rows)
    return [name for name in names if name != target.stem]


class Staging:
    """The unfinished outputs of one run. Each stands in a hidden folder of its own, with any side files."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def path_for(self, target: Path) -> Path:
        """Where to write what will become `target`."""
        target = Path(os.path.realpath(target))
        with writing(target):
            target.parent.mkdir(parents=True, exist_ok=True)
            self._folders[target] = Path(tempfile.mkdtemp(prefix=".zssim-", dir=target.parent))
        return self._folders[target] / target.name

    def commit(self) -> None:
        """Flush all outputs to the disk, and then rename them into place."""
        for target, folder in self._folders.items():
            with writing(target):
                for file in folder.iterdir():
                    with file.open("rb+") as handle:
                        os.fsync(handle.fileno())
        for target, folder in self._folders.items():
            with writing(target):
                (folder / target.name).replace(target)
                for suffix in _SIDECARS:
                    target.with_name(target.name + suffix).unlink(missing_ok=True)
                for suffix in _SHAPEFILE_EXTRAS if target.suffix.lower() == ".shp" else ():
                    target.with_suffix(suffix).unlink(missing_ok=True)
                for file in folder.iterdir():
                    file.replace(target.with_name(file.name))

    def discard(self) -> None:
        """Remove whatever has not been committed."""
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        self._folders.clear()
