"""The report of a forecast: how much growth, where, and how far to trust it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..calibration.features import Place
from ..calibration.forecasting import Forecast
from ..core import legends
from ..core.arrays import byte_histogram, count
from ..core.legends import Entry, Legend
from ..core.progress import Progress
from ..core.text import number_text, tr
from ..engine.growth import Growth
from ..engine.proximity import metres_within
from ..gis.grid import Grid
from ..gis.writers import Map
from ..measures.evaluation import Evaluation
from .calibration import blocks_test, class_label, drivers_section, percent, trial_sections
from .page import Block, Listing, Picture, Report, Section, Verdict
from .pictures import Series, chart, map_picture, series_legend
from .skill import skill_verdict

_PHASES = 3


def _where(growth: Growth, place: Place, grid: Grid, class_names: Mapping[int, str], progress: Progress) -> str:
    """Near or far, in which direction, and on what land."""
    new, sentences = growth.urban > place.urban, []
    if place.urban.any():
        near = float(f"{max(200, 3 * max(grid.cell_size)):.1g}")
        beside = sum(
            count(new[rows] & (metres <= near))
            for rows, metres in metres_within(place.urban, grid.cell_size, 2 * near, progress)
        )
        middle = [
            np.average(np.arange(size), weights=place.urban.sum(axis=1 - axis)) for axis, size in enumerate(grid.shape)
        ]
        rows, columns = np.nonzero(new)
        bearing = np.arctan2((columns - middle[1]) * grid.cell_width, (middle[0] - rows) * grid.cell_height)
        shares = np.bincount(np.rint(bearing / (np.pi / 4)).astype(int) % 8, minlength=8) / len(rows)
        points = [
            tr("north"),
            tr("north-east"),
            tr("east"),
            tr("south-east"),
            tr("south"),
            tr("south-west"),
            tr("west"),
            tr("north-west"),
        ]
        leading = [f"{points[k]} ({percent(shares[k])})" for k in np.argsort(-shares, kind="stable")[:2] if shares[k]]
        sentences.append(
            tr(
                "{share} of the new land lies within {metres:,.0f} m of land that is already urban. Seen from the "
                "middle of the built-up area, it goes most to the {directions}.",
                share=percent(beside / len(rows)),
                metres=near,
                directions=tr(" and the ").join(leading),
            )
        )
    if len(set(place.codes) - set(place.urban_codes)) > 1:
        taken = byte_histogram(place.cover[new])[: len(place.codes)] / count(new)
        covers = [
            tr("{share} from {cover}", share=percent(taken[k]), cover=class_label(place.codes[k], class_names))
            for k in np.argsort(-taken, kind="stable")[:3]
            if taken[k] >= 0.01
        ]
        sentences.append(tr("It takes its land {covers}.", covers=", ".join(covers)))
    return " ".join(sentences)


def _growth_picture(growth: Growth, place: Place, grid: Grid, progress: Progress) -> Picture:
    """The new land in up to three phases, which is as many as the eye can tell apart on a map."""
    start, end = growth.scenario.start_year, growth.scenario.end_year
    ends = np.unique(np.ceil(np.linspace(start, end, _PHASES + 1)[1:]).astype(int)).tolist()
    values = np.zeros(grid.shape, np.uint8)
    entries = [Entry(0, tr("Open land"), legends.OPEN_LAND)]
    if place.excluded is not None:
        values[place.excluded] = 1
        entries.append(Entry(1, tr("Excluded"), "#c3d3bd"))
    values[place.urban] = 2
    entries.append(Entry(2, tr("Urban in {year}", year=start), legends.PALE_URBAN))
    for phase, (first, last, colour) in enumerate(zip([start, *ends], ends, ("#9e1236", "#ee6a2b", "#f7c23c")), 3):
        values.reshape(-1)[np.concatenate(growth.built[first - start : last - start])] = phase
        entries.append(Entry(phase, tr("Built by {year}", year=last), colour))
    legend = Legend(tuple(entries))
    caption = tr(
        "The one likeliest map. Real growth is usually more scattered than this, so read it for districts and not for "
        "single plots."
    )
    return Picture(
        map_picture(Map(grid, values, legend, place.valid), progress),
        tr("The city in {year}", year=end),
        caption,
        legend,
    )


def _demand_blocks(growth: Growth, areas: Mapping[int, float], grid: Grid, basis: str) -> list[Block]:
    start = growth.scenario.start_year
    future = areas[start] + np.cumsum([0, *map(grid.hectares_of, growth.built)])
    series = [
        Series(list(areas), list(areas.values()), legends.OLD_URBAN, tr("Observed"), marked=True),
        Series(start + np.arange(len(future)), future, legends.NEW_URBAN, tr("Forecast"), dashed=True),
    ]
    dated = {**areas, growth.scenario.end_year: float(future[-1])}
    years = list(dated)
    paces = [
        "",
        *(
            number_text((dated[later] - dated[earlier]) / (later - earlier), ",.1f")
            for earlier, later in zip(years, years[1:])
        ),
    ]
    rows = [
        [str(year) if year in areas else tr("{year} (forecast)", year=year), number_text(dated[year]), pace]
        for year, pace in zip(years, paces)
    ]
    picture = chart(series, whole_x=True, y_range=(0, 1.08 * max(dated.values())))
    return [
        basis + " " + tr("The test below is of where growth goes. It says nothing about whether this amount is right."),
        Picture(picture, tr("Urban area over time"), "", series_legend(series), tr("Year"), tr("Hectares")),
        Listing([tr("Year"), tr("Urban hectares"), tr("Hectares a year since the date before")], rows, [1, 2]),
    ]


def _reliability_blocks(forecast: Forecast) -> list[Block]:
    rows = [
        [percent(band.promised), percent(band.built), number_text(band.cells)]
        for band in forecast.reliability
        if band.cells >= 30
    ]
    columns = [tr("Probability given in the test"), tr("Share really built on"), tr("Cells")]
    return (
        [Listing(columns, rows, [0, 1, 2], tr("Do the probabilities come true? The first two columns should agree"))]
        if rows
        else []
    )


def trial_method(forecast: Forecast) -> str:
    """Which of the two tests the forecast had."""
    if forecast.hindcast_fit is None:
        return blocks_test()
    return tr(
        "As a test, the method was fitted to {earlier}–{later} and asked to predict {end}. Of that map it was told "
        "only how much grew, and not where.",
        earlier=forecast.hindcast_fit[0],
        later=forecast.hindcast_fit[1],
        end=forecast.hindcast.period.later_year,
    )


def plan_effect(forecast: Forecast, grid: Grid) -> list[str]:
    """A paragraph on what the planned roads change, if there are any."""
    if forecast.moved is None:
        return []
    return [
        tr(
            "With the planned roads, {hectares:,.0f} ha of the growth go elsewhere than without them. The amount is "
            "the same. This assumes that they draw growth as the existing roads did, which the test cannot show.",
            hectares=grid.hectares_of(forecast.moved),
        )
    ]


def forecast_report(
    forecast: Forecast,
    evaluation: Evaluation,
    areas: Mapping[int, float],
    basis: str,
    grid: Grid,
    class_names: Mapping[int, str],
    progress: Progress,
) -> Report:
    """`areas` are the observed urban hectares, and `basis` says where the demand came from."""
    growth, place = forecast.growth, forecast.calibration.held_out.period.later
    start, end = growth.scenario.start_year, growth.scenario.end_year
    new = sum(map(grid.hectares_of, growth.built))
    skill = skill_verdict(evaluation)
    amount = tr(
        "From {start} to {end} the city grows by {new:,.0f} ha, from {old:,.0f} to {total:,.0f} ha.",
        start=start,
        end=end,
        new=new,
        old=areas[start],
        total=round(areas[start]) + round(new),
    )
    where = _where(growth, place, grid, class_names, progress.still()) if growth.new_cells else ""
    paragraphs = [f"{where} {basis}".strip()]
    paragraphs += [*plan_effect(forecast, grid), trial_method(forecast), *skill.paragraphs]
    if progress.warnings:
        paragraphs.append(tr("Please read the warnings at the end: there are {count}.", count=len(progress.warnings)))
    maps: list[Block] = [_growth_picture(growth, place, grid, progress)]
    if forecast.probability is not None:
        shares = Map(grid, forecast.probability, legends.probability(), place.valid)
        caption = tr(
            "The share of many runs, each with its own luck, in which the land is built on. Land that is already "
            "urban is grey."
        )
        maps.append(
            Picture(
                map_picture(shares, progress, place.urban),
                tr("How likely each place is to be built on by {year}", year=end),
                caption,
                shares.legend,
            )
        )
    return Report(
        tr("Urban growth forecast, {start}–{end}", start=start, end=end),
        Verdict(
            skill.tone,
            f"{amount} {skill.headline}",
            paragraphs,
            [(f"{number_text(new)} ha", tr("New urban land by {year}", year=end)), *skill.figures],
        ),
        [
            Section(tr("Where the city grows"), maps),
            Section(tr("How much land it needs"), _demand_blocks(growth, areas, grid, basis)),
            drivers_section(forecast.calibration, class_names),
            *trial_sections(
                tr("How far to trust it"),
                trial_method(forecast),
                evaluation,
                grid,
                progress,
                *_reliability_blocks(forecast),
            ),
        ],
    )
