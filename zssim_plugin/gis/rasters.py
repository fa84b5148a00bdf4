"""Opening a raster, and reading windows of it north-up with every kind of NoData found."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass, field, replace

import numpy as np
from osgeo import gdal, gdal_array

from ..core.arrays import Array, Mask
from ..core.errors import ZssimError
from ..core.limits import check_cells
from ..core.text import listing, quoted, tr
from .calls import reading
from .class_styles import stored_names
from .crs import could_be_degrees, in_degrees, is_placed
from .grid import Grid

KIND_TAG = "ZSSIM_KIND"
URBAN_KIND = "urban"
_WEB_DRIVERS = ("WMS", "WMTS", "WCS", "OGCAPI")
_HUGE = 1e38
"""Values beyond this are some program's NoData, such as ±3.4e38, whether declared or not."""


@dataclass(frozen=True)
class LayerSettings:
    """What the user set on the layer in QGIS, which the file does not know."""

    crs: str = ""
    nodata_ranges: tuple[tuple[float, float], ...] = ()
    use_file_nodata: bool = True
    class_names: dict[int, str] = field(default_factory=dict)
    class_colours: dict[int, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Raster:
    """One band of a raster whose header has been read."""

    name: str
    path: str
    band: int
    band_count: int
    grid: Grid
    settings: LayerSettings
    nodata: float | None
    """The value that the file declares, unless the layer switches it off."""
    files: tuple[str, ...]
    is_urban_output: bool
    """A map of 1 and 0 that ZSSIM wrote, which needs no guessing."""
    class_names: dict[int, str]

    def with_crs(self, crs: str) -> Raster:
        """The same raster, taken to be in another CRS."""
        return replace(self, grid=replace(self.grid, crs=crs))


def web_layer_error(name: str) -> ZssimError:
    """The refusal of a raster that is not a file."""
    return ZssimError(
        tr(
            "{name} is a web map or another layer with no file behind it, and ZSSIM needs the cell values. "
            "Get the data as a file, such as a GeoTIFF, and choose that.",
            name=quoted(name),
        )
    )


def open_raster(path: str, name: str, band: int = 1, settings: LayerSettings | None = None) -> Raster:
    """Read the header, and refuse what no tool can use."""
    settings = settings or LayerSettings()
    if "://" in path and not path.startswith("vrt://"):
        raise web_layer_error(name)
    if ":" not in path[2:] and not path.startswith("/vsi") and not os.path.exists(path):
        raise ZssimError(tr("{name} was not found at {path}. Check the path.", name=quoted(name), path=path))
    with reading(name):
        dataset = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
        _check_bands(dataset, name, band)
        check_cells(name, dataset.RasterYSize, dataset.RasterXSize)
        names = {**stored_names(dataset.GetRasterBand(band)), **settings.class_names}
        return Raster(
            name,
            path,
            band,
            dataset.RasterCount,
            _north_up_grid(dataset, name, settings.crs or dataset.GetProjection()),
            settings,
            dataset.GetRasterBand(band).GetNoDataValue() if settings.use_file_nodata else None,
            tuple(dataset.GetFileList() or ()),
            dataset.GetMetadataItem(KIND_TAG) == URBAN_KIND,
            {code: label for code, label in names.items() if label not in ("", str(code))},
        )


def _check_bands(dataset: gdal.Dataset, name: str, band: int) -> None:
    if dataset.GetDriver().ShortName in _WEB_DRIVERS:
        raise web_layer_error(name)
    if not dataset.RasterCount:
        raise ZssimError(
            tr(
                "{name} holds several rasters. Add the one you mean to the project, or give one of these: {names}.",
                name=quoted(name),
                names=listing(path for path, _ in dataset.GetSubDatasets()),
            )
        )
    if not 1 <= band <= dataset.RasterCount:
        raise ZssimError(
            tr(
                "{name} has no band {band}. Choose a band from 1 to {count}.",
                name=quoted(name),
                band=band,
                count=dataset.RasterCount,
            )
        )
    if gdal.DataTypeIsComplex(dataset.GetRasterBand(band).DataType):
        raise ZssimError(tr("{name} holds complex numbers. Export it with real values.", name=quoted(name)))


def _geotransform(dataset: gdal.Dataset) -> tuple[float, ...]:
    """A picture with no georeferencing lies as QGIS draws it: first row on top."""
    return tuple(dataset.GetGeoTransform(can_return_null=True) or (0, 1, 0, 0, 0, -1))


def _north_up_grid(dataset: gdal.Dataset, name: str, crs: str) -> Grid:
    x, step_x, skew_x, y, skew_y, step_y = _geotransform(dataset)
    rows, columns = dataset.RasterYSize, dataset.RasterXSize
    upright = abs(skew_x) * rows < 1e-3 * abs(step_x) and abs(skew_y) * columns < 1e-3 * abs(step_y)
    if not upright or (dataset.GetGCPCount() and not dataset.GetGeoTransform(can_return_null=True)):
        raise ZssimError(
            tr(
                "The grid of {name} is rotated. Warp it to a north-up grid with Raster ▸ Projections ▸ Warp "
                "(nearest neighbour for land use), and use the result.",
                name=quoted(name),
            )
        )
    west, north = min(x, x + columns * step_x), max(y, y + rows * step_y)
    usable = is_placed(crs) or (crs and not in_degrees(crs) and "ndefined" not in crs and "nknown" not in crs)
    grid = Grid(rows, columns, west, north, abs(step_x), abs(step_y), crs if usable else "")
    if in_degrees(grid.crs) and not could_be_degrees(grid.bounds):
        raise ZssimError(
            tr(
                "The CRS of {name} is in degrees, but its coordinates ({x:.0f}, {y:.0f}) are not. "
                "Set its true CRS under Layer Properties ▸ Source.",
                name=quoted(name),
                x=west,
                y=north,
            )
        )
    return grid


class BandReader:
    """An open band. Only one thread may use it at a time."""

    def __init__(self, raster: Raster) -> None:
        self._raster = raster
        with reading(raster.name):
            self._dataset = gdal.Open(raster.path)
            self._band = band = self._dataset.GetRasterBand(raster.band)
            self.block_rows: int = band.GetBlockSize()[1]
            self.is_compressed = bool(self._dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE"))
            self._dtype = np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(band.DataType))
            self._signed_byte = (
                self._dtype == np.uint8 and band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE"
            )
            self._scale, self._offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
            self._mask_band = self._find_mask()
        self._nodata = None if raster.nodata is None or math.isnan(raster.nodata) else raster.nodata
        if self._signed_byte and self._nodata is not None and self._nodata > 127:
            self._nodata -= 256
        transform = _geotransform(self._dataset)
        self._flip_columns, self._flip_rows = transform[1] < 0, transform[5] > 0
        self._buffer = np.empty(0, self._dtype)

    def _find_mask(self) -> gdal.Band | None:
        for number in range(1, self._dataset.RasterCount + 1):
            other = self._dataset.GetRasterBand(number)
            if number != self._raster.band and other.GetColorInterpretation() == gdal.GCI_AlphaBand:
                return other
        return None if self._band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA) else self._band.GetMaskBand()

    def read(self, rows: slice, columns: slice) -> tuple[Array, Mask | None]:
        """The values of a window, and which are NoData if any may be. The next read reuses the values' memory."""
        height, width = rows.stop - rows.start, columns.stop - columns.start
        top = self._raster.grid.rows - rows.stop if self._flip_rows else rows.start
        left = self._raster.grid.columns - columns.stop if self._flip_columns else columns.start
        window = (int(left), int(top), int(width), int(height))
        if self._buffer.size < height * width:
            self._buffer = np.empty(height * width, self._dtype)
        values = self._buffer[: height * width].reshape(height, width)
        with reading(self._raster.name):
            self._band.ReadAsArray(*window, buf_obj=values)
            masked = None if self._mask_band is None else self._mask_band.ReadAsArray(*window) == 0
            self._dataset.FlushCache()  # or GDAL would keep a second copy of the whole map
        values, missing = self._interpret(values.view(np.int8) if self._signed_byte else values, masked)
        order = (slice(None, None, -1 if self._flip_rows else 1), slice(None, None, -1 if self._flip_columns else 1))
        return values[order], None if missing is None else missing[order]

    def _interpret(self, values: Array, masked: Mask | None) -> tuple[Array, Mask | None]:
        tests = [] if masked is None else [masked]
        low, high = float(values.min()), float(values.max())
        if not -_HUGE < low <= high < _HUGE:
            tests.append(~(np.abs(values) < _HUGE))
            low, high = -_HUGE, _HUGE
        if self._nodata is not None and abs(self._nodata) < _HUGE:
            nodata = _as_stored(self._nodata, values)
            if low <= nodata <= high:
                tests.append(values == nodata)
        if (self._scale, self._offset) != (1, 0):
            with np.errstate(over="ignore", invalid="ignore"):
                values = values.astype(np.float64) * self._scale + self._offset
        for first, last in self._raster.settings.nodata_ranges:
            tests.append((values >= _as_stored(first, values)) & (values <= _as_stored(last, values)))
        return values, np.logical_or.reduce(tests) if tests else None


def _as_stored(number: float, values: Array) -> float:
    """A number rounded as the values were, so that −9999.9 finds its 32-bit twin."""
    if values.dtype == np.float32 and abs(number) < _HUGE:
        return float(np.float32(number))
    return int(number) if values.dtype.kind != "f" and float(number).is_integer() else number
