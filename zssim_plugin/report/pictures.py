"""Maps and charts as PNG. They hold numbers only; the page adds the words. Without Matplotlib each is None."""

from __future__ import annotations

import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Array, Floats, Mask, strips
from ..core.legends import PALE_URBAN, Entry, Legend, rgb
from ..core.progress import Progress
from ..core.text import number_text
from ..gis.writers import Map

_MAP_PIXELS = 1300
_FEWEST_TICKS = 4
INK = "#1d2730"


@dataclass(frozen=True)
class Series:
    """A line of a chart."""

    x: Sequence[float] | Floats
    y: Sequence[float] | Floats
    colour: str
    label: str = ""
    dashed: bool = False
    marked: bool = False
    """Mark each point, as for observations."""


def series_legend(series: Sequence[Series]) -> Legend:
    """The legend of the lines that have a label."""
    return Legend(tuple(Entry(line.label, line.label, line.colour) for line in series if line.label))


def _figure(width: float, height: float) -> Any:
    try:
        from matplotlib.figure import Figure  # noqa: PLC0415 - optional, and slow to import
    except ImportError:
        return None
    return Figure(figsize=(width, height), dpi=150, facecolor="white")


def _png(figure: Any) -> bytes:
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", metadata={"Software": None})
    return buffer.getvalue()


def chart(
    series: Sequence[Series],
    *,
    small: bool = False,
    whole_x: bool = False,
    y_range: tuple[float, float] | None = None,
    logarithms: bool = False,
) -> bytes | None:
    """A line chart. With `whole_x`, the x axis shows years. With `logarithms`, both show 10 to the power of a value."""
    figure = _figure(*((3.2, 2.1) if small else (8.5, 3.6)))
    if figure is None:
        return None
    axes = figure.add_axes((0.15, 0.13, 0.8, 0.83) if small else (0.09, 0.09, 0.88, 0.88))
    for line in series:
        axes.plot(
            line.x,
            line.y,
            color=line.colour,
            linewidth=2,
            linestyle="--" if line.dashed else "-",
            marker="o" if line.marked else "",
        )
    axes.grid(color="#e3e7ea")
    axes.tick_params(length=0, labelsize=9.5, labelcolor=INK)
    axes.locator_params(nbins=4 if small else 8)
    axes.locator_params(axis="x", integer=whole_x)
    axes.yaxis.set_major_formatter(lambda value, _: number_text(value, ",.10g"))
    axes.xaxis.set_major_formatter(lambda value, _: f"{value:.0f}" if whole_x else number_text(value, ",.10g"))
    if logarithms:
        for axis in (axes.xaxis, axes.yaxis):
            ticks = _round_powers(*axis.get_view_interval())
            axis.set_ticks(np.log10(ticks))
            axis.set_major_formatter(lambda value, _: number_text(10**value, ",.10g"))
    if y_range:
        axes.set_ylim(*y_range)
    for side in axes.spines.values():
        side.set_visible(False)
    return _png(figure)


def _round_powers(low: float, high: float) -> Floats:
    """Round numbers whose logarithms lie in a range: the sparsest series that has enough."""
    for digits in ((1,), (1, 2, 5), np.arange(1, 10), np.arange(1, 10, 0.1)):
        values = np.outer(10 ** np.arange(np.floor(low), high), digits).ravel()
        values = values[(10**low <= values) & (values <= 10**high)]
        if values.size >= _FEWEST_TICKS:
            break
    return values[:: values.size // 10 + 1]


def map_picture(raster: Map, progress: Progress, greyed: Mask | None = None, *, small: bool = False) -> bytes | None:
    """A map, cut to its study area, with a scale bar under it. The `greyed` cells are drawn over it."""
    if _figure(1, 1) is None:
        return None
    colours, step = _colours(raster, greyed, progress)
    width, height = colours.shape[1] * step * raster.grid.cell_width, colours.shape[0] * step * raster.grid.cell_height
    inches = (3.5 if small else 8.5) / max(width, height)
    map_width, map_height = width * inches, max(height * inches, 0.1)
    full_width, full_height = max(map_width, 3), map_height + 0.42
    figure = _figure(full_width, full_height)
    axes = figure.add_axes((0.002, 0.4 / full_height, 0.996 * map_width / full_width, map_height / full_height))
    axes.imshow(
        colours,
        extent=(0, width, 0, height),
        aspect="auto",
        interpolation="nearest" if max(colours.shape) < (290 if small else 700) else "antialiased",
    )
    axes.set(xticks=[], yticks=[], xlim=(0, width), ylim=(0, height))
    for side in axes.spines.values():
        side.set_color("#9aa4ac")
    bar, label = scale_bar(width)
    below = -0.22 / map_height * height
    axes.plot([0, bar], [below, below], color=INK, linewidth=4, solid_capstyle="butt", clip_on=False)
    axes.text(bar + 0.1 / inches, below, label, va="center", fontsize=12, color=INK)
    return _png(figure)


def scale_bar(map_metres: float) -> tuple[float, str]:
    """A round length of up to a quarter of the map's width, and its label."""
    power = 10 ** np.floor(np.log10(map_metres / 4))
    metres = max(size * power for size in (1, 2, 5) if size * power <= map_metres / 4 * 1.0001)
    return metres, f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"


def _colours(raster: Map, greyed: Mask | None, progress: Progress) -> tuple[Array, int]:
    """The study area as RGB, and how many cells a side each pixel averages."""
    values, valid = raster.values, np.ones(raster.values.shape, bool) if raster.valid is None else raster.valid
    lines = (np.flatnonzero(valid.any(axis=axis)) for axis in (1, 0))
    box = tuple(slice(found[0], found[-1] + 1) if found.size else slice(None) for found in lines)
    values, valid = values[box], valid[box]
    step = -(-max(values.shape) // _MAP_PIXELS)
    stops = np.array([entry.value for entry in raster.legend.entries], float)
    palette = np.array([rgb(entry.colour) for entry in raster.legend.entries], float)
    levels = np.linspace(stops[0], stops[-1], 256) if raster.legend.smooth else np.arange(stops[0], stops[-1] + 1)
    table = np.column_stack([np.interp(levels, stops, channel) for channel in palette.T])
    table = np.vstack([table, [255, 255, 255], rgb(PALE_URBAN)]).astype(np.float32)
    scale = np.float32((len(levels) - 1) / max(stops[-1] - stops[0], 1e-30))
    parts = []
    for rows in strips(values.shape, multiple=step):
        progress.check()
        position = np.clip(
            np.rint((values[rows].astype(np.float32) - np.float32(stops[0])) * scale), 0, len(levels) - 1
        )
        index = np.where(valid[rows] & ~np.isnan(position), position, len(levels)).astype(np.intp)
        if greyed is not None:
            index[greyed[box][rows]] = len(levels) + 1
        index = np.pad(index, [(0, -size % step) for size in index.shape], mode="edge")
        parts.append(
            sum(table[index[down::step, right::step]] for down in range(step) for right in range(step)) / step**2
        )
    return np.concatenate(parts).astype(np.uint8), step
