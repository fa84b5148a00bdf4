"""The names and colours of classes, as a raster file stores them: in a palette or in an attribute table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from osgeo import gdal

from ..core.legends import Legend, rgb

_CHANNELS = (("Red", gdal.GFU_Red), ("Green", gdal.GFU_Green), ("Blue", gdal.GFU_Blue))
_MAX_ROWS = 1 << 16
_NAME_HEADINGS = ("class_name", "class_names", "classname", "name", "label", "class")


def hex_colour(channels: Sequence[float]) -> str:
    """Red, green and blue as `#rrggbb`."""
    return "#" + "".join(f"{min(max(round(channel), 0), 255):02x}" for channel in channels[:3])


def stored_names(band: gdal.Band) -> dict[int, str]:
    """The name of each class that has one."""
    rows = _attributes(band, [(gdal.GFU_Name, _NAME_HEADINGS)])
    categories = {code: label for code, label in enumerate(band.GetCategoryNames() or ()) if label}
    return {**{code: cells[0].strip() for code, cells in rows.items()}, **categories}


def stored_colours(band: gdal.Band, codes: Iterable[int]) -> dict[int, str]:
    """The colour of each of these classes that has one."""
    if palette := band.GetColorTable():
        return {code: hex_colour(palette.GetColorEntry(code)) for code in codes if 0 <= code < palette.GetCount()}
    rows = _attributes(band, [(usage, (name.lower(), name[0].lower())) for name, usage in _CHANNELS])
    return {
        code: hex_colour([int(cell) for cell in rows[code]])
        for code in codes
        if code in rows and all(cell.isdecimal() for cell in rows[code])
    }


def _attributes(band: gdal.Band, wanted: Sequence[tuple[int, tuple[str, ...]]]) -> dict[int, list[str]]:
    """For each code, its cells in some columns of the attribute table. A column is found by usage or by heading."""
    table = band.GetDefaultRAT()
    if table is None or table.GetRowCount() > _MAX_ROWS:
        return {}
    headings = [table.GetNameOfCol(column).lower() for column in range(table.GetColumnCount())]

    def find(usage: int, names: tuple[str, ...]) -> int:
        column = table.GetColOfUsage(usage)
        return column if column >= 0 else next((headings.index(name) for name in names if name in headings), -1)

    value, columns = find(gdal.GFU_MinMax, ("value",)), [find(*column) for column in wanted]
    if min(columns) < 0 or table.GetColOfUsage(gdal.GFU_Min) >= 0:  # rows of ranges are not classes
        return {}
    is_binned, first, step = table.GetLinearBinning()
    rows = {}
    for row in range(table.GetRowCount()):
        code = table.GetValueAsDouble(row, value) if value >= 0 else first + row * step if is_binned else row
        if float(code).is_integer():
            rows[int(code)] = [table.GetValueAsString(row, column) for column in columns]
    return rows


def set_palette(band: gdal.Band, legend: Legend) -> None:
    """Colours and class names in the file itself, for those who open it without the plugin."""
    palette, labels = gdal.ColorTable(), {int(entry.value): entry.label for entry in legend.entries}
    for entry in legend.entries:
        palette.SetColorEntry(int(entry.value), (*rgb(entry.colour), 255))
    band.SetColorTable(palette)
    band.SetCategoryNames([labels.get(code, "") for code in range(max(labels) + 1)])


def set_attribute_table(band: gdal.Band, legend: Legend, driver: str) -> None:
    """The same for codes that no palette can hold. An IMG file would take the row of a colour column for its code."""
    table = gdal.RasterAttributeTable()
    table.CreateColumn("Value", gdal.GFT_Real, gdal.GFU_MinMax)
    table.CreateColumn("Name", gdal.GFT_String, gdal.GFU_Name)
    for heading, usage in ((name[0], gdal.GFU_Generic) for name, _ in _CHANNELS) if driver == "HFA" else _CHANNELS:
        table.CreateColumn(heading, gdal.GFT_Integer, usage)
    for row, entry in enumerate(legend.entries):
        table.SetValueAsDouble(row, 0, float(entry.value))
        table.SetValueAsString(row, 1, entry.label)
        for column, channel in enumerate(rgb(entry.colour), 2):
            table.SetValueAsInt(row, column, channel)
    band.SetDefaultRAT(table)
