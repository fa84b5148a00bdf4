"""A made-up region of any size. Towns, hills and roads keep their size in cells, so a larger one has more."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array, ogr
from zssim.zssim_plugin.core.arrays import Array, Floats, strips
from zssim.zssim_plugin.gis.crs import spatial_reference
from zssim.zssim_plugin.gis.writers import Records, write_records

URBAN, FARMLAND, FOREST, WATER = 1, 2, 3, 4
URBAN_SHARES = {2000: 0.06, 2010: 0.08, 2020: 0.105}
FACTORS = {"ROADS": 40, "CENTRES": 400, "TERRAIN": 20, "PLAN": 1000}
"""The cells between one rise of each factor and the next."""
_CELL, _WEST, _NORTH, _CRS = 20, 300_000, 4_700_000, "EPSG:32630"
_ROAD_SPACING = 200


def read(path: Path | str) -> Array:
    """The only band of a raster."""
    return gdal.Open(str(path)).ReadAsArray()


def write(path: Path, values: Array, transform: Sequence[float], crs: str = "", *options: str) -> Path:
    """A GeoTIFF of the type of the values."""
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, kind, list(options))
    dataset.SetGeoTransform(transform)
    dataset.SetProjection(crs)
    dataset.GetRasterBand(1).WriteArray(values)
    return path


def write_like(like: Path | str, path: Path, values: Array, *options: str) -> Path:
    """A GeoTIFF on the grid of another raster."""
    source = gdal.Open(str(like))
    return write(path, values, source.GetGeoTransform(), source.GetProjection(), *options)


@dataclass(frozen=True)
class Region:
    """Each layer is written into `folder` when it is first asked for. Rasters are plain, uncompressed GeoTIFFs."""

    folder: Path
    side: int

    @property
    def cells(self) -> int:
        """The number of cells."""
        return self.side**2

    def _field(self, spacing: int, rows: slice) -> Floats:
        """Smooth hills from 0 to 1, with a grain of 5 %."""
        knots = np.random.default_rng(spacing).random((self.side // spacing + 2,) * 2, np.float32)
        for axis, positions in enumerate((np.arange(rows.start, rows.stop), np.arange(self.side))):
            before, past = np.divmod(positions, spacing)
            share = np.expand_dims(past.astype(np.float32) / spacing, 1 - axis)
            knots = knots.take(before, axis) * (1 - share) + knots.take(before + 1, axis) * share
        return 0.95 * knots + 0.05 * np.random.default_rng([spacing, rows.start]).random(knots.shape, np.float32)

    def _pull(self, rows: slice) -> Floats:
        return self._field(32, rows) + self._field(FACTORS["ROADS"], rows) + self._field(FACTORS["CENTRES"], rows)

    @cached_property
    def _pull_sample(self) -> Floats:
        tops = np.linspace(0, self.side - 1, 100).astype(int).tolist()
        return np.concatenate([self._pull(slice(top, top + 1)) for top in tops])

    def _raster(self, name: str, dtype: type, values: Callable[[slice], Array]) -> Path:
        path = self.folder / f"{name}_{self.side}.tif"
        if not path.exists():
            kind = gdal_array.NumericTypeCodeToGDALTypeCode(dtype)
            dataset = gdal.GetDriverByName("GTiff").Create(str(path), self.side, self.side, 1, kind)
            dataset.SetGeoTransform((_WEST, _CELL, 0, _NORTH, 0, -_CELL))
            dataset.SetProjection(spatial_reference(_CRS).ExportToWkt())
            for rows in strips((self.side, self.side), 1 << 21):
                dataset.GetRasterBand(1).WriteArray(values(rows).astype(dtype), 0, rows.start)
                dataset.FlushCache()
        return path

    def factor(self, name: str) -> Path:
        """One of `FACTORS`, as 32-bit floats."""
        return self._raster(name.lower(), np.float32, lambda rows: self._field(FACTORS[name], rows))

    def factors(self) -> dict[str, Path]:
        """All four, as parameters of simulate."""
        return {name: self.factor(name) for name in FACTORS}

    def land_use(self, year: int) -> Path:
        """Four classes as bytes, in one of the years of `URBAN_SHARES`."""

        def classes(rows: slice) -> Array:
            cover = self._field(90, rows)
            rural = np.where(cover > 0.85, WATER, np.where(cover > 0.6, FOREST, FARMLAND))
            return np.where(self._pull(rows) > np.quantile(self._pull_sample, 1 - URBAN_SHARES[year]), URBAN, rural)

        return self._raster(f"land_use_{year}", np.uint8, classes)

    def elevation(self) -> Path:
        """Metres."""
        return self._raster("elevation", np.float32, lambda rows: 60 * self._field(FACTORS["TERRAIN"], rows))

    def districts(self) -> Path:
        """Four bands from north to south, numbered from 1."""
        return self._raster("districts", np.uint8, lambda rows: 1 + np.mgrid[rows, : self.side][0] * 4 // self.side)

    def _vector(self, name: str, shapes: list[str]) -> Path:
        path = self.folder / f"{name}_{self.side}.gpkg"
        if not path.exists():
            geometries = [ogr.CreateGeometryFromWkt(shape) for shape in shapes]
            write_records(path, Records(("number",), [[k] for k in range(len(shapes))], geometries, _CRS))
        return path

    def roads(self) -> Path:
        """Winding roads from edge to edge, 4 km apart in both directions, with a vertex every 400 m."""
        along = np.arange(0, self.side + 1, 20)
        lines = []
        for offset in range(_ROAD_SPACING // 2, self.side, _ROAD_SPACING):
            across = offset + 40 * np.sin(along / 70 + offset)
            lines += [np.column_stack([along, across]), np.column_stack([across, along])]
        return self._vector("roads", [f"LINESTRING ({', '.join(map(_position, line))})" for line in lines])

    def centres(self) -> Path:
        """Eight points."""
        places = np.random.default_rng(1).uniform(0.1, 0.9, (8, 2)) * self.side
        return self._vector("centres", [f"POINT ({_position(place)})" for place in places])


def _position(cell: Floats) -> str:
    return f"{_WEST + _CELL * cell[0]} {_NORTH - _CELL * cell[1]}"
