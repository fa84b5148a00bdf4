"""Small layers in, real tools run, arrays and messages out."""

import csv
import itertools
import runpy
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, gdal_array, ogr, osr
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsProject, QgsRasterLayer
from scipy import ndimage

WEST, NORTH, UTM = 500_000, 4_500_000, 32630


def suffix(tool):
    """The usual ending of a tool's OUTPUT."""
    output = QgsApplication.processingRegistry().algorithmById(f"zssim:{tool}").parameterDefinition("OUTPUT")
    if output.type() == "folderDestination":
        return ""
    return (
        ".csv" if hasattr(output, "hasGeometry") and not output.hasGeometry() else f".{output.defaultFileExtension()}"
    )


def srs(crs):
    reference = osr.SpatialReference()
    reference.SetFromUserInput(f"EPSG:{crs}" if isinstance(crs, int) else crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def read(path):
    """A raster as floats, with NaN for NoData."""
    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray().astype(float)
    values[values == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    return values


def rows(path):
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def column(path, name):
    return [float(row[name]) if row[name] else None for row in rows(path)]


def at(row, col, cell=100):
    """The middle of a cell of the default grid, as WKT coordinates."""
    return f"{WEST + (col + 0.5) * cell} {NORTH - (row + 0.5) * cell}"


def town(side=12):
    """A map of 0 with a block of 2 × 2 urban cells in the middle."""
    land = np.zeros((side, side), np.uint8)
    land[side // 2 - 1 : side // 2 + 1, side // 2 - 1 : side // 2 + 1] = 1
    return land


def same(first, second):
    np.testing.assert_array_equal(first, second)


def close(first, second, tolerance=1e-6):
    np.testing.assert_allclose(first, second, atol=tolerance, rtol=0)


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings = [], []

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):  # noqa: N803
        self.warnings.append(text)


class Result(dict):
    """The outputs of a run, with its log."""

    log = warnings = ""

    @property
    def map(self):
        return read(self["OUTPUT"])


class Desk:
    def __init__(self, folder):
        self.folder, self._numbers = Path(folder), itertools.count()

    def path(self, name):
        return str(self.folder / name)

    def raster(self, name, values, cell=100, crs=UTM, nodata=None, origin=(WEST, NORTH), transform=None, options=()):
        """Write a GeoTIFF. A cell of the default grid is one hectare."""
        values = np.asarray(values)
        values = values.astype({"int64": np.int32, "bool": np.uint8}.get(values.dtype.name, values.dtype))
        bands = values.reshape(-1, *values.shape[-2:])
        kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype.type)
        path = self.path(f"{name}.tif")
        dataset = gdal.GetDriverByName("GTiff").Create(
            path, bands.shape[2], bands.shape[1], len(bands), kind, list(options)
        )
        dataset.SetGeoTransform(transform or (origin[0], cell, 0, origin[1], 0, -cell))
        if crs:
            dataset.SetProjection(srs(crs).ExportToWkt())
        for number, band in enumerate(bands, 1):
            if nodata is not None:
                dataset.GetRasterBand(number).SetNoDataValue(nodata)
            dataset.GetRasterBand(number).WriteArray(band)
        return path

    def vector(self, name, features, crs=UTM, suffix=".gpkg"):
        """Write features, each WKT or a pair of WKT and a value for the field `class`."""
        path = self.path(name + suffix)
        store = ogr.GetDriverByName("GPKG" if suffix == ".gpkg" else "ESRI Shapefile").CreateDataSource(path)
        pairs = [item if isinstance(item, tuple) else (item, None) for item in features]
        layer = store.CreateLayer(
            name, srs(crs) if crs else None, ogr.CreateGeometryFromWkt(pairs[0][0]).GetGeometryType()
        )
        layer.CreateField(ogr.FieldDefn("class", ogr.OFTString))
        for wkt, label in pairs:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature["class"] = label
            if wkt:
                feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
            layer.CreateFeature(feature)
        return path

    def text(self, name, text, encoding="utf-8"):
        Path(self.path(name)).write_bytes(text.encode(encoding))
        return self.path(name)

    def warp(self, name, source, **options):
        gdal.Warp(self.path(f"{name}.tif"), str(source), **options)
        return self.path(f"{name}.tif")

    def layer(self, path, name=None):
        """Add a raster to the project."""
        return QgsProject.instance().addMapLayer(QgsRasterLayer(str(path), name or Path(path).stem))

    def run(self, tool, feedback=None, **parameters):
        import processing

        log = feedback or Log()
        parameters.setdefault("OUTPUT", self.path(f"out{next(self._numbers)}{suffix(tool)}"))
        plain = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
        result = Result(processing.run(f"zssim:{tool}", plain, feedback=log))
        result.log, result.warnings = "\n".join(log.notes), "\n".join(log.warnings)
        return result

    def refuse(self, tool, *words, **parameters):
        """Run a tool that must fail with a message of ours that holds all the words."""
        with pytest.raises(QgsProcessingException) as caught:
            self.run(tool, **parameters)
        message = str(caught.value)
        assert "Traceback" not in message, message
        for word in words:
            assert word in message, message
        return message

    def growth(self, urban=None, **parameters):
        """The parameters of a simulation: by default three cells a year for four years, around a small town."""
        demand = {} if {"DEMAND_TABLE", "DEMAND_ROWS"} & set(parameters) else {"DEMAND": 3}
        return {
            "URBAN": urban or self.raster("town", town()),
            "START_YEAR": 2000,
            "END_YEAR": 2004,
            **demand,
            **parameters,
        }

    def simulate(self, urban=None, **parameters):
        return self.run("simulate", **self.growth(urban, **parameters))


def smooth(seed, side):
    """A smooth random field from 0 to 1."""
    field = ndimage.gaussian_filter(np.random.default_rng(seed).random((side, side)), 4, mode="wrap")
    return (field - field.min()) / np.ptp(field)


def examples(city, desk):
    """A working set of parameters for each tool, from the files in examples/."""
    files = sorted(Path(__file__).parent.glob("examples/*.py"))
    return {tool: given for file in files for tool, given in runpy.run_path(str(file))["examples"](city, desk).items()}
