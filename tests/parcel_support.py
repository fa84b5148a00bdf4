"""Parcel layers to test on, and their outputs read back."""

import numpy as np
from osgeo import gdal, ogr
from support import NORTH, UTM, WEST, srs

_TYPES = {int: ogr.OFTInteger64, float: ogr.OFTReal, str: ogr.OFTString}


def polygon(*rings, angle=0.0):
    """From rings in metres east and north of the origin, turned about it."""
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    placed = (np.array([*ring, ring[0]], float) @ turn + np.array([WEST, NORTH]) for ring in rings)
    text = ",".join("(" + ",".join(f"{x!r} {y!r}" for x, y in ring.tolist()) + ")" for ring in placed)
    return ogr.CreateGeometryFromWkt(f"POLYGON ({text})")


def box(x, y, width=100, height=None, angle=0.0):
    top = y + (height or width)
    return polygon([(x, y), (x + width, y), (x + width, top), (x, top)], angle=angle)


def line(*points):
    return "LINESTRING (" + ",".join(f"{WEST + x} {NORTH + y}" for x, y in points) + ")"


def squares(columns, rows=1, side=100):
    """Row by row."""
    return [box(side * column, side * row, side) for row in range(rows) for column in range(columns)]


def star(random, x, y, radius, corners=14):
    """A concave ring that keeps at least a third of `radius` from its middle."""
    angles = (np.arange(corners) + random.uniform(0, 0.8, corners)) * 2 * np.pi / corners
    return (
        np.array([x, y]) + (radius * random.uniform(0.45, 1, corners) * np.array([np.cos(angles), np.sin(angles)])).T
    ).tolist()


def multi(*parts):
    whole = ogr.Geometry(ogr.wkbMultiPolygon)
    for part in parts:
        whole.AddGeometry(part)
    return whole


def write(desk, shapes, name="parcels", crs=UTM, kind=ogr.wkbUnknown, **fields):
    """A GeoPackage with a list of values for each field."""
    path = desk.path(f"{name}.gpkg")
    store = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    layer = store.CreateLayer(name, srs(crs) if crs else None, kind)
    fields = {field: np.asarray(values, object).tolist() for field, values in fields.items()}
    for field, values in fields.items():
        layer.CreateField(ogr.FieldDefn(field, _TYPES[type(next((v for v in values if v is not None), ""))]))
    layer.StartTransaction()
    for position, shape in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape) if isinstance(shape, str) else shape)
        for field, values in fields.items():
            feature[field] = values[position]
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def reproject(desk, path, crs):
    target = desk.path(f"in_{crs}_{path.rpartition('/')[2]}")
    gdal.VectorTranslate(target, path, dstSRS=f"EPSG:{crs}", reproject=True)
    return target


def load(path):
    """The features as dictionaries, with the geometry under `shape`."""
    store = ogr.Open(str(path))
    return [{**row.items(), "shape": row.geometry() and row.geometry().Clone()} for row in store.GetLayer()]


def field(result, name="urban_year"):
    return [row[name] for row in load(result["OUTPUT"])]


def areas(result):
    return [shape.GetArea() for shape in field(result, "shape")]


def growth(parcels, **parameters):
    """The parameters of a simulation: by default a hectare a year for three years."""
    demand = {} if "DEMAND_TABLE" in parameters else {"DEMAND": 1}
    return {"PARCELS": parcels, "URBAN_FIELD": "use", "START_YEAR": 2020, "END_YEAR": 2023, **demand, **parameters}


def simulate(desk, parcels, **parameters):
    return desk.run("simulateparcels", **growth(parcels, **parameters))


def subdivide(desk, parcels, **parameters):
    return desk.run("subdivideparcels", PARCELS=parcels, URBAN_FIELD="use", **parameters)
