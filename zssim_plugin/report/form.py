"""The report on the form of one map, and what to say about fits that cannot be trusted."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core import legends
from ..core.legends import Entry, Legend
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..gis.writers import Map, Records
from ..measures.form import Form, Patches, Place
from ..measures.power_laws import Fit
from .measures import FORM, explained, figures
from .page import Block, Picture, Report, Section, Verdict
from .pictures import Series, chart, map_picture

_OVERFULL = 2.1


class _Plot(NamedTuple):
    fit: Fit
    title: str
    measures: tuple[str, ...]
    x_label: str
    y_label: str
    cure: str


def _plots(form: Form) -> list[_Plot]:
    radial = tr("Radius (km)"), tr("Urban land within it (ha)")
    too_small = tr("The urban land spans too few cells: use a map with finer cells.")
    return [
        _Plot(form.radial, tr("Radial dimension"), ("RADIAL_DIMENSION", "RADIAL_R2"), *radial, too_small),
        _Plot(
            form.zones,
            tr("Core and fringe"),
            ("INNER_DIMENSION", "OUTER_DIMENSION", "BREAK_RADIUS_KM", "TWO_ZONE_R2"),
            *radial,
            too_small,
        ),
        _Plot(
            form.outline,
            tr("Perimeter dimension"),
            ("PERIMETER_DIMENSION", "PERIMETER_R2"),
            tr("Side of a box (m)"),
            tr("Boxes on the outline"),
            too_small,
        ),
        _Plot(
            form.sizes,
            tr("Size-frequency slope"),
            ("SIZE_FREQUENCY_SLOPE", "SIZE_FREQUENCY_R2"),
            tr("Patch size (ha)"),
            tr("Mean number of patches of each size"),
            tr("It needs patches of many sizes, so for this map read the patch count instead."),
        ),
    ]


def _too_few(plot: _Plot) -> str:
    return tr(
        "{measure} is undefined, because its fit has too few points: {count}, where {needed} are needed. {cure}",
        measure=quoted(plot.title),
        count=plot.fit.x.size,
        needed=plot.fit.needed,
        cure=plot.cure,
    )


def _off_centre(name: str, form: Form) -> list[str]:
    if max(form.radial.slope() or 0, form.zones.slope() or 0) <= _OVERFULL:
        return []
    return [
        tr(
            "{name}: a radial dimension is above 2, so the land grows denser away from the centre. That happens when "
            "the centre lies between towns or in open land. Set City centre [CENTRE] to the middle of the main town.",
            name=quoted(name),
        )
    ]


def warn_of_fits(name: str, form: Form, progress: Progress) -> None:
    """Say which fits have too few points, and whether the centre seems to be in the wrong place."""
    for plot in _plots(form):
        if not plot.fit.slopes:
            progress.warn(f"{quoted(name)}: {_too_few(plot)}")
    for caution in _off_centre(name, form):
        progress.warn(caution)


def patch_records(patches: Patches) -> Records:
    """A row for each patch, largest first."""
    order = np.argsort(-patches.areas, kind="stable")
    columns = (
        np.arange(1, order.size + 1),
        patches.cells[order].astype(int),
        patches.areas[order] / 10_000,
        patches.perimeters[order],
    )
    return Records(("rank", "cells", "hectares", "perimeter_m"), list(zip(*(column.tolist() for column in columns))))


def _fit_picture(plot: _Plot, form: Form) -> Block:
    fit, scores = plot.fit, form.scores()
    if fit.fitted is None:
        return _too_few(plot)
    points = [Series([x], [y], legends.BLUE, marked=True) for x, y in zip(fit.x, fit.y)]
    caption = "; ".join(f"{label}: {text}" for text, label in figures(scores, plot.measures))
    key = Legend((Entry(0, tr("Measured"), legends.BLUE), Entry(1, tr("Fitted"), legends.NEW_URBAN)))
    png = chart([*points, Series(fit.x, fit.fitted, legends.NEW_URBAN)], logarithms=True)
    return Picture(png, plot.title, caption, key, plot.x_label, plot.y_label)


def _marked_map(urban: Map, centre: Place, break_km: float | None, progress: Progress) -> Picture:
    grid, values = urban.grid, urban.values.astype(np.uint8)
    down, across = (
        (np.arange(size, dtype=np.float32) - at) * step for size, at, step in zip(grid.shape, centre, grid.cell_size)
    )
    metres = np.hypot(down[:, None], across)
    stroke = max(*grid.cell_size, (np.ptp(down) + np.ptp(across)) / 700)
    values[metres <= 2 * stroke] = 2
    if break_km:
        values[np.abs(metres - 1000 * break_km) <= stroke / 2] = 2
    mark = tr("Centre and break radius") if break_km else tr("Centre")
    legend = Legend((*urban.legend.entries, Entry(2, mark, legends.COOL[-1])))
    return Picture(
        map_picture(Map(grid, values, legend, urban.valid), progress), tr("The land that was measured"), legend=legend
    )


def form_report(name: str, form: Form, urban: Map, centre: Place, progress: Progress) -> Report:
    """The report of the urbanform tool."""
    scores = form.scores()
    texts = {key.lower(): FORM[key].text(value) for key, value in scores.items()}
    cautions = [*_off_centre(name, form), *(_too_few(plot) for plot in _plots(form) if not plot.fit.slopes)]
    verdict = Verdict(
        "mixed" if cautions else "good",
        tr("Of {urban_hectares} ha of urban land, {largest_patch_share} lies in one piece.", **texts),
        [
            tr(
                "Its edge is {times:,.1f} times as long as that of one square of the same area. Compare these "
                "measures only between maps with the same cell size and about the same urban area.",
                times=0.25 / form.patches.agglomeration_index,
            ),
            *cautions,
        ],
        figures(scores, ("AGGLOMERATION_INDEX", "PATCHES", "RADIAL_DIMENSION", "PERIMETER_DIMENSION")),
    )
    reading = tr(
        "Each dimension is read from the slope of a line, on logarithmic axes. Trust it only as far as the points "
        "follow that line."
    )
    return Report(
        tr("The urban form of {name}", name=quoted(name)),
        verdict,
        [
            Section(tr("Map"), [_marked_map(urban, centre, scores["BREAK_RADIUS_KM"], progress)]),
            Section(tr("Measures"), [explained({tr("Value"): scores}, FORM)]),
            Section(tr("Fits"), [reading, *(_fit_picture(plot, form) for plot in progress.each(_plots(form)))]),
        ],
    )
